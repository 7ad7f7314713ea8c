//! How unlikely each slip is before listening, in nats. The audio must outweigh this for a sound to be mended, and
//! of two rivals that fit alike, the one that learners do say is named.

use allomark_phonetics::Phone::*;
use allomark_phonetics::{Accent, Articulation, Manner, Phone};

use super::variation::Slot;
use crate::listen::model::units::{MOST_UNITS, Unit, Units};

/// The least that a substitution costs, and what the most distant one within vowels or consonants adds.
const SUBSTITUTION: f32 = 4.0;
const DISTANT: f32 = 12.0;
/// Vowels and consonants hardly ever replace each other (Kocharov).
const ACROSS_CLASSES: f32 = 30.0;
const DELETION: f32 = 8.0;
const INSERTION: f32 = 18.0;

/// Pairs that learners of many first languages confuse, though their features may be far apart.
const CONFUSED: &[(Phone, &[Phone])] = &[
    (TH, &[S, T, F]),
    (DH, &[D, Z, V]),
    (V, &[W, B]),
    (F, &[P, S, HH]),
    (L, &[R, N, W]),
    (R, &[W]),
    (Y, &[JH]),
    (SH, &[S, CH]),
    (ZH, &[JH, Z]),
    (N, &[M, NG]),
    (IH, &[IY, EH]),
    (EH, &[AE, EY]),
    (AH, &[AA, AE, UH, OH]),
    (UH, &[UW, ER]),
    (AO, &[OW, OH]),
];

/// Vowels and consonants that are all but the same gesture.
const GLIDES: &[(Phone, &[Phone])] = &[(R, &[ER, AH]), (L, &[OW, UH, UW, AO]), (W, &[UW]), (Y, &[IY])];

fn listed(table: &[(Phone, &[Phone])], a: Phone, b: Phone) -> bool {
    table.iter().any(|(one, others)| *one == a && others.contains(&b) || *one == b && others.contains(&a))
}

/// From 0 for the same articulation to 1.
fn articulatory_distance(a: Articulation, b: Articulation) -> f32 {
    let differs = |flag: bool, weight: f32| if flag { weight } else { 0.0 };
    let distance = if let (Some(from_a), Some(from_b)) = (a.vowel, b.vowel) {
        let ends = [(from_a, from_b), (a.glide.unwrap_or(from_a), b.glide.unwrap_or(from_b))];
        let apart: f32 = ends.iter().map(|(a, b)| (a.height - b.height).hypot(0.7 * (a.backness - b.backness))).sum();
        0.6 * apart + differs(a.rhotic != b.rhotic, 0.2)
    } else {
        let obstruent = |manner| matches!(manner, Manner::Stop | Manner::Affricate | Manner::Fricative);
        differs(a.voiced != b.voiced, 0.15)
            + differs(a.place != b.place, 0.3)
            + differs(a.manner != b.manner, 0.3)
            + differs(obstruent(a.manner) != obstruent(b.manner), 0.25)
    };
    distance.min(1.0)
}

fn substitution(expected: Unit, said: Unit) -> f32 {
    let (Some(a), Some(b)) = (expected.phone(), said.phone()) else { return f32::INFINITY };
    if a.is_vowel() != b.is_vowel() {
        return if listed(GLIDES, a, b) { SUBSTITUTION + DISTANT } else { ACROSS_CLASSES };
    }
    let distance = articulatory_distance(a.articulation(expected.accent()), b.articulation(said.accent()));
    SUBSTITUTION + DISTANT * if listed(CONFUSED, a, b) { distance.min(0.1) } else { distance }
}

/// A price for each unit.
type Prices = [f32; MOST_UNITS];

/// The prices for one prompt, in one model's units.
#[derive(Debug)]
pub(crate) struct Priors {
    pub(super) accent: Accent,
    /// For each unit that the prompt expects, the price of each in its place.
    substitutions: Vec<(Unit, Prices)>,
    /// The price of adding each unit. Added silence is a hesitation inside a word.
    pub(super) additions: Prices,
}

impl Priors {
    pub(super) fn new(units: &Units, accent: Accent) -> Priors {
        // Learners mostly add a weak vowel, to break up a cluster or to end a word.
        let additions = prices(units, accent, |unit| if unit == units.schwa { INSERTION - 4.0 } else { INSERTION });
        Priors { accent, substitutions: Vec::new(), additions }
    }

    /// Prices the rivals of a unit that is some slot's usual one.
    pub(super) fn expect(&mut self, expected: Unit, units: &Units) {
        if self.substitutions.iter().all(|&(known, _)| known != expected) {
            self.substitutions.push((expected, prices(units, self.accent, |said| substitution(expected, said))));
        }
    }

    /// The price of each unit in the slot's place; infinite for those that it accepts, which are no rivals.
    pub(super) fn of_rivals(&self, slot: &Slot) -> Prices {
        let row = self.substitutions.iter().find(|(expected, _)| *expected == slot.choice.usual());
        let (_, mut prices) = *row.expect("the slot is one of the prompt's");
        for unit in slot.choice.units() {
            prices[unit.index()] = f32::INFINITY;
        }
        prices
    }
}

/// An American target has no use for the British vowels.
fn prices(units: &Units, accent: Accent, price: impl Fn(Unit) -> f32) -> Prices {
    let mut prices = [f32::INFINITY; MOST_UNITS];
    for &unit in units.all().iter().filter(|unit| accent != Accent::Us || unit.accent() != Accent::Gb) {
        prices[unit.index()] = price(unit);
    }
    prices
}

pub(super) fn of_leaving_out(slot: &Slot) -> f32 {
    if slot.optional { 1.0 } else { DELETION }
}
