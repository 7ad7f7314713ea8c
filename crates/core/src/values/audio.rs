//! Recordings, with and without marks.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::limits::{MAX_ATTEMPT, MAX_PHONES, MAX_RATE, MIN_RATE};
use super::{Cause, Error, Result, Samples, Seconds};

/// Float files may pass full scale, some by the 2³¹ of the integers they were made from. Up to this, squares and
/// sums of samples still fit an `f32`.
const LARGEST_SAMPLE: f32 = 4.3e9;

/// A mono recording whose samples are all finite, with full scale at ±1. Clones share the samples.
#[derive(Clone, PartialEq)]
pub struct Audio {
    samples: Arc<Vec<f32>>,
    rate: u32,
}

impl Audio {
    /// Wraps mono `samples` taken at `rate` hertz. Samples that are infinite or not numbers become zero.
    pub fn new(mut samples: Vec<f32>, rate: u32) -> Result<Audio> {
        check_rate(rate)?;
        samples.iter_mut().for_each(|sample| *sample = usable(*sample));
        Ok(Audio::of_usable(samples, rate))
    }

    /// Wraps samples and a rate that have been checked.
    pub(crate) fn of_usable(samples: Vec<f32>, rate: u32) -> Audio {
        Audio { samples: Arc::new(samples), rate }
    }

    /// The samples.
    pub fn samples(&self) -> &[f32] {
        &self.samples
    }

    /// The sample rate in hertz.
    pub fn rate(&self) -> u32 {
        self.rate
    }

    /// The length.
    pub fn duration(&self) -> Seconds {
        Samples(self.samples.len()).to_seconds(self.rate)
    }
}

impl fmt::Debug for Audio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Audio({} samples at {} Hz)", self.samples.len(), self.rate)
    }
}

/// The sample itself, or zero where it cannot be sound.
pub(crate) fn usable(sample: f32) -> f32 {
    if sample.abs() <= LARGEST_SAMPLE { sample } else { 0.0 }
}

pub(crate) fn check_rate(rate: u32) -> Result<()> {
    if (MIN_RATE..=MAX_RATE).contains(&rate) { Ok(()) } else { Err(Error::Rate(rate)) }
}

/// Where one sound lies in a recording.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Mark {
    /// The sound's name: ARPAbet or IPA for English, anything for another language.
    pub label: String,
    /// Where it starts.
    pub start: Seconds,
    /// Where it ends.
    pub end: Seconds,
}

/// A marked recording.
#[derive(Debug, Clone, PartialEq)]
pub struct Take {
    /// The recording.
    pub audio: Audio,
    /// Its sounds in order. A gap between two is a pause.
    pub marks: Vec<Mark>,
}

impl Take {
    /// Marks from another program may pass the recording's end by a frame.
    const LAST_FRAME: Seconds = Seconds(0.03);
    /// Rounded times may make neighbours overlap by this much.
    const ROUNDING: Seconds = Seconds(0.001);

    /// Refuses the first take that cannot serve as a reference.
    pub(crate) fn check_all(takes: &[Take]) -> Result<()> {
        let check = |(index, take): (usize, &Take)| take.check().map_err(|cause| Error::BadTake { take: index, cause });
        takes.iter().enumerate().try_for_each(check)
    }

    /// What keeps it from serving as a reference, if anything does.
    pub(crate) fn check(&self) -> std::result::Result<(), String> {
        let duration = self.audio.duration();
        if duration > MAX_ATTEMPT {
            return Err(Cause::TAKE_TOO_LONG.sentence(&[&format!("{:.1}", duration.0), &MAX_ATTEMPT.0]));
        }
        if !(1..=MAX_PHONES).contains(&self.marks.len()) {
            return Err(Cause::MARK_COUNT.sentence(&[&self.marks.len(), &MAX_PHONES]));
        }
        let mut before = Seconds(0.0)..Seconds(0.0);
        for (number, mark) in (1..).zip(&self.marks) {
            let in_order = mark.start >= before.start && mark.start + Take::ROUNDING >= before.end;
            if !(in_order && mark.end >= mark.start && mark.end >= before.end) {
                return Err(Cause::MARK_OUT_OF_ORDER.sentence(&[&number, &mark.start.0, &mark.end.0]));
            }
            if mark.end > duration + Take::LAST_FRAME {
                let [end, length] = [mark.end, duration].map(|time| format!("{:.3}", time.0));
                return Err(Cause::MARK_PAST_END.sentence(&[&number, &end, &length]));
            }
            before = mark.start..mark.end;
        }
        let index = |time: Seconds| time.to_samples(self.audio.rate).0.min(self.audio.samples.len());
        let marked = &self.audio.samples[index(self.marks[0].start)..index(before.end)];
        if marked.iter().all(|&sample| sample == 0.0) {
            return Err(Cause::SILENT_TAKE.sentence(&[]));
        }
        Ok(())
    }
}
