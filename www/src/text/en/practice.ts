import type { Verdict, Warning } from "../../engine/api";
import type { Measure } from "../../practice/advice";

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
    close: (letters: string) => `Your *${letters}* was close.`,
    missing: (letters: string) => `I did not hear the *${letters}*.`,
    inWord: (sentence: string, word: string) => `${sentence.slice(0, -1)}, in “${word}”.`,
    addedBefore: (heard: string, letters: string) => `You added ${heard} before the *${letters}*.`,
    addedAfter: (heard: string, letters: string) => `You added ${heard} after the *${letters}*.`,
    addedVowel: "an *uh*",
    addedSound: "a sound",
    addedFirstTip: "Start straight on the first sound.",
    addedMiddleTip: "Go straight from one sound to the next.",
    addedLastTip: "Stop as soon as the last sound ends.",
    compareTip: "Tap the sound to hear it beside the model, and copy what you hear.",
  },

  /** What went amiss within the right sound, and what to do, by whether the measure was too low or too high. */
  // prettier-ignore
  lapses: {
    aspiration: {
      low: { title: (letters) => `Your *${letters}* needs a puff of air.`, tip: "A strip of paper in front of your lips should move." },
      high: { title: (letters) => `Your *${letters}* had too much air.`, tip: "After *s* there is no puff. Go straight into the vowel." },
    },
    "final-voicing": {
      low: { title: (letters) => `Your *${letters}* lost its voice.`, tip: "Hold the vowel before it longer, and end softly with your voice still on." },
      high: { title: (letters) => `Your *${letters}* was too soft.`, tip: "Cut the vowel before it short, and end crisply with your voice off." },
    },
    "vowel-length": {
      low: { title: (letters) => `Your *${letters}* was too short.`, tip: "Hold it longer. Its length tells listeners which sound comes next." },
      high: { title: (letters) => `Your *${letters}* was too long.`, tip: "Cut it short. Its length tells listeners which sound comes next." },
    },
    reduction: {
      low: { title: (letters) => `Your *${letters}* was too weak.`, tip: "Give this vowel its full length." },
      high: { title: (letters) => `Your *${letters}* was too strong.`, tip: "Make it short, quiet and relaxed, like the start of “about”." },
    },
    stress: {
      low: { title: (letters) => `Put the stress on the *${letters}*.`, tip: "Make that part longer, louder and higher than the rest." },
      high: { title: (letters) => `Your *${letters}* had too much stress.`, tip: "Make that part shorter and quieter." },
    },
  } satisfies Record<Measure, Record<"low" | "high", { title: (letters: string) => string; tip: string }>>,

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
    between: (low: string, high: string) => `usual: ${low} to ${high}`,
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
  } satisfies Record<Warning, string>,

  refusals: {
    "no-speech": {
      title: "I heard nothing.",
      advice: "Wait for “Speak now”, then say it clearly. If you did, move closer or choose another microphone.",
    },
    "different-word": {
      title: "That sounded like something else.",
      advice: "Listen once more, then say only the words on the screen.",
    },
    "too-noisy": {
      title: "It is too noisy to tell.",
      advice: "Find a quieter place, or hold the microphone closer.",
    },
  },

  otherLanguage:
    "This lesson is not in English, so I can only compare you with its recordings. The marks are rougher, and I cannot say which sound you made instead.",
};
