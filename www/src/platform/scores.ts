// A learner's best scores, as the platform keeps them in `cmi.suspend_data`: "1:", then a key and a score for each word.
import { fingerprint } from "../library/fingerprint";

const VERSION = "1:";
/** In base 36. The score is in tenths. */
const DIGITS = { key: 5, score: 2 };
/** With seven characters a word, they stay within SCORM 1.2's 4,096. */
export const MOST_WORDS = 500;

/** By the word's place in the lesson; null until it has been tried. */
export type Scores = readonly (number | null)[];

/** Keys come from spelling and sounds, not from places, so that scores outlast a corrected package. */
export function keysOf(words: readonly { text: string; phones: string }[]): string[] {
  const keys = new Set<string>();
  for (const { text, phones } of words) {
    const { size } = keys;
    for (let turn = 0; keys.size === size; turn += 1) {
      keys.add(fingerprint(`${turn} ${text} ${phones}`).padStart(DIGITS.key, "0").slice(-DIGITS.key));
    }
  }
  return [...keys];
}

export function writeScores(keys: readonly string[], scores: Scores): string {
  const written = (score: number) =>
    Math.round(10 * score)
      .toString(36)
      .padStart(DIGITS.score, "0");
  return VERSION + scores.map((score, index) => (score === null ? "" : keys[index] + written(score))).join("");
}

export function readScores(keys: readonly string[], data: string): Scores {
  const entry = new RegExp(`(.{${DIGITS.key}})(.{${DIGITS.score}})`, "g");
  const entries = data.startsWith(VERSION) ? [...data.slice(VERSION.length).matchAll(entry)] : [];
  const found = new Map(entries.map(([, key, score = ""]) => [key, Number.parseInt(score, 36) / 10]));
  return keys.map((key) => {
    const score = found.get(key) ?? NaN;
    return score >= 0 && score <= 100 ? score : null;
  });
}

/** The mean over all the words that were set, to a tenth. */
export function markOf(scores: Scores): number {
  const sum = scores.reduce<number>((total, score) => total + (score ?? 0), 0);
  return Math.round((10 * sum) / Math.max(1, scores.length)) / 10;
}
