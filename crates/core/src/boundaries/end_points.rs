//! Makino and Wakita's end points: up to two candidates from the energy, settled by how well the sounds fit.
//! Every edge of a pause is treated as one.

use std::array;

use super::classes::{Class, misfit};
use super::layout::Layout;
use super::track::{SLICE, Slice, SliceTrack};
use crate::listen::model::ModelFrames;
use crate::listen::signal::HOP;

/// A candidate is where some band gets over the pause's noise by the first figure, in bels. A vowel or sonorant must
/// also come within the second of the loudest slice. One pair finds weak sound, the other what is surely no breath.
const THRESHOLDS: [(f32, f32); 2] = [(0.5, -3.0), (1.4, -2.0)];
/// Slices for which it must stay there.
const SOUND_LASTS: usize = 5;
const BURST_LASTS: usize = 2;
/// A pause this short at an end of the recording is only the window's reach: the sound was cut there.
const SLIVER: usize = 2;
/// Slices of a pause that give its noise, and the fewest that will do.
const NOISE_SLICES: usize = 30;
const FEWEST_NOISE_SLICES: usize = 4;
/// Where the pause is too short, noise is taken to be the quietest of the track, but 25 dB under the speech.
const LOUDEST_NOISE: f32 = -2.5;
/// Slices of the pause that are searched. A final stop's release may come after a long closure.
const INTO_PAUSE: usize = 8;
const INTO_PAUSE_FOR_RELEASE: usize = 20;
/// Slices that the sound keeps.
const KEPT: usize = 3;

pub(super) fn settle(layout: &mut Layout, track: &SliceTrack, heard: &ModelFrames) {
    let units = heard.model.units();
    for boundary in 1..layout.parts.len() {
        let (before, after) = (layout.slices(boundary - 1), layout.slices(boundary));
        let (sound, starts) = match (layout.parts[boundary - 1], layout.parts[boundary]) {
            (pause, sound) if pause.span.is_none() => (sound, true),
            (sound, pause) if pause.span.is_none() => (sound, false),
            _ => continue,
        };
        let rough = after.start;
        // The slices to search, from the pause towards the sound.
        let (noise, searched): (_, Vec<usize>) = if starts {
            let noise = before.start.max(rough.saturating_sub(NOISE_SLICES))..rough;
            (noise, (before.start.max(rough.saturating_sub(INTO_PAUSE))..after.end.saturating_sub(KEPT - 1)).collect())
        } else {
            let reach = if sound.class == Class::Closure { INTO_PAUSE_FOR_RELEASE } else { INTO_PAUSE };
            (
                rough..after.end.min(rough + NOISE_SLICES),
                (before.start + KEPT - 1..after.end.min(rough + reach)).rev().collect(),
            )
        };
        let noise = noise_levels(&track.slices[noise], track);
        let is_loud = matches!(sound.class, Class::Vowel | Class::Sonorant);
        let lasting = if sound.class == Class::Closure { BURST_LASTS } else { SOUND_LASTS }.min(searched.len().max(1));
        let candidate = |(over_noise, loud_floor): (f32, f32)| {
            let least = noise.map(|noise| (noise + over_noise).max(if is_loud { loud_floor } else { f32::MIN }));
            let sounding =
                |&slice: &usize| track.slices[slice].levels().iter().zip(least).any(|(&level, least)| level > least);
            let outermost = searched.windows(lasting).find(|run| run.iter().all(sounding))?[0];
            Some(if starts { outermost } else { outermost + 1 })
        };
        // What giving the slices from the first part's start up to `place` to the first part costs.
        let unit = |part: usize| layout.parts[part].phone.map_or(units.silence, |phone| units.of(phone));
        let (first, second) = (unit(boundary - 1), unit(boundary));
        let cost = |place: usize| -> f32 {
            let frames = (before.start..place).filter_map(|slice| heard.costs.get((track.first + slice) * SLICE / HOP));
            frames.map(|frame| misfit(frame, first) - misfit(frame, second)).sum()
        };
        if let Some(best) = THRESHOLDS.into_iter().filter_map(candidate).min_by(|&a, &b| cost(a).total_cmp(&cost(b))) {
            layout.boundaries[boundary] = best as f32;
        }
    }
    let last = layout.parts.len() - 1;
    for (pause, inner, outer) in [(0, 1, 0), (last, last, last + 1)] {
        if layout.slices(pause).len() <= SLIVER {
            layout.boundaries[inner] = layout.boundaries[outer];
        }
    }
}

fn noise_levels(pause: &[Slice], track: &SliceTrack) -> [f32; 3] {
    // No higher than the median: the warp may have left part of the sound in the pause.
    let (slices, rank) = match pause.len() {
        FEWEST_NOISE_SLICES.. => (pause, pause.len() / 2),
        _ => (&track.slices[..], track.len() / 20),
    };
    array::from_fn(|band| {
        let mut levels: Vec<_> = slices.iter().map(|slice| slice.levels()[band]).collect();
        levels.select_nth_unstable_by(rank, f32::total_cmp).1.min(LOUDEST_NOISE)
    })
}
