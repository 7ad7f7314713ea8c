import { readFile } from "node:fs/promises";
import type { Plugin } from "vite";
import type { KnownAnswer } from "../src/engine/knownAnswer.ts";
import { loadEngine } from "./engine.ts";

const ID = "virtual:known-answer";
const LESSON = new URL("../../crates/voices-us/packs/01-numbers.allomark", import.meta.url);
/** With a hiss, vowels and a nasal. */
const TEXT = "seven";
const FULL_SCALE = 2 ** 11;

/** A bundled take, and what this very engine makes of it in Node, for browsers to check themselves against. */
export function knownAnswer(): Plugin {
  return {
    name: "known-answer",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const { Engine, Pack } = await loadEngine();
      const [engine, pack] = [new Engine(), new Pack(await readFile(LESSON))];
      const { words } = pack.contents();
      const index = words.findIndex(({ text }) => text === TEXT);
      const { phones } = words[index] ?? this.error(`the first lesson no longer has "${TEXT}"`);
      const { samples, rate } = engine.packWord(pack, index).take(0);
      const steps = Array.from(samples, (sample) => Math.round(sample * FULL_SCALE) || 0);
      const rounded = Float32Array.from(steps, (step) => step / FULL_SCALE);
      const { assessment } = engine.phonesWord(TEXT, phones, [], "us").assess(rounded, rate, "phonetic", "normal");
      if (assessment.status !== "assessed") this.error(`the bundled "${TEXT}" is ${assessment.status}`);
      const known: KnownAnswer = { text: TEXT, phones, rate, steps, fullScale: FULL_SCALE, sounds: assessment.sounds };
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(known))});`;
    },
  };
}
