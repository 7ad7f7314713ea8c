//! What the model says of a frame besides its sound, and what follows from that for the whole recording.

use std::ops::Range;

use super::ModelFrames;
use super::features::loudest_sustained;
use super::listener::Listener;
use crate::dsp::kernel::lesser;
use crate::listen::signal::HOP;
use crate::values::Warning;

pub(super) const CUES: usize = 4;

/// Each is log odds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Cues {
    /// That this is the vowel with its word's main stress. It means nothing outside a vowel.
    pub(crate) stress: f32,
    pub(crate) other_voices: f32,
    pub(crate) echo: f32,
    pub(crate) whisper: f32,
}

/// The mean log odds from which each is warned of.
const OTHER_VOICES: f32 = -0.2;
const ECHO: f32 = -0.5;
const WHISPER: f32 = -2.0;

/// From these mean log odds of other voices, the recording is heard again.
const SUSPECTED_VOICES: f32 = -1.8;
/// Frames with this share of the speaker's energy, 7 dB down, are the speaker's own.
const LOUD: f32 = 0.2;
/// The second hearing measures no frame against less than this share of the speaker's energy.
const LEVEL_FLOOR: f32 = 0.75;

impl Cues {
    pub(crate) fn is_whispered(&self) -> bool {
        self.whisper > WHISPER
    }

    pub(crate) fn has_other_voices(&self) -> bool {
        self.other_voices > OTHER_VOICES
    }

    /// Whether others may be talking.
    pub(crate) fn has_company(&self) -> bool {
        self.other_voices >= SUSPECTED_VOICES
    }

    pub(crate) fn warnings(&self) -> impl Iterator<Item = Warning> {
        let flaws = [
            (self.has_other_voices(), Warning::OtherVoices),
            (self.echo > ECHO, Warning::Echo),
            (self.is_whispered(), Warning::Whisper),
        ];
        flaws.into_iter().filter_map(|(applies, warning)| applies.then_some(warning))
    }

    pub(crate) fn mean(frames: &[Cues]) -> Cues {
        let mean = |cue: fn(&Cues) -> f32| frames.iter().map(cue).sum::<f32>() / frames.len().max(1) as f32;
        Cues {
            stress: mean(|frame| frame.stress),
            other_voices: mean(|frame| frame.other_voices),
            echo: mean(|frame| frame.echo),
            whisper: mean(|frame| frame.whisper),
        }
    }
}

impl ModelFrames {
    /// From the speaker's first loud frame to the last.
    fn loud_frames(&self) -> Range<usize> {
        let least = LOUD * loudest_sustained(&self.energies);
        let is_loud = |&frame: &usize| self.energies[frame] >= least && self.count_speech(frame..frame + 1) > 0;
        let mut loud = (0..self.cues.len()).filter(is_loud);
        let first = loud.next().unwrap_or(0);
        first..loud.next_back().unwrap_or(first)
    }

    /// The cues of the whole recording. An echo shows in the speech and in what follows it.
    pub(crate) fn scene(&self) -> Cues {
        const AFTER: usize = 20;
        let Range { start, end } = self.loud_frames();
        let own = Cues::mean(&self.cues[start..self.cues.len().min(end + AFTER)]);
        Cues { other_voices: Cues::mean(&self.cues).other_voices, ..own }
    }

    /// Follows the near voice. While it listens, the model cannot know that a louder speaker is still to come, and
    /// takes a neighbour for the speaker. Where that may have happened, it hears the `samples` again, knowing it.
    pub(crate) fn of_the_near_voice(self, samples: &[f32]) -> ModelFrames {
        // A word's own weak first syllable lies within this many frames of its loud one.
        const WEAK_START: usize = 20;
        // From this many frames after the speaker began, the first hearing knew their level too.
        const SETTLED: usize = 150;
        let (start, has_company) = (self.loud_frames().start, self.scene().has_company());
        if !has_company && !self.has_speech_in(0..start.saturating_sub(WEAK_START)) {
            return self;
        }
        let mut listener = Listener::above(&self.model, LEVEL_FLOOR * loudest_sustained(&self.energies));
        let length = if has_company { samples.len() } else { samples.len().min((start + SETTLED) * HOP) };
        listener.push(&samples[..length]);
        self.or(if length < samples.len() { listener.so_far() } else { listener.finish() })
    }

    /// Faint speech may be a neighbour's or the speaker's own soft word, and only the prompt can tell. So each frame
    /// may be what either hearing took it for.
    fn or(mut self, second: ModelFrames) -> ModelFrames {
        for frame in 0..second.costs.len() {
            if second.count_speech(frame..frame + 1) > 0 {
                self.embeddings[frame] = second.embeddings[frame];
            }
            self.cues[frame] = second.cues[frame];
            let pairs = self.costs[frame].as_flattened_mut().iter_mut().zip(second.costs[frame].as_flattened());
            pairs.for_each(|(cost, &later)| *cost = lesser(*cost, later));
        }
        self
    }
}
