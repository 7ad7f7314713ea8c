//! Follows a reader through the text: which words were said, where each was last said, and what else was.

mod any_speech;
mod asides;
mod follower;
mod last_reading;
mod path;
mod prices;
mod second_opinion;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::ops::Range;

pub(crate) use self::follower::Follower;
use self::path::{Spoken, Stretch, Trail};
use super::Reference;
use super::graph::Graph;
use super::judged::AddedSound;
use crate::listen::model::units::Costs;
use crate::listen::model::{Model, ModelFrames};
use crate::values::ExtraKind;

/// What a frame of a native's words costs at most, in nats; and the most that a worse fit raises the prices.
const USUAL_MISFIT: f32 = 0.7;
const MOST_WARINESS: f32 = 3.5;
/// From this wariness on, whatever touches a word is taken for a part of it.
const HEAVY_ACCENT: f32 = 1.7;
/// Speech this many decibels under the reader's is somebody else's; less where others are known to talk.
const FAINT: f32 = 13.0;
const FAINT_IN_COMPANY: f32 = 7.0;
/// The frames that may lie between two things that touch.
const TOUCH: usize = 3;

/// What was read.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    /// The words of one way through the whole text.
    pub(super) words: Vec<ReadWord>,
    pub(super) asides: Vec<Aside>,
}

#[derive(Clone, Debug)]
pub(super) struct ReadWord {
    /// An index into the graph's ways.
    pub(super) way: usize,
    /// About where it was last said; none if it was skipped.
    pub(super) frames: Option<Range<usize>>,
}

/// Speech that is not the reading to be judged.
#[derive(Clone, Debug)]
pub(super) struct Aside {
    /// How many of the reading's words come before it.
    pub(super) place: usize,
    pub(super) frames: Range<usize>,
    pub(super) kind: ExtraKind,
}

impl Reading {
    pub(super) fn of(reference: &Reference, heard: &ModelFrames) -> Reading {
        let graph = &reference.graph;
        let mut path = best_path(graph, Follower::new(graph, &heard.model, 1.0), heard);
        // With a heavy accent every word fits badly, and anything else fits better. That is no misreading.
        let words = || path.iter().filter(|stretch| matches!(stretch.spoken, Spoken::Word(_)));
        let frames: usize = words().map(|word| word.frames.len()).sum();
        let misfit = words().map(|word| word.cost).sum::<f32>() / frames.max(1) as f32;
        let wariness = (misfit / USUAL_MISFIT).clamp(1.0, MOST_WARINESS);
        if !is_plain(graph, &path) {
            let mut follower = Follower::new(graph, &heard.model, wariness);
            follower.may_leap = true;
            path = best_path(graph, follower, heard);
        }
        let faint = if heard.scene().has_company() { FAINT_IN_COMPANY } else { FAINT };
        let (words, rest) = last_reading::choose(graph, path, heard, faint);
        asides::account(graph, words, rest, heard, faint, wariness > HEAVY_ACCENT)
    }

    /// The ways of the words that were said.
    pub(super) fn said(&self) -> Vec<usize> {
        self.words.iter().filter(|word| word.frames.is_some()).map(|word| word.way).collect()
    }

    /// The frames with silence in place of the asides, so that no sound can be blamed for them.
    pub(super) fn without_asides<'a>(&self, heard: &'a ModelFrames) -> Cow<'a, ModelFrames> {
        let mut heard = Cow::Borrowed(heard);
        self.asides.iter().for_each(|aside| heard.to_mut().silence(aside.frames.clone()));
        heard
    }

    /// An added sound that touches an aside is the rest of that, and no slip in a word.
    pub(super) fn take_into_asides(&mut self, additions: &mut Vec<AddedSound>) {
        additions.retain(|added| {
            let (start, end) = (added.frames.start.0, added.frames.end.0);
            let touches = |aside: &&mut Aside| start <= aside.frames.end + TOUCH && aside.frames.start <= end + TOUCH;
            let Some(Aside { frames, .. }) = self.asides.iter_mut().find(touches) else { return true };
            *frames = frames.start.min(start)..frames.end.max(end);
            false
        });
    }

    /// Whether most of the text is unsaid and most of the speech is something else: a few words will always fit.
    pub(super) fn is_of_another_text(&self) -> bool {
        let read: usize = self.words.iter().filter_map(|word| word.frames.as_ref()).map(Range::len).sum();
        let added = self.asides.iter().filter(|aside| aside.kind == ExtraKind::Added);
        2 * self.said().len() < self.words.len() && added.map(|aside| aside.frames.len()).sum::<usize>() > read
    }
}

/// Whether the path is the words of the text, once each, and nothing else.
fn is_plain(graph: &Graph, path: &[Stretch]) -> bool {
    let next = |junction: usize, stretch: &Stretch| match stretch.spoken {
        Spoken::Word(way) if graph.ways[way].from == junction => Some(graph.ways[way].to),
        _ => None,
    };
    path.iter().try_fold(0, next) == Some(graph.end)
}

fn best_path(graph: &Graph, mut follower: Follower, heard: &ModelFrames) -> Vec<Stretch> {
    let mut trail = Trail::default();
    heard.costs.iter().for_each(|frame| follower.step(graph, frame, Some(&mut trail)));
    follower.path(&trail)
}

/// Following a reader while they speak.
impl Reference {
    pub(crate) fn follower(&self, model: &Model) -> Follower {
        Follower::new(&self.graph, model, 1.0)
    }

    pub(crate) fn follow(&self, follower: &mut Follower, frames: &[Costs]) {
        frames.iter().for_each(|frame| follower.step(&self.graph, frame, None));
    }

    /// The token that the reader is at, and how many more follow it; none after the last.
    pub(crate) fn place(&self, follower: &Follower) -> Option<(usize, usize)> {
        let [next, last] = [follower.next_way(&self.graph)?, self.graph.ways.len() - 1];
        let [next, last] = [next, last].map(|way| self.graph.ways[way].word.token);
        Some((next, last - next))
    }
}
