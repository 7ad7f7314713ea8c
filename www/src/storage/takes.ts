// The learner's best recordings, by the id of their attempt. There are none unless the learner chose to keep them.
import type { DBSchema } from "idb";
import { connect } from "./connection";
import { forgiving } from "./database";
import { namesOf, PROFILE } from "./profiles";

interface Schema extends DBSchema {
  takes: { key: string; value: Uint8Array<ArrayBuffer> };
}

const withTakes = forgiving(connect<Schema>(namesOf(PROFILE).takes, (created) => created.createObjectStore("takes")));

export async function keptTakeIds(): Promise<Set<string>> {
  return new Set(await withTakes((database) => database.getAllKeys("takes")));
}

export function keptTake(id: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
  return withTakes((database) => database.get("takes", id));
}

/** The beaten takes go only if the new one could be written. */
export async function replaceTakes(beaten: readonly string[], id: string, take: Uint8Array<ArrayBuffer>) {
  await withTakes((database) => {
    const { store, done } = database.transaction("takes", "readwrite");
    return Promise.all([done, store.put(take, id), ...beaten.map((each) => store.delete(each))]);
  });
}

export async function eraseTakes(): Promise<void> {
  await withTakes((database) => database.clear("takes"));
}
