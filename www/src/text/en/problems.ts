import type { EngineProblem, MicrophoneProblem } from "../../engine/api";

export interface ProblemText {
  title: string;
  advice: string;
}

const NEWER_BROWSER = "Use Chrome 97, Firefox 114, Safari 16.4 or a later version.";

export const problems = {
  microphone: {
    denied: {
      title: "The microphone is blocked.",
      advice: "Tap the icon beside this page’s address, allow the microphone, and press Record again.",
    },
    framed: {
      title: "The microphone is blocked inside this page.",
      advice: "The trainer is shown inside another site. Open it in a tab of its own, and press Record there.",
    },
    none: { title: "I cannot find a microphone.", advice: "Plug one in and press Record again." },
    busy: {
      title: "Another app is using the microphone.",
      advice: "End the call or close that app, then press Record again.",
    },
    unplugged: {
      title: "The microphone was disconnected.",
      advice: "Plug it back in or choose another, then say it again.",
    },
    insecure: {
      title: "This address cannot use the microphone.",
      advice:
        "Browsers allow it only on addresses that start with https. Open the https address, or tell whoever gave you the link.",
    },
    hidden: {
      title: "I stopped listening when you left this tab.",
      advice: "Press Record, and stay on this page while you speak.",
    },
    dead: {
      title: "The microphone gives no sound.",
      advice: "Press Record again. If that does not help, reload the page or choose another microphone.",
    },
    unsupported: { title: "This browser cannot use the microphone.", advice: NEWER_BROWSER },
  } satisfies Record<Exclude<MicrophoneProblem, "cancelled">, ProblemText>,

  engine: {
    unsupported: { title: "This browser is too old for the trainer.", advice: NEWER_BROWSER },
    "no-simd": { title: "This browser is too old for the trainer.", advice: NEWER_BROWSER },
    network: {
      title: "This could not be downloaded.",
      advice: "Check your connection and try again. In Settings you can save everything for use offline.",
    },
    restarted: {
      title: "The sound checker stopped, and has started again.",
      advice: "Nothing was lost. Please try once more.",
    },
  } satisfies Record<Exclude<EngineProblem, "unknown-word" | "input">, ProblemText>,

  unknownWord: (word: string) => `I do not know “${word}”.`,
  checkSpelling: "Check its spelling.",
  didYouMean: "Did you mean one of these?",
  failed: "That did not work.",
  inFile: (name: string) => `${name} could not be opened.`,
  noLesson: "This lesson is not on this device.",
  noLessonNote: "Open its pack or link again.",
  badLink: "This link could not be opened.",
  fileTooLarge: (megabytes: number) => `The file is larger than ${megabytes} MB.`,
  badSite:
    "This site’s file site.json is missing, damaged or from a newer version, so its own lessons cannot be shown.",
  notPlayed: "This could not be played",
  noPage: "There is no such page.",
  noPageNote: "Check the address, or pick a lesson.",
  tryAgain: "Try again",
  reload: "Reload",
  ownTab: "Open in a new tab",

  miscalculates:
    "This browser miscalculates, so its marks cannot be trusted. Update it; on an iPhone or iPad, update the system.",
  notKept: "This browser gives me no storage, so your progress is not kept after you close the page.",
  progressFile: {
    notProgress: "This is not an Allomark progress file.",
    damaged: "This progress file is damaged. Nothing was changed.",
    newer: "This file comes from a newer version of Allomark. Update the trainer, then import it again.",
  },
  newerStore:
    "Your progress was saved by a newer version of Allomark. Reload the page to use it; until then nothing new is kept.",
};
