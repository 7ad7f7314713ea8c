// The programs and folders that tests and the benchmark use.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The built site under test. */
export const SITE = resolve(process.env.ALLOMARK_SITE ?? join(ROOT, "dist/site"));

export const COMMAND = process.env.ALLOMARK_COMMAND ?? join(ROOT, "target/release/allomark");

/** Keeps Chromium off every network but loopback. */
export const QUIET_CHROMIUM = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--no-proxy-server",
];

/** Makes Chromium's microphone play a WAV file from its start whenever it is opened. */
export function fakeMicrophone(wav: string): string[] {
  return ["--use-fake-device-for-media-stream", `--use-file-for-fake-audio-capture=${wav}%noloop`];
}

/** A missing program fails the test that needs it. */
export function findProgram(name: string): string {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!found) throw new Error(`${name} is not on the PATH; \`cargo xtask test\` installs it`);
  return found;
}

/** Runs the `allomark` command, and returns what it printed. */
export function allomark(...words: string[]): string {
  return execFileSync(COMMAND, words, { encoding: "utf8" });
}

let scratch: string | undefined;

/** A new empty folder, which is removed when the process ends. */
export function temporaryFolder(): string {
  if (!scratch) {
    const parent = mkdtempSync(join(tmpdir(), "allomark-tests-"));
    process.on("exit", () => rmSync(parent, { recursive: true, force: true }));
    scratch = parent;
  }
  return mkdtempSync(join(scratch, "folder-"));
}
