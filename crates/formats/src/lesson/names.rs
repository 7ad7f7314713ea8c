//! Tells from a recording's path which word it is, and who says it.

use std::collections::HashMap;

use allomark_phonetics::normalise;
use serde::Serialize;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::lists::tidy;
use crate::pack::Word;

/// Endings of files of marks. Where a recording has several, the earlier one here is used.
const MARKS: &[&str] = &["textgrid", "lab", "phn", "txt"];

/// Endings of what lies in a teacher's folder and is neither sound nor marks.
const BYSTANDERS: &[&str] = &[
    "allomark", "asd", "aup", "aup3", "bak", "csv", "db", "doc", "docx", "eaf", "gif", "heic", "htm", "html", "ini",
    "jpeg", "jpg", "json", "log", "m3u", "md", "numbers", "ods", "odt", "pdf", "pkf", "png", "pptx", "praat",
    "reapeaks", "rtf", "srt", "svg", "tsv", "txt", "vtt", "webp", "xls", "xlsx", "xml", "zip",
];

/// Parts of a name that are no speaker's.
const FILLERS: &[&str] = &["take", "copy", "recording", "recordings", "audio"];

/// Which files are takes of which words.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "FileMatches"))]
#[non_exhaustive]
pub struct Matches {
    /// In the order of the paths. A word that the list repeats gets the same file each time.
    pub recordings: Vec<FileMatch>,
    /// Indexes of recordings that name no word, and of marks that have no recording. Hidden files, lists and other
    /// documents are passed over.
    pub unmatched: Vec<usize>,
}

/// One recording of one word.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FileMatch {
    /// An index into the paths.
    pub file: usize,
    /// An index into the words.
    pub word: usize,
    /// What the path has besides the word and numbers; may be empty.
    pub speaker: String,
    /// The index of the file of marks that has the same name.
    pub marks_file: Option<usize>,
}

/// Matches paths, relative to the folder that was chosen, such as `ship.wav`, `Ice-cream_anna_2.m4a`,
/// `anna/03 ship (2).wav` or `ship/anna.wav`. A word of a heteronym's note picks its sense: `record_noun.wav`.
pub fn match_files(paths: &[&str], words: &[Word]) -> Matches {
    let index = Index::new(words);
    let files: Vec<File> = paths.iter().map(|path| File::new(path)).collect();
    let mut marks: HashMap<String, usize> = HashMap::new();
    for ending in MARKS.iter().rev() {
        let with_ending = files.iter().enumerate().filter(|(_, file)| file.ending == *ending);
        marks.extend(with_ending.map(|(number, file)| (file.place(), number)));
    }

    let mut matches = Matches::default();
    let shown = || files.iter().enumerate().filter(|(_, file)| !file.is_bystander());
    let mut recorded = std::collections::HashSet::new();
    for (number, file) in shown().filter(|(_, file)| !MARKS.contains(&file.ending.as_str())) {
        recorded.insert(file.place());
        let Some((senses, speaker)) = index.identify(file) else {
            matches.unmatched.push(number);
            continue;
        };
        let marks_file = marks.get(&file.place()).copied();
        let takes =
            senses.into_iter().map(|word| FileMatch { file: number, word, speaker: speaker.clone(), marks_file });
        matches.recordings.extend(takes);
    }
    matches.unmatched.extend(shown().filter(|(_, file)| !recorded.contains(&file.place())).map(|(number, _)| number));
    matches.unmatched.sort_unstable();
    matches
}

/// Whether a file in a folder of recordings is meant as one, and is not hidden, marks, a list or another document.
pub fn is_recording_name(path: &str) -> bool {
    let file = File::new(path);
    !file.is_bystander() && !MARKS.contains(&file.ending.as_str())
}

struct File {
    folders: Vec<String>,
    stem: String,
    ending: String,
}

impl File {
    fn new(path: &str) -> File {
        let parts = path.split(['/', '\\']).filter(|part| !matches!(*part, "" | "." | ".."));
        let mut folders: Vec<String> = parts.map(tidy).collect();
        let name = folders.pop().unwrap_or_default();
        let (stem, ending) = name.rsplit_once('.').unwrap_or((&name, ""));
        File { folders, stem: stem.to_owned(), ending: ending.to_lowercase() }
    }

    /// What a recording and its marks share.
    fn place(&self) -> String {
        format!("{}/{}", self.folders.join("/"), self.stem).to_lowercase()
    }

    fn is_bystander(&self) -> bool {
        let is_hidden = |name: &String| name.is_empty() || name.starts_with(['.', '~']) || name == "__MACOSX";
        BYSTANDERS.contains(&self.ending.as_str()) || self.folders.iter().chain([&self.stem]).any(is_hidden)
    }
}

/// The words of a list by their spellings.
struct Index<'a> {
    words: &'a [Word],
    exact: HashMap<String, Vec<usize>>,
    /// Without accents and apostrophes, which people leave out of file names, and with numbers spelt out.
    loose: HashMap<String, Vec<usize>>,
    lessons: std::collections::HashSet<String>,
}

