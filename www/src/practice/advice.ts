// Puts an assessment into words: what is wrong with one sound, and which thing to fix first.
import type { Detail, ExtraSound, Judgement, LetterGroup, Sound } from "../engine/api";
import { isFault } from "../progress/entries";
import { isVowel, labelOf, type SoundKey, soundKey } from "../phonetics/inventory";
import { t } from "../text/en";

const { advice } = t.practice;

/** A sound of the prompt by its index, or an added one by its index among the added. */
export type Spot = { sound: number } | { extra: number };

export interface Advice {
  title: string;
  tip: string;
  spot?: Spot;
}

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

export type Measure = Detail["kind"] | "vowel-length";

/** Final voicing is measured twice: in the consonant, and as the length of the vowel before it. */
export function measureOf({ kind, unit }: Detail): Measure {
  return kind === "final-voicing" && unit === "ms" ? "vowel-length" : kind;
}

function tipFor(wanted: SoundKey | undefined, heard: SoundKey | undefined, isLast: boolean): string {
  if (!wanted) return advice.compareTip;
  // At the end of a word it is the vowel's length that tells "bad" from "bat", not a puff of air.
  const final = isLast && heard ? t.sounds.finalConfusions[wanted]?.[heard] : undefined;
  return final ?? (heard && t.sounds.confusions[wanted]?.[heard]) ?? t.sounds.table[wanted].tip;
}

function soundAdvice(sound: Sound, spelled: Spelled, index: number): Omit<Advice, "spot"> | undefined {
  const letters = lettersAt(spelled, index);
  const heard = spelled.english ? soundKey(sound.heard ?? "") : undefined;
  const tip = tipFor(keyAt(spelled, index), heard, spelled.sounds[index + 1]?.word !== sound.word);
  const lapse = sound.details.find((detail) => !detail.ok);
  if (sound.verdict === "missing") return { title: advice.missing(letters), tip };
  if (sound.verdict === "wrong") {
    return { title: heard ? advice.replaced(letters, mention(heard, letters)) : advice.wrong(letters), tip };
  }
  if (sound.verdict !== "close") return undefined;
  if (!lapse) return { title: advice.close(letters), tip };
  const cure = t.practice.lapses[measureOf(lapse)][lapse.low !== null && lapse.value <= lapse.low ? "low" : "high"];
  return { title: cure.title(letters), tip: cure.tip };
}

function extraAdvice({ after, heard }: ExtraSound, spelled: Spelled): Omit<Advice, "spot"> {
  const key = spelled.english ? soundKey(heard) : undefined;
  const name = !key ? advice.addedSound : key === "AH" ? advice.addedVowel : mention(key);
  if (after < 0) return { title: advice.addedBefore(name, lettersAt(spelled, 0)), tip: advice.addedFirstTip };
  const tip = after === spelled.sounds.length - 1 ? advice.addedLastTip : advice.addedMiddleTip;
  return { title: advice.addedAfter(name, lettersAt(spelled, after)), tip };
}

/** What to do about one spot; nothing where it was good or could not be judged. */
export function adviceAt({ assessment, letters }: Judgement, english: boolean, spot: Spot): Advice | undefined {
  const spelled = { english, letters, sounds: assessment.sounds };
  const extra = "extra" in spot ? assessment.extra[spot.extra] : undefined;
  const index = "sound" in spot ? spot.sound : Math.max(0, extra?.after ?? 0);
  const sound = assessment.sounds[index];
  const found = extra ? extraAdvice(extra, spelled) : sound && soundAdvice(sound, spelled, index);
  const word = assessment.words.length > 1 && assessment.words[sound?.word ?? 0]?.text;
  return found && { title: word ? advice.inWord(found.title, word) : found.title, tip: found.tip, spot };
}

/** The one thing to fix first: the worst fault, else an added sound, else the worst close sound. */
export function firstAdvice(judgement: Judgement, english: boolean): Advice {
  const { sounds, extra } = judgement.assessment;
  const worst = (isCandidate: (sound: Sound) => boolean): Spot | undefined => {
    const candidates = sounds.filter(isCandidate);
    const lowest = Math.min(...candidates.map(({ score }) => score));
    const sound = candidates.find(({ score }) => score === lowest);
    return sound && { sound: sounds.indexOf(sound) };
  };
  const spot =
    worst(({ verdict }) => isFault(verdict)) ??
    (extra.length > 0 ? { extra: 0 } : worst(({ verdict }) => verdict === "close"));
  const praise = sounds.some(({ verdict }) => verdict === "unsure")
    ? { title: advice.someUnsure, tip: advice.someUnsureTip }
    : { title: advice.allGood, tip: advice.allGoodTip };
  return (spot && adviceAt(judgement, english, spot)) ?? praise;
}
