//! One recording's spectrogram, waveform and pitch.

use std::f32::consts::PI;
use std::ops::Range;

use super::{Image, Panel};
use crate::listen::signal::{HOP, PowerSpectrum, RATE, Signal, decibels, to_16k};
use crate::values::{Audio, Seconds};

/// Samples from one column to the next, 2.5 ms, unless that gives too many columns.
const COLUMN: f64 = 40.0;
const MOST_COLUMNS: usize = 2000;

/// A window of 8 ms shows formants and bursts, as phoneticians' wide-band spectrograms do.
const WINDOW: usize = 128;
const ROWS: usize = PowerSpectrum::BINS - 1;

/// Decibels from the loudest point to blank paper.
const DYNAMIC_RANGE: f32 = 55.0;

/// Each sample loses this share of the one before, which lifts the weak high formants by 6 dB an octave.
const PRE_EMPHASIS: f32 = 0.97;

impl Panel {
    /// A whole recording, without marks.
    pub fn of(audio: &Audio) -> Panel {
        Panel::over(audio, &Signal::of(audio), Seconds(0.0)..audio.duration())
    }

    /// A stretch of the recording as it was given, which may reach past its ends.
    pub(super) fn over(audio: &Audio, signal: &Signal, span: Range<Seconds>) -> Panel {
        let samples = to_16k(audio);
        let (first, length) = (span.start.0 * f64::from(RATE), (span.end - span.start).0 * f64::from(RATE));
        let width = ((length / COLUMN).ceil() as usize).clamp(1, MOST_COLUMNS);
        let edge = |column: usize| (first + length * column as f64 / width as f64).round() as isize;
        let columns: Vec<Range<isize>> = (0..width).map(|column| edge(column)..edge(column + 1)).collect();

        let (track, offset) = (signal.pitch(), signal.offset().to_samples(RATE).0 as isize);
        let pitch = |column: &Range<isize>| {
            let sample = usize::try_from(column.start.midpoint(column.end) - offset).ok()?;
            Some(track.get(sample / HOP)?.round() as u16)
        };
        Panel {
            start: span.start,
            end: span.end,
            spectrogram: spectrogram(&samples, &columns),
            waveform: waveform(&samples, &columns),
            pitch: columns.iter().map(|column| pitch(column).unwrap_or(0)).collect(),
            marks: Vec::new(),
        }
    }
}

fn spectrogram(samples: &[f32], columns: &[Range<isize>]) -> Image {
    let earlier = [0.0].iter().chain(samples);
    let lifted: Vec<f32> =
        samples.iter().zip(earlier).map(|(sample, earlier)| sample - PRE_EMPHASIS * earlier).collect();
    let hann = |index: usize| if index < WINDOW { (PI * index as f32 / WINDOW as f32).sin().powi(2) } else { 0.0 };
    let mut spectrum = PowerSpectrum::new(hann);
    let mut levels = vec![0.0; ROWS * columns.len()];
    for (index, column) in columns.iter().enumerate() {
        let power = spectrum.at(&lifted, column.start.midpoint(column.end) - WINDOW as isize / 2);
        for (row, &power) in power[..ROWS].iter().rev().enumerate() {
            levels[row * columns.len() + index] = decibels(power);
        }
    }
    // Digital silence stays blank: it is not its own loudest point.
    let loudest = levels.iter().copied().fold(decibels(0.0) + DYNAMIC_RANGE, f32::max);
    let grey = |level: &f32| (255.0 * (1.0 + (level - loudest) / DYNAMIC_RANGE)).round() as u8;
    Image { width: columns.len(), height: ROWS, pixels: levels.iter().map(grey).collect() }
}

fn waveform(samples: &[f32], columns: &[Range<isize>]) -> Vec<u8> {
    let extremes = |column: &Range<isize>| {
        let [start, end] = [column.start, column.end].map(|index| (index.max(0) as usize).min(samples.len()));
        samples[start..end].iter().fold([0.0_f32; 2], |[low, high], &sample| [low.min(sample), high.max(sample)])
    };
    let extremes: Vec<f32> = columns.iter().flat_map(extremes).collect();
    let peak = extremes.iter().fold(f32::MIN_POSITIVE, |peak, sample| peak.max(sample.abs()));
    extremes.iter().map(|sample| (128.0 + 127.0 * (sample / peak)).round() as u8).collect()
}
