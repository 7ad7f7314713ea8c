//! A sound to encode, and how a decoded one compares with it.

use allomark_core::{Audio, Mark, Seconds};

pub const RATE: u32 = 16_000;

/// A second of a gliding vowel between silences. No two periods are alike, so it matches itself at one lag only.
pub fn glide() -> Audio {
    let sample = |index: u32| {
        let time = f64::from(index) / f64::from(RATE);
        let envelope = (((time - 0.1) / 0.8).clamp(0.0, 1.0) * std::f64::consts::PI).sin();
        let phase = std::f64::consts::TAU * (110.0 * time + 70.0 * time * time);
        let voice: f64 = (1..=10).map(f64::from).map(|harmonic| (harmonic * phase).sin() / harmonic).sum();
        (0.25 * envelope * voice) as f32
    };
    Audio::new((0..RATE).map(sample).collect(), RATE).unwrap()
}

pub fn mark(label: &str, start: f64, end: f64) -> Mark {
    Mark { label: label.into(), start: Seconds(start), end: Seconds(end) }
}

#[derive(Debug)]
pub struct Likeness {
    /// How much later the decoded sound is, in milliseconds.
    pub lag: f64,
    /// The correlation at that lag, without its sign.
    pub correlation: f64,
    /// The decoded sound's level over the original's.
    pub gain: f64,
}

/// Cross-correlates within 60 ms either way, which covers the delay of every codec at 44.1 kHz.
pub fn likeness(original: &Audio, decoded: &Audio) -> Likeness {
    let decoded = decoded.resampled(original.rate()).unwrap();
    let (ours, theirs) = (original.samples(), decoded.samples());
    let dot = |a: &[f32], b: &[f32]| f64::from(a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>());
    let reach = original.rate() as isize * 60 / 1000;
    let at = |lag: isize| (lag, dot(&ours[(-lag).max(0) as usize..], &theirs[lag.max(0) as usize..]).abs());
    let (lag, peak) = (-reach..=reach).map(at).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    Likeness {
        lag: lag as f64 * 1000.0 / f64::from(original.rate()),
        correlation: peak / (dot(ours, ours) * dot(theirs, theirs)).sqrt(),
        gain: peak / dot(ours, ours),
    }
}

impl Likeness {
    /// Whether it is the same sound, at the same level, within two samples at 16 kHz.
    pub fn is_same(&self) -> bool {
        self.lag.abs() < 0.13 && self.correlation > 0.95 && (0.6..1.15).contains(&self.gain)
    }
}

/// A seeded generator (Marsaglia's xorshift), so that a failure comes again.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % limit as u64) as usize
    }
}
