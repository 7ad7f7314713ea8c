// Why something was refused, by the code and the arguments that the Rust crates give.
import type { PageCode } from "../../engine/errors";
import type { ERROR_EXAMPLES, FileKind, PLACE_EXAMPLE } from "../../generated/errors";

type Arguments = typeof ERROR_EXAMPLES & Record<PageCode, object> & { "not-hosted": { file: string } };

const USE_AUDIO = "Use WAV, FLAC, MP3, M4A, Ogg, WebM, AIFF or CAF.";

const kinds: Record<FileKind, string> = {
  "zip-or-office": "This file is a zip archive or an office document.",
  zip: "This file is a zip archive.",
  "old-office": "This file is an old or password-protected Office document.",
  slides: "This file is a presentation.",
  "anki-deck": "This file is an Anki deck, which Anki can export as plain text.",
  "numbers-or-pages": "This file is a Numbers or Pages document.",
  pack: "This file is a pack.",
  pdf: "This file is a PDF document.",
  "rich-text": "This file is a rich text document.",
  "web-page": "This file is a web page.",
  picture: "This file is a picture.",
  gzip: "This file is a gzip archive.",
  database: "This file is an Audacity project or another database.",
  "binary-praat": "This file is a binary Praat file.",
  midi: "This file is a MIDI file.",
  amr: "This file is an AMR recording.",
  "windows-media": "This file is a Windows Media recording.",
  "sun-au": "This file is a Sun AU recording.",
  sphere: "This file is a NIST SPHERE recording.",
  wave64: "This file is a Wave64 recording.",
  "wav-pack": "This file is a WavPack recording.",
  avi: "This file is an AVI video.",
};

const kindOf = (kind: string) => kinds[kind as FileKind];
const count = (value: number) => value.toLocaleString("en");

