//! An account of what was said: the prompt's sounds in order, each as expected, replaced or left out, with added
//! sounds and pauses among them.

use std::ops::Range;

use super::choice::Choice;
use super::lattice::{Link, best_path};
use super::rivals::{Gap, Neighbour};
use super::variation::Slot;
use crate::listen::model::units::{Costs, Unit};

/// What stood in a slot's place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Said {
    Expected,
    Rival(Unit),
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// An index into the hypothesis's slots.
    Sound(usize, Said),
    Added(Unit),
    Pause,
}

#[derive(Clone, Debug)]
pub(crate) struct Item {
    pub(crate) role: Role,
    pub(crate) frames: Range<usize>,
}

/// Its items cover the recording without gaps.
#[derive(Clone, Debug)]
pub(crate) struct Hypothesis {
    pub(crate) slots: Vec<Slot>,
    pub(crate) items: Vec<Item>,
    /// The unit of its pauses.
    pub(crate) silence: Unit,
}

/// Sounds on each side that may move when one changes.
const REACH: usize = 2;
/// How far into a pause a sound may move, in frames: past the longest closure of a final stop.
const INTO_PAUSE: usize = 35;
/// Stands in for infinity where a path must exist even if the frames are too few.
const LAST_RESORT: f32 = 1000.0;

/// The items and frames around a place.
pub(super) struct Window {
    pub(super) items: Range<usize>,
    pub(super) frames: Range<usize>,
}

impl Hypothesis {
    pub(super) fn neighbour(&self, item: &Item) -> Option<Neighbour> {
        match item.role {
            Role::Sound(slot, Said::Expected) => Some((self.slots[slot].choice, false)),
            Role::Sound(_, Said::Rival(unit)) | Role::Added(unit) => Some((Choice::only(unit), false)),
            Role::Sound(_, Said::Nothing) => None,
            Role::Pause => Some((Choice::only(self.silence), true)),
        }
    }

    /// The surroundings of the items in `place`, which may be none.
    pub(super) fn window(&self, place: Range<usize>) -> Window {
        // How many items to take on one side, and how many frames of the last to leave.
        let reach = |side: &mut dyn Iterator<Item = &Item>| {
            let (mut taken, mut sounds) = (0, 0);
            for item in side {
                taken += 1;
                sounds += usize::from(item.role != Role::Pause && !item.frames.is_empty());
                if item.role == Role::Pause && item.frames.len() > INTO_PAUSE {
                    return (taken, item.frames.len() - INTO_PAUSE);
                } else if sounds == REACH {
                    break;
                }
            }
            (taken, 0)
        };
        let (before, left_before) = reach(&mut self.items[..place.start].iter().rev());
        let (after, left_after) = reach(&mut self.items[place.end..].iter());
        let items = place.start - before..place.end + after;
        let frames =
            self.items[items.start].frames.start + left_before..self.items[items.end - 1].frames.end - left_after;
        Window { items, frames }
    }

    /// Takes the items in `place` out and warps their surroundings. Returns the frames that `gap` then covers.
    pub(super) fn open<'a>(&self, place: Range<usize>, costs: &'a [Costs], gap: &mut Gap) -> &'a [Costs] {
        let window = self.window(place.clone());
        let side = |items: Range<usize>| self.items[items].iter().filter_map(|item| self.neighbour(item));
        let frames = &costs[window.frames];
        gap.open(frames, side(window.items.start..place.start), side(place.end..window.items.end));
        frames
    }

    /// Shares the window's frames anew among its items, after their roles changed.
    pub(super) fn realign(&mut self, window: &Window, costs: &[Costs]) {
        let items = &self.items[window.items.clone()];
        let (start, end) = (items[0].frames.start, items[items.len() - 1].frames.end);
        let link = |(index, item): (usize, &Item)| {
            let (choice, entry, skip) = match self.neighbour(item) {
                Some((choice, optional)) => (choice, 0.0, if optional { 0.0 } else { LAST_RESORT }),
                None => (Choice::only(self.silence), f32::INFINITY, 0.0),
            };
            Link { from: index, to: index + 1, choice, entry, skip }
        };
        let path = best_path(
            &items.iter().enumerate().map(link).collect::<Vec<_>>(),
            &costs[window.frames.clone()],
            f32::INFINITY,
        );
        if path.is_empty() {
            return;
        }
        let items = &mut self.items[window.items.clone()];
        for visit in path {
            items[visit.link].frames = window.frames.start + visit.frames.start..window.frames.start + visit.frames.end;
        }
        // Only a pause reaches past the window.
        items[0].frames.start = start;
        items[items.len() - 1].frames.end = end;
    }

    /// Changes one item's role, and moves the boundaries near it to suit.
    pub(super) fn recast(&mut self, index: usize, role: Role, costs: &[Costs]) -> Window {
        let window = self.window(index..index + 1);
        self.items[index].role = role;
        self.realign(&window, costs);
        window
    }

    /// Puts an added sound before the item at `index`.
    pub(super) fn insert(&mut self, index: usize, unit: Unit, costs: &[Costs]) -> Window {
        let at = self.items[index].frames.start;
        self.items.insert(index, Item { role: Role::Pause, frames: at..at });
        self.recast(index, Role::Added(unit), costs)
    }

    /// Takes an added sound away. The window counts the items that are left.
    pub(super) fn remove(&mut self, index: usize, costs: &[Costs]) -> Window {
        let mut window = self.window(index..index + 1);
        let freed = self.items.remove(index).frames;
        self.items[index - 1].frames.end = freed.end;
        window.items.end -= 1;
        self.realign(&window, costs);
        window
    }
}
