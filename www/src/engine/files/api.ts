// The page's end of the second worker, which is started only when a file is opened or the studio is used.
import { FilesError, type FilesFailure } from "../errors";
import { requireWasmSimd } from "../support";
import type { Audio } from "../types";
import { decodeInBrowser } from "./browserDecoder";
import type { Calls, Reply, Request } from "./protocol";

const pending = new Map<number, { resolve(output: never): void; reject(error: FilesError): void }>();
let worker: Worker | undefined;
let lastId = 0;

/** Runs a call in the worker. Rejects with a FilesError. */
export async function ask<Name extends keyof Calls>(
  name: Name,
  ...input: Parameters<Calls[Name]>
): Promise<ReturnType<Calls[Name]>> {
  const request: Request = { id: ++lastId, name, input };
  (worker ??= start()).postMessage(request, []);
  return new Promise((resolve, reject) => pending.set(request.id, { resolve, reject }));
}

/** Any recording that the command reads, as mono samples. Offline, those that the browser reads. */
export function decodeAudio(file: Blob): Promise<Audio> {
  return ask("decodeAudio", file).catch(async (error: unknown) => {
    const audio = error instanceof FilesError && error.failure === "unloaded" && (await decodeInBrowser(file));
    if (audio) return audio;
    throw error;
  });
}

function start(): Worker {
  requireWasmSimd();
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module", name: "files" });
  started.addEventListener("error", () => abandon("unloaded"));
  started.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
    if ("output" in data) pending.get(data.id)?.resolve(data.output as never);
    else if (data.failure === "crashed") abandon(data.failure);
    else pending.get(data.id)?.reject(new FilesError(data.failure, data.message, data.reason));
    pending.delete(data.id);
  });
  return started;
}

/** After a trap the module's memory cannot be trusted, so the next call starts a new worker. */
function abandon(failure: FilesFailure): void {
  worker?.terminate();
  worker = undefined;
  for (const call of pending.values()) call.reject(new FilesError(failure));
  pending.clear();
}
