//! The middle of the figure: the distances between two recordings' frames, and the path through them.

use std::iter;
use std::ops::Range;

use super::{Figure, Image, Panel};
use crate::draft::Draft;
use crate::dsp::warp::Warper;
use crate::judge::recordings::{Frame, Spectrum, Track};
use crate::listen::Analysis;
use crate::listen::model::Embedding;
use crate::values::{Error, Frames, Mark, Method, Result, Seconds, Sound, Take};

/// The most pixels along a side of the matrix.
const MOST_PIXELS: usize = 400;

/// The share of the distances that are drawn lighter than the darkest grey.
const SHOWN: f64 = 0.97;

/// The nearest reference is looked for among this many.
const MOST_CANDIDATES: usize = 8;

/// A warping path, as times in the attempt and in the reference.
struct Route {
    cost_per_step: f64,
    path: Vec<[Seconds; 2]>,
}

/// One of the two recordings.
struct Side<F> {
    track: Track<F>,
    sounds: Vec<Range<Seconds>>,
    offset: Seconds,
}

impl<F: Frame> Side<F> {
    fn new(analysis: &Analysis, sounds: Vec<Range<Seconds>>) -> Side<F> {
        Side { track: Track::of_marked(analysis, &sounds), sounds, offset: analysis.signal.offset() }
    }

    /// The frame edges that the path must pass: the track's ends, and those of every sound.
    fn anchors(&self) -> Vec<usize> {
        let edges = self.sounds.iter().flat_map(|sound| [sound.start, sound.end]);
        let edges = edges.map(|time| self.track.boundary_at(time).0).chain([self.track.frames().len()]);
        let in_order = |latest: &mut usize, edge: usize| {
            *latest = edge.max(*latest);
            Some(*latest)
        };
        iter::once(0).chain(edges.scan(0, in_order)).collect()
    }

    /// The time of a frame's first edge in the recording as it was given.
    fn given_time(&self, edge: usize) -> Seconds {
        self.track.time_of(Frames(edge)) + self.offset
    }

    fn panel(&self, analysis: &Analysis, draft: &Draft) -> Panel {
        let mark = |(at, sound): (&Range<Seconds>, &Sound)| Mark {
            label: sound.allophone.clone(),
            start: at.start + self.offset,
            end: at.end + self.offset,
        };
        let marks = self.sounds.iter().zip(&draft.sounds).map(mark).collect();
        let span = self.given_time(0)..self.given_time(self.track.frames().len());
        Panel { marks, ..Panel::over(&analysis.audio, &analysis.signal, span) }
    }
}

impl Figure {
    /// Draws an attempt whose sounds have been placed against the nearest of `takes`, which have the same sounds.
    #[inline(never)]
    pub(crate) fn draw(attempt: &Analysis, draft: &Draft, takes: &[Take], method: Method) -> Result<Figure> {
        match method {
            Method::Phonetic => draw::<Embedding>(attempt, draft, takes, method),
            Method::Spectral => draw::<Spectrum>(attempt, draft, takes, method),
        }
    }
}

fn draw<F: Frame>(analysis: &Analysis, draft: &Draft, takes: &[Take], method: Method) -> Result<Figure> {
    let attempt = Side::<F>::new(analysis, draft.sounds.iter().map(|sound| sound.start..sound.end).collect());
    let mut nearest: Option<(Route, Side<F>, Analysis)> = None;
    for take in takes.iter().take(MOST_CANDIDATES) {
        let recorded = Analysis::of(&take.audio, &analysis.model)?;
        let reference = Side::new(&recorded, recorded.spans_of(&take.marks));
        let route = route(&attempt, &reference);
        if nearest.as_ref().is_none_or(|known| route.cost_per_step < known.0.cost_per_step) {
            nearest = Some((route, reference, recorded));
        }
    }
    let (Route { path, .. }, reference, recorded) = nearest.ok_or(Error::NoReferences)?;
    Ok(Figure {
        text: String::new(),
        method,
        matrix: distances(attempt.track.frames(), reference.track.frames()),
        path,
        attempt: attempt.panel(analysis, draft),
        reference: reference.panel(&recorded, draft),
        assembled: false,
    })
}

/// The cheapest path through every pair of boundaries, with its cost per step. The assessment's boundaries draw on
/// all the references, so one reference's free path would miss them.
fn route<F: Frame>(attempt: &Side<F>, reference: &Side<F>) -> Route {
    let mut warper = Warper::default();
    let (mut cells, mut cost) = (Vec::new(), 0.0);
    let (columns, rows) = (attempt.anchors(), reference.anchors());
    for (columns, rows) in columns.windows(2).zip(rows.windows(2)) {
        let (ours, theirs) =
            (&reference.track.frames()[rows[0]..rows[1]], &attempt.track.frames()[columns[0]..columns[1]]);
        let part = Track::warp_frames(ours, theirs, &mut warper);
        cells.push([columns[0], rows[0]]);
        cells.extend(part.points().iter().map(|point| [columns[0] + point.attempt.0, rows[0] + point.reference.0]));
        cost += part.cost();
    }
    cells.push([attempt.track.frames().len(), reference.track.frames().len()]);
    cells.dedup();
    let times = cells.iter().map(|&[column, row]| [attempt.given_time(column), reference.given_time(row)]);
    Route { cost_per_step: cost / cells.len() as f64, path: times.collect() }
}

fn distances<F: Frame>(attempt: &[F], reference: &[F]) -> Image {
    fn sampled<F>(frames: &[F]) -> impl DoubleEndedIterator<Item = &F> + ExactSizeIterator {
        let count = frames.len().min(MOST_PIXELS);
        (0..count).map(move |pixel| &frames[(2 * pixel + 1) * frames.len() / (2 * count)])
    }
    let rows = sampled(reference).rev();
    let (width, height) = (sampled(attempt).len(), rows.len());
    let values: Vec<f32> = rows.flat_map(|ours| sampled(attempt).map(|theirs| ours.distance(theirs))).collect();
    let far = *values.clone().select_nth_unstable_by((values.len() as f64 * SHOWN) as usize, f32::total_cmp).1;
    Image { width, height, pixels: values.iter().map(|value| (255.0 * value / far) as u8).collect() }
}
