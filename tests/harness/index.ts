// Playwright's `test`, with the site served under a sub-path and a microphone that plays what the test says.
// Every test also fails on an uncaught error, a breach of the security policy, or a request to another origin.

import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Locator,
  type Page,
} from "@playwright/test";
import { type Host, startHost } from "./host.ts";
import { fakeMicrophone, findProgram, QUIET_CHROMIUM, SITE, temporaryFolder } from "./programs.ts";
import { silence } from "./speech.ts";

export { expect };
export type { Host };
export { isUnknownToIis } from "./host.ts";
export { allomark, SITE, temporaryFolder } from "./programs.ts";
export { joined, samplesOf, saved, silence, spoken, synthesised } from "./speech.ts";

interface Fixtures {
  /** The site under test. `page.goto("#/word/three")` is relative to it. */
  host: Host;
  /** Serves another folder until the test ends. */
  serve: (folder: string, path?: string) => Promise<Host>;
  /** Sets the WAV file that is played from its start whenever the microphone opens. For tests tagged `@microphone`. */
  say: (wav: string) => void;
  /** What has gone wrong in the pages. A test that provokes some on purpose empties it. */
  faults: string[];
  /** Another person's browser profile, with storage of its own. */
  newVisitor: (options?: BrowserContextOptions) => Promise<Page>;
}

function watch(context: BrowserContext, faults: string[]): void {
  context.on("weberror", (error) => faults.push(`uncaught: ${error.error().stack}`));
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!/^(blob:)?http:\/\/(127\.0\.0\.1|[\w.]+\.test)[:/]/.test(request.url())) faults.push(`asked ${request.url()}`);
  });
}

export const test = base.extend<Fixtures, { microphoneFile: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  microphoneFile: [({}, use) => use(join(temporaryFolder(), "microphone.wav")), { scope: "worker" }],
  launchOptions: [
    ({ microphoneFile }, use) =>
      use({
        executablePath: findProgram("chromium"),
        args: [
          ...QUIET_CHROMIUM,
          ...fakeMicrophone(microphoneFile),
          // The same host under a name such as school.test is an insecure address.
          "--host-resolver-rules=MAP *.test 127.0.0.1",
        ],
      }),
    { scope: "worker" },
  ],
  permissions: ["microphone"],

  // oxlint-disable-next-line no-empty-pattern -- as above.
  serve: async ({}, use) => {
    const hosts: Host[] = [];
    await use(async (folder, path) => {
      const host = await startHost(folder, path);
      hosts.push(host);
      return host;
    });
    await Promise.all(hosts.map((host) => host.close()));
  },
  host: async ({ serve }, use) => {
    if (!existsSync(join(SITE, "index.html"))) throw new Error(`no site is in ${SITE}; run \`cargo xtask dist\``);
    await use(await serve(SITE));
  },
  baseURL: ({ host }, use) => use(host.url),

  say: [
    async ({ microphoneFile }, use, info) => {
      copyFileSync((quietRoom ??= silence(20)), microphoneFile);
      let hasSpoken = false;
      await use((wav) => {
        hasSpoken = true;
        copyFileSync(wav, microphoneFile);
      });
      // The tag earns a second try, so no other test may have it.
      if (info.status === "passed") expect(info.tags.includes("@microphone"), "tagged @microphone").toBe(hasSpoken);
    },
    { auto: true },
  ],
  // oxlint-disable-next-line no-empty-pattern -- as above.
  faults: async ({}, use) => {
    const faults: string[] = [];
    await use(faults);
    expect(faults, "faults in the page").toEqual([]);
  },
  context: async ({ context, faults }, use) => {
    watch(context, faults);
    await use(context);
  },
  newVisitor: async ({ browser, faults }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      watch(context, faults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

let quietRoom: string | undefined;

/** Fails on any violation that axe finds on the screen as it is. */
export async function expectAccessible(page: Page): Promise<void> {
  // Colours that are fading in have too little contrast.
  await page.evaluate(() => {
    const finite = document.getAnimations().filter((one) => one.effect?.getComputedTiming().endTime !== Infinity);
    return Promise.allSettled(finite.map((animation) => animation.finished));
  });
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect(found, "axe's violations").toEqual([]);
}

/** Waits for a verdict, and returns it as in `["TH good", "R good", "IY close"]`. */
export async function verdicts(page: Page): Promise<string[]> {
  const sounds = page.locator("[data-phone][data-verdict]");
  await expect(sounds.first()).toBeVisible();
  return sounds.evaluateAll((all) => all.map(({ dataset }) => `${dataset.phone} ${dataset.verdict}`));
}

/** Presses Record, lets the attempt end by itself, and returns its verdicts. */
export async function record(page: Page): Promise<string[]> {
  await page.getByRole("button", { name: /^Record/ }).click();
  await expect(page.locator("[data-verdict][data-phone]")).toHaveCount(0);
  return verdicts(page);
}

/** Presses a control, and returns the path of the file that it saves, under the name that the page gave it. */
export async function download(control: Locator): Promise<string> {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  const path = join(temporaryFolder(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}
