import type { Reason, Refusal } from "./types";

export type EngineProblem =
  /** The browser has no WebAssembly or no module workers. */
  | "unsupported"
  /** The browser has WebAssembly without SIMD. */
  | "no-simd"
  /** The engine, a pack or the dictionary could not be fetched; asking again may work. */
  | "network"
  /** The worker died with this request; a new one has taken its place. */
  | "restarted"
  /** A typed word is not in the dictionary: see `word` and `suggestions`. */
  | "unknown-word"
  /** The engine refused a pack, phones or audio; see `reason`. */
  | "input";

/** An `EngineError` as plain data, which is all that survives `postMessage`. */
export interface EngineFailure {
  kind: EngineProblem;
  message: string;
  word?: string | undefined;
  suggestions?: string[] | undefined;
  code?: Refusal["code"] | undefined;
  arguments?: Refusal["arguments"] | undefined;
}

export class EngineError extends Error {
  override readonly name = "EngineError";
  readonly kind: EngineProblem;
  readonly word: string;
  readonly suggestions: string[];
  /** Why the input was refused. The message is the same in English, for the console. */
  readonly reason: Reason | undefined;

  constructor({ kind, message, word = "", suggestions = [], code, arguments: values = {} }: EngineFailure) {
    super(message);
    this.kind = kind;
    this.word = word;
    this.suggestions = suggestions;
    this.reason = code === undefined ? undefined : { code, arguments: values };
  }
}

/** The fields of an EngineError, or of a refusal that the module has thrown. */
export function asFailure(error: object): EngineFailure {
  return error instanceof EngineError
    ? { ...error, message: error.message, ...error.reason }
    : (error as EngineFailure);
}

/** `refused`: the input cannot be used. `unloaded`: code or dictionary did not arrive. `crashed`: a trap or a bug. */
export type FilesFailure = "refused" | "unloaded" | "crashed";

/** The codes that the page adds to the wasm modules' own. */
export type PageCode = "not-hosted" | "file-not-read" | "files-unloaded" | "files-crashed";

/** A failed call to the worker that reads and writes files. */
export class FilesError extends Error {
  override readonly name = "FilesError";
  readonly failure: FilesFailure;
  readonly reason: Reason;

  constructor(failure: FilesFailure, message: string = failure, reason?: Reason) {
    super(message);
    this.failure = failure;
    this.reason = reason ?? { code: `files-${failure}`, arguments: {} };
  }
}

const MICROPHONE_MESSAGES = {
  insecure: "The microphone works only on https addresses and on localhost.",
  unsupported: "This browser cannot record sound.",
  denied: "Permission to use the microphone was refused.",
  framed: "The page around this frame does not let it use the microphone.",
  none: "No microphone was found.",
  busy: "Another program is using the microphone.",
  unplugged: "The microphone was disconnected while recording.",
  hidden: "Recording stopped because the page went to the background.",
  dead: "The microphone opened but delivers no sound, even after opening it again.",
  cancelled: "The recording was cancelled.",
};

export type MicrophoneProblem = keyof typeof MICROPHONE_MESSAGES;

export class MicrophoneError extends Error {
  override readonly name = "MicrophoneError";
  readonly kind: MicrophoneProblem;

  constructor(kind: MicrophoneProblem, cause?: unknown) {
    super(MICROPHONE_MESSAGES[kind], { cause });
    this.kind = kind;
  }
}
