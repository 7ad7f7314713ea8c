// What the teacher's device keeps of a class.
import type { Results } from "../../exchange/results";

export interface SchoolClass {
  id: string;
  name: string;
  roster: string[];
}

/** A results file. Its recordings are stored apart, so that opening the table reads no audio. */
export interface HandIn {
  /** Sorts by the time at which it was dropped. */
  id: string;
  classId: string;
  results: Results;
  /** The places in `results.words` of those that came with a recording. */
  recorded: number[];
}

/** The teacher's say on one take. */
export interface Ruling {
  id: string;
  classId: string;
  score: number;
  /** The places of the sounds whose verdict is reversed. */
  reversed: number[];
}

export type Practised = Results["words"][number];

export function plainName(name: string): string {
  return name.normalize("NFC").trim().toLowerCase().replace(/\s+/g, " ");
}

export function learnerKey({ device, learner }: Results): string {
  return JSON.stringify([device, plainName(learner)]);
}

export function wordId({ text, phones }: { text: string; phones?: string | undefined }): string {
  return `${text}\n${phones ?? ""}`;
}

/** The same for as long as the learner hands in the same take, so that a ruling outlasts a second file. */
export function rulingId({ classId, results }: HandIn, word: Practised): string {
  return JSON.stringify([classId, learnerKey(results), results.title, wordId(word), word.take?.at, word.best]);
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
