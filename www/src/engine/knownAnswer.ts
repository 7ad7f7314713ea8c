import type { Assessment } from "./types";

/** A recording of an American word, and the marks that it must get. */
export interface KnownAnswer {
  text: string;
  phones: string;
  rate: number;
  /** The samples, times `fullScale`. */
  steps: number[];
  fullScale: number;
  sounds: Assessment["sounds"];
}
