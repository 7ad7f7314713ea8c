//! Says what the speech besides the reading was. Much of it is no aside at all: a neighbour, an added sound, or a
//! word of the text said badly. That is left to the judging of the sounds.

use std::ops::Range;

use allomark_phonetics::Phone::{self, *};

use super::super::graph::Graph;
use super::path::{Spoken, Stretch};
use super::{Aside, ReadWord, Reading};
use crate::dsp::kernel::lesser;
use crate::listen::model::ModelFrames;
use crate::listen::model::units::{Costs, Unit};
use crate::values::ExtraKind;

// Lengths in frames.
/// A silence this long parts two asides.
const PAUSE: usize = 30;
/// Nearer to a word than this, one sound is a sound added to it; and so is anything beside the only word.
const APART: usize = 16;
/// Anything shorter is an added sound at most. A filler is longer still.
const SHORTEST: usize = 12;
const SHORTEST_FILLER: usize = 22;
/// The speaker's level is taken from this far around.
const SURROUNDINGS: usize = 300;
/// Some units explain a stretch if they fit it this well, in nats a frame.
const EXPLAINED: f32 = 1.3;
/// A reading that costs more than this a frame was something else.
const WORST_REPEAT: f32 = 2.4;
/// What "um" and "er" are made of.
const HUM: &[Phone] = &[AH, ER, EH, AA, UH, M];
/// Speech in the place of skipped words is those words, said badly, if it has this many frames for each of their sounds.
const FRAMES_A_SOUND: f32 = 3.0;

pub(super) fn account(
    graph: &Graph,
    words: Vec<ReadWord>,
    rest: Vec<Stretch>,
    heard: &ModelFrames,
    faint: f32,
    is_heavy: bool,
) -> Reading {
    let said: Vec<_> = words.iter().enumerate().filter_map(|(at, word)| Some((at, word.frames.clone()?))).collect();
    let mut reading = Reading { words, asides: Vec::new() };
    let mut rest = &rest[..];
    for gap in 0..=said.len() {
        let (before, after) = (gap.checked_sub(1).map(|before| &said[before]), said.get(gap));
        let skipped = before.map_or(0, |word| word.0 + 1)..after.map_or(reading.words.len(), |word| word.0);
        let room = before.map_or(0, |word| word.1.end)..after.map_or(heard.costs.len(), |word| word.1.start);
        let within;
        (within, rest) = rest.split_at(rest.partition_point(|stretch| stretch.frames.start < room.end));

        let is_audible = |aside: &Aside| {
            let Range { start, end } = aside.frames;
            let around = start.saturating_sub(SURROUNDINGS)..heard.costs.len().min(end + SURROUNDINGS);
            heard.loudness(start..end) > heard.loudness(around) - faint
        };
        let reached = before.map_or(0, |word| graph.ways[reading.words[word.0].way].to);
        let mut asides: Vec<_> =
            joined(graph, within, skipped.start, reached, heard).into_iter().filter(is_audible).collect();
        let speech = asides.iter().filter(|aside| aside.kind != ExtraKind::Filler).map(|aside| aside.frames.len());
        let sounds = reading.words[skipped.clone()].iter().map(|word| graph.ways[word.way].forms[0].len());
        let is_attempt = speech.sum::<usize>() as f32 >= FRAMES_A_SOUND * sounds.sum::<usize>() as f32;
        if said.is_empty() || is_attempt && !skipped.is_empty() {
            reading.words[skipped].iter_mut().for_each(|word| word.frames = Some(room.clone()));
            continue;
        }
        asides.retain(|aside| {
            let sides = [(before, aside.frames.start - room.start), (after, room.end - aside.frames.end)];
            let is_apart = sides.iter().all(|&(word, silence)| word.is_none() || silence >= APART);
            stands_alone(aside, is_apart, is_heavy || reading.words.len() == 1, heard)
        });
        reading.asides.extend(asides);
    }
    reading
}

/// The stretches between two words as asides. The reading has `reached` this place in the graph.
fn joined(graph: &Graph, stretches: &[Stretch], place: usize, mut reached: usize, heard: &ModelFrames) -> Vec<Aside> {
    let mut asides: Vec<Aside> = Vec::new();
    for stretch in stretches {
        let frames = stretch.frames.clone();
        let is_hum = |unit: Unit| unit.phone().is_some_and(|phone| HUM.contains(&phone));
        let kind = match stretch.spoken {
            // Speech that is like a word further on is not that word said twice.
            Spoken::Word(way) if stretch.misfit() < WORST_REPEAT && graph.ways[way].from <= reached => {
                reached = reached.max(graph.ways[way].to);
                ExtraKind::Repeated
            }
            _ if frames.len() >= SHORTEST_FILLER && explains(heard, &frames, is_hum) => ExtraKind::Filler,
            Spoken::BrokenOff => ExtraKind::FalseStart,
            _ => ExtraKind::Added,
        };
        let goes_on = |last: &&mut Aside| {
            frames.start < last.frames.end + PAUSE
                && (last.kind == kind || (last.kind, kind) == (ExtraKind::Repeated, ExtraKind::FalseStart))
        };
        match asides.last_mut().filter(goes_on) {
            Some(last) => (last.frames.end, last.kind) = (frames.end, kind),
            None => asides.push(Aside { place, frames, kind }),
        }
    }
    asides
}

/// Whether it is speech of its own, and no part of the word beside it.
fn stands_alone(aside: &Aside, is_apart: bool, must_be_apart: bool, heard: &ModelFrames) -> bool {
    let (frames, units) = (&aside.frames, heard.model.units().all());
    let is_one_sound = || units.iter().any(|&one| explains(heard, frames, |unit| unit == one));
    match aside.kind {
        _ if frames.len() < SHORTEST => false,
        ExtraKind::Repeated => is_apart || !is_one_sound(),
        ExtraKind::Added if !heard.has_speech_in(frames.clone()) => false,
        _ => is_apart || !must_be_apart && !is_one_sound(),
    }
}

fn explains(heard: &ModelFrames, frames: &Range<usize>, is_wanted: impl Fn(Unit) -> bool) -> bool {
    let units: Vec<Unit> = heard.model.units().all().iter().copied().filter(|&unit| is_wanted(unit)).collect();
    let best = |frame: &Costs| {
        frame.iter().flat_map(|part| units.iter().map(|unit| part[unit.index()])).fold(f32::INFINITY, lesser)
    };
    heard.costs[frames.clone()].iter().map(best).sum::<f32>() < EXPLAINED * frames.len() as f32
}
