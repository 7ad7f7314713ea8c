import { expect, test } from "vitest";
import { IS_ENGLISH_EXAMPLES } from "../generated/rules";
import { isEnglish } from "./language";

test.each(Object.entries(IS_ENGLISH_EXAMPLES))(
  "the page agrees with the engine on whether %j is English",
  (tag, answer) => {
    expect(isEnglish(tag)).toBe(answer);
  },
);
