import type { Strictness } from "../generated/types";
import { type SoundKey, soundKey } from "./inventory";

/** What a teacher sets for a lesson, besides its words. */
export interface Aims {
  /** Overrules the learner's own. */
  strictness?: Strictness;
  /** The sounds to attend to. */
  sounds?: SoundKey[];
}

const STRICTNESSES: Strictness[] = ["gentle", "normal", "strict"];

/** The aims among untrusted fields; none if nothing is set. */
export function readAims(fields: unknown): Aims | undefined {
  const given = Object(fields) as Record<keyof Aims, unknown>;
  const strictness = STRICTNESSES.find((name) => name === given.strictness);
  const labels: unknown[] = Array.isArray(given.sounds) ? given.sounds : [];
  const sounds = [...new Set(labels.flatMap((label) => soundKey(String(label)) ?? []))];
  if (!strictness && sounds.length === 0) return undefined;
  return { ...(strictness && { strictness }), ...(sounds.length > 0 && { sounds }) };
}

export function aimsAsQuery({ strictness, sounds }: Aims = {}): Record<string, string> {
  return { ...(strictness && { strictness }), ...(sounds && { sounds: sounds.join(" ") }) };
}

export function aimsInQuery(query: URLSearchParams): Aims | undefined {
  return readAims({ strictness: query.get("strictness"), sounds: query.get("sounds")?.split(" ") });
}
