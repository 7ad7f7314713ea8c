//! Recordings of a prompt that nobody recorded, spliced from the sounds of other words: the extension that Rafałko
//! and Czyżewski propose. The spectral method and the figure need them; the phonetic method has its own patterns.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use allomark_phonetics::{Accent, Allophone, Phone};

use crate::listen::signal::{condition, rms};
use crate::target::labels;
use crate::values::{Audio, Cause, Mark, Result, Samples, Seconds, Take};

/// Enough for formula 3 to take its average over them.
const VOICES: usize = 3;

/// In a longer prompt every copy of a phone comes from the same takes, which bounds how many are decoded.
const MOST_SOUNDS_IN_CONTEXT: usize = 40;

/// The fade at each end of a piece, so that the joins do not click.
const FADE: Seconds = Seconds(0.002);

/// The root mean square that each source's marked speech is brought to.
const LOUDNESS: f32 = 0.1;

/// A piece is cut short at this length, so that the longest prompt still gives a recording within the limit.
const LONGEST_TOTAL: Seconds = Seconds(58.0);

type Lend = dyn Fn(Accent, &mut dyn FnMut(&[Mark]) -> bool) -> Vec<Take> + Send + Sync;

/// The caller's store of marked recordings, if it has one.
#[derive(Clone, Default)]
pub(crate) struct Examples(pub(crate) Option<Arc<Lend>>);

/// A phone between its neighbours; none at the edge of a word.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Context {
    phone: Phone,
    before: Option<Phone>,
    after: Option<Phone>,
}

/// One copy of a phone. The best sorts first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    fit: Reverse<u8>,
    take: usize,
    mark: usize,
}

/// The best pieces so far for each sound that is needed.
struct Search {
    best: BTreeMap<Context, Vec<Piece>>,
    takes: usize,
}

impl Search {
    fn new(needed: &[Context]) -> Search {
        Search { best: needed.iter().map(|&context| (context, Vec::new())).collect(), takes: 0 }
    }

    fn consider(&mut self, marks: &[Mark]) {
        let phones: Vec<_> = marks.iter().map(|mark| Some(labels::nearest_segment(&mark.label)?.phone)).collect();
        let at = |index: usize| phones.get(index).copied().flatten();
        for (needed, pieces) in &mut self.best {
            let copies = (0..marks.len()).filter(|&mark| at(mark) == Some(needed.phone));
            for mark in copies.filter(|&mark| marks[mark].end > marks[mark].start) {
                let fit = likeness(needed.before, at(mark.wrapping_sub(1))) + likeness(needed.after, at(mark + 1));
                pieces.push(Piece { fit: Reverse(fit), take: self.takes, mark });
                pieces.sort_unstable();
                pieces.truncate(VOICES);
            }
        }
        self.takes += 1;
    }

    fn lacking(&self) -> Vec<Context> {
        self.best.iter().filter(|(_, pieces)| pieces.is_empty()).map(|(&context, _)| context).collect()
    }
}

fn likeness(wanted: Option<Phone>, found: Option<Phone>) -> u8 {
    let alike = |quality: fn(Phone) -> bool| u8::from(wanted.map(quality) == found.map(quality));
    2 * u8::from(wanted == found) + 2 * alike(Phone::is_vowel) + alike(Phone::is_voiced)
}

impl Examples {
    /// Looks through all the marks first, so that only the best takes are decoded.
    fn borrow(&self, accent: Accent, needed: &[Context]) -> Vec<Take> {
        let Some(lend) = self.0.as_ref().filter(|_| !needed.is_empty()) else { return Vec::new() };
        let mut search = Search::new(needed);
        lend(accent, &mut |marks| {
            search.consider(marks);
            false
        });
        let chosen: BTreeSet<usize> = search.best.values().flatten().map(|piece| piece.take).collect();
        let mut numbers = 0..;
        let lent = lend(accent, &mut |_| numbers.next().is_some_and(|number| chosen.contains(&number)));
        lent.into_iter().filter(|take| take.check().is_ok()).collect()
    }
}

