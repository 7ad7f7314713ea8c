// The page's end of the worker: requests and replies, noticing the worker's death, and replacing it.

import { EngineError } from "./errors";
import type { Calls, FromWorker, Input, OnLevel, Output, PackHandle, PackSource, WordSource } from "./protocol";
import { requireWasmSimd } from "./support";

const PING_INTERVAL_MS = 2000;
/** A minute: twice the longest call, the verdict on a two-minute file, on a slow phone. */
const MOST_UNANSWERED_PINGS = 30;
const PACK_NEEDED = Symbol("pack needed");

interface Pending {
  resolve(output: unknown): void;
  reject(error: EngineError): void;
  onLevel: OnLevel | undefined;
}

interface CallOptions {
  transfer?: Transferable[];
  onLevel?: OnLevel;
}

const restartListeners = new Set<() => void>();
const packSources = new WeakMap<PackHandle, PackSource>();
let lastId = 0;
let current: Connection | undefined;

class Connection {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module", name: "engine" });
  private readonly pending = new Map<number, Pending>();
  private readonly watchdog = setInterval(() => this.ping(), PING_INTERVAL_MS);
  private unansweredPings = 0;
  private hasSpoken = false;
  private hasWorked = false;

  constructor() {
    this.worker.addEventListener("message", (event: MessageEvent<FromWorker>) => this.receive(event.data));
    this.worker.addEventListener("error", () => this.die());
  }

  send(name: keyof Calls, input: object, { transfer = [], onLevel }: CallOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = ++lastId;
      this.worker.postMessage({ id, name, input }, transfer);
      this.pending.set(id, { resolve, reject, onLevel });
    });
  }

  private receive(message: FromWorker): void {
    this.hasSpoken = true;
    this.unansweredPings = 0;
    switch (message.type) {
      case "result":
        this.hasWorked = true;
        return this.settle(message.id)?.resolve(message.output);
      case "pack-needed":
        return this.settle(message.id)?.resolve(PACK_NEEDED);
      case "failure":
        return this.settle(message.id)?.reject(new EngineError(message.failure));
      case "level":
        return this.pending.get(message.id)?.onLevel?.(message.level, message.progress);
      case "alive":
        // A killed worker fires no event, but it does let go of its locks.
        return void navigator.locks.request(message.lock, () => this.die());
      case "crashed":
        return this.die();
      case "pong":
        return;
    }
  }

  private settle(id: number): Pending | undefined {
    const request = this.pending.get(id);
    this.pending.delete(id);
    return request;
  }

  private ping(): void {
    if (this.pending.size === 0 || !this.hasSpoken) return;
    if (++this.unansweredPings > MOST_UNANSWERED_PINGS) this.die();
    else this.worker.postMessage("ping", []);
  }

  private die(): void {
    if (current !== this) return;
    current = undefined;
    this.worker.terminate();
    clearInterval(this.watchdog);
    const error = this.hasSpoken
      ? new EngineError({ kind: "restarted", message: "The engine stopped and was started again." })
      : new EngineError({ kind: "network", message: "The engine could not be loaded." });
    for (const request of this.pending.values()) request.reject(error);
    // A worker that never answered would fail again at once, so its successor waits for the next request.
    if (!this.hasWorked) return;
    call("start", {}).catch(() => undefined);
    for (const listener of restartListeners) listener();
  }
}

/** Calls `listener` whenever a dead worker has been replaced. Returns the function that stops doing so. */
export function onRestart(listener: () => void): () => void {
  restartListeners.add(listener);
  return () => restartListeners.delete(listener);
}

/** Keeps a pack's source for as long as the page holds its handle, so that a new worker can be given it. */
export function rememberPack(source: PackSource): PackHandle {
  const handle = { id: ++lastId };
  packSources.set(handle, source);
  return handle;
}

export async function call<Name extends keyof Calls>(
  name: Name,
  input: Input<Name>,
  options: CallOptions = {},
): Promise<Output<Name>> {
  if (!current) {
    requireWasmSimd();
    current = new Connection();
  }
  const output = await current.send(name, input, options);
  if (output !== PACK_NEEDED) return output as Output<Name>;

  const { word } = input as { word: WordSource };
  const source = "pack" in word && packSources.get(word.pack);
  if (!source) throw new EngineError({ kind: "input", message: "This word's pack was not opened by this page." });
  await call("openPack", { id: word.pack.id, source });
  return call(name, input, options);
}
