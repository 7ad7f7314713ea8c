// What learners and teachers are told about links and results files.

export const sharing = {
  link: {
    tooLong: "This list is too long for a link. Share it as a pack file or as a site.",
    overLimit: (characters: number) =>
      `This link is longer than the ${characters.toLocaleString("en")} characters that a list may have. Ask your teacher for a pack file.`,
    damaged: "This link is cut short or damaged. Copy the whole of it, or ask your teacher to send it again.",
    newer: "This link was made by a newer Allomark. Reload the page to update, then open it again.",
  },
  results: {
    noName: "Type your name, so that your teacher knows whose results these are.",
    noAttempts: "There are no results yet. Practise a word first.",
    tooLarge: (bytes: number) =>
      `This file would be over the limit of ${bytes / 2 ** 20} MB. Save it without the recordings, or one lesson at a time.`,
    notResults: "This is not an Allomark results file.",
    damaged: "This results file is cut short or damaged. Ask the learner to save it again.",
    newer: "This results file was saved by a newer Allomark. Open it in the site where the learner practised.",
  },
  files: {
    tooLarge: (bytes: number) => `This file is larger than the limit of ${Math.round(bytes / 2 ** 20)} MB.`,
  },
};
