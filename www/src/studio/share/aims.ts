import { type Aims, readAims } from "../../phonetics/aims";
import { type SoundKey, soundsIn } from "../../phonetics/inventory";
import { isEnglish } from "../../phonetics/language";
import type { Draft } from "../draft/model";
import { readyWords } from "../draft/selection";

export function soundsOf(draft: Draft): Set<SoundKey> {
  return new Set(isEnglish(draft.language) ? readyWords(draft).flatMap(({ phones }) => soundsIn(phones)) : []);
}

/** The draft's aims, less the sounds that its words no longer have. */
export function aimsOf(draft: Draft): Aims | undefined {
  const present = soundsOf(draft);
  return readAims({ ...draft.aims, sounds: draft.aims?.sounds?.filter((sound) => present.has(sound)) });
}
