import { signal } from "@preact/signals";
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Entry, StoredLesson } from "./records";

const DATABASE_VERSION = 1;

/** Sites share an origin with their neighbours, so all that is stored is named by the site's folder. */
export const STORAGE_NAME = `allomark:${new URL(".", location.href).pathname}`;

interface Schema extends DBSchema {
  /** Only ever added to, so that two tabs cannot overwrite each other. */
  entries: { key: string; value: Entry };
  lessons: { key: string; value: StoredLesson };
  /** The bytes of opened packs by lesson id, apart so that listing lessons reads no audio. */
  packs: { key: string; value: ArrayBuffer };
}

/** Why nothing is being kept, if so. */
export const storageProblem = signal<"unavailable" | "newer" | null>(null);

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function open(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>(STORAGE_NAME, DATABASE_VERSION, {
    upgrade(database) {
      database.createObjectStore("entries", { keyPath: "id" });
      database.createObjectStore("lessons", { keyPath: "id" });
      database.createObjectStore("packs");
    },
    blocking(_current, _wanted, event) {
      // Another tab is upgrading the database, and waits until this one lets go.
      (event.target as IDBDatabase).close();
      opening = undefined;
    },
    terminated() {
      opening = undefined;
    },
  });
}

/**
 * Runs `work`, which must be safe to repeat, on the database. Where there is none, or it is full, the trainer carries
 * on and says so.
 */
export async function withDatabase<Value>(
  work: (database: IDBPDatabase<Schema>) => Promise<Value>,
): Promise<Value | undefined> {
  const run = async () => {
    try {
      return await work(await (opening ??= open()));
    } catch (error) {
      opening = undefined;
      throw error;
    }
  };
  try {
    // Safari drops the connection of a tab that has been in the background; a new one works.
    return await run().catch(run);
  } catch (error) {
    storageProblem.value = (error as Error | null)?.name === "VersionError" ? "newer" : "unavailable";
    return undefined;
  }
}

/** Calls `receive` with what other tabs of this site send, and returns the way to send to them. */
export function betweenTabs<Message>(topic: string, receive: (message: Message) => void): (message: Message) => void {
  try {
    const channel = new BroadcastChannel(`${STORAGE_NAME}${topic}`);
    channel.addEventListener("message", (event) => receive(event.data));
    // oxlint-disable-next-line require-post-message-target-origin -- a channel has no target origin.
    return (message) => channel.postMessage(message);
  } catch {
    // Firefox refuses channels where it refuses storage, and then the tabs have nothing to share.
    return () => undefined;
  }
}
