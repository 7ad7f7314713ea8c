// All that the page may know of the engine. Every call runs in a worker and rejects with an EngineError.
// Packs and words are plain values that need no closing: the worker keeps the recent ones prepared, and
// prepares the others again when they are used, after a restart too.

import { call, onRestart, rememberPack } from "./connection";
import { keepOffline } from "./offline";
import type { Pack, PackSource, Word, WordSource } from "./protocol";
import { preloadMicrophone } from "./recording";
import type { Accent, Audio, Figure, Judgement, Method, Strictness, Take } from "./types";
import dictionaryUrl from "./wasm/dictionary.bin?url";
import guessesUrl from "./wasm/guesses.bin?url";

export * from "./errors";
export { claimAudioFor } from "./audioSession";
export { isFramed } from "./frame";
export type * from "./types";
export type { Pack, PackSource, Word } from "./protocol";
export { microphones, record } from "./recording";
export type { Attempt, Device, RecordOptions, Recording } from "./recording";
export { onRestart };

/** Loads the engine and the microphone code. Other calls do so too; call it early so that the first tap is quick. */
export async function start(): Promise<void> {
  await Promise.all([call("start", {}), preloadMicrophone()]);
}

/** Opens a pack from its bytes, or from an address relative to the page. */
export async function openPack(source: PackSource): Promise<Pack> {
  const absolute = typeof source === "string" ? new URL(source, document.baseURI).href : source;
  const handle = rememberPack(absolute);
  const contents = await call("openPack", { id: handle.id, source: absolute });
  if (typeof absolute === "string") keepOffline(absolute);
  return { ...contents, handle };
}

async function open(source: WordSource): Promise<Word> {
  return { ...(await call("describe", { word: source })), source };
}

/** Opens `pack.words[index]` and prepares its references. */
export function openWord(pack: Pack, index: number): Promise<Word> {
  return open({ pack: pack.handle, index });
}

/** Opens any word or phrase. The first call fetches the dictionary. */
export async function openText(text: string, accent: Accent): Promise<Word> {
  const word = await open({ text, accent });
  keepOffline(dictionaryUrl);
  if (word.notes.some((note) => note.words.some(({ guessed }) => guessed))) keepOffline(guessesUrl);
  return word;
}

/** Opens a text with given phones and other accepted pronunciations, in ARPAbet or IPA. Needs no dictionary. */
export function openPhones(text: string, phones: string, accent: Accent, variants: string[] = []): Promise<Word> {
  return open({ text, phones, variants, accent });
}

/** The recording by `word.voices[index]`. */
export function take(word: Word, index = 0): Promise<Take> {
  return call("take", { word: word.source, index });
}

export interface Judging {
  method: Method;
  strictness: Strictness;
}

export function assess(word: Word, audio: Audio, judging: Judging): Promise<Judgement> {
  return call("assess", { word: word.source, audio, ...judging });
}

export function figure(word: Word, audio: Audio, judging: Judging): Promise<Figure> {
  return call("figure", { word: word.source, audio, ...judging });
}

/** The figure as the SVG file that `allomark assess --plot` writes. */
export function figureSvg(word: Word, audio: Audio, judging: Judging): Promise<string> {
  return call("figureSvg", { word: word.source, audio, ...judging });
}

/** A Praat TextGrid of the attempt, with tiers for words, allophones and verdicts. */
export function textGrid(word: Word, audio: Audio, judging: Judging): Promise<string> {
  return call("textGrid", { word: word.source, audio, ...judging });
}

export function wav(audio: Audio): Promise<Uint8Array<ArrayBuffer>> {
  return call("wav", { audio });
}
