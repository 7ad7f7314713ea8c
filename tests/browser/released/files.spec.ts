// Every file that release fb87cfb saved opens whole. The folder's README says what each holds.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { download, expect, SITE, temporaryFolder, test } from "../../harness/index.ts";
import { ROOT } from "../../harness/programs.ts";
import { boundaries, goToStep, manifestOf, membersOf, pick, savePack, takeCards, wordRows } from "../studio/teacher.ts";
import { assessFile, button, chooseFile, heading, link } from "../trainer/steps.ts";
import { type Storage, writeStorage } from "./storage.ts";

const stored = (name: string) => join(ROOT, "tests/released/fb87cfb", name);
const json = (file: string) => JSON.parse(readFileSync(file, "utf8"));
const audioOf = (pack: string) => Object.entries(membersOf(pack)).filter(([name]) => name.startsWith("audio/"));

/** From the lesson's page: its two words with their heading and notes, which can be heard and practised. */
async function expectWeek1(page: Page): Promise<void> {
  await expect(heading(page)).toHaveText("Week 1");
  await expect(page.locator(".word-list li")).toHaveText([/three/, /tree/]);
  await page.locator(".word-list").getByRole("link", { name: "three" }).click();
  await expect(page.getByText("The number")).toBeVisible();
  await expect(button(page, "Listen")).toBeEnabled();
  expect((await assessFile(page, "three")).map((sound) => sound.split(" ")[0])).toEqual(["TH", "R", "IY"]);
  await button(page, "Next").click();
  await expect(page.getByText("The plant")).toBeVisible();
}

/** A later release may add fields, and must keep these. */
async function expectStudioToSave(page: Page, pack: string): Promise<void> {
  const saved = await savePack(page);
  const { version: _mayRise, ...contents } = manifestOf(pack);
  expect(manifestOf(saved)).toMatchObject(contents);
  expect(audioOf(saved)).toEqual(audioOf(pack));
}

async function exportedEntries(page: Page): Promise<unknown> {
  await page.goto("#/settings");
  return json(await download(button(page, "Export"))).entries;
}

test("a learner opens both packs", async ({ page }) => {
  await page.goto("");
  await chooseFile(button(page, "Open a pack"), stored("week.allomark"));
  await expectWeek1(page);
  await page.goto("");
  await chooseFile(button(page, "Open a pack"), stored("cli.allomark"));
  await expect(heading(page)).toHaveText("Week 2");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Animals", "Stress", "Food"]);
  await expect(page.locator(".word-list li")).toHaveText([/cat/, /bird/, /record/, /record/, /either/, /ice cream/]);
});

for (const [name, words] of Object.entries({ "week.allomark": 2, "cli.allomark": 6 })) {
  test(`the studio opens ${name}, and saves it without loss`, async ({ page }) => {
    await page.goto("#/studio/packs");
    await pick(page, "Open a pack file", stored(name));
    await expect(wordRows(page)).toHaveCount(words);
    await expectStudioToSave(page, stored(name));
  });
}

test("the link gives its lesson", async ({ page }) => {
  await page.goto(readFileSync(stored("link.txt"), "utf8").trim());
  await expectWeek1(page);
});

test("a teacher's site.json gives its title and its pack", async ({ page, host }) => {
  host.folder = temporaryFolder();
  cpSync(SITE, host.folder, { recursive: true });
  cpSync(stored("site.json"), join(host.folder, "site.json"));
  cpSync(stored("week.allomark"), join(host.folder, "packs/own/1-67d18f96.allomark"));
  await page.goto("");
  await expect(page).toHaveTitle(/Class 7b/);
  await link(page, "Week 1 2 words").click();
  await expectWeek1(page);
});

test("the progress file is imported with every entry", async ({ page }) => {
  const { entries } = json(stored("progress.json"));
  await page.clock.setFixedTime(entries.at(-1).at + 60_000);
  await page.goto("#/settings");
  await chooseFile(button(page, "Import"), stored("progress.json"));
  await expect(page.getByRole("main")).toContainText("Added 8 entries");
  await page.reload();
  await expect(page.getByText(/^4 attempts on this device/)).toBeVisible();
  expect(await exportedEntries(page)).toMatchObject(entries);
  await page.goto("#/pairs");
  await expect(link(page, /^(ship or sheep|sheep or ship)/)).toContainText("4 of 4 heard right");
  await page.goto("#/review");
  await expect(link(page, /^tree.*Needs work/)).toBeVisible();
});

test("the results file fills the class's table", async ({ page }) => {
  await page.goto("#/studio/results");
  await pick(page, "Choose results files", stored("results.json"));
  await expect(page.getByRole("columnheader")).toContainText(["three", "tree"]);
  // The mark, the words done, the mean best, the tries, each word's best, and the button that removes the learner.
  await expect(page.getByRole("row", { name: "Learner 1" }).getByRole("cell")).toHaveText([
    "83",
    "2 of 2",
    "83",
    "4",
    "92",
    "75",
    "",
  ]);
  const needs = page.locator(".studio-need");
  await expect(needs.getByRole("heading")).toHaveText([/^t as in/]);
  await expect(needs).toContainText(/replaced by th as in .*Hardest in “tree”/);
});

test("a browser that holds the release's storage keeps its progress, lessons, settings and draft", async ({ page }) => {
  const storage: Storage = json(stored("storage.json"));
  await writeStorage(page, storage);

  await test.step("progress and settings", async () => {
    const entries = storage.databases.flatMap(({ stores }) => stores).find(({ name }) => name === "entries")?.records;
    expect(entries).toHaveLength(11);
    await page.goto("#/settings");
    await expect(page.getByText(/^3 attempts on this device/)).toBeVisible();
    await expect(page.getByRole("radio", { name: "British" })).toBeChecked();
    expect(await exportedEntries(page)).toMatchObject(entries!.map(({ value }) => value));
  });

  await test.step("the opened pack and link", async () => {
    await page.goto("#/");
    const opened = link(page, /^Week 1/);
    await expect(opened).toHaveCount(2);
    await expect(opened).toContainText(["1 of 2 said well", "1 of 2 said well"]);
    await opened.first().click();
    await button(page, "Save results for my teacher").click();
    await expect(page.getByRole("textbox", { name: "Your name" })).toHaveValue("Learner 1");
    const results = json(await download(button(page, "Save the file")));
    expect(results.words).toMatchObject([{ text: "three" }, { text: "tree", attempts: 1 }]);
    expect(Object.values(storage.local)).toContain(results.device);
    for (const index of [0, 1]) {
      await page.goto("#/");
      await opened.nth(index).click();
      await expectWeek1(page);
    }
  });

  await test.step("the studio's draft", async () => {
    await page.goto("#/studio");
    await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("Week 3");
    await expect(page.getByRole("textbox", { name: "More words" })).toHaveValue("elev");
    await expect(wordRows(page)).toHaveText([/three/, /tree/, /either/, /zibble/, /qwxz/]);
    await goToStep(page, "Voice");
    await expect(takeCards(page)).toContainText("Marked by you");
    expect(await boundaries(page)).toEqual([262, 363, 452, 639]);
    await expectStudioToSave(page, stored("draft.allomark"));
  });
});
