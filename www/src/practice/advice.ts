// Puts an attempt's slips into words. Their order and their tips are the engine's choice: see crates/advice.
import type { ExtraSound, Judgement, LetterGroup, Slip, Sound, Spot, Word } from "../engine/api";
import { isVowel, labelOf, type SoundKey, soundKey } from "../phonetics/inventory";
import { measureOf } from "../phonetics/measure";
import { t } from "../text/en";

const { advice } = t.practice;
const MOST_QUOTED = 4;

/** A word without the punctuation around it. */
export function bare(word: string): string {
  return word.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}']+$/gu, "");
}

export interface Advice {
  title: string;
  tip: string;
  /** Praise has none. */
  slip?: Slip;
}

/** What the attempt was held against. */
export type Standard = Pick<Word, "english" | "accent">;

/** The sounds on show with their spelling, before an attempt or after one. */
export interface Spelled {
  english: boolean;
  letters: LetterGroup[];
  sounds: Pick<Sound, "phone" | "allophone" | "stress" | "word">[];
}

export function keyAt({ english, sounds }: Spelled, index: number): SoundKey | undefined {
  const sound = sounds[index];
  return english && sound ? soundKey(labelOf(sound)) : undefined;
}

/** What a learner calls a sound of this word: its own letters, unless they spell two sounds as x does. */
export function lettersAt(spelled: Spelled, index: number): string {
  const key = keyAt(spelled, index);
  if (!key) return spelled.sounds[index]?.allophone ?? "";
  const groups = spelled.letters.filter(({ sounds }) => sounds.includes(index));
  const [group] = groups;
  const isOwn = groups.length === 1 && group?.sounds.length === 1 && /^\p{L}+$/u.test(group.text);
  return isOwn ? group.text.toLowerCase() : t.sounds.table[key].name;
}

/** A sound in a sentence. Vowels, and a name that would only repeat the letters, need an example. */
export function mention(sound: SoundKey, letters = ""): string {
  const { name, example } = t.sounds.table[sound];
  return isVowel(sound) || name === letters || sound === "DH" || sound === "ZH"
    ? t.sounds.asIn(name, example)
    : `*${name}*`;
}

function soundTitle(sound: Sound, spelled: Spelled, index: number): string {
  const letters = lettersAt(spelled, index);
  if (sound.verdict === "missing") return advice.missing(letters);
  if (sound.verdict !== "wrong") return advice.close(letters);
  const heard = spelled.english ? soundKey(sound.heard ?? "") : undefined;
  return heard ? advice.replaced(letters, mention(heard, letters)) : advice.wrong(letters);
}

function extraTitle({ after, heard }: ExtraSound, spelled: Spelled): string {
  const key = spelled.english ? soundKey(heard) : undefined;
  const name = !key ? advice.addedSound : key === "AH" ? advice.addedVowel : mention(key);
  return after < 0
    ? advice.addedBefore(name, lettersAt(spelled, 0))
    : advice.addedAfter(name, lettersAt(spelled, after));
}

function titleOf({ assessment, letters }: Judgement, { english, accent }: Standard, slip: Slip): string {
  const { spot } = slip;
  const spelled = { english, letters, sounds: assessment.sounds };
  const extra = "extra" in spot ? assessment.extra[spot.extra] : undefined;
  const index = "sound" in spot ? spot.sound : Math.max(0, extra?.after ?? 0);
  const sound = assessment.sounds[index];
  if (!sound) return advice.wrong("");
  if (slip.skipped !== null) {
    const words = assessment.words.slice(sound.word, sound.word + slip.skipped).map(({ text }) => bare(text));
    return words.length > MOST_QUOTED
      ? t.reading.skippedMany(words.length, words[0] ?? "")
      : t.reading.skipped(words.join(" "));
  }
  const word = assessment.words.length > 1 && bare(assessment.words[sound.word]?.text ?? "");
  const placed = (title: string) => (word ? advice.inWord(title, word) : title);
  const lapse = slip.lapse === null ? undefined : sound.details[slip.lapse];
  if (lapse?.stressed && lapse.expected) {
    return word ? advice.stressIn(lapse.stressed, lapse.expected, word) : advice.stress(lapse.stressed, lapse.expected);
  }
  if (lapse) return placed(t.practice.lapses[measureOf(lapse)](lettersAt(spelled, index)));
  if (slip.accent) return placed(advice.accent[accent](lettersAt(spelled, index)));
  return placed(extra ? extraTitle(extra, spelled) : soundTitle(sound, spelled, index));
}

function worded(judgement: Judgement, standard: Standard, slip: Slip): Advice {
  return {
    title: titleOf(judgement, standard, slip),
    tip: slip.tip ? t.sounds.tips[slip.tip] : slip.skipped === null ? advice.compareTip : t.reading.skippedTip,
    slip,
  };
}

function isSameSpot(one: Spot, other: Spot): boolean {
  return "sound" in one ? "sound" in other && one.sound === other.sound : "extra" in other && one.extra === other.extra;
}

/** What to do about one spot: nothing where it was good or could not be judged, and two things at most. */
export function adviceAt(judgement: Judgement, standard: Standard, spot: Spot): Advice[] {
  return judgement.slips.filter((slip) => isSameSpot(slip.spot, spot)).map((slip) => worded(judgement, standard, slip));
}

/** The index of the word that a slip is in. */
export function wordAt({ assessment: { sounds, extra } }: Judgement, spot: Spot): number {
  return sounds["sound" in spot ? spot.sound : Math.max(0, extra[spot.extra]?.after ?? 0)]?.word ?? 0;
}

/** The most pressing thing in one word of a text. */
export function adviceOnWord(judgement: Judgement, standard: Standard, word: number): Advice | undefined {
  const covers = (first: number, count: number) => word >= first && word < first + count;
  const slip = judgement.slips.find(({ spot, skipped }) => covers(wordAt(judgement, spot), skipped ?? 1));
  return slip && worded(judgement, standard, slip);
}

/** The one or two things to fix after the first, in other words of a text. */
export function furtherAdvice(judgement: Judgement, standard: Standard): (Advice & { slip: Slip })[] {
  return judgement.leading.slice(1).map((slip) => Object.assign(worded(judgement, standard, slip), { slip }));
}

/** The one thing to fix first, or else praise. An added sound and a detail that is off are slips too. */
export function firstAdvice(judgement: Judgement, standard: Standard): Advice {
  const [slip] = judgement.slips;
  if (slip) return worded(judgement, standard, slip);
  const { sounds, extra_words } = judgement.assessment;
  if (sounds.some(({ verdict }) => verdict !== "good")) return { title: advice.someUnsure, tip: advice.someUnsureTip };
  return extra_words.length > 0
    ? { title: t.reading.withExtras, tip: t.reading.withExtrasTip }
    : { title: advice.allGood, tip: advice.allGoodTip };
}

/** Whether the recording's flaws may be the cause of something that was marked. */
export function isInDoubt({ assessment, slips }: Judgement): boolean {
  return assessment.status === "assessed" && assessment.warnings.length > 0 && slips.length > 0;
}
