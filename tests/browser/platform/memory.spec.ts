import type { Page } from "@playwright/test";
import { expect, samplesOf, spoken, test } from "../../harness/index.ts";
import { watchWasmMemory } from "../../harness/weight.ts";

const WORDS = "one two three four five six seven eight nine ten".split(" ");
const RATE = 16_000;
const MB = 2 ** 20;

/**
 * A thousand attempts in real time take half an hour. So each opens the microphone as usual, but the port that
 * the worker is given delivers a whole recording at once.
 */
function speakAtOnce({ recordings, rate }: { recordings: Record<string, number[]>; rate: number }): void {
  const post = Worker.prototype.postMessage as (message: unknown, transfer?: Transferable[]) => void;
  Worker.prototype.postMessage = function (message, transfer) {
    if (message.name !== "listen") return post.call(this, message, transfer as Transferable[]);
    message.input.port.close();
    const { port1, port2 } = new MessageChannel();
    const samples = Float32Array.from(recordings[location.hash.split("/").at(-1)!]!);
    for (let start = 0; start < samples.length; start += 4096) port1.postMessage(samples.slice(start, start + 4096));
    port1.close();
    post.call(this, { ...message, input: { ...message.input, rate, port: port2 } }, [port2]);
  };
}

/** Returns how many attempts got verdicts. It runs in the page, as a thousand calls from outside would be slow. */
function practise(page: Page, words: string[], attemptsEach: number): Promise<number> {
  const run = async ([texts, each]: [string[], number]) => {
    const until = async (isSo: () => unknown) => {
      while (!isSo()) await new Promise((resolve) => setTimeout(resolve, 4));
    };
    const hasVerdict = () => document.querySelector("[data-verdict][data-phone]");
    const button = (phase: string) => document.querySelector<HTMLElement>(`button.record${phase}`);
    let assessed = 0;
    for (const text of texts) {
      location.hash = `#/word/${text}`;
      await until(() => document.title.toLowerCase().startsWith(text) && button(".idle"));
      for (let attempt = 0; attempt < each; attempt += 1) {
        button("")!.click();
        await until(() => button(":not(.done, .idle)"));
        await until(() => button(":is(.done, .failed)"));
        if (hasVerdict()) assessed += 1;
      }
    }
    return assessed;
  };
  return page.evaluate(run, [words, attemptsEach] as [string[], number]);
}

test("a thousand attempts leave the page's memory flat", async ({ page, context }) => {
  test.setTimeout(20 * 60_000);
  const samples = (word: string) => [...samplesOf(spoken(word, { before: 0.3, after: 1.5 }), RATE)];
  await page.addInitScript(speakAtOnce, {
    recordings: Object.fromEntries(WORDS.map((word) => [word, samples(word)])),
    rate: RATE,
  });
  await page.emulateMedia({ reducedMotion: "reduce" });
  const wasmBytes = await watchWasmMemory(page);
  const session = await context.newCDPSession(page);
  const measure = async () => {
    for (let pass = 0; pass < 3; pass += 1) await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    const script = usedSize + backingStorageSize + embedderHeapUsedSize;
    return { wasm: await wasmBytes(), script, nodes, listeners: jsEventListeners };
  };
  await page.goto("");

  expect(await practise(page, [...WORDS, ...WORDS], 5)).toBe(100);
  const early = await measure();
  expect(await practise(page, Array.from({ length: 9 }, () => WORDS).flat(), 10)).toBe(900);
  const late = await measure();
  console.log("after 100 attempts", early, "after 1000", late);

  expect(early.wasm).toBeGreaterThan(2 * MB);
  expect(late.wasm).toBeLessThan(64 * MB);
  expect(late.wasm - early.wasm).toBeLessThanOrEqual(MB);
  // The progress log grows by an entry an attempt. One recording that was kept would be 100 KB.
  expect((late.script - early.script) / 900).toBeLessThan(2048);
  expect(late.nodes - early.nodes).toBeLessThan(200);
  expect(late.listeners - early.listeners).toBeLessThan(50);
});
