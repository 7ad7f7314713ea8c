//! Paths through the reading graph, and the stretches of the recording that they leave behind.

use std::ops::Range;

/// What a stretch of the recording was taken for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spoken {
    /// An index into the graph's ways.
    Word(usize),
    BrokenOff,
    Other,
}

#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub(super) spoken: Spoken,
    pub(super) frames: Range<usize>,
    /// What the path paid within it.
    pub(super) cost: f32,
}

impl Stretch {
    pub(super) fn misfit(&self) -> f32 {
        self.cost / self.frames.len() as f32
    }
}

/// The end of one path.
#[derive(Clone, Copy)]
pub(super) struct Token {
    pub(super) cost: f32,
    /// The last stretch that it finished, as an index into the trail.
    pub(super) trail: u32,
    /// The frames at which it began its word or pause, and its sound.
    pub(super) since: u32,
    pub(super) entered: u32,
    /// Its cost when it began its word.
    pub(super) paid_before: f32,
}

pub(super) const DEAD: Token = Token { cost: f32::INFINITY, trail: u32::MAX, since: 0, entered: 0, paid_before: 0.0 };

impl Token {
    pub(super) fn plus(self, price: f32) -> Token {
        Token { cost: self.cost + price, ..self }
    }

    pub(super) fn beginning(self, now: u32) -> Token {
        Token { since: now, paid_before: self.cost, ..self }
    }

    pub(super) fn or(self, other: Token) -> Token {
        if other.cost < self.cost { other } else { self }
    }
}

/// The stretches that paths have finished, each with the one before it.
#[derive(Default)]
pub(super) struct Trail(pub(super) Vec<(Stretch, u32)>);
