// A learner who leaves a result to practise one of its words finds the result again on coming back.
import type { Accent } from "../../engine/api";
import { type Prompt, searchKey } from "../../library/lesson";
import type { Outcome } from "../useAttempt";

export interface Detour {
  from: Prompt;
  accent: Accent;
  outcome: Outcome;
  word: string;
}

let detour: Detour | undefined;

export function startDetour(started: Detour): void {
  detour = started;
}

/** The detour that this prompt starts or ends. Any other prompt drops it, and so does coming back. */
export function detourAt({ text }: Prompt): Detour | undefined {
  const isItsWord = detour && searchKey(detour.word) === searchKey(text);
  const found = isItsWord || detour?.from.text === text ? detour : undefined;
  if (!isItsWord) detour = undefined;
  return found;
}
