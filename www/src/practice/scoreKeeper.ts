// In a learning platform, scores go to the learner's record there, and never into the log of a shared device.
import type { Judgement } from "../engine/api";
import type { Prompt } from "../library/lesson";

type Keeper = (prompt: Prompt, score: number) => void;

let keeper: Keeper | undefined;

export function keepScoresWith(other: Keeper): void {
  keeper = other;
}

/** Whether the attempt was taken in place of the log. */
export function handToKeeper(prompt: Prompt, { assessment }: Judgement): boolean {
  if (assessment.status === "assessed") keeper?.(prompt, assessment.score ?? 0);
  return keeper !== undefined;
}
