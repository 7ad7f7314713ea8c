// Every word of the teacher's studio. It is apart from the trainer's table so that learners never download it.
import type { LeftOut, ListShape, ListTopic } from "../../engine/types";

const number = (n: number) => n.toLocaleString("en");
const count = (n: number, one: string, many = `${one}s`) => `${number(n)} ${n === 1 ? one : many}`;
const quoted = (words: readonly string[]) => new Intl.ListFormat("en-GB").format(words.map((word) => `“${word}”`));
const percent = (share: number) => `${Math.round(100 * Math.abs(share))}%`;

export const studio = {
  heading: "Teacher’s studio",
  lead: "Your words and voice. Nothing is uploaded.",
  untitled: "My lesson",
  draftLine: (title: string, words: number) => `${title} · ${count(words, "word")}`,
  saved: "Saved in this browser",
  steps: { label: "Steps", words: "Words", voice: "Voice", share: "Share", results: "Results" },
  goTo: { words: "Go to the words", voice: "Record the words" },
  undo: "Undo",
  delete: (name: string) => `Delete “${name}”`,
  deleted: (name: string) => `Deleted “${name}”.`,
  savedFile: (name: string) => `Saved ${name} to your downloads.`,
  filesNotUsed: (n: number) => `${count(n, "file was", "files were")} not used.`,
  pager: {
    back: "Previous page",
    next: "Next page",
    range: (first: number, last: number, total: number) => `${number(first)}–${number(last)} of ${number(total)}`,
  },

  storage: {
    unavailable: "This browser gives the studio no storage.",
    newer: "Your drafts were saved by a newer Allomark. They are safe; reload the page to see them.",
    failed: "Your latest changes could not be saved. The device may be full.",
    advice: "What you do now is lost when this tab closes, so save a pack file under Share first.",
  },

  packs: {
    heading: "My packs",
    lead: "These drafts live in this browser only. To keep one safe, or to move it, save its pack file under Share.",
    none: "A pack is a list of words, with your recordings if you like. You have none in this browser yet.",
    create: "New pack",
    open: "Open a pack file",
    opening: "Opening…",
    opened: (title: string) => `Opened “${title}” as a new draft.`,
    contents: (words: number, takes: number, changed: Date) =>
      `${count(words, "word")} · ${count(takes, "take")} · ${changed.toLocaleDateString("en-GB", { dateStyle: "medium" })}`,
  },

  settings: {
    title: "Title",
    titleExample: "Week 1: short and long i",
    language: "Language and accent",
    english: { us: "American English", gb: "British English" },
    others: "Other languages",
    unlisted: "Another language",
    weaker: {
      title: "Other languages work, but less well than English.",
      points: [
        "There is no dictionary. Each word needs its sounds from you, a recording, and a check of its boundaries.",
        "Learners are compared with your recordings only, so a voice unlike yours may be marked down unfairly. Three or more speakers help.",
        "Learners see which sound differed, but not what it sounded like, and they get no tips.",
      ],
    },
  },

  words: {
    compose: "Title and new words",
    box: "Your words",
    more: "More words",
    english: {
      placeholder: "ship\nsheep\nice cream",
      hint: "Words, pairs or sentences, with meanings or IPA beside them if you like. You can also drop in a spreadsheet, a Word document or an Anki export.",
    },
    otherLanguage: {
      placeholder: "text, phones\nkot, k ɔ t\nszum, ʂ u m",
      hint: "Give each word its sounds with spaces between them, in any symbols you like. A spreadsheet with the columns text and phones works too.",
    },
    add: "Add words",
    adding: "Looking up…",
    openFile: "Open a file",
    nothingPasted: "Type or paste some words first.",
    added: (added: number, repeated: number) =>
      `Added ${count(added, "word")}.${repeated > 0 ? ` ${count(repeated, "was", "were")} in the list already.` : ""}`,
    tooMany: (most: number) => `A pack holds at most ${number(most)} words. Split the list into several packs.`,
    skipVoice: "Share without recording",
    onward: "Add your voice",

    search: "Find a word",
    show: "Show",
    filters: {
      all: () => "All",
      problems: (n: number) => `To fix (${number(n)})`,
      choices: (n: number) => `With a choice (${number(n)})`,
    },
    noMatch: "No word matches.",
    edit: (word: string) => `Edit “${word}”`,
    noSounds: "Needs its sounds",
    choose: (word: string) => `Pronunciation of “${word}”`,
    any: (choices: number): string => (choices === 2 ? "Either" : "Any"),

    problems: (n: number) => `${count(n, "word needs", "words need")} your help. The rest are ready.`,
    moreProblems: (n: number) => `And ${number(n)} more. They appear here as you fix these.`,
    inRow: (row: number, cause: string) => `Row ${number(row)}: ${cause}`,
    unknown: (words: readonly string[]) =>
      `${quoted(words)} ${words.length === 1 ? "is" : "are"} not in the dictionary.`,
    unusable: (word: string, cause: string) => `“${word}” cannot be used. ${cause}`,
    noText: "The word itself is missing.",
    useSpelling: (word: string) => `Use “${word}”`,
    typeSounds: "Type its sounds",
    correct: "Correct it",
  },

  preview: {
    title: "Check your list",
    titled: (title: string) => `Title: ${title}`,
    found: (n: number) => `${count(n, "item")} to practise`,
    add: "Add these",
    lesson: (name: string) => (name === "" ? "No lesson" : `Lesson: ${name}`),
    noText: "(no word)",
    topics: {
      header: "Is the first row a header?",
      headings: "Are lines like this headings?",
      numbers: "Should learners say the numbers?",
      lines: "Does this line have several parts?",
      columns: "Which part should learners say?",
      pairs: "Are these separate words?",
      paragraphs: "Cut the text into sentences?",
      spaces: "Are these separate words, or a phrase?",
    } satisfies Record<ListTopic, string>,
    shapes: {
      header: "A header",
      "no-header": "Practise it",
      headings: "Headings",
      "no-headings": "Practise them",
      numbering: "Leave them out",
      "numbers-said": "Say them",
      "split-lines": "Divide it",
      "whole-lines": "Keep it whole",
      "first-words": "First",
      "second-words": "Second",
      "all-words": "Each",
      "pairs-apart": "Separate",
      "pairs-whole": "Said together",
      sentences: "Sentences",
      paragraphs: "Keep it whole",
      "single-words": "Words",
      phrases: "A phrase",
    } satisfies Record<ListShape, string>,
    leftOut: "Not used",
    parts: {
      line: (text: string) => `The line “${text}”`,
      column: (name: string) => `The column “${name}”`,
      "hidden-sheet": (name: string) => `The hidden sheet “${name}”`,
    } satisfies Record<LeftOut["kind"], unknown>,
  },

  wordDialog: {
    text: "Word or phrase",
    typed: "Your own sounds",
    englishHint: "In IPA (θɹiː) or ARPAbet (TH R IY1). Yours always win; leave this empty to use the dictionary.",
    otherHint: "Any symbols, with a space between sounds: k ɔ t.",
    symbols: "Insert a symbol",
    lesson: "Lesson",
    note: "Note for learners",
    save: "Save",
  },

  voice: {
    lead: "This step is optional. Learners hear your recordings and are compared with them, so your own accent becomes the target.",
    leadOtherLanguage:
      "Record every word, then check its boundaries. Learners hear your recordings and are compared with them.",
    noWords: "There are no words to record yet.",
    noWordsAdvice: "Paste your list first. Then read it aloud here, one word after another.",
    drop: "Or drop recordings here",
    dropHint:
      "Name each after its word: ship.m4a, or ship_anna.wav for another speaker. Folders and TextGrids work too.",
    chooseFiles: "Choose recordings",
    reading: (done: number, total: number) => `Reading file ${number(done + 1)} of ${number(Math.max(1, total))}…`,
    added: (takes: number, problems: number) =>
      `Added ${count(takes, "take")}.${problems > 0 ? ` ${count(problems, "file was", "files were")} not used.` : ""}`,
    onward: "Share it",
  },

  recorder: {
    label: "Recorder",
    position: (place: number, total: number) => `Word ${number(place)} of ${number(total)}`,
    back: "Previous word",
    next: "Next word",
    idle: "Say the word once. The recording ends by itself.",
    stopWord: "Wait for the red button, then speak.",
    stopRound: "Say each word when the button is red. Press it to stop.",
    say: (word: string) => `Say: ${word}`,
    done: "Recording is over.",
    goesOn: "Go on to the next word by itself",
    speaker: "Speaker",
    usualSpeaker: "Teacher",
    orFiles: "You can also record with any other app, and add the files here.",
  },

  picker: {
    recorded: (recorded: number, total: number) => `${number(recorded)} of ${number(total)} recorded`,
    flagged: (n: number) => `Check ${count(n, "word")}`,
    check: "Check",
    takes: (n: number) => count(n, "take"),
    noTake: "Not recorded",
    working: (n: number) => `Marking and comparing takes: ${number(n)} to go.`,
  },

  intake: {
    noSpeech: "I heard no speech, so no take was added.",
    tooMany: (most: number) => `A word can have at most ${most} takes.`,
    unmatched: "Its name matches no word in the list. Rename it, or choose its word and press “Add a file”.",
    otherRecording: "Its marks lie outside this take’s speech, so they must belong to another recording.",
    markCount: (found: number, sounds: string) =>
      `It marks ${count(found, "sound")}, which does not fit /${sounds}/. The take keeps the marks that it had.`,
  },

  takes: {
    heading: (n: number) => (n === 0 ? "No takes yet" : count(n, "take")),
    none: "A word without a take can still be practised, against the standard accent.",
    noneOtherLanguage: "A word without a take is left out of the pack.",
    addFile: "Add a file",
    name: (place: number, speaker: string) => (speaker ? `Take ${place} · ${speaker}` : `Take ${place}`),
    play: (name: string) => `Play ${name}`,
    standings: {
      waiting: "Marking…",
      first: "Learners hear this",
      kept: "Kept",
      flagged: "Not used",
      outranked: "Set aside",
      aside: "Set aside",
    },
    rulings: { first: "Play this to learners", keep: "Use it anyway", aside: "Set aside", none: "Undo my choice" },
    ruled: {
      first: "You chose this take for learners to hear.",
      keep: "You chose to use this take.",
      aside: "You set this take aside.",
      none: "Allomark chooses again.",
    },
    differentWord: (word: string) => `This does not sound like “${word}”.`,
    doubtful: (sounds: readonly string[]) =>
      `Listen to this take: ${quoted(sounds)} did not sound as expected. If that is your accent, keep it.`,
    unmarked: (cause: string) => `It could not be marked. ${cause}`,
    flags: {
      "no-speech": "I heard no speech in it.",
      "too-noisy": "It is too noisy. Record it again somewhere quieter.",
      guessed: "These boundaries are only a guess. Drag them into place, and the word’s other takes will follow.",
      "no-labels": "This word has no sounds yet. Type them under Words, or import a TextGrid.",
      "mark-count": "The word’s sounds changed, so this take was marked anew.",
      "marks-too-long": "Its marks ran past its end, so it was marked anew.",
    },
    noPronunciation: "This word has no pronunciation yet. Correct it under Words.",
    rejections: {
      longer: (sounds: string) => `Over 80% longer than in the other takes: ${sounds}.`,
      shorter: (sounds: string) => `Over 80% shorter than in the other takes: ${sounds}.`,
      costlier: (sounds: string) =>
        `Unlike the other takes, with a matching cost over 50% above the average: ${sounds}.`,
    },
    rejected: (sound: string, error: number) => `“${sound}” by ${percent(error)}`,
    keptAllTheSame: "It is kept because no take is better.",
    boundaries: "Boundaries",
    importMarks: "Import a TextGrid",
    imported: "The marks were imported.",
    markAgain: "Mark automatically",
    markedAgain: "The take is marked automatically again.",
    markedBy: { engine: "Marked automatically", teacher: "Marked by you", pack: "Marks from the pack" },
  },

  editor: {
    label: "Spectrogram with the boundaries between sounds",
    hint: "Tap a sound to hear it. Move a line by dragging, or with the arrow keys.",
    hear: (sound: string) => `Hear ${sound}`,
    boundary: (before?: string, after?: string) =>
      before === undefined
        ? `Start of ${after}`
        : after === undefined
          ? `End of ${before}`
          : `Between ${before} and ${after}`,
    time: (milliseconds: number) => `${number(milliseconds)} ms`,
    repeat: "Keep playing while I drag",
    back: "Move it earlier",
    next: "Move it later",
  },

  share: {
    nothing: "There is nothing to share yet.",
    nothingAdvice: {
      words: "Add some words first. A link for your class is ready the moment you do.",
      voice: "In a language other than English, each word needs its sounds and a recording.",
    },
    leftOut: {
      words: (n: number) => `${count(n, "word has", "words have")} no pronunciation, and will be left out.`,
      voice: (n: number) => `${count(n, "word has", "words have")} no usable recording, and will be left out.`,
    },
    heading: "Send a pack file",
    lead: "One file with your words and your voice, to send like any attachment. Learners choose “Open a pack” on the trainer’s first page.",
    contents: (words: number, recorded: number) =>
      `${count(words, "word")}, ${recorded === 0 ? "none" : number(recorded)} with a recording.`,
    save: "Save the pack file",
    packing: "Packing…",
    tryIt: "Try it as a learner",
  },

  link: {
    heading: "Send a link",
    lead: "The quickest way. The whole list is inside the link, so learners need no file and no account.",
    address: "Link for your class",
    copy: "Copy the link",
    copied: "The link is copied.",
    copyYourself: "The link is selected. Copy it with Ctrl+C, or with a long press.",
    code: "QR code of the link",
    showLarge: "Show the code large",
    savePicture: "Save the code",
    noCode: "This list is too long for a QR code that phones can read, but the link works.",
    noRecordings: "A link carries no recordings. To share your voice, use a pack file or your own site.",
    otherLanguage: "A link carries no recordings, which other languages need. Use a pack file or your own site.",
    local:
      "This studio runs on your own computer, so the link opens only here. For a class, make it on a published site.",
  },

  site: {
    heading: "Have your own site",
    lead: "The trainer with your title, your packs and what else you choose, ready for GitHub Pages or your school’s web space.",
    title: "Title of the site",
    packs: "Packs to include",
    hosted: (words: number) => `${count(words, "word")}, on this site now`,
    download: "Download my site",
    gathering: "Gathering the files…",
    saved: (name: string) => `Saved ${name}. To publish it:`,
    next: [
      "Unzip it.",
      "Upload all that is inside to one folder of your web space, or to a GitHub repository with Pages switched on.",
      "Give your class that address. It must start with https, or browsers will not allow the microphone.",
    ],
    missing: (path: string) => `The site’s file ${path} could not be fetched. Check your connection and try again.`,
    damaged: (path: string) => `The site’s file ${path} is damaged, or comes from a newer Allomark.`,
    mixed: "This site has been updated since you opened it. Update or reload the page, then try again.",
  },
};
