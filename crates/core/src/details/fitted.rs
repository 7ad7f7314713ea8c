//! Written by `python -m details`: the weights of the cues, and the limits of correct speakers.

use super::measure::Scale;

#[rustfmt::skip]
pub(super) const ASPIRATION: Scale = Scale {
    weights: &[1.00],
    low: &[36.2, -17.5, -1.41, 16.4, 2.97],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STOP_VOICING: Scale = Scale {
    weights: &[1.00, 5.0, 2.68, -0.71, -0.04],
    low: &[-28.3, 4.2, -0.53, -2.32, -7.1],
    high: &[],
};

#[rustfmt::skip]
pub(super) const FRICATIVE_VOICING: Scale = Scale {
    weights: &[1.00, 2.92, 3.7, -4.3, -0.29],
    low: &[-22.2, 3.8, 1.23, -8.7, -17.9],
    high: &[],
};

#[rustfmt::skip]
pub(super) const VOWEL_LENGTH: Scale = Scale {
    weights: &[1.00],
    low: &[79.1, 64.5, 69.1, -25.6, -48.3],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STRENGTH: Scale = Scale {
    weights: &[1.00, 0.20],
    low: &[],
    high: &[0.81, 0.92, 1.12, 1.79, -1.62, -1.18, 3.9],
};

#[rustfmt::skip]
pub(super) const PROMINENCE: Scale = Scale {
    weights: &[1.00, 0.25, 0.37],
    low: &[-3.7, 0.88, -0.04, -0.67, 1.31, -1.95, -0.10],
    high: &[],
};
