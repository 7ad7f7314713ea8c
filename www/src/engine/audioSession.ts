// Tells Safari what the page's sound is for. Left to guess, it mutes Web Audio while the ring switch is on silent.

interface AudioSession {
  type: "auto" | "playback" | "play-and-record";
}

const uses = new Set<{ isCapture: boolean }>();

function update(): void {
  const { audioSession } = navigator as { audioSession?: AudioSession };
  if (!audioSession) return;
  // Under "playback" Safari refuses the microphone, and ends a track that is open.
  const isCapturing = [...uses].some((use) => use.isCapture);
  const type = isCapturing ? "play-and-record" : uses.size > 0 ? "playback" : "auto";
  if (audioSession.type !== type) audioSession.type = type;
}

/** Call it before playing or opening the microphone. Returns the function that ends the use. */
export function claimAudioFor(purpose: "playback" | "capture"): () => void {
  const use = { isCapture: purpose === "capture" };
  uses.add(use);
  update();
  return () => {
    uses.delete(use);
    update();
  };
}
