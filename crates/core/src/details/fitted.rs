//! Written by `python -m details`: the weights of the cues, and the limits of correct speakers.

use super::measure::Scale;

#[rustfmt::skip]
pub(super) const ASPIRATION: Scale = Scale {
    weights: &[1.00],
    low: &[32.8, -17.5, 1.25, 14.4, 0.54],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STOP_VOICING: Scale = Scale {
    weights: &[1.00, 4.5, 5.8, -1.16, -0.13],
    low: &[-19.7, 3.2, -4.8, -1.15, -10.3],
    high: &[],
};

#[rustfmt::skip]
pub(super) const FRICATIVE_VOICING: Scale = Scale {
    weights: &[1.00, 6.1, 8.3, -3.4, -0.18],
    low: &[-29.1, 6.9, -0.99, -12.7, -13.2],
    high: &[],
};

#[rustfmt::skip]
pub(super) const VOWEL_LENGTH: Scale = Scale {
    weights: &[1.00],
    low: &[64.9, 59.0, 63.0, -37.4, -50.6],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STRENGTH: Scale = Scale {
    weights: &[1.00, 0.20],
    low: &[],
    high: &[1.35, -0.13, 3.3, 1.73, -1.25, -1.19, 4.2],
};

#[rustfmt::skip]
pub(super) const PROMINENCE: Scale = Scale {
    weights: &[1.00, 0.56, 0.34, 0.20],
    low: &[-6.7, 0.7],
    high: &[],
};
