//! Measuring every copy of every allophone. Only a few copies' frames are held at a time, however many takes there are.

use std::collections::BTreeMap;
use std::ops::Range;

use super::formulas::{Token, mean};
use crate::dsp::warp::Warper;
use crate::judge::recordings::{Spectrum, Track};
use crate::listen::Analysis;
use crate::listen::model::Model;
use crate::listen::signal::{HOP, RATE, rms};
use crate::values::median;
use crate::values::{Result, Seconds, Take};

/// A copy is warped against at most this many others.
const MOST_YARDSTICKS: usize = 6;

/// One mark of one take.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub(super) take: usize,
    pub(super) sound: usize,
}

/// The copies of one allophone.
#[derive(Debug, Default)]
pub(super) struct Group {
    pub(super) copies: Vec<Place>,
    pub(super) references: Vec<Place>,
}

impl Group {
    /// What its copies are measured against. The paper has one actor's reference; without one, the copies of the
    /// most usual duration stand in, and medians over them keep a bad one from mattering.
    fn yardsticks(&self, takes: &[Take]) -> Vec<Place> {
        let mut places = if self.references.is_empty() { &self.copies } else { &self.references }.clone();
        places.sort_by(|&one, &other| duration(takes, one).total_cmp(&duration(takes, other)));
        places.iter().copied().skip(places.len().saturating_sub(MOST_YARDSTICKS) / 2).take(MOST_YARDSTICKS).collect()
    }
}

fn duration(takes: &[Take], place: Place) -> f64 {
    let mark = &takes[place.take].marks[place.sound];
    (mark.end - mark.start).0
}

/// One take, analysed.
struct Source {
    analysis: Analysis,
    sounds: Vec<Range<Seconds>>,
    track: Track<Spectrum>,
}

impl Source {
    fn of(take: &Take) -> Result<Source> {
        // Selection compares spectra, so the model is never read.
        let analysis = Analysis::of(&take.audio, &Model::default())?;
        let sounds = analysis.spans_of(&take.marks);
        Ok(Source { track: Track::of_marked(&analysis, &sounds), sounds, analysis })
    }

    fn frames(&self, sound: usize) -> &[Spectrum] {
        self.track.frames_in(&self.sounds[sound])
    }

    /// Each sound's mean amplitude against the word's loudness, and its mean pitch if most of it is voiced.
    fn prosody(&self) -> Vec<(f64, Option<f64>)> {
        let (samples, pitch) = (self.analysis.signal.samples(), self.analysis.signal.pitch());
        let index = |time: Seconds| time.to_samples(RATE).0.min(samples.len());
        let loudness = rms(&samples[index(self.sounds[0].start)..index(self.sounds[self.sounds.len() - 1].end)]);
        let prosody = |sound: &Range<Seconds>| {
            let (start, end) = (index(sound.start), index(sound.end));
            let amplitude = mean(samples[start..end].iter().map(|sample| f64::from(sample.abs())));
            let frames = &pitch[start / HOP..end.div_ceil(HOP)];
            let voiced = || frames.iter().filter(|&&hertz| hertz > 0.0).map(|&hertz| f64::from(hertz));
            (amplitude / f64::from(loudness).max(1e-12), (2 * voiced().count() > frames.len()).then(|| mean(voiced())))
        };
        self.sounds.iter().map(prosody).collect()
    }
}

/// For each group, the measurements of each of its copies.
pub(super) fn measure(takes: &[Take], groups: &[Group]) -> Result<Vec<Vec<Token>>> {
    let yardsticks: Vec<Vec<Place>> = groups.iter().map(|group| group.yardsticks(takes)).collect();
    let frames = frames_at(takes, yardsticks.concat())?;

    let mut tokens: Vec<Vec<Token>> = groups.iter().map(|group| vec![Token::default(); group.copies.len()]).collect();
    let mut copies = Vec::new();
    for (group, Group { copies: places, .. }) in groups.iter().enumerate() {
        copies.extend(places.iter().enumerate().map(|(index, &place)| (place, group, index)));
    }
    copies.sort_unstable();
    let mut warper = Warper::default();
    for copies in copies.chunk_by(|one, next| one.0.take == next.0.take) {
        let source = Source::of(&takes[copies[0].0.take])?;
        let prosody = source.prosody();
        for &(place, group, index) in copies {
            let others: Vec<Place> = yardsticks[group].iter().copied().filter(|&other| other != place).collect();
            let ((amplitude, pitch), own) = (prosody[place.sound], duration(takes, place));
            let mut token = Token { duration: own, reference_duration: own, cost: 0.0, amplitude, pitch };
            if !others.is_empty() {
                let cost = |other| Track::warp_frames(&frames[other], source.frames(place.sound), &mut warper).cost();
                token.cost = median(others.iter().map(cost));
                token.reference_duration = median(others.iter().map(|&other| duration(takes, other)));
            }
            tokens[group][index] = token;
        }
    }
    Ok(tokens)
}

fn frames_at(takes: &[Take], mut places: Vec<Place>) -> Result<BTreeMap<Place, Vec<Spectrum>>> {
    places.sort_unstable();
    let mut frames = BTreeMap::new();
    for places in places.chunk_by(|one, next| one.take == next.take) {
        let source = Source::of(&takes[places[0].take])?;
        frames.extend(places.iter().map(|&place| (place, source.frames(place.sound).to_vec())));
    }
    Ok(frames)
}
