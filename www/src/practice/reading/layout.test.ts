import { expect, test } from "vitest";
import type { Assessment } from "../../engine/api";
import { between, shownWords } from "./layout";

const tokens = ["“Pay", "$5,", "well-off", "man."].map((text) => ({ text, words: [] }));
const said = { Pay: 0, five: 1, dollars: 1, well: 2, off: 2, man: 3 };
const assessment = {
  words: Object.entries(said).map(([text, token]) => ({ text, token })),
  extra_words: [{ after: 0, start: 2, end: 2.4, kind: "filler" }],
  pauses: [
    { after: 0, start: 1, end: 2, in_phrase: true },
    { after: 0, start: 2.4, end: 2.8, in_phrase: true },
    { after: 2, start: 4, end: 4.6, in_phrase: false },
    { after: 2, start: 5, end: 7, in_phrase: false },
  ],
} as Assessment;

test("words keep their punctuation, and a figure is shown as it was said, under what was written", () => {
  const shown = shownWords(assessment, tokens);
  expect(shown.map(({ text }) => text)).toEqual(["“Pay", "five", "dollars,", "well", "off", "man."]);
  expect(shown.flatMap(({ index, written }) => (written ? [[index, written]] : []))).toEqual([[1, "$5,"]]);
});

test("what came between two words is in order of time, without the usual pause at a comma", () => {
  expect(between(assessment, 0).map(({ kind }) => kind)).toEqual(["pause", "filler", "pause"]);
  expect(between(assessment, 2).map(({ start }) => start)).toEqual([5]);
});
