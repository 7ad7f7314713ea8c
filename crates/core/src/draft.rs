//! An assessment on its way through the pipeline.

use allomark_phonetics::{Accent, Allophone, Phone};

use crate::analysis::Analysis;
use crate::phonetic::{AddedSound, Judged};
use crate::refine::{Span, refine};
use crate::signal::frame_time;
use crate::{Assessment, Error, Extra, Frames, Mark, Result, Seconds, Sound, Speaker, Status, Verdict, Word};

/// The least length of a sound that was said, where the recording has room.
const SHORTEST: Seconds = Seconds(0.005);

/// The weight of a word's worst sound in its score, so that the good ones do not hide it.
const WORST_SOUND: f64 = 0.25;
/// An added sound counts in its word's score as a sound with this many points.
const ADDED_SOUND: f64 = 30.0;

/// What a method found, for the later stages to improve. Its times are those of the [`Analysis`].
#[derive(Debug, Clone)]
pub(crate) struct Draft {
    pub(crate) status: Status,
    pub(crate) sounds: Vec<Sound>,
    pub(crate) extra: Vec<Extra>,
    /// One for each sound; none where the labels are not English.
    pub(crate) allophones: Vec<Allophone>,
    pub(crate) accent: Accent,
}

/// An index into a draft's sounds, or into its added ones.
#[derive(Clone, Copy)]
enum Said {
    Sound(usize),
    Extra(usize),
}

impl Draft {
    /// The draft of a recording in which no speech was found.
    pub(crate) fn silent() -> Draft {
        let (sounds, extra, allophones) = (Vec::new(), Vec::new(), Vec::new());
        Draft { status: Status::NoSpeech, sounds, extra, allophones, accent: Accent::Us }
    }

    /// English sounds that are not yet placed or judged.
    pub(crate) fn of_allophones(allophones: Vec<Allophone>, accent: Accent) -> Draft {
        let sound = |allophone: &Allophone| Sound {
            phone: allophone.phone.name().to_owned(),
            word: allophone.word,
            stress: allophone.stress.map(|stress| stress as u8),
            ..unjudged(&allophone.ipa)
        };
        let sounds = allophones.iter().map(sound).collect();
        Draft { status: Status::Assessed, sounds, allophones, accent, ..Draft::silent() }
    }

    /// Sounds of any language that are not yet placed or judged.
    pub(crate) fn of_labels<'a>(labels: impl IntoIterator<Item = &'a str>) -> Draft {
        Draft { status: Status::Assessed, sounds: labels.into_iter().map(unjudged).collect(), ..Draft::silent() }
    }

    /// What the phonetic method found.
    pub(crate) fn of_judged(judged: Judged, accent: Accent) -> Draft {
        let time = |frame: usize| frame_time(Frames(frame));
        let mut draft =
            Draft::of_allophones(judged.sounds.iter().map(|sound| sound.allophone.clone()).collect(), accent);
        for (sound, found) in draft.sounds.iter_mut().zip(judged.sounds) {
            (sound.start, sound.end, sound.verdict) = (time(found.frames.start), time(found.frames.end), found.verdict);
            [sound.score, sound.cost, sound.similarity] = [found.score, found.cost, found.similarity].map(f64::from);
            sound.heard = found.heard.map(|phone| phone.name().to_owned());
        }
        let extra = |added: AddedSound| Extra {
            after: added.after.map_or(-1, |sound| sound as i32),
            heard: added.phone.name().to_owned(),
            start: time(added.frames.start),
            end: time(added.frames.end),
        };
        Draft { status: judged.status, extra: judged.additions.into_iter().map(extra).collect(), ..draft }
    }

    /// Everything that was said, in order of time, as what it was heard to be.
    pub(crate) fn spans(&self) -> Vec<Span> {
        let span = |said: Said| match said {
            Said::Sound(index) => {
                let Sound { heard, start, end, .. } = &self.sounds[index];
                let expected = self.allophones.get(index).map(|allophone| allophone.phone);
                Span { phone: heard.as_deref().and_then(Phone::from_name).or(expected), start: *start, end: *end }
            }
            Said::Extra(index) => {
                let Extra { heard, start, end, .. } = &self.extra[index];
                Span { phone: Phone::from_name(heard), start: *start, end: *end }
            }
        };
        self.in_order().into_iter().map(span).collect()
    }

    fn in_order(&self) -> Vec<Said> {
        let sounds = (0..self.sounds.len()).map(|index| ((index as i32, false), Said::Sound(index)));
        let extra = self.extra.iter().enumerate().map(|(index, extra)| ((extra.after, true), Said::Extra(index)));
        let mut all: Vec<_> = sounds.chain(extra).collect();
        all.sort_by_key(|&(place, _)| place);
        all.into_iter().map(|(_, said)| said).collect()
    }

    /// Moves each boundary to where the signal changes.
    pub(crate) fn refine(&mut self, analysis: &Analysis, speaker: Option<&Speaker>) {
        self.refine_from(self.spans(), analysis, speaker);
    }

    /// The same, starting from [`Draft::spans`] as they were earlier.
    pub(crate) fn refine_from(&mut self, mut spans: Vec<Span>, analysis: &Analysis, speaker: Option<&Speaker>) {
        refine(analysis.signal.samples(), analysis.heard(), &mut spans, speaker);
        for (said, Span { start, end, .. }) in self.in_order().into_iter().zip(spans) {
            match said {
                Said::Sound(index) => (self.sounds[index].start, self.sounds[index].end) = (start, end),
                Said::Extra(index) => (self.extra[index].start, self.extra[index].end) = (start, end),
            }
        }
    }

    /// Puts the sounds in order within `duration`. A missing sound gives its time to the next; any other gets some.
    pub(crate) fn make_room(&mut self, duration: Seconds) {
        let shortest = Seconds(SHORTEST.0.min(duration.0 / self.sounds.len() as f64));
        let (mut earliest, mut freed) = (Seconds(0.0), None);
        for sound in &mut self.sounds {
            let joins_freed = freed.take().is_some_and(|freed| sound.start <= freed);
            sound.start = if joins_freed { earliest } else { sound.start.within(earliest, Seconds(f64::INFINITY)) };
            if sound.verdict == Verdict::Missing {
                (freed, sound.end) = (Some(sound.end), sound.start);
            } else {
                sound.end = sound.end.within(sound.start + shortest, Seconds(f64::INFINITY));
            }
            earliest = sound.end;
        }
        let mut latest = duration;
        for sound in self.sounds.iter_mut().rev() {
            let length = if sound.verdict == Verdict::Missing { Seconds(0.0) } else { shortest };
            sound.end = sound.end.within(Seconds(0.0), latest);
            sound.start = Seconds(sound.start.0.min((sound.end - length).0).max(0.0));
            latest = sound.start;
        }
    }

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
            warnings: analysis.quality.warnings(self.status != Status::NoSpeech),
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

fn unjudged(label: &str) -> Sound {
    Sound {
        phone: label.to_owned(),
        allophone: label.to_owned(),
        word: 0,
        stress: None,
        start: Seconds(0.0),
        end: Seconds(0.0),
        verdict: Verdict::Good,
        score: 0.0,
        heard: None,
        cost: 0.0,
        similarity: 0.0,
        details: Vec::new(),
    }
}

/// Six decimals are finer than a sample, and keep the noise of floating point out of files.
fn rounded(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}
