import { expect, test } from "vitest";
import { fileName } from "./download";

test.each([
  ["go back", "go-back.wav"],
  ["../../a:b\\c?", "a-b-c.wav"],
  ["Zoë 李", "Zoë-李.wav"],
  ["con", "con-.wav"],
  ["?!", "allomark.wav"],
  ["x".repeat(300), `${"x".repeat(56)}.wav`],
])("%s is saved as %s", (words, name) => {
  expect(fileName(words, "wav")).toBe(name);
});
