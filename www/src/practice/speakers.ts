// The way out to the speakers, which is open only while something plays. iOS stays in call mode after a recording for
// as long as any audio context runs, and one that has been in the background may never sound again.
import { claimAudioFor } from "../engine/api";

/** Lets a Bluetooth headset play its last samples, and a repeat follow without the tap that a new context needs. */
const LINGER_MS = 1000;

let context: AudioContext | undefined;
let endPlayback: (() => void) | undefined;
let closing: ReturnType<typeof setTimeout> | undefined;

export function openSpeakers(): void {
  clearTimeout(closing);
  endPlayback ??= claimAudioFor("playback");
}

/** A context that plays through the open speakers. Call it inside a tap, as iOS demands. */
export function runningContext(): AudioContext {
  if (context?.state !== "running") closeContext();
  context ??= new AudioContext();
  // It rejects if the context is closed before it has started.
  context.resume().catch(() => undefined);
  return context;
}

function closeContext(): void {
  context?.close().catch(() => undefined);
  context = undefined;
}

export function closeSpeakers(): void {
  clearTimeout(closing);
  closeContext();
  endPlayback?.();
  endPlayback = undefined;
}

export function closeSpeakersSoon(): void {
  closing = setTimeout(closeSpeakers, LINGER_MS);
}
