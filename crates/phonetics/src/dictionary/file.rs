//! The dictionary's file, searched where it lies so that opening it costs nothing.
//!
//! It is UTF-8 text. The first line is `allomark-dictionary`, the format version, and the lengths in bytes of the
//! entries and of the tables. The second lists ARPAbet symbols; the n-th is written as the n-th character from `!` on.
//!
//! Then come the entries, a line each in byte order: the word, a tab, its rank, and its American pronunciations
//! separated by spaces. The rank is a letter from `a` on, and a capital if the word is unfit for a classroom. A word
//! that the British dictionary knows has another tab and its British ones, or none where the rules give them.
//!
//! Each line of the tables is a table's name, a tab and a row. Version 1 has neither ranks nor tables.

use std::borrow::Cow;
use std::cmp::Ordering;

use crate::{Error, Segment};

const MAGIC: &str = "allomark-dictionary";
const VERSION: u32 = 2;
const FIRST_CODE: u8 = b'!';

pub(crate) struct File {
    bytes: Cow<'static, [u8]>,
    entries_start: usize,
    tables_start: usize,
    has_ranks: bool,
    symbols: Vec<Segment>,
}

#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub word: &'a [u8],
    /// Three times the word's Zipf frequency: 9 is one use in a million words. 0 for the rarest.
    pub rank: u8,
    pub is_unfit: bool,
    pub american: &'a [u8],
    pub british: Option<&'a [u8]>,
}

impl Entry<'_> {
    /// CMUdict is full of surnames, which the British dictionary lacks.
    pub fn is_name(&self) -> bool {
        self.british.is_none()
    }

    pub fn is_everyday(&self) -> bool {
        !self.is_name() && self.rank >= EVERYDAY
    }
}

/// The least rank of a word that most people know.
pub(crate) const EVERYDAY: u8 = 9;

impl File {
    pub fn open(bytes: Cow<'static, [u8]>) -> Result<Self, Error> {
        let mut lines = bytes.splitn(3, |&byte| byte == b'\n');
        let mut header_line =
            || lines.next().and_then(|line| str::from_utf8(line).ok()).ok_or(Error::DamagedDictionary);
        let mut header = header_line()?.split(' ');
        let version = match (header.next(), header.next().map(str::parse)) {
            (Some(MAGIC), Some(Ok(version @ 1..=VERSION))) => version,
            (Some(MAGIC), Some(Ok(version))) if version > VERSION => return Err(Error::NewerDictionary(version)),
            _ => return Err(Error::DamagedDictionary),
        };
        let symbols = header_line()?.split(' ').map(str::parse).collect::<Result<_, _>>();
        let length = lines.next().map_or(0, <[u8]>::len);
        let mut stated = || header.next().unwrap_or("0").parse::<usize>();
        match (symbols, stated(), stated()) {
            (Ok(symbols), Ok(entries @ 1..), Ok(tables)) if entries.checked_add(tables) == Some(length) => {
                let (entries_start, tables_start) = (bytes.len() - length, bytes.len() - tables);
                Ok(Self { entries_start, tables_start, has_ranks: version > 1, symbols, bytes })
            }
            _ => Err(Error::DamagedDictionary),
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.bytes[self.entries_start..self.tables_start].split(|&byte| byte == b'\n').map(|line| self.entry(line))
    }

    pub fn find(&self, word: &str) -> Option<Entry<'_>> {
        let mut lines = &self.bytes[self.entries_start..self.tables_start];
        while !lines.is_empty() {
            let is_line_end = |&byte: &u8| byte == b'\n';
            let start = lines[..lines.len() / 2].iter().rposition(is_line_end).map_or(0, |end| end + 1);
            let end = lines[start..].iter().position(is_line_end).map_or(lines.len(), |length| start + length);
            let entry = self.entry(&lines[start..end]);
            lines = match word.as_bytes().cmp(entry.word) {
                Ordering::Less => &lines[..start],
                Ordering::Equal => return Some(entry),
                Ordering::Greater => lines.get(end + 1..)?,
            };
        }
        None
    }

    /// The rows of a table, each as its cells.
    pub fn table(&self, name: &str) -> Vec<Vec<&str>> {
        let lines = str::from_utf8(&self.bytes[self.tables_start..]).unwrap_or_default().lines();
        let rows = lines.filter_map(|line| line.strip_prefix(name)?.strip_prefix('\t'));
        rows.map(|row| row.split('\t').collect()).collect()
    }

    /// The pronunciations in a field of an entry.
    pub fn decode(&self, field: &[u8]) -> Vec<Vec<Segment>> {
        let segment = |code: &u8| self.symbols.get(usize::from(code.checked_sub(FIRST_CODE)?)).copied();
        let coded = field.split(|&byte| byte == b' ').filter(|codes| !codes.is_empty());
        coded.filter_map(|codes| codes.iter().map(segment).collect()).collect()
    }

    fn entry<'a>(&self, line: &'a [u8]) -> Entry<'a> {
        let mut fields = line.split(|&byte| byte == b'\t');
        let word = fields.next().unwrap_or_default();
        let (rank, american) = match fields.next().unwrap_or_default() {
            [rank, american @ ..] if self.has_ranks => (*rank, american),
            american => (b'a' + EVERYDAY, american),
        };
        let (rank, is_unfit) = (rank.to_ascii_lowercase().saturating_sub(b'a'), rank.is_ascii_uppercase());
        Entry { word, rank, is_unfit, american, british: fields.next() }
    }
}
