// What a teacher's aims change in an attempt.
import type { Judgement, Slip, Strictness } from "../engine/api";
import type { Prompt } from "../library/lesson";
import { labelOf, soundKey } from "../phonetics/inventory";
import { preferences } from "../storage/preferences";
import { wordAt } from "./advice";

export function strictnessFor({ place }: Prompt): Strictness {
  return place?.lesson.aims?.strictness ?? preferences.value.strictness;
}

/** Puts advice on the sounds to attend to first, after that on skipped words. Verdicts and scores stay as they are. */
export function attending(judgement: Judgement, { place }: Prompt): Judgement {
  const wanted = place?.lesson.aims?.sounds ?? [];
  const isWanted = ({ spot, skipped }: Slip) => {
    const sound = skipped === null && "sound" in spot && judgement.assessment.sounds[spot.sound];
    return sound && wanted.some((key) => key === soundKey(labelOf(sound)));
  };
  const first = judgement.slips.filter(isWanted);
  if (first.length === 0) return judgement;
  const skips = judgement.slips.filter(({ skipped }) => skipped !== null);
  const slips = [...new Set([...skips, ...first, ...judgement.slips])];
  const words = new Set<number>();
  const onePerWord = slips.filter(({ spot }) => words.size < words.add(wordAt(judgement, spot)).size);
  return { ...judgement, slips, leading: onePerWord.slice(0, judgement.leading.length) };
}
