import { signal } from "@preact/signals";
import type { DBSchema, IDBPDatabase } from "idb";
import { connect, type Connection } from "./connection";
import { namesOf, PROFILE, STORAGE_NAME } from "./profiles";
import type { Entry, StoredLesson } from "./records";

export { STORAGE_NAME };

interface Schema extends DBSchema {
  /** Only ever added to, so that two tabs cannot overwrite each other. */
  entries: { key: string; value: Entry };
  lessons: { key: string; value: StoredLesson };
  /** The bytes of opened packs by lesson id, apart so that listing lessons reads no audio. */
  packs: { key: string; value: ArrayBuffer };
}

/** Why nothing is being kept, if so. */
export const storageProblem = signal<"unavailable" | "newer" | null>(null);

/** Where there is no database, or it is full, the trainer carries on and says so. */
export function forgiving<Stores extends DBSchema>(connection: Connection<Stores>) {
  return <Value>(work: (database: IDBPDatabase<Stores>) => Promise<Value>): Promise<Value | undefined> =>
    connection(work).catch((error: Error | null) => {
      storageProblem.value = error?.name === "VersionError" ? "newer" : "unavailable";
      return undefined;
    });
}

function database(name: string) {
  return forgiving(
    connect<Schema>(name, (created) => {
      created.createObjectStore("entries", { keyPath: "id" });
      created.createObjectStore("lessons", { keyPath: "id" });
      created.createObjectStore("packs");
    }),
  );
}

/** Runs work on the lessons that all the device's learners share. */
export const withDatabase = database(STORAGE_NAME);

/** Runs work on this learner's entries. */
export const withLog = PROFILE === "" ? withDatabase : database(namesOf(PROFILE).log);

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
