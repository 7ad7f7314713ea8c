// What the page may ask of the worker that reads and writes files and marks takes.
import type { FilesFailure } from "../errors";
import type {
  Audio,
  Clip,
  FileMatches,
  ListShape,
  LookUp,
  Mark,
  Marking,
  OpenedWord,
  PackData,
  PackedTake,
  PackedWord,
  Ranking,
  Reason,
  Row,
  Shown,
  Subject,
  UnderstoodList,
} from "../types";

export type Language = Omit<Subject, "words">;

export interface Calls {
  decodeAudio(file: Blob): Audio;
  /** `answers` settle the questions of an earlier reading. */
  readList(file: Blob, isEnglish: boolean, answers: ListShape[]): UnderstoodList;
  lookUp(language: Language, rows: Row[]): LookUp[];
  matchFiles(paths: string[], words: PackedWord[]): FileMatches;
  /** Null when there is no speech in it. With a marks file, all that the file marks is kept. */
  clip(source: Blob | Audio, marksFile?: Blob): Clip | null;
  readMarks(clip: Clip, file: Blob): Mark[];
  /** The index of the sense that was said, among words that are spelt alike. */
  chooseSense(senses: Subject, opus: Uint8Array): number;
  /** The take's own marks are kept if they fit the first word; without any, those of `models` are carried over. */
  mark(subject: Subject, take: PackedTake, models: PackedTake[]): Marking;
  rank(takes: PackedTake[]): Ranking[];
  show(opus: Uint8Array): Shown;
  writePack(pack: PackData<PackedWord>): Uint8Array<ArrayBuffer>;
  readPack(file: Blob): PackData<OpenedWord>;
}

export interface Request {
  id: number;
  name: keyof Calls;
  input: unknown[];
}

export type Reply =
  { id: number; output: unknown } | { id: number; failure: FilesFailure; message: string; reason?: Reason | undefined };
