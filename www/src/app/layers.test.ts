// The linter's rule on layers, tried on a made-up page in which every folder imports every other.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const SETTINGS = [".oxlintrc.json", "www/src/.oxlintrc.json"] as const;

const layers = [...readFileSync(join(ROOT, SETTINGS[1]), "utf8").matchAll(/"files": \["(\w+)\/\*\*"\]/g)].map(
  ([, name = ""]) => name,
);

/** Those of the files that the linter finds fault with. */
function faulted(files: Record<string, string>): string[] {
  const copy = mkdtempSync(join(tmpdir(), "allomark-layers-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of SETTINGS) cpSync(join(ROOT, path), join(copy, path));
  for (const [name, text] of Object.entries(files)) {
    const path = join(copy, "www/src", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const oxlint = [join(ROOT, "www/node_modules/oxlint/bin/oxlint"), "--format", "json", "www"];
  const { stdout, status } = spawnSync(process.execPath, oxlint, { cwd: copy, encoding: "utf8" });
  expect(status).toBe(1);
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: { filename: string }[] };
  return Object.keys(files).filter((name) => diagnostics.some(({ filename }) => filename.endsWith(`src/${name}`)));
}

test("everything in src is in a layer", () => {
  const entries = readdirSync(join(ROOT, "www/src")).filter((name) => !name.startsWith("."));
  expect(entries.toSorted()).toEqual(layers.toSorted());
});

test("an import fails exactly when it points to a later layer", () => {
  const pairs = layers.flatMap((from) => layers.map((to) => ({ from, to, file: `${from}/to-${to}.ts` })));
  const files = Object.fromEntries(pairs.map(({ to, file }) => [file, `export { a } from "../${to}/a";\n`]));
  const backwards = pairs.filter(({ from, to }) => layers.indexOf(to) > layers.indexOf(from));
  expect(faulted(files)).toEqual(backwards.map(({ file }) => file));
}, 60_000);

test("no way of importing gets round it", () => {
  const files = {
    "ui/type.ts": 'import type { A } from "../studio/a";\nexport type B = A;\n',
    "ui/inline-type.ts": 'export type B = import("../studio/a").A;\n',
    "ui/lazy.ts": 'export const lazy = import("../studio");\n',
    "ui/style.ts": 'import "../studio/a.css";\n',
    "ui/deep/down.ts": 'export { a } from "../../studio/a";\n',
    "ui/one.ts": 'import { two } from "./two";\nexport const one = () => two;\n',
    "ui/two.ts": 'import { one } from "./one";\nexport const two = () => one;\n',
  };
  expect(faulted(files)).toEqual(Object.keys(files));
}, 60_000);
