import { expect, test, vi } from "vitest";
import type { Judgement } from "../engine/api";
import type { Prompt } from "../library/lesson";
import { attending } from "./aims";

vi.mock("../storage/preferences", () => ({}));

/** "thin red ship", with a slip in each sound that is named. */
function judgementOf(...slipped: number[]): Judgement {
  const sounds = "TH IH N R EH D SH IH P".split(" ").map((phone, index) => ({ phone, word: Math.floor(index / 3) }));
  const slips = slipped.map((sound) => ({ spot: { sound }, skipped: null }));
  return { assessment: { sounds, extra: [] }, slips, leading: slips.slice(0, 2) } as unknown as Judgement;
}

const promptWith = (...sounds: string[]) => ({ place: { lesson: { aims: { sounds } } } }) as Prompt;
const spots = (slips: Judgement["slips"]) => slips.map(({ spot }) => "sound" in spot && spot.sound);

test("advice on the teacher's sounds comes first, and the leading slips are in different words", () => {
  const { slips, leading } = attending(judgementOf(0, 3, 6, 8), promptWith("SH", "P"));
  expect([spots(slips), spots(leading)]).toEqual([
    [6, 8, 0, 3],
    [6, 0],
  ]);
});

test("the engine's order stands where those sounds were right", () => {
  const judgement = judgementOf(3, 0);
  expect(attending(judgement, promptWith("SH"))).toBe(judgement);
});
