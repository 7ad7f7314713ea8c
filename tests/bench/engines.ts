// The two wasm engines against each other, and ours by stage.

import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { type Host, startHost } from "../harness/host.ts";
import { ROOT, SITE, temporaryFolder } from "../harness/programs.ts";
import { samplesOf, spoken } from "../harness/speech.ts";
import { siteFiles } from "../harness/weight.ts";
import type { bench as Bench, RATE as Rate } from "./page.ts";

declare const bench: typeof Bench;

export const RATE: typeof Rate = 48_000;
export const WORDS = "zero one two three four five six seven eight nine".split(" ");
const WARM_UP_ROUNDS = 4;
const ROUNDS = 12;
const PROFILED_ROUNDS = 30;
const PEER = join(ROOT, "tests/node_modules/soundswallower");
const NAMED_WASM = process.env.ALLOMARK_PROFILED_WASM ?? join(ROOT, "target/wasm/bound/release/engine.named.wasm");

/** A sample belongs to the innermost function on its stack that one of these matches. */
const STAGES: [string, RegExp][] = [
  ["resampling", /signal::resample|rubato/],
  ["mel features", /model::features|Listener>?::frame/],
  ["phone model", /listen::model::(layer|listener)|kernel::(Matrix|simd128)/],
  ["pitch, level, noise and bandwidth", /listen::signal/],
  ["warp, rivals and scores", /judge::phonetic/],
  ["boundaries", /core::boundaries/],
  ["allophone details", /core::details/],
  ["to and from JavaScript", /serde|__wbg|passArray|allomark_web::description|allomark_phonetics::spelling/],
];

/** After a module is renamed, its pattern would match nothing, and its time would go to another stage unnoticed. */
export function stagesWithoutFunctions(): string[] {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(readFileSync(NAMED_WASM)), "name");
  const names = new TextDecoder().decode(section);
  return STAGES.filter(([, pattern]) => !pattern.test(names)).map(([stage]) => stage);
}

/** Exactly one second, with a word in it. */
export function oneSecond(word: string, rate: number): string {
  return spoken(word, { rate, before: 0.1, after: 1, length: 1, hiss: true });
}

/** Serves the page, both engines and the recordings. */
export async function startArena(): Promise<Host> {
  const folder = temporaryFolder();
  const page = join(ROOT, "tests/bench/page.ts");
  buildSync({ entryPoints: [page], bundle: true, format: "esm", outdir: folder, logLevel: "error" });
  writeFileSync(join(folder, "index.html"), '<!doctype html><script type="module" src="page.js"></script>');
  copyFileSync(
    join(
      SITE,
      siteFiles(SITE).find((file) => file.includes("engine_bg"))!,
    ),
    join(folder, "engine.wasm"),
  );
  copyFileSync(NAMED_WASM, join(folder, "engine.named.wasm"));
  symlinkSync(join(SITE, "packs"), join(folder, "packs"));
  for (const name of ["model", "soundswallower.web.wasm"]) symlinkSync(join(PEER, name), join(folder, name));
  for (const word of WORDS) {
    writeFileSync(join(folder, `${word}.f32`), samplesOf(oneSecond(word, RATE), RATE));
    writeFileSync(join(folder, `${word}-then-quiet.f32`), samplesOf(spoken(word, { after: 3, hiss: true }), RATE));
  }
  const host = await startHost(folder);
  // Only an isolated page has a clock finer than 0.1 ms.
  host.headers = () => ({
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  return host;
}

export type Measurement<Value> = (page: Page, host: Host) => Promise<Value>;

/** In a new profile, so that nothing is cached. */
export async function inNewPage<Value>(browser: Browser, host: Host, use: Measurement<Value>): Promise<Value> {
  const page = await browser.newPage({ permissions: ["microphone"] });
  return use(page, host).finally(() => page.close());
}

export async function compare(page: Page, arena: Host) {
  await page.goto(arena.url);
  const input = [WORDS, WARM_UP_ROUNDS, ROUNDS] as const;
  return page.evaluate((given) => bench.compare(...given), input);
}

export async function peerStart(page: Page, arena: Host): Promise<number> {
  await page.goto(arena.url);
  return page.evaluate(() => bench.peerReady());
}

/** Each stage's share of an assessment's time, and the functions that take the most, from V8's sampling profiler. */
export async function profile(page: Page, arena: Host) {
  const lost = stagesWithoutFunctions();
  if (lost.length > 0) throw new Error(`no function of the engine matches the pattern of: ${lost.join("; ")}`);
  await page.goto(arena.url);
  const assess = await page.evaluateHandle((words) => bench.profiled(words), WORDS);
  for (let round = 0; round < WARM_UP_ROUNDS; round += 1) await assess.evaluate((run) => run(3));
  const session = await page.context().newCDPSession(page);
  await session.send("Profiler.enable");
  await session.send("Profiler.setSamplingInterval", { interval: 200 });
  await session.send("Profiler.start");
  await assess.evaluate((run, rounds) => run(rounds), PROFILED_ROUNDS);
  const { nodes } = (await session.send("Profiler.stop")).profile;

  const byId = new Map(nodes.map((node) => [node.id, node]));
  const stages = new Map([...STAGES.map(([name]) => name), "the rest"].map((name) => [name, 0]));
  const functions = new Map<string, number>();
  let total = 0;
  const visit = (id: number, outerStage: string | undefined) => {
    const { callFrame, hitCount = 0, children = [] } = byId.get(id)!;
    const name = callFrame.functionName;
    const isInside = outerStage !== undefined || name === "assess";
    const stage = isInside
      ? (STAGES.find(([, pattern]) => pattern.test(name))?.[0] ?? outerStage ?? "the rest")
      : undefined;
    if (stage) {
      total += hitCount;
      stages.set(stage, stages.get(stage)! + hitCount);
      functions.set(name, (functions.get(name) ?? 0) + hitCount);
    }
    for (const child of children) visit(child, stage);
  };
  visit(nodes[0]!.id, undefined);
  const shares = (hits: Map<string, number>) => [...hits].map(([name, count]) => [name, count / total] as const);
  return { stages: shares(stages), functions: shares(functions).toSorted((a, b) => b[1] - a[1]) };
}
