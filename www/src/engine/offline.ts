// The page's end of the service worker (src/offline), which keeps one release of the site on the device.

import { type FromServiceWorker, inUseLock, type ToServiceWorker } from "../offline/protocol";
import { EngineError } from "./errors";

const kept = new Set<string>();
let settleInstalled: (registration: ServiceWorkerRegistration | undefined) => void;
/** Resolves once a release is on the device, or with nothing where none can be. */
const installed = new Promise<ServiceWorkerRegistration | undefined>((resolve) => (settleInstalled = resolve));

/** From the first touch on, a new release waits until the learner asks for it. Call it as the page loads. */
export function holdUpdatesOnceInUse(): void {
  const touched = new AbortController();
  const hold = () => {
    touched.abort();
    const name = inUseLock(new URL(".", location.href).href);
    navigator.locks?.request(name, { mode: "shared" }, () => new Promise(() => undefined)).catch(() => undefined);
  };
  for (const type of ["pointerdown", "keydown", "click", "change", "drop"]) {
    addEventListener(type, hold, { capture: true, signal: touched.signal });
  }
}

/**
 * Keeps the site for use offline. Calls `onUpdate` when a new release is ready; its `apply` reloads every tab into
 * that release. Never throws: without a service worker the site simply needs the network.
 */
export function startOffline(onUpdate: (apply: () => void) => void): void {
  register(onUpdate).then(settleInstalled, () => settleInstalled(undefined));
}

async function register(onUpdate: (apply: () => void) => void): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.register("sw.js");
  const offerUpdate = () => {
    const { active, waiting } = registration;
    if (active && waiting) onUpdate(() => waiting.postMessage({ type: "take-over" } satisfies ToServiceWorker, []));
  };
  const watchInstallation = () => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.addEventListener("updatefound", watchInstallation);
  watchInstallation();
  offerUpdate();
  // An installed app may stay open for weeks, and browsers look for a new release only when a page loads.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => undefined));

  // The old release's files are gone once the new one takes over, so no page of it may go on running.
  let release = registration.active;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (release && release !== navigator.serviceWorker.controller) location.reload();
    release = navigator.serviceWorker.controller;
  });

  if (!(await activation(registration))) return undefined;
  const seen = performance.getEntriesByType("resource").map((entry) => entry.name);
  await ask(registration, { type: "save", addresses: [...kept, ...seen] }).catch(() => undefined);
  return registration;
}

/** Whether the registration gets an active worker: a first installation can fail, as when the device is full. */
function activation(registration: ServiceWorkerRegistration): Promise<boolean> {
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  return new Promise((resolve) => {
    const look = () => {
      if (worker?.state === "activated") resolve(true);
      else if (!worker || worker.state === "redundant") resolve(false);
    };
    worker?.addEventListener("statechange", look);
    look();
  });
}

/** Resolves with the number of files that are not saved. */
function ask(
  { active }: ServiceWorkerRegistration,
  request: ToServiceWorker,
  onProgress?: (done: number, total: number) => void,
): Promise<number> {
  const { port1, port2 } = new MessageChannel();
  return new Promise<number>((resolve, reject) => {
    port1.addEventListener("message", ({ data }: MessageEvent<FromServiceWorker>) => {
      if (data.type === "progress") onProgress?.(data.done, data.total);
      else if (data.type === "done") resolve(data.unsaved);
      else reject(new EngineError({ kind: "network", message: data.message }));
    });
    port1.start();
    active?.postMessage(request, [port2]);
  }).finally(() => port1.close());
}

/** Tells the service worker of a file that the engine's worker has fetched, which on a first visit passes it by. */
export function keepOffline(address: string): void {
  if (kept.has(address)) return;
  kept.add(address);
  installed
    .then((registration) => registration && ask(registration, { type: "save", addresses: [address] }))
    .catch(() => undefined);
}

/** "partial" means the trainer and what has been opened; "saved" means every file of the site. */
export async function offlineState(): Promise<"unavailable" | "partial" | "saved"> {
  const registration = await installed;
  const unsaved = registration && (await ask(registration, { type: "count" }).catch(() => undefined));
  if (unsaved === undefined) return "unavailable";
  return unsaved === 0 ? "saved" : "partial";
}

/** Saves every lesson, the dictionary and the studio. After a failure, a second call goes on where it stopped. */
export async function saveEverything(onProgress: (done: number, total: number) => void): Promise<void> {
  const registration = await installed;
  if (!registration) throw new EngineError({ kind: "unsupported", message: "This browser cannot keep the site." });
  await ask(registration, { type: "save" }, onProgress);
  // Asks the browser not to evict the files when the device runs short of space.
  void navigator.storage?.persist?.();
}
