import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8 } from "fflate";
import { allomark, download, expect, expectAccessible, record, spoken, test } from "../../harness/index.ts";
import { ROOT } from "../../harness/programs.ts";
import {
  addRecordings,
  button,
  fileWith,
  goToStep,
  manifestOf,
  membersOf,
  paste,
  pick,
  repacked,
  savePack,
  saveResults,
  startWith,
  unzipped,
  wordRows,
} from "./teacher.ts";

const FIRST_VERSION = join(ROOT, "crates/formats/tests/samples/version-1.allomark");

test("a link carries the list to a learner, and to no server @microphone", async ({ page, say, newVisitor }) => {
  await startWith(page, "text,phones,note\nthree,,Tongue out\nzibble,Z IH1 B AH0 L,");
  await goToStep(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link for your class" }).inputValue();
  expect(link).toMatch(/\/school\/english\/#\/list\/1\.[\w-]+$/);
  expect(readFileSync(await download(button(page, "Save the code"))).toString("latin1", 1, 4)).toBe("PNG");
  await button(page, "Show the code large").click();
  await expect(page.getByRole("dialog").getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expectAccessible(page);

  const learner = await newVisitor();
  await learner.context().grantPermissions(["microphone"]);
  await learner.goto(link);
  await expect(learner.getByRole("heading", { name: "Week 1" })).toBeVisible();
  await expect(learner.locator(".word-list li")).toHaveText([/three/, /zibble/]);
  await learner.getByRole("link", { name: "Start", exact: true }).click();
  await expect(learner.getByText("Tongue out")).toBeVisible();
  say(spoken("three"));
  expect((await record(learner)).map((sound) => sound.split(" ")[0])).toEqual(["TH", "R", "IY"]);
});

test("a pack opens for a learner, in the command, and in the studio without loss", async ({ page, newVisitor }) => {
  await startWith(page, "text,lesson,note\nthree,Numbers,Tongue out\neither,,");
  await goToStep(page, "Voice");
  await addRecordings(page, spoken("three", { name: "three_anna.wav" }), spoken("three", { name: "three_ben.flac" }));
  const pack = await savePack(page);
  expect(JSON.parse(allomark("pack", "show", pack, "--json")).words).toMatchObject([
    { text: "three", phones: "TH R IY1" },
    { text: "either" },
  ]);

  const other = await newVisitor();
  await other.goto(new URL(".", page.url()).href);
  await pick(other, "Open a pack", pack);
  await expect(other.locator(".word-list li")).toHaveText([/three/, /either/]);
  await other.goto(new URL("#/studio/packs", page.url()).href);
  await pick(other, "Open a pack file", pack);
  await expect(wordRows(other)).toHaveCount(2);
  expect(membersOf(await savePack(other))).toEqual(membersOf(pack));
});

test("a pack of version 1 opens, and a damaged, newer or escaping one changes nothing", async ({ page }) => {
  const manifest = manifestOf(FIRST_VERSION);
  const bytes = readFileSync(FIRST_VERSION);
  const flipped = Buffer.from(bytes);
  flipped[flipped.indexOf("OggS") + 200]! ^= 1;
  const refused = [
    ["cut.allomark", bytes.subarray(0, bytes.length / 2), /damaged/],
    ["flipped.allomark", flipped, /damaged/],
    ["newer.allomark", repacked(FIRST_VERSION, { ...manifest, version: 2 }), /newer Allomark/],
    ["escaping.allomark", repacked(FIRST_VERSION, manifest, { "../up.txt": strToU8("up") }), /leads out of its folder/],
    ["letter.allomark", "Dear class", /not an Allomark pack/],
  ] as const;

  await page.goto("#/studio/packs");
  await pick(page, "Open a pack file", FIRST_VERSION);
  await expect(wordRows(page)).toHaveCount(manifest.words.length);
  await page.getByRole("link", { name: "My packs" }).click();
  for (const [name, content, cause] of refused) {
    await pick(page, "Open a pack file", fileWith(name, content));
    await expect(page.getByRole("alert").filter({ hasText: name })).toContainText(cause);
  }
  await expectAccessible(page);
  await page.reload();
  await expect(page.locator(".studio-pack")).toHaveCount(1);
  expect(manifestOf(await savePack(page)).words).toEqual(manifest.words);
});

test("a teacher's site works offline, and its own studio makes the next one", async ({ page, serve, newVisitor }) => {
  await startWith(page, "three");
  await goToStep(page, "Share");
  await page.getByRole("checkbox", { name: /^The studio/ }).check();
  const host = await serve(unzipped(await download(button(page, "Download my site"))), "/7b/");
  const learner = await newVisitor({ serviceWorkers: "allow" });
  await learner.goto(host.url);
  await learner.evaluate(() => navigator.serviceWorker.ready);
  // An untouched page takes a new release without asking.
  await learner.getByRole("searchbox").click();

  await page.goto(`${host.url}#/studio`);
  await page.getByRole("textbox", { name: "Title" }).fill("Week 2");
  await paste(page, "seven");
  await goToStep(page, "Share");
  await expect(page.getByRole("checkbox", { name: /Week 1.*on this site now/ })).toBeChecked();
  host.folder = unzipped(await download(button(page, "Download my site")));

  await learner.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await button(learner, "Update").click();
  await expect(learner.getByRole("link", { name: /^Week.*word/ })).toHaveText([/Week 1/, /Week 2/]);
  await learner.getByRole("link", { name: /^Week 2/ }).click();
  await expect(learner.locator(".word-list li")).toHaveText([/seven/]);
  host.isDown = true;
  await learner.reload();
  await expect(learner.locator(".word-list li")).toHaveText([/seven/]);
});

test("names, words and notes stay text wherever they go @microphone", async ({ page, say, serve }) => {
  const markup = "</title><img src=x data-made><b data-made>";
  const [word, learner] = ["=1+1", `@../${markup}`];
  const expectText = async () => {
    await expect(page.locator("body")).toContainText(markup);
    await expect(page.locator("[data-made]")).toHaveCount(0);
  };
  await startWith(page, `text,phones,lesson,note\n${word},TH R IY1,${markup},${markup}`, `../${markup}`);
  await expectText();
  await goToStep(page, "Voice");
  await page.getByRole("textbox", { name: "Speaker" }).fill("../<b data-made>");
  await pick(page, "Add a file", spoken("three"));
  await expect(page.getByRole("heading", { name: "Take 1 · ../<b data-made>" })).toBeVisible();
  await expectText();
  const pack = await savePack(page);
  expect(pack).toMatch(/\/title-img-src-x-data-made-b-data-made\.allomark$/);
  expect(Object.keys(membersOf(pack))).toEqual(["manifest.json", expect.stringMatching(/^audio\/\d+\.opus$/)]);

  await page.getByRole("checkbox", { name: /^The studio/ }).check();
  const host = await serve(unzipped(await download(button(page, "Download my site"))));
  await page.goto(host.url);
  await expectText();
  expect(await page.title()).toContain(markup);
  await page.getByRole("link", { name: /^\.\.\/.*1 word/ }).click();
  await page.getByRole("link", { name: "Start", exact: true }).click();
  say(spoken("three"));
  await record(page);
  await expectText();
  await page.goBack();
  const results = await saveResults(page, learner);

  await page.goto(`${host.url}#/studio/results`);
  await pick(page, "Choose results files", results, fileWith("<b data-made>.json", "{}"));
  await expect(page.getByRole("alert")).toContainText("<b data-made>.json: This is not an Allomark results file.");
  await expectText();
  const csv = readFileSync(await download(button(page, "Export CSV")), "utf8");
  expect(csv).toContain(`,"'${word}"\r\n"'${learner}",`);
});
