// The order of the engine's work and the teacher's say in it. The worker is a stand-in; browser tests run the real one.
import { beforeEach, expect, test, vi } from "vitest";
import { FilesError } from "../../engine/errors";
import { ask } from "../../engine/files/api";
import type { Marking, PackedTake } from "../../engine/types";
import { addTake, patchTake, patchWord, removeTake, setMarks } from "./edits";
import { draftOf, marksAt, takeOf, wordOf } from "./examples";
import type { Draft, Ranking, Take } from "./model";
import { doJob, type Job, jobsOf } from "./review";
import { keptTakes, readyWords, standing } from "./selection";

vi.mock(import("../../engine/files/api"), () => ({ ask: vi.fn() }));

/** The byte of a take decides how the stand-in treats it. */
const [ODD, OTHER_WORD, UNREADABLE] = [7, 8, 9];
const see = wordOf("see");

function mark(_: unknown, { opus: [byte], marks }: PackedTake, models: PackedTake[]): Marking {
  if (byte === UNREADABLE) throw new FilesError("refused", "damaged");
  const found = marks.length > 0 ? marks[0]?.end : (models[0]?.marks[0]?.end ?? 0.2);
  const flag = byte === OTHER_WORD ? ({ kind: "different-word" } as const) : null;
  return { marks: marksAt(found ?? 0), flag, usable: !flag };
}

function rank(takes: PackedTake[]): Ranking[] {
  return takes.map(({ opus: [byte = 0] }) => ({ rank: byte, kept: byte !== ODD, rejected: [], coefficient: 0 }));
}

beforeEach(() => {
  const calls: Record<string, (...input: never[]) => unknown> = { mark, rank };
  vi.mocked(ask).mockImplementation(async (name, ...input) => calls[name]?.(...(input as never[])) as never);
});

async function worked(start: Draft): Promise<Draft> {
  let draft = start;
  for (let done = 0; done < 100; done += 1) {
    const [job] = jobsOf(draft);
    if (!job) return draft;
    draft = (await doJob(draft, job))(draft);
  }
  throw new Error("the work never ends");
}

const standings = (draft: Draft) => draft.takes.map((take) => standing(draft, see, take));
const boundaries = (draft: Draft) => draft.takes.map((take) => take.marks[0]?.end);
const seeWith = (...bytes: number[]) =>
  draftOf(
    [see],
    bytes.map((byte) => takeOf(see, byte)),
  );

test("each take finds its standing, and one that cannot be read holds up no other", async () => {
  const draft = seeWith(UNREADABLE, 2, ODD, OTHER_WORD, 1);
  expect(new Set(standings(draft))).toEqual(new Set(["waiting"]));
  const done = await worked(draft);
  expect(standings(done)).toEqual(["flagged", "kept", "outranked", "flagged", "first"]);
  expect(keptTakes(done, see).map(({ opus }) => opus[0])).toEqual([1, 2]);
});

test("the teacher overrules flag and rank", async () => {
  let draft = await worked(seeWith(1, 2, ODD, OTHER_WORD));
  const rule = async (index: number, ruling: Take["ruling"]) =>
    standings((draft = await worked(patchTake(draft.takes[index] as Take, { ruling })(draft))));
  expect(await rule(3, "keep")).toEqual(["first", "kept", "outranked", "kept"]);
  expect(await rule(2, "first")).toEqual(["kept", "kept", "first", "kept"]);
  expect(await rule(1, "first")).toEqual(["kept", "first", "kept", "kept"]);
  expect(await rule(1, "aside")).toEqual(["first", "aside", "kept", "kept"]);
  expect(await rule(3, null)).toEqual(["first", "aside", "kept", "flagged"]);
});

test("deleting the best take brings up the next", async () => {
  const draft = await worked(seeWith(1, 2));
  expect(standings(await worked(removeTake(draft.takes[0] as Take)(draft)))).toEqual(["first"]);
});

test("an English take is marked once, however many its speaker adds, and the teacher's marks stay", async () => {
  const draft = await worked(seeWith(1, 2, 3, 4));
  const more = addTake(takeOf(see, 5))(setMarks(draft.takes[0] as Take, marksAt(0.4))(draft));
  expect(jobsOf(more).filter(({ kind }) => kind === "mark")).toMatchObject([{ take: more.takes[4] }]);
  expect(boundaries(await worked(more))).toEqual([0.4, 0.2, 0.2, 0.2, 0.2]);
});

test.each([0, 5, 70])("stored takes that were marked with patterns from %i takes keep their marks", async (support) => {
  const draft = await worked(seeWith(1, 2, 3, 4, 5));
  const stored = { ...draft, takes: draft.takes.map((take) => ({ ...take, marks: marksAt(0.25), support })) };
  expect(jobsOf(stored)).toEqual([]);
  expect(boundaries(await worked(addTake(takeOf(see, 6))(stored)))).toEqual([0.25, 0.25, 0.25, 0.25, 0.25, 0.2]);
});

test("a boundary that is dragged while the engine works on its take stays where it was put", async () => {
  const draft = seeWith(1);
  const outcome = await doJob(draft, jobsOf(draft)[0] as Job);
  expect(boundaries(outcome(setMarks(draft.takes[0] as Take, marksAt(0.4))(draft)))).toEqual([0.4]);
});

test("a new pronunciation sends the word's takes to be marked again", async () => {
  const changed = patchWord(see.id, { phones: "SH IY1" })(await worked(seeWith(1, 2)));
  expect(jobsOf(changed).map(({ kind }) => kind)).toEqual(["mark", "mark"]);
});

test("in another language a word needs a take, and takes follow the one that the teacher marked", async () => {
  const draft = await worked({ ...seeWith(1, 2), language: "pl", words: [see, wordOf("kot")] });
  expect(readyWords(draft)).toEqual([see]);
  const marked = await worked(setMarks(draft.takes[0] as Take, marksAt(0.4))(draft));
  expect(boundaries(marked)).toEqual([0.4, 0.4]);
  expect(boundaries(await worked(setMarks(marked.takes[0] as Take, marksAt(0.5))(marked)))).toEqual([0.5, 0.5]);
});

test("a module that did not load is an error to retry, not a fault of the take", async () => {
  vi.mocked(ask).mockRejectedValue(new FilesError("unloaded"));
  await expect(worked(seeWith(1))).rejects.toMatchObject({ failure: "unloaded" });
});
