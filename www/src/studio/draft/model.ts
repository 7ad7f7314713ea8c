// A pack in the making. Drafts are never changed in place, so identity tells what has to be saved or drawn again.
import type { Language } from "../../engine/files/protocol";
import type { Clip, LookUp, Marking, Ranking as EngineRanking, Row } from "../../engine/types";
import type { Aims } from "../../phonetics/aims";

export interface Draft extends Language {
  id: string;
  title: string;
  /** Set by an opened pack whose voices are synthetic. */
  synthetic: boolean;
  aims?: Aims;
  /** Text in the list box that has not been added yet. */
  pasted: string;
  /** Milliseconds since 1970. */
  changed: number;
  words: readonly Word[];
  takes: readonly Take[];
}

export interface Word extends Row, LookUp {
  id: string;
}

export interface Ranking extends Omit<EngineRanking, "coefficient"> {
  /** Null while the order is that of an opened pack. */
  coefficient: number | null;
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
