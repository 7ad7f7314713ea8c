// What only Firefox does differently: its audio path, and its idea of being offline.

import { chownSync } from "node:fs";
import type { Browser, Page } from "puppeteer-core";
import { expect, spoken, temporaryFolder, test } from "../../harness/index.ts";
import { launchFirefox } from "../../harness/other-browsers.ts";
import { startSoundServer } from "../../harness/sound-server.ts";
import { faultsIn } from "../trainer/steps.ts";

const textOf = (page: Page) => page.evaluate(() => document.body.innerText);
const shows = (page: Page, text: string) => expect.poll(() => textOf(page), { intervals: [100] }).toContain(text);
const press = (page: Page, label: string) => page.locator(`button:enabled::-p-text(${label})`).setTimeout(0).click();
const verdicts = (page: Page) =>
  page.$$eval("[data-phone][data-verdict]", (all) =>
    all.map((sound) => `${sound.getAttribute("data-phone")} ${sound.getAttribute("data-verdict")}`),
  );

async function inTab(launching: Promise<Browser>, address: string, use: (page: Page) => Promise<void>) {
  const browser = await launching;
  try {
    const page = await browser.newPage();
    await page.goto(address, { timeout: 0 });
    await use(page);
  } finally {
    await browser.close();
  }
}

test("Firefox starts where the home folder is another user's, as in a GitHub container", async () => {
  test.skip(process.getuid?.() !== 0, "only root is refused");
  const [own, foreign] = [process.env.HOME, temporaryFolder()];
  chownSync(foreign, 1001, 1001);
  process.env.HOME = foreign;
  const browser = await launchFirefox().finally(() => (process.env.HOME = own));
  expect(await browser.version().finally(() => browser.close())).toMatch(/firefox/i);
});

test("Firefox plays through speakers, and hears one attempt after another @microphone", async ({ host, say }) => {
  const sound = await startSoundServer();
  const options = { env: sound.env, extraPrefsFirefox: { "media.navigator.permission.disabled": true } };
  await inTab(launchFirefox(options), `${host.url}#/word/line`, async (page) => {
    const attempt = async (word: string) => {
      const wav = spoken(word, { after: 1.5, hiss: true });
      // Marks the test as one that a busy machine can spoil.
      say(wav);
      await press(page, "Record");
      await shows(page, "Speak now");
      await sound.say(wav);
      await shows(page, "Record again");
      return verdicts(page);
    };
    const expectSoundFrom = async (label: string) => {
      await expect.poll(sound.takePeak, { intervals: [500] }).toBeLessThan(0.02);
      await press(page, label);
      await expect.poll(sound.takePeak).toBeGreaterThan(0.1);
      await expect.poll(() => page.evaluate(() => document.querySelector(".playing") === null)).toBe(true);
    };

    await expectSoundFrom("Listen");
    expect(faultsIn(await attempt("nine"))).toEqual(["L"]);
    await expectSoundFrom("My attempt");
    await page.evaluate(() => (location.hash = "#/word/seven"));
    await shows(page, "press Record");
    await expectSoundFrom("Slowly");
    for (let round = 0; round < 2; round += 1) {
      const marks = await attempt("seven");
      expect([marks.length, faultsIn(marks)]).toEqual([5, []]);
    }
  }).finally(sound.close);
});

test("Firefox works in its offline mode", async ({ host }) => {
  // Loopback addresses are exempt from that mode, so the host needs a name, which Firefox must take for secure.
  const address = `${host.url.replace("127.0.0.1", "school.test")}#/word/three`;
  const extraPrefsFirefox = {
    "network.dns.localDomains": "school.test",
    "dom.securecontext.allowlist": "school.test",
    "dom.caches.testing.enabled": true,
    "dom.serviceWorkers.testing.enabled": true,
  };
  const profile = { userDataDir: temporaryFolder(), extraPrefsFirefox };
  const hasLesson = async () => {
    const saved = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return saved.flat().some(({ url }) => url.includes("/packs/us/"));
  };
  await inTab(launchFirefox(profile), address, (page) => expect.poll(() => page.evaluate(hasLesson)).toBe(true));

  host.isDown = true;
  await inTab(launchFirefox({ ...profile, args: ["--offline"] }), address, async (page) => {
    expect(await page.evaluate(() => navigator.onLine)).toBe(false);
    await expect.poll(() => page.$$eval(".tile", (tiles) => tiles.length)).toBe(3);
    await (await page.$("input[type=file]"))!.uploadFile(spoken("three"));
    await expect.poll(() => verdicts(page)).toHaveLength(3);
  });
});
