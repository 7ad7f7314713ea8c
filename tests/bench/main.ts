// `cargo xtask bench`: measures, prints the tables, and with --json ends with one line of the figures.

import { availableParallelism, cpus, loadavg } from "node:os";
import { chromium } from "@playwright/test";
import { startHost } from "../harness/host.ts";
import { fakeMicrophone, findProgram, QUIET_CHROMIUM, SITE } from "../harness/programs.ts";
import { spoken } from "../harness/speech.ts";
import { gzippedBytes, siteFiles } from "../harness/weight.ts";
import * as engines from "./engines.ts";
import { multiplyAddsPerSecond } from "./model.ts";
import { measureNative, ROWS } from "./native.ts";
import * as passage from "./passage.ts";
import { tables, writeDocs } from "./report.ts";
import * as site from "./site.ts";
import { slowedAttempt } from "./slowed.ts";

const STARTS = 7;
const THROTTLED_ATTEMPTS = 5;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;

async function measure() {
  const load = loadavg()[0]!;
  const args = [...QUIET_CHROMIUM, ...fakeMicrophone(spoken("three"))];
  const [browser, arena, host] = await Promise.all([
    chromium.launch({ executablePath: findProgram("chromium"), args }),
    engines.startArena(),
    startHost(SITE),
  ]);
  const inArena = <Value>(use: engines.Measurement<Value>) => engines.inNewPage(browser, arena, use);
  const inSite = <Value>(use: engines.Measurement<Value>) => engines.inNewPage(browser, host, use);
  try {
    const { timings, endings, peerMemory } = await inArena(engines.compare);
    const [peer, whole, wait] = [median(timings.peer), median(timings.whole), median(timings.wait)];
    const { stages, functions } = await inArena(engines.profile);
    const stageMs = Object.fromEntries(stages.map(([name, share]) => [name, share * whole]));

    const passages = [];
    for (const seconds of passage.LENGTHS)
      passages.push(await inArena((page) => passage.inBrowser(page, arena, seconds, engines.RATE)));

    const [starts, peerStarts, tasks]: [number[], number[], number[]] = [[], [], []];
    for (let round = 0; round < STARTS; round += 1) {
      arena.sent.length = 0;
      peerStarts.push(await inArena(engines.peerStart));
      starts.push(await inSite(site.start));
    }
    for (let round = 0; round < THROTTLED_ATTEMPTS; round += 1) tasks.push(await inSite(site.longestTask));
    const slowed = [];
    for (let round = 0; round < THROTTLED_ATTEMPTS; round += 1) slowed.push(await inSite(slowedAttempt));
    return {
      machine: `${cpus()[0]!.model.trim()}, ${availableParallelism()} cores, Chromium ${browser.version()}`,
      load,
      word_speedup: peer / whole,
      wait_speedup: peer / wait,
      word_ms: whole,
      wait_ms: wait,
      peer_word_ms: peer,
      prepare_ms: median(timings.prepare),
      stage_ms: stageMs,
      hottest: Object.fromEntries(functions.slice(0, 12)),
      model_multiply_adds: multiplyAddsPerSecond(),
      ending_ms: median(endings.map((one) => one.wait)),
      latest_ending_ms: Math.max(...endings.map((one) => one.wait)),
      endings_cut_short: endings.filter(({ isWhole }) => !isWhole).length,
      passages,
      start_ms: median(starts),
      peer_start_ms: median(peerStarts),
      longest_task_ms: median(tasks),
      slowed_busy_share: median(slowed.map(({ busy }) => busy)),
      slowed_verdict_ms: median(slowed.map(({ verdict }) => verdict)),
      first_verdict_bytes: await inSite(site.firstVerdict),
      peer_bytes: gzippedBytes(arena.folder, arena.sent),
      site_bytes: gzippedBytes(SITE, siteFiles(SITE)),
      memory_bytes: await inSite(site.wasmMemory),
      peer_memory_bytes: peerMemory,
    };
  } finally {
    await Promise.all([browser.close(), arena.close(), host.close()]);
  }
}

const figures = { ...(await measure()), native: { rows: ROWS, ...measureNative() } };
export type Figures = typeof figures;

console.log(tables(figures));
if (process.argv.includes("--write-docs")) writeDocs(figures);
if (process.argv.includes("--json")) console.log(JSON.stringify(figures));
