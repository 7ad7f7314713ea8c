// A pack in the making. Drafts are never changed in place, so identity tells what has to be saved or drawn again.
import type { Accent, Mark } from "../../engine/types";

export interface Draft extends Language {
  id: string;
  title: string;
  /** Set by an opened pack whose voices are synthetic. */
  synthetic: boolean;
  /** Text in the list box that has not been added yet. */
  pasted: string;
  /** Milliseconds since 1970. */
  changed: number;
  words: readonly Word[];
  takes: readonly Take[];
}

export interface Language {
  /** A BCP 47 tag. */
  language: string;
  accent: Accent;
}

/** A row of the teacher's list. */
export interface Row {
  /** Its number in the file or text that it came from. */
  row: number;
  text: string;
  /** The teacher's own phones as written; empty to have them looked up. */
  typed: string;
  lesson: string;
  note: string;
}

export interface Pronunciation {
  /** ARPAbet, or another language's labels; empty while the word has none. */
  phones: string;
  ipa: string;
}

export interface LookUp extends Pronunciation {
  /** Other pronunciations that count as right. */
  variants: string[];
  /** The dictionary's pronunciations, where it has several. */
  choices: Pronunciation[];
  problem: WordProblem | null;
}

export type WordProblem =
  | { kind: "no-text" }
  | { kind: "unknown"; words: { word: string; suggestions: string[] }[] }
  | { kind: "phones" | "text"; message: string };

export interface Word extends Row, LookUp {
  id: string;
}

export interface LabelledMark extends Mark {
  /** The label as shown. */
  ipa: string;
}

/** Why a take needs a look. */
export type Flag =
  | { kind: "no-speech" | "different-word" | "too-noisy" | "guessed" | "no-labels" | "marks-too-long" }
  | { kind: "doubtful"; sounds: string[] }
  | { kind: "mark-count"; expected: number; found: number }
  | { kind: "unmarked"; message: string };

export interface Marking {
  marks: readonly LabelledMark[];
  flag: Flag | null;
  /** Whether it can serve as a reference without the teacher's word for it. */
  usable: boolean;
}

export interface Ranking {
  rank: number;
  kept: boolean;
  /** `error` is relative and signed: 0.9 is 90% more than expected. */
  rejected: { sound: number; criterion: "duration" | "cost"; error: number }[];
  /** Null while the order is that of an opened pack. */
  coefficient: number | null;
}

/** A recording, cut down to its speech and compressed as a pack stores it. */
export interface Clip {
  opus: Uint8Array;
  /** Seconds cut from the start, and the original's sample rate: a marks file counts in those. */
  offset: number;
  rate: number;
}

export interface Take extends Clip, Marking {
  id: string;
  wordId: string;
  speaker: string;
  /** The file that it came from; empty when it was recorded here. */
  file: string;
  /** Counts up within the draft. */
  order: number;
  /** The word's phones when it was marked; null while it waits. */
  markedFor: string | null;
  markedBy: "engine" | "teacher" | "pack";
  /** How many takes the engine had to go by when it marked this one: see `review.ts`. */
  support: number;
  ranking: Ranking | null;
  /** The teacher's say, which overrules flag and ranking. */
  ruling: "first" | "keep" | "aside" | null;
}

/** `crypto.randomUUID` is missing on plain-http school sites. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("-");
}

export function blankDraft(): Draft {
  const language: Language = { language: "en", accent: "us" };
  return { id: newId(), title: "", ...language, synthetic: false, pasted: "", changed: 0, words: [], takes: [] };
}

export function isEnglish({ language }: Language): boolean {
  return /^en(-|$)/i.test(language);
}

const groupedTakes = new WeakMap<readonly Take[], Map<string, Take[]>>();

/** A word's takes in the order in which they were added. */
export function takesOf({ takes }: Draft, word: { id: string }): readonly Take[] {
  let groups = groupedTakes.get(takes);
  if (!groups) {
    groupedTakes.set(takes, (groups = new Map()));
    for (const take of takes) {
      const group = groups.get(take.wordId);
      if (group) group.push(take);
      else groups.set(take.wordId, [take]);
    }
  }
  return groups.get(word.id) ?? [];
}
