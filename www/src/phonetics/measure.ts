import type { Detail } from "../generated/types";

export type Measure = Detail["kind"] | "vowel-length";

/** Final voicing is measured twice: in the consonant, and as the length of the vowel before it. */
export function measureOf({ kind, unit }: Detail): Measure {
  return kind === "final-voicing" && unit === "ms" ? "vowel-length" : kind;
}
