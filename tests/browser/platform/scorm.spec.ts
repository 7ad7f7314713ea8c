// A SCORM package in a platform whose runtime is scorm-again, which checks every call against the standard.

import { copyFileSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { FrameLocator, Page } from "@playwright/test";
import { download, expect, expectAccessible, type Host, record, spoken, test } from "../../harness/index.ts";
import { ROOT } from "../../harness/programs.ts";
import { siteFiles } from "../../harness/weight.ts";
import { addRecordings, button, fileWith, goToStep, startWith, unzipped } from "../studio/teacher.ts";
import { overhear } from "../trainer/steps.ts";

interface Cmi {
  suspend_data?: string;
  core: { student_name: string; lesson_status?: string; exit?: string; score?: { raw: string } };
}

/** The platform's server: it keeps what the runtime commits, and starts the next visit from that. */
class Course {
  readonly records = new Map<string, Cmi>();
  isRefusing = false;

  constructor(
    readonly page: Page,
    readonly host: Host,
  ) {
    copyFileSync(join(ROOT, "tests/node_modules/scorm-again/dist/scorm12.min.js"), join(host.folder, "runtime.js"));
  }

  async launch(learner: string, frameAttributes = ""): Promise<FrameLocator> {
    await this.page.goto("about:blank");
    await this.page.route("**/commit?*", (route) => {
      if (this.isRefusing) return route.fulfill({ status: 503, json: { result: false, errorCode: 101 } });
      const owner = new URL(route.request().url()).searchParams.get("learner") ?? "";
      const { cmi } = route.request().postDataJSON() ?? {};
      if (cmi) this.records.set(owner, cmi);
      return route.fulfill({ json: { result: true, errorCode: 0 } });
    });
    const { suspend_data = "", core } = this.records.get(learner) ?? {};
    const start = {
      suspend_data,
      core: { student_name: learner, lesson_status: core?.lesson_status ?? "not attempted" },
    };
    fileWith(
      "course.html",
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><script src="runtime.js"></script>
      <script>
        window.API = new Scorm12API({ lmsCommitUrl: "commit?learner=${learner}", logLevel: 5 });
        API.loadFromJSON(${JSON.stringify({ cmi: start })});
      </script>
      <iframe title="Lesson" src="index.html" width="100%" height="680" ${frameAttributes}></iframe>`,
      this.host.folder,
    );
    await this.page.goto(`${this.host.url}course.html`);
    return this.page.frameLocator("iframe");
  }

  mark = (learner: string) => Number(this.records.get(learner)?.core.score?.raw || NaN);
  status = (learner: string) => this.records.get(learner)?.core.lesson_status;
}

async function savePackage(page: Page): Promise<string> {
  await goToStep(page, "Share");
  const zip = await download(button(page, "Download the SCORM package"));
  console.log(`Bytes in the package: ${statSync(zip).size}`);
  return unzipped(zip);
}

const link = (lesson: FrameLocator, name: string | RegExp) => lesson.getByRole("link", { name });

/** From the list of words, and back to it. Returns the best score that it then shows. */
async function sayFromFile(lesson: FrameLocator, word: string): Promise<number> {
  await link(lesson, new RegExp(`^${word} `)).click();
  await lesson.locator("input[type=file]").setInputFiles(spoken(word));
  await expect(lesson.locator("[data-verdict][data-phone]").first()).toBeVisible();
  await link(lesson, /Week 1/).click();
  const shown = link(lesson, new RegExp(`^${word} Best score`));
  return Number(/[\d.]+$/.exec((await shown.textContent()) ?? "")?.[0]);
}

test("a package reports its mark, resumes, and keeps learners on one computer apart @microphone", async ({
  page,
  serve,
  say,
}) => {
  const played = await overhear(page);
  await startWith(page, "three\nseven");
  await goToStep(page, "Voice");
  await addRecordings(page, spoken("three", { name: "three.wav" }), spoken("seven", { name: "seven.wav" }));
  const course = new Course(page, await serve(await savePackage(page), "/pluginfile.php/7/"));
  await expectAccessible(page);

  let lesson = await course.launch("Anna");
  await expect(lesson.getByText("Signed in as Anna")).toBeVisible();
  expect([course.status("Anna"), course.mark("Anna")]).toEqual(["incomplete", NaN]);
  await link(lesson, "Start").click();
  await lesson.getByRole("button", { name: "Listen", exact: true }).click();
  await expect.poll(() => played.length).toBe(1);
  say(spoken("three"));
  await lesson.getByRole("button", { name: /^Record/ }).click();
  await expect.poll(() => course.mark("Anna")).toBeGreaterThan(35);
  const half = course.mark("Anna");
  expect(half).toBeLessThanOrEqual(50);
  expect(course.records.get("Anna")?.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend" });

  lesson = await course.launch("Ben");
  await expect(lesson.getByText("Your mark: 0 of 100 · 0 of 2 done")).toBeVisible();
  const bens = await sayFromFile(lesson, "seven");
  expect(Math.abs(course.mark("Ben") - bens / 2)).toBeLessThan(0.06);

  lesson = await course.launch("Anna");
  await expect(lesson.getByText(`Your mark: ${half} of 100 · 1 of 2 done`)).toBeVisible();
  course.isRefusing = true;
  const second = await sayFromFile(lesson, "seven");
  await expect(lesson.getByText("Your latest scores have not reached your course.")).toBeVisible();
  expect(course.mark("Anna")).toBe(half);
  course.isRefusing = false;
  await lesson.getByRole("button", { name: "Try again" }).click();
  await lesson.getByRole("button", { name: "Save and finish" }).click();
  await expect(lesson.getByText("This lesson is closed.")).toBeVisible();
  expect(await page.evaluate("API.isTerminated()")).toBe(true);
  expect([course.status("Anna"), course.status("Ben")]).toEqual(["completed", "incomplete"]);
  expect(Math.abs(course.mark("Anna") - half - second / 2)).toBeLessThan(0.11);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test("a frame that may not record leads to a tab whose scores count, for that learner only @microphone", async ({
  page,
  context,
  serve,
  say,
}) => {
  await startWith(page, "three\nseven");
  const course = new Course(page, await serve(await savePackage(page)));
  const lesson = await course.launch("Anna", `allow="microphone 'none'"`);
  await link(lesson, "Start").click();
  await lesson.getByRole("button", { name: /^Record/ }).click();
  const [tab] = await Promise.all([context.waitForEvent("page"), link(lesson, "Open in a new tab").click()]);
  await expect(tab.getByText("Keep the course’s tab open")).toBeVisible();
  say(spoken("three"));
  await record(tab);
  await expect.poll(() => course.mark("Anna")).toBeGreaterThan(35);
  const mark = course.mark("Anna");

  await expect((await course.launch("Ben")).getByText("Signed in as Ben")).toBeVisible();
  await button(tab, "Next").click();
  await expect(tab.getByRole("heading", { level: 1 })).toHaveText("seven");
  await tab.locator("input[type=file]").setInputFiles(spoken("seven"));
  await expect(tab.locator("[data-verdict][data-phone]")).toHaveCount(5);
  await expect(tab.getByText("This lesson is closed.")).toBeVisible();
  expect([course.mark("Anna"), course.mark("Ben")]).toEqual([mark, NaN]);
});

test("a title stays text in the manifest and the embed code, and a lone package says that it saves nothing", async ({
  page,
  serve,
}) => {
  const title = `</title>"A" & <b data-made> ]]> $& 日本語`;
  await startWith(page, "three", `${title}\u0008`);
  const folder = await savePackage(page);
  await page.getByText("Show it inside another page").click();
  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const address = await page.getByRole("textbox", { name: "Link for your class" }).inputValue();
  const read = await page.evaluate(
    ([xml = "", html = ""]) => {
      const manifest = new DOMParser().parseFromString(xml, "application/xml");
      const frame = new DOMParser().parseFromString(html, "text/html").querySelector("iframe");
      return {
        errors: manifest.querySelectorAll("parsererror").length,
        titles: [...manifest.querySelectorAll("title")].map(({ textContent }) => textContent?.trim()),
        files: [...manifest.querySelectorAll("file")].map((file) => file.getAttribute("href")),
        frame: [frame?.src, frame?.title, frame?.allow],
      };
    },
    [readFileSync(join(folder, "imsmanifest.xml"), "utf8"), snippet],
  );
  expect(read).toEqual({
    errors: 0,
    titles: [title, title],
    files: siteFiles(folder).filter((file) => file !== "imsmanifest.xml"),
    frame: [address, expect.stringContaining(title), "microphone"],
  });

  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto((await serve(folder)).url);
  await expect(page.getByRole("heading", { level: 1 })).toContainText(title);
  await expect(page.getByText("Your scores are not being saved.")).toBeVisible();
  await expectAccessible(page);
});
