import { expect, test } from "vitest";
import type { Detail, ExtraSound, Judgement, Slip, Sound, Warning } from "../engine/api";
import type { TipKey } from "../generated/tips";
import { t } from "../text/en";
import { unmarked } from "../ui/Marked";
import { adviceAt, firstAdvice, isInDoubt } from "./advice";

/** `spelling` is as in "th=TH r=R ee=IY"; a lone "/" starts another word, and "+" joins the phones of one letter. */
function judged(
  spelling: string,
  faults: Record<number, Partial<Sound>> = {},
  extra: ExtraSound[] = [],
  tip: TipKey | null = null,
  slip: Partial<Slip> = {},
): Judgement {
  const sounds: Sound[] = [];
  const letters: Judgement["letters"] = [];
  const words = spelling.split(" / ").map((groups, word) => {
    for (const [text = "", phones = ""] of groups.split(" ").map((group) => group.split("="))) {
      const indexes = phones.split("+").map((phone) => {
        const plain = {
          start: 0,
          end: 0,
          score: 90,
          heard: null,
          heard_ipa: null,
          cost: 0,
          similarity: 0,
          stress: null,
          details: [],
        };
        return sounds.push({ ...plain, phone, allophone: phone, word, verdict: "good", ...faults[sounds.length] }) - 1;
      });
      letters.push({ text, sounds: indexes });
    }
    return { text: groups.replace(/=\S+ ?/g, ""), start: 0, end: 0, verdict: "good" as const, score: 90, token: word };
  });
  const told = { tip, accent: false, lapse: null, skipped: null, ...slip };
  const slips = [
    ...sounds.flatMap(({ verdict }, sound) =>
      ["good", "unsure"].includes(verdict) ? [] : [{ ...told, spot: { sound } }],
    ),
    ...extra.map((_, index) => ({ ...told, spot: { extra: index } })),
  ];
  return {
    letters,
    slips,
    leading: slips.slice(0, 3),
    assessment: {
      status: "assessed",
      text: "",
      score: 50,
      words,
      sounds,
      extra,
      warnings: [],
      extra_words: [],
      pauses: [],
      pace: null,
      melody: null,
    },
  };
}

function said(judgement: Judgement, english = true): string {
  const { title, tip } = firstAdvice(judgement, { english, accent: "us" });
  return unmarked(`${title} ${tip}`);
}

const US = { english: true, accent: "us" } as const;
const THREE = "th=TH r=R ee=IY";
const heardAs = (heard: string): Partial<Sound> => ({ verdict: "wrong", heard, score: 10 });
const added = (after: number, heard: string) => [{ after, heard, start: 0, end: 0 }];

test("a replaced sound is named by its letters, with the tip that the engine chose", () => {
  expect(said(judged(THREE, { 0: heardAs("S") }, [], "TH-as-S"))).toBe(
    "Your th sounded like s. Put the tip of your tongue between your teeth.",
  );
});

test("the engine's first slip leads, and each spot finds its own", () => {
  const judgement = judged(THREE, { 0: heardAs("S") }, added(2, "Z"));
  judgement.slips.reverse();
  expect(firstAdvice(judgement, US).slip?.spot).toEqual({ extra: 0 });
  expect(adviceAt(judgement, US, { sound: 0 })[0]?.title).toBe("Your *th* sounded like *s*.");
  expect(adviceAt(judgement, US, { sound: 1 })).toEqual([]);
  expect(firstAdvice(judged(THREE), US).slip).toBeUndefined();
});

test("a vowel that was heard comes with an example", () => {
  expect(said(judged("sh=SH i=IH p=P", { 1: heardAs("IY") }))).toMatch(/^Your i sounded like the ee in “sheep”\./);
});

test("a letter that spells two sounds is not blamed for one", () => {
  expect(said(judged("s=S i=IH x=K+S", { 2: { verdict: "missing" } }))).toMatch(/^I did not hear the k\./);
});

test("an added sound is placed", () => {
  expect(said(judged(THREE, {}, added(-1, "AH")))).toMatch(/^You added an uh before the th\./);
  expect(said(judged(THREE, {}, added(2, "Z"), "added-last"))).toMatch(/^You added z after the ee\. Stop as soon/);
});

test("in a phrase the word is named", () => {
  expect(said(judged("g=G o=OW / b=B a=AE ck=K", { 2: heardAs("V") }))).toMatch(/^Your b sounded like v, in “back”\./);
});

test("a lapse within the phoneme is named by its measure", () => {
  const lapse = (index: number, measured: Pick<Detail, "kind" | "value">) => {
    const details = [{ ...measured, unit: "ms", low: 40, high: null, ok: false, advice: null }];
    return said(judged("t=T e=EH d=D", { [index]: { verdict: "close", details } }, [], null, { lapse: 0 }));
  };
  expect(lapse(0, { kind: "aspiration", value: 9 })).toMatch(/^Your t needs a puff of air\./);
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

test("a foreign sound is a difference from the chosen accent, with its own tip", () => {
  const tapped = judged(THREE, { 1: { verdict: "wrong", heard: "D", heard_ipa: "ɾ" } }, [], "R-as-[ɾ]", {
    accent: true,
  });
  expect(said(tapped)).toBe(
    "Your r was different from the American one. Your tongue tapped. Keep it off the roof of your mouth.",
  );
  expect(firstAdvice(tapped, { english: true, accent: "gb" }).title).toContain("the British one");
});

test("misplaced stress names both syllables, and in a phrase the word", () => {
  const stress = (spelling: string, stressed: number) => {
    const measured = { kind: "stress", value: -9, unit: "dB", low: -3, high: null, ok: false, advice: null } as const;
    const details = [{ ...measured, stressed, expected: 2 }];
    return firstAdvice(judged(spelling, { 3: { verdict: "close", details } }, [], null, { lapse: 0 }), US).title;
  };
  const hotel = "h=HH o=OW t=T e=EH l=L";
  expect(stress(hotel, 1)).toBe("You stressed the first syllable; it is the second.");
  expect(stress(`${hotel} / a=AH`, 3)).toBe("In “hotel”, you stressed the third syllable; it is the second.");
  expect(stress(hotel, 21)).toContain("the 21st syllable");
});

test("every sound is clear only when all are good and there is no slip", () => {
  const lapsed = judged(THREE);
  lapsed.slips.push({ spot: { sound: 0 }, tip: null, accent: false, skipped: null, lapse: 0 });
  const verdicts = ["close", "wrong", "missing", "unsure"] as const;
  const others = [
    lapsed,
    judged(THREE, {}, added(0, "AH")),
    ...verdicts.map((verdict) => judged(THREE, { 1: { verdict } })),
  ];
  expect(said(judged(THREE))).toMatch(/^Every sound was clear/);
  for (const judgement of others) expect(said(judgement)).not.toMatch(/clear/);
});

test("only marks in a flawed recording are doubted", () => {
  const doubted = (faults: Record<number, Partial<Sound>>, warnings: Warning[]) => {
    const judgement = judged(THREE, faults);
    return isInDoubt({ ...judgement, assessment: { ...judgement.assessment, warnings } });
  };
  const slip = { 0: heardAs("S") };
  expect([doubted(slip, ["echo"]), doubted(slip, []), doubted({}, ["echo"])]).toEqual([true, false, false]);
});
