//! The sounds that the model tells apart. Each has a start, a middle and an end, so stops and diphthongs come in parts.

use allomark_phonetics::{Accent, Phone};

/// The parts of a unit.
pub(crate) const PARTS: usize = 3;
/// Units, silence among them.
pub(crate) const UNITS: usize = 48;

/// The phones in `Phone`'s order; then schwa, the three British vowels that differ most from the American ones of
/// the same name, and silence.
#[cfg(any(test, feature = "unstable-training"))]
pub(crate) const NAMES: &str = "AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S SH T TH \
    UH UW V W Y Z ZH OH IA EA UA AX TRAP THOUGHT NURSE SIL";

/// One of the model's sounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub(crate) struct Unit(pub(crate) u8);

impl Unit {
    pub(crate) const SCHWA: Self = Self(43);
    pub(crate) const TRAP: Self = Self(44);
    pub(crate) const THOUGHT: Self = Self(45);
    pub(crate) const NURSE: Self = Self(46);
    pub(crate) const SILENCE: Self = Self(47);

    /// The unit that bears the phone's name: the American sound, where the accents differ.
    pub(crate) const fn of(phone: Phone) -> Self {
        Self(phone as u8)
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..UNITS as u8).map(Self)
    }

    /// The phone that it is reported as; none for silence.
    pub(crate) fn phone(self) -> Option<Phone> {
        match self {
            Self::SCHWA => Some(Phone::AH),
            Self::TRAP => Some(Phone::AE),
            Self::THOUGHT => Some(Phone::AO),
            Self::NURSE => Some(Phone::ER),
            _ => Phone::ALL.get(self.index()).copied(),
        }
    }

    /// `Gb` for a vowel that only that accent has.
    pub(crate) fn accent(self) -> Accent {
        let british = self.0 >= Phone::OH as u8 && self != Self::SCHWA && self != Self::SILENCE;
        if british { Accent::Gb } else { Accent::Us }
    }

    pub(crate) fn is_vowel(self) -> bool {
        self.phone().is_some_and(Phone::is_vowel)
    }

    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// How badly each part of each unit fits one frame, in nats above the best.
pub(crate) type Costs = [[f32; UNITS]; PARTS];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_names_that_training_uses_are_the_phones() {
        let names: Vec<_> = NAMES.split_whitespace().collect();
        assert_eq!(names.len(), UNITS);
        assert!(Phone::ALL.iter().all(|&phone| names[Unit::of(phone).index()] == phone.name()));
        let special = [Unit::SCHWA, Unit::TRAP, Unit::THOUGHT, Unit::NURSE, Unit::SILENCE];
        assert_eq!(special.map(|unit| names[unit.index()]), ["AX", "TRAP", "THOUGHT", "NURSE", "SIL"]);
    }
}
