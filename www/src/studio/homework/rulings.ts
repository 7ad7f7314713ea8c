// What follows when the teacher reverses a verdict.
import type { Verdict } from "../../engine/types";
import { isFault } from "../../progress/entries";
import type { Practised } from "./model";

export function reversal(verdict: Verdict): "good" | "wrong" {
  return isFault(verdict) ? "good" : "wrong";
}

/** Each fault that is cleared wins back its share of the lost points; each new one costs its share of the word. */
export function scoreAfter({ best, take }: Practised, reversed: readonly number[]): number {
  if (!take || reversed.length === 0) return best;
  const faults = take.sounds.flatMap(({ verdict }, index) => (isFault(verdict) ? index : []));
  const cleared = faults.filter((index) => reversed.includes(index)).length;
  const raised = best + (cleared && ((100 - best) * cleared) / (faults.length + take.added));
  return Math.round(raised * (1 - (reversed.length - cleared) / take.sounds.length));
}

/** What the reversals add to each sound's tries and faults. */
export function corrections({ take }: Practised, reversed: readonly number[]) {
  return reversed.flatMap((index) => {
    const sound = take?.sounds[index];
    if (!sound) return [];
    const wasCounted = sound.verdict !== "unsure";
    return { phone: sound.phone, judged: wasCounted ? 0 : 1, faults: isFault(sound.verdict) ? -1 : 1, heard: [] };
  });
}
