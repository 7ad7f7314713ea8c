import type { Accent, Verdict, Warning } from "../../engine/api";
import type { Measure } from "../../phonetics/measure";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

const ordinal = (place: number) =>
  ORDINALS[place - 1] ?? `${place}${ENDINGS[new Intl.PluralRules("en", { type: "ordinal" }).select(place)] ?? "th"}`;

export const practice = {
  position: (place: number, total: number) => `${place} of ${total}`,
  previous: "Previous word",
  next: "Next",
  finish: "Finish",
  listen: "Listen",
  slowly: "Slowly",
  mine: "My attempt",
  closerLook: "Closer look",

  record: "Record",
  recordAgain: "Record again",
  stop: (state: string) => `Stop. ${state}`,
  starting: "Getting ready…",
  listening: "Speak now",
  judging: "Checking…",
  invitation: "Listen, then press Record and say it.",
  silentInvitation: "Press Record and say it.",
  spaceBar: "The space bar records too.",
  showMe: "Show me",
  useFile: "Use an audio file",

  voice: {
    title: "Accent and voice",
    button: (name: string) => `Accent and voice: ${name}`,
    voice: "Voice",
    female: (name: string) => `${name} (female)`,
    male: (name: string) => `${name} (male)`,
    unnamed: (place: number) => `Voice ${place}`,
    synthetic: "This voice is synthetic, and the marks between its sounds are model-labelled.",
    syntheticAccent: (accent: string) => `${accent}, synthetic voice`,
    ownAccent: "This lesson has its own accent, chosen by whoever made it.",
    byDevice: "There is no recording of this, so your device’s own voice reads it.",
    none: "There is no recording of this, and your device has no voice of its own to read it. You can still say it and see your sounds.",
  },

  sounds: "Sounds",
  verdicts: {
    good: "good",
    close: "close",
    wrong: "wrong",
    missing: "missing",
    unsure: "could not tell",
  } satisfies Record<Verdict, string>,
  soundName: (name: string, verdict: string) => `${name}: ${verdict}`,
  tileName: (ipa: string, letters: string, stressed: boolean) => `${ipa}, the ${stressed ? "stressed " : ""}${letters}`,
  added: "added",
  score: (score: number) => `Score ${score} out of 100.`,

  advice: {
    allGood: "Every sound was clear.",
    allGoodTip: "Well done. On to the next one!",
    someUnsure: "Good, as far as I could hear.",
    someUnsureTip: "This recording cannot tell me about the sounds marked with a question mark.",
    replaced: (letters: string, heard: string) => `Your *${letters}* sounded like ${heard}.`,
    wrong: (letters: string) => `Your *${letters}* sounded different.`,
    accent: {
      us: (letters) => `Your *${letters}* was different from the American one.`,
      gb: (letters) => `Your *${letters}* was different from the British one.`,
    } satisfies Record<Accent, (letters: string) => string>,
    stress: (stressed: number, expected: number) =>
      `You stressed the ${ordinal(stressed)} syllable; it is the ${ordinal(expected)}.`,
    stressIn: (stressed: number, expected: number, word: string) =>
      `In “${word}”, you stressed the ${ordinal(stressed)} syllable; it is the ${ordinal(expected)}.`,
    close: (letters: string) => `Your *${letters}* was close.`,
    missing: (letters: string) => `I did not hear the *${letters}*.`,
    inWord: (sentence: string, word: string) => `${sentence.slice(0, -1)}, in “${word}”.`,
    addedBefore: (heard: string, letters: string) => `You added ${heard} before the *${letters}*.`,
    addedAfter: (heard: string, letters: string) => `You added ${heard} after the *${letters}*.`,
    addedVowel: "an *uh*",
    addedSound: "a sound",
    compareTip: "Tap the sound to hear it beside the model, and copy what you hear.",
  },

  /** What went amiss within the right sound. Each measure is judged at one end only. */
  lapses: {
    aspiration: (letters) => `Your *${letters}* needs a puff of air.`,
    "final-voicing": (letters) => `Your *${letters}* lost its voice.`,
    "vowel-length": (letters) => `Your *${letters}* was too short.`,
    reduction: (letters) => `Your *${letters}* stood out too much.`,
    stress: (letters) => `Your *${letters}* was too weak.`,
  } satisfies Record<Measure, (letters: string) => string>,

  details: {
    names: {
      aspiration: "Puff of air",
      "final-voicing": "Voice at the end",
      "vowel-length": "Vowel length",
      reduction: "Weak vowel",
      stress: "Stress",
    } satisfies Record<Measure, string>,
    /** Fit under a sound's tile. */
    tags: {
      aspiration: "puff",
      "final-voicing": "voice",
      "vowel-length": "length",
      reduction: "weaker",
      stress: "stress",
    } satisfies Record<Measure, string>,
    atLeast: (low: string) => `usual: ${low} or more`,
    atMost: (high: string) => `usual: up to ${high}`,
  },

  sheet: {
    target: "Aim for",
    heard: "I heard",
    model: "Model",
    mine: "Mine",
    both: "Both",
    added: "An added sound",
    more: "More words with this sound",
  },

  warnings: {
    clipping: "That was too loud for the microphone. Move it a little further away.",
    noise: "There is noise around you. A quieter place gives surer marks.",
    "narrow-band":
      "This sounds like a Bluetooth headset or a call, which hides s and th. Use the device’s own microphone.",
    "other-voices": "Other people are talking. Hold the microphone close to your mouth, or move away from them.",
    echo: "The room has an echo. Move closer to the microphone, or go to a smaller room.",
    whisper: "That was a whisper. Please use your normal voice. It can be quiet.",
  } satisfies Record<Warning, string>,
  /** Follows the warnings where something was marked. */
  doubt: "Some of these marks may come from the recording, not from you.",

  refusals: {
    "no-speech": {
      title: "I heard nothing.",
      advice: "Wait for “Speak now”, then say it clearly. If you did, move closer or choose another microphone.",
    },
    "different-word": {
      title: "That sounded like something else.",
      advice: "Try once more, and say only the words on the screen.",
    },
    "too-noisy": {
      title: "It is too noisy to tell.",
      advice: "Find a quieter place, or hold the microphone closer.",
    },
  },

  otherLanguage:
    "This lesson is not in English, so I can only compare you with its recordings. The marks are rougher, and I cannot say which sound you made instead.",
};
