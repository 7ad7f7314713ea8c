// The teacher's class table: what it counts, what it keeps, and what can be heard in it.
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { strFromU8, zipSync } from "fflate";
import { download, expect, expectAccessible, joined, test } from "../../harness/index.ts";
import { assessFile, chooseFile, link, overhear, SLIP } from "../trainer/steps.ts";
import { button, fileWith, membersOf, pick, saveResults, wordRows } from "./teacher.ts";

const WEEK_1 = { three: "TH R IY1", think: "TH IH1 NG K", six: "S IH1 K S", zoo: "Z UW1" };

/** A results file in which each word's first sound was wrong if the word scored under 70. */
function resultsOf(
  learner: string,
  scores: Record<string, number>,
  title = "Week 1",
  set: Record<string, string> = WEEK_1,
  audio?: string,
) {
  const words = Object.entries(scores).map(([text, best]) => {
    const phones = set[text]!;
    const labels = phones.replace(/\d/g, "").split(" ");
    const isWrong = (place: number) => place === 0 && best < 70;
    const sounds = labels.map((phone, n) => ({
      phone,
      allophone: phone,
      judged: 2,
      faults: isWrong(n) ? 2 : 0,
      heard: [],
    }));
    const verdicts = labels.map((phone, n) => ({ phone, verdict: isWrong(n) ? "wrong" : "good", heard: null }));
    const take = { at: 1, score: best, added: 0, sounds: verdicts, audio };
    return { text, phones, attempts: 2, first: best - 10, best, last: best, strictness: "normal", sounds, take };
  });
  const lesson = {
    language: "en",
    accent: "us",
    words: Object.entries(set).map(([text, phones]) => ({ text, phones })),
  };
  const saved = "2026-03-02T12:00:00.000Z";
  return JSON.stringify({
    format: "allomark-results",
    version: 2,
    learner,
    device: learner,
    title,
    saved,
    lesson,
    words,
  });
}

const handIn = (...given: Parameters<typeof resultsOf>) =>
  fileWith(`${given[0].replace(/\W/g, "")}.json`, resultsOf(...given));
const drop = (page: Page, ...files: string[]) => pick(page, "Choose results files", ...files);
const cellsOf = (page: Page, learner: string) =>
  page
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: learner, exact: true }) })
    .getByRole("cell");

test("a class is marked over two weeks, and its table is kept, exported, printed and deleted", async ({ page }) => {
  const odd = "=1+1 <b>&</b>";
  await page.goto("#/studio/results");
  await button(page, "Class list").click();
  await page.getByLabel("Name of the class").fill("7b");
  await page.getByLabel("Learners, one on each line").fill(`Anna\nBen\nCem\n${odd}`);
  await expectAccessible(page);
  await button(page, "Save").click();
  const anna = handIn("Anna", { three: 60, think: 60, six: 90, zoo: 90 });
  const copy = fileWith("copy.json", readFileSync(anna));
  await drop(
    page,
    handIn("Cem", { cat: 98 }, "Week 2", { cat: "K AE1 T" }),
    anna,
    handIn("Ben", { six: 98 }),
    copy,
    fileWith("a.txt", "Hi"),
  );
  await expect(page.getByRole("alert").getByRole("listitem")).toHaveText([
    /^copy.json: This is a duplicate/,
    /^a.txt: This is not an Allomark results file/,
    /^Cem.json: Cem handed in another lesson, “Week 2”/,
  ]);

  await page.reload();
  await expect(cellsOf(page, "Anna")).toContainText(["75", "4 of 4", "65", "75", "normal"]);
  await expect(cellsOf(page, "Ben")).toContainText(["25", "1 of 4", "88", "98"]);
  await expect(page.getByText(`Missing: ${odd}, Cem.`)).toBeVisible();
  await expectAccessible(page);

  const workbook = await download(button(page, "Export for Excel"));
  expect(strFromU8(membersOf(workbook)["xl/worksheets/sheet1.xml"]!)).toContain(
    ">=1+1 &#60;b&#62;&#38;&#60;/b&#62;</t>",
  );
  await page.getByRole("radio", { name: "Lessons" }).check();
  await expect(cellsOf(page, "Cem")).toContainText(["49", "98", "none"]);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("table")).toBeVisible();
  await page.emulateMedia({ media: "screen" });

  await button(page, "Make a lesson of these sounds").click();
  await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("After Week 1");
  await expect(wordRows(page)).toHaveCount(7);
  await expect(wordRows(page)).toContainText(["three", "think"]);

  await page.goto("#/studio/results");
  await button(page, "New class").click();
  await page.getByLabel("Name of the class").fill("8a");
  await button(page, "Save").click();
  await expect(page.getByRole("table")).toHaveCount(0);
  await page.getByRole("combobox", { name: "Class" }).selectOption("7b");
  await expect(page.getByRole("table")).toBeVisible();
  await button(page, "Class list").click();
  await button(page, "Delete the class").click();
  await button(page, "Delete").click();
  await expect(page.getByRole("table")).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole("option")).toHaveText(["8a"]);
});

