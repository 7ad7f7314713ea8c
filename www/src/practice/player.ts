// Plays one thing at a time: recordings, parts of them, or the device's own voice.
import { signal } from "@preact/signals";
import * as engine from "../engine/api";
import type { Audio } from "../engine/api";
import { closeSpeakers, closeSpeakersSoon, openSpeakers, runningContext } from "./speakers";

/** Slow enough to follow each sound; browsers' time-stretching stutters below about a half. */
const SLOW = 0.6;
const PAUSE_BETWEEN_CLIPS = 0.35;
/** Keeps a cut from clicking. */
const FADE = 0.008;
/** Every clip is brought to this peak, so that a quiet attempt is as loud as the model. */
const PEAK = 0.8;
const MOST_GAIN = 20;

export interface Clip {
  audio: Audio;
  start?: number;
  end?: number;
}

/** The name given to what is playing, so that its button can show it. */
export const playing = signal<string | null>(null);

let halt: (() => void) | undefined;

export function stopPlaying(): void {
  halt?.();
  closeSpeakers();
}

document.addEventListener("visibilitychange", () => document.hidden && stopPlaying());

/** Stops what is playing. The signal aborts when this turn ends, by `end` or by the next one. */
function takeTurn(name: string): { over: AbortSignal; end: () => void } {
  halt?.();
  openSpeakers();
  const turn = new AbortController();
  const end = () => {
    if (turn.signal.aborted) return;
    turn.abort();
    closeSpeakersSoon();
    playing.value = null;
  };
  halt = end;
  playing.value = name;
  return { over: turn.signal, end };
}

function schedule(output: AudioContext, { audio, start = 0, end = Infinity }: Clip, at: number) {
  const samples = audio.samples.subarray(Math.max(0, Math.round(start * audio.rate)), Math.round(end * audio.rate));
  const buffer = output.createBuffer(1, Math.max(1, samples.length), audio.rate);
  buffer.copyToChannel(samples, 0);
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  const level = Math.min(PEAK / peak, MOST_GAIN);
  const until = at + Math.max(buffer.duration, 2 * FADE);

  const volume = new GainNode(output);
  volume.gain.setValueAtTime(0, at).linearRampToValueAtTime(level, at + FADE);
  volume.gain.setValueAtTime(level, until - FADE).linearRampToValueAtTime(0, until);
  const source = new AudioBufferSourceNode(output, { buffer });
  source.connect(volume).connect(output.destination);
  source.start(at);
  return { source, until };
}

/** Plays clips one after another. Call it inside a tap, as iOS demands; the clips may still be on their way. */
export async function play(clips: Clip[] | Promise<Clip[]>, name = "clip"): Promise<void> {
  const { over, end } = takeTurn(name);
  try {
    const output = runningContext();
    const ready = await clips;
    if (over.aborted) return;
    let at = output.currentTime + FADE;
    const sources = ready.map((clip) => {
      const { source, until } = schedule(output, clip, at);
      at = until + PAUSE_BETWEEN_CLIPS;
      return source;
    });
    over.addEventListener("abort", () => sources.forEach((source) => source.stop()));
    sources.at(-1)?.addEventListener("ended", end);
    if (sources.length === 0) end();
  } catch (error) {
    end();
    throw error;
  }
}

/** Slower at the same pitch, which media elements can do and Web Audio cannot. */
export async function playSlowly(audio: Promise<Audio>, name: string): Promise<void> {
  const { over, end } = takeTurn(name);
  const element = document.createElement("audio");
  // Loading inside the tap is what lets iOS play it afterwards.
  element.load();
  try {
    const wav = await engine.wav(await audio);
    if (over.aborted) return;
    element.src = URL.createObjectURL(new Blob([wav], { type: "audio/wav" }));
    element.preservesPitch = true;
    element.defaultPlaybackRate = element.playbackRate = SLOW;
    element.addEventListener("ended", end);
    over.addEventListener("abort", () => {
      element.pause();
      URL.revokeObjectURL(element.src);
    });
    await element.play();
  } catch (error) {
    if (over.aborted) return;
    end();
    throw error;
  }
}

export function speak(text: string, voice: SpeechSynthesisVoice, slowly: boolean, name: string): void {
  const { over, end } = takeTurn(name);
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), {
    voice,
    lang: voice.lang,
    rate: slowly ? SLOW : 1,
  });
  utterance.addEventListener("end", end);
  utterance.addEventListener("error", end);
  over.addEventListener("abort", () => speechSynthesis.cancel());
  speechSynthesis.speak(utterance);
}
