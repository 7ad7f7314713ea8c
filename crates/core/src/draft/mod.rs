//! An assessment on its way through the pipeline.

mod finish;
mod melody;
mod words;

use allomark_phonetics::{Accent, Allophone, Phone, PromptWord};

use crate::values::{Extra, ExtraWord, Seconds, Sound, Status, Verdict, Warning};

/// The least length of a sound that was said, where the recording has room.
const SHORTEST: Seconds = Seconds(0.005);

/// What a method found, for the later stages to improve. Its times are those of the attempt's analysis.
#[derive(Debug, Clone)]
pub(crate) struct Draft {
    pub(crate) status: Status,
    pub(crate) sounds: Vec<Sound>,
    /// The words that the sounds belong to.
    pub(crate) words: Vec<DraftWord>,
    pub(crate) extra: Vec<Extra>,
    pub(crate) extra_words: Vec<ExtraWord>,
    /// One for each sound; none where the labels are not English.
    pub(crate) allophones: Vec<Allophone>,
    pub(crate) accent: Accent,
    /// The flaws of the recording that the model heard. Those that the signal shows are added at the end.
    pub(crate) warnings: Vec<Warning>,
}

/// One word of the reading that a draft follows.
#[derive(Debug, Clone)]
pub(crate) struct DraftWord {
    pub(crate) word: PromptWord,
    /// The piece of the text that it is said for.
    pub(crate) token: usize,
    /// Whether punctuation follows it.
    pub(crate) ends_phrase: bool,
}

/// One sound as it was said, on the signal's time axis. A gap between two is a pause; a missing sound is empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    /// What was heard there. None for a label that is no English phone.
    pub(crate) phone: Option<Phone>,
    pub(crate) start: Seconds,
    pub(crate) end: Seconds,
}

/// An index into a draft's sounds, its added sounds or its extra words.
#[derive(Clone, Copy)]
enum Entry {
    Sound(usize),
    Extra(usize),
    ExtraWord(usize),
}

impl Draft {
    /// The draft of a recording in which no speech was found.
    pub(crate) fn silent() -> Draft {
        Draft {
            status: Status::NoSpeech,
            sounds: Vec::new(),
            words: Vec::new(),
            extra: Vec::new(),
            extra_words: Vec::new(),
            allophones: Vec::new(),
            accent: Accent::Us,
            warnings: Vec::new(),
        }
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

    /// Everything that was said, in order of time, as what it was heard to be.
    pub(crate) fn spans(&self) -> Vec<Span> {
        let span = |entry: Entry| match entry {
            Entry::Sound(index) => {
                let Sound { heard, start, end, .. } = &self.sounds[index];
                let expected = self.allophones.get(index).map(|allophone| allophone.phone);
                Span { phone: heard.as_deref().and_then(Phone::from_name).or(expected), start: *start, end: *end }
            }
            Entry::Extra(index) => {
                let Extra { heard, start, end, .. } = &self.extra[index];
                Span { phone: Phone::from_name(heard), start: *start, end: *end }
            }
            Entry::ExtraWord(index) => {
                Span { phone: None, start: self.extra_words[index].start, end: self.extra_words[index].end }
            }
        };
        self.in_order().into_iter().map(span).collect()
    }

    fn in_order(&self) -> Vec<Entry> {
        let sounds = (0..self.sounds.len()).map(|index| ((index as i32, false), Entry::Sound(index)));
        let extra = self.extra.iter().enumerate().map(|(index, extra)| ((extra.after, true), Entry::Extra(index)));
        let mut all: Vec<_> = sounds.chain(extra).collect();
        all.sort_by_key(|&(place, _)| place);
        let start = |entry: Entry| match entry {
            Entry::Sound(index) => self.sounds[index].start,
            Entry::Extra(index) => self.extra[index].start,
            Entry::ExtraWord(index) => self.extra_words[index].start,
        };
        let (mut words, mut merged) = ((0..self.extra_words.len()).map(Entry::ExtraWord).peekable(), Vec::new());
        for (_, entry) in all {
            merged.extend(std::iter::from_fn(|| words.next_if(|&word| start(word) < start(entry))));
            merged.push(entry);
        }
        merged.extend(words);
        merged
    }

    /// Takes the times of `spans`, which are its own [`Draft::spans`], moved.
    pub(crate) fn retime(&mut self, spans: Vec<Span>) {
        for (entry, Span { start, end, .. }) in self.in_order().into_iter().zip(spans) {
            match entry {
                Entry::Sound(index) => (self.sounds[index].start, self.sounds[index].end) = (start, end),
                Entry::Extra(index) => (self.extra[index].start, self.extra[index].end) = (start, end),
                Entry::ExtraWord(index) => (self.extra_words[index].start, self.extra_words[index].end) = (start, end),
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
        heard_ipa: None,
        cost: 0.0,
        similarity: 0.0,
        details: Vec::new(),
    }
}
