import { lessonsWith } from "../../engine/examples";
import { bundledByAccent } from "../../library/site";
import type { Lesson } from "../../storage/records";
import type { Draft } from "../draft/model";
import { keptTakes, readyWords } from "../draft/selection";

/** The bundled lessons that a draft's unrecorded words borrow from: a whole word where one sounds the same, and each sound. */
export function lendersTo(draft: Draft): Lesson[] {
  const lessons = bundledByAccent.value[draft.accent];
  const unrecorded = readyWords(draft).filter((word) => keptTakes(draft, word).length === 0);
  const phonesIn = (words: readonly { phones: string }[]) =>
    words.flatMap(({ phones }) => phones.replace(/\d/g, "").split(" "));
  const twins = new Set(
    unrecorded.flatMap(({ phones }) => lessons.find(({ words }) => words.some((word) => word.phones === phones)) ?? []),
  );
  const lent = new Set(phonesIn([...twins].flatMap(({ words }) => words)));
  const lacking = phonesIn(unrecorded).filter((phone) => !lent.has(phone));
  return [...twins, ...lessonsWith(lacking, lessons)];
}
