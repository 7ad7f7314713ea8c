//! Word stress: the stressed vowel against its strongest rival, by the phone model's cue and in loudness, length and
//! pitch.

use allomark_phonetics::{Segment, Stress};

use super::measure::{Measure, Reading};
use super::speech::{Band, Speech};

/// A greater step of pitch, in semitones, is creak or a slip of the tracker.
const GREATEST_STEP: f32 = 6.0;
/// The model takes any full vowel for a stressed one, and many learners reduce none. So its odds alone make no lapse.
const MOST_ODDS: f32 = 10.0;

pub(super) fn read(speech: &Speech, index: usize) -> Option<Reading> {
    let margin = |reading: &Reading| reading.judge().and_then(|detail| Some(detail.value - detail.low?)).unwrap_or(0.0);
    against_rivals(speech, index).into_iter().min_by(|one, other| margin(one).total_cmp(&margin(other)))
}

/// A reading against each vowel that should be weaker. Every cue is a difference, so that its negative is the reading
/// of the same word with the stress expected on the rival.
pub(super) fn against_rivals(speech: &Speech, index: usize) -> Vec<Reading> {
    if speech.stressed_vowel(index) != Some(index) || !speech.has_frames(index) {
        return Vec::new();
    }
    let vowels = speech.vowels(index);
    let is_rival = |&rival: &usize| {
        // Before another word, stress may move back to an earlier full vowel: "thirteen men".
        let may_shift = rival < index && !speech.allophones[rival].traits.reduced && !speech.ends_phrase(index);
        let is_primary = |segment: Segment| segment.stress == Some(Stress::Primary);
        rival != index && speech.has_frames(rival) && !may_shift && !speech.may_be(rival, is_primary)
    };
    let cues = |vowel: usize| {
        [speech.odds_of_stress(vowel), speech.length(vowel), speech.mean(Band::Vowel, speech.frames(vowel))]
    };
    let syllable = |vowel: usize| vowels.partition_point(|&earlier| earlier <= vowel);
    let reading = |rival: usize| {
        let pitches = speech.median_pitch(index).zip(speech.median_pitch(rival));
        let step = pitches.map_or(0.0, |(ours, theirs)| 12.0 * (ours / theirs).log2());
        let (ours, theirs) = (cues(index), cues(rival));
        let [odds, length, loudness] = std::array::from_fn(|cue| ours[cue] - theirs[cue]);
        Reading {
            sound: index,
            measure: Measure::Prominence { expected: syllable(index), rival: syllable(rival) },
            is_high: true,
            cues: vec![odds.clamp(-MOST_ODDS, MOST_ODDS), length, loudness, step.clamp(-GREATEST_STEP, GREATEST_STEP)],
            // Among other words, a word's stress stands out less.
            context: vec![f32::from(speech.word(index).len() == speech.allophones.len())],
        }
    };
    vowels.iter().copied().filter(is_rival).map(reading).collect()
}
