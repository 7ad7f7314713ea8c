// A site's IndexedDB and localStorage as a JSON file, which outlives any version of a browser or of Playwright.

import type { Page } from "@playwright/test";

interface Store {
  name: string;
  keyPath: string | null;
  /** Binary values are written as `{ "$type": "Uint8Array", "base64": "..." }`. */
  records: { key: string; value: unknown }[];
}

export interface Storage {
  local: Record<string, string>;
  databases: { name: string; version: number; stores: Store[] }[];
}

/** Reads all that the page's origin has stored. It captures a release's storage, for later releases to open. */
export function readStorage(page: Page): Promise<Storage> {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const encode = async (value: unknown): Promise<unknown> => {
      if (typeof value !== "object" || value === null) return value;
      if (Array.isArray(value)) return Promise.all(value.map(encode));
      if (value instanceof ArrayBuffer || value instanceof Uint8Array) {
        const bytes = Array.from(new Uint8Array(value), (byte) => String.fromCharCode(byte));
        return { $type: value.constructor.name, base64: btoa(bytes.join("")) };
      }
      if (value.constructor !== Object) throw new Error(`a stored ${value.constructor.name} cannot be written yet`);
      const fields = Object.entries(value).map(async ([key, field]) => [key, await encode(field)]);
      return Object.fromEntries(await Promise.all(fields));
    };
    const databases = (await indexedDB.databases()).map(async ({ name = "" }) => {
      const database = await result(indexedDB.open(name));
      const stores = [...database.objectStoreNames].map(async (storeName) => {
        const store = database.transaction(storeName).objectStore(storeName);
        const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
        const records = keys.map(async (key, index) => ({ key: key as string, value: await encode(values[index]) }));
        return { name: storeName, keyPath: store.keyPath as string | null, records: await Promise.all(records) };
      });
      return { name, version: database.version, stores: await Promise.all(stores) };
    });
    return { local: { ...localStorage }, databases: await Promise.all(databases) };
  });
}

/** Fills the storage of a site that has not been visited, without running any of its code. */
export async function writeStorage(page: Page, storage: Storage): Promise<void> {
  await page.goto("licences.txt");
  await page.evaluate(async (text) => {
    const { local, databases }: Storage = JSON.parse(text, (_, value) => {
      if (!value?.$type) return value;
      const bytes = Uint8Array.from(atob(value.base64), (character) => character.charCodeAt(0));
      return value.$type === "ArrayBuffer" ? bytes.buffer : bytes;
    });
    Object.assign(localStorage, local);
    const written = databases.map(({ name, version, stores }) => {
      const request = indexedDB.open(name, version);
      request.addEventListener("upgradeneeded", () => {
        for (const { name: storeName, keyPath, records } of stores) {
          const store = request.result.createObjectStore(storeName, { keyPath });
          for (const { key, value } of records) store.add(value, keyPath ? undefined : key);
        }
      });
      return new Promise((resolve, reject) => {
        request.addEventListener("success", () => resolve(request.result.close()));
        request.addEventListener("error", () => reject(request.error));
      });
    });
    await Promise.all(written);
  }, JSON.stringify(storage));
}
