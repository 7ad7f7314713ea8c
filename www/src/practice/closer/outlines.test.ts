import { expect, test } from "vitest";
import type { Figure } from "../../engine/api";
import { boundariesOf, carriedBoundaries, PITCH_RANGE, pitchLine, warpingLine, waveformOutline } from "./outlines";

const numbersIn = (path: string) => path.match(/[\d.]+/g)?.map(Number);

const figure = {
  path: [
    [1, 0],
    [2, 0.25],
    [3, 1],
  ],
  attempt: { start: 1, end: 3, marks: [{ label: "a", start: 1, end: 2 }] },
  reference: { start: 0, end: 1, marks: [{ label: "a", start: 0, end: 0.25 }] },
} as Figure;

test("the warping path runs from the bottom left to the top right", () => {
  expect(numbersIn(warpingLine(figure))).toEqual([0, 1, 0.5, 0.75, 1, 0]);
});

test("a boundary is carried across to the path, and down", () => {
  expect(numbersIn(carriedBoundaries(figure))?.slice(-6)).toEqual([0, 0.75, 0.5, 0.75, 0.5, 1]);
});

test("the pitch line breaks where the voice does", () => {
  const { low, high } = PITCH_RANGE;
  const line = pitchLine({ pitch: [low, high, 0, 2 * high] });
  expect(line.match(/[ML]/g)).toEqual(["M", "L", "M"]);
  expect(numbersIn(line)).toEqual([0.125, 1, 0.375, 0, 0.875, 0]);
});

test("a waveform's highest samples are at the top", () => {
  expect(numbersIn(waveformOutline({ waveform: new Uint8Array([64, 224]) }))).toEqual([0.5, 0.125, 0.5, 0.75]);
});

test("neighbouring sounds share a boundary", () => {
  const marks = [0, 1, 3].map((start) => ({ label: "", start, end: start + 1 }));
  expect(boundariesOf({ marks })).toEqual([0, 1, 2, 3, 4]);
});
