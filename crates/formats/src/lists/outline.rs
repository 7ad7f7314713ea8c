//! Gathers words under their sheets and headings.

use super::english::is_among;
use super::row::tidy;
use super::{LeftOut, Question, WordList, WordRow};
use crate::Result;
use crate::limits::{PACK_WORDS, SPREADSHEET_BYTES, WORDS_BYTES, check_bytes, check_count};

/// What spreadsheets call a new sheet, before its number.
const UNNAMED_SHEETS: &str =
    "Sheet Hoja Feuil Feuille Tabelle Foglio Planilha Folha Arkusz Blad List Sayfa Лист 工作表 シート 시트";

/// No more than this many things that were left out are named.
const MOST_LEFT_OUT: usize = 100;

#[derive(Default)]
pub(super) struct Outline {
    title: Option<String>,
    rows: Vec<WordRow>,
    left_out: Vec<LeftOut>,
    sheet: Option<String>,
    heading: Option<String>,
    /// Whether a word has followed the heading.
    is_heading_used: bool,
    /// How many headings have words.
    lessons: usize,
    /// How many rows took their lesson from a heading.
    headed: usize,
    word_bytes: usize,
    all_bytes: usize,
}

impl Outline {
    /// `name` is given where the workbook has several sheets.
    pub fn open_sheet(&mut self, name: Option<&str>) {
        self.close_heading();
        self.sheet = name.map(tidy);
    }

    pub fn add_heading(&mut self, heading: String) {
        self.close_heading();
        (self.heading, self.is_heading_used) = (Some(heading), false);
    }

    /// The line above a header: the title of the list, or of one of its sheets or tables.
    pub fn add_title(&mut self, title: String) {
        let is_list_title =
            self.sheet.is_none() && self.rows.is_empty() && self.heading.is_none() && self.title.is_none();
        if is_list_title { self.title = Some(title) } else { self.add_heading(title) }
    }

    fn close_heading(&mut self) {
        match self.heading.take().filter(|_| !self.is_heading_used) {
            Some(title) if self.rows.is_empty() && self.title.is_none() => self.title = Some(title),
            Some(line) => self.leave_out(LeftOut::Line(line)),
            None => {}
        }
    }

    pub fn leave_out(&mut self, part: LeftOut) {
        if self.left_out.len() < MOST_LEFT_OUT && !self.left_out.contains(&part) {
            self.left_out.push(part);
        }
    }

    pub fn add_word(&mut self, mut word: WordRow) -> Result<()> {
        word.sheet.clone_from(&self.sheet);
        if word.lesson.is_none() && self.heading.is_some() {
            self.lessons += usize::from(!self.is_heading_used);
            self.headed += 1;
            (word.lesson, self.is_heading_used) = (self.heading.clone(), true);
        }
        let is_named =
            |name: &String| !is_among(name.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' '), UNNAMED_SHEETS);
        word.lesson = word.lesson.or_else(|| self.sheet.clone().filter(is_named));
        self.word_bytes += word.text.len();
        // Many words may share one long note or heading.
        self.all_bytes +=
            [&word.sheet, &word.phones, &word.lesson, &word.note].into_iter().flatten().map(String::len).sum::<usize>();
        self.rows.push(word);
        check_count("the list", self.rows.len(), PACK_WORDS, "words")?;
        check_bytes("the text of the list's words", self.word_bytes, WORDS_BYTES)?;
        check_bytes("the text of the list's notes", self.all_bytes, SPREADSHEET_BYTES)
    }

    pub fn finish(mut self, questions: Vec<Question>) -> WordList {
        // One heading over all the words is the list's title.
        if self.title.is_none() && self.lessons == 1 && self.headed == self.rows.len() {
            self.rows.iter_mut().for_each(|word| self.title = word.lesson.take());
        }
        self.close_heading();
        WordList { title: self.title, rows: self.rows, questions, left_out: self.left_out }
    }
}
