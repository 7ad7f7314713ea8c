// The engine's work on a draft: marking takes, learning each speaker's patterns, and ranking.
// What is left to do is read off the draft itself, so the work carries on after a closed tab.
import { FilesError } from "../../engine/errors";
import { ask } from "../../engine/files/api";
import type { Marking } from "../../engine/types";
import { ENROLMENT_STEPS } from "../../generated/rules";
import { isEnglish } from "../../phonetics/language";
import { type Edit, patchTake } from "./edits";
import { type Draft, type Ranking, type Take, takesOf, type Word } from "./model";
import { packedTake, subjectOf } from "./packing";
import { contenders, isMarked } from "./selection";

/**
 * `support` counts the takes that marking can go by: in English those behind the speaker's patterns, in another
 * language those of the word that the teacher has marked. When it grows, the engine's marks are made again.
 */
export type Job = { kind: "mark"; word: Word; take: Take; support: number } | { kind: "rank"; word: Word };

/** The patterns that the worker holds for each speaker, by the number of takes behind them. */
const enrolled = new Map<string, number>();

/** What remains, most urgent first: new takes, their ranks, and last better marks for takes that have some. */
export function jobsOf(draft: Draft): Job[] {
  const steps = patternSteps(draft);
  const [first, ranks, better]: [Job[], Job[], Job[]] = [[], [], []];
  for (const word of draft.words) {
    if (word.phones === "" || takesOf(draft, word).length === 0) continue;
    const models = modelsOf(draft, word).length;
    for (const take of takesOf(draft, word)) {
      const job: Job = { kind: "mark", word, take, support: steps.get(take.speaker) ?? models };
      if (!isMarked(take, word)) first.push(job);
      else if (take.markedBy === "engine" && take.usable && take.support < job.support) better.push(job);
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
  const marking = await mark(draft, word, take, support).catch(orElse(unmarked));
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

async function mark(draft: Draft, word: Word, take: Take, support: number): Promise<Marking> {
  const own = take.markedBy === "engine" ? [] : take.marks;
  const given = { ...packedTake(take), marks: isEnglish(draft.language) ? own : relabelled(word, own) };
  const patterns = isEnglish(draft.language) && support > 0 ? await enrol(draft, take.speaker, support) : "";
  return ask("mark", subjectOf(draft, word), given, patterns, modelsOf(draft, word).map(packedTake));
}

/** Gives the name under which the worker has the speaker's patterns. */
async function enrol(draft: Draft, speaker: string, count: number): Promise<string> {
  const name = JSON.stringify([draft.id, draft.accent, speaker]);
  if (enrolled.get(name) === count) return name;
  const spoken = draft.words
    .filter((word) => word.phones !== "")
    .flatMap((word) => takesOf(draft, word).map((take) => ({ word, take })))
    .filter(({ take }) => take.speaker === speaker && take.usable)
    .slice(0, count);
  const [words, takes] = [spoken.map(({ word }) => word), spoken.map(({ take }) => take.opus)];
  await ask("enrol", name, subjectOf(draft, ...words), takes).catch(orElse(() => undefined));
  enrolled.set(name, count);
  return name;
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

function patternSteps(draft: Draft): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { speaker, usable } of isEnglish(draft.language) ? draft.takes : []) {
    if (usable) counts.set(speaker, (counts.get(speaker) ?? 0) + 1);
  }
  const step = (count: number) => Math.max(0, ...ENROLMENT_STEPS.filter((least) => count >= least));
  return new Map([...counts].map(([speaker, count]) => [speaker, step(count)]));
}

/** A take that the engine cannot handle must not hold up the others. Only a missing engine is worth trying again. */
function orElse<Value>(fallback: (error: FilesError) => Value): (error: unknown) => Value {
  return (error) => {
    if (!(error instanceof FilesError) || error.failure === "unloaded") throw error;
    if (error.failure === "crashed") enrolled.clear();
    return fallback(error);
  };
}
