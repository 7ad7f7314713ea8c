// What a learner does, for the trainer's tests.
import type { Locator, Page } from "@playwright/test";
import { expect, spoken, verdicts } from "../../harness/index.ts";

export const button = (page: Page | Locator, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const link = (page: Page | Locator, name: string | RegExp) => page.getByRole("link", { name, exact: true });
export const heading = (page: Page) => page.getByRole("heading", { level: 1 });
export const recordButton = (page: Page) => button(page, /^Record/);
/** What a screen reader is told. */
export const announcement = (page: Page) => page.locator("#app > [role=status]");

/** The sounds that were called wrong or missing, out of `verdicts`. */
export const faultsIn = (marks: string[]) =>
  marks.filter((mark) => /wrong|missing/.test(mark)).map((mark) => mark.split(" ")[0]);

export async function chooseFile(control: Locator, file: Parameters<Locator["setInputFiles"]>[0]): Promise<void> {
  const [chooser] = await Promise.all([control.page().waitForEvent("filechooser"), control.click()]);
  await chooser.setFiles(file);
}

export async function openWord(page: Page, text: string): Promise<void> {
  await page.goto(`#/word/${encodeURIComponent(text)}`);
  await expect(heading(page)).toHaveText(text, { ignoreCase: true });
  await expect(page.getByRole("list", { name: "Sounds" })).toBeVisible();
}

/** Has a recording of `said` assessed against the open word, which is quicker than the microphone. */
export async function assessFile(page: Page, said: string): Promise<string[]> {
  await chooseFile(button(page, "Use an audio file"), spoken(said));
  return verdicts(page);
}

export async function practise(page: Page, text: string, said = text): Promise<string[]> {
  await openWord(page, text);
  return assessFile(page, said);
}

/** A word of the lessons, what is said in its place, and the sound that this gets wrong. */
export const SLIP = { text: "line", said: "nine", phone: "L" };

interface Played {
  seconds: number;
  /** When it starts, on the audio clock. */
  at: number;
  rate: number;
  samples: number[];
}

/** Notes every clip that the page plays. Call it before the page loads. */
export async function overhear(page: Page): Promise<Played[]> {
  const played: Played[] = [];
  await page.exposeFunction("notePlayed", (clip: Played) => played.push(clip));
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (at) {
      const { buffer } = this;
      const samples = [...(buffer?.getChannelData(0) ?? [])];
      Reflect.get(window, "notePlayed")({ seconds: buffer?.duration, at, rate: buffer?.sampleRate, samples });
      start.call(this, at);
    };
  });
  return played;
}
