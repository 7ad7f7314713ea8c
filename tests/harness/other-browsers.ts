// Firefox and WebKit as Debian ships them. Playwright drives only its own patched builds of these two.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import puppeteer, { type Browser, type LaunchOptions } from "puppeteer-core";
import { findProgram, temporaryFolder } from "./programs.ts";

export interface Tab {
  goto(address: string): Promise<unknown>;
  /** The value of an expression, after waiting for it if it is a promise. */
  evaluate(expression: string): Promise<unknown>;
  chooseFile(selector: string, file: string): Promise<unknown>;
  close(): Promise<unknown>;
}

export function launchFirefox({ env, extraPrefsFirefox, ...options }: LaunchOptions = {}): Promise<Browser> {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr"),
    // As root, Firefox refuses a home that is another user's, which is what a GitHub container has.
    env: { ...process.env, HOME: temporaryFolder(), ...env },
    extraPrefsFirefox: { "network.proxy.type": 0, ...extraPrefsFirefox },
    timeout: 120_000,
    ...options,
  });
}

export async function openFirefox(): Promise<Tab> {
  const browser = await launchFirefox();
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    chooseFile: async (selector, file) => (await (await page.$(selector))!.toElement("input")).uploadFile(file),
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function openWebKit(): Promise<Tab> {
  const port = await freePort();
  const home = temporaryFolder();
  // WebKit has no headless mode. Its display, driver and browser are one process group, which ends as one.
  const driver = spawn(
    findProgram("xvfb-run"),
    ["--auto-servernum", findProgram("WebKitWebDriver"), `--port=${port}`],
    {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, HOME: home, TMPDIR: home, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    },
  );
  const end = () => driver.exitCode ?? process.kill(-driver.pid!);
  const send = async (method: string, path: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  };

  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 60_000 });
    const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
    return {
      goto: (url) => send("POST", `${session}/url`, { url }),
      evaluate: (expression) => send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      chooseFile: async (value, text) => {
        const [element] = Object.values(await send("POST", `${session}/element`, { using: "css selector", value }));
        await send("POST", `${session}/element/${element}/value`, { text });
      },
      close: () => send("DELETE", session).finally(end),
    };
  } catch (error) {
    end();
    throw error;
  }
}
