//! Word stress: the stressed vowel against its strongest rival, in loudness, length and pitch.

use allomark_phonetics::{Segment, Stress};

use super::measure::{Measure, Reading};
use super::speech::{Band, Speech};

/// A greater step of pitch, in semitones, is creak or a slip of the tracker.
const GREATEST_STEP: f32 = 6.0;

pub(super) fn read(speech: &Speech, index: usize) -> Option<Reading> {
    let margin = |reading: &Reading| reading.judge().and_then(|detail| Some(detail.value - detail.low?)).unwrap_or(0.0);
    against_rivals(speech, index)
        .into_iter()
        .map(|(_, reading)| reading)
        .min_by(|one, other| margin(one).total_cmp(&margin(other)))
}

/// Each vowel that should be weaker, with the reading against it. Every cue and context is a difference, so that its negative
/// is the reading of the same word with the stress expected on the rival.
pub(super) fn against_rivals(speech: &Speech, index: usize) -> Vec<(usize, Reading)> {
    if speech.stressed_vowel(index) != Some(index) || speech.quality.is_clipped() {
        return Vec::new();
    }
    let vowels = speech.vowels(index);
    let is_rival = |&rival: &usize| {
        // Before another word, stress may move back to an earlier full vowel: "thirteen men".
        let may_shift = rival < index && !speech.allophones[rival].traits.reduced && !speech.ends_phrase(index);
        let is_primary = |segment: Segment| segment.stress == Some(Stress::Primary);
        rival != index && speech.is_said(rival) && !may_shift && !speech.may_be(rival, is_primary)
    };
    let cues = |vowel: usize| [speech.length(vowel), speech.mean(Band::Vowel, speech.frames(vowel))];
    let context = |vowel: usize| {
        let is_last = vowels.last() == Some(&vowel);
        let is_open = vowel + 1 == speech.word(vowel).end;
        let is_drawn_out = is_last && speech.ends_phrase(vowel);
        let height = speech.position(vowel).map_or(0.0, |position| position.height);
        [is_last.into(), is_drawn_out.into(), is_open.into(), speech.is_long(vowel).into(), height]
    };
    let reading = |rival: usize| {
        let pitches = speech.median_pitch(index).zip(speech.median_pitch(rival));
        let step = pitches.map_or(0.0, |(ours, theirs)| 12.0 * (ours / theirs).log2());
        Reading {
            sound: index,
            measure: Measure::Prominence,
            is_high: true,
            cues: differences(cues(index), cues(rival)).chain([step.clamp(-GREATEST_STEP, GREATEST_STEP)]).collect(),
            context: differences(context(index), context(rival))
                .chain([if index < rival { 1.0 } else { -1.0 }])
                .collect(),
        }
    };
    vowels.iter().copied().filter(is_rival).map(|rival| (rival, reading(rival))).collect()
}

fn differences<const N: usize>(ours: [f32; N], theirs: [f32; N]) -> impl Iterator<Item = f32> {
    ours.into_iter().zip(theirs).map(|(ours, theirs)| ours - theirs)
}
