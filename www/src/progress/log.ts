import { computed, signal } from "@preact/signals";
import { betweenTabs, withDatabase } from "../storage/database";
import { askToKeep } from "../storage/lifetime";
import type { Entry } from "../storage/records";
import { wordStandings } from "./schedule";
import { soundStrengths } from "./strengths";

/** Entries read at a time, so that years of practice never hold up the page. */
const PAGE = 500;

/** Oldest first. */
export const entries = signal<readonly Entry[]>([]);
export const attempts = computed(() => entries.value.filter((entry) => entry.kind === "attempt"));
export const standings = computed(() => wordStandings(attempts.value));
export const strengths = computed(() => soundStrengths(attempts.value));

const tellTabs = betweenTabs<readonly Entry[] | "erased">("entries", (message) => {
  if (message === "erased") entries.value = [];
  else merge(message);
});

/** Returns the entries that were new. */
function merge(incoming: readonly Entry[]): Entry[] {
  const known = new Set(entries.value.map((entry) => entry.id));
  const fresh = incoming.filter((entry) => !known.has(entry.id) && known.add(entry.id));
  // oxlint-disable-next-line no-array-sort -- the array is new, and toSorted is younger than our oldest browsers.
  if (fresh.length > 0) entries.value = [...entries.value, ...fresh].sort((a, b) => a.at - b.at);
  return fresh;
}

export async function loadEntries(): Promise<void> {
  await withDatabase(async (database) => {
    const stored: Entry[] = [];
    let page: Entry[];
    do {
      const last = stored.at(-1);
      // oxlint-disable-next-line no-await-in-loop -- each page starts where the last one ended.
      page = await database.getAll("entries", last && IDBKeyRange.lowerBound(last.id, true), PAGE);
      stored.push(...page);
    } while (page.length === PAGE);
    merge(stored);
  });
}

/** Adds entries, skipping those already here, and says how many were new. */
export async function addEntries(incoming: readonly Entry[]): Promise<number> {
  const fresh = merge(incoming);
  await withDatabase(async (database) => {
    const transaction = database.transaction("entries", "readwrite");
    await Promise.all([...fresh.map((entry) => transaction.store.put(entry)), transaction.done]);
  });
  askToKeep();
  tellTabs(fresh);
  return fresh.length;
}

export async function eraseEntries(): Promise<void> {
  await withDatabase((database) => database.clear("entries"));
  entries.value = [];
  tellTabs("erased");
}
