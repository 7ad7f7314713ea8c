//! The warp through the reading graph, a frame at a time. Besides the words it may take a pause or any other speech
//! between them, a jump ahead or back, and a word that is broken off.

use super::super::graph::{Graph, Way};
use super::any_speech::AnySpeech;
use super::path::{DEAD, Spoken, Stretch, Token, Trail};
use super::prices::*;
use crate::dsp::kernel::lesser;
use crate::listen::model::Model;
use crate::listen::model::units::{Costs, PARTS};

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
    /// For each word, a weak vowel after its last consonant, as many learners add; and what the frame costs as one.
    tails: Vec<Token>,
    tail_cost: f32,
    schwa: usize,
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
            tails: vec![DEAD; graph.ways.len()],
            tail_cost: 0.0,
            schwa: model.units().schwa.index(),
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
        let (limit, now) = (self.best + self.wariness * BEAM, self.time);
        let other_cost = lesser(self.any_speech.step(frame) + self.wariness * OTHER_FRAME, CAP);
        let (pause_cost, mut is_lost) = (self.pause_cost(frame), false);
        self.best = f32::INFINITY;
        self.tail_cost = frame.iter().map(|part| part[self.schwa]).fold(CAP, lesser) + TAIL_FRAME;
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
            if token.cost < junction.pause.cost.min(self.best + self.wariness * BEAM) {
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
        let hesitation = lesser(frame[0][self.silence] + HESITATION, CAP);
        let [mut whole, mut broken_off, mut after_consonant] = [DEAD; 3];
        for (rank, form) in way.forms.iter().enumerate() {
            let price = if rank + way.reading > 0 { VARIANT } else { 0.0 };
            // At the end of the sound before: without this frame, and with it.
            let (mut waiting, mut leaving) = (self.junctions[way.from].ready.beginning(now).plus(price), DEAD);
            for number in form.clone() {
                let slot = &graph.slots[number];
                let left_out = if slot.optional { OPTIONAL } else { self.wariness * LEFT_OUT };
                let states = &mut self.states[self.first_states[number]..self.first_states[number + 1]];
                let (mut before, count, mut costs) = (Token { entered: now, ..waiting }, states.len(), None);
                let said = states[count - 1];
                if number + 1 == form.end && !slot.allophone.phone.is_vowel() {
                    after_consonant = after_consonant.or(said);
                }
                waiting = said.or(waiting.plus(left_out));
                for (place, state) in states.iter_mut().enumerate() {
                    let (staying, entering) = (std::mem::replace(state, DEAD), before);
                    before = staying;
                    if lesser(staying.cost, entering.cost) > limit {
                        continue;
                    }
                    let part = (2 * place + 1) * PARTS / (2 * count);
                    let cost = costs.get_or_insert_with(|| slot.choice.costs(frame))[part];
                    let overstay = if now - staying.entered >= self.greatest[number] { OVERSTAY } else { 0.0 };
                    *state = staying.plus(lesser(cost + overstay, hesitation)).or(entering.plus(lesser(cost, CAP)));
                    is_alive = true;
                    if state.cost < self.best {
                        let is_late = 2 * (number - form.start) >= form.len();
                        (self.best, self.leader) = (state.cost, if is_late { way.to } else { way.from });
                    }
                }
                broken_off = broken_off.or(leaving);
                leaving = states[count - 1].or(leaving.plus(left_out));
            }
            whole = whole.or(leaving);
        }
        let tail = self.tails[index].or(after_consonant.plus(TAIL)).plus(self.tail_cost);
        self.tails[index] = if tail.cost <= limit { tail } else { DEAD };
        (whole, is_alive) = (whole.or(tail), is_alive || tail.cost <= limit);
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
        let best =
            self.junctions.iter().fold(DEAD, |best, junction| best.or(junction.pause)).plus(self.wariness * ANYWHERE);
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
            if token.cost < self.best + self.wariness * BEAM {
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
