import { expect, test } from "../../harness/index.ts";
import { button, heading, link, overhear } from "./steps.ts";

for (const accent of ["American", "British"]) {
  test(`${accent}: at least 15 contrasts have drills, and every sound has words`, async ({ page }) => {
    await page.goto("#/settings");
    await page.getByRole("radio", { name: accent }).check();
    await link(page, "Pairs").click();
    await expect(page.getByRole("main").getByRole("link").nth(14)).toBeVisible();

    await link(page, "Sounds").click();
    const links = page.getByRole("main").getByRole("link");
    await expect(links).toHaveCount(accent === "British" ? 44 : 40);
    for (const address of await links.evaluateAll((all) => all.map((one) => one.getAttribute("href") ?? ""))) {
      await page.goto(address);
      await expect(link(page, "Practise it"), address).toHaveAttribute("href", `${address}/say`);
    }
  });
}

test("a listening round plays each word, marks each answer, and is remembered", async ({ page }) => {
  const played = await overhear(page);
  await page.goto("#/pairs");
  await link(page, /^(ship or sheep|sheep or ship)/).click();
  await button(page, "Hear it").click();
  let right = 0;
  for (let question = 1; question <= 8; question += 1) {
    await expect.poll(() => played.length).toBe(question);
    const chosen = page.locator(".answer").first();
    const word = await chosen.locator("b").innerText();
    await chosen.click();
    const verdict = await page.getByRole("heading", { level: 2 }).innerText();
    const isRight = verdict.includes(`“${word}”`);
    expect(verdict.startsWith("Yes")).toBe(isRight);
    right += Number(isRight);
    await button(page, question < 8 ? "Next" : "Finish").click();
  }
  await expect(page.getByText(`You heard ${right} of 8.`)).toBeVisible();
  await link(page, "Back to Sound pairs").click();
  await expect(link(page, /^(ship or sheep|sheep or ship)/)).toContainText(`${right} of 8 heard right`);
});

test("a speaking drill takes the two words in turn", async ({ page }) => {
  await page.goto("#/pairs");
  await link(page, /^(ship or sheep|sheep or ship)/).click();
  await expect(link(page, "Say it")).toBeVisible();
  const [first, second] = (await heading(page).innerText()).split(" or ");
  await link(page, "Say it").click();
  await expect(heading(page)).toHaveText(first ?? "");
  await expect(page.getByText(`not “${second}”`)).toBeVisible();
  await button(page, "Next").click();
  await expect(heading(page)).toHaveText(second ?? "");
});
