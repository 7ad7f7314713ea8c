import type { Sense } from "../../engine/api";

const parts = {
  noun: "noun",
  verb: "verb",
  past: "past form",
  adjective: "adjective",
  name: "name",
} satisfies Record<Sense["part"], string>;

const sense = ({ part, gloss }: Sense) => (gloss ? `${parts[part]}: ${gloss}` : parts[part]);

export const notes = {
  summary: (count: number) => `How to read this text (${count})`,
  readAs: (written: string, said: string) => `Read “${written}” as “${said}”.`,
  alsoRight: (others: string[]) => `Also right: ${others.map((one) => `“${one}”`).join(", ")}.`,

  sense,
  meanings: (word: string) => `Meanings of “${word}”`,
  otherMeanings: "Other meanings",
  eitherMeaning: "More than one counts as right. Choose one to practise it.",
  everyMeaning: "Undo my choice",

  guess: (word: string, ipa: string) => `“${word}” is not in my dictionary, so /${ipa}/ is a guess from its spelling.`,
  didYouMean: "Did you mean",
  correct: "Correct the guess",
  sounds: (word: string) => `The sounds of “${word}”, in IPA or ARPAbet`,
  useSounds: "Use these sounds",
  ownSounds: (word: string, ipa: string) => `“${word}” has the sounds that you gave it: /${ipa}/.`,
  goOn: (word: string) => `Keep “${word}” and guess`,

  otherReading: (written: string, said: string) => `You read “${written}” as “${said}”, which is also right.`,
  otherForm: (word: string, said: string, usual: string, meaning?: Sense) =>
    `You said “${word}” as /${said}/${meaning ? ` (${sense(meaning)})` : ""}. That is accepted as well as /${usual}/.`,
};
