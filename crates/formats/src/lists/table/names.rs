//! What people call the columns of a list.

use crate::lists::english::is_among;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::lists) enum Column {
    /// A row's number.
    Index,
    Phones,
    /// Phones, or a respelling such as "nife".
    Pronunciation,
    Note,
    /// A note under a language's name.
    Translation,
    Lesson,
    /// Often there, and of no use to a learner.
    Unused,
    Text,
    Audio,
}

/// The names of each column, in lower case and without spaces. Of a header's names for one column, the earlier wins.
const NAMES: [(Column, &str); 9] = [
    (Column::Audio, "audio audiofile recording file filename path wav"),
    (
        Column::Text,
        "text word words phrase phrases sentence prompt transcript english term terms vocabulary vocab \
         headword expression expressions sentences lemma entry item front spelling wordlist palabra palabras \
         vocabulario inglés ingles inglês palavra mot mots anglais vocabulaire wort vokabel vokabeln englisch \
         inglese parola angielski słowo słówko kelime ingilizce слово английский 单词 單字 單詞 词汇 英文 英语 単語 英単語 英語 \
         단어 영어 từvựng الكلمة",
    ),
    (Column::Phones, "phones phonemes ipa arpabet"),
    (
        Column::Pronunciation,
        "pronunciation pronunciations transcription phonetics phonetic phonemic pron respelling sayit \
         soundslike pronunciación pronúncia prononciation aussprache lautschrift wymowa транскрипция 音标 音標 发音 \
         発音 発音記号 발음 phiênâm",
    ),
    (
        Column::Lesson,
        "lesson topic unit category week chapter theme module section deck lección tema leçon lektion урок 单元",
    ),
    (
        Column::Note,
        "note notes hint hints comment comments meaning meanings sense definition definitions translation \
         translations gloss explanation description example examples tip tips back pos partofspeech wordclass \
         wordtype synonym synonyms significado traducción tradução traduction bedeutung übersetzung \
         traduzione tłumaczenie anlam перевод значение 释义 意思 词义 词性 例句 意味 訳 品詞 뜻 의미 nghĩa المعنى",
    ),
    (
        Column::Translation,
        "spanish french german italian portuguese polish russian ukrainian turkish arabic chinese japanese \
         korean vietnamese thai hindi dutch czech greek hebrew indonesian persian l1 español français deutsch \
         italiano português polski türkçe русский 中文 汉语 日本語 한국어",
    ),
    (Column::Index, "no nr num number n nº id index sn stt 序号 番号 번호"),
    (Column::Unused, "level cefr page frequency rank tags date image picture"),
];

/// Words that may stand beside a column's name: "New words", "Meaning in Spanish", "Word A".
const QUALIFIERS: &str = "new key target main or and in of the to list us uk gb british american a b c 1 2 3 4";

/// A cell with more bytes is no name.
const LONGEST: usize = 80;

/// The meaning of a header's cell.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Name {
    pub column: Column,
    /// Its place among its column's names.
    pub rank: usize,
    /// Whether the cell is that name and no more.
    pub is_exact: bool,
}

/// A header cell's words, without case, punctuation and remarks: "Phones (IPA):" is "phones".
pub(super) fn words(cell: &str) -> Vec<String> {
    let before_remark = cell.split(['(', '（']).next().unwrap_or(cell);
    before_remark.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

pub(super) fn read(cell: &str) -> Option<Name> {
    if matches!(cell, "#" | "№") {
        return Some(Name { column: Column::Index, rank: 0, is_exact: true });
    }
    if cell.len() > LONGEST {
        return None;
    }
    let listed = |word: &str, is_exact: bool| {
        NAMES.iter().find_map(|(column, names)| {
            Some(Name { column: *column, rank: names.split(' ').position(|name| name == word)?, is_exact })
        })
    };
    let words = words(cell);
    listed(&words.concat(), true).or_else(|| {
        let names = words.iter().filter(|word| !is_among(word, QUALIFIERS));
        let names: Vec<Name> =
            names.map(|word| listed(word.trim_end_matches(['1', '2', '3', '4']), false)).collect::<Option<_>>()?;
        // "English definition" is a note. "Unit 3" is a heading, and names no column.
        let is_heading = |name: &Name| name.column == Column::Lesson && cell.contains(|c: char| c.is_ascii_digit());
        names.into_iter().min_by_key(|name| (name.column, name.rank)).filter(|name| !is_heading(name))
    })
}
