//! Chooses all the boundaries together, by dynamic programming with durations (Micallef and Chilton's formula 2).
//!
//! The paper takes the best path. This sums over all paths and takes each boundary's median, which has the least
//! expected error, and falls between the places.

use super::classes::{CLASSES, Class};
use super::costs::Candidates;
use super::layout::Layout;
use super::tables::Lengths;

/// The cost of each slice by which a part is under its least length, and of each doubling past its greatest.
/// Limits are not absolute, since a learner may draw a sound out as long as they like.
const UNDER_LIMIT: f32 = 4.0;
const OVER_LIMIT: f32 = 4.0;
/// Being longer than usual costs this share of being shorter: words said alone are slow.
const LONG_SHARE: f32 = 0.5;
/// Keeps every place possible, so that a way through always exists.
const UNLIKELY: f64 = 1e-100;

/// What each length of a part of one class costs.
pub(super) struct Durations {
    lengths: Option<Lengths>,
    limits: f32,
    weights: f32,
}

impl Durations {
    pub(super) fn new(lengths: Option<Lengths>, limits: f32, weights: f32) -> Durations {
        Durations { lengths, limits, weights }
    }

    fn likelihood(&self, slices: usize) -> f64 {
        let Some(usual) = &self.lengths else { return 1.0 };
        let slices = slices as f32;
        let outside =
            UNDER_LIMIT * (usual.least - slices).max(0.0) + OVER_LIMIT * (slices / usual.greatest).max(1.0).log2();
        let deviation = (slices.max(0.5).ln() - usual.log_mean) / usual.log_deviation;
        let unusual = 0.5 * deviation * deviation * if deviation > 0.0 { LONG_SHARE } else { 1.0 };
        f64::from(-self.limits * outside - self.weights * unusual).exp()
    }
}

/// The likelihood of the part between two boundaries, for each pair of their places.
struct Link {
    /// By the index of the later place minus that of the earlier, from the lowest difference up.
    likelihoods: Vec<f64>,
    earlier_count: usize,
}

impl Link {
    fn new(earlier: &Candidates, later: &Candidates, likelihood: impl Fn(usize) -> f64) -> Link {
        let last = earlier.first + earlier.costs.len() - 1;
        let ends = later.first..later.first + later.costs.len() + earlier.costs.len() - 1;
        let likelihoods = ends.map(|end| end.checked_sub(last).map_or(0.0, &likelihood)).collect();
        Link { likelihoods, earlier_count: earlier.costs.len() }
    }

    /// From one earlier place to each later one.
    fn onward(&self, earlier: usize) -> &[f64] {
        &self.likelihoods[self.earlier_count - 1 - earlier..]
    }
}

/// The layout's boundaries, moved. `candidates` are those of all but its first and last.
pub(super) fn choose(layout: &Layout, candidates: &[Candidates], durations: &[Durations; CLASSES]) -> Vec<f32> {
    let likelihood = |part: usize, slices: usize| match layout.parts[part + 1].class {
        Class::Silence => 1.0,
        _ if slices == 0 => 0.0,
        class => durations[class as usize].likelihood(slices),
    };
    let end = layout.boundaries[layout.parts.len()];
    let mut boundaries = vec![0.0];
    for median in medians(candidates, likelihood) {
        boundaries.push(median.min(end).max(boundaries[boundaries.len() - 1]));
    }
    boundaries.push(end);
    boundaries
}

/// The forward-backward algorithm. `likelihood` takes the index of a boundary and the slices up to the next.
fn medians(candidates: &[Candidates], likelihood: impl Fn(usize, usize) -> f64) -> Vec<f32> {
    let link =
        |(index, pair): (usize, &[Candidates])| Link::new(&pair[0], &pair[1], |slices| likelihood(index, slices));
    let links: Vec<_> = candidates.windows(2).enumerate().map(link).collect();
    let own: Vec<_> = candidates.iter().map(|candidates| likelihoods(&candidates.costs)).collect();

    let mut forward = vec![own[0].clone()];
    for (link, own) in links.iter().zip(&own[1..]) {
        let mut reached = vec![0.0; own.len()];
        for (place, weight) in forward[forward.len() - 1].iter().enumerate() {
            reached.iter_mut().zip(link.onward(place)).for_each(|(sum, step)| *sum += weight * step);
        }
        forward.push(shares(product(&reached, own)));
    }

    let mut medians = vec![0.0; candidates.len()];
    let mut backward = vec![1.0; own[own.len() - 1].len()];
    for index in (0..candidates.len()).rev() {
        medians[index] = candidates[index].first as f32 + median(&shares(product(&forward[index], &backward)));
        if let Some(link) = index.checked_sub(1).map(|before| &links[before]) {
            let ahead = product(&backward, &own[index]);
            let onward = |place: usize| link.onward(place).iter().zip(&ahead).map(|(step, weight)| step * weight).sum();
            backward = shares((0..link.earlier_count).map(onward).collect());
        }
    }
    medians
}

