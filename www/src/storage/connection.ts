import { type DBSchema, type IDBPDatabase, openDB } from "idb";

export type Connection<Schema extends DBSchema> = <Value>(
  work: (database: IDBPDatabase<Schema>) => Promise<Value>,
) => Promise<Value>;

/** The way to run work, which must be safe to repeat, on a database of version 1. It is opened at the first use. */
export function connect<Schema extends DBSchema>(
  name: string,
  create: (database: IDBPDatabase<Schema>) => void,
): Connection<Schema> {
  let opening: Promise<IDBPDatabase<Schema>> | undefined;
  const open = () =>
    openDB<Schema>(name, 1, {
      upgrade: create,
      blocking(_current, _wanted, event) {
        // Another tab is upgrading or deleting the database, and waits until this one lets go.
        (event.target as IDBDatabase).close();
        opening = undefined;
      },
      terminated() {
        opening = undefined;
      },
    });
  return (work) => {
    const run = async () => {
      try {
        return await work(await (opening ??= open()));
      } catch (error) {
        opening = undefined;
        throw error;
      }
    };
    // Safari drops the connection of a tab that has been in the background; a new one works.
    return run().catch(run);
  };
}
