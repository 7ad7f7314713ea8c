// The site without a network, and across a new release.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, record, SITE, spoken, temporaryFolder, test } from "../../harness/index.ts";
import { ROOT } from "../../harness/programs.ts";
import { assessFile, button, chooseFile } from "../trainer/steps.ts";

test.use({ serviceWorkers: "allow" });

const THREE = [expect.stringMatching(/^TH /), expect.stringMatching(/^R /), expect.stringMatching(/^IY /)];

let built: string | undefined;

/** A real second release: built without minifying, every script of it has another name. */
function nextRelease(): string {
  if (built) return built;
  const folder = temporaryFolder();
  const options = [
    "exec",
    "--no",
    "--",
    "vite",
    "build",
    "--minify",
    "false",
    "--logLevel",
    "error",
    "--outDir",
    folder,
  ];
  execFileSync("npm", options, { cwd: join(ROOT, "www") });
  return (built = folder);
}

const read = (site: string, file: string) => readFileSync(join(site, file), "utf8");
const releaseOf = (site: string): string => JSON.parse(read(site, "files.json")).release;
const entryOf = (site: string) => /assets\/[\w-]+\.js/.exec(read(site, "index.html"))![0];
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());
const lookForUpdate = (page: Page) => page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
const updateButton = (page: Page) => page.getByRole("button", { name: "Update" });

async function expectRunning(page: Page, site: string): Promise<void> {
  await expect(page.locator(`script[src$="${entryOf(site)}"]`)).toBeAttached();
  await expect(page.getByRole("button", { name: /^Record/ })).toBeVisible();
}

/** Opens "three", and waits until its lesson is on the device. */
async function visit(page: Page, site = ""): Promise<void> {
  await page.goto(`${site}#/word/three`);
  // A page that is in use is not replaced unasked.
  await page.keyboard.press("Shift");
  const hasLesson = async () => {
    const scope = new URL(".", location.href).href;
    const own = (await caches.keys()).filter((name) => name.includes(` ${scope} `));
    const saved = await Promise.all(own.map(async (name) => (await caches.open(name)).keys()));
    return saved.flat().some(({ url }) => url.includes("/packs/us/"));
  };
  await expect.poll(() => page.evaluate(hasLesson)).toBe(true);
}

test("after one visit the open lesson works offline, and nothing more was downloaded @microphone", async ({
  page,
  host,
  say,
}) => {
  await visit(page);
  expect(host.sent.filter((file) => file.startsWith("packs/gb/"))).toEqual([]);
  expect(host.sent.filter((file) => /dictionary|guesses|files_bg/.test(file))).toEqual([]);
  expect(host.sent.filter((file) => file.includes("engine_bg"))).toHaveLength(1);

  host.isDown = true;
  await page.goto("about:blank");
  await page.goto("index.html?from=app#/word/three");
  say(spoken("three"));
  expect(await record(page)).toEqual(THREE);
  await chooseFile(button(page, "Use an audio file"), spoken("seven", { name: "seven.mp3" }));
  await expect(page.locator(".response")).toContainText("That sounded like something else.");
  expect(await assessFile(page, "three")).toEqual(THREE);

  await page.goto("index.html?from=app#/word/lighthouse");
  await expect(page.getByText("This could not be downloaded.")).toBeVisible();
  host.isDown = false;
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("button", { name: /^Record/ })).toBeVisible();
});

test("on request everything works offline, and an interrupted saving goes on", async ({ page, host }) => {
  await visit(page);
  await page.goto("#/settings");
  host.hides = (file) => file.includes("dictionary");
  await page.getByRole("button", { name: "Save everything" }).click();
  await expect(page.getByText("This could not be downloaded.")).toBeVisible();
  host.hides = () => false;
  await page
    .getByRole("button", { name: /Save everything|Try again/ })
    .first()
    .click();
  await expect(page.getByText("Everything is saved for use offline.").first()).toBeVisible();

  host.isDown = true;
  await page.goto("#/word/lighthouse");
  await page.reload();
  await page.locator("input[type=file]").setInputFiles(spoken("three", { name: "three.flac" }));
  await expect(page.locator(".response")).toContainText("That sounded like something else.");
  await page.goto("#/studio");
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/studio/i);
});

test.describe("where a worker's fetch fails offline before the service worker is asked, as in Firefox 140", () => {
  // The workers' scripts cannot be changed, since they are saved with their hashes.
  test.use({ bypassCSP: true });

  test("the saved files are used", async ({ page }) => {
    await visit(page);
    await page.addInitScript(() => {
      const script = (text: string) => URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
      const offline = script(`self.fetch = () => Promise.reject(new TypeError("NetworkError"))`);
      window.Worker = class extends Worker {
        constructor(address: string | URL, options?: WorkerOptions) {
          super(script(`import "${offline}"; import "${address}";`), options);
        }
      };
    });
    await page.reload();
    await expect(page.getByRole("list", { name: "Sounds" }).getByRole("button")).toHaveCount(3);
  });
});

