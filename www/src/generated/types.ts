// Written from the Rust code by `cargo test --package allomark-web-values`. Do not edit.

import type { TipKey } from "./tips.ts";

/**
 * A model accent of English.
 */
export type Accent = "us" | "gb";

/**
 * One sound of a prompt.
 */
export type Allophone = { phone: string,
/**
 * The allophone in IPA, such as "tʰ".
 */
allophone: string,
/**
 * ARPAbet's digit: 0 unstressed, 1 primary, 2 secondary.
 */
stress: number | null,
/**
 * Which word of the phrase it is in.
 */
word: number,
/**
 * What sets it apart from its phoneme; null in another language.
 */
traits: Traits | null, };

/**
 * The articulatory features of a phone.
 */
export type Articulation = {
/**
 * Whether the vocal folds vibrate.
 */
voiced: boolean,
/**
 * How the air passes.
 */
manner: Manner,
/**
 * A consonant's place.
 */
place: Place | null,
/**
 * Whether the lips are rounded, at the start of a diphthong.
 */
rounded: boolean,
/**
 * A vowel's position, or where a diphthong starts.
 */
vowel: VowelQuality | null,
/**
 * Where a diphthong ends.
 */
glide: VowelQuality | null,
/**
 * Whether the tongue is bunched or curled as for r.
 */
rhotic: boolean, };

/**
 * The judgement of one attempt.
 */
export type Assessment = {
/**
 * Whether the attempt could be judged.
 */
status: Status,
/**
 * The prompt as written.
 */
text: string,
/**
 * From 0 to 100; only an assessed attempt has one.
 */
score: number | null,
/**
 * The prompt's words, said or not, whenever speech was found. Where a text has several readings, those of the
 * one that was said.
 */
words: Array<SpokenWord>,
/**
 * One for each phone of the prompt, in order, whenever speech was found.
 */
sounds: Array<Sound>,
/**
 * Sounds that were added.
 */
extra: Array<ExtraSound>,
/**
 * Words that were added or repeated, false starts and fillers.
 */
extra_words: Array<ExtraWord>,
/**
 * The long silences between words.
 */
pauses: Array<Pause>,
/**
 * For an assessed attempt at several words.
 */
pace: Pace | null,
/**
 * For an assessed attempt at several words, unless it has no voice.
 */
melody: Melody | null,
/**
 * What was wrong with the recording.
 */
warnings: Array<Warning>, };

/**
 * Mono samples between -1 and 1.
 */
export type Audio = { samples: Float32Array<ArrayBuffer>, rate: number, };

/**
 * How the pitch moved at the end.
 */
export type Cadence = "rose" | "fell" | "level";

/**
 * A recording, cut down to its speech and compressed as a pack stores it.
 */
export type Clip = { opus: Opus,
/**
 * What was cut from the start. A file of marks counts from the original's start, and at its `rate`.
 */
offset: Seconds, rate: number, };

/**
 * The paper's two tests.
 */
export type Criterion = "duration" | "cost";

/**
 * One measured property of an allophone, with the range of correct speakers.
 */
export type Detail = {
/**
 * What was measured.
 */
kind: DetailKind,
/**
 * The measurement.
 */
value: number,
/**
 * Its unit, such as `ms`.
 */
unit: string,
/**
 * The least that correct speakers have, if too little is a lapse.
 */
low: number | null,
/**
 * The most that correct speakers have, if too much is a lapse.
 */
high: number | null,
/**
 * Whether the measurement is acceptable.
 */
ok: boolean,
/**
 * What to do about it, where it is not.
 */
advice: string | null,
/**
 * For stress: the syllable that was stressed, counting from 1.
 */
stressed?: number | null,
/**
 * For stress: the syllable that should be.
 */
expected?: number | null, };

/**
 * The properties that make an allophone.
 */
export type DetailKind = "aspiration" | "final-voicing" | "reduction" | "stress";

/**
 * Why an attempt ended by itself.
 */
export type Ending = "done" | "gave-up" | "time-up";

/**
 * The kinds of speech that are not in the prompt.
 */
