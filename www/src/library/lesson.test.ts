import { expect, test, vi } from "vitest";
import type { Lesson } from "../storage/records";
import { parseRoute } from "../ui/router";
import { findWord, partsOf, promptAt, promptHref, search, soundsOfWord } from "./lesson";

// The router reads the address as it loads.
vi.hoisted(() => {
  vi.stubGlobal("location", new URL("http://localhost/"));
  vi.stubGlobal("addEventListener", vi.fn());
});

function lessonOf(...entries: string[]): Lesson {
  const words = entries.map((entry) => entry.split(":")).map(([text = "", lesson]) => ({ text, lesson, phones: "" }));
  return { id: "site-Class 5/b?", title: "", language: "en", accent: "us", synthetic: false, origin: "site", words };
}

test("an address carries any text and lesson unharmed", () => {
  const lesson = lessonOf("and/or? 100% #1 & café");
  const { parts, query } = parseRoute(promptHref(promptAt(lesson, 0)));
  expect([parts, query.get("in"), query.get("n")]).toEqual([["word", lesson.words[0]?.text], lesson.id, "1"]);
});

test("a stray percent sign in an address is kept", () => {
  expect(parseRoute("#/word/100%").parts).toEqual(["word", "100%"]);
});

test("a typed word finds the lesson's, whatever its case and punctuation", () => {
  const lessons = [lessonOf("well", "we'll", "Monday", "go back")];
  const found = ["WELL!", "we’ll", "monday", " Go  back.", "wel"].map((text) => findWord(lessons, text)?.place?.index);
  expect(found).toEqual([0, 1, 2, 3, undefined]);
});

test("a sentence gives the sounds of its words, unless it has more words said than written", () => {
  const words = [
    { text: "21 cats", phones: "T W EH1 N T IY0 | W AH1 N | K AE1 T S" },
    { text: "Go back!", phones: "G OW1 | B AE1 K" },
  ];
  const found = ["back", "cats", "dog"].map((text) => soundsOfWord([{ ...lessonOf(), words }], text)?.phones);
  expect(found).toEqual(["B AE1 K", undefined, undefined]);
});

test("search puts beginnings first, ignores accents, and lists a word once", () => {
  const lessons = [lessonOf("sixteen", "ten", "Téa"), lessonOf("ten", "one")];
  expect(search(lessons, "TE").map(({ text }) => text)).toEqual(["ten", "Téa", "sixteen"]);
  expect(search(lessons, " ?")).toEqual([]);
});

test("a lesson's parts keep their order and their words' places", () => {
  const parts = partsOf(lessonOf("a:Week 2", "b:Week 1", "c:Week 2", "d:Week 3"), 3);
  expect(parts.map(({ name, prompts }) => [name, prompts.map(({ place }) => place.index)])).toEqual([
    ["Week 2", [0, 2]],
    ["Week 1", [1]],
  ]);
});
