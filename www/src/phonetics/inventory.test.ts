import { expect, test } from "vitest";
import { CHART, isInAccent, isVowel, PHONES, soundKey } from "./inventory";

test("the chart has each of the engine's sounds once, and the vowels apart", () => {
  expect(Object.values(CHART).flat().toSorted()).toEqual(Object.keys(PHONES.us).toSorted());
  expect(Object.values(CHART).flat().filter(isVowel)).toEqual([...CHART.vowels, ...CHART.diphthongs]);
});

test("labels find their sound, and schwa is one of its own", () => {
  expect(["AH1", "AH0", "TH", "constructor"].map(soundKey)).toEqual(["AH", "AX", "TH", undefined]);
  expect([PHONES.us.AH.ipa, PHONES.us.AX.ipa]).toEqual(["ʌ", "ə"]);
  expect([isInAccent("OH", "gb"), isInAccent("OH", "us")]).toEqual([true, false]);
});
