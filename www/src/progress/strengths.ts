import { type SoundKey, soundKey } from "../phonetics/inventory";
import { isEnglish } from "../phonetics/language";
import type { AttemptEntry, SoundEntry } from "../storage/records";

/** A sound is judged by its latest tries, so that old slips are forgiven. */
const RECENT_TRIES = 10;
const CREDIT = { good: 1, close: 0.5, wrong: 0, missing: 0 };
/** Strong allows two slips in ten; weak is failing about half the time. */
const STRONG_FROM = 0.8;
const WEAK_BELOW = 0.55;

export interface Strength {
  grade: "good" | "close" | "wrong";
  /** From 0 to 1. */
  share: number;
  good: number;
  tries: number;
  /** What was most often said instead. */
  rival: SoundKey | undefined;
}

function strengthOf(tries: SoundEntry[]): Strength {
  const share =
    tries.reduce((sum, { verdict }) => sum + (verdict === "unsure" ? 0 : CREDIT[verdict]), 0) / tries.length;
  const rivals = tries.flatMap(({ heard }) => soundKey(heard ?? "") ?? []);
  const times = (sound: SoundKey | undefined) => rivals.filter((rival) => rival === sound).length;
  return {
    grade: share >= STRONG_FROM ? "good" : share < WEAK_BELOW ? "wrong" : "close",
    share,
    good: tries.filter(({ verdict }) => verdict === "good").length,
    tries: tries.length,
    rival: rivals.reduce((most, rival) => (times(rival) > times(most) ? rival : most), rivals[0]),
  };
}

/** How each English sound went lately, from attempts in order of time. */
export function soundStrengths(attempts: readonly AttemptEntry[]): Map<SoundKey, Strength> {
  const recent = new Map<SoundKey, SoundEntry[]>();
  for (const attempt of attempts) {
    if (!isEnglish(attempt.language)) continue;
    for (const sound of attempt.sounds) {
      const key = soundKey(sound.weak ? `${sound.phone}0` : sound.phone);
      if (!key || sound.verdict === "unsure" || sound.excused) continue;
      const tries = recent.get(key) ?? [];
      if (tries.push(sound) > RECENT_TRIES) tries.shift();
      recent.set(key, tries);
    }
  }
  return new Map([...recent].map(([key, tries]) => [key, strengthOf(tries)]));
}
