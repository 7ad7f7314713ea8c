//! Makino and Wakita's speaker-dependent patterns: a few cepstra for each unit, found by vector quantisation.
//! They are measurements of the signal, so they outlive any phone model.

use std::array;
use std::collections::BTreeMap;

use allomark_phonetics::Phone;
use serde::{Deserialize, Serialize};

use super::classes::Class;
use super::layout::Layout;
use super::spans::Spoken;
use super::track::{Cepstrum, SliceTrack, distance};
use crate::draft::Span;

/// The paper's most patterns for a unit, and its frames gathered from each example.
const MOST_PATTERNS: usize = 8;
const GATHERED: usize = 5;
/// A pattern is the mean of this many frames or more, on average.
const FRAMES_A_PATTERN: usize = 2;
const ITERATIONS: usize = 8;
/// Far beyond any cepstrum: the floor keeps each band within a few bels.
const LARGEST_COEFFICIENT: f32 = 1000.0;

/// How one speaker says one sound, or one part of a stop.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SpeakerPatterns {
    phone: Phone,
    class: Class,
    patterns: Vec<Cepstrum>,
}

impl SpeakerPatterns {
    /// Whether learning could have given these.
    pub(crate) fn is_sound(&self) -> bool {
        let usable = |value: &f32| value.abs() < LARGEST_COEFFICIENT;
        (1..=MOST_PATTERNS).contains(&self.patterns.len()) && self.patterns.as_flattened().iter().all(usable)
    }
}

/// The patterns of a unit. For one that the speaker has not said, those of its class stand in.
pub(super) fn patterns_for(speaker: &[SpeakerPatterns], phone: Phone, class: Class) -> Vec<&Cepstrum> {
    const MOST_STAND_INS: usize = 64;
    let alike = speaker.iter().filter(|unit| unit.class == class);
    match alike.clone().find(|unit| unit.phone == phone) {
        Some(unit) => unit.patterns.iter().collect(),
        None => {
            let by_rank =
                (0..MOST_PATTERNS).flat_map(|rank| alike.clone().filter_map(move |unit| unit.patterns.get(rank)));
            by_rank.take(MOST_STAND_INS).collect()
        }
    }
}

/// Gathers frames of each unit from marked recordings at 16 kHz, and quantises them.
pub(crate) fn learn_patterns(recordings: &[(&[f32], &[Span])]) -> Vec<SpeakerPatterns> {
    let mut frames: BTreeMap<(Phone, Class), Vec<Cepstrum>> = BTreeMap::new();
    for (samples, spans) in recordings {
        let spoken = spans.iter().filter(|span| span.start < span.end);
        let spoken: Vec<_> =
            spoken.filter_map(|&Span { phone, start, end }| Some(Spoken { phone: phone?, start, end })).collect();
        let Some(track) = SliceTrack::around(samples, &spoken) else { continue };
        let mut layout = Layout::new(&spoken, &track);
        layout.split_stops(&track);
        for (part, edges) in layout.parts.iter().zip(layout.boundaries.windows(2)) {
            let Some(phone) = part.phone else { continue };
            // Spread over the part, so that both halves of a diphthong get patterns.
            let place = |index: usize| edges[0] + (edges[1] - edges[0]) * index as f32 / (GATHERED + 1) as f32;
            frames
                .entry((phone, part.class))
                .or_default()
                .extend((1..=GATHERED).map(|index| track.cepstrum_about(place(index), 2)));
        }
    }
    let rounded = |pattern: Cepstrum| pattern.map(|value| (value * 100.0).round() / 100.0);
    let unit = |((phone, class), frames): (_, Vec<_>)| SpeakerPatterns {
        phone,
        class,
        patterns: quantise(&frames).into_iter().map(rounded).collect(),
    };
    frames.into_iter().map(unit).collect()
}

/// A codebook grown by splitting, after Linde, Buzo and Gray: the cell with the most distortion gives up its
/// farthest frame as a new pattern, and all settle again.
fn quantise(frames: &[Cepstrum]) -> Vec<Cepstrum> {
    let size = (frames.len() / FRAMES_A_PATTERN).clamp(1, MOST_PATTERNS);
    let mut codebook = vec![centroid(frames)];
    while codebook.len() < size {
        let cells = cells(frames, &codebook);
        let distortion =
            |cell: usize| cells[cell].iter().map(|frame| distance(frame, &codebook[cell]).powi(2)).sum::<f32>();
        let worst = (0..cells.len()).max_by(|&a, &b| distortion(a).total_cmp(&distortion(b))).unwrap_or(0);
        let away = |frame: &Cepstrum| distance(frame, &codebook[worst]);
        let Some(&farthest) = cells[worst].iter().max_by(|a, b| away(a).total_cmp(&away(b))) else { break };
        let before = codebook.len();
        codebook.push(farthest);
        for _ in 0..ITERATIONS {
            codebook = self::cells(frames, &codebook)
                .iter()
                .filter(|cell| !cell.is_empty())
                .map(|cell| centroid(cell))
                .collect();
        }
        if codebook.len() <= before {
            break;
        }
    }
    codebook
}

/// The frames nearest to each pattern.
fn cells(frames: &[Cepstrum], codebook: &[Cepstrum]) -> Vec<Vec<Cepstrum>> {
    let mut cells = vec![Vec::new(); codebook.len()];
    for frame in frames {
        let distances = codebook.iter().map(|pattern| distance(pattern, frame)).enumerate();
        cells[distances.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(cell, _)| cell)].push(*frame);
    }
    cells
}

fn centroid(frames: &[Cepstrum]) -> Cepstrum {
    array::from_fn(|index| frames.iter().map(|frame| frame[index]).sum::<f32>() / frames.len() as f32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantising_finds_each_cluster_and_no_more_patterns_than_there_are_frames_for() {
        let frames: Vec<Cepstrum> = (0..60).map(|index| [(index % 3 * 10) as f32 + index as f32 / 100.0; 11]).collect();
        let codebook = quantise(&frames);
        assert_eq!(codebook.len(), MOST_PATTERNS);
        assert!(frames.iter().all(|frame| codebook.iter().any(|pattern| distance(pattern, frame) < 1.0)));
        assert_eq!(quantise(&frames[..5]).len(), 2);
        assert_eq!(quantise(&[[1.0; 11]; 40]), [[1.0; 11]]);
    }

    #[test]
    fn a_unit_that_was_not_said_borrows_from_its_class() {
        let unit = |phone, class, value| SpeakerPatterns { phone, class, patterns: vec![[value; 11]] };
        let speaker = [
            unit(Phone::M, Class::Sonorant, 1.0),
            unit(Phone::L, Class::Sonorant, 2.0),
            unit(Phone::IY, Class::Vowel, 3.0),
        ];
        let found =
            |phone, class| patterns_for(&speaker, phone, class).iter().map(|pattern| pattern[0]).collect::<Vec<_>>();
        assert_eq!(found(Phone::L, Class::Sonorant), [2.0]);
        assert_eq!(found(Phone::N, Class::Sonorant), [1.0, 2.0]);
        assert!(found(Phone::T, Class::Burst).is_empty());
    }
}
