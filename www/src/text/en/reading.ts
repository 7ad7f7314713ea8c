import type { Cadence, ExtraKind, WordVerdict } from "../../engine/api";

const tenths = (seconds: number) => seconds.toLocaleString("en", { maximumFractionDigits: 1 });

export const reading = {
  words: "Your words. Choose one to see its sounds.",
  choose: "Choose a word to see its sounds.",
  verdicts: {
    good: "good",
    close: "close",
    wrong: "wrong",
    missing: "a sound is missing",
    unsure: "could not tell",
    skipped: "skipped",
  } satisfies Record<WordVerdict, string>,
  extras: {
    added: "added",
    repeated: "repeated",
    "false-start": "false start",
    filler: "um",
  } satisfies Record<ExtraKind, string>,
  playExtra: (name: string) => `Not in the text: ${name}. Play it.`,
  seconds: (seconds: number) => `${tenths(seconds)} s`,
  pause: (seconds: number) => `A pause of ${tenths(seconds)} seconds`,
  practiseAlone: "Practise this word",
  backToText: "Back to the text",

  waiting: "Still listening…",
  skipped: (words: string) => `I did not hear “${words}”.`,
  skippedMany: (count: number, first: string) => `I did not hear ${count} words, from “${first}” on.`,
  skippedTip: "Read every word. You can stop to think: I will wait.",
  withExtras: "The words of the text were clear.",
  withExtrasTip: "You said something else too. That does not change your score.",
  endings: {
    "gave-up": "I stopped listening, because I heard no more of the text. Record again to read all of it.",
    "time-up": "I stopped listening after two minutes, which is the most that I can check at once.",
  },

  facts: {
    wordsRead: "words read",
    correctPerMinute: "correct words a minute",
    pauses: "pauses inside a phrase",
    ending: {
      rose: "Your voice rose at the end.",
      fell: "Your voice fell at the end.",
      level: "Your voice stayed level at the end.",
    } satisfies Record<Cadence, string>,
    modelEnding: {
      rose: "The model’s rose.",
      fell: "The model’s fell.",
      level: "The model’s stayed level.",
    } satisfies Record<Cadence, string>,
    line: "The line under the words is your pitch, up to 7 semitones above and below your middle.",
    twoLines:
      "The solid line under the words is your pitch, and the dotted one is the model’s: up to 7 semitones above and below each voice’s middle.",
  },
};
