// The values that cross between the engine and the page. All are plain data; all times are seconds.

export type Accent = "us" | "gb";
export type Method = "phonetic" | "spectral";
/** ARPAbet's digit: unstressed, primary, secondary. */
export type Stress = 0 | 1 | 2;

/** Mono samples between -1 and 1. */
export interface Audio {
  samples: Float32Array<ArrayBuffer>;
  rate: number;
}

export interface Mark {
  label: string;
  start: number;
  end: number;
}

/** A marked recording: one mark per sound, in order. */
export interface Take extends Audio {
  speaker: string;
  marks: Mark[];
}

export interface PackWord {
  text: string;
  /** ARPAbet with " | " between words, or the pack's own labels in another language. */
  phones: string;
  /** Without slashes; empty in another language. */
  ipa: string;
  lesson: string | null;
  note: string | null;
  /** The speaker of each take, best take first. */
  voices: string[];
}

export interface PackContents {
  title: string;
  language: string;
  accent: Accent;
  synthetic: boolean;
  words: PackWord[];
}

/** packs/catalogue.json: the bundled lessons, in order. `file` is what `openPack` takes. */
export interface Catalogue {
  version: 1;
  lessons: Record<Accent, (PackContents & { id: string; file: string; bytes: number })[]>;
}

export type Place =
  "bilabial" | "labiodental" | "dental" | "alveolar" | "postalveolar" | "palatal" | "velar" | "labiovelar" | "glottal";
export type Manner = "stop" | "affricate" | "fricative" | "nasal" | "lateral" | "approximant" | "vowel" | "diphthong";

/** Where the tongue is in a vowel: height from 0 (open) to 1 (close), backness from 0 (front) to 1 (back). */
export interface VowelQuality {
  height: number;
  backness: number;
  rounded: boolean;
}

export interface Articulation {
  voiced: boolean;
  manner: Manner;
  /** A consonant's place. */
  place: Place | null;
  rounded: boolean;
  /** A vowel's position, or where a diphthong starts. */
  vowel: VowelQuality | null;
  /** Where a diphthong ends. */
  glide: VowelQuality | null;
  rhotic: boolean;
}

export interface Phone {
  /** ARPAbet without stress. */
  phone: string;
  ipa: string;
  articulation: Articulation;
}

export type Trait =
  | "aspirated"
  | "unaspirated"
  | "flapped"
  | "glottal"
  | "unreleased"
  | "clear"
  | "dark"
  | "devoiced"
  | "clipped"
  | "nasalised"
  | "syllabic"
  | "reduced"
  | "silent";

/** One sound of a prompt. */
export interface Allophone {
  phone: string;
  /** The allophone in IPA, such as "tʰ". */
  allophone: string;
  stress: Stress | null;
  /** Which word of the phrase it is in. */
  word: number;
  /** What sets it apart from its phoneme; null in another language. */
  traits: Record<Trait, boolean> | null;
}

/** Letters that spell some sounds. The groups' texts join up to the prompt; silent letters and spaces have no sounds. */
export interface LetterGroup {
  text: string;
  /** Indexes into the sounds that the groups were made for. */
  sounds: number[];
}

/** What can be shown of a word before any attempt. */
export interface WordDescription {
  text: string;
  accent: Accent;
  /** False for a pack in another language: its labels are no English phones, and it has one letter group. */
  english: boolean;
  phones: string;
  ipa: string;
  sounds: Allophone[];
  letters: LetterGroup[];
  /** The speaker of each take; empty when the reference is assembled and there is nothing to play. */
  voices: string[];
}

export type Status = "assessed" | "no-speech" | "different-word" | "too-noisy";
export type Verdict = "good" | "close" | "wrong" | "missing" | "unsure";
export type Warning = "clipping" | "noise" | "narrow-band";

/** A measured property of an allophone, with the range of correct speakers. */
export interface Detail {
  kind: "aspiration" | "final-voicing" | "reduction" | "stress";
  value: number;
  unit: string;
  low: number | null;
  high: number | null;
  ok: boolean;
  advice: string | null;
}

export interface Sound {
  phone: string;
  allophone: string;
  start: number;
  end: number;
  verdict: Verdict;
  score: number;
  heard: string | null;
  cost: number;
  similarity: number;
  word: number;
  stress: Stress | null;
  details: Detail[];
}

/** An added sound; `after` is an index into the sounds, -1 before the first. */
export interface ExtraSound {
  after: number;
  heard: string;
  start: number;
  end: number;
}

/** The object that `allomark assess --json` prints. */
export interface Assessment {
  status: Status;
  text: string;
  /** Null unless the attempt was assessed. */
  score: number | null;
  words: { text: string; start: number; end: number }[];
  sounds: Sound[];
  extra: ExtraSound[];
  warnings: Warning[];
}

export interface Judgement {
  assessment: Assessment;
  /** Groups for `assessment.sounds`, which follow the pronunciation that fits best and so may differ from the word's. */
  letters: LetterGroup[];
}

/** A grey picture with one byte a pixel, in rows from the top. */
export interface Image {
  width: number;
  height: number;
  pixels: Uint8Array<ArrayBuffer>;
}

/** A stretch of one recording, from `start` to `end`. Waveform and pitch have a value for each spectrogram column. */
export interface Panel {
  start: number;
  end: number;
  /** From 8 kHz in the top row to 0 Hz in the bottom one; 255 is the loudest. */
  spectrogram: Image;
  /** The lowest and then the highest sample of each column, with zero at 128. */
  waveform: Uint8Array<ArrayBuffer>;
  /** Hertz, or 0 where the sound is voiceless. */
  pitch: number[];
  /** Labelled in IPA. */
  marks: Mark[];
}

/** The main paper's figure. The attempt's time runs to the right, and the reference's upwards. */
export interface Figure {
  text: string;
  method: Method;
  /** Local distances over both panels' spans: 0 is alike, 255 is far apart. */
  matrix: Image;
  /** The warping path, as times in the attempt and in the reference. */
  path: [number, number][];
  attempt: Panel;
  /** Its marks pair with the attempt's. */
  reference: Panel;
  /** Whether the reference was strung together from units, and is no recording of the prompt. */
  assembled: boolean;
}
