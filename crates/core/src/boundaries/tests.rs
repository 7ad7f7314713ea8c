//! Made-up speech whose boundaries are known exactly, and spans that no warp would give.

use std::f32::consts::TAU;

use allomark_phonetics::Phone::{self, *};

use super::classes::Class;
use super::patterns::learn_patterns;
use super::*;
use crate::listen::model::Model;
use crate::listen::signal::RATE;
use crate::values::Seconds;

/// A piece of made-up speech.
#[derive(Clone, Copy)]
enum Piece {
    Room,
    /// A level and two formants in hertz.
    Voice(f32, [f32; 2]),
    Hiss(f32),
}

const OPEN: Piece = Piece::Voice(0.3, [700.0, 1200.0]);
const CLOSE: Piece = Piece::Voice(0.3, [300.0, 2300.0]);
const MURMUR: Piece = Piece::Voice(0.08, [200.0, 300.0]);

/// Each piece lasts until its time in seconds.
fn signal(pieces: &[(Piece, f64)]) -> Vec<f32> {
    let (mut random, mut samples, mut last) = (fastrand::Rng::with_seed(1), Vec::new(), 0.0);
    for &(piece, end) in pieces {
        for index in samples.len()..Seconds(end).to_samples(RATE).0 {
            let noise = random.f32() - 0.5;
            let sound = match piece {
                Piece::Room => 0.0,
                Piece::Hiss(level) => level * (noise - last),
                Piece::Voice(level, formants) => {
                    let gain = |hz: f32| {
                        formants.iter().map(|formant| 1.0 / (1.0 + ((hz - formant) / 120.0).powi(2))).sum::<f32>()
                    };
                    let harmonic = |hz: f32| gain(hz) * (TAU * hz * (index % 100) as f32 / RATE as f32).sin();
                    level * (1..25).map(|number| harmonic(160.0 * number as f32)).sum::<f32>()
                }
            };
            samples.push(sound + 5e-4 * (random.f32() - 0.5));
            last = noise;
        }
    }
    samples
}

/// Sounds that follow one another between `edges`.
fn spans(phones: &[Phone], edges: &[f64]) -> Vec<Span> {
    let span = |(&phone, edges): (&Phone, &[f64])| Span {
        phone: Some(phone),
        start: Seconds(edges[0]),
        end: Seconds(edges[1]),
    };
    phones.iter().zip(edges.windows(2)).map(span).collect()
}

fn refined(samples: &[f32], mut spans: Vec<Span>) -> Vec<Span> {
    move_spans(samples, &ModelFrames::default(), &mut spans, None);
    spans
}

fn placed(samples: &[f32], spans: &[Span], speaker: &[SpeakerPatterns], steps: Steps) -> Placed {
    let heard = ModelFrames::default();
    place(&spans::spoken(spans, &heard), samples, &heard, speaker, steps, &TABLES).unwrap()
}

fn edges(spans: &[Span]) -> Vec<f64> {
    spans.iter().map(|span| span.start.0).chain(spans.last().map(|span| span.end.0)).collect()
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let near = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= tolerance);
    assert!(near && found.len() == expected.len(), "{found:?} is not within {tolerance} of {expected:?}");
}

const SEEN: [f64; 4] = [0.2, 0.333, 0.517, 0.65];

fn seen() -> Vec<f32> {
    signal(&[
        (Piece::Room, SEEN[0]),
        (Piece::Hiss(0.05), SEEN[1]),
        (CLOSE, SEEN[2]),
        (MURMUR, SEEN[3]),
        (Piece::Room, 0.9),
    ])
}

const NO_STEPS: Steps = Steps {
    end_points: false,
    bursts: false,
    duration_limits: 0.0,
    duration_weights: 0.0,
    cues: 0.0,
    transitions: 0.0,
    speaker_patterns: 0.0,
    own_patterns: 0.0,
    offsets: false,
};

#[test]
fn boundaries_that_are_40_ms_out_come_back_from_either_side() {
    for error in [-0.04, 0.04] {
        assert_near(&edges(&refined(&seen(), spans(&[S, IY, N], &SEEN.map(|edge| edge + error)))), &SEEN, 0.012);
    }
}

