//! The voicing of an obstruent before a pause. English keeps little of the voice itself there, and leans on a long
//! vowel and a short, soft consonant: "five", "send" against "set".

use allomark_phonetics::{Manner, Stress};

use super::measure::{Measure, Reading};
use super::speech::{Band, Speech, milliseconds};
use crate::listen::signal::decibels;

/// The voice bar is read from the consonant's first frames: later, even a native's voice has died away.
const BAR_FRAMES: usize = 6;
/// The voice lasts while it is within this many decibels of the vowel.
const FADED: f32 = 20.0;
/// Further under the vowel than this, in decibels, a level tells of the room and not of the speaker.
const FLOOR: f32 = -35.0;
/// A microphone that leaves a vowel's voice bar this far under the rest of it, in decibels, is too thin.
const THIN: f32 = -18.0;

/// The consonant's voicing, then the length of its vowel.
pub(super) fn read(speech: &Speech, index: usize) -> Option<[Reading; 2]> {
    let phone = speech.allophones[index].phone;
    let is_last = index + 1 == speech.word(index).end && speech.ends_phrase(index) && !speech.has_addition_after(index);
    if !phone.is_obstruent() || !is_last || !speech.is_said_but_for_voicing(index) || speech.quality.is_narrow() {
        return None;
    }
    let vowels = speech.vowels(index);
    let vowel = *vowels.last()?;
    let is_sonorous = |sound: usize| speech.is_said(sound) && !speech.allophones[sound].phone.is_obstruent();
    let is_strong = speech.allophones[vowel].stress.map_or(vowels.len() == 1, |stress| stress != Stress::Unstressed);
    if !is_strong || !(vowel..index).all(is_sonorous) {
        return None;
    }
    let (rhyme, consonant) = (speech.frames(vowel).start..speech.frames(index).start, speech.frames(index));
    let (voice, loudest) = (speech.peak(Band::Voice, rhyme.clone()), speech.peak(Band::Vowel, rhyme.clone()));
    if voice - loudest < THIN {
        return None;
    }
    let bar = consonant.start..consonant.end.min(consonant.start + BAR_FRAMES);
    let voiced = speech.levels(Band::Voice, rhyme.start..consonant.end).filter(|&level| level > voice - FADED).count();
    let length = milliseconds(speech.span(index).start - speech.span(vowel).start).max(10.0);
    let cues = vec![
        (speech.mean(Band::Voice, bar) - voice).max(FLOOR),
        decibels(length / 200.0),
        decibels(voiced.max(1) as f32 * 10.0 / length),
        speech.length(index) - decibels(length),
        (speech.peak(Band::Hiss, consonant) - loudest).max(FLOOR),
    ];
    let flags = [speech.is_long(vowel), index > vowel + 1, vowels.len() > 1].map(f32::from);
    let context = [&flags[..], &[speech.position(vowel)?.height]].concat();
    let measure = if phone.manner() == Manner::Stop { Measure::StopVoicing } else { Measure::FricativeVoicing };
    let is_high = phone.is_voiced();
    Some([
        Reading { sound: index, measure, is_high, cues, context: context.clone() },
        Reading { sound: vowel, measure: Measure::VowelLength, is_high, cues: vec![length], context },
    ])
}
