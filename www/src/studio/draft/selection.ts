// Which takes and words reach the pack, once the teacher's rulings are laid over the engine's.
import { isEnglish } from "../../phonetics/language";
import { type Draft, type Take, takesOf, type Word } from "./model";

export type Standing = "waiting" | "first" | "kept" | "flagged" | "outranked" | "aside";

export function isMarked(take: Take, word: Word): boolean {
  return take.markedFor === word.phones;
}

function isWanted({ ruling }: Take): boolean {
  return ruling === "first" || ruling === "keep";
}

/** The takes that are ranked against each other. */
export function contenders(draft: Draft, word: Word): Take[] {
  return takesOf(draft, word).filter(
    (take) =>
      isMarked(take, word) && take.marks.length > 0 && take.ruling !== "aside" && (take.usable || isWanted(take)),
  );
}

/** The takes that go into the pack; learners hear the first. */
export function keptTakes(draft: Draft, word: Word): Take[] {
  const place = (take: Take) => (take.ruling === "first" ? -1 : (take.ranking?.rank ?? Number.MAX_SAFE_INTEGER));
  return contenders(draft, word)
    .filter((take) => isWanted(take) || (take.ranking?.kept ?? true))
    .sort((a, b) => place(a) - place(b));
}

export function standing(draft: Draft, word: Word, take: Take): Standing {
  const place = keptTakes(draft, word).indexOf(take);
  if (place >= 0) return place === 0 ? "first" : "kept";
  if (take.ruling === "aside") return "aside";
  if (!isMarked(take, word)) return word.phones === "" ? "flagged" : "waiting";
  return contenders(draft, word).includes(take) ? "outranked" : "flagged";
}

/** An English word needs a pronunciation; a word of another language needs a recording too. */
export function readyWords(draft: Draft): Word[] {
  const english = isEnglish(draft.language);
  return draft.words.filter((word) => word.phones !== "" && (english || keptTakes(draft, word).length > 0));
}