test("a take is handed in only by choice, and the teacher hears and overrules it", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const played = await overhear(page);
  const list = [
    "Week 1",
    "us",
    [
      [SLIP.text, "L AY1 N", "", "", []],
      ["six", "S IH1 K S", "", "", []],
    ],
  ];
  await page.goto(`#/list/1.${deflateRawSync(JSON.stringify(list)).toString("base64url")}`);
  const practise = async (text: string, said: string) => {
    await link(page, new RegExp(`^${text}`)).click();
    await assessFile(page, said);
    await link(page, /^Back to/).click();
  };
  await practise("six", "six");
  await page.getByRole("checkbox", { name: /^Keep my best recording/ }).check();
  await expectAccessible(page);
  await practise(SLIP.text, SLIP.said);
  const silent = await saveResults(page, "Anna");
  expect(readFileSync(silent, "utf8")).not.toContain('"audio"');
  await page.getByRole("checkbox", { name: "Put my recording in the file" }).check();
  const file = await download(button(page, "Save the file"));
  const { words } = JSON.parse(readFileSync(file, "utf8"));
  expect(words.map(({ take }: { take: { audio?: string } }) => take.audio && atob(take.audio).slice(0, 4))).toEqual([
    "OggS",
    undefined,
  ]);
  await button(page, "Close").click();
  const keep = page.getByRole("checkbox", { name: /^Keep my best recording/ });
  await keep.uncheck();
  await keep.check();
  await button(page, "Save results for my teacher").click();
  await download(button(page, "Save the file"));
  await expect(page.getByRole("checkbox", { name: /^Put my/ })).toHaveCount(0);

  await page.goto("#/studio/results");
  await drop(page, file);
  await expect(page.getByText("no proof for an exam")).toBeVisible();
  await expect(page.locator(".studio-need")).toContainText([/^l as in/]);
  await page.reload();
  await button(page, /Anna, line, with a recording$/).click();
  await button(page, "Listen").click();
  await expect.poll(() => played[0]?.seconds).toBeGreaterThan(0.3);
  expect(played[0]!.samples.some((sample) => Math.abs(sample) > 0.01)).toBe(true);
  await expectAccessible(page);
  await button(page, "It was right").click();
  await expect(page.getByLabel("The score that counts")).toHaveValue("100");
  await page.getByLabel("The score that counts").fill("85");
  await button(page, "Next word").click();
  await expect(page.getByText("No recording was handed in.")).toBeVisible();
  await button(page, "Close").click();
  await expect(button(page, /^85: Anna, line.*overruled$/)).toBeVisible();
  await page.reload();
  await expect(button(page, /^85: Anna, line.*overruled$/)).toBeVisible();
  await expect(page.getByText("No sound stands out")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a sentence's pace and the strictness used reach the table", async ({ page }) => {
  await page.goto("#/settings");
  await page.getByRole("radio", { name: "Gentle" }).check();
  const list = ["Reading", "us", [["one two six nine", "W AH1 N | T UW1 | S IH1 K S | N AY1 N", "", "", []]]];
  await page.goto(`#/list/1.${deflateRawSync(JSON.stringify(list)).toString("base64url")}`);
  await link(page, "Start").click();
  await chooseFile(button(page, "Use an audio file"), joined(["one", "two", "six", "nine"]));
  await expect(page.locator(".practice.reading")).toBeVisible();
  await link(page, /^Back to/).click();
  const file = await saveResults(page, "Anna");
  const [{ pace }] = JSON.parse(readFileSync(file, "utf8")).words;
  expect(pace).toBeGreaterThan(20);
  await page.goto("#/studio/results");
  await drop(page, file);
  await expect(page.getByRole("columnheader").nth(5)).toHaveText("Words a minute");
  await expect(cellsOf(page, "Anna").nth(4)).toHaveText(String(pace));
  await expect(cellsOf(page, "Anna").nth(5)).toHaveText("gentle");
});

