//! Written by `python -m details`: the weights of the cues, and the limits of correct speakers.

use super::measure::Scale;

#[rustfmt::skip]
pub(super) const ASPIRATION: Scale = Scale {
    weights: &[1.00],
    low: &[37.1, -16.9, -0.55, 16.3, 1.46],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STOP_VOICING: Scale = Scale {
    weights: &[1.00, 5.4, 3.8, -0.72, -0.06],
    low: &[-28.1, 3.5, -1.82, -2.23, -7.8],
    high: &[],
};

#[rustfmt::skip]
pub(super) const FRICATIVE_VOICING: Scale = Scale {
    weights: &[1.00, 3.4, 3.8, -4.5, -0.27],
    low: &[-22.2, 2.29, 2.15, -8.9, -17.5],
    high: &[],
};

#[rustfmt::skip]
pub(super) const VOWEL_LENGTH: Scale = Scale {
    weights: &[1.00],
    low: &[88.7, 63.8, 68.0, -27.3, -51.5],
    high: &[],
};

#[rustfmt::skip]
pub(super) const STRENGTH: Scale = Scale {
    weights: &[1.00, 0.19],
    low: &[],
    high: &[0.73, 0.95, 1.16, 1.75, -1.70, -1.17, 3.8],
};

#[rustfmt::skip]
pub(super) const PROMINENCE: Scale = Scale {
    weights: &[1.00, 0.21, 0.45],
    low: &[-4.3, 0.61, -0.10, -0.69, 1.39, -1.70, -0.15],
    high: &[],
};
