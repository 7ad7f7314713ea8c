import { expect, test } from "vitest";
import type { Results } from "../../exchange/results";
import { classTable, type Rulings } from "./classTable";
import { lessonGrid, rowsOf, termGrid } from "./grids";
import { duplication, lessonsOf, lessonToShow, whyNotShown } from "./lessons";
import { type HandIn, type Practised, rulingId } from "./model";
import { scoreAfter } from "./rulings";

function word(text: string, best: number, phone = "TH", judged = 1, faults = 0, heard = "S"): Practised {
  const sound = { phone, allophone: phone, judged, faults, heard: faults > 0 ? [[heard, faults]] : [] };
  return { text, attempts: judged, best, last: best, sounds: [sound] } as Practised;
}

const set = (...texts: string[]): Results["lesson"] => ({
  language: "en",
  accent: "us",
  words: texts.map((text) => ({ text, phones: "" })),
});
const day = (n: number) => new Date(2026, 2, n, 12).toISOString();

let lastId = 0;

function file(learner: string, words: Practised[], more: Partial<Results> = {}): HandIn {
  const lesson = set("three", "think", "vest", "zoo");
  const results = { learner, device: "one", title: "Week 1", lesson, saved: day(1), words, ...more };
  return { id: String(++lastId), classId: "0", results, recorded: [] };
}

const tableOf = (files: HandIn[], roster: string[] = [], rulings: Rulings = new Map()) =>
  classTable(lessonsOf(files)[0]!, rulings, roster);

const CLASS = [
  file("Cem", [word("vest", 30, "V", 50, 50, "W"), { ...word("three", 95, "TH", 2, 0), strictness: "gentle" }]),
  file("Anna", [{ ...word("three", 98, "TH", 3, 2), first: 40, pace: 88, strictness: "strict" }]),
  file("Ben", [word("three", 60, "TH", 3, 1, "T"), word("think", 52, "TH", 1, 1)]),
];

test("the sound that most learners need comes first, however often one learner slips on another", () => {
  const words = (...texts: string[]) => texts.map((text) => ({ text }));
  expect(tableOf(CLASS).sounds).toMatchObject([
    { phone: "TH", learnersNeeding: 2, learnersTrying: 3, heard: "S", words: words("three", "think") },
    { phone: "V", learnersNeeding: 1, learnersTrying: 1, heard: "W", words: words("vest") },
  ]);
});

test("a mark counts what was not done, and a missing learner has a row", () => {
  const [headings, ...rows] = rowsOf(lessonGrid(tableOf(CLASS, ["anna", "Dee"]), "words", true));
  expect(headings?.join()).toBe(
    "Learner,Mark,Saved,Done,Set,First,Best,Words a minute,Strictness,Tries,three,think,vest,zoo",
  );
  expect(rows.map((row) => row.join())).toEqual([
    "Anna,25,2026-03-01,1,4,40,98,88,strict,3,98,,,",
    "Ben,28,2026-03-01,2,4,,56,,,4,60,52,,",
    "Cem,31,2026-03-01,2,4,,63,,gentle,52,95,,30,",
    "Dee,0,missing,0,4,,,,,,,,,",
    "Whole class,28,,,,40,72,88,,20,84,52,30,",
  ]);
});

test("learners stand against sounds", () => {
  expect(lessonGrid(tableOf(CLASS), "sounds").items).toMatchObject([
    { heading: expect.stringMatching(/^th as in “/), cells: [33, 50, 100], total: 61 },
    { heading: expect.stringMatching(/^v as in “/), cells: [null, null, 0], total: 0 },
  ]);
});

test("over the weeks, a lesson that was not handed in counts as nought", () => {
  const files = [...CLASS, file("anna", [word("cat", 75)], { title: "Week 2", lesson: set("cat"), device: "phone" })];
  const grid = termGrid(
    lessonsOf(files).map((each) => ({ title: each.title, table: classTable(each, new Map(), []) })),
  );
  expect(rowsOf(grid).slice(0, 3)).toEqual([
    ["Learner", "Mark", "Week 1", "Week 2"],
    ["Anna", 50, 25, 75],
    ["Ben", 14, 28, null],
  ]);
});

