//! SAMPA, the IPA in ASCII that WebMAUS writes (Wells, "Computer-coding the IPA: a proposed extension of SAMPA").

use allomark_core::Mark;
use allomark_phonetics::Segment;

/// Each symbol that differs from its IPA letter. Longer ones come before those that they start with.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("3:`", "ɝː"), ("3`", "ɝ"), ("@`", "ɚ"), ("r\\`", "ɻ"), ("r\\", "ɹ"), ("h\\", "ɦ"), ("s\\", "ɕ"), ("z\\", "ʑ"),
    ("j\\", "ʝ"), ("J\\", "ɟ"), ("p\\", "ɸ"), ("v\\", "ʋ"), ("R\\", "ʀ"), ("@\\", "ɘ"), ("t`", "ʈ"), ("d`", "ɖ"),
    ("n`", "ɳ"), ("s`", "ʂ"), ("z`", "ʐ"), ("l`", "ɭ"), ("r`", "ɽ"), ("_h", "ʰ"), ("_w", "ʷ"), ("_j", "ʲ"),
    ("_0", "\u{325}"), ("_d", "\u{32a}"), ("_}", "\u{31a}"), ("_=", "\u{329}"), ("=", "\u{329}"), ("~", "\u{303}"),
    ("`", "˞"), (":", "ː"), ("\"", "ˈ"), ("%", "ˌ"), ("_", ""),
    ("A", "ɑ"), ("{", "æ"), ("6", "ɐ"), ("Q", "ɒ"), ("E", "ɛ"), ("@", "ə"), ("3", "ɜ"), ("I", "ɪ"), ("O", "ɔ"),
    ("2", "ø"), ("9", "œ"), ("&", "ɶ"), ("U", "ʊ"), ("}", "ʉ"), ("V", "ʌ"), ("Y", "ʏ"), ("1", "ɨ"), ("7", "ɤ"),
    ("8", "ɵ"), ("M", "ɯ"), ("B", "β"), ("C", "ç"), ("D", "ð"), ("F", "ɱ"), ("G", "ɣ"), ("H", "ɥ"), ("J", "ɲ"),
    ("K", "ɬ"), ("L", "ʎ"), ("N", "ŋ"), ("P", "ʋ"), ("R", "ʁ"), ("S", "ʃ"), ("T", "θ"), ("W", "ʍ"), ("X", "χ"),
    ("Z", "ʒ"), ("?", "ʔ"), ("4", "ɾ"), ("5", "ɫ"),
];

/// The English sounds that SAMPA writes as IPA does.
const PLAIN_ENGLISH: &str = "b d e f g h i j k l m n p r s t u v w z";
/// The others.
const OWN_ENGLISH: &str =
    r"i: u: A: O: 3: eI aI OI @U oU aU I@ e@ E@ U@ I E { A Q O V U @ 3` @` tS dZ T D S Z N 4 ? r\ h\ l= m= n=";

/// Whether marks of unknown origin can only be English SAMPA. Labels all in capitals may be anyone's own.
pub(super) fn is_english(marks: &[Mark]) -> bool {
    let is_in =
        |set: &str, mark: &Mark| set.split(' ').any(|symbol| symbol == mark.label.trim_start_matches(['"', '%']));
    marks.iter().all(|mark| is_in(PLAIN_ENGLISH, mark) || is_in(OWN_ENGLISH, mark))
        && marks.iter().any(|mark| is_in(OWN_ENGLISH, mark))
        && marks.iter().any(|mark| mark.label.contains(|c: char| c.is_ascii_lowercase() || "@{:".contains(c)))
}

/// Rewrites labels in SAMPA, and leaves them if they are IPA or ARPAbet.
pub(super) fn to_ipa(marks: &mut [Mark]) {
    let segments: Option<Vec<Segment>> = marks.iter().map(|mark| mark.label.trim().parse().ok()).collect();
    let is_arpabet = segments.is_some_and(|segments| segments.iter().any(|segment| segment.phone.is_vowel()));
    if !is_arpabet && marks.iter().all(|mark| mark.label.is_ascii()) {
        marks.iter_mut().for_each(|mark| mark.label = ipa(&mark.label));
    }
}

fn ipa(label: &str) -> String {
    /// No sound takes more signs than this.
    const LONGEST: usize = 16;
    if label.len() > LONGEST {
        return label.to_owned();
    }
    let (mut ipa, mut rest) = (String::new(), label);
    while !rest.is_empty() {
        let known = SYMBOLS.iter().find(|(symbol, _)| rest.starts_with(symbol));
        let (symbol, letter) = known.copied().unwrap_or((&rest[..1], &rest[..1]));
        ipa += letter;
        rest = &rest[symbol.len()..];
    }
    ipa
}
