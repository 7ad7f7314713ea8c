// How much arithmetic the phone model is.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../harness/programs.ts";

/** Layers take a step for every two 10 ms frames, and the classifier one for each frame. */
const STEPS_A_SECOND = 50;

/** The multiply-adds for one second of audio, from the shapes that crates/core/src/model/layer.rs reads. */
export function multiplyAddsPerSecond(): number {
  const network = readFileSync(join(ROOT, "crates/model/network.bin"));
  const layers = network.readFloatLE(0);
  let [offset, total] = [4, 0];
  for (let layer = 0; layer <= layers; layer += 1) {
    const [width, outputs, taps] = [0, 4, 8].map((field) => network.readFloatLE(offset + field));
    const weights = width! * outputs! * taps!;
    total += weights * STEPS_A_SECOND * (layer === layers ? 2 : 1);
    offset += 4 * (5 + 2 * outputs!) + weights;
  }
  if (offset !== network.length) throw new Error("network.bin has another layout than the benchmark expects");
  return total;
}
