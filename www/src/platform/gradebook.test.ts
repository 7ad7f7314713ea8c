import { expect, test } from "vitest";
import { Gradebook } from "./gradebook";
import type { Runtime } from "./runtime";
import { keysOf, markOf, MOST_WORDS, readScores, writeScores } from "./scores";

const wordsOf = (...entries: string[]) =>
  entries.map((entry) => entry.split(":")).map(([text = "", phones = ""]) => ({ text, phones }));

function visit(record: Record<string, string>, changes: Partial<Runtime> = {}) {
  const runtime: Runtime = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => record[name] ?? "",
    LMSSetValue: (name, value) => ((record[name] = value), "true"),
    LMSCommit: () => "true",
    LMSFinish: () => "true",
    LMSGetLastError: () => "0",
    ...changes,
  };
  return new Gradebook(runtime, keysOf(wordsOf("one", "two")), () => undefined);
}

test("the longest lesson fits into suspend_data and comes back whole, even if its words are alike", () => {
  const keys = keysOf(wordsOf(...Array.from({ length: MOST_WORDS }, (_, index) => `word ${index % 7}`)));
  const scores = keys.map((_, index) => (index === 0 ? 100 : (index - 1) / 10));
  const data = writeScores(keys, scores);
  expect(data).toMatch(/^1:[\da-z]{1,4094}$/);
  expect(readScores(keys, data)).toEqual(scores);
});

test("scores follow a word's sounds into a corrected lesson", () => {
  const data = writeScores(keysOf(wordsOf("read:R IY1 D", "gone", "ship")), [80, 70, 0]);
  const corrected = keysOf(wordsOf("ship", "read:R EH1 D", "read:R IY1 D"));
  expect(readScores(corrected, data)).toEqual([0, null, 80]);
});

test("what is no score is not read as one", () => {
  const keys = keysOf(wordsOf("one"));
  for (const data of ["", "{}", `2:${keys[0]}10`, `1:${keys[0]}zz`, `1:${keys[0]}1`]) {
    expect(readScores(keys, data)).toEqual([null]);
  }
});

test("the mark counts what was not done", () => {
  expect(markOf([98, ...Array<null>(19).fill(null)])).toBe(4.9);
});

test("a worse try leaves the best score, and opening a lesson gives no mark", () => {
  const record: Record<string, string> = {};
  const gradebook = visit(record);
  expect(record).not.toHaveProperty(["cmi.core.score.raw"]);
  for (const score of [60, 90, 30]) gradebook.add(1, score);
  expect(record).toMatchObject({ "cmi.core.score.raw": "45", "cmi.core.lesson_status": "incomplete" });
});

test.each([
  ["absent", {}, { LMSGetLastError: () => "101" }],
  ["review", { "cmi.core.lesson_mode": "review" }, {}],
  ["review", { "cmi.core.credit": "no-credit" }, {}],
])("a record that cannot be read, or is only under review, is left alone: %s", (state, before, changes) => {
  const record = { ...before };
  const gradebook = visit(record, changes);
  gradebook.add(0, 90);
  expect([gradebook.standing.state, record]).toEqual([state, before]);
});
