import { expect, test } from "../../harness/index.ts";
import { assessFile, button, heading, link, openWord, recordButton } from "./steps.ts";

test("a figure shows its reading, and another right one is named when it is said", async ({ page }) => {
  await openWord(page, "0");
  await expect(page.getByText("Read “0” as “zero”.")).toBeVisible();
  await assessFile(page, "digits/oh");
  await expect(page.getByText("You read “0” as “oh”, which is also right.")).toBeVisible();
});

test("a word's meanings are labelled and can be switched", async ({ page }) => {
  await openWord(page, "read");
  const [now, past] = [button(page, /verb: now/), button(page, /past form/)];
  await expect(page.getByRole("button", { pressed: true })).toHaveCount(2);
  await past.click();
  await expect(now).toHaveAttribute("aria-pressed", "false");
  await page.reload();
  await expect(past).toHaveAttribute("aria-pressed", "true");
  await expect(heading(page)).toHaveText("read");

  await openWord(page, "close");
  await link(page, "Other meanings").click();
  await expect(button(page, /adjective: near/)).toHaveAttribute("aria-pressed", "false");
});

test("a guess is fetched only when it is wanted, is shown as one, and can be corrected", async ({ page }) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await page.goto("#/word/sevven");
  await expect(link(page, "seven")).toBeVisible();
  expect(fetched.filter((address) => address.includes("guesses"))).toEqual([]);
  await link(page, "Keep “sevven” and guess").click();
  await expect(page.getByText(/“sevven” is not in my dictionary, so .* is a guess/)).toBeVisible();
  await expect(recordButton(page)).toBeVisible();
  expect(fetched.some((address) => address.includes("guesses"))).toBe(true);

  await page.getByText("Correct the guess").click();
  await page.getByRole("textbox").fill("S QQ");
  await button(page, "Use these sounds").click();
  await expect(page.getByRole("alert")).toContainText("is not an English sound");
  await page.getByRole("textbox").fill("S IY1 V");
  await button(page, "Use these sounds").click();
  await expect(page.getByText(/“sevven” has the sounds that you gave it/)).toBeVisible();
  await expect(page.getByRole("list", { name: "Sounds" }).getByRole("button")).toHaveCount(3);
});
