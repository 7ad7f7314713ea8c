// What a site weighs on the wire and in memory.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { addWorkerScript } from "./workers.ts";

export function siteFiles(site: string): string[] {
  const paths = readdirSync(site, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(site, path)).isFile()).toSorted();
}

export function gzippedBytes(site: string, files: string[]): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(site, file))).length, 0);
}

/** Nothing outside a wasm module can find its memory, unless it was there when the module started. */
const REMEMBER_MEMORIES = `{
  const start = WebAssembly.instantiateStreaming;
  globalThis.wasmMemories = [];
  WebAssembly.instantiateStreaming = async (...input) => {
    const started = await start(...input);
    wasmMemories.push(...Object.values(started.instance.exports).filter((one) => one instanceof WebAssembly.Memory));
    return started;
  };
}`;

/** Call it before the page loads. Returns a function that sums the wasm memories of the page and its workers. */
export async function watchWasmMemory(page: Page): Promise<() => Promise<number>> {
  await page.addInitScript(REMEMBER_MEMORIES);
  await addWorkerScript(page, REMEMBER_MEMORIES);
  return async () => {
    const measure = "wasmMemories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0)";
    const inWorkers = page.workers().map((worker) => worker.evaluate<number>(measure));
    const sizes = await Promise.all([page.evaluate<number>(measure), ...inWorkers]);
    return sizes.reduce((sum, size) => sum + size);
  };
}
