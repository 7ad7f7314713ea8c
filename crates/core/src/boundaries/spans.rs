//! What this stage is given and gives back: the sounds that were said, with their times.

use std::ops::Range;

use allomark_phonetics::Phone;

use super::classes::nearest_phone;
use crate::draft::Span;
use crate::listen::model::ModelFrames;
use crate::listen::signal::{HOP, RATE};
use crate::values::Seconds;

/// A span that takes time, with its phone or the one that it is most like.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spoken {
    pub(super) phone: Phone,
    pub(super) start: Seconds,
    pub(super) end: Seconds,
}

pub(super) fn spoken(spans: &[Span], heard: &ModelFrames) -> Vec<Spoken> {
    let spoken = |&Span { phone, start, end }: &Span| {
        let phone = phone.unwrap_or_else(|| {
            let [first, last] = [start, end].map(|time| time.to_samples(RATE).0 / HOP);
            let frames = heard.costs.get(first..).unwrap_or_default();
            nearest_phone(&frames[..(last - first).max(1).min(frames.len())], heard.model.units())
        });
        Spoken { phone, start, end }
    };
    spans.iter().filter(|span| span.start < span.end).map(spoken).collect()
}

/// Gives each span that takes time the next of `times`. An empty one stays with the neighbour that it touched.
pub(super) fn retime(spans: &mut [Span], times: &[Range<Seconds>]) {
    let (mut placed, mut old_end) = (0, None);
    for span in spans {
        if span.start < span.end {
            old_end = Some(span.end);
            (span.start, span.end) = (times[placed].start, times[placed].end);
            placed += 1;
        } else {
            let follows = old_end.is_some_and(|old_end| span.start <= old_end) || placed == times.len();
            span.start = if follows { times[placed - 1].end } else { times[placed].start };
            span.end = span.start;
        }
    }
}
