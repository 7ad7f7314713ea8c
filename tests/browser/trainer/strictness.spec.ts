import { expect, expectAccessible, test } from "../../harness/index.ts";
import { practise } from "./steps.ts";

/** One sound away from "nine". */
const PROMPTS = ["line", "mine", "none", "Nile", "dine", "noun"];
const POINTS: Record<string, number> = { good: 2, close: 1 };

test("the chosen strictness is kept, and moves the verdicts", async ({ page }) => {
  const pointsAt = async (name: string) => {
    await page.goto("#/settings");
    await page.getByRole("radio", { name }).check();
    await page.reload();
    await expect(page.getByRole("radio", { name })).toBeChecked();
    let points = 0;
    for (const text of PROMPTS) {
      for (const mark of await practise(page, text, "nine")) points += POINTS[mark.split(" ")[1] ?? ""] ?? 0;
    }
    return points;
  };
  await page.goto("#/settings");
  await expect(page.getByRole("radio", { name: "Normal" })).toBeChecked();
  await expectAccessible(page);
  expect(await pointsAt("Gentle")).toBeGreaterThan(await pointsAt("Strict"));
});
