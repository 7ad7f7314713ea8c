// Stands in for our own decoders where they have not been saved: their module is larger than all the rest of a first visit.

import type { Audio } from "../types";

const RATE = 48_000;
/** The browser decodes a file whole, however long. This is 40 seconds of stereo WAV, and 20 minutes of a voice memo. */
const MOST_BYTES = 8 * 2 ** 20;

/** Nothing if the browser cannot read the file. */
export async function decodeInBrowser(file: Blob): Promise<Audio | undefined> {
  if (file.size > MOST_BYTES) return undefined;
  try {
    const decoded = await new OfflineAudioContext(1, 1, RATE).decodeAudioData(await file.arrayBuffer());
    const samples = new Float32Array(decoded.length);
    for (let channel = 0; channel < decoded.numberOfChannels; channel += 1) {
      decoded.getChannelData(channel).forEach((sample, at) => (samples[at]! += sample / decoded.numberOfChannels));
    }
    return { samples, rate: RATE };
  } catch {
    return undefined;
  }
}
