import * as engine from "../engine/api";
import type { Accent, Phone } from "../engine/api";
import { useLoaded } from "../ui/useLoaded";
import type { SoundKey } from "../phonetics/inventory";

export type PhoneTable = Partial<Record<SoundKey, Phone>>;

/** The engine has one AH; schwa is the same sound at the very middle of the vowel chart. */
const SCHWA = { height: 0.5, backness: 0.5, rounded: false };

async function phoneTable(accent: Accent): Promise<PhoneTable> {
  const table: PhoneTable = Object.fromEntries((await engine.phones(accent)).map((phone) => [phone.phone, phone]));
  if (table.AH) table.AX = { phone: "AX", ipa: "ə", articulation: { ...table.AH.articulation, vowel: SCHWA } };
  return table;
}

/** Each sound's IPA and articulation, from the engine. */
export function usePhones(accent: Accent) {
  return useLoaded(() => phoneTable(accent), [accent]);
}
