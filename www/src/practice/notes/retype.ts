// Choices about a text are typed into it, so that its address keeps them: "read /rɛd/", "thre [?]".
import type { Word } from "../../engine/api";

type Text = Pick<Word, "tokens" | "notes">;

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;

/** The text with other sounds for one token, or with the dictionary's again. */
export function withSounds({ tokens, notes }: Text, index: number, ipa?: string): string {
  const written = tokens[index]?.text ?? "";
  const pinned = ipa === undefined ? written : written.replace(/[^\p{L}\p{M}\p{N}]*$/u, (marks) => ` /${ipa}/${marks}`);
  return notes.map(({ typed }, place) => (place === index ? pinned : typed)).join(" ");
}

/** The text with every use of a word replaced, keeping a first capital. */
export function respelt(text: string, word: string, meant: string): string {
  const capital = meant.replace(/^./u, (first) => first.toUpperCase());
  const replaced = text.replace(WORD, (typed) => {
    if (typed.toLowerCase().replaceAll("’", "'") !== word.toLowerCase()) return typed;
    return /^\p{Lu}/u.test(typed) ? capital : meant;
  });
  return replaced === text ? meant : replaced;
}

/** The text with every use of a word marked as meant. */
export function withGuess(text: string, word: string): string {
  const holds = (piece: string) =>
    piece
      .replaceAll("’", "'")
      .match(WORD)
      ?.some((one) => one.toLowerCase() === word.toLowerCase());
  return text.replace(/\S+/g, (piece) => (holds(piece) ? `${piece} [?]` : piece));
}
