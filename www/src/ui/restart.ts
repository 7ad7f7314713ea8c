import { signal } from "@preact/signals";

/** The engine's worker died, and the learner has not been told. */
export const hasRestarted = signal(false);
