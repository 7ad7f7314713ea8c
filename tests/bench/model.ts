// How much arithmetic the phone model is.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../harness/programs.ts";

/** Layers take a step for every two 10 ms frames, and the classifier one for each frame. */
const STEPS_A_SECOND = 50;

/** The magic, the version and the checksum. */
const HEADER = 16;

function section(model: Buffer, tag: string): Buffer {
  let offset = HEADER;
  while (offset < model.length) {
    const end = offset + 8 + model.readUInt32LE(offset + 4);
    if (model.toString("ascii", offset, offset + 4) === tag) return model.subarray(offset + 8, end);
    offset = end;
  }
  throw new Error(`model.bin has no ${tag} section`);
}

/** The multiply-adds for one second of audio, from the shapes that crates/core/src/listen/model/file.rs describes. */
export function multiplyAddsPerSecond(): number {
  const network = section(readFileSync(join(ROOT, "crates/model/model.bin")), "NETW");
  const layers = network.readUInt32LE(0);
  let [offset, total] = [4, 0];
  for (let layer = 0; layer <= layers; layer += 1) {
    const [width, outputs, taps] = [0, 4, 8].map((field) => network.readUInt32LE(offset + field));
    const weights = width! * outputs! * taps!;
    total += weights * STEPS_A_SECOND * (layer === layers ? 2 : 1);
    offset += 4 * (6 + 2 * outputs!) + weights;
  }
  if (offset !== network.length) throw new Error("model.bin has another layout than the benchmark expects");
  return total;
}
