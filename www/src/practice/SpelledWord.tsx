import type { LetterGroup, Sound, Verdict } from "../engine/api";

/** Letters that spell several sounds show the worst of their verdicts. */
const WORST_FIRST: Verdict[] = ["wrong", "missing", "close", "unsure", "good"];

/** The more letters, the smaller the type. */
const SIZES = { passage: 160, sentence: 40, phrase: 12, long: 8 };

export function sizeOf(text: string): string {
  return Object.entries(SIZES).find(([, letters]) => text.length > letters)?.[0] ?? "short";
}

interface Props {
  text: string;
  language: string;
  /** Given once the attempt is assessed. */
  marked?: { letters: LetterGroup[]; sounds: Sound[] } | undefined;
}

/** The word, large. After an attempt its letters carry their sounds' verdicts, in colour and in the underline's shape. */
export function SpelledWord({ text, language, marked }: Props) {
  const classOf = ({ text: letters, sounds }: LetterGroup) => {
    const verdict = WORST_FIRST.find((wanted) => sounds.some((index) => marked?.sounds[index]?.verdict === wanted));
    return verdict ? `letters tone-${verdict}` : /\p{L}/u.test(letters) ? "letters silent" : undefined;
  };
  return (
    <h1 class={`word ${sizeOf(text)}`} lang={language} dir="auto" aria-label={marked && text}>
      {marked?.letters.map((group, index) => (
        // oxlint-disable-next-line no-array-index-key -- letters repeat, and never move.
        <span key={index} class={classOf(group)}>
          {group.text}
        </span>
      )) ?? text}
    </h1>
  );
}
