// From an address or a lesson's entry to a word that the engine has prepared.
import * as engine from "../engine/api";
import type { Accent, Pack, Word } from "../engine/api";
import { isInSmallPack } from "../engine/small-packs";
import { EXAMPLE_WORDS } from "../phonetics/broad";
import { type SoundKey, soundsIn } from "../phonetics/inventory";
import { preferences } from "../storage/preferences";
import type { Lesson } from "../storage/records";
import { WordedError } from "../text/refusal";
import { distinctWords, findWord, type Prompt, promptAt, promptsIn, soundsOfWord, wordOf } from "./lesson";
import { opened, storedPack } from "./opened";
import { bundled, bundledByAccent, site, siteHas } from "./site";

const packs = new Map<string, Promise<Pack>>();

function packOf({ id, file }: { id: string; file?: string }): Promise<Pack> {
  const key = file ?? id;
  const open = async () => {
    const source = file ?? (await storedPack(id));
    if (!source) throw new WordedError("problem-no-lesson-note");
    return engine.openPack(source);
  };
  const pack = packs.get(key) ?? open();
  packs.set(key, pack);
  pack.catch(() => packs.delete(key));
  return pack;
}

/** The lesson with this id, if it is at hand without a download. */
export function listedLesson(id: string | null): Lesson | undefined {
  return [...bundled.value, ...opened.value].find((lesson) => lesson.id === id);
}

export async function findLesson(id: string | null): Promise<Lesson | undefined> {
  const sitePack = site.value.packs.find((pack) => pack.id === id);
  if (!sitePack) return listedLesson(id);
  const { language, accent, synthetic, words } = await packOf(sitePack);
  return { ...sitePack, language, accent, synthetic, words, origin: "site" };
}

/** The teacher's packs on this site that can be loaded just now. */
export async function siteLessons(): Promise<Lesson[]> {
  const lessons = await Promise.all(site.value.packs.map(({ id }) => findLesson(id).catch(() => undefined)));
  return lessons.filter((lesson) => lesson !== undefined);
}

/** The word in the given lesson, or else a bundled word, or else the text as typed. */
export function promptFor(text: string, lesson: Lesson | null | undefined, index = -1): Prompt {
  if (lesson?.words[index]?.text === text) return promptAt(lesson, index);
  return (lesson && findWord([lesson], text)) ?? findWord(bundled.value, text) ?? { text };
}

/** A bundled word follows a change of accent; a teacher's keeps its own. */
export function inLearnersAccent(prompt: Prompt): Prompt {
  const { text, place } = prompt;
  return place?.lesson.origin === "bundled" ? promptFor(text, listedLesson(place.lesson.id), place.index) : prompt;
}

export interface OpenWord {
  word: Word;
  /** Where the recordings to listen to come from: the word itself, or a bundled word that sounds the same. */
  model: { word: Word; synthetic: boolean } | undefined;
}

/** On a site without the dictionary, the lessons stand in for it. */
async function prepareTyped(text: string): Promise<Word> {
  if (siteHas("dictionary")) return engine.openText(text, preferences.value.accent);
  const lessons = [...(await siteLessons()), ...opened.value, ...bundled.value];
  const listed = findWord(lessons, text);
  if (listed) return prepare(listed);
  const sounds = soundsOfWord(lessons, text);
  if (!sounds) throw new WordedError("hosting-no-dictionary");
  return engine.openPhones(text, sounds.phones, sounds.accent);
}

async function prepare({ text, place }: Prompt): Promise<Word> {
  if (!place) return prepareTyped(text);
  const { lesson, index } = place;
  if (lesson.origin !== "link") return engine.openWord(await packOf(lesson), (lesson.first ?? 0) + index);
  const listed = lesson.words[index];
  return engine.openPhones(text, listed?.phones ?? "", lesson.accent, listed?.variants);
}

export async function openPrompt(prompt: Prompt): Promise<OpenWord> {
  const word = await prepare(prompt);
  if (word.voices.length > 0) return { word, model: { word, synthetic: prompt.place?.lesson.synthetic ?? false } };
  const twin = promptsIn(bundledByAccent.value[word.accent]).find((other) => wordOf(other)?.phones === word.phones);
  // Being offline may cost the recording, but not the word.
  const model = twin && (await prepare(twin).catch(() => undefined));
  return { word, model: model && { word: model, synthetic: true } };
}

/** Bundled words that hold a sound: the shortest first, and last the rare ones that only the course's drills need. */
export function wordsWith(sound: SoundKey, accent: Accent): Prompt[] {
  const soundsOf = (prompt: Prompt) => soundsIn(wordOf(prompt)?.phones ?? "");
  const holders = distinctWords(bundledByAccent.value[accent]).filter((prompt) => soundsOf(prompt).includes(sound));
  const rarity = ({ place }: Prompt) => (place?.lesson.kind === "pairs" && !isInSmallPack(place.lesson) ? 100 : 0);
  const rank = (prompt: Prompt) =>
    prompt.text === EXAMPLE_WORDS[sound] ? 0 : soundsOf(prompt).length + rarity(prompt);
  // oxlint-disable-next-line no-array-sort -- the array is new, and toSorted is younger than our oldest browsers.
  return holders.sort((a, b) => rank(a) - rank(b));
}
