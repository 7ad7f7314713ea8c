// Recordings for tests, made from Debian's packages. Each function returns the path of a new file.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./programs.ts";

/** One American woman, recorded at 16 kHz: asterisk-core-sounds-en-g722. */
const ASTERISK = "/usr/share/asterisk/sounds/en_US_f_Allison";

const listed = (words: string, file: (index: number) => string) =>
  words.split(" ").map((word, index) => [word, file(index)] as const);

const RECORDINGS = new Map([
  ...listed("zero one two three four five six seven eight nine ten eleven twelve thirteen", (i) => `digits/${i}`),
  ...listed("fourteen fifteen sixteen seventeen eighteen nineteen", (i) => `digits/${i + 14}`),
  ...listed("twenty thirty forty fifty sixty seventy eighty ninety", (i) => `digits/${10 * (i + 2)}`),
  ...listed("sunday monday tuesday wednesday thursday friday saturday", (i) => `digits/day-${i}`),
  ...listed("january february march april may june july august", (i) => `digits/mon-${i}`),
  ...listed("september october november december", (i) => `digits/mon-${i + 8}`),
]);

const recordingOf = (word: string) => join(ASTERISK, `${RECORDINGS.get(word.toLowerCase()) ?? word}.g722`);

export interface Shape {
  /** The file's name, whose ending chooses the format. */
  name?: string;
  rate?: number;
  /** Seconds of silence before and after the speech. */
  before?: number;
  after?: number;
  /** Seconds at which the file is cut off. */
  length?: number;
  /** Adds a microphone's faint hiss. The engine skips digital silence, which a real recording does not have. */
  hiss?: boolean;
  /** ffmpeg's audio filters, such as "volume=20". */
  filter?: string;
}

function render(input: string[], shape: Shape): string {
  const { name = "speech.wav", rate = 48_000, before = 0.5, after = 0.5, length, hiss, filter } = shape;
  const file = join(temporaryFolder(), name);
  const filters = [`aresample=${rate}`, filter ?? [], `adelay=${1000 * before}`, `apad=pad_dur=${after}`].flat();
  if (hiss) filters.push("aeval=val(0)+0.001*(random(0)-0.5)");
  if (length) filters.push(`atrim=end=${length}`);
  execFileSync("ffmpeg", ["-v", "error", ...input, "-af", filters.join(","), "-ac", "1", "-bitexact", file]);
  return file;
}

/** A person saying a number, a day or a month, or else the Asterisk prompt of that name, such as "vm-goodbye". */
export function spoken(word: string, shape: Shape = {}): string {
  return render(["-i", recordingOf(word)], shape);
}

/** Such recordings one after another, in a quiet room. A number is a pause of so many seconds. */
export function joined(parts: (string | number)[]): string {
  const rate = 16_000;
  const heard = new Map(
    [...new Set(parts)].map((part) => [
      part,
      typeof part === "number" ? new Float32Array(part * rate) : samplesOf(recordingOf(part), rate),
    ]),
  );
  const raw = join(temporaryFolder(), "samples.f32");
  writeFileSync(raw, Buffer.concat(parts.map((part) => new Uint8Array(heard.get(part)!.buffer))));
  return render(["-f", "f32le", "-ar", String(rate), "-i", raw], { hiss: true, after: 1 });
}

/** Any text in eSpeak NG's voice. It is too robotic to be sure of good verdicts. */
export function synthesised(text: string, shape: Shape = {}): string {
  const file = join(temporaryFolder(), "espeak.wav");
  execFileSync("espeak-ng", ["-v", "en-us", "-s", "140", "-w", file, "--", text]);
  return render(["-i", file], shape);
}

/** A quiet room. */
export function silence(seconds: number, shape: Shape = {}): string {
  const noise = `anoisesrc=duration=${seconds}:color=pink:amplitude=0.0005:seed=1`;
  return render(["-f", "lavfi", "-i", noise], { before: 0, after: 0.001, ...shape });
}

/** Samples that a page played, as a recording. */
export function saved(samples: number[], rate: number): string {
  const raw = join(temporaryFolder(), "samples.f32");
  writeFileSync(raw, Float32Array.from(samples));
  return render(["-f", "f32le", "-ar", String(rate), "-i", raw], { hiss: true });
}

/** The samples of any audio file. */
export function samplesOf(file: string, rate: number): Float32Array {
  const options = ["-v", "error", "-i", file, "-ac", "1", "-ar", String(rate), "-f", "f32le", "-"];
  return new Float32Array(new Uint8Array(execFileSync("ffmpeg", options, { maxBuffer: 1 << 28 })).buffer);
}
