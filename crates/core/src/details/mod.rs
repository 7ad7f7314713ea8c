//! The finer properties of an allophone, measured between its boundaries and held against
//! the range of correct speakers.

mod aspiration;
mod fitted;
mod measure;
mod reduction;
mod speech;
mod stress;
#[cfg(test)]
mod tests;
#[cfg(feature = "unstable-training")]
pub mod training;
mod voicing;

use self::measure::{Measure, Reading};
use self::speech::Speech;
use crate::draft::Draft;
use crate::listen::Analysis;
use crate::values::{Status, Verdict};

/// The most that a sound with a lapse scores: above any fault, and under a sound said well.
const LAPSE_SCORE: f64 = 65.0;

/// Adds the details that can be measured. A good sound with a lapse becomes close; none becomes a fault.
pub(crate) fn details(draft: &mut Draft, analysis: &Analysis) {
    let mut follows_lapse = false;
    for reading in readings(draft, analysis) {
        let detail = reading.judge();
        let sound = &mut draft.sounds[reading.sound];
        let is_lapse = detail.as_ref().is_some_and(|detail| !detail.ok);
        // Tempo alone can shorten a vowel, so its length only helps to explain a lapse of the consonant.
        let is_unfounded = reading.measure == Measure::VowelLength && is_lapse && !follows_lapse;
        follows_lapse = is_lapse;
        // Of a wrong sound, only what explains the fault is worth telling.
        if is_unfounded || (sound.verdict == Verdict::Wrong && !is_lapse) {
            continue;
        }
        sound.details.extend(detail);
        if is_lapse {
            sound.score = sound.score.min(LAPSE_SCORE);
            if sound.verdict == Verdict::Good {
                sound.verdict = Verdict::Close;
            }
        }
    }
}

fn readings(draft: &Draft, analysis: &Analysis) -> Vec<Reading> {
    if draft.status != Status::Assessed {
        return Vec::new();
    }
    let speech = Speech::new(draft, analysis);
    // Noise and echo cover bursts and voice bars, and lift weak syllables. The model was taught stress through them.
    let is_clear = !analysis.quality.is_noisy() && draft.warnings.is_empty();
    let finer = |index| {
        let own = [aspiration::read, reduction::read].map(|read| read(&speech, index));
        own.into_iter().flatten().chain(voicing::read(&speech, index).into_iter().flatten())
    };
    let at =
        |index| stress::read(&speech, index).into_iter().chain(is_clear.then(|| finer(index)).into_iter().flatten());
    (0..draft.allophones.len()).flat_map(at).collect()
}
