// Lays a judged reading out in the order that it is shown: the words by token, with what came between them.
import type { Assessment, ExtraKind, Token } from "../../engine/api";

export type Between = { start: number; end: number } & ({ kind: ExtraKind } | { kind: "pause"; inPhrase: boolean });

export interface ShownWord {
  index: number;
  text: string;
  /** The text as written, on the first word of a token that is not said as it is spelt. */
  written: string | undefined;
  following: Between[];
}

/** At a comma or a full stop a pause is no news until it is this long, in seconds. */
const LONG_AT_PUNCTUATION = 1.5;

const lettersOf = (text: string) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export function between({ extra_words, pauses }: Assessment, after: number): Between[] {
  const notable = pauses.filter(
    (pause) => pause.after === after && (pause.in_phrase || pause.end - pause.start >= LONG_AT_PUNCTUATION),
  );
  const all: Between[] = [
    ...extra_words.filter((extra) => extra.after === after),
    ...notable.map(({ start, end, in_phrase }) => ({ kind: "pause" as const, start, end, inPhrase: in_phrase })),
  ];
  // oxlint-disable-next-line no-array-sort -- the array is new, and toSorted is younger than our oldest browsers.
  return all.sort((a, b) => a.start - b.start);
}

export function shownWords(assessment: Assessment, tokens: Token[]): ShownWord[] {
  const { words } = assessment;
  return words.map(({ text, token }, index) => {
    const own = words.filter((word) => word.token === token);
    const written = tokens[token]?.text ?? text;
    const isAsSpelt = lettersOf(written) === lettersOf(own.map((word) => word.text).join(""));
    const isLast = words[index + 1]?.token !== token;
    const punctuation = isLast ? (/[.,;:!?…]+["'”’)]*$/.exec(written)?.[0] ?? "") : "";
    return {
      index,
      text: own.length === 1 && isAsSpelt ? written : text.replace(/\.$/, "") + punctuation,
      written: !isAsSpelt && words[index - 1]?.token !== token ? written : undefined,
      following: between(assessment, index),
    };
  });
}
