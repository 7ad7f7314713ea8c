//! The first, rough warp of an attempt against units strung together: it chooses among pronunciations, finds pauses
//! and end points, and says roughly where each sound lies. A beam keeps time and memory in proportion to length.

use std::ops::Range;

use super::choice::Choice;
use crate::dsp::kernel::lesser;
use crate::listen::model::units::{Costs, PARTS};

/// One sound between two nodes. Every link into a node comes before every link out of it.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) choice: Choice,
    /// The price of saying it, and of leaving it out.
    pub(crate) entry: f32,
    pub(crate) skip: f32,
}

/// A link on the best path, with its frames: none if it was left out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Visit {
    pub(crate) link: usize,
    pub(crate) frames: Range<usize>,
}

/// A path this many nats behind the best is dropped, and so is one this many links away from it.
const BEAM: f32 = 250.0;
const WIDTH: usize = 80;

#[derive(Clone, Copy)]
struct Token {
    cost: f32,
    /// The last link that this path finished, as an index into the trail.
    trail: u32,
}

const DEAD: Token = Token { cost: f32::INFINITY, trail: u32::MAX };

struct Finished {
    link: u32,
    end: u32,
    before: u32,
}

/// The cheapest way from node 0 to the last link's end. No frame costs more than `cap`, so that one wrong sound
/// cannot pull the whole path astray.
pub(crate) fn best_path(links: &[Link], frames: &[Costs], cap: f32) -> Vec<Visit> {
    let Some(goal) = links.last().map(|link| link.to) else { return Vec::new() };
    let mut nodes = vec![DEAD; goal + 1];
    let mut parts = vec![[DEAD; PARTS]; links.len()];
    let mut trail = Vec::new();
    let (mut first, mut leader, mut limit) = (0, 0, BEAM);
    nodes[0].cost = 0.0;
    for time in 0..=frames.len() {
        let frame = frames.get(time);
        let active = first..if frame.is_some() { links.len().min(leader + WIDTH) } else { links.len() };
        if frame.is_none() {
            limit = f32::INFINITY;
        }
        let mut best = f32::INFINITY;
        for index in active.clone() {
            let (link, tokens) = (&links[index], &mut parts[index]);
            let arriving = nodes[link.from];
            let skipped = Token { cost: arriving.cost + link.skip, ..arriving };
            let leaving = if tokens[PARTS - 1].cost <= skipped.cost { tokens[PARTS - 1] } else { skipped };
            if leaving.cost < nodes[link.to].cost.min(limit) {
                nodes[link.to] = Token { cost: leaving.cost, trail: trail.len() as u32 };
                trail.push(Finished { link: index as u32, end: time as u32, before: leaving.trail });
            }
            let Some(frame) = frame else { continue };
            let mut before = Token { cost: arriving.cost + link.entry, ..arriving };
            for (token, cost) in tokens.iter_mut().zip(link.choice.costs(frame)) {
                let from = if before.cost < token.cost { before } else { *token };
                before = *token;
                *token = Token { cost: from.cost + lesser(cost, cap), ..from };
                if token.cost < best {
                    (best, leader) = (token.cost, index);
                }
            }
        }
        if frame.is_some() {
            limit = best + BEAM;
            for link in &links[active] {
                (nodes[link.from], nodes[link.to]) = (DEAD, DEAD);
            }
            while first + WIDTH < leader || first < leader && parts[first].iter().all(|token| token.cost > limit) {
                first += 1;
            }
        }
    }
    let mut visits = Vec::new();
    let mut at = trail.get(nodes[goal].trail as usize);
    while let Some(finished) = at {
        at = trail.get(finished.before as usize);
        let start = at.map_or(0, |before| before.end as usize);
        visits.push(Visit { link: finished.link as usize, frames: start..finished.end as usize });
    }
    visits.reverse();
    visits
}
