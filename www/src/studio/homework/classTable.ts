// Learners against the words that were set and their sounds, for one lesson.
import type { Strictness } from "../../engine/types";
import { bySaved, type ClassLesson, numbered, type SetWord } from "./lessons";
import { groupBy, type HandIn, learnerKey, plainName, type Practised, type Ruling, rulingId, wordId } from "./model";
import { corrections } from "./rulings";

/** A learner needs a sound when it was a fault in at least one try of three. */
const NEEDS_WORK = 1 / 3;

export interface Tally {
  judged: number;
  faults: number;
}

/** A learner's work on one word. */
export interface Work {
  word: Practised;
  file: HandIn;
  /** The word's place in the file. */
  index: number;
  ruling: Ruling | undefined;
  /** The teacher's score, or else the best. */
  score: number;
}

export interface Learner {
  /** Numbered when a classmate has the same one. */
  name: string;
  /** All that was handed in under this name from one device, the latest last. Empty for one who is missing. */
  files: HandIn[];
  /** For each word that was set. */
  work: (Work | undefined)[];
  done: number;
  /** The mean score over the words that were set. */
  mark: number;
  /** Means over the words that were done. */
  first: number | null;
  best: number | null;
  pace: number | null;
  /** Those under which the best scores were won. */
  strictness: Strictness[];
  attempts: number;
  tallyBySound: Map<string, Tally>;
}

export interface ClassSound extends Tally {
  phone: string;
  learnersTrying: number;
  learnersNeeding: number;
  /** The sound most often heard in its place. */
  heard: string | null;
  /** The words in which it failed, worst first. */
  words: SetWord[];
}

export interface ClassTable {
  /** By name, those who are missing too. */
  learners: Learner[];
  words: SetWord[];
  /** The most needed first. */
  sounds: ClassSound[];
}

export type Rulings = ReadonlyMap<string, Ruling>;

export const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** `expected` names those who should have handed in. */
export function classTable(lesson: ClassLesson, rulings: Rulings, expected: readonly string[]): ClassTable {
  const { words } = lesson;
  const groups = [...groupBy(lesson.files, ({ results }) => learnerKey(results)).values()];
  // By tag, so that two Annas keep their numbers from week to week.
  groups.sort(([a], [b]) => byName(a.results.device, b.results.device));
  const handedIn = groups.map(([{ results }]) => results.learner);
  const unclaimed = groupBy(handedIn, plainName);
  const missing = expected.filter((name) => !unclaimed.get(plainName(name))?.pop());
  const placeOf = placesIn(words);
  const learners = numbered([...handedIn, ...missing]).map((name, index) => {
    const files = groups[index]?.sort(bySaved) ?? [];
    const work: Learner["work"] = words.map(() => undefined);
    // Each file holds running totals, so for a word that is in several, the latest counts.
    for (const file of files) {
      for (const [at, word] of file.results.words.entries()) {
        const place = placeOf(word);
        if (place === undefined) continue;
        const ruling = rulings.size > 0 ? rulings.get(rulingId(file, word)) : undefined;
        work[place] = { word, file, index: at, ruling, score: ruling?.score ?? word.best };
      }
    }
    return learnerRow(name, files, work);
  });
  learners.sort((a, b) => byName(a.name, b.name));
  return { learners, words, sounds: classSounds(learners, words) };
}

/** The share of tries without a fault, 0 to 100. */
export function percentRight(tally: Tally | undefined): number | null {
  return tally && tally.judged > 0 ? 100 * (1 - tally.faults / tally.judged) : null;
}

export function mean(values: readonly (number | null | undefined)[]): number | null {
  const known = values.filter((value) => typeof value === "number");
  return known.length > 0 ? known.reduce((sum, value) => sum + value) / known.length : null;
}

/** Spelling is enough where the lesson has it once, or where a file of the first release gives nothing else. */
function placesIn(words: readonly SetWord[]): (word: Practised) => number | undefined {
  const exact = new Map(words.map((word, place) => [wordId(word), place]));
  const spelled = groupBy(words.keys(), (place) => words[place]?.text ?? "");
  return (word) => {
    const places = spelled.get(word.text);
    return places?.length === 1 || word.phones === undefined ? places?.[0] : exact.get(wordId(word));
  };
}

function soundsOf({ word, ruling }: Work): Omit<Practised["sounds"][number], "allophone">[] {
  return ruling ? [...word.sounds, ...corrections(word, ruling.reversed)] : word.sounds;
}

function learnerRow(name: string, files: HandIn[], work: Learner["work"]): Learner {
  const done = work.filter((each) => each !== undefined);
  const tallyBySound = new Map<string, Tally>();
  for (const { phone, judged, faults } of done.flatMap(soundsOf)) {
    const sofar = tallyBySound.get(phone) ?? { judged: 0, faults: 0 };
    tallyBySound.set(phone, { judged: sofar.judged + judged, faults: sofar.faults + faults });
  }
  return {
    name,
    files,
    work,
    done: done.length,
    mark: mean(work.map((each) => each?.score ?? 0)) ?? 0,
    first: mean(done.map(({ word }) => word.first)),
    best: mean(done.map(({ score }) => score)),
    pace: mean(done.map(({ word }) => word.pace)),
    strictness: [...new Set(done.flatMap(({ word }) => word.strictness ?? []))].sort(),
    attempts: done.reduce((sum, { word }) => sum + word.attempts, 0),
    tallyBySound,
  };
}

function classSounds(learners: readonly Learner[], words: readonly SetWord[]): ClassSound[] {
  const slips = new Map<string, { heard: Map<string, number>; words: Map<SetWord, number> }>();
  for (const [place, word] of words.entries()) {
    for (const work of learners.map((learner) => learner.work[place])) {
      for (const { phone, faults, heard } of work ? soundsOf(work) : []) {
        let slip = slips.get(phone);
        if (!slip) slips.set(phone, (slip = { heard: new Map(), words: new Map() }));
        if (faults !== 0) add(slip.words, word, faults);
        for (const [rival, times] of heard) add(slip.heard, rival, times);
      }
    }
  }
  const sounds = [...slips].map(([phone, slip]): ClassSound => {
    const tallies = learners.flatMap((learner) => learner.tallyBySound.get(phone) ?? []);
    return {
      phone,
      judged: tallies.reduce((sum, tally) => sum + tally.judged, 0),
      faults: tallies.reduce((sum, tally) => sum + tally.faults, 0),
      learnersTrying: tallies.length,
      learnersNeeding: tallies.filter((tally) => tally.faults / tally.judged >= NEEDS_WORK).length,
      heard: mostFirst(slip.heard)[0] ?? null,
      words: mostFirst(slip.words),
    };
  });
  // Learners count before tries, so one keen learner's fifty slips do not set the next lesson.
  return sounds.sort(
    (a, b) => b.learnersNeeding - a.learnersNeeding || (percentRight(a) ?? 100) - (percentRight(b) ?? 100),
  );
}

function add<Key>(counts: Map<Key, number>, key: Key, amount: number) {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function mostFirst<Key>(counts: Map<Key, number>): Key[] {
  return [...counts]
    .filter(([, times]) => times > 0)
    .sort((a, b) => b[1] - a[1])
    .map(([key]) => key);
}
