import { assess, type Assessment, type Melody } from "../../engine/api";
import type { OpenWord } from "../../library/words";
import { chosenTake } from "../voices";

/** The melody of the recording that Listen plays, if there is one and it has the same words as the attempt. */
export async function modelMelody(
  open: OpenWord | undefined,
  mine: Assessment | undefined,
): Promise<Melody | undefined> {
  if (!open?.model || !mine?.melody) return undefined;
  const { word } = open.model;
  const { assessment } = await assess(word, await chosenTake(word), { method: "phonetic", strictness: "gentle" });
  return assessment.words.length === mine.words.length ? (assessment.melody ?? undefined) : undefined;
}
