import { ABSENT_SOUNDS, PHONES, type SoundKey } from "../generated/phones";
import type { Accent } from "../generated/types";

export { PHONES, type SoundKey };

/** The order in which the chart teaches the engine's sounds. */
export const CHART = {
  vowels: ["IY", "IH", "EH", "AE", "AH", "AX", "ER", "AA", "OH", "AO", "UH", "UW"],
  diphthongs: ["EY", "AY", "OY", "AW", "OW", "IA", "EA", "UA"],
  stops: ["P", "B", "T", "D", "K", "G", "CH", "JH"],
  fricatives: ["F", "V", "TH", "DH", "S", "Z", "SH", "ZH", "HH"],
  sonorants: ["M", "N", "NG", "L", "R", "W", "Y"],
} as const satisfies Record<string, SoundKey[]>;

/** The chart's sound for an ARPAbet label, with or without its stress digit. */
export function soundKey(label: string): SoundKey | undefined {
  const phone = label === "AH0" ? "AX" : label.replace(/\d$/, "");
  return Object.hasOwn(PHONES.us, phone) ? (phone as SoundKey) : undefined;
}

/** A sound's ARPAbet label, as far as `soundKey` needs it. */
export function labelOf({ phone, stress }: { phone: string; stress: number | null }): string {
  return stress === 0 ? `${phone}0` : phone;
}

/** The sounds in a line of ARPAbet. */
export function soundsIn(phones: string): SoundKey[] {
  return phones.split(" ").flatMap((label) => soundKey(label) ?? []);
}

export function isVowel(sound: SoundKey): boolean {
  return PHONES.us[sound].articulation.vowel !== null;
}

export function isInAccent(sound: SoundKey, accent: Accent): boolean {
  return !ABSENT_SOUNDS[accent].includes(sound);
}
