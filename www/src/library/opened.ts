// Packs and shared lists that the learner has opened. They stay on the device until removed.
import { signal } from "@preact/signals";
import * as engine from "../engine/api";
import type { Aims } from "../phonetics/aims";
import { betweenTabs, withDatabase } from "../storage/database";
import type { Lesson, StoredLesson } from "../storage/records";
import { go } from "../ui/router";
import { fingerprint } from "./fingerprint";
import { fetchHosted, hostedAddress } from "./hosted";
import { lessonHref } from "./lesson";

/** The latest first. */
export const opened = signal<readonly StoredLesson[]>([]);

/** What storage would not take, by lesson id: it lasts for this visit. */
const unstored = new Map<string, { lesson: StoredLesson; pack: Blob | undefined }>();

const tellTabs = betweenTabs<null>("lessons", () => void loadOpened());

export async function loadOpened(): Promise<void> {
  const stored = (await withDatabase((database) => database.getAll("lessons"))) ?? [];
  const all = [...stored.filter(({ id }) => !unstored.has(id)), ...[...unstored.values()].map(({ lesson }) => lesson)];
  // oxlint-disable-next-line no-array-sort -- the array is new, and toSorted is younger than our oldest browsers.
  opened.value = all.sort((a, b) => b.openedAt - a.openedAt);
}

/** A lesson from a hosted pack remembers its address, so that its link opens offline too. */
type Contents = Omit<Lesson, "id"> & { hostedAt?: string };

async function keep(contents: Contents, pack?: Blob): Promise<Lesson> {
  // The same pack or link opened twice is one lesson.
  const id = `own-${fingerprint(JSON.stringify([contents, pack?.size]))}`;
  const lesson = { ...contents, id, openedAt: Date.now() };
  // Safari's private windows store bytes but no Blobs.
  const bytes = await pack?.arrayBuffer();
  const isStored = await withDatabase(async (database) => {
    const transaction = database.transaction(["lessons", "packs"], "readwrite");
    await Promise.all([
      transaction.objectStore("lessons").put(lesson),
      bytes && transaction.objectStore("packs").put(bytes, id),
      transaction.done,
    ]);
    return true;
  });
  if (!isStored) unstored.set(id, { lesson, pack });
  await loadOpened();
  tellTabs(null);
  return lesson;
}

async function keepPack(file: Blob, more: Partial<Contents> = {}): Promise<Lesson> {
  const { title, language, accent, synthetic, words } = await engine.openPack(file);
  return keep({ title, language, accent, synthetic, words, origin: "opened", ...more }, file);
}

/** Keeps a pack and shows it. A damaged or newer one throws, and changes nothing. */
export async function openPackFile(file: Blob): Promise<void> {
  go(lessonHref((await keepPack(file)).id));
}

/** Keeps the pack that a link names. Offline, it is the copy that was kept last. */
export async function openHostedPack(file: string, aims: Aims | undefined): Promise<Lesson> {
  const hostedAt = hostedAddress(file).href;
  try {
    return await keepPack(await fetchHosted(file), { hostedAt, aims });
  } catch (error) {
    const kept = opened.value.find(
      (lesson: Contents) => lesson.hostedAt === hostedAt && JSON.stringify(lesson.aims) === JSON.stringify(aims),
    );
    if (kept && error instanceof engine.EngineError && error.kind === "network") return kept;
    throw error;
  }
}

/** Keeps the list in a shared link. */
export async function openLink(code: string): Promise<Lesson> {
  const { readLink } = await import("../exchange/link");
  return keep({ ...readLink(code), language: "en", synthetic: false, origin: "link" });
}

export async function storedPack(id: string): Promise<Blob | undefined> {
  const bytes = await withDatabase((database) => database.get("packs", id));
  return bytes ? new Blob([bytes]) : unstored.get(id)?.pack;
}

export async function removeOpened(id: string): Promise<void> {
  unstored.delete(id);
  await withDatabase((database) => Promise.all([database.delete("lessons", id), database.delete("packs", id)]));
  await loadOpened();
  tellTabs(null);
}
