//! The spectral method against a naive reading of the paper.

use std::f64::consts::TAU;

use allomark_phonetics::Phone;

use super::spectra::stored_average;
use super::*;
use crate::listen::signal::condition;
use crate::values::{Audio, Mark, Samples};

const RATE: u32 = 44_100;
const QUIET: f64 = 0.25;

/// A made-up word: for each sound its length in seconds and its formant in hertz, between stretches of faint noise.
fn word(sounds: &[(f64, f64)], pitch: f64, seed: u64) -> Take {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut samples = vec![0.0; Seconds(QUIET).to_samples(RATE).0];
    let mut marks = Vec::new();
    for (index, &(length, formant)) in sounds.iter().enumerate() {
        let (start, end) = (samples.len(), samples.len() + Seconds(length).to_samples(RATE).0);
        let harmonic = |number: f64, time: f64| {
            let weight = (-((number * pitch - formant) / 250.0).powi(2)).exp() + if number < 3.0 { 0.4 } else { 0.0 };
            0.05 * weight * (TAU * number * pitch * time).sin()
        };
        let sample =
            |at: usize| (1..30).map(|number| harmonic(f64::from(number), at as f64 / f64::from(RATE))).sum::<f64>();
        samples.extend((start..end).map(|at| sample(at) as f32));
        let [start, end] = [start, end].map(|at| Samples(at).to_seconds(RATE));
        marks.push(Mark { label: format!("sound{index}"), start, end });
    }
    samples.resize(samples.len() + Seconds(QUIET).to_samples(RATE).0, 0.0);
    samples.iter_mut().for_each(|sample| *sample += 2e-4 * (random.f32() - 0.5));
    Take { audio: Audio::new(samples, RATE).unwrap(), marks }
}

const SOUNDS: [(f64, f64); 3] = [(0.08, 700.0), (0.15, 2300.0), (0.1, 1400.0)];

fn voices() -> Vec<Take> {
    let voice = |(pitch, pace): (f64, f64)| word(&SOUNDS.map(|(length, formant)| (length * pace, formant)), pitch, 1);
    [(120.0, 1.0), (135.0, 0.9), (150.0, 1.15)].map(voice).into()
}

fn judge(takes: &[Take], attempt: &Audio) -> Draft {
    let blank = Draft::of_labels(takes[0].marks.iter().map(|mark| mark.label.as_str()));
    Comparison::<Spectrum>::new(blank, takes, &Model::default())
        .unwrap()
        .judge(&Analysis::of(attempt, &Model::default()).unwrap(), Strictness::Normal)
}

fn track(take: &Take) -> Track<Spectrum> {
    MarkedTrack::of(take, &Model::default()).unwrap().track
}

/// Formula 2 for each sound of `reference`, from the whole global distance matrix.
fn naive_costs(reference: &Take, attempt: &Take) -> Vec<f64> {
    let (ours, theirs) = (track(reference), track(attempt));
    let (rows, columns) = (ours.frames().len(), theirs.frames().len());
    let mut global = vec![vec![f64::INFINITY; columns + 1]; rows + 1];
    global[0][0] = 0.0;
    for (row, ours) in ours.frames().iter().enumerate() {
        for (column, theirs) in theirs.frames().iter().enumerate() {
            let local: f64 = ours.0.iter().zip(theirs.0).map(|(ours, theirs)| f64::from(ours - theirs).abs()).sum();
            global[row + 1][column + 1] =
                local + global[row][column].min(global[row][column + 1]).min(global[row + 1][column]);
        }
    }
    // The path's cost where it leaves each row.
    let mut leaving = vec![0.0; rows + 1];
    let mut cell = (rows, columns);
    while cell != (0, 0) {
        leaving[cell.0] = global[cell.0][cell.1].max(leaving[cell.0]);
        let steps = [(cell.0 - 1, cell.1 - 1), (cell.0 - 1, cell.1), (cell.0, cell.1 - 1)];
        cell = steps.into_iter().min_by(|a, b| global[a.0][a.1].total_cmp(&global[b.0][b.1])).unwrap();
    }
    reference
        .marks
        .iter()
        .map(|mark| leaving[ours.boundary_at(mark.end).0] - leaving[ours.boundary_at(mark.start).0])
        .collect()
}

fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

#[test]
fn frames_are_the_magnitudes_of_256_hamming_samples_every_128() {
    let take = word(&SOUNDS, 120.0, 1);
    let analysis = Analysis::of(&take.audio, &Model::default()).unwrap();
    let speech = Seconds(0.3)..Seconds(0.5);
    let samples = condition(take.audio.samples(), RATE, RATE);
    let loudness =
        (samples[13_230..22_050].iter().map(|&sample| f64::from(sample).powi(2)).sum::<f64>() / 8820.0).sqrt();
    for (frame, found) in (100..).zip(Spectrum::cut(&analysis, 100..140, &speech)) {
        for (bin, &magnitude) in found.0.iter().enumerate() {
            let term = |n: usize, wave: fn(f64) -> f64| {
                let hamming = 0.54 - 0.46 * (TAU * n as f64 / 255.0).cos();
                f64::from(samples[frame * 128 - 64 + n]) * hamming * wave(TAU * (bin * n) as f64 / 256.0)
            };
            let [real, imaginary] = [f64::cos, f64::sin].map(|wave| (0..256).map(|n| term(n, wave)).sum::<f64>());
            assert_near(f64::from(magnitude), 0.1 / loudness * real.hypot(imaginary), 1e-4);
        }
    }
}

