// What a teacher does in the studio, and the files that go in and out.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { download, expect, temporaryFolder } from "../../harness/index.ts";

export interface Manifest {
  version: number;
  title: string;
  language: string;
  accent: string;
  words: {
    text: string;
    phones: string;
    variants?: string[];
    lesson?: string;
    note?: string;
    takes?: { audio: string; speaker: string; marks: { label: string; start: number; end: number }[] }[];
  }[];
}

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("button", { name, exact: typeof name === "string" });

export const wordRows = (page: Page) => page.locator(".studio-words > li");
export const takeCards = (page: Page) => page.locator(".studio-take");

export async function goToStep(page: Page, step: "Words" | "Voice" | "Share" | "Results"): Promise<void> {
  const link = page.getByRole("navigation", { name: "Steps" }).getByRole("link", { name: step });
  await link.click();
  await expect(link).toHaveAttribute("aria-current", "step");
}

export const listBox = (page: Page) => page.getByRole("textbox", { name: /^(Your|More) words/ });

/** Adds a list as it is first understood. */
export async function paste(page: Page, list: string): Promise<void> {
  await listBox(page).fill(list);
  await button(page, "Add words").click();
  await expect(async () => {
    if (await button(page, "Add these").isVisible()) await button(page, "Add these").click();
    expect(await listBox(page).inputValue()).toBe("");
  }).toPass({ intervals: [100], timeout: 45_000 });
}

/** Opens the studio and makes a draft of a list. */
export async function startWith(page: Page, list: string, title = "Week 1"): Promise<void> {
  await page.goto("#/studio");
  await page.getByRole("textbox", { name: "Title" }).fill(title);
  await paste(page, list);
}

/** Presses a button that opens the file picker, and picks files. */
export async function pick(page: Page, name: string, ...files: string[]): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(files);
}

/** Waits until every take is marked, ranked and saved. */
export async function settled(page: Page): Promise<void> {
  await expect(page.locator(".studio-picker")).toHaveAttribute("data-jobs", "0");
  await expect(page.locator(".studio-draft")).toHaveAttribute("data-saving", "saved");
}

export async function addRecordings(page: Page, ...files: string[]): Promise<void> {
  await pick(page, "Choose recordings", ...files);
  await expect(page.locator(".studio-toast")).toContainText(/^Added \d+ takes?\./);
  await settled(page);
}

export async function chooseWord(page: Page, word: string): Promise<void> {
  await page.locator(".studio-picker li").getByText(word, { exact: true }).click();
  await expect(page.locator(".studio-prompter h2")).toHaveText(word);
}

/** The open take's boundaries, in milliseconds. */
export async function boundaries(page: Page): Promise<number[]> {
  const sliders = page.getByRole("slider");
  await expect(sliders.first()).toBeVisible();
  return sliders.evaluateAll((all) => all.map((slider) => Number(slider.getAttribute("aria-valuenow"))));
}

export async function savePack(page: Page): Promise<string> {
  await goToStep(page, "Share");
  return download(button(page, "Save the pack file"));
}

export function fileWith(name: string, content: string | Uint8Array, folder = temporaryFolder()): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export const membersOf = (zip: string) => unzipSync(readFileSync(zip));

export function manifestOf(pack: string): Manifest {
  return JSON.parse(strFromU8(membersOf(pack)["manifest.json"] ?? new Uint8Array()));
}

/** A copy of a pack with another manifest, and perhaps more members. */
export function repacked(pack: string, manifest: Manifest, more: Record<string, Uint8Array> = {}): Uint8Array {
  return zipSync({ ...membersOf(pack), "manifest.json": strToU8(JSON.stringify(manifest)), ...more });
}

/** Returns the new folder that holds a zip's files. */
export function unzipped(zip: string): string {
  const folder = temporaryFolder();
  for (const [name, bytes] of Object.entries(membersOf(zip))) fileWith(name, bytes, folder);
  return folder;
}

/** From a lesson's page, as a learner. Returns the file. */
export async function saveResults(page: Page, learner: string): Promise<string> {
  await button(page, "Save results for my teacher").click();
  await page.getByRole("textbox", { name: "Your name" }).fill(learner);
  return download(button(page, "Save the file"));
}
