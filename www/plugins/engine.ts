import { readFile } from "node:fs/promises";

const WASM = new URL("../src/engine/wasm/", import.meta.url);

/** The engine that goes into the site, running in Node. */
export async function loadEngine() {
  const engine: typeof import("../src/engine/wasm/engine.js") = await import(new URL("engine.js", WASM).href);
  engine.initSync({ module: await readFile(new URL("engine_bg.wasm", WASM)) });
  return engine;
}
