// The class table as plain grids, which the page draws and the CSV files hold.
import { soundKey } from "../../phonetics/inventory";
import { t } from "../../text/en";
import { studio } from "../../text/en/studio";
import { type ClassTable, type Learner, mean, percentRight } from "./classTable";
import type { Cell } from "./csv";

const text = studio.results;

export type View = "words" | "sounds";

export interface Column {
  heading: string;
  /** From 0 to 100; null where the learner has not tried it. */
  scoreOf(learner: Learner): number | null;
}

/** An English sound by its spelling and a key word; another language's by its label. */
export function soundName(phone: string): string {
  const key = soundKey(phone);
  return key ? text.sound(t.sounds.table[key].name, t.sounds.table[key].example) : phone;
}

export function columnsOf(table: ClassTable, view: View): Column[] {
  if (view === "words") {
    return table.words.map((word) => ({ heading: word, scoreOf: ({ bestByWord }) => bestByWord.get(word) ?? null }));
  }
  return table.sounds.map(({ phone }) => ({
    heading: soundName(phone),
    scoreOf: ({ tallyBySound }) => percentRight(tallyBySound.get(phone)),
  }));
}

export function classScore({ learners }: ClassTable, column: Column): number | null {
  return mean(learners.map(column.scoreOf));
}

export function csvRows(table: ClassTable, view: View): Cell[][] {
  const columns = columnsOf(table, view);
  // Whole numbers read the same whether a spreadsheet expects a decimal point or a comma.
  const whole = (score: number | null) => (score === null ? null : Math.round(score));
  const { learner, saved, attempts, average, wholeClass } = text.columns;
  const classAverage = mean(table.learners.map((each) => each.average));
  return [
    [learner, saved, attempts, average, ...columns.map(({ heading }) => heading)],
    ...table.learners.map((each) => [
      each.name,
      // Sweden writes dates as ISO 8601 does; unlike `toISOString`, this is the teacher's own day.
      new Date(each.results.saved).toLocaleDateString("sv"),
      each.attempts,
      whole(each.average),
      ...columns.map((column) => whole(column.scoreOf(each))),
    ]),
    [wholeClass, null, null, whole(classAverage), ...columns.map((column) => whole(classScore(table, column)))],
  ];
}
