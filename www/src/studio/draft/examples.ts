// Small drafts for the tests.
import type { LabelledMark } from "../../engine/types";
import { addTake, newTake } from "./edits";
import { blankDraft, type Draft, type Take, type Word } from "./model";

export function wordOf(text: string, phones = "S IY1"): Word {
  const row = { row: 1, text, typed: "", lesson: "", note: "" };
  return { id: text, ...row, phones, ipa: phones, variants: [], choices: [], problem: null };
}

/** Two sounds that meet at `boundary`. */
export function marksAt(boundary: number): LabelledMark[] {
  return [
    { label: "S", ipa: "s", start: 0.1, end: boundary },
    { label: "IY1", ipa: "i", start: boundary, end: 0.6 },
  ];
}

/** A take that waits to be marked. Its one byte of audio tells it from the others. */
export function takeOf(word: Word, byte: number, speaker = "Anna"): Take {
  return newTake({ opus: Uint8Array.of(byte), offset: 0, rate: 48_000 }, word.id, speaker);
}

export function draftOf(words: Word[], takes: Take[] = []): Draft {
  return takes.reduce((draft, take) => addTake(take)(draft), { ...blankDraft(), words } as Draft);
}
