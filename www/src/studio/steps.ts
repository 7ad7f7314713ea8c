import { href } from "../ui/router";

export const STEPS = ["words", "voice", "share", "results"] as const;

export type Step = (typeof STEPS)[number] | "packs";

export function stepAddress(step: Step): string {
  return href(step === "words" ? ["studio"] : ["studio", step]);
}
