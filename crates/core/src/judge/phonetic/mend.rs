//! Mends the worst sound first. Left as it is, a wrong sound gets squeezed and hands its frames to its neighbours,
//! who take the blame; with its best rival in its place, they are judged on their own frames.

use super::hypothesis::{Hypothesis, Role, Said};
use super::priors::{self, Prices, Priors, Rivals};
use super::rivals::Gap;
use crate::listen::model::ModelFrames;
use crate::listen::model::units::{Costs, MOST_UNITS, Unit, Units};

/// How one item fits, against everything else that could stand there. All in nats.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contest {
    /// With the expected sound; infinite for an added one.
    pub(crate) expected: f32,
    /// With its usual unit alone, where natives have several.
    pub(crate) usual: f32,
    /// With each unit, before its price.
    costs: [f32; MOST_UNITS],
    rivals: Rivals,
    pub(crate) nothing: f32,
    /// As the hypothesis has it now.
    now: f32,
}

/// The best of some units in a contest.
#[derive(Clone, Copy, Debug)]
pub(super) struct Winner {
    pub(super) unit: Unit,
    /// Before its price; infinite if there was no such unit.
    pub(super) cost: f32,
    pub(super) price: f32,
}

impl Contest {
    /// The best rival of any kind, with its cost after its price.
    pub(super) fn best_rival(&self, units: &Units) -> (Unit, f32) {
        cheapest(units, &self.costs, &self.rivals.prices)
    }

    /// The best among the accents, or among the other phonemes, when every price counts `times` over.
    pub(super) fn winner(&self, units: &Units, is_accent: bool, times: f32) -> Winner {
        let Rivals { prices, is_accent: kinds } = &self.rivals;
        let price = |unit: usize| if kinds[unit] == is_accent { prices[unit] * times } else { f32::INFINITY };
        let (unit, total) = cheapest(units, &self.costs, &std::array::from_fn(price));
        let (cost, price) =
            if total.is_finite() { (self.costs[unit.index()], prices[unit.index()]) } else { (total, 0.0) };
        Winner { unit, cost, price }
    }
}

#[derive(Clone, Copy)]
enum Edit {
    Recast(Role),
    Remove,
    InsertBefore(Unit),
}

/// What is known of an item until something near it changes.
#[derive(Clone, Copy)]
struct Review {
    contest: Option<Contest>,
    best: Option<(Edit, f32)>,
}

/// A smaller gain is rounding.
const LEAST_GAIN: f32 = 0.01;

fn cheapest(units: &Units, costs: &[f32; MOST_UNITS], prices: &Prices) -> (Unit, f32) {
    let totals = units.all().iter().map(|&unit| (unit, costs[unit.index()] + prices[unit.index()]));
    totals.fold((units.schwa, f32::INFINITY), |best, next| if next.1 < best.1 { next } else { best })
}

struct Mender<'a> {
    costs: &'a [Costs],
    units: &'a Units,
    priors: &'a Priors,
    gap: Gap,
}

impl Mender<'_> {
    fn contest(&mut self, hypothesis: &Hypothesis, index: usize) -> Option<Contest> {
        let (slot, said) = match hypothesis.items[index].role {
            Role::Sound(slot, said) => (Some(&hypothesis.slots[slot]), said),
            Role::Added(unit) => (None, Said::Rival(unit)),
            Role::Pause => return None,
        };
        let frames = hypothesis.open(index..index + 1, self.costs, &mut self.gap);
        let costs = self.gap.rivals(frames);
        let rivals = slot.map_or(self.priors.additions, |slot| self.priors.of_rivals(slot));
        let expected = slot.map_or(f32::INFINITY, |slot| self.gap.filled(frames, &slot.choice));
        let nothing = self.gap.empty() + slot.map_or(0.0, priors::of_leaving_out);
        let now = match said {
            Said::Expected => expected,
            Said::Rival(unit) => costs[unit.index()] + rivals.prices[unit.index()],
            Said::Nothing => nothing,
        };
        let usual = slot.map_or(f32::INFINITY, |slot| costs[slot.choice.usual().index()]);
        Some(Contest { expected, usual, costs, rivals, nothing, now })
    }

    fn review(&mut self, hypothesis: &Hypothesis, index: usize) -> Review {
        let contest = self.contest(hypothesis, index);
        let mut best = None;
        let mut offer = |edit, gain: f32| {
            if gain > best.map_or(LEAST_GAIN, |(_, gain)| gain) {
                best = Some((edit, gain));
            }
        };
        if let Some(contest @ Contest { expected, nothing, now, .. }) = contest {
            let rival = contest.best_rival(self.units);
            if let Role::Sound(slot, _) = hypothesis.items[index].role {
                offer(Edit::Recast(Role::Sound(slot, Said::Expected)), now - expected);
                offer(Edit::Recast(Role::Sound(slot, Said::Rival(rival.0))), now - rival.1);
                offer(Edit::Recast(Role::Sound(slot, Said::Nothing)), now - nothing);
            } else {
                offer(Edit::Recast(Role::Added(rival.0)), now - rival.1);
                offer(Edit::Remove, now - nothing);
            }
        }
        if index > 0 {
            let frames = hypothesis.open(index..index, self.costs, &mut self.gap);
            let empty = self.gap.empty();
            // No addition can gain more than the frames cost now.
            if empty > self.priors.additions.prices[self.units.schwa.index()] {
                let (unit, cost) = cheapest(self.units, &self.gap.rivals(frames), &self.priors.additions.prices);
                offer(Edit::InsertBefore(unit), empty - cost);
            }
        }
        Review { contest, best }
    }
}

/// Edits the hypothesis until no edit is worth its price. Returns each item's contest against its mended neighbours.
pub(crate) fn mend(hypothesis: &mut Hypothesis, heard: &ModelFrames, priors: &Priors) -> Vec<Option<Contest>> {
    let costs = &heard.costs;
    let mut mender = Mender { costs, units: heard.model.units(), priors, gap: Gap::default() };
    let mut reviews: Vec<Review> = (0..hypothesis.items.len()).map(|index| mender.review(hypothesis, index)).collect();
    // Windows overlap only in part, so edits could undo each other for ever.
    for _ in 0..2 * hypothesis.slots.len() + 6 {
        let offers = reviews.iter().enumerate().filter_map(|(index, review)| Some((index, review.best?)));
        let Some((index, (edit, _))) = offers.max_by(|a, b| a.1.1.total_cmp(&b.1.1)) else { break };
        let moved = match edit {
            Edit::Recast(role) => hypothesis.recast(index, role, costs),
            Edit::Remove => {
                reviews.remove(index);
                hypothesis.remove(index, costs)
            }
            Edit::InsertBefore(unit) => {
                reviews.insert(index, reviews[index]);
                hypothesis.insert(index, unit, costs)
            }
        };
        let stale = moved.items.start..reviews.len().min(moved.items.end + 1);
        for index in stale {
            reviews[index] = mender.review(hypothesis, index);
        }
    }
    reviews.into_iter().map(|review| review.contest).collect()
}
