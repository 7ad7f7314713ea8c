// The figures as Markdown, for the terminal and for docs/performance.md.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../harness/programs.ts";
import type { Figures } from "./main.ts";
import { LENGTHS } from "./passage.ts";
import { SLOWING } from "./slowed.ts";

const DOCS = join(ROOT, "docs/performance.md");
const WRITTEN_PART = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
/** An engine that falls behind is busy all of the time, but for the moments between pieces. */
const MOST_BUSY = 0.9;

const ms = (time: number) => `${time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0)} ms`;
const mb = (bytes: number) => `${(bytes / 1e6).toFixed(bytes < 10e6 ? 2 : 1)} MB`;
const times = (ratio: number) => `${ratio.toFixed(ratio < 100 ? 1 : 0)}×`;
const percent = (share: number) => `${Math.round(100 * share)}%`;
const target = (text: string, isMet: boolean) => `${text}: ${isMet ? "met" : "**missed**"}`;

function table(heads: string[], rows: string[][]): string {
  const widths = heads.map((head, column) => Math.max(head.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]) => `| ${widths.map((width, at) => (cells[at] ?? "").padEnd(width)).join(" | ")} |`;
  return [heads, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

function browserTable(f: Figures, targetHead: string[]): string {
  const versus = (unit: (value: number) => string, ours: number, peer: number) => [
    unit(ours),
    unit(peer),
    times(peer / ours),
  ];
  const alone = (text: string) => [text, "", ""];
  return table(
    ["", "Allomark", "SoundSwallower", "Ratio", ...targetHead],
    [
      [
        "A one-second word (`word_speedup`)",
        ...versus(ms, f.word_ms, f.peer_word_ms),
        target("4×", f.word_speedup >= 4),
      ],
      [
        "After the last sample (`wait_speedup`)",
        ...versus(ms, f.wait_ms, f.peer_word_ms),
        target("15×", f.wait_speedup >= 15),
      ],
      ["Ready to record", ...versus(ms, f.start_ms, f.peer_start_ms), target("sooner", f.start_ms < f.peer_start_ms)],
      [
        "First verdict, gzipped",
        ...versus(mb, f.first_verdict_bytes, f.peer_bytes),
        target("4 MB", f.first_verdict_bytes <= 4e6),
      ],
      ["Wasm memory", ...versus(mb, f.memory_bytes, f.peer_memory_bytes), target("64 MB", f.memory_bytes < 64e6)],
      ["Whole site, gzipped", ...alone(mb(f.site_bytes)), target("30 MB", f.site_bytes <= 30e6)],
      ["Opening a bundled word", ...alone(ms(f.prepare_ms))],
      ["End of speech noticed, median", ...alone(ms(f.ending_ms))],
      ["End of speech noticed, latest", ...alone(ms(f.latest_ending_ms)), target("300 ms", f.latest_ending_ms <= 300)],
      ["Words that this cut short", ...alone(String(f.endings_cut_short)), target("none", f.endings_cut_short === 0)],
      ["Longest task, CPU throttled 4×", ...alone(ms(f.longest_task_ms)), target("50 ms", f.longest_task_ms <= 50)],
      [
        `Engine busy during speech, slowed ${SLOWING}×`,
        ...alone(percent(f.slowed_busy_share)),
        target("keeps up", f.slowed_busy_share < MOST_BUSY),
      ],
      [
        `Verdict shown, slowed ${SLOWING}×`,
        ...alone(ms(f.slowed_verdict_ms)),
        target("250 ms", f.slowed_verdict_ms <= 250),
      ],
    ],
  );
}

function stageTable(f: Figures): string {
  const rate = f.model_multiply_adds / (f.stage_ms["phone model"]! / 1000);
  const rows = Object.entries(f.stage_ms).map(([name, time]) => [name, ms(time), percent(time / f.word_ms)]);
  return `${table(["Stage", "Time", "Share"], rows)}

The phone model is ${(f.model_multiply_adds / 1e6).toFixed(0)} million multiply-adds for a second of audio. It runs at ${(rate / 1e9).toFixed(1)} billion a second, activations
included.`;
}

function passageTable({ passages, native }: Figures): string {
  const commands = [native.short_passage, native.long_passage];
  const row = (name: string, unit: (value: number) => string, [short = 0, long = 0]: number[]) => [
    name,
    unit(short),
    unit(long),
    times(long / short),
  ];
  return table(
    ["", ...LENGTHS.map((seconds) => `${seconds} s`), "Ratio"],
    [
      row(
        "Browser: work while it is read",
        ms,
        passages.map(({ during }) => during),
      ),
      row(
        "Browser: work after it",
        ms,
        passages.map(({ after }) => after),
      ),
      row(
        "Browser: wasm memory",
        mb,
        passages.map(({ bytes }) => bytes),
      ),
      row(
        "The command: time",
        ms,
        commands.map(({ seconds }) => 1000 * seconds),
      ),
      row(
        "The command: peak memory",
        mb,
        commands.map(({ peak_bytes }) => peak_bytes),
      ),
    ],
  );
}

function nativeTable({ native }: Figures, targetHead: string[]): string {
  const { rows, ours, peer, learners, learners_every_core: everyCore, learners_audio_seconds: audio } = native;
  const lines = [
    [
      `${rows} one-second words, one core`,
      ms(1000 * ours.seconds),
      ms(1000 * peer.seconds),
      times(peer.seconds / ours.seconds),
    ],
    ["Peak memory of that run", mb(ours.peak_bytes), mb(peer.peak_bytes), times(peer.peak_bytes / ours.peak_bytes)],
  ];
  if (learners && everyCore && audio) {
    const speed = audio / learners.seconds;
    lines.push(
      ["`learners`, one core", `${times(speed)} real time`, "", "", target("200×", speed >= 200)],
      ["`learners`, every core", `${times(audio / everyCore.seconds)} real time`],
      ["Peak memory of that run", mb(everyCore.peak_bytes)],
    );
  }
  return table(["", "allomark", "pocketsphinx", "Ratio", ...targetHead], lines);
}

/** Targets are for the terminal: they mean nothing to a reader of the manual. */
export function tables(figures: Figures, hasTargets = true): string {
  const targetHead = hasTargets ? ["Target"] : [];
  return [
    `Measured on: ${figures.machine}. The load average at the start was ${figures.load.toFixed(1)}.`,
    "### In the browser",
    browserTable(figures, targetHead),
    "### A one-second word by stage",
    stageTable(figures),
    "### A passage",
    passageTable(figures),
    "### The command",
    nativeTable(figures, targetHead),
  ].join("\n\n");
}

export function writeDocs(figures: Figures): void {
  const page = readFileSync(DOCS, "utf8");
  if (!WRITTEN_PART.test(page)) throw new Error(`${DOCS} has lost the comments around its figures`);
  writeFileSync(
    DOCS,
    page.replace(WRITTEN_PART, () => `\n${tables(figures, false)}\n\n`),
  );
}
