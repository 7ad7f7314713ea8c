import "fake-indexeddb/auto";
import { deleteDB, openDB } from "idb";
import { afterEach, expect, test, vi } from "vitest";
import sample from "../samples/draft-1.json";
import { Drafts } from "./drafts";
import { addTake, removeWord, setMarks } from "./edits";
import { draftOf, marksAt, takeOf, wordOf } from "./examples";
import { type Draft, newId } from "./model";
import { jobsOf } from "./review";
import { keptTakes } from "./selection";

const PATIENCE = { timeout: 20_000 };
const [see, sea] = [wordOf("see"), wordOf("sea")];
const tabs: Drafts[] = [];

async function openTab(name: string): Promise<Drafts> {
  const tab = new Drafts(name);
  tabs.push(tab);
  await tab.loaded;
  return tab;
}

const settled = (tab: Drafts, state = "saved") => vi.waitFor(() => expect(tab.saving.value).toBe(state), PATIENCE);
const listOf = (tab: Drafts) => [...tab.all.value.values()];

afterEach(() => {
  vi.restoreAllMocks();
  for (const tab of tabs.splice(0)) tab.close();
});

test("a draft of version 1 is read, with nothing left to mark", async () => {
  const name = newId();
  const database = await openDB(name, 1, {
    upgrade(made) {
      const [drafts, words] = [made.createObjectStore("drafts", { keyPath: "id" }), made.createObjectStore("words")];
      const takes = made.createObjectStore("takes", { keyPath: "take.id" });
      for (const header of sample.drafts) void drafts.put(header);
      for (const [id, list] of Object.entries(sample.words)) void words.put(list, id);
      for (const { draftId, take } of sample.takes) {
        void takes.put({ draftId, take: { ...take, opus: Uint8Array.from(take.opus) } });
      }
    },
  });
  database.close();
  const [draft] = listOf(await openTab(name)) as [Draft];
  expect(draft).toMatchObject({ title: "Week 1", pasted: "shee", words: [{ text: "see" }] });
  expect(draft.words.flatMap((word) => keptTakes(draft, word))).toMatchObject([{ speaker: "Anna" }]);
  expect(jobsOf(draft)).toEqual([]);
});

test("a burst of changes is all there for the next tab, and what was deleted is gone", async () => {
  const name = newId();
  const tab = await openTab(name);
  const take = takeOf(see, 1);
  const [kept, deleted] = [draftOf([see, sea], [take, takeOf(sea, 2)]), draftOf([see], [takeOf(see, 3)])];
  tab.put(kept);
  tab.put(deleted);
  await settled(tab);
  tab.edit(kept.id, setMarks(take, marksAt(0.3)));
  tab.edit(kept.id, addTake(takeOf(see, 4)));
  tab.edit(kept.id, removeWord(sea.id));
  tab.remove(deleted.id);
  expect(tab.hasUnsaved()).toBe(true);
  await settled(tab);
  expect(tab.hasUnsaved()).toBe(false);

  expect(listOf(await openTab(name))).toEqual(listOf(tab));
  expect(listOf(tab)).toMatchObject([{ words: [see], takes: [{ marks: marksAt(0.3) }, { opus: Uint8Array.of(4) }] }]);
  const database = await openDB(name);
  expect([await database.count("words"), await database.count("takes")]).toEqual([1, 2]);
  database.close();
});

test("two tabs that change one draft at once keep both changes", async () => {
  const name = newId();
  const [one, other] = [await openTab(name), await openTab(name)];
  const draft = draftOf([see]);
  one.put(draft);
  await vi.waitFor(() => expect(listOf(other)).toHaveLength(1), PATIENCE);
  one.edit(draft.id, (now) => ({ ...now, title: "Week 2", words: [see, sea] }));
  other.edit(draft.id, addTake(takeOf(see, 1)));
  const both = [{ title: "Week 2", words: [see, sea], takes: [{ opus: Uint8Array.of(1) }] }];
  await vi.waitFor(() => expect([listOf(one), listOf(other)]).toMatchObject([both, both]), PATIENCE);
  expect(listOf(await openTab(name))).toMatchObject(both);
});

test("a full device is reported, the work stays in the tab, and the next change saves it all", async () => {
  const name = newId();
  const tab = await openTab(name);
  const draft = draftOf([see], [takeOf(see, 1)]);
  vi.spyOn(IDBDatabase.prototype, "transaction").mockImplementationOnce(() => {
    throw new DOMException("full", "QuotaExceededError");
  });
  tab.put(draft);
  await settled(tab, "failed");
  expect(tab.hasUnsaved()).toBe(true);
  tab.edit(draft.id, addTake(takeOf(see, 2)));
  await settled(tab);
  expect(listOf(await openTab(name))[0]?.takes).toHaveLength(2);
});

test.each(["dropped", "dropped with its data"])("a connection that the browser has %s is opened again", async (how) => {
  const name = newId();
  const opening = vi.spyOn(indexedDB, "open");
  const tab = await openTab(name);
  const draft = draftOf([see]);
  tab.put(draft);
  await settled(tab);
  (opening.mock.results[0]!.value as IDBOpenDBRequest).result.close();
  if (how !== "dropped") await deleteDB(name);
  tab.edit(draft.id, addTake(takeOf(see, 1)));
  await settled(tab);
  expect(listOf(await openTab(name))).toMatchObject([{ words: [see], takes: [{}] }]);
});

test("the drafts of a newer release are left alone", async () => {
  const name = newId();
  (await openDB(name, 99, { upgrade: (made) => void made.createObjectStore("future").put("kept", "key") })).close();
  const tab = await openTab(name);
  tab.put(draftOf([see]));
  expect([tab.saving.value, listOf(tab).length]).toEqual(["newer", 1]);
  const database = await openDB(name);
  expect([database.version, await database.get("future", "key")]).toEqual([99, "kept"]);
  database.close();
});