#[test]
fn identical_signals_give_a_diagonal_path_no_cost_and_the_same_boundaries() {
    let take = word(&SOUNDS, 120.0, 1);
    let path = track(&take).warp(&track(&take), &mut Warper::default());
    assert!(path.points().len() > 200 && path.points().iter().all(|point| point.reference == point.attempt));
    let draft = judge(std::slice::from_ref(&take), &take.audio);
    assert_eq!((draft.status, draft.sounds.len()), (Status::Assessed, 3));
    for (sound, mark) in draft.sounds.iter().zip(&take.marks) {
        // Formula 3 is 1 at no cost, and only its sign keeps that from being a fault.
        assert_eq!((sound.cost, sound.similarity, sound.verdict), (0.0, 1.0, Verdict::Good));
        assert_near(sound.start.0, mark.start.0, 1e-9);
        assert_near(sound.end.0, mark.end.0, 1e-9);
    }
}

#[test]
fn costs_and_coefficients_are_formulas_2_and_3_over_the_other_voices() {
    let (voices, attempt) = (voices(), word(&[(0.1, 750.0), (0.12, 2200.0), (0.13, 1500.0)], 128.0, 2));
    let against: Vec<_> = voices.iter().map(|voice| naive_costs(voice, &attempt)).collect();
    let pairs =
        [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)].map(|(one, other)| naive_costs(&voices[one], &voices[other]));
    for (index, sound) in judge(&voices, &attempt.audio).sounds.iter().enumerate() {
        let cost = against.iter().map(|costs| costs[index]).sum::<f64>() / 3.0;
        let average = pairs.iter().map(|costs| costs[index]).sum::<f64>() / 6.0;
        assert_near(sound.cost, cost, 1e-3 * cost);
        assert_near(sound.similarity, ((cost - average) / average).abs(), 2e-3);
    }
}

#[test]
fn fewer_than_three_references_take_the_stored_average() {
    let (voices, attempt) = (&voices()[..2], word(&SOUNDS, 170.0, 2));
    let length = (SOUNDS[1].0 + 0.9 * SOUNDS[1].0) / 2.0;
    let (sound, average) = (&judge(voices, &attempt.audio).sounds[1], stored_average("*").unwrap() * length);
    assert_near(sound.similarity, ((sound.cost - average) / average).abs(), 1e-3);
}

#[test]
fn stored_averages_are_found_by_the_whole_name_of_a_phone() {
    let average = |phone: Phone| stored_average(phone.name()).unwrap();
    // Costs follow loudness, so a vowel or a hiss costs more than a weak consonant.
    assert!(average(Phone::AA) > average(Phone::P) && average(Phone::S) > average(Phone::F));
    assert!(average(Phone::T) != average(Phone::TH) && stored_average("A").is_none());
}

#[test]
fn boundaries_are_carried_to_a_slower_and_quieter_speaker() {
    let slow = word(&[(0.14, 700.0), (0.11, 2300.0), (0.2, 1400.0)], 128.0, 2);
    let quiet = Audio::new(slow.audio.samples().iter().map(|sample| sample / 64.0).collect(), RATE).unwrap();
    let draft = judge(&voices(), &quiet.resampled(16_000).unwrap());
    for (sound, mark) in draft.sounds.iter().zip(&slow.marks) {
        assert_near(sound.start.0, mark.start.0, 0.012);
        assert_near(sound.end.0, mark.end.0, 0.012);
    }
    assert_eq!(judge(&voices(), &quiet).sounds, judge(&voices(), &slow.audio).sounds);
}

#[test]
fn a_replaced_sound_is_wrong_and_its_neighbours_are_not() {
    let attempt = word(&[SOUNDS[0], (0.15, 3300.0), SOUNDS[2]], 128.0, 2);
    let sounds = judge(&voices(), &attempt.audio).sounds;
    assert_eq!(sounds.iter().map(|sound| sound.verdict.is_fault()).collect::<Vec<_>>(), [false, true, false]);
    assert!(sounds[1].score < 50.0 && sounds[0].score > 50.0);
}

#[test]
fn a_sound_that_is_left_out_is_missing_and_has_no_length() {
    let sounds = judge(&voices(), &word(&[SOUNDS[0], SOUNDS[2]], 128.0, 2).audio).sounds;
    assert_eq!((sounds[1].verdict, sounds[1].start), (Verdict::Missing, sounds[1].end));
    assert_eq!((sounds[0].end, sounds[2].start), (sounds[1].start, sounds[1].start));
}
