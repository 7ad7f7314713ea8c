// The trainer inside a learning platform's page.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, type Host, record, spoken, temporaryFolder, test } from "../../harness/index.ts";

/** Another port is another origin. Moodle writes its frame without `allow`. */
async function embed(page: Page, platform: Host, site: Host, attributes = "") {
  const frame = `<iframe src="${site.url}#/word/three" width="900" height="700" ${attributes}></iframe>`;
  writeFileSync(join(platform.folder, "index.html"), frame);
  await page.goto(platform.url);
  const trainer = page.frameLocator("iframe");
  await trainer.getByRole("button", { name: /^Record/ }).click();
  return trainer;
}

test("a frame that may not record leads to a tab that may @microphone", async ({ page, context, host, serve, say }) => {
  say(spoken("three"));
  const alert = (await embed(page, await serve(temporaryFolder()), host)).getByRole("alert");
  await expect(alert).toContainText("The microphone is blocked inside this page");
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    alert.getByRole("link", { name: "Open in a new tab" }).click(),
  ]);
  expect(await record(tab)).toHaveLength(3);
});

test("a frame that is allowed the microphone records @microphone", async ({ page, host, serve, say }) => {
  say(spoken("three"));
  const trainer = await embed(page, await serve(temporaryFolder()), host, 'allow="microphone"');
  await expect(trainer.locator("[data-phone][data-verdict]")).toHaveCount(3);
});
