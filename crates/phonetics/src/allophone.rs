//! The rules that turn phonemes into the allophones of an accent.

use serde::Serialize;

use crate::Phone::*;
use crate::syllable::{Syllable, syllables};
use crate::{Accent, Manner, Phone, Segment, Stress, Transcription};

/// A phoneme as it is said in its context.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Allophone {
    /// The phoneme.
    pub phone: Phone,
    /// The stress that the transcription gave.
    pub stress: Option<Stress>,
    /// The index of its word.
    pub word: usize,
    /// Narrow IPA.
    pub ipa: String,
    /// The rules that applied.
    pub traits: Traits,
}

/// What sets an allophone apart from the others of its phoneme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Traits {
    /// A voiceless stop that opens a word or a stressed syllable: "ten".
    pub aspirated: bool,
    /// A voiceless stop after s in the same onset: "stop".
    pub unaspirated: bool,
    /// American t or d between a vowel and an unstressed vowel: "water".
    pub flapped: bool,
    /// A t that natives may say as a glottal stop: "button", "eight".
    pub glottal: bool,
    /// A stop that natives may leave unreleased: "stop", the k of "act".
    pub unreleased: bool,
    /// An l before a vowel: "light".
    pub clear: bool,
    /// An l with no vowel after it: "milk".
    pub dark: bool,
    /// An approximant after an aspirated stop: the l of "clever".
    pub devoiced: bool,
    /// A vowel shortened by a voiceless consonant that closes its syllable: "set".
    pub clipped: bool,
    /// A vowel before a nasal: "ten".
    pub nasalised: bool,
    /// Both the schwa and the l, n or m of a syllable in which natives may drop the schwa: "button".
    pub syllabic: bool,
    /// The weak vowel of an unstressed syllable: "about".
    pub reduced: bool,
    /// An r with no vowel after it, which British speakers do not say: "car".
    pub silent: bool,
}

/// A segment and what the rules may ask about its surroundings.
struct Context<'a> {
    word: &'a [Segment],
    syllables: &'a [Syllable],
    index: usize,
    next_word: Option<Segment>,
    accent: Accent,
}

