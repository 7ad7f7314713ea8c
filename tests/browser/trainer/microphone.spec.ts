import type { Page } from "@playwright/test";
import { expect, expectAccessible, record, spoken, test } from "../../harness/index.ts";
import { assessFile, button, faultsIn, openWord, recordButton } from "./steps.ts";

declare global {
  interface Window {
    /** Every track that the page has been given. */
    tracks: MediaStreamTrack[];
    /** What the next requests for the microphone meet: an error's name, or "dead" for a track that has ended. */
    mishaps: string[];
  }
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => {
    Object.assign(window, { tracks: [], mishaps: [] });
    const devices = navigator.mediaDevices;
    if (!devices) return;
    const open = devices.getUserMedia.bind(devices);
    devices.getUserMedia = async (constraints) => {
      const mishap = window.mishaps.shift();
      if (mishap && mishap !== "dead") throw new DOMException("", mishap);
      const stream = await open(constraints);
      window.tracks.push(...stream.getTracks());
      if (mishap) stream.getTracks().forEach((track) => track.stop());
      return stream;
    };
  });
});

const liveTracks = (page: Page) =>
  page.evaluate(() => window.tracks.filter((track) => track.readyState === "live").length);

/** Speech that goes on for longer than any step of a test, so that the attempt does not end by itself. */
const monologue = () => spoken("demo-instruct");

async function startListening(page: Page): Promise<void> {
  await openWord(page, "three");
  await recordButton(page).click();
  await expect(button(page, /Speak now/)).toBeVisible();
}

test.describe("without permission", () => {
  test.use({ permissions: [] });

  test("a refusal says how to allow it, and a file works meanwhile", async ({ page }) => {
    await openWord(page, "three");
    await recordButton(page).click();
    await expect(page.getByRole("alert")).toContainText("The microphone is blocked");
    await expectAccessible(page);
    expect(await assessFile(page, "three")).toHaveLength(3);
  });
});

for (const [mishaps, message] of [
  [["NotFoundError"], "I cannot find a microphone"],
  [["NotReadableError"], "Another app is using the microphone"],
  [["dead", "dead"], "The microphone gives no sound"],
] as const) {
  test(`“${message}”, and Record works once that is over @microphone`, async ({ page, say }) => {
    say(spoken("three"));
    await openWord(page, "three");
    await page.evaluate((next) => window.mishaps.push(...next), mishaps);
    await recordButton(page).click();
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(button(page, "Choose a microphone")).toBeVisible();
    await expect(button(page, "Use an audio file")).toBeVisible();
    expect(await record(page)).toHaveLength(3);
  });
}

test("one dead track, as iOS gives after a tab switch, is replaced unnoticed @microphone", async ({ page, say }) => {
  say(spoken("three"));
  await openWord(page, "three");
  await page.evaluate(() => window.mishaps.push("dead"));
  expect(await record(page)).toHaveLength(3);
});

test("an insecure address says so, and still assesses a file", async ({ page, host }) => {
  await page.goto(`${host.url.replace("127.0.0.1", "school.test")}#/word/three`);
  await recordButton(page).click();
  await expect(page.getByRole("alert")).toContainText("This address cannot use the microphone");
  expect(await assessFile(page, "three")).toHaveLength(3);
});

test("unplugging in mid-word gives no verdict @microphone", async ({ page, say }) => {
  say(monologue());
  await startListening(page);
  await page.evaluate(() => window.tracks[0]?.dispatchEvent(new Event("ended")));
  await expect(page.getByRole("alert")).toContainText("The microphone was disconnected");
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
});

test("a tab in the background stops listening @microphone", async ({ page, say }) => {
  say(monologue());
  await startListening(page);
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await expect(page.getByRole("alert")).toContainText("I stopped listening when you left this tab");
  expect(await liveTracks(page)).toBe(0);
});

test("a Bluetooth headset is noticed, and the hisses that it hides are not blamed @microphone", async ({
  page,
  say,
}) => {
  say(spoken("six", { filter: "aresample=8000,aresample=48000" }));
  await openWord(page, "six");
  expect(faultsIn(await record(page))).toEqual([]);
  await expect(page.getByRole("main")).toContainText("Bluetooth headset");
  await expect(button(page, "Choose a microphone")).toBeVisible();
});

test("the chosen microphone is used, also after a reload, and released after the attempt @microphone", async ({
  page,
  say,
}) => {
  say(spoken("three"));
  await page.goto("#/settings");
  await page.getByRole("combobox", { name: "Microphone" }).selectOption({ label: "Fake Audio Input 2" });
  await page.reload();
  await openWord(page, "three");
  await record(page);
  expect(await page.evaluate(() => window.tracks.map((track) => [track.label, track.readyState]))).toEqual([
    ["Fake Audio Input 2", "ended"],
  ]);
});

test("the level shows while it listens, and leaving the word releases the microphone @microphone", async ({
  page,
  say,
}) => {
  say(monologue());
  await startListening(page);
  const sizes = new Set<string | null>();
  await expect
    .poll(async () => sizes.add(await page.locator(".record-level").getAttribute("style")).size, { intervals: [50] })
    .toBeGreaterThan(2);
  expect(await liveTracks(page)).toBe(1);
  await button(page, "Next").click();
  await expect.poll(() => liveTracks(page)).toBe(0);
});

function killEngine(page: Page): Promise<unknown> {
  return Promise.allSettled(page.workers().map((worker) => worker.evaluate(() => self.close())));
}

test("a worker that dies between attempts is replaced, and the page says so @microphone", async ({ page, say }) => {
  say(spoken("three"));
  await openWord(page, "three");
  await killEngine(page);
  await expect(page.getByText("The sound checker stopped, and has started again")).toBeVisible();
  await expectAccessible(page);
  expect(await record(page)).toHaveLength(3);
});

test("a worker that dies during an attempt costs only that attempt @microphone", async ({ page, say }) => {
  say(monologue());
  await startListening(page);
  await killEngine(page);
  await expect(page.getByRole("alert")).toContainText("has started again");
  await expect(page.getByText("has started again")).toHaveCount(1);
  expect(await liveTracks(page)).toBe(0);
  say(spoken("three"));
  expect(await record(page)).toHaveLength(3);
});
