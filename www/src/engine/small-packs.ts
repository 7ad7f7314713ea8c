/** The first packs hold one lesson each, are under this size, and have every sound between them. */
const SMALL_BYTES = 300_000;

/** Whether a bundled lesson is one of the first, and not one of the course's, which share large packs. */
export function isInSmallPack({ bytes = 0 }: { bytes?: number }): boolean {
  return bytes < SMALL_BYTES;
}
