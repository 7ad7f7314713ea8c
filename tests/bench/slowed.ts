// An attempt on a processor six times slower, as a cheap phone has.

import type { Page } from "@playwright/test";
import type { Host } from "../harness/host.ts";
import { addWorkerScript, wrappingWasm } from "../harness/workers.ts";
import { start } from "./site.ts";

export const SLOWING = 6;

/**
 * Chromium's throttling reaches only the page's own thread. So each call into the engine is followed by a busy wait
 * five times as long.
 */
const SLOW_ENGINE = `
  const now = () => performance.timeOrigin + performance.now();
  const clock = (globalThis.clock = { depth: 0, own: 0, slowed: 0, lastEnd: 0, pieces: [] });
  ${wrappingWasm(`(run) => (...input) => {
    if (clock.depth > 0) return run(...input);
    const started = now();
    clock.depth += 1;
    try {
      return run(...input);
    } finally {
      const own = now() - started;
      while (now() < started + ${SLOWING} * own);
      clock.depth -= 1;
      clock.lastEnd = now();
      clock.own += own;
      clock.slowed += clock.lastEnd - started;
    }
  }`)}
  const listen = MessagePort.prototype.addEventListener;
  MessagePort.prototype.addEventListener = function (...input) {
    listen.call(this, "message", () => {
      // A piece that finds the engine busy may have waited for as long as it has been.
      const hasWaited = clock.pieces.length > 0 && now() - clock.lastEnd < 1;
      clock.pieces.push({ taken: now(), arrived: hasWaited ? clock.pieces.at(-1).arrived : now(), slowed: clock.slowed });
    }, { signal: (clock.hearing = new AbortController()).signal });
    listen.apply(this, input);
  };
  const close = MessagePort.prototype.close;
  MessagePort.prototype.close = function () {
    clock.hearing?.abort();
    close.call(this);
  }`;

/** Resolves after the frame that shows the verdict. */
const NOTE_SHOWN = `void (globalThis.shown = new Promise((resolve, reject) => new MutationObserver((_, observer) => {
  if (document.querySelector("[data-verdict][data-phone]")) {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.timeOrigin + performance.now())));
  } else if (document.querySelector("button.record:is(.failed, .done)")) reject(new Error("there is no verdict"));
}).observe(document, { attributes: true, childList: true, subtree: true })))`;

interface Clock {
  own: number;
  slowed: number;
  pieces: { taken: number; arrived: number; slowed: number }[];
}

/** The share of the speech's time that the engine is busy, and the milliseconds from the last sample to the verdict. */
export async function slowedAttempt(page: Page, host: Host): Promise<{ busy: number; verdict: number }> {
  await addWorkerScript(page, `{${SLOW_ENGINE}}`);
  await start(page, host);
  await page.evaluate("navigator.serviceWorker.ready");
  const { x, y, width, height } = (await page.locator("button.record").boundingBox())!;
  await page.evaluate(NOTE_SHOWN);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWING });
  await page.mouse.click(x + width / 2, y + height / 2);
  const shown = await page.evaluate<number>("shown");

  const { own, slowed, pieces } = await page.workers()[0]!.evaluate<Clock>("({ ...clock, hearing: null })");
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last || !(slowed >= 0.99 * SLOWING * own && own > 0)) throw new Error("the engine was not slowed");
  return { busy: (last.slowed - first.slowed) / (last.taken - first.taken), verdict: shown - last.arrived };
}