export type ExtraKind = "added" | "repeated" | "false-start" | "filler";

/**
 * A sound that the prompt does not have.
 */
export type ExtraSound = {
/**
 * The index of the sound that it follows, or -1 before the first.
 */
after: number,
/**
 * What it was, in ARPAbet.
 */
heard: string,
/**
 * Where it starts.
 */
start: Seconds,
/**
 * Where it ends.
 */
end: Seconds, };

/**
 * Speech that is not in the prompt. No sound is blamed for it.
 */
export type ExtraWord = {
/**
 * The index of the word that it follows, or -1 before the first.
 */
after: number,
/**
 * Where it starts.
 */
start: Seconds,
/**
 * Where it ends.
 */
end: Seconds,
/**
 * What it was.
 */
kind: ExtraKind, };

/**
 * An attempt against one reference. The attempt's time runs to the right, and the reference's upwards.
 */
export type Figure = {
/**
 * The prompt as written.
 */
text: string,
/**
 * What the frames were.
 */
method: Method,
/**
 * Local distances over both panels' spans: 0 is alike, 255 is far apart.
 */
matrix: Image,
/**
 * The warping path, as times in the attempt and in the reference.
 */
path: Array<[Seconds, Seconds]>,
/**
 * The attempt, with the boundaries that were found.
 */
attempt: Panel,
/**
 * The reference, with its own boundaries. Its marks pair with the attempt's.
 */
reference: Panel,
/**
 * Whether the reference was strung together from units, and is no recording of the prompt.
 */
assembled: boolean, };

/**
 * One recording of one word.
 */
export type FileMatch = {
/**
 * An index into the paths.
 */
file: number,
/**
 * An index into the words.
 */
word: number,
/**
 * What the path has besides the word and numbers; may be empty.
 */
speaker: string,
/**
 * The index of the file of marks that has the same name.
 */
marks_file: number | null, };

/**
 * Which files are takes of which words.
 */
export type FileMatches = {
/**
 * In the order of the paths. A word that the list repeats gets the same file each time.
 */
recordings: Array<FileMatch>,
/**
 * Indexes of recordings that name no word, and of marks that have no recording. Hidden files, lists and other
 * documents are passed over.
 */
unmatched: Array<number>, };

/**
 * Why a take needs a look.
 */
export type Flag = {
/**
 * Goes with a `message`. Older drafts lack it.
 */
reason?: Reason, } & ({ "kind": "no-speech" } | { "kind": "different-word" } | { "kind": "too-noisy" } | { "kind": "doubtful",
/**
 * Their labels.
 */
sounds: Array<string>, } | { "kind": "mark-count",
/**
 * The word's number of sounds.
 */
expected: number,
/**
 * The number of marks.
 */
found: number, } | { "kind": "marks-too-long" } | { "kind": "guessed" } | { "kind": "no-labels" } | { "kind": "unmarked",
/**
 * Why.
 */
message: string, });

/**
 * One pronunciation.
 */
export type Form = { phones: string, ipa: string, };

/**
 * A grey picture with one byte a pixel.
 */
export type Image = {
/**
 * Pixels in a row.
 */
width: number,
/**
 * Rows.
 */
height: number,
/**
 * The rows, from the top.
 */
pixels: Uint8Array<ArrayBuffer>, };

export type Judgement = {
/**
 * Groups for `assessment.sounds`, which follow the pronunciation that fits best and so may differ from the word's.
 */
letters: Array<LetterGroup>, assessment: Assessment,
/**
 * What to work on, the most pressing first.
 */
slips: Array<Slip>,
/**
 * The few of them that lead the result of a longer text.
 */
leading: Array<Slip>, };

export type LabelledMark = { label: string,
/**
 * The label as shown.
 */
ipa: string, start: Seconds, end: Seconds, };

/**
 * A part of a file that was not used. It displays as a line that names it.
 */
export type LeftOut = { "kind": "line", "text": string } | { "kind": "column", "text": string } | { "kind": "hidden-sheet", "text": string };

