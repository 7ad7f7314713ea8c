//! The fitted constants. `training/boundaries` writes both files, and their headers say what each line holds.

use std::array;
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

use super::classes::{CLASSES, Class, KINDS, Kind};
use super::track::{CUES, PARAMETERS, Parameters, SLICE};
use crate::listen::signal::RATE;

pub(super) static TABLES: LazyLock<Tables> =
    LazyLock::new(|| Tables::parse(concat!(include_str!("models.txt"), include_str!("offsets.txt"))));

const SLICE_MS: f32 = 1000.0 * SLICE as f32 / RATE as f32;
/// Far from both of its models a place is like nothing they have seen, and their difference means little.
const SUREST_TRANSITION: f32 = 8.0;

/// What is left out has no effect.
#[derive(Default)]
pub(super) struct Tables {
    /// By the classes before and after.
    pub(super) transitions: [[Option<Box<Transition>>; CLASSES]; CLASSES],
    /// The cost of each cue in each class, in nats.
    pub(super) cues: [[f32; CUES]; CLASSES],
    pub(super) durations: [Option<Lengths>; CLASSES],
    /// In slices, by the kinds before and after.
    pub(super) offsets: [[f32; KINDS]; KINDS],
}

/// The lengths of one class, in slices.
#[derive(Clone, Copy)]
pub(super) struct Lengths {
    pub(super) log_mean: f32,
    pub(super) log_deviation: f32,
    pub(super) least: f32,
    pub(super) greatest: f32,
}

/// The parameters' rates at one kind of boundary, and a little to either side of it.
pub(super) struct Transition {
    at: Gaussian,
    beside: Gaussian,
}

impl Transition {
    /// The paper takes the first distance alone, which also favours places where nothing changes.
    pub(super) fn cost(&self, rates: &Parameters) -> f32 {
        (0.5 * (self.at.distance(rates) - self.beside.distance(rates))).clamp(-SUREST_TRANSITION, SUREST_TRANSITION)
    }
}

struct Gaussian {
    mean: Parameters,
    /// The inverse of the covariance is this matrix's transpose times itself.
    whitening: [Parameters; PARAMETERS],
}

impl Gaussian {
    /// The mean, then the rows of a lower triangle.
    fn read(next: &mut impl FnMut() -> f32) -> Gaussian {
        let mean = array::from_fn(|_| next());
        Gaussian {
            mean,
            whitening: array::from_fn(|row| array::from_fn(|column| if column <= row { next() } else { 0.0 })),
        }
    }

    /// The squared Mahalanobis distance: Micallef and Chilton's formula 1.
    fn distance(&self, rates: &Parameters) -> f32 {
        let centred: Parameters = array::from_fn(|index| rates[index] - self.mean[index]);
        self.whitening.iter().map(|row| row.iter().zip(centred).map(|(a, b)| a * b).sum::<f32>().powi(2)).sum()
    }
}

impl Tables {
    /// The files are compiled in, so one that does not fit the code is a broken build.
    pub(super) fn parse(text: &str) -> Tables {
        let mut tables = Tables::default();
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let (key, numbers) = line.split_once(':').expect("a key before the numbers");
            let mut numbers = numbers.split_whitespace();
            let mut next = || numbers.next().and_then(|number| number.parse::<f32>().ok()).expect("a number");
            let class = |name| named::<Class>(name) as usize;
            match key.split(' ').collect::<Vec<_>>()[..] {
                ["transition", before, after] => {
                    let transition = Transition { at: Gaussian::read(&mut next), beside: Gaussian::read(&mut next) };
                    tables.transitions[class(before)][class(after)] = Some(Box::new(transition));
                }
                ["cues", name] => tables.cues[class(name)] = array::from_fn(|_| -next().ln()),
                ["length", name] => {
                    let [usual, spread, least, greatest] = array::from_fn(|_| next());
                    let [usual, least, greatest] = [usual, least, greatest].map(|ms| ms / SLICE_MS);
                    tables.durations[class(name)] =
                        Some(Lengths { log_mean: usual.ln(), log_deviation: spread.ln(), least, greatest });
                }
                ["offset", before, after] => {
                    tables.offsets[named::<Kind>(before) as usize][named::<Kind>(after) as usize] = next() / SLICE_MS;
                }
                _ => panic!("the boundary tables have an unknown line: {key}"),
            }
        }
        tables
    }
}

fn named<'a, T: Deserialize<'a>>(name: &'a str) -> T {
    T::deserialize(StrDeserializer::<Error>::new(name)).expect("the name of a class")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_distance_is_in_standard_deviations_along_the_correlation() {
        // The first two parameters have variances 4 and 2 and covariance 2; the inverse is [[0.5, -0.5], [-0.5, 1]].
        let mut whitening: [Parameters; PARAMETERS] =
            array::from_fn(|row| array::from_fn(|column| f32::from(row == column)));
        (whitening[0][0], whitening[1][0]) = (0.5, -0.5);
        let gaussian = Gaussian { mean: [1.0; PARAMETERS], whitening };
        assert_eq!(gaussian.distance(&[3.0, 2.0, 1.0, 1.0, 1.0, 1.0]), 1.0);
        assert_eq!(gaussian.distance(&[3.0, 0.0, 1.0, 1.0, 1.0, 3.0]), 9.0);
    }

    #[test]
    fn the_fitted_rates_have_the_signs_of_the_papers_table() {
        let mean =
            |before: Class, after: Class| TABLES.transitions[before as usize][after as usize].as_ref().unwrap().at.mean;
        let signs = |rates: Parameters| rates.map(|rate| rate > 0.0);
        assert_eq!(signs(mean(Class::VoicelessFricative, Class::Vowel))[..5], [false, true, true, true, true]);
        assert_eq!(signs(mean(Class::Vowel, Class::VoicedFricative))[..5], [true, false, false, false, false]);
        assert_eq!(signs(mean(Class::Burst, Class::Sonorant))[..5], [false, true, true, true, true]);
        assert_eq!(signs(mean(Class::Closure, Class::Burst)), [true, false, true, true, true, true]);
    }
}
