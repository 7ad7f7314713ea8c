// Picks a few of the bundled words for a purpose, with few downloads.
import { isInSmallPack } from "../engine/small-packs";
import { type Prompt, promptsIn, wordOf } from "../library/lesson";
import { isVowel, type SoundKey, soundKey } from "../phonetics/inventory";
import type { WordName } from "../storage/course";
import type { Lesson, Level } from "../storage/records";
import { sensesOf } from "./ownership";

export const LEVELS: Level[] = ["A1", "A2", "B1", "B2"];

// A word's worth is counted in sounds that it is wanted for. These are taken off it.
const COST_OF_A_LEVEL = 0.15;
/** Minimal pairs need words that no beginner does: those in the first, small packs, and more so the others. */
const COST_OF_A_PAIRS_WORD = { small: 0.3, large: 2.5 };
/** A file's size goes with its words: 20 in a small one, 200 in a large one. */
const COST_OF_A_FILE = { least: 0.2, aWord: 0.005 };

export interface Option {
  prompt: Required<Prompt>;
  /** Its consonants, schwa, and stressed vowels with no r after them: other vowels show little. */
  sounds: Set<SoundKey>;
  last: SoundKey | undefined;
  length: number;
  cost: number;
  file: string;
  fileCost: number;
}

function optionsIn(lessons: readonly Lesson[], isWanted: (prompt: Required<Prompt>) => boolean): Option[] {
  const sizes = new Map<string | undefined, number>();
  for (const { file, words } of lessons) sizes.set(file, (sizes.get(file) ?? 0) + words.length);
  return promptsIn(lessons)
    .filter(isWanted)
    .map((prompt) => {
      const { file, kind, level = "A1" } = prompt.place.lesson;
      const size = isInSmallPack(prompt.place.lesson) ? "small" : "large";
      const labels = (wordOf(prompt)?.phones ?? "").split(" ");
      const clear = labels.flatMap((label, index) => {
        const sound = soundKey(label);
        const isPlain = sound === "AX" || (label.endsWith("1") && labels[index + 1] !== "R");
        return sound && (isPlain || !isVowel(sound)) ? sound : [];
      });
      return {
        prompt,
        sounds: new Set(clear),
        last: soundKey(labels.at(-1) ?? ""),
        length: labels.length,
        cost: COST_OF_A_LEVEL * LEVELS.indexOf(level) + (kind === "pairs" ? COST_OF_A_PAIRS_WORD[size] : 0),
        file: file ?? "",
        fileCost: COST_OF_A_FILE.least + COST_OF_A_FILE.aWord * (sizes.get(file) ?? 0),
      };
    });
}

/** Single words that can be read in only one way: no "SMS", no "record". */
export function plainWords(lessons: readonly Lesson[]): Option[] {
  return optionsIn(
    lessons,
    ({ text, place }) => /^[A-Za-z][a-z]+$/.test(text) && sensesOf(place.lesson, text).length === 1,
  );
}

export function sentences(lessons: readonly Lesson[]): Option[] {
  return optionsIn(lessons, ({ place }) => place.lesson.kind === "sentences");
}

/** Whether the word has the sound where these contrasts are about it: a d is no test of final d unless it is last. */
export function holds(option: Option, sound: SoundKey, contrasts: readonly string[] = []): boolean {
  const isFinal = contrasts.length > 0 && contrasts.every((id) => id.startsWith("final-"));
  return isFinal ? option.last === sound : option.sounds.has(sound);
}

/** Up to `count` different texts, greedily. `worth` is undefined for one of no use; `open` files cost nothing. */
export function choose(
  options: readonly Option[],
  count: number,
  worth: (option: Option, chosen: readonly Option[]) => number | undefined,
  open: readonly (string | undefined)[] = [],
): Option[] {
  const chosen: Option[] = [];
  const files = new Set(open);
  const texts = new Set<string>();
  while (chosen.length < count) {
    let [best, most]: [Option | undefined, number] = [undefined, -Infinity];
    for (const option of options) {
      if (texts.has(option.prompt.text)) continue;
      const value = (worth(option, chosen) ?? -Infinity) - option.cost - (files.has(option.file) ? 0 : option.fileCost);
      if (value > most) [best, most] = [option, value];
    }
    if (!best) break;
    chosen.push(best);
    files.add(best.file);
    texts.add(best.prompt.text);
  }
  return chosen;
}

export function nameOf(prompt: Prompt): WordName {
  const { text, place } = prompt;
  const sense = place ? sensesOf(place.lesson, text).indexOf(wordOf(prompt)?.phones ?? "") : 0;
  return { text, lesson: place?.lesson.id ?? null, ...(sense > 0 && { sense }) };
}
