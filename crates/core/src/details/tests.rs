//! The measures on synthetic words, whose properties are known exactly.

use std::f32::consts::{PI, TAU};

use allomark_phonetics::{Accent, Prompt, Transcription, allophones};

use super::details;
use crate::draft::{Draft, DraftWord};
use crate::listen::Analysis;
use crate::listen::model::Model;
use crate::listen::signal::RATE;
use crate::values::{Audio, Detail, DetailKind, Samples, Sound, Verdict};

const MID: [f32; 3] = [550.0, 1600.0, 2500.0];
const MURMUR: [f32; 3] = [200.0, 250.0, 300.0];

fn count(milliseconds: usize) -> usize {
    milliseconds * RATE as usize / 1000
}

fn silence(milliseconds: usize) -> Vec<f32> {
    vec![0.0; count(milliseconds)]
}

fn hiss(milliseconds: usize, size: f32) -> Vec<f32> {
    let mut random = fastrand::Rng::with_seed(milliseconds as u64);
    (0..count(milliseconds)).map(|_| size * (random.f32() - 0.5)).collect()
}

/// A hiss with nothing in the band of the voice.
fn sibilant(milliseconds: usize, size: f32) -> Vec<f32> {
    hiss(milliseconds, size).windows(3).map(|three| (three[0] - 2.0 * three[1] + three[2]) / 2.0).collect()
}

/// Pulses through three resonators, with `size` as the peak.
fn voice(milliseconds: usize, size: f32, pitch: usize, formants: [f32; 3]) -> Vec<f32> {
    let period = RATE as usize / pitch;
    let mut wave: Vec<f32> = (0..count(milliseconds)).map(|time| f32::from(time % period == 0)).collect();
    for hertz in formants {
        let (radius, mut last) = ((-PI * 110.0 / RATE as f32).exp(), [0.0; 2]);
        for sample in &mut wave {
            *sample += 2.0 * radius * (TAU * hertz / RATE as f32).cos() * last[0] - radius * radius * last[1];
            last = [*sample, last[0]];
        }
    }
    let peak = wave.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
    // Without a slight decay the equal peaks would look clipped, and without breath the band would look narrow.
    let pulses = wave.iter().zip(0..).map(|(sample, time)| size * sample / peak * (1.0 - time as f32 * 2e-5));
    pulses.zip(hiss(milliseconds, 0.08 * size)).map(|(pulse, breath)| pulse + breath).collect()
}

fn vowel(milliseconds: usize) -> Vec<f32> {
    voice(milliseconds, 0.5, 125, MID)
}

fn stop(onset_time: usize) -> Vec<f32> {
    [silence(60), hiss(onset_time, 0.08)].concat()
}

struct Word {
    draft: Draft,
    samples: Vec<f32>,
    room: f32,
}

/// A word with one piece of sound for each phone, all found good.
fn word(phones: &str, pieces: &[Vec<f32>]) -> Word {
    let transcription: Transcription = phones.parse().unwrap();
    let mut draft = Draft::of_allophones(allophones(&transcription, Accent::Us), Accent::Us);
    let mut samples = silence(300);
    for (sound, piece) in draft.sounds.iter_mut().zip(pieces) {
        sound.start = Samples(samples.len()).to_seconds(RATE);
        samples.extend(piece);
        (sound.end, sound.score) = (Samples(samples.len()).to_seconds(RATE), 95.0);
    }
    samples.extend(silence(300));
    let words = Prompt::from_transcription("", &transcription, Accent::Us).words;
    draft.words = words.into_iter().map(|word| DraftWord { word, token: 0, ends_phrase: false }).collect();
    Word { draft, samples, room: 1e-3 }
}

impl Word {
    fn sounds(mut self) -> Vec<Sound> {
        let room = hiss(self.samples.len() / count(1), self.room);
        let samples: Vec<f32> = self.samples.iter().zip(room).map(|(speech, noise)| speech + noise).collect();
        details(&mut self.draft, &Analysis::of(&Audio::new(samples, RATE).unwrap(), &Model::default()).unwrap());
        self.draft.sounds
    }

    fn detail(self, sound: usize, kind: DetailKind) -> Option<Detail> {
        self.sounds().remove(sound).details.into_iter().find(|detail| detail.kind == kind)
    }

    fn passes(self, sound: usize, kind: DetailKind) -> bool {
        self.detail(sound, kind).expect("it can be measured").ok
    }
}

#[test]
fn voice_onset_time_is_measured_to_a_few_milliseconds_for_any_voice() {
    for pitch in [90, 200, 320] {
        for onset_time in [15, 30, 60, 110] {
            let two = word("T UW1", &[stop(onset_time), voice(200, 0.5, pitch, MID)]);
            let measured = two.detail(0, DetailKind::Aspiration).unwrap().value;
            assert!((measured - onset_time as f64).abs() <= 5.0, "{measured} for {onset_time} ms at {pitch} Hz");
        }
    }
}

