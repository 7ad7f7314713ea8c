import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, expectAccessible, test } from "../../harness/index.ts";
import {
  button,
  fileWith,
  goToStep,
  listBox,
  manifestOf,
  paste,
  pick,
  savePack,
  startWith,
  wordRows,
} from "./teacher.ts";

const TABLE = [
  ["text", "phones", "lesson", "note"],
  ["don't", "", "Short forms", "Stop the air"],
  ["café", "", "Loans", ""],
  ["record", "R IH0 K AO1 R D", "Stress", "The verb"],
];

function workbook(rows: string[][]): Uint8Array {
  const cell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const data = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  const kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const link = (kind: string, target: string) =>
    strToU8(`<Relationships><Relationship Id="rId1" Type="${kinds}/${kind}" Target="${target}"/></Relationships>`);
  return zipSync({
    "[Content_Types].xml": strToU8("<Types/>"),
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${kinds}"><sheets><sheet name="Words" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${data}</sheetData></worksheet>`),
  });
}

test("a list is the same however the spreadsheet saved it", async ({ page }) => {
  const joined = (separator: string) => TABLE.map((row) => row.join(separator)).join("\r\n");
  const untidy = `Week 3;;;\r\n;;;\r\n${joined(" ; ").replace("text", "TEXT").replace("'", "\x92")}\r\n;;;\r\n`;
  const files = [
    fileWith("clean.csv", joined(",")),
    fileWith("windows.csv", Buffer.from(untidy, "latin1")),
    fileWith("unicode.txt", Buffer.from(`\uFEFF${joined("\t")}`, "utf16le")),
    fileWith("book.xlsx", workbook(TABLE)),
  ];
  const packed = [];
  for (const file of files) {
    await page.goto("#/studio/packs");
    await page.getByRole("link", { name: "New pack" }).click();
    await pick(page, "Open a file", file);
    await button(page, "Add these").click();
    await expect(wordRows(page)).toHaveCount(3);
    packed.push(manifestOf(await savePack(page)));
  }
  expect(packed[0]?.words).toMatchObject([
    { text: "don't", phones: "D OW1 N T", lesson: "Short forms", note: "Stop the air" },
    { text: "café" },
    { text: "record", phones: "R IH0 K AO1 R D" },
  ]);
  for (const { words } of packed) expect(words).toEqual(packed[0]?.words);
  expect(packed[1]?.title).toBe("Week 3");
});

test("unknown words are named with their rows, and the teacher's choices and phones win", async ({ page }) => {
  await startWith(page, "ship\n\nelefant\neither\nzorblax");
  await expect(wordRows(page)).toHaveCount(4);
  await expect(page.getByText("Row 3: “elefant” is not in the dictionary.")).toBeVisible();
  await expect(page.getByText("Row 5: “zorblax” is not in the dictionary.")).toBeVisible();
  await expectAccessible(page);
  await goToStep(page, "Share");
  await expect(page.getByText("2 words have no pronunciation")).toBeVisible();
  await goToStep(page, "Words");

  await button(page, "Use “elephant”").click();
  await expect(button(page, "Type its sounds")).toHaveCount(1);
  await button(page, "Type its sounds").click();
  const sounds = page.getByRole("textbox", { name: "Your own sounds" });
  await sounds.fill("Z QQ B");
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText("QQ");
  await expectAccessible(page);
  await sounds.fill("ˈzɔɹblæks");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.getByRole("radio", { name: /aɪ/ }).check();
  await paste(page, "text\tphones\nbath\tB AA1 TH");

  const { words } = manifestOf(await savePack(page));
  expect(words.map(({ text }) => text)).toEqual(["ship", "elephant", "either", "zorblax", "bath"]);
  expect(words.slice(2)).toEqual([
    { text: "either", phones: "AY1 DH ER0" },
    { text: "zorblax", phones: expect.stringMatching(/^Z AO1 R B L AE\d? K S$/) },
    { text: "bath", phones: "B AA1 TH" },
  ]);
});

test("a list is shown as it was understood, and its doubts are asked, before it is added", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("#/studio");
  const list = "Unit 3\n1 big /bɪɡ/ - large\n2 small (adj) - little";
  const items = page.getByRole("dialog").getByRole("listitem");
  await listBox(page).fill(list);
  await button(page, "Add words").click();
  await expect(items).toHaveText(["big/bɪɡ/large", "smalladj; little"]);
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await expect(listBox(page)).toHaveValue(list);
  await expect(wordRows(page)).toHaveCount(0);

  await button(page, "Add words").click();
  await page.getByRole("group", { name: "Which part should learners say?" }).getByLabel("Each").check();
  await expect(items).toHaveCount(4);
  await button(page, "Add these").click();
  await expect(wordRows(page)).toHaveCount(4);
  expect(manifestOf(await savePack(page))).toMatchObject({
    title: "Unit 3",
    words: [{ text: "big" }, { text: "large" }, { text: "small", note: "adj" }, { text: "little" }],
  });
});

test("a workbook's sheets become lessons, and a hidden one is named", async ({ page }) => {
  await page.goto("#/studio");
  await pick(page, "Open a file", join(import.meta.dirname, "../../../crates/formats/tests/samples/words.ods"));
  await expect(page.getByRole("dialog")).toContainText("The hidden sheet “Answers”");
  await button(page, "Add these").click();
  await expect(wordRows(page)).toHaveCount(8);
  await expect(wordRows(page).first()).toContainText("Animals · barco");
});

test("a paragraph becomes sentences, which bring no choices of IPA", async ({ page }) => {
  await startWith(
    page,
    "Can you read it to her? ".repeat(20).replace(/her/g, (_, at: number) => `${at} of them`),
  );
  await expect(wordRows(page)).toHaveCount(20);
  await expect(wordRows(page).getByRole("radio")).toHaveCount(0);
});

test("another accent looks the words up again, and a deleted word can be brought back", async ({ page }) => {
  await startWith(page, "car\nship");
  await page.getByRole("combobox", { name: "Language and accent" }).selectOption("British English");
  await expect(wordRows(page).first()).toContainText("ɑː/");
  await button(page, "Delete “car”").click();
  await expect(wordRows(page)).toHaveCount(1);
  await button(page, "Undo").click();
  expect(manifestOf(await savePack(page))).toMatchObject({
    accent: "gb",
    words: [{ phones: "K AA1" }, { text: "ship" }],
  });
});

test("a file that is no list is named with the cause, and the list stays", async ({ page }) => {
  await startWith(page, "ship");
  await pick(page, "Open a file", fileWith("words.pdf", "%PDF-1.7\n\0\x01\x02"));
  await expect(page.getByRole("alert")).toContainText(/words\.pdf.*PDF/);
  await expect(wordRows(page)).toHaveCount(1);
});

test("every step is accessible while it is still empty, in the dark theme on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  const shows = { "": "Your words", voice: "no words", share: "nothing to share", results: "Drop", packs: "none" };
  for (const [step, text] of Object.entries(shows)) {
    await page.goto(`#/studio/${step}`);
    await expect(page.locator(".studio > :not(.studio-head)").getByText(text).first()).toBeVisible();
    await expectAccessible(page);
  }
});
