// One attempt through the microphone. Samples go from the AudioWorklet straight to the worker, past this thread.

import workletUrl from "./capture.worklet.ts?worker&url";
import { claimAudioFor } from "./audioSession";
import { call } from "./connection";
import { startModule } from "./download";
import { EngineError, MicrophoneError, type MicrophoneProblem } from "./errors";
import { frameMayBlockMicrophone, isFramed } from "./frame";
import type { Heard, OnLevel, Word } from "./protocol";
import { requireWasmSimd } from "./support";
import type { Method, Strictness } from "./types";
import loadModule, { Microphone } from "./wasm/microphone.js";
import moduleUrl from "./wasm/microphone_bg.wasm?url";

/** Bluetooth headsets take a second or two to switch to their microphone. */
const LONGEST_WAIT_FOR_SAMPLES_MS = 4000;

/** The names that browsers give to getUserMedia's failures. */
const PROBLEMS: Record<string, MicrophoneProblem> = {
  NotAllowedError: "denied",
  SecurityError: "denied",
  NotFoundError: "none",
  OverconstrainedError: "none",
  NotReadableError: "busy",
  AbortError: "busy",
  InvalidStateError: "dead",
};

export interface Device {
  id: string;
  /** Empty until the microphone has been allowed once. */
  label: string;
}

export interface RecordOptions {
  /** Without a word the attempt is only recorded, and its `judgement` is null. */
  word?: Word | undefined;
  method?: Method | undefined;
  strictness?: Strictness | undefined;
  /** From `microphones()`. If that device is gone the default is used, and `onListening` names it. */
  deviceId?: string | undefined;
  /** Samples are arriving: the moment to ask the learner to speak. */
  onListening?: ((device: Device) => void) | undefined;
  /** The level from 0 to 1 and the place in the text, about thirty times a second. */
  onLevel?: OnLevel | undefined;
}

export interface Attempt extends Heard {
  device: Device;
}

export interface Recording {
  /** Settles once the microphone is released. Rejects with a MicrophoneError or an EngineError. */
  result: Promise<Attempt>;
  /** Ends the attempt now, with what has been heard so far. */
  stop(): void;
  /** Drops the attempt: `result` rejects with "cancelled". */
  cancel(): void;
}

let loading: Promise<unknown> | undefined;
let active: Session | undefined;

export async function preloadMicrophone(): Promise<void> {
  requireWasmSimd();
  try {
    await (loading ??= startModule(loadModule, moduleUrl));
  } catch (error) {
    loading = undefined;
    throw error;
  }
}

/** Does ahead of time what would hold up the first tap on Record. A failure comes again then. */
export function prepareMicrophone(): void {
  preloadMicrophone()
    .then(() => active ?? Microphone.prepare())
    .catch(() => undefined);
}

export async function microphones(): Promise<Device[]> {
  const devices = (await navigator.mediaDevices?.enumerateDevices()) ?? [];
  return devices
    .filter((device) => device.kind === "audioinput" && device.deviceId !== "")
    .map((device) => ({ id: device.deviceId, label: device.label }));
}

/** Records until the speaker stops, and cancels any earlier recording. Call it inside a tap, as iOS demands. */
export function record(options: RecordOptions = {}): Recording {
  active?.fail("cancelled");
  const session = new Session(options);
  active = session;
  const result = session.run().finally(() => {
    if (active === session) active = undefined;
  });
  return { result, stop: () => session.stop(), cancel: () => session.fail("cancelled") };
}

class Session {
  private readonly options: RecordOptions;
  private readonly over = new AbortController();
  /** Why it is over. Chrome's signals have no `reason` before 98, and no `throwIfAborted` before 100. */
  private ending: MicrophoneError | undefined;
  private microphone: Microphone | undefined;
  private isListening = false;
  private hasSamples = false;
  private silenceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(options: RecordOptions) {
    this.options = options;
  }

