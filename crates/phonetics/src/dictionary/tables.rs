//! The tables that come with the dictionary. Their files in the dictionary crate describe their columns.

use super::file::File;
use crate::Segment;
use crate::grammar::Grammar;

pub(crate) struct Tables {
    pub grammar: Grammar,
    pub senses: Vec<SenseRow>,
    /// A name and its words. A long list has several rows.
    lists: Vec<(String, String)>,
}

pub(crate) struct SenseRow {
    pub word: String,
    /// The parts of speech, the usual one first.
    pub parts: String,
    pub american: Vec<Segment>,
    pub gloss: String,
    /// Whether natives also use this pronunciation for the word's other senses.
    pub is_loose: bool,
}

impl Tables {
    pub(super) fn read(file: &File) -> Tables {
        let cell = |row: &[&str], index: usize| row.get(index).copied().unwrap_or_default().to_owned();
        let sense = |row: &Vec<&str>| SenseRow {
            word: cell(row, 0),
            parts: cell(row, 1),
            american: segments(&cell(row, 2), ' '),
            is_loose: cell(row, 3) == "loose",
            gloss: cell(row, 4),
        };
        Tables {
            grammar: Grammar::parse(&file.table("readings")),
            senses: file.table("senses").iter().map(sense).collect(),
            lists: file.table("lists").iter().map(|row| (cell(row, 0), cell(row, 1))).collect(),
        }
    }

    pub fn list(&self, name: &'static str) -> impl Iterator<Item = &str> {
        self.lists.iter().filter(move |(own, _)| own == name).flat_map(|(_, words)| words.split(' '))
    }

    pub fn has(&self, list: &'static str, word: &str) -> bool {
        self.list(list).any(|listed| listed == word)
    }

    /// A list whose words are written `one:other`.
    pub fn pairs(&self, name: &'static str) -> impl Iterator<Item = (&str, &str)> {
        self.list(name).filter_map(|pair| pair.split_once(':'))
    }
}

pub(crate) fn segments(arpabet: &str, separator: char) -> Vec<Segment> {
    arpabet.split(separator).filter_map(|symbol| symbol.parse().ok()).collect()
}