/**
 * Letters that spell some sounds. The groups' texts join up to the prompt; silent letters and spaces have no sounds.
 */
export type LetterGroup = { text: string,
/**
 * Indexes into the sounds that the groups were made for.
 */
sounds: Array<number>, };

export type List = { title: string, rows: Array<Row>, };

/**
 * A doubt about a list's shape, and how it was settled.
 */
export type ListQuestion = {
/**
 * What is in doubt.
 */
topic: ListTopic,
/**
 * The start of the first line that raised it.
 */
example: string,
/**
 * The possible answers.
 */
shapes: Array<ListShape>,
/**
 * The answer that was given, or else the likeliest.
 */
chosen: ListShape, };

/**
 * One way to read a list: an answer to a [`Question`]. It displays as what it means.
 */
export type ListShape = "header" | "no-header" | "headings" | "no-headings" | "numbering" | "numbers-said" | "split-lines" | "whole-lines" | "first-words" | "second-words" | "all-words" | "pairs-apart" | "pairs-whole" | "sentences" | "paragraphs" | "single-words" | "phrases";

/**
 * What may be in doubt about a list.
 */
export type ListTopic = "header" | "headings" | "numbers" | "lines" | "columns" | "pairs" | "paragraphs" | "spaces";

export type LookUp = {
/**
 * Empty while the word has none.
 */
phones: string, ipa: string,
/**
 * Other pronunciations that count as right.
 */
variants: Array<string>,
/**
 * The dictionary's pronunciations, where it has several.
 */
choices: Array<Pronunciation>, problem: WordProblem | null, };

/**
 * How the air passes.
 */
export type Manner = "stop" | "affricate" | "fricative" | "nasal" | "lateral" | "approximant" | "vowel" | "diphthong";

/**
 * Where one sound lies in a recording.
 */
export type Mark = {
/**
 * The sound's name: ARPAbet or IPA for English, anything for another language.
 */
label: string,
/**
 * Where it starts.
 */
start: Seconds,
/**
 * Where it ends.
 */
end: Seconds, };

export type Marking = { marks: readonly LabelledMark[], flag: Flag | null,
/**
 * Whether it can serve as a reference without the teacher's word for it.
 */
usable: boolean, };

/**
 * The pitch of a reading.
 */
export type Melody = {
/**
 * For each word, the pitch in eight equal stretches of it, in semitones above the speaker's median. None where
 * there is no voice.
 */
words: Array<Array<number | null>>,
/**
 * The last clear movement of the pitch; none if the end has too little voice to tell.
 */
ending: Cadence | null, };

/**
 * What the warp compares.
 */
export type Method = "phonetic" | "spectral";

export type NotedWord = { text: string,
/**
 * The accepted pronunciations, the usual one first.
 */
forms: Array<Form>,
/**
 * Whether they come from the spelling alone.
 */
guessed: boolean,
/**
 * Dictionary words that a guessed one may stand for.
 */
suggestions: Array<string>,
/**
 * Every sense of a word such as "read", also those that are not accepted here.
 */
senses: Array<Sense>, };

export type OpenedTake = { opus: Opus, speaker: string, marks: Array<LabelledMark>, };

/**
 * A word as it comes out of a pack.
 */
export type OpenedWord = { text: string, phones: string, ipa: string, variants: Array<string>, lesson: string, note: string, takes: Array<OpenedTake>, };

/**
 * The bytes of an Ogg Opus file.
 */
export type Opus = Uint8Array;

/**
 * How much of a text was read, and how fast. These are counts, and no mark of fluency.
 */
export type Pace = {
/**
 * The words that were not skipped.
 */
words_read: number,
/**
 * Those of them with no fault.
 */
words_correct: number,
/**
 * Correct words a minute, from the start of the speech to its end.
 */
correct_per_minute: number,
/**
 * The pauses inside a phrase.
 */
pauses_in_phrases: number, };

export type PackContents = { title: string, language: string, accent: Accent, synthetic: boolean, words: Array<PackWord>, };

export type PackData<Word> = { title: string, language: string, accent: Accent, synthetic: boolean, words: Array<Word>, };

