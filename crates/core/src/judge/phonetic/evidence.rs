//! What speaks for and against each sound, once its neighbours have been mended.

use allomark_phonetics::Stress;

use super::addition::Addition;
use super::hypothesis::{Hypothesis, Role, Said};
use super::mend::{Contest, Winner, mend};
use super::priors::Priors;
use super::variation::Slot;
use super::warp_cost::{Match, against_patterns};
use crate::dsp::kernel::lesser;
use crate::dsp::warp::Warper;
use crate::listen::model::units::{Costs, PARTS, Unit};
use crate::listen::model::{Cues, ModelFrames};

/// Stands in for an infinite gain or loss, in nats: where there are no frames to compare.
const DECISIVE: f32 = 200.0;

/// A rival pays its price again for every so many frames.
const PRICED_FRAMES: f32 = 8.0;

/// The best rival of one kind.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Challenge {
    pub(crate) unit: Unit,
    /// How many nats better it fits than the expected sound, after its price and before.
    pub(crate) gain: f32,
    pub(crate) unpriced_gain: f32,
    pub(crate) price: f32,
}

/// The measurements of one sound.
#[derive(Clone, Debug)]
pub(crate) struct Evidence {
    pub(crate) unit: Unit,
    /// Another phoneme, and the same one with another accent.
    pub(crate) rival: Challenge,
    pub(crate) accent: Challenge,
    /// How many nats better no sound at all fits, and how many a native variant fits better than the usual unit.
    pub(crate) missing_gain: f32,
    pub(crate) variant_gain: f32,
    /// The mean cost of each third of its frames as the expected sound, and that of its best frame.
    pub(crate) frame_costs: [f32; PARTS],
    pub(crate) least_frame_cost: f32,
    /// Formula 3, signed, against the stored patterns of the expected sound and of the rival, and the recordings.
    pub(crate) pattern_excess: f32,
    pub(crate) rival_excess: f32,
    pub(crate) recording_excess: Option<f32>,
    pub(crate) frames: usize,
    /// How far its length lies from the unit's usual one, in standard deviations.
    pub(crate) length: f32,
    pub(crate) optional: bool,
    pub(crate) is_doubtful: bool,
    pub(crate) stress: Option<Stress>,
    pub(crate) before_vowel: bool,
    pub(crate) starts_word: bool,
    pub(crate) ends_word: bool,
    /// The cost that is reported.
    pub(crate) reported: Match,
}

impl Evidence {
    pub(super) fn frame_cost(&self) -> f32 {
        self.frame_costs.iter().sum::<f32>() / PARTS as f32
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Findings {
    pub(crate) sounds: Vec<Evidence>,
    pub(crate) additions: Vec<Addition>,
    /// Frames that are clearly speech, and those of them left in a pause.
    pub(crate) speech: usize,
    pub(crate) unexplained: usize,
    pub(crate) scene: Cues,
}

fn gain(from: f32, to: f32) -> f32 {
    if from == to { 0.0 } else { (from - to).clamp(-DECISIVE, DECISIVE) }
}

fn measure(
    slot: &Slot,
    span: std::ops::Range<usize>,
    said: Said,
    contest: Contest,
    heard: &ModelFrames,
    warper: &mut Warper,
) -> Evidence {
    // A sound that was left out is judged on the frames where it would have been.
    let start = span.start.saturating_sub(usize::from(span.is_empty())).min(heard.costs.len().saturating_sub(PARTS));
    let frames = if span.is_empty() { start..heard.costs.len().min(start + PARTS) } else { span.clone() };
    let (costs, embeddings) = (&heard.costs[frames.clone()], &heard.embeddings[frames]);
    let matches = slot.choice.units().map(|unit| against_patterns(warper, embeddings, heard.model.patterns(unit)));
    let patterns = matches.min_by(|a, b| a.excess().total_cmp(&b.excess())).expect("a choice has a unit");
    let usual = heard.model.patterns(slot.choice.usual());
    let recordings = slot.recorded.compare(warper, embeddings, usual.usual_recording_cost);
    let best_part = |frame: &Costs| slot.choice.costs(frame).into_iter().fold(f32::INFINITY, lesser);
    // Where natives may leave the sound out, that is as right as saying it.
    let right = if slot.optional { contest.expected.min(contest.nothing) } else { contest.expected };
    let excused = slot.optional && said == Said::Nothing;
    // Neighbouring frames say much the same, so a long sound's lead is less sure than its size suggests.
    let times = (span.len() as f32 / PRICED_FRAMES).max(1.0);
    let [rival, accent] = [false, true].map(|is_accent| {
        let Winner { unit, cost, price } = contest.winner(heard.model.units(), is_accent, times);
        Challenge { unit, gain: gain(right, cost + price * times), unpriced_gain: gain(right, cost), price }
    });
    let mean_cost = |part: usize| {
        let third = &costs[part * costs.len() / PARTS..((part + 1) * costs.len()).div_ceil(PARTS)];
        third.iter().map(best_part).sum::<f32>() / third.len() as f32
    };
    Evidence {
        unit: slot.choice.usual(),
        rival,
        accent,
        missing_gain: gain(right, contest.nothing),
        variant_gain: gain(contest.usual, right),
        frame_costs: if excused { [0.0; PARTS] } else { std::array::from_fn(mean_cost) },
        least_frame_cost: if excused { 0.0 } else { costs.iter().map(best_part).fold(f32::INFINITY, lesser) },
        pattern_excess: if excused { 0.0 } else { patterns.excess() },
        rival_excess: against_patterns(warper, embeddings, heard.model.patterns(rival.unit)).excess(),
        recording_excess: recordings.filter(|_| !excused).map(|found| found.excess()),
        frames: span.len(),
        length: ((costs.len() as f32).ln() - usual.log_length[0]) / usual.log_length[1],
        optional: slot.optional,
        is_doubtful: slot.is_doubtful,
        stress: slot.allophone.stress,
        before_vowel: slot.before_vowel,
        starts_word: slot.starts_word,
        ends_word: slot.ends_word,
        reported: recordings.unwrap_or(patterns),
    }
}

/// Mends the hypothesis and measures its sounds. There must be at least one frame.
#[inline(never)]
pub(crate) fn examine(hypothesis: &mut Hypothesis, heard: &ModelFrames, priors: &Priors) -> Findings {
    let contests = mend(hypothesis, heard, priors);
    let mut warper = Warper::default();
    let speech = heard.count_speech(0..heard.costs.len());
    let mut findings =
        Findings { sounds: Vec::new(), additions: Vec::new(), speech, unexplained: 0, scene: heard.scene() };
    for (index, (item, contest)) in hypothesis.items.iter().zip(contests).enumerate() {
        match (item.role, contest) {
            (Role::Sound(slot, said), Some(contest)) => {
                findings.sounds.push(measure(
                    &hypothesis.slots[slot],
                    item.frames.clone(),
                    said,
                    contest,
                    heard,
                    &mut warper,
                ));
            }
            (Role::Added(unit), Some(contest)) => {
                let gain = gain(contest.nothing, contest.best_rival(heard.model.units()).1);
                findings.additions.push(Addition::measure(
                    hypothesis,
                    index,
                    unit,
                    gain,
                    heard,
                    &mut warper,
                    priors.accent,
                ));
            }
            _ => findings.unexplained += heard.count_speech(item.frames.clone()),
        }
    }
    findings
}
