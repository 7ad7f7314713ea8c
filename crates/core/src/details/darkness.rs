//! Dark against clear l. A raised tongue back lowers the second formant towards the first.

use super::measure::{Measure, Reading};
use super::speech::{Band, Speech};

/// Above this pitch, in hertz, harmonics lie too far apart to show formants, and a child's formants leave the bands.
const HIGHEST_PITCH: f32 = 280.0;
/// A shorter l, in frames, is all transition.
const SHORTEST: usize = 4;
/// Frames this many decibels under the l's loudest have faded into the room.
const FADED: f32 = 12.0;

pub(super) fn read(speech: &Speech, index: usize) -> Option<Reading> {
    let (traits, word) = (speech.allophones[index].traits, speech.word(index));
    // A dark l may clear before the next word's vowel, and an l between vowels is neither.
    let precedes_vowel = speech.allophones.get(index + 1).is_some_and(|next| next.phone.is_vowel());
    let vowel = match (traits.dark, traits.clear) {
        (true, _) if !precedes_vowel || speech.ends_phrase(index) => index.checked_sub(1)?,
        (_, true) if index == word.start => index + 1,
        _ => return None,
    };
    let frames = speech.frames(index);
    if !word.contains(&vowel) || !speech.is_said(index) || frames.len() < SHORTEST || speech.quality.is_clipped() {
        return None;
    }
    let pitch = speech.median_pitch(index).filter(|&hertz| hertz <= HIGHEST_PITCH)?;
    // The third next to the vowel is on its way from or to it.
    let third = frames.len() / 3;
    let frames = if traits.dark { frames.start + third..frames.end } else { frames.start..frames.end - third };
    let faded = speech.peak(Band::Vowel, frames.clone()) - FADED;
    let sounding: Vec<usize> = frames.filter(|&frame| speech.peak(Band::Vowel, frame..frame + 1) > faded).collect();
    let level = |band| {
        sounding.iter().map(|&frame| speech.peak(band, frame..frame + 1)).sum::<f32>() / sounding.len().max(1) as f32
    };
    let back = level(Band::Back);
    Some(Reading {
        sound: index,
        measure: Measure::Darkness,
        is_high: traits.dark,
        cues: [Band::Central, Band::Front, Band::Voice].map(|band| back - level(band)).into(),
        context: vec![speech.position(vowel)?.backness, (pitch / 150.0).log2()],
    })
}
