import { readFileSync } from "node:fs";
import { join } from "node:path";
import { download, expect, expectAccessible, record, spoken, test } from "../../harness/index.ts";
import {
  boundaries,
  button,
  chooseWord,
  goToStep,
  manifestOf,
  pick,
  saveResults,
  settled,
  startWith,
  takeCards,
  unzipped,
} from "./teacher.ts";

test("from a list of words to the class's table @microphone", async ({ page, say, serve, newVisitor }) => {
  test.slow();

  await test.step("the teacher pastes a list and records it", async () => {
    await startWith(page, "three\nfifteen", "Numbers");
    await expectAccessible(page);
    await goToStep(page, "Voice");
    await page.getByRole("checkbox", { name: /next word/ }).uncheck();
    for (const word of ["fifteen", "three"]) {
      await chooseWord(page, word);
      say(spoken(word));
      await button(page, "Record").click();
      await expect(takeCards(page)).toHaveAttribute("data-standing", "first");
    }
    await settled(page);
  });

  const corrected = await test.step("and drags a boundary", async () => {
    const before = await boundaries(page);
    expect(before).toHaveLength(4);
    const slider = page.getByRole("slider").nth(2);
    await slider.hover();
    const box = (await slider.boundingBox())!;
    await page.mouse.down();
    await page.mouse.move(box.x + box.width / 2 + 15, box.y + box.height / 2, { steps: 3 });
    await page.mouse.up();
    await expect(takeCards(page)).toContainText("Marked by you");
    const after = await boundaries(page);
    expect(after.map((time, index) => Math.sign(time - before[index]!))).toEqual([0, 0, 1, 0]);
    await expectAccessible(page);
    return after;
  });

  const site = await test.step("the downloaded site holds that boundary", async () => {
    await goToStep(page, "Share");
    await page.getByRole("textbox", { name: "Title of the site" }).fill("Class 7b");
    const folder = unzipped(await download(button(page, "Download my site")));
    await expectAccessible(page);
    const { packs } = JSON.parse(readFileSync(join(folder, "site.json"), "utf8"));
    const marks = manifestOf(join(folder, packs[0].file)).words[0]?.takes?.[0]?.marks ?? [];
    expect(marks.map(({ start }) => Math.round(1000 * start))).toEqual(corrected.slice(0, 3));
    return serve(folder, "/teachers/nowak/7b/");
  });

  const practise = async (name: string, said: Record<string, string>) => {
    const learner = await newVisitor();
    await learner.context().grantPermissions(["microphone"]);
    await learner.goto(site.url);
    await expect(learner).toHaveTitle(/Class 7b/);
    await learner.getByRole("link", { name: "Numbers 2 words" }).click();
    const heard: string[] = [];
    for (const [word, saying] of Object.entries(said)) {
      await learner.locator(".word-list").getByRole("link", { name: word }).click();
      say(spoken(saying));
      heard.push(...(await record(learner)));
      await learner.goBack();
    }
    const file = await saveResults(learner, name);
    await learner.close();
    return { heard, file };
  };
  const faultsIn = (heard: string[]) => heard.filter((sound) => /wrong|missing/.test(sound));

  const files = await test.step("two learners practise there, and one says fifty for fifteen", async () => {
    const anna = await practise("Anna", { three: "three", fifteen: "fifteen" });
    expect(faultsIn(anna.heard)).toEqual([]);
    const ben = await practise("Ben", { fifteen: "fifty" });
    expect(faultsIn(ben.heard)).toContainEqual(expect.stringMatching(/^N /));
    expect(site.sent).toContainEqual(expect.stringMatching(/^packs\/own\//));
    return [anna.file, ben.file];
  });

  await test.step("the teacher reads the table", async () => {
    await goToStep(page, "Results");
    await pick(page, "Choose results files", ...files);
    await expect(page.getByRole("rowheader")).toHaveText(["Anna", "Ben", "Whole class"]);
    await expect(page.locator(".studio-need", { hasText: /^n as in/ })).toContainText("1 of 2 learners needs practice");
    await expect(page.getByText("no proof for an exam")).toBeVisible();
    await expectAccessible(page);
    const csv = readFileSync(await download(button(page, "Export CSV")), "utf8");
    const [header, anna, ben] = csv.split("\r\n").map((line) => line.replaceAll('"', "").split(","));
    expect(header?.slice(-2)).toEqual(["three", "fifteen"]);
    expect(Number(anna?.at(-1))).toBeGreaterThan(Number(ben?.at(-1)));
    expect(ben?.at(-2)).toBe("");
  });

  await test.step("and makes the next lesson, which has their recording of the hard word", async () => {
    await button(page, "Make a lesson of these sounds").click();
    await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("After Numbers");
    await goToStep(page, "Voice");
    await chooseWord(page, "fifteen");
    await expect(takeCards(page)).toHaveAttribute("data-standing", "first");
  });
});