export type PackWord = { text: string,
/**
 * ARPAbet with " | " between words, or the pack's own labels in another language.
 */
phones: string,
/**
 * Without slashes; empty in another language.
 */
ipa: string, lesson: string | null, note: string | null,
/**
 * The speaker of each take, best take first.
 */
voices: Array<string>, };

export type PackedTake = { opus: Opus, speaker: string, marks: readonly Mark[], };

/**
 * A word on its way into a pack.
 */
export type PackedWord = { text: string, phones: string, variants: Array<string>, lesson: string, note: string, takes?: Array<PackedTake>, };

/**
 * A stretch of one recording, ready to draw. Waveform and pitch have a value for each spectrogram column.
 */
export type Panel = {
/**
 * The time of the left edge.
 */
start: Seconds,
/**
 * The time of the right edge.
 */
end: Seconds,
/**
 * From 8 kHz in the top row to 0 Hz in the bottom one; 255 is the loudest.
 */
spectrogram: Image,
/**
 * The lowest and then the highest sample of each column, with zero at 128.
 */
waveform: Uint8Array<ArrayBuffer>,
/**
 * Hertz, or 0 where the sound is voiceless.
 */
pitch: Array<number>,
/**
 * The sounds, labelled in IPA.
 */
marks: Array<Mark>, };

/**
 * A silence of 0.3 s or more between words.
 */
export type Pause = {
/**
 * The index of the word that it follows, or -1 before the first.
 */
after: number,
/**
 * Where it starts.
 */
start: Seconds,
/**
 * Where it ends.
 */
end: Seconds,
/**
 * Whether it lies between two words with no punctuation between them.
 */
in_phrase: boolean, };

export type Phone = {
/**
 * ARPAbet without stress.
 */
phone: string, ipa: string, articulation: Articulation, };

/**
 * Where a consonant narrows the vocal tract.
 */
export type Place = "bilabial" | "labiodental" | "dental" | "alveolar" | "postalveolar" | "palatal" | "velar" | "labiovelar" | "glottal";

export type Pronunciation = {
/**
 * ARPAbet, or another language's labels.
 */
phones: string, ipa: string, };

/**
 * How one take compares with the other takes of its word.
 */
export type Ranking = {
/**
 * Its place: 0 is the best.
 */
rank: number,
/**
 * Whether it should serve as a reference. The best take always does.
 */
kept: boolean,
/**
 * Its allophones that failed a test.
 */
rejected: Array<Rejection>,
/**
 * The mean selection coefficient of its allophones, from 0 (typical) to 1.
 */
coefficient: number, };

/**
 * How far an attempt has come while it is being spoken.
 */
export type ReadingProgress = {
/**
 * The piece of the text that is being read, or is next, as in [`Word::token`]. None after the last, and where no
 * English prompt is expected.
 */
token: number | null,
/**
 * Whether the speaker has paused with words still to read.
 */
is_waiting: boolean,
/**
 * Why the attempt is over, if it is.
 */
ending: Ending | null, };

/**
 * What went wrong, for the page to put into its own words.
 */
export type Reason = { code: string, arguments: Record<string, string | number>, };

/**
 * Why the input of a call cannot be used. Thrown to JavaScript as a plain object.
 */
export type Refusal = { kind: RefusalKind,
/**
 * In English, as the command would say it.
 */
message: string,
/**
 * The first word that the dictionary lacks, and its near spellings.
 */
word: string, suggestions: Array<string>, code: string, arguments: Record<string, string | number>, };

export type RefusalKind = "input" | "unknown-word";

/**
 * An allophone that is too unlike the other copies of it. Displays as the end of a sentence about its take.
 */
export type Rejection = {
/**
 * An index into the take's marks.
 */
sound: number,
/**
 * That mark's label.
 */
label: string,
/**
 * The test that it failed.
 */
criterion: Criterion,
/**
 * Its relative error, with a sign: 0.9 is 90% more than expected.
 */
error: number, };

/**
 * A row of the teacher's list.
 */
