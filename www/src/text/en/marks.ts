// The teacher's class table.
import type { Strictness } from "../../engine/types";

const number = (n: number) => n.toLocaleString("en");
const count = (n: number, one: string, many = `${one}s`) => `${number(n)} ${n === 1 ? one : many}`;
const quoted = (words: readonly string[]) => new Intl.ListFormat("en-GB").format(words.map((word) => `“${word}”`));

export const marks = {
  drop: "Drop your class’s results files here",
  dropMore: "Drop more results files here",
  dropHint: "Each learner saves a file at the end of a lesson, and sends it to you. A folder or a zip works too.",
  chooseFiles: "Choose results files",
  reading: (files: number) => `Reading… ${count(files, "file")} so far.`,
  read: (files: number) => `Added ${count(files, "file")}.`,
  damagedZip: "This zip is damaged. Unzip it yourself, and drop the results files.",
  emptyZip: "This zip holds no results files.",
  largeZip: (bytes: number) =>
    `This zip is over the limit of ${bytes / 2 ** 20} MB. Unzip it, and drop the results files.`,
  otherLesson: (learner: string, title: string) =>
    `${learner} handed in another lesson, “${title}”. It counts there, and not here.`,
  duplicate: (learner: string) => `This is a duplicate: ${learner}’s file is in the table already.`,
  copied: (learner: string, owner: string) =>
    `This is a duplicate: it holds ${owner}’s scores under the name ${learner}.`,
  earlier: (learner: string) => `${learner} also handed in a later file, whose scores count.`,
  notKept: "Your latest changes are not saved on this device.",
  notKeptNote:
    "Its disk is full, or the browser gives me no storage. What was saved before is safe. The rest lasts until you close this tab or change class: export the table, and keep the files.",
  practice: "A results file is no proof for an exam.",
  editable:
    "A learner can edit the file, or let a friend speak. Names, marks and recordings stay in this browser until you delete them.",

  class: "Class",
  lesson: "Lesson",
  untitled: "Untitled",
  firstClass: "My class",
  newClass: "New class",
  editClass: "Class list",
  className: "Name of the class",
  roster: "Learners, one on each line",
  rosterHint: "With a list, the table shows who has not handed in. Without one, it goes by the class’s other lessons.",
  save: "Save",
  deleteClass: "Delete the class",
  deleteLesson: "Delete this lesson’s results",
  deleteTitle: (name: string) => `Delete “${name}”?`,
  deleteNote: "Its marks and recordings, and your corrections, are removed from this device for good.",
  delete: "Delete",
  remove: (name: string) => `Remove ${name} from the table`,
  removeTitle: (name: string) => `Remove ${name}’s results for this lesson?`,

  needs: "Sounds that the class most needs",
  noNeeds: "No sound stands out: every learner got each sound right in more than two tries of three.",
  sound: (name: string, example: string) => `${name} as in “${example}”`,
  needing: (needing: number, trying: number) =>
    `${number(needing)} of ${count(trying, "learner")} ${needing === 1 ? "needs" : "need"} practice`,
  heardAs: (sound: string) => `Most often replaced by ${sound}.`,
  hardest: (words: readonly string[]) => `Hardest in ${quoted(words)}.`,
  makeLesson: "Make a lesson of these sounds",
  nextTitle: (title: string) => `After ${title}`,

  heading: (name: string, lesson: string) => `${name}: ${lesson}`,
  handedIn: (n: number, words: number) => `${count(n, "learner")} handed in. ${count(words, "word")} set.`,
  missing: (names: readonly string[]) => `Missing: ${names.join(", ")}.`,
  guessedSet: "These files do not list the words that were set, so every word that anyone practised counts as set.",
  learners: "Learners",
  view: "Columns",
  views: { words: "Words", sounds: "Sounds", lessons: "Lessons" },
  markNote: "The mark is the mean of the best scores over all the words set; a word not done counts as 0.",
  captions: {
    words: "Each learner’s best score for each word, out of 100. Press one to listen, or to overrule it.",
    sounds: "How often each learner got each sound right, in per cent.",
    lessons: "Each learner’s mark for each lesson, out of 100. A lesson not handed in counts as 0.",
  },
  columns: {
    learner: "Learner",
    mark: "Mark",
    done: "Done",
    set: "Set",
    first: "First",
    best: "Best",
    pace: "Words a minute",
    strictness: "Strictness",
    attempts: "Tries",
    saved: "Saved",
    wholeClass: "Whole class",
    remove: "Remove",
  },
  doneOf: (done: number, set: number) => `${number(done)} of ${number(set)}`,
  strictness: { gentle: "gentle", normal: "normal", strict: "strict" } satisfies Record<Strictness, string>,
  notHandedIn: "missing",
  none: "none",
  exportExcel: "Export for Excel",
  export: "Export CSV",
  print: "Print",

  open: (score: number, learner: string, word: string) => `${score}: ${learner}, ${word}`,
  recorded: "with a recording",
  overruled: "overruled",
  takeTitle: (learner: string, word: string) => `${learner}: “${word}”`,
  history: (tries: number, first: number | undefined, best: number) =>
    `${count(tries, "try", "tries")}. ${first === undefined ? "" : `First ${Math.round(first)}. `}Best ${Math.round(best)}.`,
  otherTake: (score: number) => `The recording and the verdicts are of a try that scored ${Math.round(score)}.`,
  listen: "Listen",
  noRecording: "No recording was handed in.",
  lostRecording:
    "This recording is no longer on the device. Remove the learner from the table, and drop their file again.",
  verdicts: "Verdicts",
  added: (n: number) => `${count(n, "sound")} added.`,
  callRight: "It was right",
  callWrong: "It was wrong",
  yours: (verdict: string) => `${verdict}, by your ear`,
  score: "The score that counts",
  restore: "Undo my changes",
  nextWord: "Next word",
};
