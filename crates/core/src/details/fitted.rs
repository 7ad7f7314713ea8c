//! Written by `python -m details`: the weights of the cues, and the limits of correct speakers.

use super::measure::Scale;

#[rustfmt::skip]
pub(super) const ASPIRATION: Scale = Scale {
    weights: &[1.00],
    low: &[33.0, -15.8, -0.12, 14.0, 0.54],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STOP_VOICING: Scale = Scale {
    weights: &[1.00, 3.5, 3.4, -0.55, -0.04],
    low: &[-26.2, 1.99, -2.25, -1.31, -7.9],
    high: &[],
};

#[rustfmt::skip]
pub(super) const FRICATIVE_VOICING: Scale = Scale {
    weights: &[1.00, 5.6, 6.9, -3.3, -0.21],
    low: &[-30.1, 5.8, -2.62, -12.3, -15.7],
    high: &[],
};

#[rustfmt::skip]
pub(super) const VOWEL_LENGTH: Scale = Scale {
    weights: &[1.00],
    low: &[79.0, 53.8, 63.8, -55.8, -55.7],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STRENGTH: Scale = Scale {
    weights: &[1.00, 0.14],
    low: &[],
    high: &[1.65, 0.25, 2.41, 1.07, -1.14, -1.17, 3.2],
};

#[rustfmt::skip]
pub(super) const PROMINENCE: Scale = Scale {
    weights: &[1.00, 0.94, 0.83, 0.13],
    low: &[-11.0, 0.00],
    high: &[],
};
