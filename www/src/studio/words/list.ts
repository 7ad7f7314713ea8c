// Changes to the word list that need the dictionary.
import { ask } from "../../engine/files/api";
import type { Language } from "../../engine/files/protocol";
import type { LookUp, Row } from "../../engine/types";
import { studio } from "../../text/en/studio";
import { wordRefusal } from "../../text/refusal";
import { patchWord } from "../draft/edits";
import { type Draft, newId, type Word } from "../draft/model";
import { edit } from "../session";

/** `PACK_WORDS` of the formats crate, which would refuse the pack only once the work was done. */
const MOST_WORDS = 20_000;

function rowOf({ row, text, typed, lesson, note }: Row): Row {
  return { row, text, typed, lesson, note };
}

function lookUp({ language, accent }: Language, rows: readonly Row[]): Promise<LookUp[]> {
  return ask("lookUp", { language, accent }, rows.map(rowOf));
}

function identity({ text, typed, lesson, note }: Row): string {
  return JSON.stringify([text, typed, lesson, note]);
}

/** Adds the rows of a pasted list or a spreadsheet, but for those that the list has already. */
export async function addList(draft: Draft, list: Blob): Promise<{ added: number; repeated: number }> {
  const { title, rows } = await ask("readList", list);
  const known = new Set(draft.words.map(identity));
  const fresh = rows.filter((row) => !known.has(identity(row)) && known.add(identity(row)));
  if (draft.words.length + fresh.length > MOST_WORDS) throw new Error(studio.words.tooMany(MOST_WORDS));
  const found = await lookUp(draft, fresh);
  const words = fresh.map((row, index) => ({ ...row, ...found[index], id: newId() }) as Word);
  edit(draft, (now) => ({ ...now, title: now.title || title, words: [...now.words, ...words] }));
  return { added: words.length, repeated: rows.length - words.length };
}

/** The word as it would be after a change. It is looked up again only if its text or its phones changed. */
export async function revised(draft: Draft, word: Word, changes: Partial<Row>): Promise<Word> {
  const changed = { ...word, ...changes };
  if (changed.text === word.text && changed.typed === word.typed) return changed;
  const [found] = await lookUp(draft, [changed]);
  return { ...changed, ...found };
}

export async function changeWord(draft: Draft, word: Word, changes: Partial<Row>): Promise<void> {
  edit(draft, patchWord(word.id, await revised(draft, word, changes)));
}

/** Looks every word up again. The teacher's own phones stay, and so does a choice that the new accent also offers. */
export async function changeLanguage(draft: Draft, language: Language): Promise<void> {
  const found = draft.words.length > 0 ? await lookUp(language, draft.words) : [];
  const byId = new Map(draft.words.map((word, index) => [word.id, found[index]]));
  const carried = (word: Word): Word => {
    const fresh = byId.get(word.id);
    if (fresh?.phones === word.phones && word.typed !== "") return { ...word, ...fresh, variants: word.variants };
    const wasChosen = word.choices.length > 0 && word.variants.length === 0;
    const chosen = wasChosen && fresh?.choices.find(({ phones }) => phones === word.phones);
    return { ...word, ...fresh, ...(chosen && { ...chosen, variants: [] }) };
  };
  edit(draft, (now) => ({
    ...now,
    ...language,
    words: now.words.map(carried),
    takes: now.takes.map((take) => ({ ...take, markedFor: null })),
  }));
}

export function describeProblem({ text, problem }: Word): string {
  if (!problem || problem.kind === "no-text") return studio.words.noText;
  if (problem.kind === "unknown") return studio.words.unknown(problem.words.map(({ word }) => word));
  return studio.words.unusable(text, wordRefusal(problem));
}
