// Drafts in IndexedDB. The word list and each take are records of their own, so a keystroke or a moved boundary
// writes a few kilobytes, however large the pack.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { inOrder } from "./edits";
import type { Draft, Take } from "./model";

/** The database's version is the version of the draft format. */
const DRAFT_VERSION = 1;
const STORES = ["drafts", "words", "takes"] as const;

type Header = Omit<Draft, "takes">;

interface Schema extends DBSchema {
  drafts: { key: string; value: Omit<Header, "words"> };
  words: { key: string; value: Draft["words"] };
  takes: { key: string; value: { draftId: string; take: Take } };
}

export type Database = IDBPDatabase<Schema>;

/** What turns one state of a draft into the next. It is written, and sent to the other tabs. */
export interface Difference {
  draftId: string;
  /** Null when the draft was deleted. Holds only the fields that changed. */
  header: Partial<Header> | null;
  put: Take[];
  removed: string[];
}

/** Rejects with a VersionError when a newer release has been here, and leaves its drafts alone. */
export function openDatabase(name: string): Promise<Database> {
  return openDB<Schema>(name, DRAFT_VERSION, {
    upgrade(database) {
      database.createObjectStore("drafts", { keyPath: "id" });
      database.createObjectStore("words");
      database.createObjectStore("takes", { keyPath: "take.id" });
    },
    blocking: (_current, _next, event) => (event.target as IDBDatabase).close(),
  });
}

export async function readDrafts(database: Database): Promise<Draft[]> {
  const transaction = database.transaction(STORES);
  const [headers, records] = await Promise.all([
    transaction.objectStore("drafts").getAll(),
    transaction.objectStore("takes").getAll(),
  ]);
  return Promise.all(
    headers.map(async (header) => ({
      ...header,
      words: (await transaction.objectStore("words").get(header.id)) ?? [],
      takes: inOrder(records.filter(({ draftId }) => draftId === header.id).map(({ take }) => take)),
    })),
  );
}

/** Writes all of the difference or none of it. */
export async function writeDifference(database: Database, change: Difference, after: Draft | undefined) {
  const { draftId, header, put, removed } = change;
  const transaction = database.transaction(STORES, "readwrite");
  const [drafts, words] = [transaction.objectStore("drafts"), transaction.objectStore("words")];
  const takes = transaction.objectStore("takes");
  const withoutLists = ({ words: _words, takes: _takes, ...rest }: Draft) => rest;
  await Promise.all([
    transaction.done,
    after ? drafts.put(withoutLists(after)) : drafts.delete(draftId),
    header ? header.words && words.put(header.words, draftId) : words.delete(draftId),
    ...put.map((take) => takes.put({ draftId, take })),
    ...removed.map((id) => takes.delete(id)),
  ]);
}

export function difference(draftId: string, before: Draft | undefined, after: Draft | undefined): Difference {
  const stored = new Set(before?.takes);
  const remaining = new Set(after?.takes.map((take) => take.id));
  const fields = after && Object.entries(headerOf(after));
  return {
    draftId,
    header: fields ? Object.fromEntries(fields.filter(([key, value]) => before?.[key as keyof Draft] !== value)) : null,
    put: after?.takes.filter((take) => !stored.has(take)) ?? [],
    removed: [...stored].map((take) => take.id).filter((id) => !remaining.has(id)),
  };
}

export function applyDifference(draft: Draft | undefined, { header, put, removed }: Difference): Draft | undefined {
  // The first difference of a draft holds its whole header, the id included.
  if (!header || (!draft && !header.id)) return undefined;
  const replaced = new Set([...removed, ...put.map((take) => take.id)]);
  const others = draft?.takes.filter((take) => !replaced.has(take.id)) ?? [];
  return { ...draft, ...header, takes: inOrder([...others, ...put]) } as Draft;
}

function headerOf({ takes: _takes, ...header }: Draft): Header {
  return header;
}