test("a browser offers to install it as an app", async ({ page, context }) => {
  await visit(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // The test's profile is a private one, which no app can be installed from.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  const { errors, manifest } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(manifest.startUrl).toBe(new URL(".", page.url()).href);
});

test("an update replaces the release in every tab, and keeps the lesson @microphone", async ({
  page,
  context,
  host,
  say,
}) => {
  await visit(page);
  const otherTab = await context.newPage();
  await visit(otherTab);
  host.folder = nextRelease();
  await lookForUpdate(page);
  await expect(updateButton(page)).toBeVisible();

  host.isDown = true;
  await page.reload();
  await expectRunning(page, SITE);
  await updateButton(page).click();
  await expectRunning(page, nextRelease());
  await expectRunning(otherTab, nextRelease());
  await expect.poll(() => cacheNames(page)).toEqual([`allomark ${host.url} ${releaseOf(nextRelease())}`]);
  await otherTab.close();
  say(spoken("three"));
  expect(await record(page)).toEqual(THREE);
});

test("a visit that finds a new release gets it, unless the learner has begun", async ({ page, host }) => {
  await visit(page);
  await page.goto("about:blank");
  host.folder = nextRelease();
  await page.goto("#/word/three");
  await expectRunning(page, nextRelease());

  await visit(page);
  host.folder = SITE;
  await lookForUpdate(page);
  await expect(updateButton(page)).toBeVisible();
  await expectRunning(page, nextRelease());
});

test("reloading the only tab brings the new release", async ({ page, host }) => {
  await visit(page);
  host.folder = nextRelease();
  await lookForUpdate(page);
  await expect(updateButton(page)).toBeVisible();
  await page.reload();
  await expectRunning(page, nextRelease());
});

test("a release that is half uploaded is not taken until it is whole @microphone", async ({ page, host, say }) => {
  await visit(page);
  const install = () =>
    page.evaluate(async () => {
      const { installing, waiting } = await (
        await navigator.serviceWorker.ready
      )
        .update()
        .then(() => navigator.serviceWorker.ready);
      const worker = installing ?? waiting;
      while (worker?.state === "installing") await new Promise((resolve) => setTimeout(resolve, 50));
      return worker?.state === "installed";
    });
  const entry = entryOf(nextRelease());
  const flaws: Record<string, string> = {
    // First, while the browser's own cache has no sound copy.
    [entry]: read(nextRelease(), entry).slice(0, 1000),
    "index.html": read(SITE, "index.html"),
    "files.json": read(SITE, "files.json"),
  };
  for (const [file, contents] of Object.entries(flaws)) {
    host.folder = temporaryFolder();
    cpSync(nextRelease(), host.folder, { recursive: true });
    writeFileSync(join(host.folder, file), contents);
    expect(await install(), `with a wrong ${file}`).toBe(false);
    // A failed installation keeps its sound files, which would hide the next flaw.
    await page.evaluate((name) => caches.delete(name), `allomark ${host.url} ${releaseOf(nextRelease())}`);
  }
  await page.reload();
  await expectRunning(page, SITE);
  say(spoken("three"));
  expect(await record(page)).toEqual(THREE);

  host.folder = nextRelease();
  expect(await install()).toBe(true);
});

test("it leaves other sites' caches and pages alone, another copy of itself included", async ({ page, serve }) => {
  const space = temporaryFolder();
  cpSync(SITE, space, { recursive: true });
  cpSync(SITE, join(space, "class-2"), { recursive: true });
  writeFileSync(join(space, "timetable.html"), "<title>Timetable</title>");
  const host = await serve(space, "/");
  await visit(page, `${host.url}class-2/`);
  await page.evaluate(async () => (await caches.open("allomark")).put("/notes", new Response("mine")));
  const others = await cacheNames(page);
  await visit(page, host.url);

  cpSync(nextRelease(), space, { recursive: true });
  await lookForUpdate(page);
  await updateButton(page).click();
  await expectRunning(page, nextRelease());
  await expect.poll(() => cacheNames(page)).toEqual([...others, `allomark ${host.url} ${releaseOf(nextRelease())}`]);
  await page.goto(`${host.url}timetable.html`);
  await expect(page).toHaveTitle("Timetable");
  host.isDown = true;
  await page.goto(`${host.url}class-2/#/word/three`);
  await expectRunning(page, SITE);
});

test("a teacher's edit of site.json reaches a returning visitor", async ({ page, host }) => {
  host.folder = temporaryFolder();
  cpSync(SITE, host.folder, { recursive: true });
  await visit(page);
  writeFileSync(join(host.folder, "site.json"), JSON.stringify({ version: 1, title: "Class 7b", packs: [] }));
  await page.goto("#/");
  await expect(async () => {
    await page.reload();
    await expect(page.getByText("Class 7b").first()).toBeVisible({ timeout: 5000 });
  }).toPass();
});
