import { allomark, expect, spoken, test } from "../../harness/index.ts";
import { openFirefox, openWebKit } from "../../harness/other-browsers.ts";
import type { Assessment } from "../../../www/src/engine/types.ts";

const VERDICTS = `[...document.querySelectorAll("[data-phone][data-verdict]")]
  .map(({ dataset }) => dataset.phone + " " + dataset.verdict)`;
const FILE_INPUT = "input[type=file]";

/** Prompt, what is said, and the file's name: a right attempt, a wrong one, and a word from the dictionary. */
const ATTEMPTS = [
  ["seven", "seven", "seven.wav"],
  ["tree", "three", "three.m4a"],
  ["forty", "forty", "forty.ogg"],
] as const;

for (const [name, open] of Object.entries({ Firefox: openFirefox, WebKit: openWebKit })) {
  test(`${name} loads the site and gives a file the command's verdicts`, async ({ host }) => {
    const tab = await open();
    try {
      for (const [text, said, fileName] of ATTEMPTS) {
        const file = spoken(said, { name: fileName });
        const { status, sounds } = JSON.parse(allomark("assess", file, "--text", text, "--json")) as Assessment;
        expect(status).toBe("assessed");

        await tab.goto(`${host.url}?${said}#/word/${encodeURIComponent(text)}`);
        await expect.poll(() => tab.evaluate(`document.querySelector("${FILE_INPUT}") !== null`)).toBe(true);
        await tab.chooseFile(FILE_INPUT, file);
        await expect
          .poll(() => tab.evaluate(VERDICTS))
          .toEqual(sounds.map(({ phone, verdict }) => `${phone} ${verdict}`));
      }
    } finally {
      await tab.close();
    }
  });
}