test("a learner's files make one row, with the latest of each word, in whatever order they are dropped", () => {
  const first = file("Anna", [word("three", 40), word("vest", 70)]);
  const again = file("anna", [word("three", 90)], { saved: day(2) });
  for (const files of [
    [first, again],
    [again, first],
  ]) {
    expect(tableOf(files).learners).toMatchObject([{ done: 2, mark: 40 }]);
    const [lesson] = lessonsOf(files);
    expect([first, again].map((each) => whyNotShown(each, lesson!, lesson))).toEqual([
      expect.stringMatching(/later file/),
      undefined,
    ]);
  }
});

test("namesakes on two devices, and siblings on one, each have a row", () => {
  const words = [word("three", 40)];
  const files = [file("Anna", words), file("Anna", words, { device: "two" }), file("Ben", words)];
  expect(tableOf(files).learners.map(({ name }) => name)).toEqual(["Anna", "Anna (2)", "Ben"]);
});

test("words that are spelled alike have a column each", () => {
  const words = ["R IY1 D", "R EH1 D"].map((phones) => ({ text: "read", phones }));
  const files = [file("Anna", [{ ...word("read", 90), phones: "R EH1 D" }], { lesson: { ...set()!, words } })];
  expect(lessonGrid(tableOf(files), "words").items).toMatchObject([
    { heading: "read [R IY1 D]", cells: [null] },
    { heading: "read [R EH1 D]", cells: [90] },
  ]);
});

test("a corrected pack is the same lesson, and other words under the same title are not", () => {
  const corrected = file("Dee", [word("three", 80)], { lesson: set("three", "think", "vest"), saved: day(2) });
  const other = file("Eve", [word("cat", 98)], { lesson: set("cat", "three") });
  const lessons = lessonsOf([...CLASS, corrected, other]);
  expect(lessons.map(({ title, files, words }) => [title, files.length, words.length])).toEqual([
    ["Week 1", 4, 4],
    ["Week 1 (2)", 1, 2],
  ]);
  expect(lessonToShow(lessons, new Map([[other.id, ""]]), lessons[0]?.id)).toBe(lessons[0]);
  expect(lessonToShow(lessons, new Map(CLASS.map(({ id }) => [id, ""])), lessons[1]?.id)).toBe(lessons[0]);
});

test("a file that is here already, or that has another's scores, is a duplicate", () => {
  const { results } = CLASS[1]!;
  expect(duplication(results, CLASS)).toMatch(/in the table already/);
  expect(duplication({ ...results, learner: "Dee", saved: day(2) }, CLASS)).toMatch(/Anna’s scores under the name Dee/);
  expect(duplication({ ...results, saved: day(2) }, CLASS)).toBeUndefined();
});

test("an overruled verdict changes the mark and the class's needs, and outlasts a second file", () => {
  const sounds = (["wrong", "good"] as const).map((verdict, n) => ({ phone: n ? "IY" : "TH", verdict, heard: null }));
  const three = { ...word("three", 60, "TH", 1, 1), take: { at: 5, score: 60, added: 0, sounds } };
  expect([[0], [1], [0, 1]].map((reversed) => scoreAfter(three, reversed))).toEqual([100, 30, 50]);
  const first = file("Anna", [three]);
  const id = rulingId(first, three);
  const rulings = new Map([[id, { id, classId: "0", score: 100, reversed: [0] }]]);
  const table = tableOf([first, file("Anna", [three], { saved: day(2) })], [], rulings);
  expect(table).toMatchObject({ learners: [{ mark: 25 }], sounds: [{ learnersNeeding: 0, words: [] }] });
});

test("words and labels that name parts of JavaScript are ordinary text", () => {
  const table = tableOf([file("__proto__", [word("constructor", 40, "toString", 1, 1)], { lesson: undefined })]);
  expect(rowsOf(lessonGrid(table, "words"))[0]?.at(-1)).toBe("constructor");
  expect(rowsOf(lessonGrid(table, "sounds")).map((row) => row.at(-1))).toEqual(["toString", 0, 0]);
});
