import { expect, test } from "vitest";
import type { Results } from "../../exchange/results";
import { classTable } from "./classTable";
import { csvRows } from "./grids";

type Practised = Results["words"][number];

function word(text: string, best: number, phone: string, judged: number, faults: number, heard = "S"): Practised {
  const sound = { phone, allophone: phone, judged, faults, heard: faults > 0 ? [[heard, faults]] : [] };
  return { text, attempts: judged, best, last: best, sounds: [sound] } as Practised;
}

function file(learner: string, words: Practised[], day = 1, device = "one"): Results {
  return { learner, device, title: "", saved: new Date(2026, 2, day, 12).toISOString(), words };
}

const CLASS = [
  file("Cem", [word("vest", 30, "V", 50, 50, "W"), word("three", 95, "TH", 2, 0)]),
  file("Anna", [word("three", 40, "TH", 3, 2)]),
  file("Ben", [word("three", 60, "TH", 3, 1, "T"), word("think", 50, "TH", 1, 1)]),
];

test("the sound that most learners need comes first, however often one learner slips on another", () => {
  expect(classTable(CLASS).sounds).toMatchObject([
    { phone: "TH", learnersNeeding: 2, learnersTrying: 3, heard: "S", words: ["three", "think"] },
    { phone: "V", learnersNeeding: 1, learnersTrying: 1, heard: "W", words: ["vest"] },
  ]);
});

test("learners stand against words, and a word that was not tried is empty, not nought", () => {
  expect(csvRows(classTable(CLASS), "words")).toEqual([
    ["Learner", "Saved", "Tries", "Average", "three", "think", "vest"],
    ["Anna", "2026-03-01", 3, 40, 40, null, null],
    ["Ben", "2026-03-01", 4, 55, 60, 50, null],
    ["Cem", "2026-03-01", 52, 63, 95, null, 30],
    ["Whole class", null, null, 53, 65, 50, 30],
  ]);
});

test("learners stand against sounds", () => {
  const [headings, ...rows] = csvRows(classTable(CLASS), "sounds").map((row) => row.slice(4));
  expect(headings).toEqual([expect.stringMatching(/^th as in “/), expect.stringMatching(/^v as in “/)]);
  expect(rows).toEqual([
    [33, null],
    [50, null],
    [100, 0],
    [61, 0],
  ]);
});

test("a learner's files make one row, with the latest of each word, in whatever order they are dropped", () => {
  const first = file("Anna", [word("three", 40, "TH", 1, 1)], 1);
  const again = file("anna", [word("three", 90, "TH", 2, 1)], 2);
  const otherLesson = file("Anna", [word("vest", 70, "V", 1, 0)], 3);
  for (const files of [
    [first, again, otherLesson],
    [first, otherLesson, again, again],
    [otherLesson, again, first],
  ]) {
    expect(csvRows(classTable(files), "words").slice(1, -1)).toEqual([["Anna", "2026-03-03", 3, 80, 90, 70]]);
  }
});

test("namesakes on two devices, and siblings on one, each have a row", () => {
  const words = [word("three", 40, "TH", 1, 1)];
  const { learners } = classTable([file("Anna", words), file("Anna", words, 1, "two"), file("Ben", words)]);
  expect(learners.map(({ name }) => name)).toEqual(["Anna", "Anna (2)", "Ben"]);
});

test("words and labels that name parts of JavaScript are ordinary text", () => {
  const table = classTable([file("__proto__", [word("constructor", 40, "toString", 1, 1)])]);
  expect(csvRows(table, "words")[0]?.at(-1)).toBe("constructor");
  expect(csvRows(table, "sounds").map((row) => row.at(-1))).toEqual(["toString", 0, 0]);
});
