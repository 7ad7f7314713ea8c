// What the studio's screens share: the drafts, the one that is open, and the engine's work in the background.
import { computed, effect, signal, untracked } from "@preact/signals";
import { STORAGE_NAME } from "../storage/database";
import { Drafts } from "./draft/drafts";
import type { Edit } from "./draft/edits";
import { blankDraft, type Draft } from "./draft/model";
import { doJob, jobsOf } from "./draft/review";

export const drafts = new Drafts(`${STORAGE_NAME}studio`);

/** The latest first. */
export const shelf = computed(() => [...drafts.all.value.values()].sort((a, b) => b.changed - a.changed));

/** Stands in for the open draft until its first change, so that a visit leaves no empty pack behind. */
const blank = signal(blankDraft());
const openId = signal("");
export const draft = computed(() => drafts.all.value.get(openId.value) ?? blank.value);

export function openDraft(id: string): void {
  openId.value = id;
}

export function startDraft(from?: Draft): void {
  if (from) drafts.put(from);
  openId.value = from?.id ?? "";
}

/** Takes the draft's id because slow work, such as reading a folder, may end after another draft was opened. */
export function edit({ id }: Draft, change: Edit): void {
  if (id !== blank.peek().id) return drafts.edit(id, change);
  drafts.put(change(blank.peek()));
  openId.value = id;
  blank.value = blankDraft();
}

const jobCache = new WeakMap<Draft, ReturnType<typeof jobsOf>>();

export function jobsLeft(of: Draft) {
  if (!jobCache.has(of)) jobCache.set(of, jobsOf(of));
  return jobCache.get(of) ?? [];
}

/** Why the engine's work has come to a halt; clear it to try again. */
export const reviewError = signal<unknown>(undefined);
const isReviewing = signal(false);

effect(() => {
  if (isReviewing.value || reviewError.value !== undefined) return;
  const next = [draft.value, ...shelf.value].find((each) => jobsLeft(each).length > 0);
  const job = next && jobsLeft(next)[0];
  if (!job) return;
  isReviewing.value = true;
  untracked(() => doJob(next, job))
    .then((change) => drafts.edit(next.id, change))
    .catch((error: unknown) => (reviewError.value = error))
    .finally(() => (isReviewing.value = false));
});

/** The draft once all its takes are marked and ranked, so that a quick download leaves none out. */
export async function reviewed(of: Draft): Promise<Draft> {
  const latest = () => drafts.all.value.get(of.id) ?? of;
  const isDone = () => !drafts.all.value.has(of.id) || jobsLeft(latest()).length === 0;
  let stopWatching = () => {};
  await new Promise<void>((resolve, reject) => {
    stopWatching = effect(() => {
      if (isDone()) resolve();
      else if (reviewError.value !== undefined) reject(reviewError.value);
    });
  }).finally(() => stopWatching());
  return latest();
}

export const isLoaded = signal(false);

void drafts.loaded.then(() => {
  openDraft(shelf.peek()[0]?.id ?? "");
  isLoaded.value = true;
});

addEventListener("beforeunload", (event) => drafts.hasUnsaved() && event.preventDefault());
