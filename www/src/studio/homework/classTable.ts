// Learners against words and sounds, from the files that they handed in.
import type { Results } from "../results";

/** A learner needs a sound when it was a fault in at least one try of three. */
const NEEDS_WORK = 1 / 3;

export interface Tally {
  judged: number;
  faults: number;
}

export interface Learner {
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

/** Adds a file to the class. A later file from the same learner and device replaces the earlier one. */
export function handIn(files: readonly Results[], added: Results): Results[] {
  const earlier = files.find((file) => file.device === added.device && sameName(file, added));
  if (!earlier) return [...files, added];
  const isLater = Date.parse(added.saved) > Date.parse(earlier.saved);
  return files.map((file) => (file === earlier && isLater ? added : file));
}

export function classTable(files: readonly Results[]): ClassTable {
  const sorted = [...files].sort((a, b) => a.learner.localeCompare(b.learner, undefined, { numeric: true }));
  const learners = sorted.map((results, index) => {
    const namesakes = sorted.slice(0, index).filter((other) => sameName(other, results)).length;
    return learnerRow(results, namesakes === 0 ? results.learner : `${results.learner} (${namesakes + 1})`);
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

function learnerRow(results: Results, name: string): Learner {
  const bestByWord = new Map(results.words.map((word) => [word.text, word.best]));
  const tallyBySound = new Map<string, Tally>();
  for (const { phone, judged, faults } of results.words.flatMap((word) => word.sounds)) {
    const sofar = tallyBySound.get(phone) ?? { judged: 0, faults: 0 };
    tallyBySound.set(phone, { judged: sofar.judged + judged, faults: sofar.faults + faults });
  }
  const attempts = results.words.reduce((sum, word) => sum + word.attempts, 0);
  return { results, name, attempts, average: mean([...bestByWord.values()]), bestByWord, tallyBySound };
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

function sameName(a: Results, b: Results): boolean {
  return a.learner.toLowerCase() === b.learner.toLowerCase();
}

function add(counts: Map<string, number>, key: string, amount: number) {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function mostFirst(counts: Map<string, number>): string[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);
}
