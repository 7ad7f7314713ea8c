// The engine's work on a draft: marking takes and ranking them.
// What is left to do is read off the draft itself, so the work carries on after a closed tab.
import { FilesError } from "../../engine/errors";
import { ask } from "../../engine/files/api";
import type { Marking } from "../../engine/types";
import { isEnglish } from "../../phonetics/language";
import { type Edit, patchTake } from "./edits";
import { type Draft, type Ranking, type Take, takesOf, type Word } from "./model";
import { packedTake, subjectOf } from "./packing";
import { contenders, isMarked } from "./selection";

/**
 * `support` counts the takes that marking can go by: in another language those of the word that the teacher has marked,
 * in English none. When it grows, the engine's marks are made again. An English take that was stored with more keeps
 * its marks.
 */
export type Job = { kind: "mark"; word: Word; take: Take; support: number } | { kind: "rank"; word: Word };

/** What remains, most urgent first: new takes, their ranks, and last better marks for takes that have some. */
export function jobsOf(draft: Draft): Job[] {
  const [first, ranks, better]: [Job[], Job[], Job[]] = [[], [], []];
  for (const word of draft.words) {
    if (word.phones === "" || takesOf(draft, word).length === 0) continue;
    const support = modelsOf(draft, word).length;
    for (const take of takesOf(draft, word)) {
      const job: Job = { kind: "mark", word, take, support };
      if (!isMarked(take, word)) first.push(job);
      else if (take.markedBy === "engine" && take.usable && take.support < support) better.push(job);
    }
    if (contenders(draft, word).some((take) => !take.ranking)) ranks.push({ kind: "rank", word });
  }
  return [...first, ...ranks, ...better];
}

/** Does a job. The edit that it gives changes nothing if the teacher has changed the same takes meanwhile. */
export async function doJob(draft: Draft, job: Job): Promise<Edit> {
  if (job.kind === "rank") return rank(draft, job.word);
  const { word, take, support } = job;
  const unmarked = ({ message, reason }: FilesError): Marking => ({
    marks: [],
    flag: { kind: "unmarked", message, reason },
    usable: false,
  });
  const marking = await mark(draft, word, take).catch(orElse(unmarked));
  const keptItsMarks =
    marking.marks.length > 0 && marking.marks.every((own, at) => own.start === take.marks[at]?.start);
  const outcome: Partial<Take> =
    !marking.usable && isMarked(take, word)
      ? {}
      : { ...marking, markedBy: keptItsMarks ? take.markedBy : "engine", markedFor: word.phones };
  return (now) => {
    const isUntouched = now.takes.some(({ id, marks }) => id === take.id && marks === take.marks);
    return isUntouched ? patchTake(take, { ...outcome, support })(now) : now;
  };
}

/** Another language's marks under the word's labels; none where they are not as many. */
export function relabelled<M extends { label: string }>(word: Word, marks: readonly M[]): M[] {
  const labels = word.phones.split(" ").filter((label) => label !== "|");
  return labels.length === marks.length ? marks.map((each, at) => ({ ...each, label: labels[at] })) : [];
}

async function mark(draft: Draft, word: Word, take: Take): Promise<Marking> {
  const own = take.markedBy === "engine" ? [] : take.marks;
  const given = { ...packedTake(take), marks: isEnglish(draft.language) ? own : relabelled(word, own) };
  return ask("mark", subjectOf(draft, word), given, modelsOf(draft, word).map(packedTake));
}

async function rank(draft: Draft, word: Word): Promise<Edit> {
  const takes = contenders(draft, word);
  const asAdded = () => takes.map((_, at): Ranking => ({ rank: at, kept: true, rejected: [], coefficient: null }));
  const rankings = await ask("rank", takes.map(packedTake)).catch(orElse(asAdded));
  const ranked = new Map(takes.map((take, at) => [take, { ...take, ranking: rankings[at] ?? null }]));
  return (now) => {
    const present = contenders(now, word);
    const isUntouched = present.length === takes.length && present.every((take) => ranked.has(take));
    return isUntouched ? { ...now, takes: now.takes.map((take) => ranked.get(take) ?? take) } : now;
  };
}

function modelsOf(draft: Draft, word: Word): Take[] {
  return isEnglish(draft.language) ? [] : contenders(draft, word).filter((take) => take.markedBy !== "engine");
}

/** A take that the engine cannot handle must not hold up the others. Only a missing engine is worth trying again. */
function orElse<Value>(fallback: (error: FilesError) => Value): (error: unknown) => Value {
  return (error) => {
    if (!(error instanceof FilesError) || error.failure === "unloaded") throw error;
    return fallback(error);
  };
}