export type Row = {
/**
 * Its number in the file or text that it came from.
 */
row: number, text: string,
/**
 * The teacher's own phones as written; empty to have them looked up.
 */
typed: string, lesson: string, note: string, };

/**
 * A time or a length in seconds.
 */
export type Seconds = number;

export type Sense = { part: "noun" | "verb" | "past" | "adjective" | "name",
/**
 * In English; empty where the part of speech says enough.
 */
gloss: string, forms: Array<Form>, };

export type Shown = { audio: Audio, panel: Panel, };

export type Slip = { spot: Spot,
/**
 * Whether it is a difference from the chosen accent, and not another English sound.
 */
accent: boolean,
/**
 * The index of the sound's detail that is off, if that is the slip.
 */
lapse: number | null,
/**
 * How many words were skipped from this sound on, if that is the slip.
 */
skipped: number | null,
/**
 * Null for a sound of another language.
 */
tip: TipKey | null, };

/**
 * The judgement of one allophone.
 */
export type Sound = {
/**
 * ARPAbet without stress; a label that is no English phone stays as it was written.
 */
phone: string,
/**
 * The expected allophone in IPA.
 */
allophone: string,
/**
 * An index into [`Assessment::words`].
 */
word: number,
/**
 * ARPAbet's digit: 0 unstressed, 1 primary, 2 secondary. None for a consonant, or where it was not given.
 */
stress: number | null,
/**
 * Where it starts in the recording as it was given.
 */
start: Seconds,
/**
 * Where it ends; a missing sound ends where it starts.
 */
end: Seconds,
/**
 * The grade.
 */
verdict: Verdict,
/**
 * From 0 to 100.
 */
score: number,
/**
 * What was said instead, in ARPAbet. None where the expected sound, or nothing, was heard.
 */
heard: string | null,
/**
 * What was said instead, or what a close sound leant towards, in IPA; also where that is no English phone.
 */
heard_ipa: string | null,
/**
 * The cost of matching it to the references: Rafałko and Czyżewski's formula 2.
 */
cost: number,
/**
 * How far that cost lies from correct speakers' average, as a share of it: their formula 3.
 */
similarity: number,
/**
 * The allophone's own properties, where they could be measured.
 */
details: Array<Detail>, };

/**
 * The judgement of one word of the prompt.
 */
export type SpokenWord = {
/**
 * The word as written, or as it is said where the text has figures or signs.
 */
text: string,
/**
 * Where its first sound starts.
 */
start: Seconds,
/**
 * Where its last sound ends; a skipped word ends where it starts.
 */
end: Seconds,
/**
 * The grade.
 */
verdict: WordVerdict,
/**
 * From 0 to 100.
 */
score: number,
/**
 * The piece of the text that it is said for: an index into the tokens of the [`Script`](allomark_phonetics::Script).
 */
token: number, };

/**
 * A sound of the prompt by its index, or an added one by its index among the added.
 */
export type Spot = { "sound": number } | { "extra": number };

/**
 * Whether an attempt could be judged.
 */
export type Status = "assessed" | "no-speech" | "different-word" | "too-noisy";

/**
 * Where the thresholds between verdicts lie. A sound's score is the same at each.
 */
export type Strictness = "gentle" | "normal" | "strict";

/**
 * A language, with the words that a call is about.
 */
export type Subject = {
/**
 * A BCP 47 tag.
 */
language: string, accent: Accent, words: Array<PackedWord>, };

/**
 * A marked recording: one mark per sound, in order.
 */
export type Take = { samples: Float32Array<ArrayBuffer>, rate: number, speaker: string, marks: Array<Mark>, };

/**
 * Mostly one word, but also "$0.99" or "5 May".
 */
export type Token = {
/**
 * As it is written, with the punctuation around it.
 */
text: string,
/**
 * The words of its likeliest reading.
 */
words: Array<string>, };

/**
 * About one token.
 */
