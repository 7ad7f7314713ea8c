//! The units that may stand for one sound.

use crate::dsp::kernel::lesser;
use crate::listen::model::units::{Costs, PARTS, Unit};

const MOST: usize = 8;

/// Some units, each with a price in nats per frame. The first is the usual one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Choice {
    units: [(Unit, f32); MOST],
    count: usize,
}

impl Choice {
    pub(crate) const fn only(unit: Unit) -> Self {
        Self { units: [(unit, 0.0); MOST], count: 1 }
    }

    /// Accepts one more unit, or a known one at a lower price.
    pub(crate) fn accept(&mut self, unit: Unit, price: f32) {
        if let Some(known) = self.units[..self.count].iter_mut().find(|known| known.0 == unit) {
            known.1 = known.1.min(price);
        } else if self.count < MOST {
            self.units[self.count] = (unit, price);
            self.count += 1;
        }
    }

    pub(crate) fn usual(&self) -> Unit {
        self.units[0].0
    }

    pub(crate) fn units(&self) -> impl Iterator<Item = Unit> + '_ {
        self.units[..self.count].iter().map(|&(unit, _)| unit)
    }

    /// How badly each of its parts fits a frame.
    pub(crate) fn costs(&self, frame: &Costs) -> [f32; PARTS] {
        let mut costs = [f32::INFINITY; PARTS];
        for &(unit, price) in &self.units[..self.count] {
            costs = std::array::from_fn(|part| lesser(costs[part], frame[part][unit.index()] + price));
        }
        costs
    }
}