/// Takes of `sounds` in several voices, from the prompt's `own` takes and from borrowed ones.
#[inline(never)]
pub(crate) fn splice(sounds: &[Allophone], accent: Accent, own: &[Take], examples: &Examples) -> Result<Vec<Take>> {
    let needed = contexts(sounds);
    let (mut sources, mut search) = (Vec::new(), Search::new(&needed));
    let mut add = |takes: Vec<Take>, search: &mut Search| {
        takes.iter().for_each(|take| search.consider(&take.marks));
        sources.extend(takes);
    };
    add(own.to_vec(), &mut search);
    add(examples.borrow(accent, &needed), &mut search);
    let other_accent = if accent == Accent::Us { Accent::Gb } else { Accent::Us };
    add(examples.borrow(other_accent, &search.lacking()), &mut search);
    if let Some(Context { phone, .. }) = search.lacking().first() {
        return Err(Cause::NO_EXAMPLE.unsupported(&[&phone.name()]));
    }
    let voices = search.best.values().map(Vec::len).max().unwrap_or(1);
    let voice = |voice: usize| {
        let pieces = needed.iter().map(|context| &search.best[context]).map(|pieces| pieces[voice % pieces.len()]);
        join(&pieces.collect::<Vec<_>>(), &sources)
    };
    (0..voices).map(voice).collect()
}

fn contexts(sounds: &[Allophone]) -> Vec<Context> {
    let context = |(index, sound): (usize, &Allophone)| {
        let beside = |other: usize| {
            let in_word = sounds.get(other).filter(|other| other.word == sound.word);
            in_word.filter(|_| sounds.len() <= MOST_SOUNDS_IN_CONTEXT).map(|other| other.phone)
        };
        Context { phone: sound.phone, before: beside(index.wrapping_sub(1)), after: beside(index + 1) }
    };
    sounds.iter().enumerate().map(context).collect()
}

fn join(pieces: &[Piece], sources: &[Take]) -> Result<Take> {
    let rate = sources[pieces[0].take].audio.rate();
    let mut levelled = BTreeMap::new();
    let length =
        |piece: &Piece| (sources[piece.take].marks[piece.mark].end - sources[piece.take].marks[piece.mark].start).0;
    let share = (LONGEST_TOTAL.0 / pieces.iter().map(length).sum::<f64>()).min(1.0);
    let (mut samples, mut marks) = (Vec::new(), Vec::new());
    for piece in pieces {
        let source = levelled.entry(piece.take).or_insert_with(|| level(&sources[piece.take], rate));
        let mark = &sources[piece.take].marks[piece.mark];
        let index = |time: Seconds| time.to_samples(rate).0.min(source.len());
        let cut = &source[index(mark.start)..index(mark.start + Seconds(share * length(piece)))];
        let fade = FADE.to_samples(rate).0 as f32;
        let start = Samples(samples.len()).to_seconds(rate);
        let faded = |(at, sample): (usize, &f32)| sample * ((at + 1).min(cut.len() - at) as f32 / fade).min(1.0);
        samples.extend(cut.iter().enumerate().map(faded));
        marks.push(Mark { label: mark.label.clone(), start, end: Samples(samples.len()).to_seconds(rate) });
    }
    Ok(Take { audio: Audio::new(samples, rate)?, marks })
}

/// A take's samples at `rate` hertz and the common loudness.
fn level(take: &Take, rate: u32) -> Vec<f32> {
    let mut samples = condition(take.audio.samples(), take.audio.rate(), rate);
    let index = |time: Seconds| time.to_samples(rate).0.min(samples.len());
    let loudness = rms(&samples[index(take.marks[0].start)..index(take.marks[take.marks.len() - 1].end)]);
    let gain = LOUDNESS / loudness.max(1e-9);
    samples.iter_mut().for_each(|sample| *sample *= gain);
    samples
}