#[test]
fn a_stop_needs_its_puff_except_after_s() {
    let two = |time| word("T UW1", &[stop(time), vowel(200)]).passes(0, DetailKind::Aspiration);
    assert_eq!([two(80), two(15)], [true, false]);
    assert_eq!(word("S T UW1", &[hiss(120, 0.1), stop(15), vowel(200)]).detail(1, DetailKind::Aspiration), None);
}

#[test]
fn a_lapse_makes_a_good_sound_close_with_advice_and_leaves_the_others() {
    let sounds = word("T UW1", &[stop(15), vowel(200)]).sounds();
    assert_eq!([sounds[0].verdict, sounds[1].verdict], [Verdict::Close, Verdict::Good]);
    assert!(sounds[0].score < sounds[1].score);
    let detail = &sounds[0].details[0];
    assert!(detail.value < detail.low.unwrap() && detail.advice.as_ref().unwrap().contains("puff"));
}

#[test]
fn a_stop_heard_as_its_voiced_twin_stays_wrong_and_is_explained() {
    let heard_as = |phone: &str| {
        let mut two = word("T UW1", &[stop(15), vowel(200)]);
        (two.draft.sounds[0].verdict, two.draft.sounds[0].heard) = (Verdict::Wrong, Some(phone.into()));
        let sound = two.sounds().remove(0);
        (sound.verdict, sound.details.len())
    };
    assert_eq!([heard_as("D"), heard_as("K")], [(Verdict::Wrong, 1), (Verdict::Wrong, 0)]);
}

#[test]
fn noise_silences_a_measure() {
    let noisy = Word { room: 0.1, ..word("T UW1", &[stop(15), vowel(200)]) };
    assert_eq!(noisy.detail(0, DetailKind::Aspiration), None);
}

#[test]
fn a_final_obstruent_is_judged_by_its_voice_and_its_vowel() {
    let bar = voice(70, 0.1, 125, MURMUR);
    let contrasts = [
        ("EY1 D", [bar.clone(), hiss(20, 0.02)].concat(), [silence(110), hiss(90, 0.2)].concat()),
        ("EY1 Z", [bar, sibilant(40, 0.03)].concat(), sibilant(260, 0.3)),
    ];
    for (phones, voiced, voiceless) in contrasts {
        assert!(word(phones, &[vowel(300), voiced]).passes(1, DetailKind::FinalVoicing), "{phones}");
        let sounds = word(phones, &[vowel(70), voiceless]).sounds();
        assert_eq!([sounds[0].verdict, sounds[1].verdict], [Verdict::Close; 2], "{phones}");
        assert_eq!((sounds[0].details[0].value, sounds[0].details[0].unit.as_str()), (70.0, "ms"));
    }
}

#[test]
fn a_short_vowel_alone_is_no_lapse() {
    let sounds = word("EY1 D", &[vowel(70), voice(60, 0.25, 125, MURMUR)]).sounds();
    assert!(sounds[0].details.is_empty() && sounds[1].details[0].ok);
}

/// Two syllables, each either long, loud and high or short, quiet and low.
fn two_syllables(phones: &str, first_is_strong: bool) -> Word {
    let [strong, weak] = [voice(240, 0.5, 150, MID), voice(70, 0.12, 110, MID)];
    let [first, second] = if first_is_strong { [strong, weak] } else { [weak, strong] };
    word(phones, &[first, hiss(90, 0.05), second])
}

#[test]
fn a_schwa_must_be_weak() {
    let passes = |first_is_strong| two_syllables("AH0 F EY1", first_is_strong).passes(0, DetailKind::Reduction);
    assert_eq!([passes(false), passes(true)], [true, false]);
}

#[test]
fn the_stressed_syllable_must_stand_out() {
    for (phones, stressed) in [("EY1 F OW0", 0), ("EY2 F OW1", 2)] {
        for first_is_strong in [true, false] {
            let passes = two_syllables(phones, first_is_strong).passes(stressed, DetailKind::Stress);
            assert_eq!(passes, first_is_strong == (stressed == 0), "{phones}");
        }
    }
}

#[test]
fn what_another_accepted_pronunciation_does_is_no_lapse() {
    let mut heteronym = two_syllables("AH0 F EY1", true);
    heteronym.draft.words[0]
        .word
        .pronunciations
        .push("AH1 F EY2".parse::<Transcription>().unwrap().segments().collect());
    assert!(heteronym.sounds().iter().all(|sound| sound.details.is_empty()));
}

#[test]
fn sounds_at_the_very_ends_or_of_no_length_are_measured_or_skipped() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut measured = 0;
    for _ in 0..300 {
        let mut piece = |_| match (random.usize(0..3), [0, 1, 5, 40, 150][random.usize(0..5)]) {
            (0, length) => hiss(length, 0.1),
            (_, length) => vowel(length),
        };
        let mut odd = word("K AH0 P L EY1 L D", &(0..7).map(&mut piece).collect::<Vec<_>>());
        odd.samples.truncate(odd.samples.len() - count(300));
        let details: Vec<Detail> = odd.sounds().into_iter().flat_map(|sound| sound.details).collect();
        assert!(details.iter().all(|detail| detail.value.abs() < 1000.0), "{details:?}");
        measured += details.len();
    }
    assert!(measured > 100);
}
