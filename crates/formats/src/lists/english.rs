//! What the dictionary and a few closed classes of words tell of a list's cells.

use allomark_phonetics::{Accent, Dictionary, Phone};

/// Words that bind a phrase together, and so are rare in a list of single words.
const FUNCTION_WORDS: &str = "\
    a an the to of in on at for with by from and or but not no is are was were am be do does did has have had can \
    will i you he she it we they me him us them my your his her its our their this that these those what how who \
    where when why there up so very";

/// A cell is judged by its first words.
const WORDS_JUDGED: usize = 8;

/// The dictionary, where the list is English.
#[derive(Clone, Copy)]
pub(super) struct English<'a>(pub Option<&'a Dictionary>);

impl English<'_> {
    pub fn is_expected(self) -> bool {
        self.0.is_some()
    }

    /// The phones of each way of saying a word, in either accent.
    pub fn forms(self, word: &str) -> Vec<Vec<Phone>> {
        let in_accent = |accent| self.0.map(|dictionary| dictionary.pronunciations(word, accent)).unwrap_or_default();
        let forms = [Accent::Us, Accent::Gb].into_iter().flat_map(in_accent);
        forms.map(|form| form.iter().map(|segment| segment.phone).collect()).collect()
    }

    /// Whether the text has words, and the dictionary has them all. Look-up forgives accents, which here tell of
    /// another language.
    pub fn knows(self, text: &str) -> bool {
        let words = text.split(|c: char| !c.is_alphabetic() && c != '\'').map(|word| word.trim_matches('\''));
        let mut words = words.filter(|word| !word.is_empty()).take(WORDS_JUDGED).peekable();
        words.peek().is_some() && words.all(|word| word.is_ascii() && !self.forms(word).is_empty())
    }

    /// Whether two words differ in one sound at most, as a minimal pair does. Without a dictionary, in one letter.
    pub fn are_alike(self, one: &str, other: &str) -> bool {
        if one.eq_ignore_ascii_case(other) {
            return false;
        }
        if !self.is_expected() {
            return differ_by_one(&Vec::from_iter(one.chars()), &Vec::from_iter(other.chars()));
        }
        let others = self.forms(other);
        self.forms(one).iter().any(|form| others.iter().any(|other| differ_by_one(form, other)))
    }
}

fn differ_by_one<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    let start = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    let end = one[start..].iter().rev().zip(other[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    start + end > 0 && start + end + 1 >= one.len().max(other.len())
}

/// Whether a word is in a set that is written with spaces between its members.
pub(super) fn is_among(word: &str, set: &str) -> bool {
    set.split(' ').any(|member| member.eq_ignore_ascii_case(word))
}

pub(super) fn is_function_word(word: &str) -> bool {
    is_among(word.split('\'').next().unwrap_or(word), FUNCTION_WORDS)
}

/// Whether a letter is of another script than the Latin, to which the IPA's letters and diacritics are counted.
pub(super) fn is_other_script(letter: char) -> bool {
    letter >= '\u{370}'
        && letter.is_alphabetic()
        && !matches!(letter, '\u{1D00}'..='\u{1EFF}' | '\u{FB00}'..='\u{FB06}')
}
