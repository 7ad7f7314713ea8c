// When a new release replaces the running one without being asked to. Every page reloads itself when that happens.

import { inUseLock, type ToServiceWorker } from "./protocol";
import { release } from "./store";

declare const self: ServiceWorkerGlobalScope;

/** Long enough for a page to have reloaded itself. */
const RELOAD_MS = 2000;

let idleTab: WindowClient | undefined;

/**
 * A learner who has just come back gets the new release at once. Pages of release fb87cfb hold no lock, so they count
 * as idle unless they were opened in the studio.
 */
export async function takeOverIfIdle(): Promise<void> {
  const { active, scope } = self.registration;
  if (!active) return;
  const windows = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  const [tab, ...others] = windows.filter(({ url }) => url.startsWith(scope));
  // Locks are refused to a frame without storage.
  const locks = await navigator.locks.query().catch(() => undefined);
  const isInUse = !locks || locks.held?.some(({ name }) => name === inUseLock(scope)) || tab?.url.includes("#/studio");
  if (isInUse || others.length > 0) return;
  idleTab = tab;
  void self.skipWaiting();
}

/** A page starts to watch for a new release only once it has settled, so a quick one can slip past it. */
export function reloadIfLeftBehind(): void {
  const id = idleTab?.id;
  if (id === undefined) return;
  setTimeout(async () => {
    const tab = (await self.clients.matchAll({ type: "window" })).find((client) => client.id === id);
    if (!tab) return;
    // With the same query, the tab would only scroll to the address's fragment.
    const address = new URL(tab.url);
    address.searchParams.set("release", release.name);
    await tab.navigate(address).catch(() => undefined);
  }, RELOAD_MS);
}

/**
 * Browsers let a new release wait until every tab is closed, which reloading the only tab never does. No work is
 * lost by changing over at such a reload, so this page is answered with one that loads again under the new release.
 */
export async function handOverOnReload(): Promise<Response | undefined> {
  const { waiting } = self.registration;
  if (!waiting || (await self.clients.matchAll()).length > 1) return undefined;
  waiting.postMessage({ type: "take-over" } satisfies ToServiceWorker, []);
  // A Refresh header would only scroll to the address's fragment.
  const again = "<script>setTimeout(() => location.reload(), 100)</script>";
  return new Response(again, { headers: { "Content-Type": "text/html" } });
}
