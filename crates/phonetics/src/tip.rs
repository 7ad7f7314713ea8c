//! The table of tips.

use std::fmt;

use crate::Segment;

const TABLE: &str = include_str!("../tables/tips.txt");

/// What a learner can do about a slip. It displays as plain text, with quotes around the letters that it talks about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tip {
    /// Its name in the table, by which a translation finds it.
    pub key: &'static str,
    /// Whole English sentences, with asterisks around the letters that they talk about.
    pub text: &'static str,
}

impl Tip {
    /// Every tip, in the table's order.
    pub fn all() -> impl Iterator<Item = Tip> {
        let rows = TABLE.lines().filter(|line| !line.starts_with('#'));
        rows.filter_map(|line| line.split_once(" = ")).map(|(key, text)| Tip { key, text })
    }

    /// The tip with this key.
    pub fn named(key: &str) -> Option<Tip> {
        Tip::all().find(|tip| tip.key == key)
    }

    /// What to change in the `heard` sound or, where the table has nothing on that, how the expected one is made.
    pub fn for_sound(expected: Segment, heard: Option<&str>, ends_word: bool) -> Option<Tip> {
        let expected = expected.chart_name();
        let pair = heard.map(|heard| format!("{expected}-as-{heard}"));
        let last = pair.as_ref().filter(|_| ends_word).map(|pair| format!("{pair}-final"));
        [last.as_deref(), pair.as_deref(), Some(expected)].into_iter().flatten().find_map(Tip::named)
    }

    /// What to change in a sound of another accent, given in IPA, if the table has that pair.
    pub fn for_accent(expected: Segment, heard_ipa: &str) -> Option<Tip> {
        Tip::named(&format!("{}-as-[{heard_ipa}]", expected.chart_name()))
    }

    /// What to do about a lapse that a detail of this kind and unit shows.
    pub fn for_detail(kind: impl fmt::Display, unit: &str) -> Option<Tip> {
        Tip::named(&format!("detail-{kind}-{unit}"))
    }
}

impl fmt::Display for Tip {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&self.text.replace('*', "\""))
    }
}
