// Progress is a log. Everything else, from the sound chart to the review, is read off it.
import type { Verdict } from "../engine/api";

export interface SoundEntry {
  phone: string;
  allophone: string;
  /** Set on a vowel without stress, which tells schwa from the vowel of "cup". */
  weak?: boolean | undefined;
  verdict: Verdict;
  heard: string | null;
}

interface Logged {
  /** Unique across devices, and sorts by time. */
  id: string;
  /** Milliseconds since 1970. */
  at: number;
}

/** An assessed attempt at a word. */
export interface AttemptEntry extends Logged {
  kind: "attempt";
  text: string;
  language: string;
  /** The lesson's id; null for a typed word. */
  lesson: string | null;
  score: number;
  sounds: SoundEntry[];
  /** How many sounds were added. */
  added: number;
}

/** An answer in a listening drill. */
export interface AnswerEntry extends Logged {
  kind: "answer";
  contrast: string;
  right: boolean;
}

export type Entry = AttemptEntry | AnswerEntry;

export function stamp(at = Date.now()): Logged {
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
  return { id: `${at.toString(36).padStart(9, "0")}-${random}`, at };
}

export function isEnglish(language: string): boolean {
  return /^en($|[-_])/i.test(language);
}

/** Under this key a word is the same in every lesson and accent. */
export function wordKey(language: string, text: string): string {
  return `${isEnglish(language) ? "en" : language}:${text.toLowerCase()}`;
}

export function isFault(verdict: Verdict): boolean {
  return verdict === "wrong" || verdict === "missing";
}

export function isPass(attempt: AttemptEntry): boolean {
  return attempt.added === 0 && !attempt.sounds.some((sound) => isFault(sound.verdict));
}
