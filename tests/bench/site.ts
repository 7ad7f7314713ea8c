// The site as a learner gets it: start, bytes, memory, and the page's own thread during an attempt.

import type { Page } from "@playwright/test";
import type { Host } from "../harness/host.ts";
import { SITE } from "../harness/programs.ts";
import { gzippedBytes, watchWasmMemory } from "../harness/weight.ts";

const THROTTLE = 4;
/** How long a finger stays down. */
const TAP_MS = 80;

/** The word's sounds are drawn once the engine has started and prepared its references. */
const NOTE_READY = `globalThis.ready = new Promise((resolve) => {
  const look = () => document.querySelector(".tile") && resolve(performance.now());
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
})`;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  args: { name?: string };
}

/** Waits inside the page, where Playwright's own polling would be the longest task. */
function verdictShown(page: Page): Promise<void> {
  return page.evaluate(`new Promise((resolve, reject) => new MutationObserver(() => {
    if (document.querySelector("[data-verdict][data-phone]")) setTimeout(resolve, 500);
    else if (document.querySelector("button.record:is(.failed, .done)")) reject(new Error("there is no verdict"));
  }).observe(document, { attributes: true, childList: true, subtree: true }))`);
}

async function attempt(page: Page): Promise<void> {
  await page.locator("button.record").click();
  await verdictShown(page);
}

/** Milliseconds from asking for the page until it can record "three". */
export async function start(page: Page, host: Host): Promise<number> {
  await page.addInitScript(NOTE_READY);
  await page.goto(`${host.url}#/word/three`);
  return page.evaluate("ready");
}

/** Gzipped bytes of a first visit, with what the service worker fetches for use offline. */
export async function firstVerdict(page: Page, host: Host): Promise<number> {
  host.sent.length = 0;
  await start(page, host);
  await attempt(page);
  await page.evaluate("navigator.serviceWorker.ready");
  return gzippedBytes(SITE, host.sent);
}

export async function wasmMemory(page: Page, host: Host): Promise<number> {
  const measure = await watchWasmMemory(page);
  await start(page, host);
  await attempt(page);
  return measure();
}

/** Milliseconds of the longest task on the page's thread, from the tap to the verdict on the screen. */
export async function longestTask(page: Page, host: Host): Promise<number> {
  const browser = page.context().browser()!;
  await start(page, host);
  await page.evaluate("navigator.serviceWorker.ready");
  const { x, y, width, height } = (await page.locator("button.record").boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "__metadata"] });
  await page.mouse.down();
  await page.waitForTimeout(TAP_MS);
  await page.mouse.up();
  await verdictShown(page);
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;

  const thread = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const pages = new Set(events.filter((event) => event.args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name === "RunTask" && pages.has(thread(event)));
  if (tasks.length === 0) throw new Error("the trace has no task of the page");
  return tasks.reduce((longest, task) => Math.max(longest, task.dur ?? 0), 0) / 1000;
}
