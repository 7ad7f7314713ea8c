//! The dictionary's file, searched where it lies so that opening it costs nothing.
//!
//! It is ASCII text. The first line is `allomark-dictionary`, the format version and the length of the entries in
//! bytes. The second lists ARPAbet symbols; the n-th is written as the n-th character from `!` on. Then come the
//! entries, a line each in byte order: the word, a tab and its American pronunciations, separated by spaces. A word
//! that the British dictionary knows has another tab and its British ones, or none where the rules give them.

use std::borrow::Cow;
use std::cmp::Ordering;

use crate::{Error, Segment};

const MAGIC: &str = "allomark-dictionary";
const VERSION: u32 = 1;
const FIRST_CODE: u8 = b'!';

#[derive(Clone)]
pub(super) struct File {
    bytes: Cow<'static, [u8]>,
    entries_start: usize,
    symbols: Vec<Segment>,
}

#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub word: &'a [u8],
    pub american: &'a [u8],
    pub british: Option<&'a [u8]>,
}

impl<'a> Entry<'a> {
    fn parse(line: &'a [u8]) -> Self {
        let mut fields = line.split(|&byte| byte == b'\t');
        Self {
            word: fields.next().unwrap_or_default(),
            american: fields.next().unwrap_or_default(),
            british: fields.next(),
        }
    }
}

impl File {
    pub fn open(bytes: Cow<'static, [u8]>) -> Result<Self, Error> {
        let mut lines = bytes.splitn(3, |&byte| byte == b'\n');
        let mut header_line =
            || lines.next().and_then(|line| str::from_utf8(line).ok()).ok_or(Error::DamagedDictionary);
        let mut header = header_line()?.split(' ');
        match (header.next(), header.next().map(str::parse)) {
            (Some(MAGIC), Some(Ok(VERSION))) => {}
            (Some(MAGIC), Some(Ok(version))) if version > VERSION => return Err(Error::NewerDictionary(version)),
            _ => return Err(Error::DamagedDictionary),
        }
        let symbols = header_line()?.split(' ').map(str::parse).collect::<Result<_, _>>();
        let length = lines.next().map_or(0, <[u8]>::len);
        match (symbols, header.next().map(str::parse::<usize>)) {
            (Ok(symbols), Some(Ok(stated))) if stated == length => {
                Ok(Self { entries_start: bytes.len() - length, symbols, bytes })
            }
            _ => Err(Error::DamagedDictionary),
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.bytes[self.entries_start..].split(|&byte| byte == b'\n').map(Entry::parse)
    }

    pub fn find(&self, word: &str) -> Option<Entry<'_>> {
        let mut lines = &self.bytes[self.entries_start..];
        while !lines.is_empty() {
            let is_line_end = |&byte: &u8| byte == b'\n';
            let start = lines[..lines.len() / 2].iter().rposition(is_line_end).map_or(0, |end| end + 1);
            let end = lines[start..].iter().position(is_line_end).map_or(lines.len(), |length| start + length);
            let entry = Entry::parse(&lines[start..end]);
            lines = match word.as_bytes().cmp(entry.word) {
                Ordering::Less => &lines[..start],
                Ordering::Equal => return Some(entry),
                Ordering::Greater => lines.get(end + 1..)?,
            };
        }
        None
    }

    /// The pronunciations in a field of an entry.
    pub fn decode(&self, field: &[u8]) -> Vec<Vec<Segment>> {
        let segment = |code: &u8| self.symbols.get(usize::from(code.checked_sub(FIRST_CODE)?)).copied();
        let coded = field.split(|&byte| byte == b' ').filter(|codes| !codes.is_empty());
        coded.filter_map(|codes| codes.iter().map(segment).collect()).collect()
    }
}
