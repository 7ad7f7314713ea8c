//! Vowel reduction: a schwa is short and quiet beside the stressed vowel of its word. Its quality is the phone
//! model's to judge.

use allomark_phonetics::{Phone, Segment};

use super::measure::{Measure, Reading};
use super::speech::{Band, Speech};

pub(super) fn read(speech: &Speech, index: usize) -> Option<Reading> {
    let vowel = &speech.allophones[index];
    let height = speech.position(index)?.height;
    let stressed = speech.stressed_vowel(index).filter(|&stressed| stressed != index && speech.is_said(stressed))?;
    let is_schwa = vowel.phone == Phone::AH && vowel.traits.reduced;
    // What a learner says instead: the open or mid vowel that the spelling suggests.
    let is_full = !vowel.traits.reduced && height < 0.7;
    let may_be_full = |segment: Segment| !segment.is_unstressed() || !matches!(segment.phone, Phone::AH | Phone::IH);
    // A syllabic consonant has no boundary with its schwa.
    let is_judged = is_full || (is_schwa && !vowel.traits.syllabic && !speech.may_be(index, may_be_full));
    if !is_judged || !speech.is_said(index) || speech.quality.is_clipped() {
        return None;
    }
    let level = |sound| speech.peak(Band::Effort, speech.frames(sound));
    let word = speech.word(index);
    let is_last = speech.vowels(index).last() == Some(&index) && speech.ends_phrase(index);
    let flags = [is_last, index + 1 == word.end, index == word.start, index < stressed, speech.is_long(stressed)];
    Some(Reading {
        sound: index,
        measure: Measure::Strength,
        is_high: is_full,
        cues: vec![speech.length(index) - speech.length(stressed), level(index) - level(stressed)],
        context: [&flags.map(f32::from)[..], &[speech.position(stressed)?.height]].concat(),
    })
}
