// What the site asks of a host and of a browser.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, record, SITE, spoken, temporaryFolder, test } from "../../harness/index.ts";
import { gzippedBytes, siteFiles } from "../../harness/weight.ts";

const policy = () =>
  /Content-Security-Policy" content="([^"]+)"/.exec(readFileSync(join(SITE, "index.html"), "utf8"))![1]!;

test("the zip works at the root of a host that knows no wasm type @microphone", async ({ page, serve, say }) => {
  const folder = temporaryFolder();
  for (const [file, bytes] of Object.entries(unzipSync(readFileSync(join(SITE, "../allomark-site.zip"))))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), bytes);
  }
  expect(siteFiles(folder)).toEqual(siteFiles(SITE));
  const host = await serve(folder, "/");
  host.headers = (file): Record<string, string> => (file.endsWith(".wasm") ? { "Content-Type": "text/plain" } : {});
  await page.goto(`${host.url}index.html#/word/seven`);
  say(spoken("seven"));
  expect(await record(page)).toHaveLength(5);
});

test("the page's policy stops inline code, eval and other origins", async ({ page, serve, faults }) => {
  const elsewhere = await serve(SITE);
  await page.goto("");
  const blocked = await page.evaluate(async (address) => {
    const directives = new Set<string>();
    addEventListener("securitypolicyviolation", (event) => directives.add(event.effectiveDirective));
    document.head.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
    document.head.append(Object.assign(document.createElement("style"), { textContent: "body { display: none }" }));
    setTimeout("document.title = 'ran'");
    await fetch(address, { mode: "no-cors" }).catch(() => undefined);
    while (directives.size < 4) await new Promise((resolve) => setTimeout(resolve, 50));
    return [...directives].toSorted();
  }, elsewhere.url);
  expect(blocked).toEqual(["connect-src", "script-src", "script-src-elem", "style-src-elem"]);
  expect(elsewhere.sent).toEqual([]);
  await expect(page).not.toHaveTitle("ran");
  expect(faults.splice(0).join()).toContain("Content Security Policy");
});

test("the workers too run under the policy, where a host sends it as a header @microphone", async ({
  page,
  host,
  say,
}) => {
  host.headers = () => ({ "Content-Security-Policy": policy() });
  await page.goto("#/word/seven");
  say(spoken("seven"));
  expect(await record(page)).toHaveLength(5);
  await page.goto("#/word/nine");
  await page.locator("input[type=file]").setInputFiles(spoken("nine", { name: "nine.flac" }));
  await expect(page.locator("[data-verdict][data-phone]")).toHaveCount(3);
});

for (const [lack, remove] of Object.entries({
  "WebAssembly SIMD": (): void => void (WebAssembly.validate = () => false),
  WebAssembly: (): void => void Reflect.deleteProperty(globalThis, "WebAssembly"),
})) {
  test(`a browser without ${lack} is told which browsers work`, async ({ page, host }) => {
    await page.addInitScript(remove);
    await page.goto("#/word/three");
    await expect(page.getByText("This browser is too old for the trainer.")).toBeVisible();
    await expect(page.getByText(/Chrome \d+, Firefox \d+, Safari/)).toBeVisible();
    expect(host.sent.filter((file) => file.endsWith(".wasm"))).toEqual([]);
  });
}

test("a first verdict costs at most 4 MB gzipped, and the whole site 20 MB @microphone", async ({
  page,
  host,
  say,
}) => {
  await page.goto("#/word/three");
  say(spoken("three"));
  await record(page);
  expect(host.sent).toContainEqual(expect.stringContaining("engine_bg"));
  expect(gzippedBytes(SITE, host.sent)).toBeLessThanOrEqual(4e6);
  expect(gzippedBytes(SITE, siteFiles(SITE))).toBeLessThanOrEqual(20e6);
});

test("the site lists the licences of its code, data and fonts", async ({ page }) => {
  await page.goto("#/about");
  const address = await page.getByRole("link", { name: "Licences" }).getAttribute("href");
  const notices = await (await page.request.get(address!)).text();
  for (const name of ["preact", "workbox-core", "rustfft", "symphonia", "Carnegie Mellon", "Open Font License"]) {
    expect(notices).toContain(name);
  }
});
