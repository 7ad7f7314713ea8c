//! Reading the labels of marks as English phones.

use std::collections::BTreeMap;

use allomark_phonetics::{Accent, Phone, Prompt, Segment, Transcription};

use crate::values::{Mark, Seconds};

/// Symbols that typed English IPA is forgiven, but that in a mark tell of another language.
const FOREIGN_LABELS: [&str; 5] = ["a", "aː", "o", "oː", "eː"];
const FOREIGN_LETTERS: &str = "yɨɬłʲʷˤcçɟɲʎʈɖʋ";

const SYLLABIC: [char; 2] = ['\u{329}', '\u{30d}'];

/// A gap this long between two marks is taken for a break between words.
const WORD_BREAK: Seconds = Seconds(0.03);

/// The English sound that is nearest to a label in ARPAbet or IPA.
pub(crate) fn nearest_segment(label: &str) -> Option<Segment> {
    if let Ok(segment) = label.trim().parse() {
        return Some(segment);
    }
    match Transcription::parse(label).ok()?.segments().collect::<Vec<_>>()[..] {
        [only] => Some(only),
        // A syllabic consonant is read as a schwa and the consonant.
        [_, consonant] if label.contains(SYLLABIC) => Some(consonant),
        _ => None,
    }
}

/// The marks as a transcription, if every one of them is an English phone.
pub(crate) fn transcription(marks: &[Mark]) -> Option<Transcription> {
    let is_arpabet = marks.iter().all(|mark| mark.label.trim().parse::<Segment>().is_ok());
    let segment = |mark: &Mark| {
        let is_foreign =
            FOREIGN_LABELS.contains(&mark.label.trim()) || mark.label.chars().any(|c| FOREIGN_LETTERS.contains(c));
        let segment = nearest_segment(&mark.label).filter(|_| is_arpabet || !is_foreign)?;
        // A lone IPA vowel is read as a word, and so as stressed, which its label did not say.
        let is_guessed = segment.is_stressed() && !mark.label.contains(['1', '2', 'ˈ', 'ˌ', '\'']);
        Some(if is_guessed { segment.phone.into() } else { segment })
    };
    let words = marks.chunk_by(|one, next| next.start - one.end < WORD_BREAK);
    Some(Transcription { words: words.map(|word| word.iter().map(segment).collect()).collect::<Option<_>>()? })
}

/// British where there is a vowel that only that accent has.
pub(crate) fn accent(transcription: &Transcription) -> Accent {
    let is_british = |segment: Segment| matches!(segment.phone, Phone::OH | Phone::IA | Phone::EA | Phone::UA);
    if transcription.segments().any(is_british) { Accent::Gb } else { Accent::Us }
}

/// Of the prompt's pronunciations with a sound for each mark, the one that most labels agree with.
pub(crate) fn pronunciation(prompt: &Prompt, marks: &[Mark]) -> Option<Transcription> {
    let labelled: Vec<Option<Segment>> = marks.iter().map(|mark| nearest_segment(&mark.label)).collect();
    // For each number of marks used so far: the fewest disagreements, and the variant of each word that gives them.
    let mut best = BTreeMap::from([(0, (0, Vec::new()))]);
    for word in &prompt.words {
        let mut next: BTreeMap<usize, (usize, Vec<&Vec<Segment>>)> = BTreeMap::new();
        for (&used, (disagreements, chosen)) in &best {
            for variant in word.pronunciations.iter().filter(|variant| used + variant.len() <= marks.len()) {
                let differs = |(ours, theirs): &(&Segment, &Option<Segment>)| {
                    !theirs.is_some_and(|theirs| ours.agrees_with(theirs))
                };
                let total = disagreements + variant.iter().zip(&labelled[used..]).filter(differs).count();
                if next.get(&(used + variant.len())).is_none_or(|known| total < known.0) {
                    next.insert(used + variant.len(), (total, [&chosen[..], &[variant]].concat()));
                }
            }
        }
        best = next;
    }
    Some(Transcription { words: best.remove(&marks.len())?.1.into_iter().cloned().collect() })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `|` stands for a pause.
    fn marks(labels: &str) -> Vec<Mark> {
        let mark = |(index, label): (usize, &str)| Mark {
            label: label.to_owned(),
            start: Seconds(index as f64),
            end: Seconds(index as f64 + 1.0),
        };
        labels.split(' ').enumerate().filter(|(_, label)| *label != "|").map(mark).collect()
    }

    fn read(labels: &str) -> Option<String> {
        transcription(&marks(labels)).map(|transcription| transcription.to_string())
    }

    #[test]
    fn arpabet_and_ipa_are_english() {
        assert_eq!(read("y eh1 s | N OW").unwrap(), "Y EH1 S | N OW");
        assert_eq!(read("kʰ l̥ ˈɛ v ɚ").unwrap(), "K L EH1 V ER0");
        assert_eq!(read("b ʌ ʔ ə n̩").unwrap(), "B AH T AH0 N");
        assert_eq!(read("b aj t | ɡ əw | tʰ ɔj").unwrap(), "B AY T | G OW | T OY");
    }

    #[test]
    fn one_foreign_label_makes_a_foreign_word() {
        for labels in ["k a s a", "ʃ y", "nʲ e t", "ɕ i", "ɲ ɛ", "ɪ ç", "one two", "S T X9"] {
            assert_eq!(read(labels), None, "{labels}");
        }
    }

    #[test]
    fn marks_choose_among_the_pronunciations() {
        let parse = |phones| Transcription::parse(phones).unwrap();
        let mut prompt = Prompt::from_transcription("the family", &parse("DH AH0 | F AE1 M AH0 L IY0"), Accent::Us);
        prompt.accept(&parse("DH IY0 | F AE1 M L IY0"));
        let chosen = |labels| pronunciation(&prompt, &marks(labels));
        assert_eq!(chosen("DH IY F AE M AH L IY"), Some(parse("DH IY0 | F AE1 M AH0 L IY0")));
        assert_eq!(chosen("1 2 3 4 5 6 7"), Some(parse("DH AH0 | F AE1 M L IY0")));
        assert_eq!(chosen("DH AH F"), None);
    }
}
