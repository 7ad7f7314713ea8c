//! How well frames fit any sounds at all, one after another: the measure that the prompt's words must beat.

use crate::dsp::kernel::lesser;
use crate::listen::model::units::{Costs, MOST_UNITS, PARTS};

/// The price of each sound, in nats.
const SOUND: f32 = 3.0;

/// The cost of being in each part of each unit, above the least.
#[derive(Clone)]
pub(super) struct AnySpeech([[f32; MOST_UNITS]; PARTS]);

impl AnySpeech {
    pub(super) fn new() -> AnySpeech {
        AnySpeech([[0.0; MOST_UNITS]; PARTS])
    }

    /// What one more frame adds to the cost of the best sounds so far.
    pub(super) fn step(&mut self, frame: &Costs) -> f32 {
        let least = |costs: &[f32]| costs.iter().copied().fold(f32::INFINITY, lesser);
        let mut before = [least(&self.0[PARTS - 1]) + SOUND; MOST_UNITS];
        for (totals, costs) in self.0.iter_mut().zip(frame) {
            let advanced = std::array::from_fn(|unit| lesser(totals[unit], before[unit]) + costs[unit]);
            before = std::mem::replace(totals, advanced);
        }
        let added = least(self.0.as_flattened());
        self.0.as_flattened_mut().iter_mut().for_each(|total| *total -= added);
        added
    }
}
