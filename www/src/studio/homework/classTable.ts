// Learners against words and sounds, from the files that they handed in.
import type { Results } from "../../exchange/results";

/** A learner needs a sound when it was a fault in at least one try of three. */
const NEEDS_WORK = 1 / 3;

export interface Tally {
  judged: number;
  faults: number;
}

export interface Learner {
  /** All that was handed in under this name from one device. */
  files: Results[];
  /** Those files as one. */
  results: Results;
  /** The learner's name, numbered when a classmate has the same one. */
  name: string;
  attempts: number;
  /** The mean of the best scores; null with no word practised. */
  average: number | null;
  bestByWord: Map<string, number>;
  tallyBySound: Map<string, Tally>;
}

export interface ClassSound extends Tally {
  phone: string;
  learnersTrying: number;
  learnersNeeding: number;
  /** The sound most often heard in its place. */
  heard: string | null;
  /** The words in which it failed, worst first. */
  words: string[];
}

export interface ClassTable {
  learners: Learner[];
  /** The words that most learners practised come first, so the homework stands before free practice. */
  words: string[];
  /** The most needed first. */
  sounds: ClassSound[];
}

export function classTable(files: readonly Results[]): ClassTable {
  const byLearner = new Map<string, Results[]>();
  for (const file of files) {
    const key = JSON.stringify([file.device, nameKey(file)]);
    byLearner.set(key, [...(byLearner.get(key) ?? []), file]);
  }
  const sorted = [...byLearner.values()]
    .map((own) => ({ own, results: merged(own) }))
    .sort((a, b) => a.results.learner.localeCompare(b.results.learner, undefined, { numeric: true }));
  const namesakes = new Map<string, number>();
  const learners = sorted.map(({ own, results }) => {
    add(namesakes, nameKey(results), 1);
    const place = namesakes.get(nameKey(results));
    return learnerRow(own, results, place === 1 ? results.learner : `${results.learner} (${place})`);
  });
  const practised = new Map<string, number>();
  for (const { bestByWord } of learners) for (const word of bestByWord.keys()) add(practised, word, 1);
  return { learners, words: mostFirst(practised), sounds: classSounds(learners) };
}

/** The share of tries without a fault, 0 to 100. */
export function percentRight(tally: Tally | undefined): number | null {
  return tally && tally.judged > 0 ? 100 * (1 - tally.faults / tally.judged) : null;
}

export function mean(values: readonly (number | null | undefined)[]): number | null {
  const known = values.filter((value) => typeof value === "number");
  return known.length > 0 ? known.reduce((sum, value) => sum + value) / known.length : null;
}

/** One learner's files as one. Each holds running totals, so for a word that is in several, the latest counts. */
function merged(own: readonly Results[]): Results {
  return [...own]
    .sort((a, b) => Date.parse(a.saved) - Date.parse(b.saved))
    .reduce((earlier, later) => {
      const words = new Map([...earlier.words, ...later.words].map((word) => [word.text, word]));
      return { ...later, words: [...words.values()] };
    });
}

function learnerRow(files: Results[], results: Results, name: string): Learner {
  const bestByWord = new Map(results.words.map((word) => [word.text, word.best]));
  const tallyBySound = new Map<string, Tally>();
  for (const { phone, judged, faults } of results.words.flatMap((word) => word.sounds)) {
    const sofar = tallyBySound.get(phone) ?? { judged: 0, faults: 0 };
    tallyBySound.set(phone, { judged: sofar.judged + judged, faults: sofar.faults + faults });
  }
  const attempts = results.words.reduce((sum, word) => sum + word.attempts, 0);
  return { files, results, name, attempts, average: mean([...bestByWord.values()]), bestByWord, tallyBySound };
}

function classSounds(learners: readonly Learner[]): ClassSound[] {
  const slips = new Map<string, { heard: Map<string, number>; words: Map<string, number> }>();
  for (const word of learners.flatMap((learner) => learner.results.words)) {
    for (const { phone, faults, heard } of word.sounds) {
      const slip = slips.get(phone) ?? { heard: new Map(), words: new Map() };
      slips.set(phone, slip);
      if (faults > 0) add(slip.words, word.text, faults);
      for (const [rival, times] of heard) add(slip.heard, rival, times);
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

function nameKey({ learner }: Results): string {
  return learner.normalize("NFC").toLowerCase().replace(/\s+/g, " ");
}

function add(counts: Map<string, number>, key: string, amount: number) {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function mostFirst(counts: Map<string, number>): string[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);
}
