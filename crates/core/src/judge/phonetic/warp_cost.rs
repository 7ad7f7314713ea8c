//! The main paper's cost of an allophone (formula 2), over the model's frames, and its relation to the average cost
//! of correct speakers (formula 3). Each sound is warped between its own boundaries, so that a wrong neighbour's
//! frames never count against it.

use std::sync::Arc;

use crate::dsp::warp::{Rules, Warper};
use crate::listen::model::patterns::UnitPatterns;
use crate::listen::model::units::PARTS;
use crate::listen::model::{Embedding, distance};
use crate::values::Frames;

/// A longer sound is thinned out to this many frames, which bounds the work.
const MOST_FRAMES: usize = 48;
/// Voices compared for the average; with fewer than three, the stored average serves.
const VOICES_FOR_AVERAGE: std::ops::RangeInclusive<usize> = 3..=6;

/// A cost per step of the warping path, beside that of correct speakers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Match {
    pub(crate) cost: f32,
    pub(crate) average: f32,
    pub(crate) steps: f32,
}

impl Match {
    /// Formula 3 with its sign: below zero, the sound is nearer to the references than correct speakers are.
    pub(crate) fn excess(&self) -> f32 {
        (self.cost - self.average) / self.average
    }
}

/// The cost per step, and the steps.
fn warp(
    warper: &mut Warper,
    rows: usize,
    frames: &[Embedding],
    local: impl Fn(usize, &Embedding) -> f32,
) -> (f32, f32) {
    let stride = frames.len().div_ceil(MOST_FRAMES);
    let columns = Frames(frames.len().div_ceil(stride));
    let path = warper.warp(Frames(rows), columns, Rules::default(), |row, column| local(row, &frames[column * stride]));
    let steps = path.points().len() as f32;
    (path.cost() as f32 / steps, steps * stride as f32)
}

/// Against the reference assembled from a unit's stored patterns.
pub(super) fn against_patterns(warper: &mut Warper, frames: &[Embedding], patterns: &UnitPatterns) -> Match {
    let (cost, steps) = warp(warper, PARTS, frames, |part, frame| patterns.distance(part, frame));
    Match { cost, average: patterns.usual_cost, steps }
}

/// One sound as each reference recording has it.
#[derive(Clone, Debug, Default)]
pub(crate) struct RecordedSound {
    takes: Arc<[Vec<Embedding>]>,
    /// Their average cost against one another.
    average: Option<f32>,
}

impl RecordedSound {
    pub(super) fn new<'a>(takes: impl Iterator<Item = &'a [Embedding]>) -> Self {
        let thinned =
            |take: &[Embedding]| take.iter().step_by(take.len().div_ceil(MOST_FRAMES)).copied().collect::<Vec<_>>();
        let takes: Arc<[_]> = takes.filter(|take| !take.is_empty()).map(thinned).collect();
        let voices = &takes[..takes.len().min(*VOICES_FOR_AVERAGE.end())];
        let average = VOICES_FOR_AVERAGE.contains(&voices.len()).then(|| {
            let pairs = (0..voices.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
            let total: f32 =
                pairs.map(|(one, other)| between(&mut Warper::default(), &voices[one], &voices[other]).0).sum();
            total / (voices.len() * (voices.len() - 1) / 2) as f32
        });
        Self { takes, average }
    }

    /// Against the nearer half of the recordings: a learner need not be like every voice. Voices from one
    /// synthesiser or one room agree more than strangers do, so the stored average is also the least.
    pub(super) fn compare(&self, warper: &mut Warper, frames: &[Embedding], stored_average: f32) -> Option<Match> {
        let mut costs: Vec<_> = self.takes.iter().map(|take| between(warper, take, frames)).collect();
        costs.sort_by(|a, b| a.0.total_cmp(&b.0));
        costs.truncate(costs.len().div_ceil(2));
        let mean = |value: fn(&(f32, f32)) -> f32| costs.iter().map(value).sum::<f32>() / costs.len() as f32;
        let average = self.average.map_or(stored_average, |own| own.max(stored_average));
        (!costs.is_empty()).then(|| Match { cost: mean(|found| found.0), average, steps: mean(|found| found.1) })
    }
}

fn between(warper: &mut Warper, take: &[Embedding], frames: &[Embedding]) -> (f32, f32) {
    warp(warper, take.len(), frames, |row, frame| distance(&take[row], frame))
}