/// How a rule changes the IPA symbol.
enum Notation {
    Same,
    Replace(&'static str),
    Append(char),
    /// A diacritic on the symbol's first letter.
    Combine(char),
}

struct Rule {
    phones: fn(Phone) -> bool,
    context: fn(&Context) -> bool,
    sets: fn(&mut Traits) -> &mut bool,
    notation: Notation,
}

/// Every rule whose phones and context match applies, in this order.
const RULES: [Rule; 14] = [
    Rule {
        phones: is_voiceless_stop,
        context: |at| at.is_aspirated(),
        sets: |traits| &mut traits.aspirated,
        notation: Notation::Append('ʰ'),
    },
    Rule {
        phones: is_voiceless_stop,
        context: |at| at.follows_onset_s(),
        sets: |traits| &mut traits.unaspirated,
        notation: Notation::Append('˭'),
    },
    Rule {
        phones: |phone| matches!(phone, T | D),
        context: |at| at.is_flapped(),
        sets: |traits| &mut traits.flapped,
        notation: Notation::Replace("ɾ"),
    },
    Rule {
        phones: |phone| phone == T,
        context: |at| {
            let closes_syllable = !at.is_in_onset() || at.precedes_syllabic_n();
            closes_syllable && at.phone_is(-1, |phone| !phone.is_obstruent()) && !at.is_flapped()
        },
        sets: |traits| &mut traits.glottal,
        notation: Notation::Same,
    },
    Rule {
        phones: |phone| phone.manner() == Manner::Stop,
        context: |at| match at.following() {
            Some(next) => matches!(next.phone.manner(), Manner::Stop | Manner::Affricate | Manner::Nasal),
            None => at.index > 0,
        },
        sets: |traits| &mut traits.unreleased,
        notation: Notation::Same,
    },
    Rule {
        phones: |phone| phone == L,
        context: |at| at.phone_is(1, |phone| phone.is_vowel() || phone == Y),
        sets: |traits| &mut traits.clear,
        notation: Notation::Same,
    },
    Rule {
        phones: |phone| phone == L,
        context: |at| !at.phone_is(1, |phone| phone.is_vowel() || phone == Y),
        sets: |traits| &mut traits.dark,
        notation: Notation::Replace("ɫ"),
    },
    Rule {
        phones: |phone| matches!(phone, L | R | W | Y),
        context: |at| at.is_in_onset() && at.phone_is(-1, is_voiceless_stop) && at.moved(-1).is_aspirated(),
        sets: |traits| &mut traits.devoiced,
        notation: Notation::Combine('\u{325}'),
    },
    Rule {
        phones: |phone| matches!(phone, AH | ER | IH),
        context: |at| at.word[at.index].is_unstressed(),
        sets: |traits| &mut traits.reduced,
        notation: Notation::Same,
    },
    Rule {
        phones: Phone::is_vowel,
        context: |at| at.is_clipped(),
        sets: |traits| &mut traits.clipped,
        notation: Notation::Combine('\u{306}'),
    },
    Rule {
        phones: Phone::is_vowel,
        context: |at| at.phone_is(1, |phone| phone.manner() == Manner::Nasal) && at.closes_with(1),
        sets: |traits| &mut traits.nasalised,
        notation: Notation::Combine('\u{303}'),
    },
    Rule {
        phones: |phone| phone == AH,
        context: |at| at.opens_syllabic(),
        sets: |traits| &mut traits.syllabic,
        notation: Notation::Replace("ᵊ"),
    },
    Rule {
        phones: |phone| matches!(phone, L | N | M),
        context: |at| at.index > 0 && at.moved(-1).opens_syllabic(),
        sets: |traits| &mut traits.syllabic,
        notation: Notation::Combine('\u{329}'),
    },
    Rule {
        phones: |phone| phone == R,
        context: |at| at.accent == Accent::Gb && !at.following().is_some_and(|next| next.phone.is_vowel()),
        sets: |traits| &mut traits.silent,
        notation: Notation::Replace("ʳ"),
    },
];

fn is_voiceless_stop(phone: Phone) -> bool {
    matches!(phone, P | T | K)
}

impl Context<'_> {
    fn segment(&self, offset: isize) -> Option<Segment> {
        self.word.get(self.index.checked_add_signed(offset)?).copied()
    }

    /// The next sound, in this word or the next.
    fn following(&self) -> Option<Segment> {
        self.segment(1).or(self.next_word)
    }

    fn phone_is(&self, offset: isize, test: impl Fn(Phone) -> bool) -> bool {
        self.segment(offset).is_some_and(|segment| test(segment.phone))
    }

    fn moved(&self, offset: isize) -> Self {
        Context { index: self.index.saturating_add_signed(offset), ..*self }
    }

    fn syllable(&self) -> Option<Syllable> {
        self.syllables.iter().rev().find(|syllable| syllable.start <= self.index).copied()
    }

    fn is_in_onset(&self) -> bool {
        self.syllable().is_some_and(|syllable| self.index < syllable.vowel)
    }

    /// Without stress marks, only a word's single syllable is known to be stressed.
    fn is_in_stressed_syllable(&self) -> bool {
        let vowel = self.syllable().map(|syllable| self.word[syllable.vowel]);
        vowel.is_some_and(|vowel| vowel.is_stressed() || (vowel.stress.is_none() && self.syllables.len() == 1))
    }

    fn follows_onset_s(&self) -> bool {
        self.is_in_onset() && self.phone_is(-1, |phone| phone == S)
    }

    fn is_aspirated(&self) -> bool {
        let opens_syllable = self.syllable().is_some_and(|syllable| syllable.start == self.index);
        opens_syllable && (self.index == 0 || self.is_in_stressed_syllable())
    }

