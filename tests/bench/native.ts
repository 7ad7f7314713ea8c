// The native command against pocketsphinx.

import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, ROOT, temporaryFolder } from "../harness/programs.ts";
import { oneSecond, WORDS } from "./engines.ts";
import { LENGTHS, passage } from "./passage.ts";

const PYTHON = process.env.ALLOMARK_PYTHON ?? join(ROOT, "target/venv/bin/python");
const LEARNERS = join(process.env.ALLOMARK_SPEECH ?? join(ROOT, "../shared/speech"), "learners.tsv");
const REPEATS = 20;
export const ROWS = REPEATS * WORDS.length;

interface Cost {
  seconds: number;
  peak_bytes: number;
}

interface Costs {
  ours: Cost;
  peer: Cost;
  short_passage: Cost;
  long_passage: Cost;
  learners?: Cost;
  learners_every_core?: Cost;
  learners_audio_seconds?: number;
}

export function measureNative(): Costs {
  const list = join(temporaryFolder(), "words.tsv");
  const rows = WORDS.map((word) => `${oneSecond(word, 16_000)}\t${word}\n`).join("");
  writeFileSync(list, `audio\ttext\n${rows.repeat(REPEATS)}`);
  const passages = LENGTHS.map((seconds) => {
    const [{ file, phones }, own] = [passage(seconds, 16_000), join(temporaryFolder(), "passage.tsv")];
    writeFileSync(own, `audio\tphones\n${file}\t${phones}\n`);
    return own;
  });
  const learners = existsSync(LEARNERS) ? [LEARNERS] : [];
  if (learners.length === 0) console.error(`${LEARNERS} is absent, so the speed on learners is not measured`);
  const script = join(ROOT, "tests/bench/native.py");
  return JSON.parse(execFileSync(PYTHON, [script, COMMAND, list, ...passages, ...learners], { encoding: "utf8" }));
}