#[test]
fn each_kind_of_evidence_finds_a_boundary_alone() {
    let speaker = learn_patterns(&[(&seen(), &spans(&[S, IY, N], &SEEN))]);
    let rough = spans(&[S, IY, N], &[0.2, 0.37, 0.52, 0.65]);
    let vowel_start = |steps: Steps| {
        let Placed { track, layout } = placed(&seen(), &rough, &speaker, steps);
        track.time(layout.boundaries[2]).0
    };
    assert_near(&[vowel_start(NO_STEPS)], &[0.37], 0.003);
    let alone = [
        Steps { cues: 1.0, ..NO_STEPS },
        Steps { transitions: 1.0, ..NO_STEPS },
        Steps { speaker_patterns: 0.5, ..NO_STEPS },
        Steps { own_patterns: 0.5, ..NO_STEPS },
    ];
    assert_near(&alone.map(vowel_start), &[SEEN[1]; 4], 0.012);
}

#[test]
fn a_boundary_follows_the_signal_by_less_than_a_frame() {
    let found = [0.0, 0.003, 0.006, 0.009].map(|shift| {
        let samples = signal(&[(Piece::Room, 0.2), (Piece::Hiss(0.05), 0.33 + shift), (OPEN, 0.6), (Piece::Room, 0.8)]);
        refined(&samples, spans(&[S, AA], &[0.2, 0.33, 0.6]))[1].start.0 - shift
    });
    assert_near(&found, &[found[0]; 4], 0.0025);
}

#[test]
fn a_stop_is_split_at_its_burst_and_keeps_a_late_release() {
    let samples =
        signal(&[(Piece::Room, 0.2), (OPEN, 0.4), (Piece::Room, 0.52), (Piece::Hiss(0.05), 0.56), (Piece::Room, 0.9)]);
    let Placed { track, layout } = placed(&samples, &spans(&[AA, T], &[0.2, 0.4, 0.48]), &[], Steps::default());
    let classes: Vec<_> = layout.parts.iter().map(|part| part.class).collect();
    assert_eq!(classes, [Class::Silence, Class::Vowel, Class::Closure, Class::Burst, Class::Silence]);
    let times: Vec<_> = layout.boundaries[1..5].iter().map(|&place| track.time(place).0).collect();
    assert_near(&times, &[0.2, 0.4, 0.52, 0.56], 0.012);
}

#[test]
fn a_stop_after_a_pause_starts_at_its_burst() {
    let samples = signal(&[(Piece::Room, 0.3), (Piece::Hiss(0.05), 0.37), (OPEN, 0.6), (Piece::Room, 0.8)]);
    assert_near(&edges(&refined(&samples, spans(&[T, AA], &[0.2, 0.37, 0.6]))), &[0.3, 0.37, 0.6], 0.012);
}

#[test]
fn the_model_settles_whether_a_weak_sound_is_speech() {
    let samples = signal(&[
        (Piece::Room, 0.3),
        (Piece::Hiss(0.008), 0.36),
        (Piece::Hiss(0.1), 0.45),
        (OPEN, 0.7),
        (Piece::Room, 0.9),
    ]);
    let start = |speech_from: usize| {
        let mut heard = ModelFrames { costs: vec![[[5.0; _]; _]; 90], ..ModelFrames::default() };
        let units = heard.model.units();
        for (frame, costs) in heard.costs.iter_mut().enumerate() {
            costs[0][if frame < speech_from { units.silence } else { units.of(S) }.index()] = 0.0;
        }
        let spoken = spans::spoken(&spans(&[S, AA], &[0.33, 0.45, 0.7]), &heard);
        let Placed { track, layout } =
            place(&spoken, &samples, &heard, &[], Steps { end_points: true, ..NO_STEPS }, &TABLES).unwrap();
        track.time(layout.boundaries[1]).0
    };
    assert_near(&[start(30), start(36)], &[0.3, 0.36], 0.012);
}

#[test]
fn a_recording_cut_close_keeps_both_its_ends() {
    let samples = signal(&[(MURMUR, 0.1), (OPEN, 0.3), (Piece::Hiss(0.05), 0.423)]);
    let found = edges(&refined(&samples, spans(&[M, AA, S], &[0.0, 0.12, 0.28, 0.42])));
    assert_eq!([found[0], found[3]], [0.0, 0.423]);
}

