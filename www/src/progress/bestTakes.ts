// Keeps one recording of each word of a lesson, for a learner who means to hand them in.
import { type Audio, wav } from "../engine/api";
import { preferences } from "../storage/preferences";
import type { AttemptEntry } from "../storage/records";
import { keptTake, keptTakeIds, replaceTakes } from "../storage/takes";

/** The speech alone as Ogg Opus. The encoder is a download of its own, and may be out of reach. */
async function compressed(source: Audio | Blob): Promise<Uint8Array<ArrayBuffer> | undefined> {
  try {
    const { ask } = await import("../engine/files/api");
    const clip = await ask("clip", source);
    return clip ? new Uint8Array(clip.opus) : undefined;
  } catch {
    return undefined;
  }
}

let keeping: Promise<unknown> = Promise.resolve();

/** `rivals` are the attempts at the same word. Takes are handled in turn, so that two cannot both be the best. */
export function keepIfBest(attempt: AttemptEntry, rivals: readonly AttemptEntry[], audio: Audio): void {
  if (!preferences.value.keepsTakes) return;
  const keep = async () => {
    const ids = await keptTakeIds();
    const kept = rivals.filter(({ id }) => ids.has(id));
    if (kept.some(({ score }) => score >= attempt.score)) return;
    const take = (await compressed(audio)) ?? (await wav(audio));
    const beaten = kept.map(({ id }) => id);
    if (preferences.value.keepsTakes) await replaceTakes(beaten, attempt.id, take);
  };
  keeping = keeping.then(keep).catch(console.error);
}

/** The attempts among these that have a recording, once the latest is stored. */
export async function recorded(attempts: readonly AttemptEntry[]): Promise<AttemptEntry[]> {
  await keeping;
  const ids = await keptTakeIds();
  return attempts.filter(({ id }) => ids.has(id));
}

/** A recording as it is handed in: one that was kept offline as WAV is compressed now. */
export async function takeToHandIn({ id }: AttemptEntry): Promise<Uint8Array | undefined> {
  const take = await keptTake(id);
  const isWav = take && String.fromCharCode(...take.subarray(0, 4)) === "RIFF";
  return (isWav && (await compressed(new Blob([take])))) || take;
}