fn likelihoods(costs: &[f32]) -> Vec<f64> {
    let least = costs.iter().copied().fold(f32::INFINITY, f32::min);
    shares(costs.iter().map(|cost| f64::from(least - cost).exp()).collect())
}

fn product(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a * b).collect()
}

/// The weights as shares of their sum; equal shares if all are zero.
fn shares(mut weights: Vec<f64>) -> Vec<f64> {
    let (total, count) = (weights.iter().sum::<f64>(), weights.len() as f64);
    for weight in &mut weights {
        *weight = if total.is_normal() { *weight / total + UNLIKELY } else { 1.0 / count };
    }
    weights
}

/// The index below which half of the shares lie, each spread evenly over the half slice on either side of it.
fn median(shares: &[f64]) -> f32 {
    let mut below = 0.0;
    for (index, share) in shares.iter().enumerate() {
        if below + share >= 0.5 {
            return index as f32 + ((0.5 - below) / share - 0.5) as f32;
        }
        below += share;
    }
    shares.len() as f32 - 1.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_medians_are_those_of_every_path_counted_one_by_one() {
        let mut random = fastrand::Rng::with_seed(1);
        let likelihood = |index: usize, slices: usize| slices as f64 * (-0.3 * ((index + 1) * slices) as f64).exp();
        for _ in 0..100 {
            let candidates = [0, 3, 6].map(|first| Candidates {
                first: first + random.usize(..3),
                costs: (0..random.usize(1..8)).map(|_| 5.0 * random.f32()).collect(),
            });
            let mut weights = candidates.each_ref().map(|candidates| vec![0.0; candidates.costs.len()]);
            let counts = weights.each_ref().map(Vec::len);
            for path in 0..counts.iter().product() {
                let chosen = [path % counts[0], path / counts[0] % counts[1], path / counts[0] / counts[1]];
                let place = |index: usize| candidates[index].first + chosen[index];
                let own: f32 = (0..3).map(|index| candidates[index].costs[chosen[index]]).sum();
                let lengths: f64 =
                    (0..2).map(|index| likelihood(index, place(index + 1).saturating_sub(place(index)))).product();
                (0..3).for_each(|index| weights[index][chosen[index]] += f64::from(-own).exp() * lengths);
            }
            for ((found, candidates), weights) in medians(&candidates, likelihood).iter().zip(&candidates).zip(weights)
            {
                let expected = candidates.first as f32 + median(&shares(weights));
                assert!((found - expected).abs() < 1e-3, "{found} is not {expected}");
            }
        }
    }

    #[test]
    fn a_median_lies_between_two_places_that_share_the_weight() {
        assert_eq!(median(&[0.0, 1.0, 0.0]), 1.0);
        assert_eq!(median(&[0.0, 0.5, 0.5]), 1.5);
        assert!((median(&[0.2, 0.8]) - 0.875).abs() < 1e-6);
    }

    #[test]
    fn lengths_outside_the_limits_are_unlikely_but_possible() {
        let lengths = Lengths { log_mean: 3.0, log_deviation: 0.5, least: 4.0, greatest: 80.0 };
        let limited = Durations::new(Some(lengths), 1.0, 0.0);
        assert_eq!([4, 20, 80].map(|slices| limited.likelihood(slices)), [1.0; 3]);
        assert!([1, 3, 200, 12_000].iter().all(|&slices| (1e-30..0.05).contains(&limited.likelihood(slices))));
        let weighted = Durations::new(Some(lengths), 0.0, 1.0);
        assert!(weighted.likelihood(20) > weighted.likelihood(40) && weighted.likelihood(40) > weighted.likelihood(10));
    }
}
