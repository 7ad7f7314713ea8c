//! The warp through the reading graph, a frame at a time. Besides the words it may take a pause or any other speech
//! between them, a jump ahead or back, and a word that is broken off.

use std::ops::Range;

use super::super::graph::{Graph, Way};
use super::any_speech::AnySpeech;
use crate::dsp::kernel::lesser;
use crate::listen::model::Model;
use crate::listen::model::units::{Costs, PARTS};

// Prices in nats, set on held-out training speech that was spliced into misreadings, and on learners' own readings.
/// No frame costs a word more than this, so that a wrong sound cannot push the reader out of the text.
const CAP: f32 = 7.0;
/// For each frame by which a sound outlasts its unit's greatest duration.
const OVERSTAY: f32 = 0.5;
/// For each frame of a pause that one of two hearings took for speech: it may be the reader's own soft words.
const FAINT_SPEECH: f32 = 1.8;
/// For a sound that is left out, one that natives leave out, and a pronunciation that is not the usual one.
const LEFT_OUT: f32 = 16.0;
const OPTIONAL: f32 = 1.0;
const VARIANT: f32 = 2.0;
/// For other speech, and for each of its frames beyond what any sounds would cost.
const OTHER: f32 = 24.0;
const OTHER_FRAME: f32 = 2.0;
/// For a jump ahead, a jump back, each sound that a jump passes, and a word that is broken off.
const AHEAD: f32 = 22.0;
const BACK: f32 = 30.0;
const PASSED: f32 = 1.0;
const BROKEN_OFF: f32 = 30.0;
/// For a jump to any place at all; and the frames of other speech after which the reader may be anywhere.
const ANYWHERE: f32 = 80.0;
const LOST_AFTER: u32 = 60;
/// A path this far behind the best is dropped, and one this near counts as finished if it has read the last word.
const BEAM: f32 = 130.0;
const NEARLY_BEST: f32 = 8.0;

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

/// The end of one path.
#[derive(Clone, Copy)]
struct Token {
    cost: f32,
    /// The last stretch that it finished, as an index into the trail.
    trail: u32,
    /// The frames at which it began its word or pause, and its sound.
    since: u32,
    entered: u32,
    /// Its cost when it began its word.
    paid_before: f32,
}

const DEAD: Token = Token { cost: f32::INFINITY, trail: u32::MAX, since: 0, entered: 0, paid_before: 0.0 };

impl Token {
    fn plus(self, price: f32) -> Token {
        Token { cost: self.cost + price, ..self }
    }

    fn beginning(self, now: u32) -> Token {
        Token { since: now, paid_before: self.cost, ..self }
    }

    fn or(self, other: Token) -> Token {
        if other.cost < self.cost { other } else { self }
    }
}

/// The stretches that paths have finished, each with the one before it.
#[derive(Default)]
pub(super) struct Trail(Vec<(Stretch, u32)>);

#[derive(Clone, Copy)]
struct Junction {
    /// Ready for a word that starts here.
    ready: Token,
    pause: Token,
    other: Token,
    /// The best path whose stretch ends here with the present frame.
    arrival: (Token, Spoken),
    /// On its way over this junction.
    jumping: Token,
}

#[derive(Clone)]
pub(crate) struct Follower {
    junctions: Vec<Junction>,
    /// Makino and Wakita's durations: a slot has a state for each frame of its unit's least.
    states: Vec<Token>,
    first_states: Vec<usize>,
    greatest: Vec<u32>,
    is_alive: Vec<bool>,
    any_speech: AnySpeech,
    silence: usize,
    /// What the prices of leaving the text are multiplied by.
    wariness: f32,
    time: u32,
    best: f32,
    /// The junction that the best path is nearest to.
    leader: usize,
    lost_for: u32,
    /// Whether a jump to any place is offered in every pause. That takes time for each word of the text.
    pub(super) may_leap: bool,
}

