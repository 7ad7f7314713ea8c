// Each edit makes a new draft, and marks the engine's work that it has put out of date.
import type { Clip, Flag, LabelledMark } from "../../engine/types";
import { isEnglish } from "../../phonetics/language";
import { type Draft, newId, type Take, type Word } from "./model";

/** Flags that the teacher settles by marking the take. */
const ABOUT_MARKS = new Set<Flag["kind"]>(["guessed", "mark-count", "marks-too-long"]);

export type Edit = (draft: Draft) => Draft;

export const patchWord =
  (id: string, patch: Partial<Word>): Edit =>
  (draft) => ({ ...draft, words: draft.words.map((word) => (word.id === id ? { ...word, ...patch } : word)) });

export const removeWord =
  (id: string): Edit =>
  (draft) => ({
    ...draft,
    words: draft.words.filter((word) => word.id !== id),
    takes: draft.takes.filter((take) => take.wordId !== id),
  });

export const restoreWord =
  (word: Word, index: number, takes: readonly Take[]): Edit =>
  (draft) => ({
    ...draft,
    words: [...draft.words.slice(0, index), word, ...draft.words.slice(index)],
    takes: inOrder([...draft.takes, ...takes]),
  });

export function newTake(clip: Clip, wordId: string, speaker: string, file = ""): Take {
  const unmarked = { marks: [], markedFor: null, support: 0, flag: null, usable: true, ranking: null, ruling: null };
  return { ...clip, id: newId(), wordId, speaker, file, order: 0, markedBy: "engine", ...unmarked };
}

export const addTake =
  (take: Take): Edit =>
  (draft) => {
    // The word may have been deleted while the take was being read.
    if (!draft.words.some((word) => word.id === take.wordId)) return draft;
    const order = take.order || (draft.takes.at(-1)?.order ?? 0) + 1;
    return withTakes(draft, take.wordId, inOrder([...draft.takes, { ...take, order }]));
  };

export const removeTake =
  ({ id, wordId }: Take): Edit =>
  (draft) =>
    withTakes(
      draft,
      wordId,
      draft.takes.filter((take) => take.id !== id),
    );

export const patchTake =
  ({ id, wordId }: Take, patch: Partial<Take>): Edit =>
  (draft) =>
    withTakes(
      draft,
      wordId,
      draft.takes.map((take) => {
        if (take.id === id) return { ...take, ...patch };
        const isDisplaced = patch.ruling === "first" && take.wordId === wordId && take.ruling === "first";
        return isDisplaced ? { ...take, ruling: "keep" } : take;
      }),
    );

/** The teacher's own marks. In another language the word's other takes follow them, and so are marked again. */
export const setMarks =
  (take: Take, marks: readonly LabelledMark[]): Edit =>
  (draft) => {
    const flag = take.flag && ABOUT_MARKS.has(take.flag.kind) ? null : take.flag;
    const follows = (other: Take) =>
      !isEnglish(draft.language) && other.wordId === take.wordId && other.markedBy === "engine";
    const takes = draft.takes.map((other) => (follows(other) ? { ...other, support: 0 } : other));
    return patchTake(take, { marks, flag, markedBy: "teacher" })({ ...draft, takes });
  };

/** A take's rank depends on the word's other takes, so a change to one sends them all to be ranked again. */
function withTakes(draft: Draft, wordId: string, takes: Take[]): Draft {
  const unranked = (take: Take) => (take.wordId === wordId && take.ranking ? { ...take, ranking: null } : take);
  return { ...draft, takes: takes.map(unranked) };
}

export function inOrder(takes: Take[]): Take[] {
  return takes.sort((a, b) => a.order - b.order);
}
