import { expect, test } from "vitest";
import { respelt, withGuess, withSounds } from "./retype";

const note = (typed: string) => ({ typed, readings: [], differs: false, words: [] });
const token = (text: string) => ({ text, words: [] });

test("sounds go between a word and its punctuation, and other choices stay", () => {
  const text = { tokens: ["thre", "read.”"].map(token), notes: ["thre [?]", "read /rid/.”"].map(note) };
  expect(withSounds(text, 1, "rɛd")).toBe("thre [?] read /rɛd/.”");
  expect(withSounds(text, 1)).toBe("thre [?] read.”");
});

test("only the whole word is respelt or marked", () => {
  expect(respelt("Teh cat, teh tehran", "teh", "the")).toBe("The cat, the tehran");
  expect(withGuess("thre, three thre", "thre")).toBe("thre, [?] three thre [?]");
});
