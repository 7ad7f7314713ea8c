//! From a draft's sounds to what is said of its words: their verdicts and scores, the pauses, and the pace.

use super::Draft;
use crate::values::{Pace, Pause, Seconds, Sound, Verdict, Word, WordVerdict};

/// The weight of a word's worst sound in its score, so that the good ones do not hide it.
const WORST_SOUND: f64 = 0.25;
/// An added sound counts in its word's score as a sound with this many points.
const ADDED_SOUND: f64 = 30.0;
/// A shorter silence may be a stop's closure.
const SHORTEST_PAUSE: Seconds = Seconds(0.3);

impl Draft {
    /// The words, and the mean of their scores, each weighing as much as it has sounds. Unsure sounds count only if
    /// all are.
    pub(super) fn judged_words(&self) -> (Vec<Word>, f64) {
        let mut added = vec![0; self.words.len()];
        self.extra.iter().for_each(|extra| added[self.word_of_added(extra.after, extra.end)] += 1);
        let all_unsure = self.sounds.iter().all(|sound| sound.verdict == Verdict::Unsure);
        let (mut total, mut weight) = (0.0, 0);
        let word = |sounds: &[Sound]| {
            let (planned, added) = (&self.words[sounds[0].word], added[sounds[0].word]);
            let scores = |with_unsure: bool| -> Vec<f64> {
                let judged = sounds.iter().filter(|sound| with_unsure || sound.verdict != Verdict::Unsure);
                judged.map(|sound| sound.score).chain(std::iter::repeat_n(ADDED_SOUND, added)).collect()
            };
            let (verdict, counted) = (verdict(sounds, added), scores(all_unsure));
            let score = match verdict {
                WordVerdict::Skipped => 0.0,
                _ if counted.is_empty() => score(&scores(true)),
                _ => score(&counted),
            };
            (total, weight) = (total + score * counted.len() as f64, weight + counted.len());
            let (start, end) = (sounds[0].start, sounds[sounds.len() - 1].end);
            Word { text: planned.word.text.clone(), start, end, verdict, score, token: planned.token }
        };
        let words = self.sounds.chunk_by(|one, next| one.word == next.word).map(word).collect();
        (words, total / weight as f64)
    }

    /// An added sound between two words belongs to the one that it touches: "e-school".
    fn word_of_added(&self, after: i32, end: Seconds) -> usize {
        let (before, rest) = self.sounds.split_at((after + 1) as usize);
        let is_said = |sound: &&Sound| sound.start < sound.end;
        match (before.iter().rfind(is_said), rest.iter().find(is_said)) {
            (Some(before), Some(next)) if end - before.end < SHORTEST_PAUSE || next.start > end => before.word,
            (before, next) => next.or(before).map_or(0, |sound| sound.word),
        }
    }

    /// The silences between stretches of speech, but not those inside a word.
    pub(super) fn pauses(&self, words: &[Word]) -> Vec<Pause> {
        let said = (0..).zip(words).filter(|(_, word)| word.start < word.end);
        let said: Vec<(i32, &Word)> = said.collect();
        let mut speech: Vec<_> = said.iter().map(|(_, word)| (word.start, word.end)).collect();
        speech.extend(self.extra.iter().map(|extra| (extra.start, extra.end)));
        speech.extend(self.extra_words.iter().map(|extra| (extra.start, extra.end)));
        speech.sort_by(|one, other| one.0.0.total_cmp(&other.0.0));
        let (mut pauses, mut reached) = (Vec::new(), speech.first().map_or(Seconds(0.0), |first| first.1));
        for (start, end) in speech {
            if start - reached >= SHORTEST_PAUSE {
                let (before, rest) = said.split_at(said.partition_point(|(_, word)| word.start < start));
                let in_phrase = before.last().zip(rest.first()).is_some_and(|(before, next)| {
                    self.words[before.0 as usize..next.0 as usize].iter().all(|word| !word.ends_phrase)
                });
                pauses.push(Pause {
                    after: before.last().map_or(-1, |word| word.0),
                    start: reached,
                    end: start,
                    in_phrase,
                });
            }
            reached = end.within(reached, Seconds(f64::INFINITY));
        }
        pauses
    }

    pub(super) fn pace(&self, words: &[Word], pauses: &[Pause]) -> Pace {
        let read = || words.iter().filter(|word| word.verdict != WordVerdict::Skipped);
        let speech = read().map(|word| [word.start, word.end]);
        let times = speech.chain(self.extra_words.iter().map(|extra| [extra.start, extra.end])).flatten();
        let (first, last) =
            times.fold((f64::INFINITY, 0.0_f64), |(first, last), time| (first.min(time.0), last.max(time.0)));
        let words_correct = read().filter(|word| word.verdict.is_correct()).count();
        Pace {
            words_read: read().count(),
            words_correct,
            correct_per_minute: if last > first {
                (600.0 * words_correct as f64 / (last - first)).round() / 10.0
            } else {
                0.0
            },
            pauses_in_phrases: pauses.iter().filter(|pause| pause.in_phrase).count(),
        }
    }
}

fn verdict(sounds: &[Sound], added: usize) -> WordVerdict {
    let has = |verdict: Verdict| sounds.iter().any(|sound| sound.verdict == verdict);
    let worst_first = [
        (sounds.iter().all(|sound| sound.verdict == Verdict::Missing), WordVerdict::Skipped),
        (has(Verdict::Wrong) || added > 0, WordVerdict::Wrong),
        (has(Verdict::Missing), WordVerdict::Missing),
        (has(Verdict::Close), WordVerdict::Close),
        (has(Verdict::Unsure), WordVerdict::Unsure),
    ];
    worst_first.into_iter().find(|(applies, _)| *applies).map_or(WordVerdict::Good, |(_, verdict)| verdict)
}

fn score(sounds: &[f64]) -> f64 {
    let worst = sounds.iter().copied().fold(f64::INFINITY, f64::min);
    (1.0 - WORST_SOUND) * sounds.iter().sum::<f64>() / sounds.len() as f64 + WORST_SOUND * worst
}
