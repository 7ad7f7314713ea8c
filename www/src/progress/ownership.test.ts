import { expect, test } from "vitest";
import type { AttemptEntry, Lesson } from "../storage/records";
import { stamp } from "./entries";
import { countsFor } from "./ownership";
import { wordStandings } from "./schedule";

const [PRESENT, PAST] = ["R IY1 D", "R EH1 D"];

function lesson(more: Partial<Lesson> = {}, senses = [PRESENT, PAST]): Lesson {
  const words = senses.map((phones) => ({ text: "read", phones }));
  return { id: "a", title: "Week 1", language: "en", accent: "us", synthetic: false, origin: "link", words, ...more };
}

function attempt(more: Partial<AttemptEntry>, said = "R IY D"): AttemptEntry {
  const sounds = said.split(" ").map((phone) => ({ phone, allophone: phone, verdict: "good" as const, heard: null }));
  return {
    ...stamp(),
    kind: "attempt",
    text: "read",
    language: "en",
    lesson: "a",
    score: 90,
    sounds,
    added: 0,
    ...more,
  };
}

const counted = (entry: AttemptEntry, within: Lesson) => within.words.map((word) => countsFor(entry, within, word));

test("an attempt counts for its pronunciation, in its lesson and in a corrected pack of it", () => {
  const entry = attempt({ phones: PRESENT, title: "Week 1" });
  expect(counted(entry, lesson())).toEqual([true, false]);
  expect(counted(entry, lesson({ id: "b" }))).toEqual([true, false]);
  expect(counted(entry, lesson({ id: "b" }, [PAST]))).toEqual([false]);
  expect(counted(entry, lesson({ id: "b", title: "Week 2" }))).toEqual([false, false]);
});

test("a bundled word keeps its tick in the other accent", () => {
  expect(counted(attempt({ phones: PRESENT }), lesson({ origin: "bundled" }, [PAST]))).toEqual([true]);
});

test("an attempt of the first release goes to the sense that has its sounds", () => {
  expect(counted(attempt({}, "R EH D"), lesson())).toEqual([false, true]);
  expect(counted(attempt({}, "R IY D"), lesson({ id: "b" }))).toEqual([true, false]);
});

test("each sense has its own place in the review", () => {
  expect(wordStandings([attempt({}), attempt({ sense: 1 }), attempt({})]).size).toBe(2);
});
