//! Marks, flags and ranks all the recordings for a pack, and writes the pack.

use std::collections::BTreeMap;

use allomark_core::limits::MAX_REFERENCES;
use allomark_core::select::{Rejection, rank_takes};
use allomark_core::{Audio, Engine, Mark, Samples, Seconds, Take};
use serde::Serialize;

use super::marking::{Flag, Marked, Recording, choose_sense, mark_like, mark_take};
use crate::Result;
use crate::pack::{Manifest, PackWriter};

/// Kept on each side of a take's marks: enough for a stop's release to die away, and to measure the room's noise.
const MARGIN: Seconds = Seconds(0.2);

/// What became of one recording.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Review {
    /// The index of its word, which for a heteronym is the sense that was heard.
    pub word: usize,
    /// Its sounds, in the recording as it was given. Empty if it could not be marked.
    pub marks: Vec<Mark>,
    /// What the teacher should know of it.
    pub flag: Option<Flag>,
    /// Its place among the takes of its word: 0 is the best.
    pub rank: usize,
    /// Whether it goes into the pack. Set it to overrule.
    pub kept: bool,
    /// Its allophones that are unlike those of the other takes.
    pub reasons: Vec<Rejection>,
}

/// Reviews every recording, in order. `progress` is told how many recordings are marked, and how many there are.
pub fn review(
    engine: &Engine,
    manifest: &Manifest,
    recordings: &[Recording],
    mut progress: impl FnMut(usize, usize),
) -> Vec<Review> {
    let sorted_out =
        |recording: &Recording| Recording { word: choose_sense(engine, manifest, recording), ..recording.clone() };
    let recordings: Vec<Recording> = recordings.iter().map(sorted_out).collect();

    let mut marked = Vec::with_capacity(recordings.len());
    for recording in &recordings {
        marked.push(mark_take(engine, manifest, recording, None));
        progress(marked.len(), recordings.len());
    }

    let mut reviews = BTreeMap::new();
    for group in by_word(&recordings) {
        if !manifest.is_english() {
            follow_given_marks(engine, &recordings, &group, &mut marked);
        }
        reviews.extend(rank(&recordings, group, &marked));
    }
    reviews.into_values().collect()
}

/// The indexes of each word's recordings.
fn by_word(recordings: &[Recording]) -> Vec<Vec<usize>> {
    let mut groups: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    recordings.iter().enumerate().for_each(|(index, recording)| groups.entry(recording.word).or_default().push(index));
    groups.into_values().collect()
}

fn take(recording: &Recording, marks: &[Mark]) -> Take {
    Take { audio: recording.audio.clone(), marks: marks.to_vec() }
}

/// In another language, the takes of a word that the teacher marked replace the guesses for its other takes.
fn follow_given_marks(engine: &Engine, recordings: &[Recording], group: &[usize], marked: &mut [Marked]) {
    let (given, others): (Vec<usize>, Vec<usize>) = group.iter().partition(|&&index| marked[index].flag.is_none());
    let Some(&first) = given.first() else { return };
    let alike = given.iter().filter(|&&index| marked[index].marks.len() == marked[first].marks.len());
    let references: Vec<Take> =
        alike.take(MAX_REFERENCES).map(|&index| take(&recordings[index], &marked[index].marks)).collect();
    for index in others {
        marked[index] = mark_like(engine, &references, &recordings[index].audio);
    }
    let expected = references[0].marks.len();
    for index in given {
        let found = marked[index].marks.len();
        if found != expected {
            let anew = mark_like(engine, &references, &recordings[index].audio);
            marked[index] = Marked { flag: Some(Flag::MarkCount { expected, found }), ..anew };
        }
    }
}

/// Ranks the usable takes of one word by unit selection. The others follow them, and are not kept.
fn rank(recordings: &[Recording], group: Vec<usize>, marked: &[Marked]) -> Vec<(usize, Review)> {
    let (mut order, unusable): (Vec<usize>, Vec<usize>) = group.into_iter().partition(|&index| marked[index].usable);
    let takes: Vec<Take> =
        order.iter().take(MAX_REFERENCES).map(|&index| take(&recordings[index], &marked[index].marks)).collect();
    order.extend(unusable);
    let rankings = if takes.is_empty() { Ok(Vec::new()) } else { rank_takes(&takes, &[]) };
    let review = |(place, index): (usize, usize)| {
        let Marked { marks, flag, .. } = marked[index].clone();
        let set_aside =
            Review { word: recordings[index].word, marks, flag, rank: place, kept: false, reasons: Vec::new() };
        let review = match rankings.as_ref().map(|rankings| rankings.get(place)) {
            Ok(Some(ranking)) => {
                Review { rank: ranking.rank, kept: ranking.kept, reasons: ranking.rejected.clone(), ..set_aside }
            }
            Err(cause) if place < takes.len() => {
                Review { flag: Some(Flag::Unmarked { message: cause.to_string() }), ..set_aside }
            }
            _ => set_aside,
        };
        (index, review)
    };
    order.into_iter().enumerate().map(review).collect()
}

/// The take without the silence around its marks, which move with the sound.
pub fn trim(take: &Take) -> Take {
    let (Some(first), Some(last)) = (take.marks.first(), take.marks.last()) else { return take.clone() };
    let (samples, rate) = (take.audio.samples(), take.audio.rate());
    let end = (last.end + MARGIN).to_samples(rate).0.min(samples.len());
    let start = (first.start - MARGIN).to_samples(rate).0.min(end);
    let Ok(audio) = Audio::new(samples[start..end].to_vec(), rate) else { return take.clone() };
    let cut = Samples(start).to_seconds(rate);
    let moved = |mark: &Mark| Mark { label: mark.label.clone(), start: mark.start - cut, end: mark.end - cut };
    Take { audio, marks: take.marks.iter().map(moved).collect() }
}

/// Writes the pack: the manifest's words with their kept takes, trimmed, the best first. There is one review for each
/// recording. A word of another language takes the labels of its best take as its phones.
pub fn build_pack(mut manifest: Manifest, recordings: &[Recording], reviews: &[Review]) -> Result<Vec<u8>> {
    let mut kept: Vec<(&Recording, &Review)> = recordings.iter().zip(reviews).collect();
    kept.retain(|(_, review)| review.kept && !review.marks.is_empty());
    kept.sort_by_key(|(_, review)| (review.word, review.rank));
    if !manifest.is_english() {
        for (_, review) in kept.iter().rev() {
            if let Some(word) = manifest.words.get_mut(review.word) {
                word.phones = review.marks.iter().map(|mark| mark.label.as_str()).collect::<Vec<_>>().join(" ");
            }
        }
    }
    let mut writer = PackWriter::new(manifest);
    for (recording, review) in kept {
        writer.add_take(review.word, &recording.speaker, &trim(&take(recording, &review.marks)))?;
    }
    writer.finish()
}
