//! What speaks for and against each place near each boundary, as a cost in nats.

use super::classes::Class;
use super::layout::{Layout, Part};
use super::patterns::{SpeakerPatterns, patterns_for};
use super::tables::Tables;
use super::track::{Slice, SliceTrack, distance};

/// Places on each side of the warp's boundary that are tried: 60 ms, as in Micallef and Chilton.
const REACH: usize = 12;
/// The cost of each slice away from the warp's boundary. It decides where the signal says little. An end point is
/// held more firmly, most of all before a pause: the steepest change lies inside a sound's last audible part.
const STRAYING: f32 = 0.1;
const STRAYING_FROM_START: f32 = 0.5;
const STRAYING_FROM_END: f32 = 1.0;
/// A part's own pattern is this many slices, from its middle or this far from the boundary, whichever is nearer:
/// the far half of a diphthong says nothing about it.
const OWN_SLICES: usize = 4;
const OWN_DISTANCE: f32 = 7.0;

/// The places that one boundary may take.
#[derive(Clone, Debug)]
pub(super) struct Candidates {
    pub(super) first: usize,
    pub(super) costs: Vec<f32>,
}

pub(super) struct BoundaryCosts<'a> {
    layout: &'a Layout,
    track: &'a SliceTrack,
    /// For the boundary after each part but the last.
    candidates: Vec<Candidates>,
}

impl<'a> BoundaryCosts<'a> {
    pub(super) fn new(layout: &'a Layout, track: &'a SliceTrack) -> BoundaryCosts<'a> {
        let near = |boundary: usize| {
            let rough = layout.slices(boundary).start;
            let reach = if layout.is_cut(boundary) { 0 } else { REACH };
            let straying = match (layout.parts[boundary - 1].class, layout.parts[boundary].class) {
                (Class::Silence, _) => STRAYING_FROM_START,
                (_, Class::Silence) => STRAYING_FROM_END,
                _ => STRAYING,
            };
            let first = rough.saturating_sub(reach);
            let costs = (first..=track.len().min(rough + reach)).map(|place| straying * place.abs_diff(rough) as f32);
            Candidates { first, costs: costs.collect() }
        };
        BoundaryCosts { layout, track, candidates: (1..layout.parts.len()).map(near).collect() }
    }

    pub(super) fn candidates(&self) -> &[Candidates] {
        &self.candidates
    }

    /// Makino and Wakita's vocalic-consonant cues: a slice costs what its cue costs in the class that gets it.
    pub(super) fn add_cues(&mut self, weight: f32, tables: &Tables) {
        for (candidates, parts) in self.candidates.iter_mut().zip(self.layout.parts.windows(2)) {
            let [before, after] = [0, 1].map(|side| tables.cues[parts[side].class as usize]);
            candidates
                .add_slices(self.track, |slice| weight * (before[slice.cue as usize] - after[slice.cue as usize]));
        }
    }

    /// Micallef and Chilton's models of how the parameters change at each kind of boundary.
    pub(super) fn add_transitions(&mut self, weight: f32, tables: &Tables) {
        for (candidates, parts) in self.candidates.iter_mut().zip(self.layout.parts.windows(2)) {
            if let Some(model) = &tables.transitions[parts[0].class as usize][parts[1].class as usize] {
                candidates.add_places(|place| weight * model.cost(&self.track.rates(place)));
            }
        }
    }

    /// Makino and Wakita's speaker-dependent patterns: a slice costs its distance to its part's nearest pattern.
    pub(super) fn add_speaker_patterns(&mut self, weight: f32, speaker: &[SpeakerPatterns]) {
        let patterns = |part: &Part| part.phone.map_or_else(Vec::new, |phone| patterns_for(speaker, phone, part.class));
        let patterns: Vec<_> = self.layout.parts.iter().map(patterns).collect();
        for (candidates, sides) in self.candidates.iter_mut().zip(patterns.windows(2)) {
            let nearest = |side: usize, slice: &Slice| {
                sides[side].iter().map(|pattern| distance(pattern, &slice.cepstrum)).fold(f32::INFINITY, f32::min)
            };
            if !sides.iter().any(Vec::is_empty) {
                candidates.add_slices(self.track, |slice| weight * (nearest(0, slice) - nearest(1, slice)));
            }
        }
    }

    /// Their second pass: the same with patterns from the input itself, between the boundaries of the first pass.
    pub(super) fn add_own_patterns(&mut self, weight: f32, boundaries: &[f32]) {
        for (candidates, places) in self.candidates.iter_mut().zip(boundaries.windows(3)) {
            let inside = |far: f32| places[1] + ((far - places[1]) / 2.0).clamp(-OWN_DISTANCE, OWN_DISTANCE);
            let [before, after] = [places[0], places[2]].map(|far| self.track.cepstrum_about(inside(far), OWN_SLICES));
            candidates.add_slices(self.track, |slice| {
                weight * (distance(&before, &slice.cepstrum) - distance(&after, &slice.cepstrum))
            });
        }
    }
}

impl Candidates {
    fn add_places(&mut self, cost: impl Fn(usize) -> f32) {
        for (total, place) in self.costs.iter_mut().zip(self.first..) {
            *total += cost(place);
        }
    }

    /// `excess` is how much more a slice costs before the boundary than after it.
    fn add_slices(&mut self, track: &SliceTrack, excess: impl Fn(&Slice) -> f32) {
        let mut sum = 0.0;
        for (total, slice) in self.costs[1..].iter_mut().zip(&track.slices[self.first..]) {
            sum += excess(slice);
            *total += sum;
        }
    }
}
