import { expect, test } from "vitest";
import type { Entry } from "../storage/records";
import { progressFile, readProgress } from "./progress";

/** As the first release wrote it. Every later release must read it. */
const VERSION_1 = `{"format":"allomark-progress","version":1,"entries":[
  {"id":"0m7q1x2a0-1","at":1740830400000,"kind":"attempt","text":"three","language":"en","lesson":"01-numbers","score":61,
   "sounds":[{"phone":"TH","allophone":"θ","verdict":"wrong","heard":"S"}],"added":0},
  {"id":"0m7q1x2a1-2","at":1740830400001,"kind":"answer","contrast":"ih-iy","right":true}]}`;
const ENTRIES: Entry[] = JSON.parse(VERSION_1).entries;

const read = (...parts: BlobPart[]) => readProgress(new Blob(parts));

test("version 1 is read, and what is exported comes back the same", async () => {
  expect(await read(VERSION_1)).toEqual(ENTRIES);
  expect(await readProgress(progressFile(ENTRIES))).toEqual(ENTRIES);
});

test("a file that an editor saved again is read", async () => {
  const windows = `\uFEFF${VERSION_1.replaceAll("\n", "\r\n")}`;
  expect(await read(windows)).toEqual(ENTRIES);
  expect(await read(new Uint8Array(Buffer.from(windows, "utf16le")))).toEqual(ENTRIES);
});

test.each([
  ["cut short", VERSION_1.slice(0, 200), /damaged/],
  ["with an impossible score", VERSION_1.replace(":61", ":610"), /damaged/],
  ["with an unknown verdict", VERSION_1.replace('"wrong"', '"awful"'), /damaged/],
  ["from a later release", VERSION_1.replace('"version":1', '"version":2'), /newer version/],
  ["of results", '{"format":"allomark-results","version":1}', /not an Allomark progress file/],
  ["that is empty", "", /not an Allomark progress file/],
])("a file %s is refused with the cause", async (_, text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});
