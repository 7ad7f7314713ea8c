//! Joins CMUdict and the tables into the file that `allomark_phonetics::Dictionary` searches, which also
//! describes the format.

use std::collections::BTreeMap;
use std::{env, fs, io, path::Path};

use arpabet::Arpabet;

const FORMAT_VERSION: u32 = 2;
const FIRST_CODE: u8 = b'!';
/// The tables that are passed on as they are.
const TABLES: [(&str, &str); 3] = [
    ("readings", include_str!("tables/readings.tsv")),
    ("senses", include_str!("tables/senses.tsv")),
    ("lists", include_str!("tables/lists.tsv")),
];

#[derive(Default)]
struct Entry {
    american: String,
    british: Option<String>,
    rank: u8,
    is_unfit: bool,
}

/// ARPAbet symbols in the order of their one-character codes.
#[derive(Default)]
struct Symbols(Vec<&'static str>);

impl Symbols {
    fn encode(&mut self, pronunciation: impl IntoIterator<Item = &'static str>) -> String {
        let code = |symbol| {
            let index = self.0.iter().position(|known| *known == symbol).unwrap_or_else(|| {
                self.0.push(symbol);
                self.0.len() - 1
            });
            (FIRST_CODE..=b'~').nth(index).map(char::from).expect("there is a printable character for every symbol")
        };
        pronunciation.into_iter().map(code).collect()
    }

    /// A table's cell: pronunciations in ARPAbet with commas between them.
    fn encode_cell(&mut self, cell: &'static str) -> String {
        cell.split(',').map(|form| self.encode(form.split_whitespace())).collect::<Vec<_>>().join(" ")
    }
}

fn rows(table: &'static str) -> impl Iterator<Item = Vec<&'static str>> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| line.split('\t').collect())
}

fn main() -> io::Result<()> {
    let mut symbols = Symbols::default();
    let mut entries: BTreeMap<&str, Entry> = BTreeMap::new();

    // Variants are listed as "word(1)", which sorts after "word".
    let cmudict = Arpabet::load_cmudict();
    let mut keys: Vec<&String> = cmudict.keys().collect();
    keys.sort_unstable();
    for key in keys {
        let american = &mut entries.entry(key.split('(').next().unwrap_or(key)).or_default().american;
        if !american.is_empty() {
            american.push(' ');
        }
        *american += &symbols.encode(cmudict.get_polyphone_str(key).unwrap_or_default());
    }
    for row in rows(include_str!("tables/american.tsv")) {
        entries.entry(row[0]).or_default().american = symbols.encode_cell(row[1]);
    }
    for row in rows(include_str!("tables/british.tsv")) {
        entries.entry(row[0]).or_default().british = Some(symbols.encode_cell(row.get(1).unwrap_or(&"")));
    }
    for row in rows(include_str!("tables/additions.tsv")) {
        let entry = entries.entry(row[0]).or_default();
        if !row[1].is_empty() {
            entry.american = symbols.encode_cell(row[1]);
        }
        if let Some(british) = row.get(2) {
            entry.british = Some(symbols.encode_cell(british));
        }
        entry.british.get_or_insert_default();
    }

    for row in rows(include_str!("tables/ranks.tsv")) {
        for word in row[1].split(' ') {
            let Some(entry) = entries.get_mut(word) else { continue };
            match row[0] {
                "unfit" => entry.is_unfit = true,
                rank => entry.rank = rank.parse().expect("a rank is a number"),
            }
        }
    }

    let line = |(word, entry): (&&str, &Entry)| {
        let rank = char::from(entry.rank.min(b'z' - b'a') + if entry.is_unfit { b'A' } else { b'a' });
        match &entry.british {
            Some(british) => format!("{word}\t{rank}{}\t{british}\n", entry.american),
            None => format!("{word}\t{rank}{}\n", entry.american),
        }
    };
    let lines: String = entries.iter().map(line).collect();
    let table = |(name, text)| rows(text).map(move |row| format!("{name}\t{}\n", row.join("\t")));
    let tables: String = TABLES.into_iter().flat_map(table).collect();
    let header = format!("allomark-dictionary {FORMAT_VERSION} {} {}", lines.len(), tables.len());
    let file = format!("{header}\n{}\n{lines}{tables}", symbols.0.join(" "));
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join("dictionary.txt"), file)
}