export type TokenNote = {
/**
 * With any sounds that were typed after it.
 */
typed: string,
/**
 * The words of each accepted reading, the likeliest first.
 */
readings: Array<string>,
/**
 * Whether the likeliest reading is not simply what is written.
 */
differs: boolean,
/**
 * The words of the likeliest reading.
 */
words: Array<NotedWord>, };

/**
 * What sets an allophone apart from the others of its phoneme.
 */
export type Traits = {
/**
 * A voiceless stop that opens a word or a stressed syllable: "ten".
 */
aspirated: boolean,
/**
 * A voiceless stop after s in the same onset: "stop".
 */
unaspirated: boolean,
/**
 * American t or d between a vowel and an unstressed vowel: "water".
 */
flapped: boolean,
/**
 * A t that natives may say as a glottal stop: "button", "eight".
 */
glottal: boolean,
/**
 * A stop that natives may leave unreleased: "stop", the k of "act".
 */
unreleased: boolean,
/**
 * An l before a vowel: "light".
 */
clear: boolean,
/**
 * An l with no vowel after it: "milk".
 */
dark: boolean,
/**
 * An approximant after an aspirated stop: the l of "clever".
 */
devoiced: boolean,
/**
 * A vowel shortened by a voiceless consonant that closes its syllable: "set".
 */
clipped: boolean,
/**
 * A vowel before a nasal: "ten".
 */
nasalised: boolean,
/**
 * Both the schwa and the l, n or m of a syllable in which natives may drop the schwa: "button".
 */
syllabic: boolean,
/**
 * The weak vowel of an unstressed syllable: "about".
 */
reduced: boolean,
/**
 * An r with no vowel after it, which British speakers do not say: "car".
 */
silent: boolean, };

/**
 * A list with what is in doubt about it, and what was not used.
 */
export type UnderstoodList = { questions: Array<ListQuestion>, leftOut: Array<LeftOut>, title: string, rows: Array<Row>, };

/**
 * A word that the dictionary lacks.
 */
export type UnknownWord = {
/**
 * The word as typed.
 */
word: string,
/**
 * Dictionary words that are spelt almost alike, the likeliest first.
 */
suggestions: Array<string>,
/**
 * Whether it is probably a slip for one of them.
 */
mistyped: boolean,
/**
 * Whether its sounds can be guessed: not if it is in another script.
 */
guessable: boolean, };

/**
 * The grade of one sound.
 */
export type Verdict = "good" | "close" | "wrong" | "missing" | "unsure";

/**
 * A position of tongue and lips on the IPA's vowel chart.
 */
export type VowelQuality = {
/**
 * 0 is open, 1 is close.
 */
height: number,
/**
 * 0 is front, 1 is back.
 */
backness: number,
/**
 * Whether the lips are rounded.
 */
rounded: boolean, };

/**
 * A flaw of the recording, not of the speaker.
 */
export type Warning = "clipping" | "noise" | "narrow-band" | "other-voices" | "echo" | "whisper";

/**
 * What can be shown of a word before any attempt.
 */
export type WordDescription = { text: string, accent: Accent,
/**
 * False for a pack in another language: its labels are no English phones, and it has one letter group.
 */
english: boolean, phones: string, ipa: string, sounds: Array<Allophone>, letters: Array<LetterGroup>,
/**
 * The pieces of the text that are read as a whole, in order.
 */
tokens: Array<Token>,
/**
 * One for each token; none in another language.
 */
notes: Array<TokenNote>,
/**
 * The speaker of each take; empty when the reference is assembled and there is nothing to play.
 */
voices: Array<string>, };

export type WordProblem = {
/**
 * Goes with a `message`. Older drafts lack it.
 */
reason?: Reason, } & ({ "kind": "no-text" } | { "kind": "unknown",
/**
 * Those words, with near spellings.
 */
words: Array<UnknownWord>, } | { "kind": "phones",
/**
 * Why not.
 */
message: string, } | { "kind": "text",
/**
 * Why not.
 */
message: string, });

/**
 * The grade of a word: that of its worst sound. An added sound makes it wrong.
 */
export type WordVerdict = "good" | "close" | "wrong" | "missing" | "unsure" | "skipped";
