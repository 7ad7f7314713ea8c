//! The sounds that learners bring from their own languages, and the English phones that they say them for.

use allomark_phonetics::Phone;
use allomark_phonetics::Phone::*;

use crate::listen::model::units::{FLAP, Unit, Units};

/// Besides the phone that the model's table gives each unit.
const STANDS_IN_FOR: &[(&str, &[Phone])] = &[
    (FLAP, &[R, L, T]),
    ("x", &[K]),
    ("ɸ", &[HH]),
    ("β", &[V]),
    ("ʋ", &[W]),
    ("ʈ", &[TH]),
    ("ɖ", &[DH]),
    ("ɕ", &[S]),
    ("ʂ", &[S]),
    ("e", &[EY]),
    ("o", &[OW]),
    ("a", &[AE, AH]),
    ("u", &[UH]),
    ("y", &[UH]),
];

/// Whether a listener would still hear `phone` in this unit, though perhaps with another accent than the chosen one.
pub(super) fn stands_in_for(unit: Unit, phone: Phone, units: &Units) -> bool {
    let name = units.name(unit);
    unit.phone() == Some(phone) || STANDS_IN_FOR.iter().any(|&(known, phones)| known == name && phones.contains(&phone))
}
