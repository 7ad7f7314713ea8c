//! The last step: a draft becomes an assessment or marks, in the time of the recording as it was given.

use super::Draft;
use super::melody::melody;
use crate::listen::Analysis;
use crate::values::{Assessment, Error, Mark, Result, Seconds, Status, Verdict};

impl Draft {
    /// The finished assessment of `text`, with the times of the recording as it was given.
    pub(crate) fn into_assessment(mut self, text: &str, analysis: &Analysis) -> Assessment {
        let (is_assessed, is_text) = (self.status == Status::Assessed, self.words.len() > 1);
        let melody = (is_assessed && is_text).then(|| melody(&analysis.signal.pitch(), &self.judged_words().0));
        self.move_to_given_time(analysis);
        for sound in &mut self.sounds {
            [sound.score, sound.cost, sound.similarity] = [sound.score, sound.cost, sound.similarity].map(rounded);
        }
        let (mut words, score) = self.judged_words();
        words.iter_mut().for_each(|word| word.score = rounded(word.score));
        let pauses = self.pauses(&words);
        Assessment {
            status: self.status,
            text: text.to_owned(),
            score: is_assessed.then(|| rounded(score)),
            pace: (is_assessed && is_text).then(|| self.pace(&words, &pauses)),
            melody: melody.flatten(),
            words,
            pauses,
            sounds: self.sounds,
            extra: self.extra,
            extra_words: self.extra_words,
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
        for extra in &mut self.extra_words {
            (extra.start, extra.end) = (given(extra.start), given(extra.end));
        }
    }
}

/// Six decimals are finer than a sample, and keep the noise of floating point out of files.
fn rounded(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}
