// Calls the wasm modules as a program written against release fb87cfb does. They may have more exports and fields now.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { ROOT } from "../../harness/programs.ts";
import { samplesOf, spoken } from "../../harness/speech.ts";

const BUILT = join(ROOT, "www/src/engine/wasm");
const RATE = 16_000;
const PACK = readFileSync(join(ROOT, "tests/released/fb87cfb/cli.allomark"));
const bytesOf = (text: string) => new TextEncoder().encode(text);

/** Untyped on purpose: today's declarations say nothing of what the release accepted. */
async function load(name: string) {
  const module = await import(pathToFileURL(join(BUILT, `${name}.js`)).href);
  await module.default({ module_or_path: readFileSync(join(BUILT, `${name}_bg.wasm`)) });
  return module;
}

function thrown(call: () => unknown): unknown {
  try {
    return { returned: call() };
  } catch (error) {
    return error;
  }
}

/** Each path in the value with the type found there, as in `assess.sounds[].score: number`. */
function fields(path: string, value: unknown): string[] {
  if (value === null || value === undefined) return [`${path}: ${value}`];
  if (ArrayBuffer.isView(value)) return [`${path}: ${value.constructor.name}`];
  if (Array.isArray(value)) return value.flatMap((item) => fields(`${path}[]`, item));
  if (typeof value === "object") return Object.entries(value).flatMap(([key, it]) => fields(`${path}.${key}`, it));
  return [`${path}: ${typeof value}`];
}

/** The module's functions and classes, and the classes' members. */
function exportsOf(name: string, module: Record<string, { prototype?: object }>): string[] {
  return Object.entries(module).flatMap(([item, value]) => {
    const members = [value, value.prototype ?? {}].flatMap((owner) => Object.getOwnPropertyNames(owner));
    return [`${name} exports ${item}`, ...members.map((member) => `${name} exports ${item}.${member}`)];
  });
}

function expectReleased(name: string, module: Record<string, object>, results: object): void {
  const found = new Set([...exportsOf(name, module), ...fields(name, results)]);
  const lines = readFileSync(join(ROOT, "tests/released/api/wasm.txt"), "utf8").split("\n");
  const released = lines.filter((line) => line.startsWith(name));
  expect(released.length).toBeGreaterThan(5);
  expect(released.filter((line) => !found.has(line))).toEqual([]);
}

test("the engine's module has every released export and field", async () => {
  const module = await load("engine");
  const [engine, pack] = [new module.Engine(), new module.Pack(PACK)];
  const dictionary = new module.Dictionary(readFileSync(join(BUILT, "dictionary.bin")));
  engine.lend(new module.Pack(PACK));
  const samples = samplesOf(spoken("two", { hiss: true }), RATE);
  const two = engine.textWord(dictionary, "two", "us");
  const sue = engine.phonesWord("Sue", "S UW1", ["S Y UW1"], "gb");
  const cat = engine.packWord(pack, 0);
  const attempt = engine.listen(RATE);
  attempt.expect(two);
  expectReleased("engine", module, {
    phones: module.phones("us"),
    wav: module.wav(samples, RATE),
    contents: pack.contents(),
    describe: cat.describe(),
    take: cat.take(0),
    push: attempt.push(samples),
    level: attempt.level,
    audio: attempt.audio(),
    finish: two.finish(attempt, "phonetic").assessment.status,
    assess: [two, sue].map((word) => word.assess(samples, RATE, "phonetic")),
    figure: cat.figure(cat.take(0).samples, cat.take(0).rate, "spectral"),
    figureSvg: cat.figureSvg(cat.take(0).samples, cat.take(0).rate, "phonetic"),
    textGrid: two.textGrid(samples, RATE, "phonetic"),
    refusal: thrown(() => engine.textWord(dictionary, "thre", "us")),
  });
});

test("the files' module has every released export and field", async () => {
  const module = await load("files");
  const [marker, lexicon] = [new module.Marker(), new module.Lexicon(readFileSync(join(BUILT, "dictionary.bin")))];
  const language = { language: "en", accent: "us" };
  const word = { text: "two", phones: "T UW1", variants: [], lesson: "", note: "" };
  const subject = { ...language, words: [word] };
  const audio = module.decodeAudio(readFileSync(spoken("two")));
  const clip = marker.clip(audio.samples, audio.rate);
  const unmarked = { opus: clip.opus, speaker: "anna", marks: [] };
  marker.enrol("anna", subject, [clip.opus]);
  const marking = marker.mark(subject, unmarked, "anna", []);
  const take = { ...unmarked, marks: marking.marks };
  const list = module.readList(bytesOf("either\nthre\n"));
  expectReleased("files", module, {
    decodeAudio: audio,
    clip,
    mark: marking,
    markAnother: marker.mark({ ...language, words: [{ ...word, phones: "B AH0 N AE1 N AH0" }] }, unmarked, "", []).flag,
    readList: list,
    lookUp: lexicon.lookUp(language, list.rows),
    matchFiles: module.matchFiles(["two_anna.wav", "two_anna.TextGrid", "june.wav"], [word]),
    readMarks: module.readMarks(clip, bytesOf("0.5\t0.6\tT\n0.6\t0.9\tUW\n")),
    chooseSense: marker.chooseSense(subject, clip.opus),
    rank: module.rank([take]),
    show: module.show(clip.opus),
    writePack: module.writePack({ ...language, title: "Two", synthetic: false, words: [{ ...word, takes: [take] }] }),
    readPack: module.readPack(PACK),
    mostFileBytes: module.mostFileBytes(),
    mostTextBytes: module.mostTextBytes(),
    refusal: thrown(() => module.readPack(bytesOf("Dear class"))),
  });
});

test("the microphone's module has every released export", async () => {
  expectReleased("microphone", await load("microphone"), {});
});