test("a full disk loses nothing that was saved, and says what it did not take", async ({ page }) => {
  await page.goto("#/studio/results");
  await drop(page, handIn("Anna", { six: 80 }));
  await expect(cellsOf(page, "Anna").first()).toHaveText("20");
  // A full disk ends a write by aborting its transaction.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      const request = put.apply(this, given);
      if (this.name === "files") request.addEventListener("success", () => this.transaction.abort());
      return request;
    };
  });
  await drop(page, handIn("Ben", { six: 40 }));
  await expect(page.getByRole("alert")).toContainText("not saved on this device");
  await expect(page.getByRole("rowheader")).toHaveText(["Anna", "Ben", "Whole class"]);
  await page.reload();
  await expect(page.getByRole("rowheader")).toHaveText(["Anna", "Whole class"]);
});

/** docs/teachers.md has the figures that this prints, for 40 and for 400. */
const LEARNERS = Number(process.env.ALLOMARK_LEARNERS ?? 40);

test("a class with 100 recorded words each is read from a zip", async ({ page }) => {
  test.slow();
  const set = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`word${n}`, "TH ER1 T IY0 N"]));
  // As much as 1.2 s of Opus.
  const audio = Buffer.from(crypto.getRandomValues(new Uint8Array(3600))).toString("base64");
  const files = Array.from({ length: LEARNERS }, (_, learner) => {
    const scores = Object.fromEntries(Object.keys(set).map((text, n) => [text, 50 + ((n + learner) % 50)]));
    return [`${learner}.json`, Buffer.from(resultsOf(`Learner ${learner}`, scores, "Long", set, audio))];
  });
  const zip = fileWith("class.zip", zipSync(Object.fromEntries(files), { level: 1 }));
  await page.addInitScript(() => {
    const note = (list: PerformanceObserverEntryList) =>
      Reflect.set(
        window,
        "longest",
        Math.max(Reflect.get(window, "longest") ?? 0, ...list.getEntries().map(({ duration }) => duration)),
      );
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  const measure = async (name: string, work: () => Promise<unknown>) => {
    const start = Date.now();
    await work();
    await page.locator(".studio-marks").waitFor({ timeout: 300_000 });
    const seconds = (Date.now() - start) / 1000;
    const longest = await page.evaluate(
      () => new Promise((done) => setTimeout(() => done(Reflect.get(window, "longest")), 500)),
    );
    console.log(`${LEARNERS} learners, ${name}: ${seconds} s, longest task ${longest} ms`);
    await expect(page.locator(".studio-marks p").first()).toHaveText(`${LEARNERS} learners handed in. 100 words set.`);
  };
  await page.goto("#/studio/results");
  await measure("dropped", () => drop(page, zip));
  await measure("reopened", () => page.reload());
  await expect(page.locator("tbody tr").first().locator("td").nth(1)).toHaveText("100 of 100");
});
