import type { Accent } from "../engine/api";

/** The sound chart, in ARPAbet. AX is unstressed AH, which learners know as a sound of its own. */
export const CHART = {
  vowels: ["IY", "IH", "EH", "AE", "AH", "AX", "ER", "AA", "OH", "AO", "UH", "UW"],
  diphthongs: ["EY", "AY", "OY", "AW", "OW", "IA", "EA", "UA"],
  stops: ["P", "B", "T", "D", "K", "G", "CH", "JH"],
  fricatives: ["F", "V", "TH", "DH", "S", "Z", "SH", "ZH", "HH"],
  sonorants: ["M", "N", "NG", "L", "R", "W", "Y"],
} as const;

export type SoundKey = (typeof CHART)[keyof typeof CHART][number];

const KEYS = new Set<string>(Object.values(CHART).flat());
const BRITISH_ONLY = new Set<SoundKey>(["OH", "IA", "EA", "UA"]);
const VOWELS = new Set<SoundKey>([...CHART.vowels, ...CHART.diphthongs]);

/** The chart's sound for an ARPAbet label, with or without its stress digit. */
export function soundKey(label: string): SoundKey | undefined {
  const phone = label === "AH0" ? "AX" : label.replace(/\d$/, "");
  return KEYS.has(phone) ? (phone as SoundKey) : undefined;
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
  return VOWELS.has(sound);
}

export function isInAccent(sound: SoundKey, accent: Accent): boolean {
  return accent === "gb" || !BRITISH_ONLY.has(sound);
}
