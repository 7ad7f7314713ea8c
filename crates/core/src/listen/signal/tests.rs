use std::f32::consts::TAU;

use super::resample::resample;
use super::*;

fn tone(hertz: f32, rate: u32, seconds: f32) -> Vec<f32> {
    (0..(seconds * rate as f32) as usize).map(|at| 0.5 * (TAU * hertz * at as f32 / rate as f32).sin()).collect()
}

/// A pulse train with falling harmonics, like a voice's.
fn voice(hertz: f32, seconds: f32) -> Vec<f32> {
    let sample =
        |at: usize| (1..10).map(|n| 0.1 / n as f32 * (TAU * n as f32 * hertz * at as f32 / RATE as f32).sin()).sum();
    (0..(seconds * RATE as f32) as usize).map(sample).collect()
}

fn in_noise(samples: Vec<f32>, size: f32) -> Signal {
    let mut random = fastrand::Rng::with_seed(1);
    let noisy = samples.into_iter().map(|sample| sample + size * (random.f32() - 0.5));
    Signal::of(&Audio::new(noisy.collect(), RATE).unwrap())
}

#[test]
fn resampling_keeps_the_time_axis_and_the_length() {
    for (from, to) in [(44_100, RATE), (48_000, RATE), (8_000, RATE), (11_025, RATE), (22_050, RATE), (RATE, 44_100)] {
        let (found, expected) = (resample(&tone(300.0, from, 0.4), from, to), tone(300.0, to, 0.4));
        assert_eq!(found.len(), expected.len());
        let error = found.iter().zip(&expected).skip(500).take(4000).map(|(a, b)| (a - b).abs()).fold(0.0, f32::max);
        // An odd block leaves the filter's delay up to half a sample from a whole number.
        let half_a_sample = 0.5 * TAU * 300.0 * 0.5 / from.min(to) as f32;
        assert!(error < 1.1 * half_a_sample, "{from} to {to} Hz: {error}");
    }
}

#[test]
fn resampling_removes_what_the_new_rate_cannot_hold() {
    let level = |hertz| rms(&resample(&tone(hertz, 48_000, 0.3), 48_000, RATE)[1000..3000]) / 0.5_f32.powf(1.5);
    assert!(level(7_400.0) > 0.98 && level(8_300.0) < 1e-3);
}

#[test]
fn an_offset_is_removed_without_a_click() {
    let offset: Vec<f32> = tone(300.0, 48_000, 0.3).iter().map(|sample| sample + 0.4).collect();
    let (found, expected) = (condition(&offset, 48_000, RATE), condition(&tone(300.0, 48_000, 0.3), 48_000, RATE));
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-4));
}

#[test]
fn pitch_is_found_from_a_deep_voice_to_a_childs() {
    for hertz in [70.0, 110.0, 180.0, 260.0, 420.0] {
        let track = in_noise([vec![0.0; 3200], voice(hertz, 0.4)].concat(), 0.01).pitch();
        assert!(track[..15].iter().all(|&found| found == 0.0), "{track:?}");
        assert!(track[25..55].iter().all(|found| (found / hertz - 1.0).abs() < 0.02), "{hertz}: {track:?}");
    }
}

#[test]
fn speech_is_found_past_a_click_and_its_noise_is_measured() {
    let mut samples = [vec![0.0; 16_000], voice(150.0, 0.4), vec![0.0; 8000]].concat();
    samples[2000] = 1.0;
    let (speech, quality) = in_noise(samples, 0.02).speech_and_quality();
    let speech = speech.unwrap();
    assert!((speech.start.0 - 1.0).abs() < 0.021 && (speech.end.0 - 1.4).abs() < 0.021, "{speech:?}");
    let expected = decibels(rms(&voice(150.0, 0.4)).powi(2) / (0.02_f32.powi(2) / 12.0));
    assert!((quality.snr_db - expected).abs() < 2.0, "{} dB for {expected}", quality.snr_db);
}

#[test]
fn a_rough_vowel_is_speech_and_a_burst_of_noise_is_not() {
    // Each period keeps this share of the one before, and that is its correlation.
    let burst = |likeness: f32| {
        let (mut random, mut samples) = (fastrand::Rng::with_seed(2), vec![0.0; 8000]);
        for at in 8000..10_400 {
            samples.push(likeness * samples[at - 80] + 0.2 * (random.f32() - 0.5));
        }
        samples.resize(24_000, 0.0);
        let signal = in_noise(samples, 1e-3);
        (signal.speech_and_quality().0.is_some(), signal.ending.has_ended())
    };
    assert_eq!((burst(0.6), burst(0.0)), ((true, true), (false, false)));
}

#[test]
fn a_window_is_padded_on_both_sides() {
    let window = |start| {
        let mut window = [9.0; 4];
        copy_padded(&[1.0, 2.0], start, &mut window);
        window
    };
    assert_eq!([-9, -1, 1, 9].map(window), [[0.0; 4], [0.0, 1.0, 2.0, 0.0], [2.0, 0.0, 0.0, 0.0], [0.0; 4]]);
}
