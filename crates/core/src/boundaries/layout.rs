//! The track divided into parts: pauses, sounds, and the closures and bursts of stops.

use std::ops::Range;

use allomark_phonetics::Phone;

use super::classes::{Class, Kind};
use super::spans::Spoken;
use super::tables::Tables;
use super::track::{SLICE, Slice, SliceTrack};
use crate::listen::signal::RATE;
use crate::values::{Samples, Seconds};

/// A burst raises the energy by 4 dB or more. A stop without one is unreleased, or a tap.
const WEAKEST_BURST: f32 = 0.4;
/// The least slices of a closure, and of a burst.
const SHORTEST_STOP_PART: usize = 2;
/// A stop after a pause has no closure to mark, unless it is voiced: the low band is within 25 dB of the loudest
/// slice for 20 ms.
const VOICE_BAR: f32 = -2.5;
const SHORTEST_VOICE_BAR: usize = 4;
/// An offset takes no more than this share of the part that it moves into.
const OFFSET_SHARE: f32 = 1.0 / 3.0;
/// No sound comes out shorter than this, unless the recording has no room.
const SHORTEST_SOUND: f64 = 0.005;

#[derive(Clone, Copy, Debug)]
pub(super) struct Part {
    /// An index into the spoken sounds; none for a pause.
    pub(super) span: Option<usize>,
    pub(super) phone: Option<Phone>,
    pub(super) kind: Kind,
    pub(super) class: Class,
}

const PAUSE: Part = Part { span: None, phone: None, kind: Kind::Pause, class: Class::Silence };

/// The first and last parts are pauses, which may be empty.
pub(super) struct Layout {
    pub(super) parts: Vec<Part>,
    /// The place where each part starts, and where the last one ends. They never fall.
    pub(super) boundaries: Vec<f32>,
}

impl Layout {
    pub(super) fn new(spans: &[Spoken], track: &SliceTrack) -> Layout {
        let (mut parts, mut boundaries, mut end) = (vec![PAUSE], vec![0.0], 0.0_f32);
        for (index, span) in spans.iter().enumerate() {
            let start = track.place(span.start).round().max(end);
            if index > 0 && start > end {
                parts.push(PAUSE);
                boundaries.push(end);
            }
            let kind = Kind::of(span.phone);
            parts.push(Part { span: Some(index), phone: Some(span.phone), kind, class: kind.class() });
            boundaries.push(start);
            end = track.place(span.end).round().max(start);
        }
        parts.push(PAUSE);
        boundaries.extend([end, track.len() as f32]);
        for index in 1..parts.len() {
            if (parts[index - 1].kind, parts[index].kind) == (Kind::VoicedStop, Kind::Pause) {
                parts[index - 1].kind = Kind::FinalVoicedStop;
            }
        }
        Layout { parts, boundaries }
    }

    /// The slices of a part.
    pub(super) fn slices(&self, part: usize) -> Range<usize> {
        self.boundaries[part].round() as usize..self.boundaries[part + 1].round() as usize
    }

    /// Whether a boundary is an end of a recording that was cut inside or right at its speech. It stays there.
    pub(super) fn is_cut(&self, boundary: usize) -> bool {
        let last = self.parts.len() - 1;
        boundary == 1 && self.slices(0).is_empty() || boundary == last && self.slices(last).is_empty()
    }

    /// Splits each stop into closure and burst where its energy rises fastest.
    pub(super) fn split_stops(&mut self, track: &SliceTrack) {
        for index in (0..self.parts.len()).rev() {
            let (part, slices) = (self.parts[index], self.slices(index));
            if part.class != Class::Closure || slices.len() < 2 * SHORTEST_STOP_PART {
                continue;
            }
            let places = slices.start + SHORTEST_STOP_PART..=slices.end - SHORTEST_STOP_PART;
            let fastest = places.map(|place| (place, track.rise(place))).max_by(|a, b| a.1.total_cmp(&b.1));
            let fastest = fastest.filter(|&(_, rise)| rise > WEAKEST_BURST);
            let burst = match self.parts[index - 1].span {
                Some(_) => fastest.map(|(place, _)| place),
                // After a pause the vowel's onset may be steeper than the burst, which is then the first steep rise.
                None => {
                    let steep = WEAKEST_BURST.max(fastest.map_or(0.0, |(_, rise)| rise / 2.0));
                    let is_peak = |&place: &usize| track.rise(place) > steep.max(track.rise(place + 1));
                    let burst = (slices.start..=slices.end - SHORTEST_STOP_PART).find(is_peak);
                    let burst = burst.filter(|_| !self.is_cut(index)).unwrap_or(slices.start);
                    let voiced = |slice: &Slice| part.kind != Kind::VoicelessStop && slice.levels()[0] > VOICE_BAR;
                    let voicing = track.slices[slices.start..burst].iter().filter(|slice| voiced(slice)).count();
                    if voicing < SHORTEST_VOICE_BAR {
                        (self.parts[index].class, self.boundaries[index]) = (Class::Burst, burst as f32);
                        continue;
                    }
                    Some(burst)
                }
            };
            if let Some(place) = burst {
                self.parts.insert(index + 1, Part { class: Class::Burst, ..part });
                self.boundaries.insert(index + 1, place as f32);
            }
        }
    }

    /// Moves each boundary between two sounds from where the signal changes to where phoneticians mark it.
    pub(super) fn apply_offsets(&mut self, tables: &Tables) {
        let mut moved = self.boundaries.clone();
        for (index, pair) in (1..).zip(self.parts.windows(2)) {
            if pair[0].span != pair[1].span && !self.is_cut(index) {
                let [before, at, after] = [index - 1, index, index + 1].map(|index| self.boundaries[index]);
                let offset = tables.offsets[pair[0].kind as usize][pair[1].kind as usize];
                moved[index] += offset.max((before - at) * OFFSET_SHARE).min((after - at) * OFFSET_SHARE);
            }
        }
        self.boundaries = moved;
    }

    /// When each span starts and ends, in a signal of this length.
    pub(super) fn times(&self, track: &SliceTrack, length: Samples) -> Vec<Range<Seconds>> {
        let duration = length.to_seconds(RATE);
        let starts = (1..self.parts.len()).filter(|&index| self.parts[index].span != self.parts[index - 1].span);
        let mut edges: Vec<_> =
            starts.map(|index| (self.parts[index].span, track.time(self.boundaries[index]).0)).collect();
        // The track leaves out a last piece that is shorter than a slice.
        if let Some((_, end)) = edges.last_mut().filter(|(_, end)| Seconds(*end).to_samples(RATE).0 + SLICE > length.0)
        {
            *end = duration.0;
        }
        let shortest = SHORTEST_SOUND.min(duration.0 / edges.len() as f64);
        let least = |span: Option<usize>| if span.is_some() { shortest } else { 0.0 };
        for index in 1..edges.len() {
            edges[index].1 = edges[index].1.max(edges[index - 1].1 + least(edges[index - 1].0));
        }
        let mut latest = duration.0;
        for (span, time) in edges.iter_mut().rev() {
            *time = time.min(latest - least(*span));
            latest = *time;
        }
        let sounds = edges.windows(2).filter(|pair| pair[0].0.is_some());
        sounds.map(|pair| Seconds(pair[0].1)..Seconds(pair[1].1)).collect()
    }
}
