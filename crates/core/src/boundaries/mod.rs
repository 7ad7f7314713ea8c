//! Moves the boundaries that the warp found to where a phonetician would put them. It changes nothing but times.
//!
//! The warp works in 10 ms frames and has the habits of the labels that the model learnt from. This stage goes back
//! to the signal: it settles the end points, splits stops at their bursts, weighs the evidence for every place near
//! each boundary, and chooses all the boundaries together.

mod classes;
mod costs;
mod end_points;
mod layout;
mod path;
mod patterns;
mod spans;
mod speaker;
mod tables;
#[cfg(test)]
mod tests;
mod track;
#[cfg(feature = "unstable-training")]
pub mod training;

pub use self::speaker::Speaker;

use self::costs::BoundaryCosts;
use self::layout::Layout;
use self::patterns::SpeakerPatterns;
use self::spans::Spoken;
use self::tables::{TABLES, Tables};
use self::track::SliceTrack;
use crate::draft::{Draft, Span};
use crate::listen::Analysis;
use crate::listen::model::ModelFrames;
use crate::values::Samples;

/// Which steps run, and how much each kind of evidence weighs. `training/boundaries` measures what each adds.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "unstable-training", derive(serde::Deserialize), serde(default, deny_unknown_fields))]
struct Steps {
    end_points: bool,
    bursts: bool,
    duration_limits: f32,
    duration_weights: f32,
    cues: f32,
    transitions: f32,
    speaker_patterns: f32,
    own_patterns: f32,
    offsets: bool,
}

impl Default for Steps {
    /// Round figures: the result hardly changes when one is halved or doubled.
    fn default() -> Steps {
        Steps {
            end_points: true,
            bursts: true,
            // Beside the duration weights they add nothing.
            duration_limits: 0.0,
            duration_weights: 1.0,
            cues: 0.2,
            transitions: 0.7,
            speaker_patterns: 0.15,
            own_patterns: 0.15,
            offsets: true,
        }
    }
}

/// Moves each boundary of a draft to where the signal changes.
pub(crate) fn refine(draft: &mut Draft, analysis: &Analysis, speaker: Option<&Speaker>) {
    refine_from(draft.spans(), draft, analysis, speaker);
}

/// The same, starting from [`Draft::spans`] as they were earlier.
pub(crate) fn refine_from(mut spans: Vec<Span>, draft: &mut Draft, analysis: &Analysis, speaker: Option<&Speaker>) {
    move_spans(analysis.signal.samples(), analysis.model_frames(), &mut spans, speaker);
    draft.retime(spans);
}

/// Moves the starts and ends of `spans` in a signal of 16 kHz `samples`. They stay in order and inside it, an empty
/// span stays empty, and no other becomes so.
fn move_spans(samples: &[f32], heard: &ModelFrames, spans: &mut [Span], speaker: Option<&Speaker>) {
    let patterns = speaker.map_or(&[][..], Speaker::patterns);
    let spoken = spans::spoken(spans, heard);
    if let Some(Placed { layout, track }) = place(&spoken, samples, heard, patterns, Steps::default(), &TABLES) {
        spans::retime(spans, &layout.times(&track, Samples(samples.len())));
    }
}

/// The parts of an attempt in their final places, with the measurements that put them there.
struct Placed {
    track: SliceTrack,
    layout: Layout,
}

/// None if there is nothing to place.
fn place(
    spoken: &[Spoken],
    samples: &[f32],
    heard: &ModelFrames,
    speaker: &[SpeakerPatterns],
    steps: Steps,
    tables: &Tables,
) -> Option<Placed> {
    let track = SliceTrack::around(samples, spoken)?;
    let mut layout = Layout::new(spoken, &track);
    if steps.end_points {
        end_points::settle(&mut layout, &track, heard);
    }
    if steps.bursts {
        layout.split_stops(&track);
    }
    let mut costs = BoundaryCosts::new(&layout, &track);
    costs.add_cues(steps.cues, tables);
    costs.add_transitions(steps.transitions, tables);
    costs.add_speaker_patterns(steps.speaker_patterns, speaker);
    let durations =
        tables.durations.map(|model| path::Durations::new(model, steps.duration_limits, steps.duration_weights));
    let mut places = path::choose(&layout, costs.candidates(), &durations);
    if steps.own_patterns > 0.0 {
        costs.add_own_patterns(steps.own_patterns, &places);
        places = path::choose(&layout, costs.candidates(), &durations);
    }
    layout.boundaries = places;
    if steps.offsets {
        layout.apply_offsets(tables);
    }
    Some(Placed { track, layout })
}