impl Follower {
    pub(super) fn new(graph: &Graph, model: &Model, wariness: f32) -> Follower {
        let durations = || graph.slots.iter().map(|slot| slot.choice.units().map(|unit| model.patterns(unit).duration));
        let mut first_states = vec![0];
        for limits in durations() {
            let least = limits.map(|[least, _]| least as usize).min().unwrap_or(0).max(PARTS);
            first_states.push(first_states[first_states.len() - 1] + least);
        }
        let empty = Junction { ready: DEAD, pause: DEAD, other: DEAD, arrival: (DEAD, Spoken::Other), jumping: DEAD };
        let mut follower = Follower {
            junctions: vec![empty; graph.end + 1],
            states: vec![DEAD; first_states[graph.slots.len()]],
            first_states,
            greatest: durations().map(|limits| limits.map(|[_, most]| most as u32).max().unwrap_or(0)).collect(),
            is_alive: vec![false; graph.ways.len()],
            any_speech: AnySpeech::new(),
            silence: model.units().silence.index(),
            wariness,
            time: 0,
            best: 0.0,
            leader: 0,
            lost_for: 0,
            may_leap: false,
        };
        follower.junctions[0].ready.cost = 0.0;
        follower.jump(graph);
        follower
    }

    /// Takes the next frame. Without a trail it can tell where the reader is, but not how they got there.
    pub(super) fn step(&mut self, graph: &Graph, frame: &Costs, mut trail: Option<&mut Trail>) {
        let (limit, now) = (self.best + BEAM, self.time);
        let other_cost = lesser(self.any_speech.step(frame) + self.wariness * OTHER_FRAME, CAP);
        let (pause_cost, mut is_lost) = (self.pause_cost(frame), false);
        self.best = f32::INFINITY;
        for (number, junction) in self.junctions.iter_mut().enumerate() {
            if junction.ready.cost > limit {
                (junction.ready, junction.pause, junction.other, junction.arrival.0) = (DEAD, DEAD, DEAD, DEAD);
                continue;
            }
            junction.pause = junction.ready.plus(pause_cost);
            junction.other =
                junction.other.or(junction.ready.beginning(now).plus(self.wariness * OTHER)).plus(other_cost);
            junction.arrival = (junction.other, Spoken::Other);
            let cost = lesser(junction.pause.cost, junction.other.cost);
            if cost < self.best {
                (self.best, self.leader, is_lost) = (cost, number, cost < junction.pause.cost);
            }
        }
        let between_words = self.best;
        for (index, way) in graph.ways.iter().enumerate() {
            if self.is_alive[index] || self.junctions[way.from].ready.cost.is_finite() {
                self.is_alive[index] = self.say(graph, index, frame, limit);
            }
        }
        self.lost_for = match self.best < between_words {
            true => self.lost_for.saturating_sub(1),
            false => (self.lost_for + u32::from(is_lost)).min(2 * LOST_AFTER),
        };
        self.time += 1;
        if self.lost_for >= LOST_AFTER || self.may_leap && self.best == between_words {
            self.leap(graph);
        }
        for junction in &mut self.junctions {
            let (token, spoken) = junction.arrival;
            junction.ready = junction.pause;
            if token.cost < junction.pause.cost.min(self.best + BEAM) {
                junction.ready = Token { since: self.time, ..token };
                if let Some(Trail(trail)) = trail.as_deref_mut() {
                    junction.ready.trail = trail.len() as u32;
                    let (frames, cost) = (token.since as usize..self.time as usize, token.cost - token.paid_before);
                    trail.push((Stretch { spoken, frames, cost }, token.trail));
                }
            }
        }
        self.jump(graph);
    }

    fn pause_cost(&self, frame: &Costs) -> f32 {
        let may_be_speech =
            frame.iter().any(|part| part.iter().enumerate().any(|(unit, &cost)| cost == 0.0 && unit != self.silence));
        lesser(frame[0][self.silence], CAP).max(if may_be_speech { FAINT_SPEECH } else { 0.0 })
    }

