// The messages between the page and the engine's worker.

import type { EngineFailure } from "./errors";
import type {
  Accent,
  Audio,
  Ending,
  Figure,
  Judgement,
  Method,
  PackContents,
  ReadingProgress,
  Strictness,
  Take,
  WordDescription,
} from "./types";

export type PackSource = string | Blob | ArrayBuffer | Uint8Array;

export interface PackHandle {
  readonly id: number;
}

export type WordSource =
  { pack: PackHandle; index: number } | { text: string; phones?: string; variants?: string[]; accent: Accent };

export interface Pack extends PackContents {
  readonly handle: PackHandle;
}

export interface Word extends WordDescription {
  readonly source: WordSource;
}

interface Comparison {
  word: WordSource;
  audio: Audio;
  method: Method;
  strictness: Strictness;
}

export interface Listening {
  /** Without a word the attempt is only recorded. */
  word: WordSource | undefined;
  method: Method;
  strictness: Strictness;
  rate: number;
  /** Delivers Float32Arrays of samples. */
  port: MessagePort;
}

export type OnLevel = (level: number, progress: ReadingProgress) => void;

export interface Heard {
  audio: Audio;
  judgement: Judgement | null;
  /** Why it ended by itself; null if it was stopped. */
  ending: Ending | null;
}

export interface Calls {
  start(input: object): void;
  openPack(input: { id: number; source: PackSource }): PackContents;
  describe(input: { word: WordSource }): WordDescription;
  take(input: { word: WordSource; index: number }): Take;
  assess(input: Comparison): Judgement;
  figure(input: Comparison): Figure;
  figureSvg(input: Comparison): string;
  textGrid(input: Comparison): string;
  wav(input: { audio: Audio }): Uint8Array<ArrayBuffer>;
  /** Answers when the speaker stops, or after `endListening`. There is one attempt at a time. */
  listen(input: Listening): Heard | null;
  endListening(input: { keep: boolean }): void;
}

export type Input<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type Output<Name extends keyof Calls> = ReturnType<Calls[Name]>;

export type ToWorker = { [Name in keyof Calls]: { id: number; name: Name; input: Input<Name> } }[keyof Calls] | "ping";

export type FromWorker =
  | { type: "result"; id: number; output: unknown }
  | { type: "failure"; id: number; failure: EngineFailure }
  | { type: "level"; id: number; level: number; progress: ReadingProgress }
  /** The worker does not hold the pack of this request's word. */
  | { type: "pack-needed"; id: number }
  /** The worker holds this Web Lock for as long as it lives. */
  | { type: "alive"; lock: string }
  /** The wasm module trapped, and its memory can no longer be trusted. */
  | { type: "crashed" }
  | { type: "pong" };
