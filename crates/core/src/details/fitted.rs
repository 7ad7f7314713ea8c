//! Written by `python -m details`.

use super::measure::Scale;

pub(super) const ASPIRATION: Scale = Scale { weights: &[], low: &[], high: &[] };
pub(super) const STOP_VOICING: Scale = Scale { weights: &[], low: &[], high: &[] };
pub(super) const FRICATIVE_VOICING: Scale = Scale { weights: &[], low: &[], high: &[] };
pub(super) const VOWEL_LENGTH: Scale = Scale { weights: &[], low: &[], high: &[] };
pub(super) const DARKNESS: Scale = Scale { weights: &[], low: &[], high: &[] };
pub(super) const STRENGTH: Scale = Scale { weights: &[], low: &[], high: &[] };
pub(super) const PROMINENCE: Scale = Scale { weights: &[], low: &[], high: &[] };
