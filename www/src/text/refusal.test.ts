import { expect, test } from "vitest";
import type { Reason } from "../engine/api";
import { FilesError } from "../engine/errors";
import { ERROR_EXAMPLES } from "../generated/errors";
import { wordRefusal } from "./refusal";

const worded = (code: string, values: Reason["arguments"]) =>
  wordRefusal({ message: "not worded", reason: { code, arguments: values } });

test.each(Object.entries(ERROR_EXAMPLES))("%s is worded in whole sentences", (code, values) => {
  expect(worded(code, values)).toMatch(/^[“\p{Lu}].*\.$/u);
  expect(worded(code, values)).not.toMatch(/Not worded|undefined|NaN/);
});

test("the page's own failures are worded too", () => {
  expect(wordRefusal(new FilesError("unloaded"))).toMatch(/^A part of Allomark could not be loaded/);
  expect(wordRefusal(new FilesError("crashed"))).toMatch(/^Allomark stopped/);
});

test("the place of a fault goes before its cause", () => {
  expect(worded("unknown-phone", { damaged: "pack", word: 3, text: "ship", actual: "QQ" })).toBe(
    "Word 3, “ship”, is damaged. “QQ” is not an English sound in ARPAbet or IPA.",
  );
  expect(worded("unclosed-quote", { line: 1200 })).toBe("Line 1,200 cannot be read. A quote is never closed.");
});

test("without a known code the message is shown", () => {
  expect(wordRefusal({ message: "the file is empty" })).toBe("The file is empty.");
  expect(worded("constructor", {})).toBe("Not worded.");
});
