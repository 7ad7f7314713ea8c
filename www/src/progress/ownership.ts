// Which word of which lesson an attempt counts for.
import type { AttemptEntry, Lesson, LessonWord } from "../storage/records";

const spellings = new WeakMap<Lesson, Map<string, LessonWord[]>>();

/** The lesson's words that are spelled as `text`, as the two senses of "read" are. */
export function wordsSpelled(lesson: Lesson, text: string): LessonWord[] {
  let groups = spellings.get(lesson);
  if (!groups) {
    spellings.set(lesson, (groups = new Map()));
    for (const word of lesson.words) {
      const key = word.text.toLowerCase();
      groups.set(key, [...(groups.get(key) ?? []), word]);
    }
  }
  return groups.get(text.toLowerCase()) ?? [];
}

/** The different pronunciations that the lesson gives a spelling, in its order. */
export function sensesOf(lesson: Lesson, text: string): string[] {
  return [...new Set(wordsSpelled(lesson, text).map(({ phones }) => phones))];
}

/** How many of the attempt's sounds stand in `phones` at the same place, and as weak or strong. */
function likeness({ sounds }: AttemptEntry, phones: string): number {
  const labels = phones.split(" ").flatMap((label) => (label === "|" ? [] : label.replace(/[12]$/, "")));
  return sounds.filter(({ phone, weak }, index) => labels[index] === (weak ? `${phone}0` : phone)).length;
}

/** For an attempt with the word's spelling. */
export function countsFor(attempt: AttemptEntry, lesson: Lesson, word: LessonWord): boolean {
  const senses = sensesOf(lesson, word.text);
  if (attempt.phones === undefined) {
    // The first release counted these in every lesson, and its learners keep their ticks.
    return word.phones === senses.reduce((a, b) => (likeness(attempt, b) > likeness(attempt, a) ? b : a));
  }
  // A corrected pack has a new id and the old title.
  const isSameLesson = attempt.lesson === lesson.id || (lesson.origin !== "bundled" && attempt.title === lesson.title);
  // A bundled word stays the same word in the other accent.
  return isSameLesson && (attempt.phones === word.phones || (lesson.origin === "bundled" && senses.length === 1));
}
