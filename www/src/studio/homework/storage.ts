// Classes in IndexedDB. Every change is one transaction, so a full disk or a closed tab leaves the rest whole.
import { signal } from "@preact/signals";
import type { DBSchema, IDBPDatabase } from "idb";
import { connect } from "../../storage/connection";
import { STORAGE_NAME } from "../../storage/database";
import type { HandIn, Ruling, SchoolClass } from "./model";

/** By the place of their word in the file. */
export type Recordings = Record<number, Uint8Array<ArrayBuffer>>;

interface Schema extends DBSchema {
  classes: { key: string; value: SchoolClass };
  files: { key: string; value: HandIn; indexes: { classId: string } };
  recordings: { key: string; value: Recordings };
  rulings: { key: string; value: Ruling; indexes: { classId: string } };
}

const STORES = ["classes", "files", "recordings", "rulings"] as const;

const connection = connect<Schema>(`${STORAGE_NAME}classes`, (created) => {
  created.createObjectStore("classes", { keyPath: "id" });
  created.createObjectStore("files", { keyPath: "id" }).createIndex("classId", "classId");
  created.createObjectStore("recordings");
  created.createObjectStore("rulings", { keyPath: "id" }).createIndex("classId", "classId");
});

/** Set once storage has refused something. What it refused lasts for this visit. */
export const hasFailed = signal(false);

const unstored = new Map<string, Recordings>();

function attempt<Value>(work: (database: IDBPDatabase<Schema>) => Promise<Value>): Promise<Value | undefined> {
  return connection(work).catch(() => void (hasFailed.value = true));
}

export function readClasses(): Promise<SchoolClass[] | undefined> {
  return attempt((database) => database.getAll("classes"));
}

/** Reads only the files that are not `known`, and one at a time, so that a year's do not hold up the page. */
export function readClass(classId: string, known: readonly HandIn[]) {
  const atHand = new Map(known.map((file) => [file.id, file]));
  return attempt(async (database) => {
    const files: HandIn[] = [];
    for (const id of await database.getAllKeysFromIndex("files", "classId", classId)) {
      const file = atHand.get(id) ?? (await database.get("files", id));
      if (file) files.push(file);
    }
    return { files, rulings: await database.getAllFromIndex("rulings", "classId", classId) };
  });
}

export async function readRecording(fileId: string, index: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
  return (unstored.get(fileId) ?? (await attempt((database) => database.get("recordings", fileId))))?.[index];
}

export async function writeClass(schoolClass: SchoolClass): Promise<void> {
  await attempt((database) => database.put("classes", schoolClass));
}

export async function writeFile(file: HandIn, recordings: Recordings): Promise<void> {
  const isStored = await attempt((database) => {
    const transaction = database.transaction(["files", "recordings"], "readwrite");
    return Promise.all([
      transaction.done,
      transaction.objectStore("recordings").put(recordings, file.id),
      transaction.objectStore("files").put(file),
    ]);
  });
  if (!isStored) unstored.set(file.id, recordings);
}

export async function writeRuling(ruling: Ruling): Promise<void> {
  await attempt((database) => database.put("rulings", ruling));
}

/** Deletes records, given by their ids. A file's recordings go with it. */
export async function erase({
  classes = [],
  files = [],
  rulings = [],
}: Partial<Record<"classes" | "files" | "rulings", string[]>>) {
  const ids = { classes, files, recordings: files, rulings };
  for (const id of files) unstored.delete(id);
  await attempt((database) => {
    const transaction = database.transaction(STORES, "readwrite");
    return Promise.all([
      transaction.done,
      ...STORES.flatMap((name) => ids[name].map((id) => transaction.objectStore(name).delete(id))),
    ]);
  });
}
