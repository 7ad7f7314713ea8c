import { expect, test } from "vitest";
import { boundariesOf, type Boundary, moveBoundary } from "./boundaries";

const MARKS = [
  { label: "G", start: 0.1, end: 0.2 },
  { label: "OW1", start: 0.2, end: 0.4 },
  { label: "AH1", start: 0.5, end: 0.7 },
];

function moved(index: number, time: number): number[] {
  const marks = moveBoundary(MARKS, boundariesOf(MARKS, 1)[index] as Boundary, time);
  return marks.flatMap(({ start, end }) => [start, end].map((seconds) => Math.round(1000 * seconds)));
}

test("sounds that touch share a boundary, and a pause has two", () => {
  expect(boundariesOf(MARKS, 1).map(({ time }) => time)).toEqual([0.1, 0.2, 0.4, 0.5, 0.7]);
  expect(moved(1, 0.25)).toEqual([100, 250, 250, 400, 500, 700]);
  expect(moved(2, 0.45)).toEqual([100, 200, 200, 450, 500, 700]);
});

test("a boundary stops a frame short of its neighbours, and at the ends of the take", () => {
  expect(moved(1, Infinity)).toEqual([100, 390, 390, 400, 500, 700]);
  expect(moved(1, -1)).toEqual([100, 110, 110, 400, 500, 700]);
  expect(moved(0, -Infinity)[0]).toBe(0);
  expect(moved(4, 9).at(-1)).toBe(1000);
});
