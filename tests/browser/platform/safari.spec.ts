// Chromium, made to behave as WebKit's source and bug reports say that Safari does. No Apple device runs these.

import type { Page } from "@playwright/test";
import { expect, expectAccessible, record, spoken, test } from "../../harness/index.ts";
import { addWorkerScript, wrappingWasm } from "../../harness/workers.ts";
import { button, openWord, practise } from "../trainer/steps.ts";

declare global {
  interface Window {
    session: { type: string };
    contexts: AudioContext[];
    /** Each sound and each request for the microphone, with the session's type at that moment. */
    uses: string[];
    /** The context that each attempt was recorded in. */
    recorders: AudioContext[];
    wasInTap: boolean[];
  }
}

function actLikeSafari(): void {
  Object.assign(window, { session: { type: "auto" }, contexts: [], uses: [], recorders: [], wasInTap: [] });
  Object.defineProperty(navigator, "audioSession", { value: window.session });
  Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." });
  const note = (use: string) => window.uses.push(`${use} ${window.session.type}`);

  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      window.contexts.push(this);
    }
    override createMediaStreamSource(stream: MediaStream) {
      window.recorders.push(this);
      return super.createMediaStreamSource(stream);
    }
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (at) {
    note("sound");
    start.call(this, at);
  };

  let isInTap = false;
  addEventListener("click", () => (isInTap = true), { capture: true });
  addEventListener("click", () => (isInTap = false));
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = (constraints) => {
    note("microphone");
    window.wasInTap.push(isInTap);
    const isRefused = window.session.type === "playback";
    return isRefused ? Promise.reject(new DOMException("", "InvalidStateError")) : open(constraints);
  };
}

test.beforeEach(({ page }) => page.addInitScript(actLikeSafari));

async function hear(page: Page, label: string): Promise<void> {
  const before = await page.evaluate(() => window.uses.length);
  await button(page, label).click();
  await page.waitForFunction((count) => window.uses.length > count, before);
  await expect(page.locator(".playing")).toHaveCount(0);
}

const openContexts = (page: Page) =>
  page.evaluate(() => window.contexts.filter(({ state }) => state !== "closed").length);

test("sound is played past the ring switch, and the microphone opens after it @microphone", async ({ page, say }) => {
  say(spoken("three"));
  await openWord(page, "three");
  await hear(page, "Listen");
  await record(page);
  await hear(page, "My attempt");
  const expected = ["sound playback", "microphone play-and-record", "sound playback"];
  expect(await page.evaluate(() => window.uses)).toEqual(expected);
  await expect.poll(() => page.evaluate(() => window.session.type)).toBe("auto");
});

test("no context is left to keep the phone in call mode, or to go stale @microphone", async ({ page, say }) => {
  say(spoken("three"));
  await openWord(page, "three");
  await hear(page, "Listen");
  await expect.poll(() => openContexts(page)).toBe(0);
  await record(page);
  await expect.poll(() => openContexts(page)).toBe(0);
});

test("a context that the background has killed is replaced", async ({ page }) => {
  await openWord(page, "three");
  await button(page, "Listen").click();
  await page.waitForFunction(() => window.uses.length > 0);
  await page.evaluate(async () => {
    for (const context of window.contexts) context.resume = () => new Promise(() => undefined);
    await Promise.allSettled(window.contexts.map((context) => context.suspend()));
  });
  await hear(page, "Listen");
});

test("the microphone is asked for inside the tap, so that the grant lasts @microphone", async ({ page, say }) => {
  say(spoken("three"));
  await openWord(page, "three");
  await record(page);
  await record(page);
  await record(page);
  // The first tap may come before the microphone's code has.
  expect(await page.evaluate(() => window.wasInTap.slice(1))).toEqual([true, true]);
});

test("a headset that changes the device's rate gets a context made after it @microphone", async ({ page, say }) => {
  say(spoken("three"));
  await page.addInitScript(() => {
    const { getSettings } = MediaStreamTrack.prototype;
    MediaStreamTrack.prototype.getSettings = function () {
      return { ...getSettings.call(this), sampleRate: 16_000 };
    };
    const open = navigator.mediaDevices.getUserMedia;
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints);
      for (const context of window.contexts) Reflect.set(context, "isStale", true);
      return stream;
    };
  });
  await openWord(page, "three");
  expect(await record(page)).toHaveLength(3);
  expect(await page.evaluate(() => window.recorders.map((context) => "isStale" in context))).toEqual([false]);
});

test("a typed word is not read by a joke voice, and without another the page does not say Listen", async ({ page }) => {
  await page.addInitScript(() => {
    const voiceURI = "com.apple.speech.synthesis.voice.BadNews";
    const joke = { name: "Złe wieści", voiceURI, lang: "en-US", default: true, localService: true };
    speechSynthesis.getVoices = () => [joke];
  });
  await openWord(page, "lighthouse");
  await expect(page.getByText("your device has no voice of its own")).toBeVisible();
  await expect(button(page, "Listen")).toBeDisabled();
  await expect(page.getByText(/^Press Record and say it/)).toBeVisible();
  await openWord(page, "three");
  await expect(page.getByText(/^Listen, then press Record/)).toBeVisible();
});

test("a learner with progress is told that Safari may delete it, and Safari is asked not to", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => !(document.body.dataset.persist = "asked");
  });
  const warning = page.getByText("Safari may delete your progress");
  await page.goto("");
  await expect(page.getByText("Lessons by topic")).toBeVisible();
  await expect(warning).toHaveCount(0);
  await practise(page, "three");
  await expect(page.locator("body")).toHaveAttribute("data-persist", "asked");
  await page.goto("#/");
  await expect(warning).toBeVisible();
  await expectAccessible(page);
});

test.describe("the engine's check of itself", () => {
  const WARNING = "This browser miscalculates";
  /** From some assessment on, the engine is told a wrong sample rate. */
  const goingWrongAfter = (count: number) =>
    wrappingWasm(`(run, name) => name !== "word_assess" ? run : (...input) => {
      globalThis.assessments = (globalThis.assessments ?? 0) + 1;
      const isRate = (value) => [16000, 24000, 48000].includes(value);
      return run(...input.map((value) => (assessments > ${count} && isRate(value) ? value * 1.025 : value)));
    }`);
  const assessments = async (page: Page) => {
    const counts = await Promise.all(page.workers().map((worker) => worker.evaluate<number>("self.assessments ?? 0")));
    return Math.max(...counts);
  };

  test("finds a fault that shows only in hot code", async ({ page }) => {
    await addWorkerScript(page, goingWrongAfter(30));
    await practise(page, "three");
    await expect(page.getByText(WARNING)).toBeVisible();
    expect(await assessments(page)).toBe(31);
  });

  test("waits for the first verdict, and passes a sound browser", async ({ page }) => {
    await addWorkerScript(page, goingWrongAfter(Infinity));
    await openWord(page, "three");
    expect(await assessments(page)).toBe(0);
    await practise(page, "three");
    await expect.poll(() => assessments(page)).toBeGreaterThan(40);
    await expect(page.getByText(WARNING)).toHaveCount(0);
  });
});
