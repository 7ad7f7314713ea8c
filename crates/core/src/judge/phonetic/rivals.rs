//! How well a stretch of speech fits with each unit, or nothing, in one place of a chain of sounds. The sums over
//! the sounds before and after that place are made once and shared by all the rivals.

use super::choice::Choice;
use crate::dsp::kernel::lesser;
use crate::listen::model::units::{Costs, MOST_UNITS, PARTS};

/// A neighbouring sound, and whether it may be left out.
pub(super) type Neighbour = (Choice, bool);

/// The frames around one place, with the neighbours on both sides already warped.
#[derive(Default)]
pub(super) struct Gap {
    /// The least cost of the sounds before the place if they end at each frame, and of those after if they start there.
    before: Vec<f32>,
    after: Vec<f32>,
}

/// Turns the cost of reaching each frame boundary into the cost of reaching it one sound later.
fn extend<'a>(
    totals: &mut [f32],
    frames: impl Iterator<Item = &'a Costs>,
    (choice, optional): Neighbour,
    backward: bool,
) {
    let mut parts = [f32::INFINITY; PARTS];
    let mut entering = totals[0];
    if !optional {
        totals[0] = f32::INFINITY;
    }
    for (total, frame) in totals[1..].iter_mut().zip(frames) {
        let mut costs = choice.costs(frame);
        if backward {
            costs.reverse();
        }
        parts = advance(entering, parts, costs);
        entering = *total;
        *total = if optional { lesser(*total, parts[PARTS - 1]) } else { parts[PARTS - 1] };
    }
}

fn advance(entering: f32, parts: [f32; PARTS], costs: [f32; PARTS]) -> [f32; PARTS] {
    [
        lesser(entering, parts[0]) + costs[0],
        lesser(parts[0], parts[1]) + costs[1],
        lesser(parts[1], parts[2]) + costs[2],
    ]
}

impl Gap {
    /// `before` is in the order of speech, and so is `after`.
    pub(super) fn open(
        &mut self,
        frames: &[Costs],
        before: impl Iterator<Item = Neighbour>,
        after: impl DoubleEndedIterator<Item = Neighbour>,
    ) {
        for totals in [&mut self.before, &mut self.after] {
            totals.clear();
            totals.push(0.0);
            totals.resize(frames.len() + 1, f32::INFINITY);
        }
        before.for_each(|sound| extend(&mut self.before, frames.iter(), sound, false));
        after.rev().for_each(|sound| extend(&mut self.after, frames.iter().rev(), sound, true));
        self.after.reverse();
    }

    /// The cost of the frames with nothing in the place.
    pub(super) fn empty(&self) -> f32 {
        self.before.iter().zip(&self.after).map(|(before, after)| before + after).fold(f32::INFINITY, lesser)
    }

    /// The cost with `choice` in the place.
    pub(super) fn filled(&self, frames: &[Costs], choice: &Choice) -> f32 {
        let (mut parts, mut best) = ([f32::INFINITY; PARTS], f32::INFINITY);
        for ((frame, &entering), leaving) in frames.iter().zip(&self.before).zip(&self.after[1..]) {
            parts = advance(entering, parts, choice.costs(frame));
            best = lesser(best, parts[PARTS - 1] + leaving);
        }
        best
    }

    /// The cost with each unit in the place. The units lie side by side, so this is a few vector operations a frame.
    pub(super) fn rivals(&self, frames: &[Costs]) -> [f32; MOST_UNITS] {
        let [mut first, mut middle, mut last, mut best] = [[f32::INFINITY; MOST_UNITS]; 4];
        for ((frame, &entering), leaving) in frames.iter().zip(&self.before).zip(&self.after[1..]) {
            for unit in 0..MOST_UNITS {
                let costs = [frame[0][unit], frame[1][unit], frame[2][unit]];
                [first[unit], middle[unit], last[unit]] =
                    advance(entering, [first[unit], middle[unit], last[unit]], costs);
                best[unit] = lesser(best[unit], last[unit] + leaving);
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::listen::model::Model;

    /// Tries every way of sharing the frames among the parts.
    fn naive(frames: &[Costs], parts: &[(usize, usize)]) -> f32 {
        let Some((&(unit, part), rest)) = parts.split_first() else {
            return if frames.is_empty() { 0.0 } else { f32::INFINITY };
        };
        let taking = |count| {
            frames[..count].iter().map(|frame: &Costs| frame[part][unit]).sum::<f32>() + naive(&frames[count..], rest)
        };
        (1..=frames.len()).map(taking).fold(f32::INFINITY, f32::min)
    }

    #[test]
    fn shared_sums_give_what_trying_every_alignment_gives() {
        let mut random = fastrand::Rng::with_seed(4);
        let frames: Vec<Costs> =
            (0..13).map(|_| std::array::from_fn(|_| std::array::from_fn(|_| random.f32()))).collect();
        let chain = |units: &[usize]| {
            naive(&frames, &units.iter().flat_map(|&u| (0..PARTS).map(move |p| (u, p))).collect::<Vec<_>>())
        };
        let mut gap = Gap::default();
        let model = Model::default();
        let units = model.units().all();
        let sound = |unit: usize, optional| (Choice::only(units[unit]), optional);
        gap.open(&frames, [sound(5, false)].into_iter(), [sound(9, false), sound(47, true)].into_iter());
        assert!((gap.empty() - chain(&[5, 9]).min(chain(&[5, 9, 47]))).abs() < 1e-4);
        for (unit, cost) in gap.rivals(&frames).into_iter().enumerate().take(units.len()) {
            assert!((cost - chain(&[5, unit, 9]).min(chain(&[5, unit, 9, 47]))).abs() < 1e-4);
            assert!((cost - gap.filled(&frames, &Choice::only(units[unit]))).abs() < 1e-4);
        }
    }
}
