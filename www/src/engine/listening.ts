// The worker's side of a recording: feeds samples to the engine while the learner is still speaking.

import type { Heard, Listening, OnLevel } from "./protocol";
import { loadEngine, withWord } from "./shelf";

const LEVELS_PER_SECOND = 30;

let end: ((keep: boolean) => void) | undefined;

export function endListening(keep: boolean): void {
  end?.(keep);
}

/** Resolves when the attempt is over: with null if it was dropped. */
export async function listen(input: Listening, report: OnLevel): Promise<Heard | null> {
  const { word, method, strictness, rate, port } = input;
  endListening(false);
  let fail: (error: unknown) => void;
  let finish: (keep: boolean) => void;
  const ended = new Promise<boolean>((resolve, reject) => {
    end = finish = resolve;
    fail = reject;
  });

  const attempt = (await loadEngine()).listen(rate);
  let samplesToNextLevel = 0;
  const receive = ({ data }: MessageEvent<Float32Array>) => {
    try {
      if (attempt.push(data)) finish(true);
      samplesToNextLevel -= data.length;
      if (samplesToNextLevel > 0) return;
      samplesToNextLevel += rate / LEVELS_PER_SECOND;
      report(attempt.level, attempt.progress());
    } catch (error) {
      fail(error);
    }
  };

  try {
    if (word) await withWord(word, (opened) => attempt.expect(opened));
    port.addEventListener("message", receive);
    port.start();
    const keep = await ended.finally(() => {
      port.removeEventListener("message", receive);
      port.close();
    });
    if (!keep) return null;
    const { ending } = attempt.progress();
    const judgement = word
      ? await withWord(word, (opened) => opened.finish(attempt, method, strictness), method === "spectral")
      : null;
    return { audio: attempt.audio(), judgement, ending };
  } finally {
    attempt.free();
  }
}
