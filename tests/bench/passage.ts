// A passage of 12 s against one of 120 s: in the browser's engine, and by the command.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import type { Host } from "../harness/host.ts";
import { samplesOf, spoken } from "../harness/speech.ts";
import type { bench as Bench } from "./page.ts";

declare const bench: typeof Bench;

const PHONES = "P L IY1 Z|EH1 N T ER0|Y UH1 R|P AE1 S W ER2 D|F AA1 L OW0 D|B AY1|DH AH0|P AW1 N D|K IY1";
const SENTENCE_SECONDS = 4;
export const LENGTHS = [12, 120] as const;

/** One sentence over and over. */
export function passage(seconds: number, rate: number) {
  const times = seconds / SENTENCE_SECONDS;
  const filter = `apad=whole_dur=${SENTENCE_SECONDS},aloop=${times - 1}:${SENTENCE_SECONDS * rate}`;
  const file = spoken("agent-pass", { rate, before: 0, after: 1, length: seconds, hiss: true, filter });
  return { file, phones: Array(times).fill(PHONES).join("|") };
}

/** In a page of its own, since wasm memory never shrinks. */
export async function inBrowser(page: Page, arena: Host, seconds: number, rate: number) {
  const { file, phones } = passage(seconds, rate);
  writeFileSync(join(arena.folder, "passage.f32"), samplesOf(file, rate));
  await page.goto(arena.url);
  return page.evaluate((given) => bench.passage(given), phones);
}
