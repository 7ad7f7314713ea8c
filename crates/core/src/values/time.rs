//! The three units of time. They are separate types so that one is never taken for another.

use std::ops::{Add, Range, Sub};

use serde::{Deserialize, Serialize};

/// A time or a length in seconds.
#[derive(Debug, Clone, Copy, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(transparent)]
pub struct Seconds(pub f64);

/// A position or a length in samples, at a rate that the holder knows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Samples(pub usize);

/// A position or a length in frames, at a hop that the holder knows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Frames(pub usize);

impl Seconds {
    /// The nearest whole number of samples at `rate` hertz; zero for a negative time.
    pub fn to_samples(self, rate: u32) -> Samples {
        Samples((self.0 * f64::from(rate)).round() as usize)
    }

    /// This time, kept between `earliest` and `latest`.
    pub(crate) fn within(self, earliest: Seconds, latest: Seconds) -> Seconds {
        Seconds(self.0.max(earliest.0).min(latest.0))
    }

    /// The middle one of some times, or the mean of the middle two. There must be one.
    pub(crate) fn median(times: impl Iterator<Item = Seconds>) -> Seconds {
        Seconds(median(times.map(|time| time.0)))
    }
}

/// The middle one of some values, or the mean of the middle two. There must be one.
pub(crate) fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

impl Frames {
    /// Indices into a row of frames, as positions.
    pub(crate) fn range(indices: Range<usize>) -> Range<Frames> {
        Frames(indices.start)..Frames(indices.end)
    }
}

impl Samples {
    /// The time that this many samples take at `rate` hertz.
    pub fn to_seconds(self, rate: u32) -> Seconds {
        Seconds(self.0 as f64 / f64::from(rate))
    }
}

impl Add for Seconds {
    type Output = Seconds;

    fn add(self, other: Seconds) -> Seconds {
        Seconds(self.0 + other.0)
    }
}

impl Sub for Seconds {
    type Output = Seconds;

    fn sub(self, other: Seconds) -> Seconds {
        Seconds(self.0 - other.0)
    }
}
