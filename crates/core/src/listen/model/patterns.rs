//! What correct speakers' units are like: Makino and Wakita's stored patterns, several for each part of each unit,
//! with the unit's usual cost and duration. `training/phone_model/patterns.py` estimates them.

use super::file::{Reader, Result};
use super::units::PARTS;
use super::{EMBEDDING, Embedding, distance, normalised};
use crate::dsp::kernel::lesser;

/// Patterns for each part, found by vector quantisation.
const CODEBOOK: usize = 6;

pub(crate) struct UnitPatterns {
    pub(crate) parts: [[Embedding; CODEBOOK]; PARTS],
    /// The average cost per frame of correct speakers against these patterns, and against another voice's recording.
    pub(crate) usual_cost: f32,
    pub(crate) usual_recording_cost: f32,
    /// The mean and standard deviation of the logarithm of its length in frames.
    pub(crate) log_length: [f32; 2],
    /// Its least and its greatest length in frames, in any kind of speech.
    pub(crate) duration: [f32; 2],
}

impl UnitPatterns {
    pub(super) fn read(reader: &mut Reader) -> Result<Self> {
        let pattern = |bytes: &[u8]| normalised(std::array::from_fn(|index| f32::from(bytes[index] as i8)));
        Ok(UnitPatterns {
            parts: reader.array(|reader| reader.array(|reader| reader.bytes(EMBEDDING).map(pattern)))?,
            usual_cost: reader.float()?,
            usual_recording_cost: reader.float()?,
            log_length: reader.floats()?,
            duration: reader.floats()?,
        })
    }

    /// The distance from a frame to the nearest pattern of one part.
    pub(crate) fn distance(&self, part: usize, frame: &Embedding) -> f32 {
        self.parts[part].iter().map(|pattern| distance(pattern, frame)).fold(f32::INFINITY, lesser)
    }
}
