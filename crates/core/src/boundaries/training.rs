//! What `training/boundaries` needs from this stage. None of it is a stable interface.

use allomark_phonetics::Prompt;
use serde::{Deserialize, Serialize};

use super::classes::{Class, Kind};
use super::patterns::{SpeakerPatterns, learn_patterns};
use super::spans::{retime, spoken};
use super::tables::Tables;
use super::track::{CUES, Parameters};
use super::{Placed, Steps, place};
use crate::draft::{Draft, Span};
use crate::judge::phonetic::{Reference, judge};
use crate::listen::Analysis;
use crate::listen::model::Model;
use crate::values::{Audio, Result, Samples, Seconds, Strictness};

/// Places beside a boundary, in slices, whose rates the boundary's are told from.
const BESIDE: [isize; 8] = [-8, -6, -4, -2, 2, 4, 6, 8];

/// A recording as the warp left it.
pub struct Warped {
    analysis: Analysis,
    draft: Draft,
}

/// How to refine.
#[derive(Deserialize)]
pub struct Trial {
    /// None leaves the warp's boundaries.
    steps: Option<Steps>,
    /// The text of both tables.
    tables: String,
    /// Treats every label as one of an unknown language.
    unlabelled: bool,
    /// The indices of the recordings to learn the speaker's patterns from, and of those to refine.
    enrolled: Vec<usize>,
    refined: Vec<usize>,
    /// Whether to report the parts.
    observed: bool,
}

/// One refined recording.
#[derive(Serialize)]
pub struct Outcome {
    /// For each sound of the prompt.
    sounds: Vec<SoundOutcome>,
    /// Empty unless nearly every sound was said as expected.
    parts: Vec<PartOutcome>,
}

#[derive(Serialize)]
struct SoundOutcome {
    start: Seconds,
    end: Seconds,
    /// The kinds on the two sides of its start, unless it is missing or the recording was cut there.
    transition: Option<[Kind; 2]>,
}

#[derive(Serialize)]
struct PartOutcome {
    class: Class,
    seconds: Seconds,
    cues: [usize; CUES],
    /// The rates at its start and then beside it; none where the recording was cut.
    rates: Vec<Parameters>,
}

impl Warped {
    /// Judges a recording as the engine does, but stops before this stage.
    pub fn new(model: &Model, audio: &Audio, prompt: &Prompt) -> Result<Warped> {
        let analysis = Analysis::of(audio, model)?;
        let reference = Reference::new(&prompt.into(), &[], model.units());
        let judged = judge(&reference, analysis.model_frames(), &analysis.quality, Strictness::Normal);
        Ok(Warped { draft: judged.into_draft(&reference), analysis })
    }

    fn refined(&self, trial: &Trial, tables: &Tables, speaker: &[SpeakerPatterns]) -> (Vec<Span>, Option<Placed>) {
        let (samples, heard) = (self.analysis.signal.samples(), self.analysis.model_frames());
        let mut spans = self.draft.spans();
        spans.iter_mut().for_each(|span| span.phone = span.phone.filter(|_| !trial.unlabelled));
        let placed =
            trial.steps.and_then(|steps| place(&spoken(&spans, heard), samples, heard, speaker, steps, tables));
        if let Some(Placed { layout, track }) = &placed {
            retime(&mut spans, &layout.times(track, Samples(samples.len())));
        }
        (spans, placed)
    }

    fn outcome(&self, trial: &Trial, tables: &Tables, speaker: &[SpeakerPatterns]) -> Outcome {
        let (spans, placed) = self.refined(trial, tables, speaker);
        let sound = |index: usize| {
            let at = index + self.draft.extra.iter().filter(|extra| extra.after < index as i32).count();
            let spoken = spans[..at].iter().filter(|span| span.start < span.end).count();
            let transition =
                placed.as_ref().filter(|_| spans[at].start < spans[at].end).and_then(|Placed { layout, .. }| {
                    let part = layout.parts.iter().position(|part| part.span == Some(spoken))?;
                    (!layout.is_cut(part)).then(|| [layout.parts[part - 1].kind, layout.parts[part].kind])
                });
            let offset = self.analysis.signal.offset();
            SoundOutcome { start: spans[at].start + offset, end: spans[at].end + offset, transition }
        };
        let sounds = (0..self.draft.sounds.len()).map(sound).collect();
        let faults = self.draft.extra.len() + self.draft.sounds.iter().filter(|sound| sound.verdict.is_fault()).count();
        // A sentence's other parts outweigh a rare fault; a word's do not.
        let trusted = trial.observed && 10 * faults < self.draft.sounds.len();
        Outcome { sounds, parts: placed.as_ref().filter(|_| trusted).map_or_else(Vec::new, parts) }
    }
}

fn parts(Placed { layout, track }: &Placed) -> Vec<PartOutcome> {
    let part = |index: usize| {
        let (slices, mut cues) = (layout.slices(index), [0; CUES]);
        track.slices[slices.clone()].iter().for_each(|slice| cues[slice.cue as usize] += 1);
        let shifts = [0].into_iter().chain(BESIDE).filter(|_| index > 0 && !layout.is_cut(index));
        PartOutcome {
            class: layout.parts[index].class,
            seconds: track.time(layout.boundaries[index + 1]) - track.time(layout.boundaries[index]),
            cues,
            rates: shifts.map(|shift| track.rates(slices.start.saturating_add_signed(shift))).collect(),
        }
    };
    (0..layout.parts.len()).map(part).collect()
}

/// Refines the recordings that the trial names.
pub fn run(recordings: &[Warped], trial: &Trial) -> Vec<Outcome> {
    let tables = Tables::parse(&trial.tables);
    let enrolled: Vec<_> = trial.enrolled.iter().map(|&index| &recordings[index]).collect();
    let spans: Vec<_> = enrolled.iter().map(|recording| recording.refined(trial, &tables, &[]).0).collect();
    let marked =
        enrolled.iter().zip(&spans).map(|(recording, spans)| (recording.analysis.signal.samples(), &spans[..]));
    let speaker = learn_patterns(&marked.collect::<Vec<_>>());
    trial.refined.iter().map(|&index| recordings[index].outcome(trial, &tables, &speaker)).collect()
}
