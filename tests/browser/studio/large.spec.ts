// No time is measured here. What keeps a large pack quick is that the page draws and stores only a little of it.

import { expect, spoken, test } from "../../harness/index.ts";
import {
  addRecordings,
  button,
  fileWith,
  goToStep,
  manifestOf,
  pick,
  repacked,
  savePack,
  settled,
  startWith,
  takeCards,
  wordRows,
} from "./teacher.ts";

const WORDS = 2000;
const MOST_ELEMENTS = 2500;

test("a list of 2,000 words is looked up, searched and packed", async ({ page }) => {
  const list = Array.from({ length: WORDS }, (_, index) => `page ${index + 1}`).join("\n");
  await page.goto("#/studio");
  await pick(page, "Open a file", fileWith("pages.txt", list));
  await expect(page.getByRole("heading", { name: "2,000 words" })).toBeVisible();
  expect(await page.locator("*").count()).toBeLessThan(MOST_ELEMENTS);
  await button(page, "Next page").click();
  await expect(wordRows(page).first()).toContainText("page 51");
  await page.getByRole("searchbox").fill("page 1999");
  await expect(wordRows(page)).toHaveCount(1);
  expect(manifestOf(await savePack(page)).words).toHaveLength(WORDS);
  await expect(page.getByText("too long for a link")).toBeVisible();
});

test("in a pack of 2,000 recorded words, a moved boundary stores only its own take", async ({ page }) => {
  await startWith(page, "three");
  await goToStep(page, "Voice");
  await addRecordings(page, spoken("three", { name: "three.wav" }));
  const small = await savePack(page);
  const manifest = manifestOf(small);
  const words = Array.from({ length: WORDS }, (_, index) => ({ ...manifest.words[0]!, text: `three ${index + 1}` }));
  await goToStep(page, "Words");
  await pick(page, "Open a file", fileWith("large.allomark", repacked(small, { ...manifest, words })));
  await expect(page.getByRole("heading", { name: "2,000 words" })).toBeVisible();

  await goToStep(page, "Voice");
  await expect(page.getByRole("heading", { name: "2,000 of 2,000 recorded" })).toBeVisible();
  await page.getByRole("searchbox").fill("three 1999");
  await button(page, /^three 1999/).click();
  await settled(page);
  expect(await page.locator("*").count()).toBeLessThan(MOST_ELEMENTS);
  const written = await page.evaluateHandle(() => {
    const stores: string[] = [];
    IDBObjectStore.prototype.put = new Proxy(Reflect.get(IDBObjectStore.prototype, "put"), {
      apply: (put, store: IDBObjectStore, input) => (stores.push(store.name), Reflect.apply(put, store, input)),
    });
    return stores;
  });
  await page.getByRole("slider").nth(1).press("ArrowLeft");
  await expect(takeCards(page)).toContainText("Marked by you");
  await settled(page);
  // Once for the move, and once for its new rank.
  expect(await written.jsonValue()).toEqual(["drafts", "takes", "drafts", "takes"]);

  await goToStep(page, "Share");
  await button(page, "Try it as a learner").click();
  await expect(page.locator(".word-list li").first()).toBeVisible();
  await expect(page.getByText("2,000 words")).toBeVisible();
  expect(await page.locator("*").count()).toBeLessThan(MOST_ELEMENTS);
});