impl<'a> Index<'a> {
    fn new(words: &'a [Word]) -> Index<'a> {
        let lessons = words.iter().filter_map(|word| word.lesson.as_deref()).map(loosely).collect();
        let mut index = Index { words, exact: HashMap::new(), loose: HashMap::new(), lessons };
        for (number, word) in words.iter().enumerate() {
            let text = tidy(&word.text);
            index.exact.entry(pieces(&text).concat().to_lowercase()).or_default().push(number);
            index.loose.entry(loosely(&pieces(&text).join(" "))).or_default().push(number);
        }
        index
    }

    /// The words that a file is a take of, and its speaker.
    fn identify(&self, file: &File) -> Option<(Vec<usize>, String)> {
        let mut folders: Vec<&str> = file.folders.iter().map(String::as_str).collect();
        let stem = pieces(&file.stem);
        // A number is a word only as a last resort: "03 ship" is no take of "three", nor "ship/2" of "two".
        let (found, mut rest) = match self.find(&stem, false) {
            Some(named) => named,
            None => match folders.iter().rposition(|folder| self.look_up(&pieces(folder)).is_some()) {
                Some(at) => (self.look_up(&pieces(folders.remove(at)))?, stem),
                None => self.find(&stem, true).filter(|(_, rest)| !rest.iter().any(|piece| is_filler(piece)))?,
            },
        };
        let word = &self.words[self.sense(found, &mut rest, &folders)];
        let repeats = found.iter().copied().filter(|&other| self.words[other].phones == word.phones).collect();

        let is_speakers = |folder: &&str| !self.lessons.contains(&loosely(folder)) && !is_filler(folder);
        // "speaker1" and "speaker2" are two people, while "anna_1" and "anna_2" are one.
        let is_attached = |piece: &str| {
            let before = &file.stem[..piece.as_ptr() as usize - file.stem.as_ptr() as usize];
            rest.iter().any(|name| !is_number(name) && !is_filler(name) && before.ends_with(name))
        };
        let named = rest.iter().copied().filter(|piece| !is_filler(piece) && (!is_number(piece) || is_attached(piece)));
        let speaker: Vec<&str> = folders.into_iter().rfind(is_speakers).into_iter().chain(named).collect();
        Some((repeats, speaker.join(" ")))
    }

    /// The first and longest run of pieces that spells a word, and the pieces around it.
    fn find<'p>(&self, pieces: &[&'p str], numbers_too: bool) -> Option<(&[usize], Vec<&'p str>)> {
        // No file system allows a name with more.
        let pieces = &pieces[..pieces.len().min(128)];
        let mut runs = (0..pieces.len()).flat_map(|start| (start + 1..=pieces.len()).rev().map(move |end| start..end));
        runs.find_map(|run| {
            let counts = numbers_too || !pieces[run.clone()].iter().all(|piece| is_number(piece));
            let found = counts.then(|| self.look_up(&pieces[run.clone()]))??;
            Some((found, [&pieces[..run.start], &pieces[run.end..]].concat()))
        })
    }

    fn look_up(&self, pieces: &[&str]) -> Option<&[usize]> {
        let exact = self.exact.get(&pieces.concat().to_lowercase());
        exact.or_else(|| self.loose.get(&loosely(&pieces.join(" ")))).filter(|_| !pieces.is_empty()).map(Vec::as_slice)
    }

    /// Of words with one spelling, the one whose note or lesson the path names; that piece is taken from `rest`.
    fn sense(&self, found: &[usize], rest: &mut Vec<&str>, folders: &[&str]) -> usize {
        let only = |fits: &dyn Fn(&Word) -> bool| {
            let mut fitting = found.iter().copied().filter(|&number| fits(&self.words[number]));
            fitting.next().filter(|_| found.len() > 1 && fitting.next().is_none())
        };
        for at in 0..rest.len() {
            let piece = rest[at].to_lowercase();
            let in_note =
                |word: &Word| pieces(&word.note.as_deref().unwrap_or_default().to_lowercase()).contains(&&*piece);
            if let Some(number) = only(&in_note) {
                rest.remove(at);
                return number;
            }
        }
        only(&|word| folders.iter().any(|folder| word.lesson.as_deref().map(loosely) == Some(loosely(folder))))
            .unwrap_or(found[0])
    }
}

/// Runs of letters and runs of digits: "ship2_anna" is "ship", "2" and "anna".
fn pieces(name: &str) -> Vec<&str> {
    let is_letter = |c: char| c.is_alphabetic() || is_combining_mark(c) || c == '\'';
    let mut pieces = Vec::new();
    let mut rest = name;
    while let Some(start) = rest.find(char::is_alphanumeric) {
        rest = &rest[start..];
        let belongs = if rest.starts_with(is_letter) { is_letter } else { char::is_numeric };
        let (piece, after) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
        pieces.push(piece);
        rest = after;
    }
    pieces
}

fn loosely(text: &str) -> String {
    let spelt = if text.contains(|c: char| c.is_ascii_digit()) { normalise(text) } else { text.to_lowercase() };
    spelt.nfd().filter(|c| c.is_alphanumeric() && !is_combining_mark(*c)).collect()
}

fn is_number(piece: &str) -> bool {
    piece.chars().all(char::is_numeric)
}

fn is_filler(piece: &str) -> bool {
    FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(piece))
}