    /// Moves the paths through one word on by a frame. Returns whether any is left.
    fn say(&mut self, graph: &Graph, index: usize, frame: &Costs, limit: f32) -> bool {
        let (way, now, mut is_alive) = (&graph.ways[index], self.time, false);
        let [mut whole, mut broken_off] = [DEAD; 2];
        for (rank, form) in way.forms.iter().enumerate() {
            let price = if rank + way.reading > 0 { VARIANT } else { 0.0 };
            // At the end of the sound before: without this frame, and with it.
            let (mut waiting, mut leaving) = (self.junctions[way.from].ready.beginning(now).plus(price), DEAD);
            for number in form.clone() {
                let slot = &graph.slots[number];
                let left_out = if slot.optional { OPTIONAL } else { LEFT_OUT };
                let states = &mut self.states[self.first_states[number]..self.first_states[number + 1]];
                let (mut before, count, mut costs) = (Token { entered: now, ..waiting }, states.len(), None);
                waiting = states[count - 1].or(waiting.plus(left_out));
                for (place, state) in states.iter_mut().enumerate() {
                    let from = state.or(before);
                    before = std::mem::replace(state, DEAD);
                    if from.cost <= limit {
                        let cost = costs.get_or_insert_with(|| slot.choice.costs(frame))
                            [(2 * place + 1) * PARTS / (2 * count)];
                        let overstay = if now - from.entered >= self.greatest[number] { OVERSTAY } else { 0.0 };
                        (*state, is_alive) = (from.plus(lesser(cost, CAP) + overstay), true);
                        if state.cost < self.best {
                            let is_late = 2 * (number - form.start) >= form.len();
                            (self.best, self.leader) = (state.cost, if is_late { way.to } else { way.from });
                        }
                    }
                }
                broken_off = broken_off.or(leaving);
                leaving = states[count - 1].or(leaving.plus(left_out));
            }
            whole = whole.or(leaving);
        }
        let ends = [
            (way.to, whole, Spoken::Word(index)),
            (way.from, broken_off.plus(self.wariness * BROKEN_OFF), Spoken::BrokenOff),
        ];
        for (junction, token, spoken) in ends {
            if token.cost < self.junctions[junction].arrival.0.cost {
                self.junctions[junction].arrival = (token, spoken);
            }
        }
        is_alive
    }

    /// Lets the best pause go on before any word at all.
    fn leap(&mut self, graph: &Graph) {
        let best = self.junctions.iter().fold(DEAD, |best, junction| best.or(junction.pause)).plus(ANYWHERE);
        self.junctions[..graph.end].iter_mut().for_each(|junction| junction.pause = junction.pause.or(best));
    }

    /// Lets paths go back over words, and then ahead. None may pass the last word: reaching the end means reading it.
    fn jump(&mut self, graph: &Graph) {
        self.sweep(graph.ways.iter().rev().map(|way| (way, way.to, way.from)), BACK);
        self.sweep(graph.ways.iter().filter(|way| way.to < graph.end).map(|way| (way, way.from, way.to)), AHEAD);
    }

    fn sweep<'a>(&mut self, steps: impl Iterator<Item = (&'a Way, usize, usize)>, price: f32) {
        self.junctions.iter_mut().for_each(|junction| junction.jumping = DEAD);
        for (way, from, to) in steps {
            let Junction { jumping, ready, .. } = self.junctions[from];
            let token = jumping.or(ready.plus(self.wariness * price)).plus(PASSED * way.forms[0].len() as f32);
            if token.cost < self.best + BEAM {
                let reached = &mut self.junctions[to];
                (reached.jumping, reached.ready) = (reached.jumping.or(token), reached.ready.or(token));
            }
        }
    }

    /// The frames taken so far.
    pub(crate) fn time(&self) -> usize {
        self.time as usize
    }

    /// The first of the ways that the reader may take next; none after the last word.
    pub(super) fn next_way(&self, graph: &Graph) -> Option<usize> {
        graph.ways.iter().position(|way| way.from == self.leader)
    }

    /// The frame at which the speech ended, if the last word has been read.
    pub(crate) fn finished_at(&self) -> Option<usize> {
        let last = self.junctions.last()?.ready;
        (last.cost <= self.best + NEARLY_BEST).then_some(last.since as usize)
    }

    /// The stretches of the best path, which may stop after any word.
    pub(super) fn path(&self, trail: &Trail) -> Vec<Stretch> {
        let (last, others) = self.junctions.split_last().expect("there is a start");
        let best = others.iter().fold(last.ready, |best, junction| best.or(junction.ready.plus(self.wariness * AHEAD)));
        let steps = std::iter::successors(trail.0.get(best.trail as usize), |step| trail.0.get(step.1 as usize));
        let mut path: Vec<_> = steps.map(|(stretch, _)| stretch.clone()).collect();
        path.reverse();
        path
    }
}
