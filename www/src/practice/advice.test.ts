import { expect, test } from "vitest";
import { unmarked } from "../ui/Marked";
import type { Detail, ExtraSound, Judgement, Sound } from "../engine/api";
import { CHART } from "../phonetics/inventory";
import { t } from "../text/en";
import { firstAdvice } from "./advice";

/** `spelling` is as in "th=TH r=R ee=IY"; a lone "/" starts another word, and "+" joins the phones of one letter. */
function judged(spelling: string, faults: Record<number, Partial<Sound>> = {}, extra: ExtraSound[] = []): Judgement {
  const sounds: Sound[] = [];
  const letters: Judgement["letters"] = [];
  const words = spelling.split(" / ").map((groups, word) => {
    for (const [text = "", phones = ""] of groups.split(" ").map((group) => group.split("="))) {
      const indexes = phones.split("+").map((phone) => {
        const plain = { start: 0, end: 0, score: 90, heard: null, cost: 0, similarity: 0, stress: null, details: [] };
        return sounds.push({ ...plain, phone, allophone: phone, word, verdict: "good", ...faults[sounds.length] }) - 1;
      });
      letters.push({ text, sounds: indexes });
    }
    return { text: groups.replace(/=\S+ ?/g, ""), start: 0, end: 0 };
  });
  return { letters, assessment: { status: "assessed", text: "", score: 50, words, sounds, extra, warnings: [] } };
}

function said(judgement: Judgement, english = true): string {
  const { title, tip } = firstAdvice(judgement, english);
  return unmarked(`${title} ${tip}`);
}

const THREE = "th=TH r=R ee=IY";
const heardAs = (heard: string, score = 10): Partial<Sound> => ({ verdict: "wrong", heard, score });
const added = (after: number, heard: string) => [{ after, heard, start: 0, end: 0 }];

test("a replaced sound is named by its letters, with the tip for that confusion", () => {
  expect(said(judged(THREE, { 0: heardAs("S") }))).toBe(
    "Your th sounded like s. Put the tip of your tongue between your teeth.",
  );
});

test("a rare confusion gets the sound's own tip", () => {
  expect(said(judged(THREE, { 0: heardAs("M") }))).toBe(`Your th sounded like m. ${t.sounds.table.TH.tip}`);
});

test("the worst fault comes first, then an added sound, then a close one", () => {
  const close = { 2: { verdict: "close", score: 1 } } as const;
  const spot = (faults: Record<number, Partial<Sound>>, extra: ExtraSound[]) =>
    firstAdvice(judged(THREE, faults, extra), true).spot;
  expect(spot({ ...close, 0: heardAs("S", 30), 1: heardAs("L", 20) }, added(2, "AH"))).toEqual({ sound: 1 });
  expect(spot(close, added(2, "AH"))).toEqual({ extra: 0 });
  expect(spot(close, [])).toEqual({ sound: 2 });
  expect(spot({}, [])).toBeUndefined();
});

test("a vowel that was heard comes with an example", () => {
  expect(said(judged("sh=SH i=IH p=P", { 1: heardAs("IY") }))).toMatch(/^Your i sounded like the ee in “sheep”\./);
});

test("a letter that spells two sounds is not blamed for one", () => {
  expect(said(judged("s=S i=IH x=K+S", { 2: { verdict: "missing" } }))).toMatch(/^I did not hear the k\./);
});

test("voicing gets other advice at the end of a word", () => {
  expect(said(judged("d=D a=AE d=D", { 0: heardAs("T") }))).toContain("puff of air");
  expect(said(judged("d=D a=AE d=D", { 2: heardAs("T") }))).toContain("vowel before it longer");
});

test("an added sound is placed", () => {
  expect(said(judged(THREE, {}, added(-1, "AH")))).toMatch(/^You added an uh before the th\./);
  expect(said(judged(THREE, {}, added(2, "Z")))).toMatch(/^You added z after the ee\. Stop as soon/);
});

test("in a phrase the word is named", () => {
  expect(said(judged("g=G o=OW / b=B a=AE ck=K", { 2: heardAs("V") }))).toMatch(/^Your b sounded like v, in “back”\./);
});

test("a lapse within the phoneme says which way it went", () => {
  const lapse = (index: number, measured: Pick<Detail, "kind" | "value">) => {
    const details = [{ ...measured, unit: "ms", low: 40, high: 120, ok: false, advice: null }];
    return said(judged("t=T e=EH d=D", { [index]: { verdict: "close", details } }));
  };
  expect(lapse(0, { kind: "aspiration", value: 9 })).toMatch(/^Your t needs a puff of air\./);
  expect(lapse(0, { kind: "aspiration", value: 150 })).toMatch(/^Your t had too much air\./);
  expect(lapse(1, { kind: "final-voicing", value: 30 })).toMatch(/^Your e was too short\./);
});

test("what could not be judged is not praised as clear", () => {
  expect(said(judged(THREE, { 0: { verdict: "unsure" } }))).toMatch(/^Good, as far as I could hear/);
});

test("another language's labels are not read as English", () => {
  expect(said(judged("z=TH", { 0: heardAs("S") }), false)).toBe(
    `Your TH sounded different. ${t.practice.advice.compareTip}`,
  );
});

test("every sound of the chart has a tip of its own", () => {
  const tips = Object.values(CHART)
    .flat()
    .map((sound) => t.sounds.table[sound].tip);
  expect(new Set(tips).size).toBe(44);
});
