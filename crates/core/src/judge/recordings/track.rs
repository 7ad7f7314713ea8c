//! A stretch of a recording as a row of frames.

use std::ops::Range;

use crate::dsp::warp::{Path, Rules, Warper};
use crate::listen::Analysis;
use crate::values::{Frames, Seconds};

/// The quiet kept on each side of the speech, so that the warp settles the first and the last boundary too.
const MARGIN: Seconds = Seconds(0.15);

/// Sound that is farther than this from a reference's marks is something else, such as the next word.
const UNMARKED: Seconds = Seconds(0.3);

/// How far a path may stray from the straight line. Words and short phrases are not constrained by it at all.
const BAND: Seconds = Seconds(2.5);

/// What the warp compares.
pub(crate) trait Frame: Sized {
    /// The time from one frame to the next. Frame `n` is centred on the middle of the `n`-th hop.
    const HOP: Seconds;
    /// See [`Rules::stretch_penalty`].
    const STRETCH_PENALTY: f32;

    /// These frames of a recording whose loudness is that of `speech`. Those outside it are silence.
    fn cut(analysis: &Analysis, frames: Range<isize>, speech: &Range<Seconds>) -> Vec<Self>;

    /// The local distance.
    fn distance(&self, other: &Self) -> f32;
}

/// Frames on the grid that starts with the recording's signal. There is at least one.
pub(crate) struct Track<F> {
    first: isize,
    frames: Vec<F>,
    speech: Range<Seconds>,
}

impl<F: Frame> Track<F> {
    /// The speech with its margins.
    pub(crate) fn of_speech(analysis: &Analysis, speech: &Range<Seconds>) -> Track<F> {
        Track::over(analysis, speech.start - MARGIN..speech.end + MARGIN, speech)
    }

    /// The same stretch as [`Track::of_speech`] would choose wherever the marks allow it, so that a recording
    /// matches itself frame for frame. There must be a sound.
    pub(crate) fn of_marked(analysis: &Analysis, sounds: &[Range<Seconds>]) -> Track<F> {
        let marked = sounds[0].start..sounds[sounds.len() - 1].end;
        let near = |time: Seconds| time.within(marked.start - UNMARKED, marked.end + UNMARKED);
        let found = analysis.speech.clone().filter(|found| found.start < marked.end && marked.start < found.end);
        let speech = found.map_or(marked.clone(), |found| near(found.start)..near(found.end));
        let start = Seconds((speech.start - MARGIN).0.min(marked.start.0));
        let end = Seconds((speech.end + MARGIN).0.max(marked.end.0));
        Track::over(analysis, start..end, &speech)
    }

    fn over(analysis: &Analysis, span: Range<Seconds>, speech: &Range<Seconds>) -> Track<F> {
        let frames = (span.start.0 / F::HOP.0).floor() as isize..(span.end.0 / F::HOP.0).ceil() as isize;
        Track { first: frames.start, frames: F::cut(analysis, frames, speech), speech: speech.clone() }
    }

    pub(crate) fn frames(&self) -> &[F] {
        &self.frames
    }

    /// The frames of one sound: at least one, however short it is.
    pub(crate) fn frames_in(&self, span: &Range<Seconds>) -> &[F] {
        let start = self.boundary_at(span.start).0.min(self.frames.len() - 1);
        &self.frames[start..self.boundary_at(span.end).0.max(start + 1)]
    }

    /// The edge between two frames that is nearest to a time.
    pub(crate) fn boundary_at(&self, time: Seconds) -> Frames {
        Frames(((time.0 / F::HOP.0).round() as isize - self.first).clamp(0, self.frames.len() as isize) as usize)
    }

    /// The time of the edge before a frame.
    pub(crate) fn time_of(&self, boundary: Frames) -> Seconds {
        Seconds((self.first + boundary.0 as isize) as f64 * F::HOP.0)
    }

    /// From the first frame's start to the last one's end.
    pub(crate) fn span(&self) -> Range<Seconds> {
        self.time_of(Frames(0))..self.time_of(Frames(self.frames.len()))
    }

    /// The part that is speech, by energy and voicing.
    pub(crate) fn speech(&self) -> &Range<Seconds> {
        &self.speech
    }

    pub(crate) fn duration(&self) -> Seconds {
        Seconds(self.frames.len() as f64 * F::HOP.0)
    }

    /// The warping path, with this track as the reference.
    pub(crate) fn warp(&self, attempt: &Track<F>, warper: &mut Warper) -> Path {
        Track::warp_frames(&self.frames, &attempt.frames, warper)
    }

    /// The warping path between any two rows of frames.
    #[inline(never)]
    pub(crate) fn warp_frames(reference: &[F], attempt: &[F], warper: &mut Warper) -> Path {
        let rules = Rules { band: Some(Frames((BAND.0 / F::HOP.0) as usize)), stretch_penalty: F::STRETCH_PENALTY };
        warper.warp_rows(Frames(reference.len()), Frames(attempt.len()), rules, |row, columns, local| {
            let ours = &reference[row];
            local.iter_mut().zip(&attempt[columns]).for_each(|(local, theirs)| *local = ours.distance(theirs));
        })
    }
}
