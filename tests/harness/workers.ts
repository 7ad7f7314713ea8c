// Changing the world that the page's workers run in.

import type { Page } from "@playwright/test";

/** Runs a script in each worker before the worker's own. Call it before the page loads. */
export async function addWorkerScript(page: Page, script: string): Promise<void> {
  await page.route("**/assets/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${script};\n${await response.text()}` });
  });
}

/** A script that puts `wrap(exported, name)` in place of every function that a wasm module exports. */
export function wrappingWasm(wrap: string): string {
  return `{
    const wrap = ${wrap};
    const start = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...input) => {
      const { module, instance } = await start(...input);
      const exports = { ...instance.exports };
      for (const [name, one] of Object.entries(exports)) if (typeof one === "function") exports[name] = wrap(one, name);
      return { module, instance: { exports } };
    };
  }`;
}
