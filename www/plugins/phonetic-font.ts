import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

const require = createRequire(import.meta.url);
const subsetFont: (font: Buffer, text: string, options: object) => Promise<Buffer> = require("subset-font");

const SOURCE = "@expo-google-fonts/noto-sans/500Medium/NotoSans_500Medium.ttf";
const TARGET = new URL("../src/ui/phonetic.woff2", import.meta.url);

/** Letters and marks must come from one file, or browsers misplace the marks. */
const RANGES = [
  [0x20, 0x7e], // ASCII
  [0x250, 0x2e9], // IPA extensions, modifier letters
  [0x300, 0x33f], // combining marks
] as const;
const OTHERS = "æçðøħŋœβθχ\u02ed\u035c\u0361‿⁼ⁿᵊᵻᵿãẽĩõũăĕĭŏŭ";

/** Cuts the IPA out of Noto Sans: a twentieth of the whole font. */
export function phoneticFont(): Plugin {
  return {
    name: "phonetic-font",
    apply: "build",
    async buildStart() {
      const letters = RANGES.flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
      );
      const font = await readFile(require.resolve(SOURCE));
      const subset = await subsetFont(font, letters.join("") + OTHERS, { targetFormat: "woff2" });
      // Another build may be reading it.
      if (!(await readFile(TARGET).catch(() => undefined))?.equals(subset)) await writeFile(TARGET, subset);
    },
  };
}
