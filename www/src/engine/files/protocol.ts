// What the page may ask of the worker that reads and writes files and marks takes.
import type { Audio, Mark, Panel } from "../types";
import type { Clip, LabelledMark, Language, LookUp, Marking, Ranking, Row } from "../../studio/draft/model";

/** A word as a pack holds it. */
export interface PackedWord {
  text: string;
  phones: string;
  variants: string[];
  lesson: string;
  note: string;
}

export interface PackedTake<M extends Mark = Mark> {
  opus: Uint8Array;
  speaker: string;
  marks: readonly M[];
}

export interface PackData<Word = PackedWord & { takes: PackedTake[] }> extends Language {
  title: string;
  synthetic: boolean;
  words: Word[];
}

export type OpenedPack = PackData<PackedWord & { ipa: string; takes: PackedTake<LabelledMark>[] }>;

/** Some words and their language: all that marking needs to know of a pack. */
export interface Subject extends Language {
  words: PackedWord[];
}

/** Indexes into the paths and the words that were given. */
export interface FileMatches {
  recordings: { file: number; word: number; speaker: string; marks_file: number | null }[];
  unmatched: number[];
}

export interface Calls {
  decodeAudio(file: Blob): Audio;
  readList(file: Blob): { title: string; rows: Row[] };
  lookUp(language: Language, rows: Row[]): LookUp[];
  matchFiles(paths: string[], words: PackedWord[]): FileMatches;
  /** Null when there is no speech in it. With a marks file, all that the file marks is kept. */
  clip(source: Blob | Audio, marksFile?: Blob): Clip | null;
  readMarks(clip: Clip, file: Blob): Mark[];
  /** The index of the sense that was said, among words that are spelt alike. */
  chooseSense(senses: Subject, opus: Uint8Array): number;
  /** Learns a speaker's patterns from one take of each word. They stay in the worker under `name`. */
  enrol(name: string, subject: Subject, takes: Uint8Array[]): void;
  /** The take's own marks are kept if they fit the first word; without any, those of `models` are carried over. */
  mark(subject: Subject, take: PackedTake, patterns: string, models: PackedTake[]): Marking;
  rank(takes: PackedTake[]): Ranking[];
  show(opus: Uint8Array): { audio: Audio; panel: Panel };
  writePack(pack: PackData): Uint8Array<ArrayBuffer>;
  readPack(file: Blob): OpenedPack;
}

export interface Request {
  id: number;
  name: keyof Calls;
  input: unknown[];
}

/** `refused`: the input cannot be used. `unloaded`: code or dictionary did not arrive. `crashed`: a trap or a bug. */
export type Failure = "refused" | "unloaded" | "crashed";

export type Reply = { id: number; output: unknown } | { id: number; failure: Failure; message: string };