  async run(): Promise<Attempt> {
    const { signal } = this.over;
    const failure = new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(this.ending)));
    document.addEventListener("visibilitychange", () => document.hidden && this.fail("hidden"), { signal });
    const endCapture = claimAudioFor("capture");
    try {
      return await Promise.race([failure, this.listenTwiceIfDead()]);
    } finally {
      this.fail("cancelled");
      endCapture();
    }
  }

  stop(): void {
    if (this.hasSamples) this.endListening(true);
    else this.fail("cancelled");
  }

  fail(problem: MicrophoneProblem): void {
    this.release();
    this.ending ??= new MicrophoneError(problem);
    this.over.abort();
  }

  private throwIfOver(): void {
    if (this.ending) throw this.ending;
  }

  /** After a tab switch iOS hands back a track that delivers nothing; a second one works. */
  private async listenTwiceIfDead(): Promise<Attempt> {
    const attempt = (await this.listen()) ?? (await this.listen());
    if (!attempt) throw new MicrophoneError("dead");
    return attempt;
  }

  private async listen(): Promise<Attempt | null> {
    const { word, method = "phonetic", strictness = "normal", onListening, onLevel } = this.options;
    // The port can be handed over only once, so the worker must have the word before it gets the port.
    const [microphone] = await Promise.all([
      this.open(),
      word ? call("describe", { word: word.source }) : call("start", {}),
    ]);
    this.throwIfOver();
    if (!microphone.isLive) {
      this.release();
      return null;
    }

    const device = { id: microphone.deviceId, label: microphone.label };
    const port = microphone.connect(() => this.fail("unplugged"));
    this.isListening = true;
    this.expectSamples();
    const receiveLevel: OnLevel = (level, progress) => {
      if (!this.isListening) return;
      if (!this.hasSamples) onListening?.(device);
      this.hasSamples = true;
      this.expectSamples();
      onLevel?.(level, progress);
    };
    const input = { word: word?.source, method, strictness, rate: microphone.rate, port };
    const heard = await call("listen", input, { transfer: [port], onLevel: receiveLevel });
    this.isListening = false;
    if (heard) {
      this.microphone?.finish();
      this.microphone = undefined;
    }
    this.release();
    return heard && { ...heard, device };
  }

  private async open(): Promise<Microphone> {
    // An https frame is insecure too, if the page around it is.
    if (!isSecureContext) throw new MicrophoneError(isFramed && location.protocol === "https:" ? "framed" : "insecure");
    if (!navigator.mediaDevices?.getUserMedia || typeof AudioWorkletNode !== "function") {
      throw new MicrophoneError("unsupported");
    }
    await preloadMicrophone();
    this.throwIfOver();
    try {
      this.microphone = await Microphone.open(workletUrl, this.options.deviceId);
    } catch (cause) {
      const { name, message } = cause as Error;
      if (name === "WorkletError") throw new EngineError({ kind: "network", message });
      const problem = PROBLEMS[name] ?? "unsupported";
      throw new MicrophoneError(problem === "denied" && frameMayBlockMicrophone() ? "framed" : problem, cause);
    }
    const opened = this.microphone;
    // The permission prompt can outlast the attempt.
    if (this.ending) this.release();
    return opened;
  }

  private expectSamples(): void {
    clearTimeout(this.silenceTimer);
    const giveUp = () => (this.hasSamples ? this.fail("unplugged") : this.endListening(false));
    this.silenceTimer = setTimeout(giveUp, LONGEST_WAIT_FOR_SAMPLES_MS);
  }

  private endListening(keep: boolean): void {
    clearTimeout(this.silenceTimer);
    // If the worker has died, the pending "listen" call reports it.
    if (this.isListening) call("endListening", { keep }).catch(() => undefined);
    this.isListening = false;
  }

  private release(): void {
    this.endListening(false);
    this.microphone?.free();
    this.microphone = undefined;
  }
}
