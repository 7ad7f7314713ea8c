// The file that a learner hands in: totals for each word and sound, and no audio.
import * as v from "valibot";
import { sharing } from "../text/en/sharing";
import { fileName } from "../ui/download";
import { decodeText } from "./decodeText";

const FORMAT = "allomark-results";
const RESULTS_VERSION = 1;
/** A learner who has practised 2,000 words saves under 2 MB. */
export const RESULTS_BYTES = 10 * 1024 * 1024;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const score = v.pipe(v.number(), v.minValue(0), v.maxValue(100));

const SoundTotals = v.pipe(
  v.object({
    phone: v.string(),
    allophone: v.string(),
    judged: count,
    faults: count,
    heard: v.array(v.tuple([v.string(), count])),
  }),
  v.check(({ judged, faults }) => judged > 0 && faults <= judged),
);
const WordTotals = v.object({
  text: v.string(),
  attempts: count,
  best: score,
  last: score,
  sounds: v.array(SoundTotals),
});
const Results = v.object({
  learner: v.pipe(v.string(), v.trim(), v.nonEmpty()),
  device: v.string(),
  title: v.string(),
  saved: v.pipe(v.string(), v.isoTimestamp()),
  words: v.array(WordTotals),
});
const Header = v.object({ format: v.literal(FORMAT), version: v.unknown() });

export type Results = v.InferOutput<typeof Results>;
type WordTotals = v.InferOutput<typeof WordTotals>;

/** What the results need from an assessed attempt. */
export interface ScoredAttempt {
  text: string;
  score: number;
  sounds: readonly {
    phone: string;
    allophone: string;
    verdict: string;
    heard?: string | null;
    stress?: number | null;
  }[];
}

/** The file to hand in, from a learner's attempts, oldest first. */
export function resultsFile(learner: string, title: string, attempts: readonly ScoredAttempt[], device = ""): File {
  if (learner.trim() === "") throw new Error(sharing.results.noName);
  if (attempts.length === 0) throw new Error(sharing.results.noAttempts);
  const results: Results = {
    learner: learner.trim(),
    device,
    title,
    saved: new Date().toISOString(),
    words: totalsByWord(attempts),
  };
  const json = JSON.stringify({ format: FORMAT, version: RESULTS_VERSION, ...results });
  return new File([json], fileName(`${learner} ${title}`, "results.json"), { type: "application/json" });
}

/** Reads a learner's file. Throws an error whose message is ready to show. */
export async function readResults(file: Blob): Promise<Results> {
  if (file.size > RESULTS_BYTES) throw new Error(sharing.files.tooLarge(RESULTS_BYTES));
  const bytes = new Uint8Array(await file.arrayBuffer());
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes, { fatal: true }));
  } catch {
    throw new Error(decodeText(bytes).includes(FORMAT) ? sharing.results.damaged : sharing.results.notResults);
  }
  if (!v.is(Header, json)) throw new Error(sharing.results.notResults);
  if (Number(json.version) > RESULTS_VERSION) throw new Error(sharing.results.newer);
  const results = v.safeParse(Results, json);
  if (!results.success || json.version !== RESULTS_VERSION) throw new Error(sharing.results.damaged);
  return results.output;
}

function totalsByWord(attempts: readonly ScoredAttempt[]): WordTotals[] {
  const words = new Map<string, WordTotals>();
  for (const attempt of attempts) {
    const word = words.get(attempt.text) ?? { text: attempt.text, attempts: 0, best: 0, last: 0, sounds: [] };
    words.set(attempt.text, word);
    word.attempts += 1;
    word.last = Math.round(attempt.score * 10) / 10;
    word.best = Math.max(word.best, word.last);
    for (const sound of attempt.sounds) addSound(word, sound);
  }
  return [...words.values()];
}

function addSound(word: WordTotals, sound: ScoredAttempt["sounds"][number]) {
  const { allophone, verdict, heard } = sound;
  if (verdict === "unsure") return;
  // Teachers know unstressed AH, the schwa, as a sound of its own.
  const phone = sound.phone === "AH" && sound.stress === 0 ? "AH0" : sound.phone;
  let totals = word.sounds.find((known) => known.phone === phone && known.allophone === allophone);
  if (!totals) word.sounds.push((totals = { phone, allophone, judged: 0, faults: 0, heard: [] }));
  totals.judged += 1;
  if (verdict !== "wrong" && verdict !== "missing") return;
  totals.faults += 1;
  if (!heard) return;
  const times = totals.heard.find(([rival]) => rival === heard);
  if (times) times[1] += 1;
  else totals.heard.push([heard, 1]);
}