const causes: { [Code in keyof Arguments]: (values: Arguments[Code]) => string } = {
  // Typed words and sounds
  "unknown-accent": ({ actual }) => `There is no accent “${actual}”.`,
  "unknown-phone": ({ actual }) => `“${actual}” is not an English sound in ARPAbet or IPA.`,
  "not-a-transcription": ({ actual }) =>
    `“${actual}” is a spelling. Give its sounds in ARPAbet (TH R IY1) or IPA (/θriː/).`,
  "no-words": () => "There are no words or sounds to say.",
  "empty-prompt": () => "There are no sounds to say.",
  "text-too-long": ({ limit }) => `This has more than ${count(limit)} sounds. Split it into sentences.`,
  "too-many-text-words": ({ actual, limit }) =>
    `This has ${count(actual)} words, and the limit is ${count(limit)}. Split it into passages.`,
  "passage-too-long": ({ actual, limit }) =>
    `This has ${count(actual)} words, and the limit is ${count(limit)}. Split it into passages.`,
  "word-too-long": ({ actual, limit }) =>
    `This has ${count(actual)} characters without a space, and the limit is ${count(limit)}.`,
  "too-many-phones": ({ actual, limit }) =>
    `This has ${count(actual)} sounds, and the limit is ${count(limit)}. Split it into sentences.`,
  "unknown-words": ({ actual }) => `The dictionary does not have these words: ${actual}.`,
  "damaged-dictionary": () => "The dictionary is damaged. Reload the page.",
  "newer-dictionary": () => "The dictionary is from a newer Allomark. Reload the page to update.",
  "malformed-set": () => "It is not a set of sounds.",
  "unknown-set": ({ actual, expected }) => `No set of sounds is named “${actual}”. There are these: ${expected}.`,

  // The engine
  "sample-rate": ({ actual, least, limit }) =>
    `This recording’s sample rate is ${count(actual)} Hz. It must be from ${count(least)} to ${count(limit)} Hz.`,
  "too-long": ({ actual, limit }) =>
    `This recording is ${count(actual)} seconds long, and the limit is ${count(limit)}.`,
  "no-speech": () => "No speech was found in the recording.",
  "speech-too-short": () => "The speech is too short to hold all the sounds.",
  "no-references": () => "There is no recording to compare with.",
  "too-many-references": ({ actual, limit }) =>
    `There are ${count(actual)} recordings to compare with, and the limit is ${count(limit)}.`,
  "no-example": ({ phone }) => `This needs a recording with the sound ${phone}, and there is none.`,
  "unknown-method": ({ name }) => `There is no method “${name}”.`,
  "unknown-strictness": ({ name }) => `There is no strictness “${name}”.`,
  "enrol-not-english": () => "A speaker’s patterns can be learned only from English.",
  "other-model": () => "This was prepared by another version of the sound checker. Reload the page.",
  "take-too-long": ({ actual, limit }) =>
    `The take is ${count(actual)} seconds long, and the limit is ${count(limit)}.`,
  "take-mark-count": ({ actual, limit }) =>
    `The take has ${count(actual)} marks. It must have from 1 to ${count(limit)}.`,
  "take-mark-out-of-order": ({ mark, start, end }) =>
    `Mark ${count(mark)} is out of order: it runs from ${count(start)} to ${count(end)} seconds.`,
  "take-mark-past-end": ({ mark, actual, limit }) =>
    `Mark ${count(mark)} ends at ${count(actual)} seconds, and the take is ${count(limit)} seconds long.`,
  "take-silent": () => "There is no sound between the take’s marks.",
  "take-unlike-prompt": ({ actual, expected }) =>
    `The take has ${count(actual)} marks, and the word has ${count(expected)} sounds.`,
  "take-unlike-first": ({ actual, expected }) =>
    `The take has ${count(actual)} marks, and the first take has ${count(expected)}.`,

  // Limits
  "too-large": ({ limit }) => `This file holds more than the limit of ${count(limit)} MB.`,
  "too-many-seconds": ({ limit }) => `This recording is longer than the limit of ${count(limit)} seconds.`,
  "too-many-samples": ({ limit }) =>
    `This recording has more than the limit of ${count(limit)} samples over all its channels.`,
  "too-many-files": ({ limit }) => `This holds more than the limit of ${count(limit)} files.`,
  "too-many-rows": ({ limit }) => `This list has more than the limit of ${count(limit)} rows.`,
  "too-many-cells": ({ limit }) => `This list has more than the limit of ${count(limit)} cells.`,
  "too-many-sheets": ({ limit }) => `This workbook has more than the limit of ${count(limit)} sheets.`,
  "too-many-words": ({ limit }) => `This has more than the limit of ${count(limit)} words.`,
  "too-many-takes": ({ limit }) => `A word has more than the limit of ${count(limit)} takes.`,
  "too-many-variants": ({ limit }) => `A word has more than the limit of ${count(limit)} pronunciations.`,
  "too-many-marks": ({ limit }) => `More sounds are marked than the limit of ${count(limit)}.`,

  // Any file
  "empty-file": () => "This file is empty.",
  "not-plain-text": ({ actual }) => `${kindOf(actual)} Use a plain text file.`,
  "not-text": () => "This file is not text.",
  "bad-encoding": ({ expected }) => `This file is not valid ${expected}. Save it again as UTF-8.`,

  // Zip archives
  "broken-contents": () => "Its table of contents is broken or cut off.",
  "encrypted-member": ({ name }) => `“${name}” in this file is encrypted, or compressed in an unknown way.`,
  "overlapping-members": () => "The files in it overlap.",
  "bad-checksum": ({ name }) => `“${name}” does not match its checksum.`,

  // Recordings
  "not-audio": ({ actual }) => `${kindOf(actual)} ${USE_AUDIO}`,
  "unknown-audio": () => `This file is not audio that can be read. ${USE_AUDIO}`,
  "no-sound-track": () => `This file has no sound track that can be read. ${USE_AUDIO}`,
  "unsupported-audio": ({ detail }) => `This kind of audio cannot be read (${detail}). ${USE_AUDIO}`,
  "unsupported-aac": () => "Only mono or stereo AAC-LC can be read, not HE-AAC or surround. Save the recording as WAV.",
  "changing-audio": () => "The sample rate or the channels change in the middle of this recording.",
  "no-channels": () => "This recording has no channels.",
  "no-samples": () => "This file holds no sound. It is empty or was cut off.",
  "no-sound": () => "This file holds no sound. It is cut off or damaged.",
  "samples-not-numbers": () => "This recording is damaged: most of its samples are not numbers.",
  "damaged-index": () => "This file’s index is damaged.",
  "cut-off-audio": ({ detail }) => `This file is cut off (${detail}).`,
  "impossible-packets": () => "This recording is damaged: its header claims packets of an impossible size.",
  "damaged-audio": ({ detail }) => `This recording is damaged (${detail}).`,
  "damaged-file": () => "This file is cut off or damaged.",
  "wav-sample-size": ({ actual }) => `This WAV file is damaged: it claims samples of ${count(actual)} bits.`,
  "wav-encoding": ({ actual }) => `This WAV file’s encoding (${actual}) cannot be read. Save it as PCM.`,
  "wav-without-samples": () => "This WAV file was cut off before its first sample.",
  "wav-without-format": () => "This WAV file’s header is cut off or damaged.",
  "damaged-opus": ({ detail }) => `This Opus recording is damaged (${detail}).`,
  "opus-layout": ({ actual }) => `Opus with this layout of ${count(actual)} channels cannot be read.`,
  "nothing-to-encode": () => "This recording is empty.",
  "encoding-failed": ({ detail }) => `This recording could not be compressed (${detail}).`,

  // Marks
  "unknown-format": ({ actual }) => `There is no format “${actual}”. Use textgrid, samples, htk or audacity.`,
  "not-marks": () => "This file is not a TextGrid, a list of sounds with sample numbers, or HTK or Audacity labels.",
  "no-marks": () => "This file marks no sounds. Each needs a label, a start and a later end.",
  "backward-mark": ({ label, start, end }) => `“${label}” cannot run from ${count(start)} to ${count(end)} seconds.`,
  "overlapping-marks": ({ first, second, time }) => `“${first}” and “${second}” overlap at ${count(time)} seconds.`,
  "not-a-span": ({ actual }) => `“${actual}” is not a start, an end and a label.`,
  "not-an-onset": ({ actual }) => `“${actual}” is not a sound, a comma and a whole sample number.`,
  "falling-onset": () => "The sample number is lower than the one before.",
  "unclosed-sound": ({ label, expected }) =>
    `The last sound, “${label}”, has no end. Add a line with ${expected}, a comma and a sample number.`,
  "unaligned-word": ({ time }) =>
    `The aligner did not know the word at ${count(time)} seconds, and marked it “spn”. Add it to the aligner’s dictionary.`,
  "binary-textgrid": () => "This TextGrid is binary. In Praat, use “Save as text file”.",
  "chronological-textgrid": () => "This TextGrid is chronological. In Praat, use “Save as text file”.",
  "not-a-textgrid": ({ actual }) => `This file is a Praat “${actual}”, not a TextGrid.`,
  "unknown-tier-class": ({ actual }) => `A tier is of the unknown class “${actual}”.`,
  "no-intervals": () => "This TextGrid has no labelled intervals.",
  "no-sound-tier": ({ actual }) => `This TextGrid has no tier named “phones”, only ${actual}.`,
  "cut-off-textgrid": () => "This TextGrid is cut off.",
  "bad-number": ({ actual }) => `“${actual}” is not a number.`,
  "unclosed-quote": () => "A quote is never closed.",
  "number-expected": ({ actual }) => `A number was expected, not “${actual}”.`,
  "text-expected": ({ actual }) => `A text in quotes was expected, not ${count(actual)}.`,

  // Lists
  "empty-list": () => "This list is empty.",
  "list-without-words": () => "This list has no words.",
  "no-text-column": () => "The first row has no column “text” for the words.",
  "no-audio-column": () => "This list needs a first row with the column “audio”, and “text” or “phones”.",
  "not-a-list": ({ actual }) => `${kindOf(actual)} Save the list as xlsx, docx or CSV, or paste it.`,
  "damaged-spreadsheet": ({ detail }) => `This spreadsheet is damaged (${detail}).`,
  "damaged-document": ({ detail }) => `This document is damaged (${detail}).`,

  // Packs
  "empty-pack": () => "This file is not an Allomark pack. It is empty.",
  "not-a-zip": () => "This file is not an Allomark pack.",
  "no-manifest": () => "This file is not an Allomark pack. It has no manifest.json.",
  "foreign-manifest": () => "This file is not an Allomark pack. Its manifest.json is another program’s.",
  "broken-manifest": ({ detail }) => `Its manifest.json cannot be read (${detail}).`,
  "no-version": () => "Its manifest.json has no valid version.",
  "missing-member": ({ name }) => `“${name}” is missing.`,
  "repeated-member": ({ name }) => `It holds “${name}” twice.`,
  "escaping-member": ({ name }) => `The path “${name}” leads out of its folder.`,
  "escaping-take": ({ name }) => `The path “${name}” leads out of the pack.`,
  "word-without-text": () => "The word has no text.",
  "take-without-marks": () => "The take has no marks.",
  "unordered-mark": ({ label, start, end }) =>
    `“${label}” is out of order, from ${count(start)} to ${count(end)} seconds.`,
  "word-without-takes": ({ actual }) => `“${actual}” has no recording. A word that is not English needs one.`,
  "no-such-word": ({ actual }) => `The pack has no word number ${count(actual)}.`,
  "not-opus": () => "A take’s audio is not Ogg Opus.",
  "pack-not-written": ({ detail }) => `The pack could not be written (${detail}).`,
  "newer-pack": () => "This pack was made by a newer Allomark. Reload the page to update, then open it again.",

  // The page's own work
  "file-not-read": () => "The browser could not read this file. It may have been moved or changed.",
  "not-hosted": ({ file }) =>
    `The site’s host does not deliver ${file}. Reload the page; if that does not help, tell whoever runs this site.`,
  "files-unloaded": () => "A part of Allomark could not be loaded. Check your connection and try again.",
  "files-crashed": () => "Allomark stopped while working on this, and was started again.",

  // Causes that have no code of their own, and so come in English
  "bad-call": ({ detail }) => `Allomark made a mistake (${detail}).`,
  "bad-take": ({ cause }) => `The take cannot be used (${cause}).`,
  unsupported: ({ cause }) => `This cannot be done (${cause}).`,
  unreadable: ({ detail }) => `This file cannot be read (${detail}).`,
  "over-limit": ({ limit }) => `This is over the limit of ${count(limit)}.`,
};

const DAMAGED: Record<string, string> = {
  pack: "This pack is damaged.",
  spreadsheet: "This spreadsheet is damaged.",
  document: "This document is damaged.",
};

/** Where in a file the fault lies, as a sentence that goes before its cause. */
function place({ damaged, file, word, text, take, line }: Partial<typeof PLACE_EXAMPLE>): string | undefined {
  if (word !== undefined && take !== undefined)
    return `Take ${count(take)} of word ${count(word)}, “${text}”, is damaged.`;
  if (word !== undefined) return `Word ${count(word)}, “${text}”, is damaged.`;
  if (file !== undefined) return `“${file}” in this pack is damaged.`;
  if (damaged !== undefined) return DAMAGED[damaged] ?? DAMAGED.document;
  if (take !== undefined) return `Take ${count(take)} cannot be used.`;
  return line === undefined ? undefined : `Line ${count(line)} cannot be read.`;
}

export const refusals = { causes, place };
