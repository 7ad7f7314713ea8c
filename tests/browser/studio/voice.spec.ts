import { expect, expectAccessible, record, silence, spoken, test } from "../../harness/index.ts";
import {
  addRecordings,
  boundaries,
  button,
  chooseWord,
  fileWith,
  goToStep,
  manifestOf,
  paste,
  pick,
  savePack,
  settled,
  startWith,
  takeCards,
} from "./teacher.ts";

/** Praat's short form. The sounds follow one another from `times[0]`. */
function textGrid(name: string, labels: string[], times: number[]): string {
  const edges = [0, ...times, 3];
  const intervals = ["", ...labels, ""].map((label, index) => `${edges[index]}\n${edges[index + 1]}\n"${label}"\n`);
  const head =
    'File type = "ooTextFile"\nObject class = "TextGrid"\n\n0\n3\n<exists>\n1\n"IntervalTier"\n"phones"\n0\n3\n';
  return fileWith(name, `${head}${intervals.length}\n${intervals.join("")}`);
}

const lengths = (times: number[]) => times.slice(1).map((time, index) => time - times[index]!);

test("words are recorded one after another, and a take that is not the word is flagged @microphone", async ({
  page,
  say,
}) => {
  await startWith(page, "three\nbanana");
  await goToStep(page, "Voice");
  say(spoken("three"));
  await button(page, "Record").click();
  await expect(page.getByText("This does not sound like “banana”.")).toBeVisible();
  await expect(takeCards(page)).toHaveAttribute("data-standing", "flagged");
  await expect(page.getByRole("heading", { name: "1 of 2 recorded" })).toBeVisible();
  await expect(button(page, "Record")).toBeVisible();
  await expectAccessible(page);
  expect(manifestOf(await savePack(page)).words.map(({ takes }) => takes?.length)).toEqual([1, undefined]);
});

test("files find their words and speakers, and each one that cannot be used is named", async ({ page }) => {
  await startWith(page, "three\nMonday");
  await goToStep(page, "Voice");
  await addRecordings(
    page,
    spoken("three", { name: "three_anna.wav" }),
    spoken("three", { name: "Three - ben (2).mp3", rate: 44_100, filter: "atempo=1.1" }),
    spoken("monday", { name: "monday.m4a" }),
    spoken("june", { name: "june.wav" }),
    silence(1, { name: "monday_2.wav" }),
    fileWith("three_cem.wav", "no sound at all"),
  );
  await expect(page.locator(".studio-problems li")).toHaveText([
    /monday_2\.wav.*no speech/,
    /three_cem\.wav/,
    /june\.wav.*matches no word/,
  ]);
  await expectAccessible(page);
  const { words } = manifestOf(await savePack(page));
  expect(words.map(({ takes }) => takes?.map(({ speaker }) => speaker).sort())).toEqual([["anna", "ben"], ["Teacher"]]);
  expect(words[0]?.takes?.[0]?.marks.map(({ label }) => label)).toEqual(["TH", "R", "IY1"]);
});

test("a take that is unlike the others is set aside with its reason, and the teacher overrules", async ({ page }) => {
  await startWith(page, "seven");
  await goToStep(page, "Voice");
  const paces = { anna: 1, ben: 1.1, cem: 0.92, dora: 1.05, slow: 0.5 };
  const take = ([speaker, pace]: [string, number]) =>
    spoken("seven", { name: `seven_${speaker}.wav`, filter: `atempo=${pace}${pace < 0.9 ? ",atempo=0.85" : ""}` });
  await addRecordings(page, ...Object.entries(paces).map(take));
  const slow = takeCards(page).filter({ hasText: "· slow" });
  await expect(slow).toHaveAttribute("data-standing", "outranked");
  await expect(slow).toContainText(/80% longer than in the other takes: “s” by \d+%/);
  await expectAccessible(page);
  const speakers = async () => manifestOf(await savePack(page)).words[0]?.takes?.map(({ speaker }) => speaker);
  expect(await speakers()).not.toContain("slow");

  await goToStep(page, "Voice");
  await button(slow, "Use it anyway").click();
  await button(slow, "Play this to learners").click();
  expect((await speakers())?.[0]).toBe("slow");
});

test("boundaries come from a TextGrid, move by keyboard, and stay when a file does not fit", async ({ page }) => {
  await startWith(page, "three");
  await goToStep(page, "Voice");
  const given = textGrid("three.TextGrid", ["θ", "r", "iː"], [0.6, 0.72, 0.8, 1.1]);
  await addRecordings(page, spoken("three", { name: "three.wav" }), given);
  expect(lengths(await boundaries(page))).toEqual([120, 80, 300]);

  await page.getByRole("slider").nth(1).press("ArrowRight");
  await page.getByRole("slider").nth(1).press("Shift+ArrowRight");
  await expect.poll(async () => lengths(await boundaries(page))).toEqual([145, 55, 300]);

  await pick(page, "Import a TextGrid", textGrid("other.TextGrid", ["t", "uː"], [0.6, 0.7, 1.1]));
  await expect(page.getByRole("alert")).toContainText("It marks 2 sounds");
  expect(lengths(await boundaries(page))).toEqual([145, 55, 300]);

  await button(page, "Mark automatically").click();
  await expect(takeCards(page)).toContainText("Marked automatically");
  expect(lengths(await boundaries(page))).not.toEqual([145, 55, 300]);
});

test("a draft survives a closed tab, with its takes, marks and half-typed words", async ({ page, context }) => {
  await startWith(page, "three\nseven");
  await page.getByRole("textbox", { name: "More words" }).fill("elev");
  await goToStep(page, "Voice");
  await addRecordings(page, spoken("three", { name: "three.wav" }));
  await page.getByRole("slider").nth(1).press("PageUp");
  await expect(takeCards(page)).toContainText("Marked by you");
  await settled(page);
  const marked = await boundaries(page);
  await page.close();

  const again = await context.newPage();
  await again.goto("#/studio");
  await expect(again.getByRole("textbox", { name: "Title" })).toHaveValue("Week 1");
  await expect(again.getByRole("textbox", { name: "More words" })).toHaveValue("elev");
  await goToStep(again, "Voice");
  expect(await boundaries(again)).toEqual(marked);
});

test("a pack in another language has its own labels, and learners are compared with it @microphone", async ({
  page,
  say,
}) => {
  await page.goto("#/studio");
  await page.getByRole("combobox", { name: "Language and accent" }).selectOption("Polish");
  await expect(page.getByText("less well than English")).toBeVisible();
  await paste(page, "text,phones\nsiedem,ɕ ɛ dʲ ɛ̃ m\nosiem,ɔ ɕ ɛ m");
  await expectAccessible(page);
  await goToStep(page, "Voice");
  await addRecordings(page, spoken("seven", { name: "siedem.wav" }));
  await chooseWord(page, "siedem");
  await expect(takeCards(page)).toContainText("only a guess");
  await page.getByRole("slider").nth(1).press("ArrowLeft");
  await expect(takeCards(page)).not.toContainText("only a guess");

  await goToStep(page, "Share");
  await expect(page.getByText("1 word has no usable recording")).toBeVisible();
  await button(page, "Try it as a learner").click();
  await page.getByRole("link", { name: "Start", exact: true }).click();
  say(spoken("seven"));
  expect(await record(page)).toEqual(["ɕ", "ɛ", "dʲ", "ɛ̃", "m"].map((label) => `${label} good`));
});
