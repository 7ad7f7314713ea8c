//! The last step: a draft becomes an assessment or marks, in the time of the recording as it was given.

use super::Draft;
use crate::listen::Analysis;
use crate::values::{Assessment, Error, Mark, Result, Seconds, Sound, Status, Verdict, Word};

/// The weight of a word's worst sound in its score, so that the good ones do not hide it.
const WORST_SOUND: f64 = 0.25;
/// An added sound counts in its word's score as a sound with this many points.
const ADDED_SOUND: f64 = 30.0;

impl Draft {
    /// The mean of the words' scores, each weighing as much as it has sounds. Unsure sounds count only if all are.
    fn score(&self) -> f64 {
        let all_unsure = self.sounds.iter().all(|sound| sound.verdict == Verdict::Unsure);
        let judged = self.sounds.iter().filter(|sound| all_unsure || sound.verdict != Verdict::Unsure);
        let added = self.extra.iter().map(|extra| (self.sounds[extra.after.max(0) as usize].word, ADDED_SOUND));
        let mut scores: Vec<(usize, f64)> = judged.map(|sound| (sound.word, sound.score)).chain(added).collect();
        scores.sort_by_key(|&(word, _)| word);
        let word_total = |word: &[(usize, f64)]| {
            let worst = word.iter().map(|&(_, score)| score).fold(f64::INFINITY, f64::min);
            word.iter().map(|(_, score)| (1.0 - WORST_SOUND) * score + WORST_SOUND * worst).sum::<f64>()
        };
        scores.chunk_by(|one, next| one.0 == next.0).map(word_total).sum::<f64>() / scores.len() as f64
    }

    /// The finished assessment of `text`, with the times of the recording as it was given.
    pub(crate) fn into_assessment(mut self, text: &str, words: &[String], analysis: &Analysis) -> Assessment {
        self.move_to_given_time(analysis);
        for sound in &mut self.sounds {
            [sound.score, sound.cost, sound.similarity] = [sound.score, sound.cost, sound.similarity].map(rounded);
        }
        let word = |sounds: &[Sound]| Word {
            text: words[sounds[0].word].clone(),
            start: sounds[0].start,
            end: sounds[sounds.len() - 1].end,
        };
        Assessment {
            status: self.status,
            text: text.to_owned(),
            score: (self.status == Status::Assessed).then(|| rounded(self.score())),
            words: self.sounds.chunk_by(|one, next| one.word == next.word).map(word).collect(),
            sounds: self.sounds,
            extra: self.extra,
            warnings: [analysis.quality.warnings(self.status != Status::NoSpeech), self.warnings].concat(),
        }
    }

    /// The sounds as marks of the recording as it was given. Each has some length, whatever its verdict was.
    pub(crate) fn into_marks(mut self, analysis: &Analysis) -> Result<Vec<Mark>> {
        if self.status == Status::NoSpeech {
            return Err(Error::NoSpeech);
        }
        self.sounds.iter_mut().for_each(|sound| sound.verdict = Verdict::Good);
        self.make_room(analysis.signal.duration());
        self.move_to_given_time(analysis);
        Ok(self.sounds.iter().map(|sound| Mark { label: sound.label(), start: sound.start, end: sound.end }).collect())
    }

    fn move_to_given_time(&mut self, analysis: &Analysis) {
        let (offset, end) = (analysis.signal.offset(), analysis.audio.duration());
        let given = |time: Seconds| Seconds(rounded((time + offset).0)).within(Seconds(0.0), end);
        for sound in &mut self.sounds {
            (sound.start, sound.end) = (given(sound.start), given(sound.end));
        }
        for extra in &mut self.extra {
            (extra.start, extra.end) = (given(extra.start), given(extra.end));
        }
    }
}

/// Six decimals are finer than a sample, and keep the noise of floating point out of files.
fn rounded(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}
