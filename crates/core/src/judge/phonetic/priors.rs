//! How unlikely each slip is before listening, in nats. The audio must outweigh this for a sound to be mended, and
//! of two rivals that fit alike, the one that learners do say is named.

use allomark_phonetics::Phone::*;
use allomark_phonetics::{Accent, Articulation, Manner, Phone};

use super::accents::stands_in_for;
use super::variation::Slot;
use crate::listen::model::units::{MOST_UNITS, Unit, Units};

/// The least that a substitution costs, and what the most distant one within vowels or consonants adds.
const SUBSTITUTION: f32 = 4.0;
const DISTANT: f32 = 12.0;
/// Vowels and consonants hardly ever replace each other (Kocharov).
const ACROSS_CLASSES: f32 = 30.0;
/// Another accent's way to say the expected phone; and what a foreign sound costs more than its nearest English one
/// where it stands in for nothing expected.
const ACCENT: f32 = 4.0;
const FOREIGN: f32 = 5.0;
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
pub(super) type Prices = [f32; MOST_UNITS];

/// What may stand in one place. A unit that may not has an infinite price.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rivals {
    pub(super) prices: Prices,
    /// Whether each is the expected phoneme with another accent, rather than another phoneme.
    pub(super) is_accent: [bool; MOST_UNITS],
}

/// The prices for one prompt, in one model's units.
#[derive(Debug)]
pub(crate) struct Priors {
    pub(super) accent: Accent,
    /// For each phone that the prompt expects, with its usual unit.
    substitutions: Vec<((Phone, Unit), Rivals)>,
    /// Added silence is a hesitation inside a word.
    pub(super) additions: Rivals,
}

impl Priors {
    pub(super) fn new(units: &Units, accent: Accent) -> Priors {
        // Learners mostly add a weak vowel, to break up a cluster or to end a word.
        let prices = prices(units, accent, |unit| if unit == units.schwa { INSERTION - 4.0 } else { INSERTION });
        Priors { accent, substitutions: Vec::new(), additions: Rivals { prices, is_accent: [false; MOST_UNITS] } }
    }

    /// Prices the rivals of a slot.
    pub(super) fn expect(&mut self, slot: &Slot, units: &Units) {
        let key @ (phone, usual) = key(slot);
        if self.substitutions.iter().any(|&(known, _)| known == key) {
            return;
        }
        let mut is_accent = [false; MOST_UNITS];
        units.all().iter().for_each(|&unit| is_accent[unit.index()] = stands_in_for(unit, phone, units));
        let price = |said: Unit| match said {
            _ if is_accent[said.index()] => ACCENT,
            _ => substitution(usual, said) + if said.is_foreign() { FOREIGN } else { 0.0 },
        };
        self.substitutions.push((key, Rivals { prices: prices(units, self.accent, price), is_accent }));
    }

    /// The units that the slot accepts are no rivals.
    pub(super) fn of_rivals(&self, slot: &Slot) -> Rivals {
        let row = self.substitutions.iter().find(|(known, _)| *known == key(slot));
        let (_, mut rivals) = *row.expect("the slot is one of the prompt's");
        for unit in slot.choice.units() {
            rivals.prices[unit.index()] = f32::INFINITY;
        }
        rivals
    }
}

fn key(slot: &Slot) -> (Phone, Unit) {
    (slot.allophone.phone, slot.choice.usual())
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