    fn is_flapped(&self) -> bool {
        let before_weak_vowel = match self.segment(1) {
            Some(next) => next.is_unstressed() && !self.precedes_syllabic_n(),
            None => self.next_word.is_some_and(|next| next.phone.is_vowel()),
        };
        self.accent == Accent::Us && before_weak_vowel && self.phone_is(-1, |phone| phone.is_vowel() || phone == R)
    }

    fn precedes_syllabic_n(&self) -> bool {
        self.phone_is(2, |phone| phone == N) && self.moved(1).opens_syllabic()
    }

    /// Whether the consonant at this offset closes the vowel's syllable. Between a stressed and an unstressed vowel
    /// it belongs to both.
    fn closes_with(&self, offset: isize) -> bool {
        let consonant = self.moved(offset);
        let is_shared = consonant.syllable().is_some_and(|syllable| self.word[syllable.vowel].is_unstressed());
        !consonant.is_in_onset() || (is_shared && self.is_in_stressed_syllable())
    }

    fn is_clipped(&self) -> bool {
        let offset = if self.phone_is(1, |phone| matches!(phone, L | R | M | N | NG)) { 2 } else { 1 };
        let is_flap = self.phone_is(offset, |phone| phone == T) && self.moved(offset).is_flapped();
        self.phone_is(offset, |phone| !phone.is_voiced() && phone != HH)
            && self.closes_with(offset)
            && !is_flap
            && !self.word[self.index].is_unstressed()
    }

    /// Whether this is a schwa that may merge into the consonant after it.
    fn opens_syllabic(&self) -> bool {
        let is_schwa = self.segment(0).is_some_and(|segment| segment.phone == AH && segment.is_unstressed());
        let follows_syllable = self.syllable().is_some_and(|syllable| syllable.start > 0);
        let (Some(before), Some(after)) = (self.segment(-1), self.segment(1)) else { return false };
        let may_merge = match after.phone {
            L => !before.phone.is_vowel() && !matches!(before.phone, R | W | Y),
            N if matches!(before.phone, T | D) => self.phone_is(-2, |phone| phone.is_vowel() || phone == R),
            N => before.phone.manner() == Manner::Fricative,
            M => matches!(before.phone, DH | Z | S),
            _ => false,
        };
        is_schwa && follows_syllable && may_merge && !self.phone_is(2, Phone::is_vowel)
    }

    fn allophone(&self, word: usize) -> Allophone {
        let segment = self.word[self.index];
        let mut ipa = segment.ipa(self.accent).to_owned();
        let mut traits = Traits::default();
        for rule in RULES.iter().filter(|rule| (rule.phones)(segment.phone) && (rule.context)(self)) {
            *(rule.sets)(&mut traits) = true;
            rule.notation.apply(&mut ipa);
        }
        Allophone { phone: segment.phone, stress: segment.stress, word, ipa, traits }
    }
}

impl Notation {
    fn apply(&self, ipa: &mut String) {
        match *self {
            Self::Same => {}
            Self::Replace(symbol) => *ipa = symbol.to_owned(),
            Self::Append(modifier) => ipa.push(modifier),
            // A clipped long vowel is half long.
            Self::Combine('\u{306}') if ipa.contains('ː') => *ipa = ipa.replace('ː', "ˑ"),
            // A ring below would collide with the letter's tail.
            Self::Combine('\u{325}') if ipa == "j" => ipa.push('\u{30a}'),
            Self::Combine(diacritic) => ipa.insert(ipa.chars().next().map_or(0, char::len_utf8), diacritic),
        }
    }
}

/// The allophones of a transcription in an accent: exactly one for each segment, in order.
pub fn allophones(transcription: &Transcription, accent: Accent) -> Vec<Allophone> {
    let mut found = Vec::new();
    for (number, word) in transcription.words.iter().enumerate() {
        let syllables = &syllables(word);
        let next_word = transcription.words.get(number + 1).and_then(|next| next.first()).copied();
        let contexts = (0..word.len()).map(|index| Context { word, syllables, index, next_word, accent });
        found.extend(contexts.map(|context| context.allophone(number)));
    }
    found
}
