//! British pronunciations from American ones, for words that the British table lacks.

use crate::Phone::{self, *};
use crate::{Segment, spell};

/// What must come after the sounds that a rule replaces.
#[derive(Clone, Copy)]
enum Before {
    Anything,
    Vowel,
    NoVowel,
    OneOf(&'static [Phone]),
}

/// Replaces `from`, when the spelling from its first letter on starts with one of `spelt`. The first vowel of `to`
/// takes over the stress.
struct Rule {
    from: &'static [Phone],
    spelt: &'static [&'static str],
    before: Before,
    to: &'static [Phone],
}

const ANY: &[&str] = &[""];

const fn rule(from: &'static [Phone], spelt: &'static [&'static str], before: Before, to: &'static [Phone]) -> Rule {
    Rule { from, spelt, before, to }
}

/// The first rule that matches applies. The comments name Wells's lexical sets.
const RULES: [Rule; 25] = [
    // NEAR, SQUARE and CURE, but not "mirror", "merry" and "marry".
    rule(&[IH, R], ANY, Before::NoVowel, &[IA]),
    rule(&[IY, R], ANY, Before::NoVowel, &[IA]),
    rule(&[IH, R], &["e", "ie"], Before::Vowel, &[IA, R]),
    rule(&[IY, R], ANY, Before::Vowel, &[IA, R]),
    rule(&[EH, R], ANY, Before::NoVowel, &[EA]),
    rule(&[EH, R], &["arr", "ara", "aro"], Before::Vowel, &[AE, R]),
    rule(&[EH, R], &["a", "ea", "ei"], Before::Vowel, &[EA, R]),
    rule(&[UH, R], ANY, Before::NoVowel, &[UA]),
    rule(&[UH, R], ANY, Before::Vowel, &[UA, R]),
    // "hurry", then NURSE and lettER with the r that a vowel keeps.
    rule(&[ER], &["urr", "orr", "our"], Before::Vowel, &[AH, R]),
    rule(&[ER], ANY, Before::Vowel, &[ER, R]),
    // START and NORTH.
    rule(&[AA, R], ANY, Before::NoVowel, &[AA]),
    rule(&[AO, R], ANY, Before::NoVowel, &[AO]),
    rule(&[R], ANY, Before::NoVowel, &[]),
    // LOT and CLOTH.
    rule(&[AA], &["au", "aw", "ough"], Before::Anything, &[AO]),
    rule(&[AA], &["o"], Before::Anything, &[OH]),
    rule(&[W, AA], &["wa", "wha", "ua"], Before::OneOf(&[B, CH, D, F, L, M, N, P, S, SH, T, Z]), &[W, OH]),
    rule(&[AO], &["o"], Before::OneOf(&[F, S, TH, NG, G, N, K, L, SH]), &[OH]),
    rule(&[AO], &["orr"], Before::Anything, &[OH]),
    // BATH.
    rule(&[AE], &["aft", "aff", "alf", "augh", "ask", "asp", "ast", "ance", "anch"], Before::Anything, &[AA]),
    // The yod of "tune", "duty" and "new", and no h in "which".
    rule(&[T, UW], &["tu", "tew", "teu"], Before::Anything, &[T, Y, UW]),
    rule(&[D, UW], &["du", "dew", "deu"], Before::Anything, &[D, Y, UW]),
    rule(&[N, UW], &["nu", "new", "neu"], Before::Anything, &[N, Y, UW]),
    rule(&[TH, UW], &["thu"], Before::Anything, &[TH, Y, UW]),
    rule(&[HH, W], &["wh"], Before::Anything, &[W]),
];

impl Rule {
    fn matches(&self, ahead: &[Segment], spelling: &str) -> bool {
        let next = ahead.get(self.from.len()).map(|segment| segment.phone);
        let fits_next = match self.before {
            Before::Anything => true,
            Before::Vowel => next.is_some_and(Phone::is_vowel),
            Before::NoVowel => !next.is_some_and(Phone::is_vowel),
            Before::OneOf(phones) => next.is_some_and(|next| phones.contains(&next)),
        };
        fits_next
            && ahead.iter().map(|segment| segment.phone).take(self.from.len()).eq(self.from.iter().copied())
            && self.spelt.iter().any(|letters| spelling.starts_with(letters))
    }
}

/// The standard southern British counterpart of an American pronunciation, by rules that also look at the spelling.
pub fn to_british(word: &str, american: &[Segment]) -> Vec<Segment> {
    let word = word.to_lowercase();
    let mut offset = 0;
    let mut spelling_from = Vec::new();
    for letters in spell(&word, &american.to_vec().into()) {
        spelling_from.extend(letters.sounds.iter().map(|_| &word[offset..]));
        offset += letters.text.len();
    }
    let mut british = Vec::new();
    let mut index = 0;
    while index < american.len() {
        let ahead = &american[index..];
        let Some(rule) = RULES.iter().find(|rule| rule.matches(ahead, spelling_from[index])) else {
            british.push(ahead[0]);
            index += 1;
            continue;
        };
        let stress = ahead[..rule.from.len()].iter().find_map(|segment| segment.stress);
        british.extend(rule.to.iter().map(|&phone| Segment { phone, stress: stress.filter(|_| phone.is_vowel()) }));
        index += rule.from.len();
    }
    for weak_er in british.iter_mut().filter(|segment| segment.phone == ER && segment.is_unstressed()) {
        weak_er.phone = AH;
    }
    british
}
