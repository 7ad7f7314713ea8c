// A learner who has release fb87cfb on their device, when the host gets this one.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, type Host, record, SITE, spoken, temporaryFolder, test } from "../../harness/index.ts";
import { ROOT } from "../../harness/programs.ts";
import { siteFiles } from "../../harness/weight.ts";
import { button, practise } from "../trainer/steps.ts";

const RELEASE = "fb87cfb";
/** In a container, the checkout may be another user's. */
const GIT = ["-c", "safe.directory=*", "-C", ROOT];

test.use({ serviceWorkers: "allow" });
test.skip(
  spawnSync("git", [...GIT, "cat-file", "-e", `${RELEASE}^{commit}`]).status !== 0,
  `this clone's history does not reach ${RELEASE}`,
);

let built: string | undefined;

/**
 * That release's own page, service worker, plugins and packs. Compiling its Rust would take minutes, so the wasm modules
 * are today's, which keep its exports (wasm.spec.ts).
 */
function releasedSite(): string {
  if (built) return built;
  const [source, site] = [temporaryFolder(), temporaryFolder()];
  const parts = ["www", "crates/voices-us/packs", "crates/voices-gb/packs"];
  execFileSync("git", [...GIT, "archive", "--output", join(source, "source.tar"), RELEASE, ...parts]);
  execFileSync("tar", ["-xf", "source.tar"], { cwd: source });
  for (const folder of ["engine", "studio"]) {
    cpSync(join(ROOT, "www/src/engine/wasm"), join(source, "www/src", folder, "wasm"), { recursive: true });
  }
  symlinkSync(join(ROOT, "www/node_modules"), join(source, "www/node_modules"));
  const vite = ["node_modules/vite/bin/vite.js", "build", "--logLevel", "error", "--outDir", site];
  execFileSync(process.execPath, vite, { cwd: join(source, "www") });
  return (built = site);
}

const read = (site: string, file: string) => readFileSync(join(site, file), "utf8");
const entryOf = (page: Page, site: string) =>
  page.locator(`script[src$="${/assets\/[\w-]+\.js/.exec(read(site, "index.html"))![0]}"]`);

/** The files in each cache. */
const saved = (page: Page) =>
  page.evaluate(async () => {
    const root = new URL(".", location.href).href;
    const filesIn = async (name: string) =>
      (await (await caches.open(name)).keys()).map(({ url }) => url.replace(root, ""));
    return Promise.all((await caches.keys()).map(filesIn));
  });

/** Practises "three" under the old release until its lesson is saved, then leaves. The host gets the new release. */
async function installAndLeave(page: Page, host: Host): Promise<string> {
  host.folder = releasedSite();
  await practise(page, "three");
  const lesson = async () => (await saved(page)).flat().find((file) => file.endsWith(".allomark"));
  await expect.poll(lesson).toBeDefined();
  const address = (await lesson())!;
  await page.goto("about:blank");
  host.folder = SITE;
  host.sent.length = 0;
  return address;
}

test("the next visit brings the new site whole, with the progress and the saved lesson @microphone", async ({
  page,
  host,
  say,
}) => {
  const lesson = await installAndLeave(page, host);
  const loads: string[][] = [];
  page.on("request", (request) => {
    if (request.isNavigationRequest()) loads.push([]);
    else if (request.url().startsWith(host.url)) loads.at(-1)?.push(request.url().slice(host.url.length));
  });
  await page.goto("#/word/three");
  await expect(entryOf(page, SITE)).toBeAttached();
  await expect(button(page, "Listen")).toBeEnabled();
  await expect(page).toHaveURL(/#\/word\/three$/);

  const [before, after] = [siteFiles(releasedSite()), siteFiles(SITE)];
  const isFrom = (files: string[], site: string[]) => files.every((file) => site.includes(file));
  expect(loads.filter((files) => !isFrom(files, before) && !isFrom(files, after))).toEqual([]);
  expect(loads.at(-1)).toContainEqual(expect.stringContaining("engine_bg"));
  await expect.poll(async () => (await saved(page)).map((files) => isFrom(files, after))).toEqual([true]);

  host.isDown = true;
  say(spoken("three"));
  expect(await record(page)).toHaveLength(3);
  expect(await page.evaluate(async (address) => (await fetch(address)).ok, lesson)).toBe(true);
  await page.goto(`${page.url().split("#")[0]}#/settings`);
  await expect(page.getByText(/^2 attempts on this device/)).toBeVisible();
});

test("an old page that misses the change is reloaded all the same", async ({ page, host }) => {
  await installAndLeave(page, host);
  await page.addInitScript(() => (navigator.serviceWorker.addEventListener = () => undefined));
  await page.goto("#/word/three");
  await expect(entryOf(page, SITE)).toBeAttached();
  await expect(button(page, "Listen")).toBeEnabled();
});

test("a teacher in the old studio is asked first", async ({ page, host }) => {
  await installAndLeave(page, host);
  await page.goto("#/studio");
  await expect(button(page, "Update")).toBeVisible();
  await expect(entryOf(page, releasedSite())).toBeAttached();
  await button(page, "Update").click();
  await expect(entryOf(page, SITE)).toBeAttached();
});
