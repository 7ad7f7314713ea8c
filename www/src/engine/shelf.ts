// What the worker has loaded: the module, the dictionary, and the recent packs and words.

import { download, startModule } from "./download";
import { lessonsWith } from "./examples";
import type { PackSource, WordSource } from "./protocol";
import { Recent } from "./recent";
import type { Catalogue, PackContents } from "./types";
import dictionaryUrl from "./wasm/dictionary.bin?url";
import loadModule, { Dictionary, Engine, Pack, type Word } from "./wasm/engine.js";
import moduleUrl from "./wasm/engine_bg.wasm?url";
import guessesUrl from "./wasm/guesses.bin?url";

/** Enough for a review that mixes lessons, and for a drill's pair with its neighbours. */
const packs = new Recent<number, Pack>(4);
const words = new Recent<string, Word>(6);
const lentLessons = new Set<string>();

/** The word's pack has been dropped, or was opened by an earlier worker. */
export class PackNeeded extends Error {}

/** Runs `load` at most once, unless it fails. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

export const loadEngine = once(async () => {
  await startModule(loadModule, moduleUrl);
  return new Engine();
});

const loadDictionary = once(async () => new Dictionary(await download(dictionaryUrl)));

const loadGuesser = once(async () => (await loadDictionary()).withGuesses(await download(guessesUrl)));

/** None where the sounds are given. The guess model is fetched only for a text that needs it. */
async function dictionaryFor(source: WordSource): Promise<Dictionary | undefined> {
  if ("pack" in source || source.phones !== undefined) return undefined;
  const dictionary = await loadDictionary();
  return dictionary.wantsGuesses(source.text, source.accent) ? loadGuesser() : dictionary;
}

const loadCatalogue = once(async () => {
  const bytes = await download("packs/catalogue.json");
  return JSON.parse(new TextDecoder().decode(bytes)) as Catalogue;
});

async function bytesOf(source: PackSource): Promise<Uint8Array> {
  if (typeof source === "string") return download(source);
  if (source instanceof Uint8Array) return source;
  return new Uint8Array(source instanceof Blob ? await source.arrayBuffer() : source);
}

export async function openPack(id: number, source: PackSource): Promise<PackContents> {
  return packs.set(id, new Pack(await bytesOf(source))).contents();
}

function prepare(engine: Engine, source: WordSource, dictionary: Dictionary | undefined): Word {
  if ("pack" in source) {
    const pack = packs.get(source.pack.id);
    if (!pack) throw new PackNeeded();
    return engine.packWord(pack, source.index);
  }
  return dictionary
    ? engine.textWord(dictionary, source.text, source.accent)
    : engine.phonesWord(source.text, source.phones ?? "", source.variants ?? [], source.accent);
}

/** Spectra cannot be assembled from the model's units, so a word without takes borrows sounds from bundled words. */
async function lendExamples(engine: Engine, word: Word): Promise<void> {
  const { voices, sounds, accent } = word.describe();
  if (voices.length > 0) return;
  const wanted = sounds.map((sound) => sound.phone);
  const files = lessonsWith(wanted, (await loadCatalogue()).lessons[accent]).map((lesson) => lesson.file);
  const downloads = files
    .filter((file) => !lentLessons.has(file))
    .map(async (file) => [file, await download(file)] as const);
  for (const [file, bytes] of await Promise.all(downloads)) {
    if (!lentLessons.has(file)) engine.lend(new Pack(bytes));
    lentLessons.add(file);
  }
}

/** Calls `use` with the prepared word, which it must not keep: a later call may free it. */
export async function withWord<Value>(
  source: WordSource,
  use: (word: Word) => Value,
  needsSpectra = false,
): Promise<Value> {
  const engine = await loadEngine();
  if (needsSpectra) await withWord(source, (word) => lendExamples(engine, word));
  const key = JSON.stringify(source);
  const prepared = words.get(key);
  if (prepared) return use(prepared);
  const dictionary = await dictionaryFor(source);
  return use(words.get(key) ?? words.set(key, prepare(engine, source, dictionary)));
}
