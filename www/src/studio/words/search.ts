import type { Word } from "../draft/model";

function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The words whose text or lesson holds the query, whatever its case and accents. */
export function matching(words: readonly Word[], query: string): readonly Word[] {
  const wanted = plain(query.trim());
  return wanted === "" ? words : words.filter((word) => plain(`${word.text}\n${word.lesson}`).includes(wanted));
}
