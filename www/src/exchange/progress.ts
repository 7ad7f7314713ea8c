// The file that Export writes and Import reads. Loaded only then.
import * as v from "valibot";
import type { Entry } from "../storage/records";
import { t } from "../text/en";
import { decodeText } from "./decodeText";

const FORMAT = "allomark-progress";
const VERSION = 1;
/** A hundred attempts a day for five years. */
const LARGEST_MEGABYTES = 100;
/** The last moment that a Date can hold. */
const LATEST_TIME = 8.64e15;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const logged = { id: v.pipe(v.string(), v.nonEmpty()), at: v.pipe(count, v.maxValue(LATEST_TIME)) };
const Sound = v.object({
  phone: v.string(),
  allophone: v.string(),
  weak: v.optional(v.boolean()),
  excused: v.optional(v.boolean()),
  verdict: v.picklist(["good", "close", "wrong", "missing", "unsure"]),
  heard: v.nullable(v.string()),
});
const Attempt = v.object({
  ...logged,
  kind: v.literal("attempt"),
  text: v.pipe(v.string(), v.nonEmpty()),
  language: v.string(),
  lesson: v.nullable(v.string()),
  title: v.optional(v.string()),
  phones: v.optional(v.string()),
  sense: v.optional(count),
  strictness: v.optional(v.picklist(["gentle", "normal", "strict"])),
  pace: v.optional(v.pipe(v.number(), v.minValue(0))),
  score: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
  sounds: v.array(Sound),
  added: count,
});
const Answer = v.object({ ...logged, kind: v.literal("answer"), contrast: v.string(), right: v.boolean() });
const Header = v.object({ format: v.literal(FORMAT), version: count });
const Body = v.object({ entries: v.array(v.variant("kind", [Attempt, Answer])) });

export function progressFile(entries: readonly Entry[]): File {
  const name = `${t.settings.exportName}-${new Date().toISOString().slice(0, 10)}.json`;
  return new File([JSON.stringify({ format: FORMAT, version: VERSION, entries })], name, { type: "application/json" });
}

/** Throws an error whose message is ready to show. */
export async function readProgress(file: Blob): Promise<Entry[]> {
  const problems = t.problems.progressFile;
  if (file.size > LARGEST_MEGABYTES * 1e6) throw new Error(t.problems.fileTooLarge(LARGEST_MEGABYTES));
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Error(text.includes(FORMAT) ? problems.damaged : problems.notProgress);
  }
  if (!v.is(Header, json)) throw new Error(problems.notProgress);
  if (json.version > VERSION) throw new Error(problems.newer);
  const body = v.safeParse(Body, json, { abortEarly: true });
  if (!body.success) throw new Error(problems.damaged);
  return body.output.entries;
}
