// The messages between a page and the service worker. Answers come on the port that is sent with the request.

export type ToServiceWorker =
  /** Saves those of the addresses that are files of the site, or every file if none are given. */
  | { type: "save"; addresses?: string[] }
  | { type: "count" }
  /** Sent to a waiting release. Pages of every older release send it, so its name is fixed. */
  | { type: "take-over" };

export type FromServiceWorker =
  | { type: "progress"; done: number; total: number }
  | { type: "done"; unsaved: number }
  | { type: "failed"; message: string };

/** How the names of a site's caches begin. Other sites, and other copies of this one, share the origin's caches. */
export const cachePrefix = (scope: string) => `allomark ${scope} `;

/** The Web Lock that a page holds from the first time it is touched, which keeps a new release from reloading it. */
export const inUseLock = (scope: string) => `allomark ${scope} in use`;

/** What the build writes into the service worker. */
export interface Release {
  name: string;
  /** What the trainer needs to start and to give a verdict. */
  shell: string[];
  /** The script that this release's index.html loads. */
  entry: string;
  /** Every file, with its subresource integrity; null for those that a teacher's copy of the site changes. */
  files: Record<string, string | null>;
}
