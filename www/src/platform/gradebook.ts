// One learner's visit to a lesson in a platform. The platform's record is the only source: devices are shared.
import type { Runtime } from "./runtime";
import { markOf, readScores, type Scores, writeScores } from "./scores";

export interface Standing {
  learner: string;
  scores: Scores;
  /** Only "saved" and "failed" send scores to the platform. */
  state: "saved" | "failed" | "review" | "finished" | "absent";
}

const isTrue = (answer: unknown) => String(answer) === "true";

/** SCORM's HHHH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

function begin(runtime: Runtime, keys: readonly string[]): Standing {
  const get = (name: string) => String(runtime.LMSGetValue(name) ?? "");
  // A page that was reloaded may be refused a second start, and still be answered.
  runtime.LMSInitialize("");
  const data = get("cmi.suspend_data");
  // Saving would overwrite scores that could not be read.
  if (Number(runtime.LMSGetLastError()) !== 0) throw new Error("the platform does not give its record");
  const isReview = get("cmi.core.credit") === "no-credit" || /^(review|browse)$/.test(get("cmi.core.lesson_mode"));
  return {
    learner: get("cmi.core.student_name"),
    scores: readScores(keys, data),
    state: isReview ? "review" : "saved",
  };
}

export class Gradebook {
  standing: Standing;
  readonly #runtime: Runtime | undefined;
  readonly #keys: readonly string[];
  readonly #startedAt = performance.now();
  readonly #onChange: (standing: Standing) => void;

  constructor(runtime: Runtime | undefined, keys: readonly string[], onChange: (standing: Standing) => void) {
    this.#keys = keys;
    this.#onChange = onChange;
    this.standing = { learner: "", scores: keys.map(() => null), state: "absent" };
    try {
      if (runtime) this.standing = begin(runtime, keys);
      this.#runtime = runtime;
    } catch {
      // The learner is told that nothing is saved.
    }
    this.save();
  }

  add(index: number, score: number): void {
    const rounded = Math.round(10 * score) / 10;
    const scores = this.standing.scores.map((best, place) => (place === index ? Math.max(best ?? 0, rounded) : best));
    this.standing = { ...this.standing, scores };
    this.save();
  }

  /** Sends everything each time, since browsers may drop what is sent from a closing page. */
  save(): void {
    const { state } = this.standing;
    this.#become(state === "saved" || state === "failed" ? (this.#send() ? "saved" : "failed") : state);
  }

  /** Unless the page is closing, a visit whose scores have not arrived stays open for another try. */
  finish({ isClosing = false } = {}): void {
    this.save();
    const { state } = this.standing;
    if (!this.#runtime || state === "finished" || (state === "failed" && !isClosing)) return;
    try {
      this.#runtime.LMSFinish("");
    } catch {
      // The platform's page has gone first, and has what was committed.
    }
    this.#become("finished");
  }

  #become(state: Standing["state"]): void {
    this.standing = { ...this.standing, state };
    this.#onChange(this.standing);
  }

  #send(): boolean {
    const { scores } = this.standing;
    const values = {
      "cmi.core.lesson_status": scores.includes(null) ? "incomplete" : "completed",
      // Also when complete, so that the learner can come back to improve.
      "cmi.core.exit": "suspend",
      "cmi.core.session_time": timespan(performance.now() - this.#startedAt),
      ...(scores.some((score) => score !== null) && {
        "cmi.suspend_data": writeScores(this.#keys, scores),
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(markOf(scores)),
      }),
    };
    try {
      const answers = Object.entries(values).map(([name, value]) => this.#runtime?.LMSSetValue(name, value));
      return isTrue(this.#runtime?.LMSCommit("")) && answers.every(isTrue);
    } catch {
      return false;
    }
  }
}
