import type { Method } from "../../engine/api";

export const closer = {
  title: "Closer look",
  method: "Method",
  methods: { phonetic: "Phonetic", spectral: "Spectral" } satisfies Record<Method, string>,
  methodNotes: {
    phonetic: "Compares what a model of speech sounds hears, which matters more than whose voice it is.",
    spectral:
      "Rafałko and Czyżewski’s method as published: it compares raw spectra, so another voice or microphone counts against you.",
  } satisfies Record<Method, string>,
  refused: "This method gives no verdict on this attempt.",
  signals: "Waveforms and spectrograms",
  signalsNote:
    "Both on one time scale, from 0 to 8 kHz. Lines mark where each sound starts; the orange line is the pitch.",
  reference: "Model",
  assembled: "Model (assembled from stored sounds)",
  attempt: "You",
  picture: (whose: string) => `${whose}: waveform and spectrogram, with sound boundaries and pitch`,
  milliseconds: (count: number) => `${count} ms`,
  warp: "How they line up",
  warpNote:
    "You run to the right and the model upwards. Faint areas are alike. The orange line is the warping path, which carries each boundary from the model to you.",
  warpPicture: "Distance matrix with the warping path, both spectrograms and the boundaries",
  measures: "Sound by sound",
  measuresNote:
    "Cost is the distance from the model along the path. Similarity is how far that cost lies from correct speakers’ average, so lower is better in both.",
  columns: { sound: "Sound", length: "Length", score: "Score", cost: "Cost", similarity: "Similarity" },
  save: "Save this attempt",
  saveNote: "Your recording is forgotten when you move on, unless you save it here or keep your best ones.",
  wav: "Audio (WAV)",
  textGrid: "TextGrid for Praat",
  figure: "Figure (SVG)",
};
