// The studio's words for choosing what a site holds, for links to hosted packs, and for learning platforms.

const count = (n: number, one: string) => `${n.toLocaleString("en")} ${one}${n === 1 ? "" : "s"}`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)}\u00A0MB`;

export const publishing = {
  sized: (name: string, bytes: number) => `${name} (${megabytes(bytes)})`,
  aims: {
    summary: "Strictness and sounds to attend to",
    lead: "Links, your site and SCORM packages carry these. A pack file that is sent by itself does not.",
    unset: "Not set",
    sounds: "Sounds to attend to",
  },
  contents: {
    accents: "Accents",
    lessons: (chosen: number, all: number) => `Built-in lessons: ${chosen} of ${all}`,
    all: "Tick all",
    none: "Tick none",
    lendsVoice: "has a voice for words that you have not recorded",
    more: "Also include",
    dictionary: "The dictionary",
    dictionaryNote: "so that learners can type any text",
    studio: "The studio",
    studioNote: "to make lessons and read results there",
    nothing: "Tick a pack, a lesson or the dictionary, so that there is something to practise.",
  },
  hosted: {
    summary: "Link to this pack, with your voice",
    lead: "Upload the pack file to this site’s folder on your host. Then give its name here.",
    file: "Name or address of the uploaded pack",
    make: "Make the link",
    address: (title: string, words: number) => `Link to “${title}”, ${count(words, "word")}`,
    copy: "Copy this link",
  },
  platform: {
    heading: "Put it in your learning platform",
    lead: "A SCORM 1.2 package with your words and your voice, for Moodle and others. Marks go to the gradebook, so there is nothing to host or hand in.",
    download: "Download the SCORM package",
    tooLong: (most: number) => `A platform can remember the scores of ${most} words at most. Split this list.`,
    saved: (name: string) => `Saved ${name}.`,
    next: "Do not unzip it. Add it to your course as a SCORM package, and grade by the highest score, out of 100.",
  },
  embed: {
    summary: "Show it inside another page",
    lead: "Paste this into the page’s HTML. It sends no marks to a gradebook.",
    code: "Embed code",
    copy: "Copy the code",
  },
  copied: "Copied.",
  copyYourself: "It is selected. Copy it with Ctrl+C, or with a long press.",
};