#[test]
fn a_long_sound_is_not_cut_to_a_usual_length() {
    let samples = signal(&[(Piece::Room, 0.2), (Piece::Hiss(0.05), 2.2), (OPEN, 6.0), (Piece::Room, 6.3)]);
    assert_near(&edges(&refined(&samples, spans(&[S, AA], &[0.2, 2.2, 6.0]))), &[0.2, 2.2, 6.0], 0.012);
}

#[test]
fn gain_and_a_longer_pause_change_nothing() {
    let rough = [0.18, 0.35, 0.5, 0.66];
    let usual = edges(&refined(&seen(), spans(&[S, IY, N], &rough)));
    for gain in [1e-4, 3e4] {
        let scaled: Vec<_> = seen().iter().map(|sample| sample * gain).collect();
        assert_near(&edges(&refined(&scaled, spans(&[S, IY, N], &rough))), &usual, 1e-5);
    }
    let room = signal(&[(Piece::Room, 1.0)]);
    let late = refined(&[&room[..], &seen(), &room].concat(), spans(&[S, IY, N], &rough.map(|edge| edge + 1.0)));
    assert_near(&edges(&late).iter().map(|edge| edge - 1.0).collect::<Vec<_>>(), &usual, 1e-4);
}

#[test]
fn a_missing_sound_stays_empty_beside_its_neighbour() {
    let found = refined(&seen(), spans(&[HH, S, T, IY, N, Z], &[0.18, 0.18, 0.36, 0.36, 0.5, 0.66, 0.66]));
    assert_eq!([found[1], found[3], found[4]][..], refined(&seen(), spans(&[S, IY, N], &[0.18, 0.36, 0.5, 0.66])));
    for (missing, at) in [(found[0], found[1].start), (found[2], found[1].end), (found[5], found[4].end)] {
        assert_eq!((missing.start, missing.end), (at, at));
    }
}

#[test]
fn silence_and_nothing_are_left_alone() {
    let rough = spans(&[S, IY], &[0.1, 0.2, 0.3]);
    for samples in [vec![], vec![0.5; 40], vec![0.0; 8000]] {
        assert_eq!(refined(&samples, rough.clone()), rough);
    }
    assert_eq!(refined(&seen(), vec![]), []);
}

#[test]
fn any_spans_come_out_in_order_inside_the_signal() {
    let (mut random, whole) = (fastrand::Rng::with_seed(2), seen());
    let (heard, speaker) =
        (Model::default().hear(&whole), Speaker::learn(&[(&whole, &spans(&[S, IY, N], &SEEN))]).unwrap());
    let mut moved = 0;
    for case in 0..400 {
        let samples = &whole[..random.usize(1..=whole.len())];
        let duration = Samples(samples.len()).to_seconds(RATE);
        let mut times: Vec<_> = (0..2 * random.usize(1..60)).map(|_| duration.0 * random.f64()).collect();
        times.sort_by(f64::total_cmp);
        times[0] *= f64::from(random.u8(..2));
        // Most sounds touch the one before, and some are missing.
        for index in 1..times.len() {
            if random.f32() < [0.7, 0.15][index % 2] {
                times[index] = times[index - 1];
            }
        }
        let span = |pair: &[f64]| Span {
            phone: Phone::ALL.get(random.usize(..50)).copied(),
            start: Seconds(pair[0]),
            end: Seconds(pair[1]),
        };
        let rough: Vec<_> = times.chunks(2).map(span).collect();
        let mut found = rough.clone();
        move_spans(samples, &heard, &mut found, Some(&speaker).filter(|_| case % 2 == 0));
        let mut earliest = Seconds(0.0);
        for (span, before) in found.iter().zip(&rough) {
            assert!(earliest <= span.start && span.start <= span.end && span.end <= duration, "case {case}: {found:?}");
            assert_eq!((span.phone, span.start == span.end), (before.phone, before.start == before.end), "case {case}");
            earliest = span.end;
        }
        moved += usize::from(found != rough);
    }
    assert!(moved > 320);
}
