//! An attempt while it is being spoken.

mod patience;

use std::{fmt, mem};

use self::patience::Patience;
use crate::listen::Analysis;
use crate::listen::model::{Listener, Model};
use crate::listen::signal::Signal;
use crate::target::Target;
use crate::values::limits::MAX_ATTEMPT;
use crate::values::{Audio, Ending, Progress, Result, Seconds};
use crate::values::{check_rate, usable};

/// The samples start with room for this long, so that an attempt at a word never makes them move.
const USUAL_LENGTH: Seconds = Seconds(4.0);
/// Whether the attempt is over is asked at least this often.
const LONGEST_PIECE: Seconds = Seconds(0.02);

/// A recording in progress. It is resampled, framed and run through the phone model as it arrives, so little is left
/// for [`Engine::finish`](crate::Engine::finish). How it is cut into pieces changes nothing.
pub struct Attempt(State);

enum State {
    Listening(Box<Listening>),
    Finished(Box<Analysis>),
    /// Only while it changes from the one to the other.
    Finishing,
}

struct Listening {
    samples: Vec<f32>,
    rate: u32,
    signal: Signal,
    listener: Listener,
    /// The English prompt that is expected, and how far it has been read.
    reading: Option<(Target, Patience)>,
}

impl Listening {
    fn room(&self) -> usize {
        MAX_ATTEMPT.to_samples(self.rate).0 - self.samples.len()
    }
}

impl Attempt {
    pub(crate) fn new(rate: u32, model: &Model) -> Result<Attempt> {
        check_rate(rate)?;
        let samples = Vec::with_capacity(USUAL_LENGTH.to_samples(rate).0);
        let (signal, listener) = (Signal::new(rate), Listener::new(model));
        let listening = Listening { samples, rate, signal, listener, reading: None };
        Ok(Attempt(State::Listening(Box::new(listening))))
    }

    /// Says what is about to be spoken. The attempt then follows the reading of an English prompt: it waits while words
    /// remain, and ends soon after the last.
    pub fn expect(&mut self, target: &Target) {
        if let State::Listening(listening) = &mut self.0 {
            let (model, own) = (&target.0.model, target.0.model == *listening.listener.model());
            let reference = target.0.reference().filter(|_| own);
            listening.reading = reference.map(|reference| (target.clone(), Patience::new(reference, model)));
        }
    }

    /// Adds mono samples. Those past [`MAX_ATTEMPT`], or after the attempt was finished, are left out.
    #[inline(never)]
    pub fn push(&mut self, samples: &[f32]) {
        let State::Listening(listening) = &mut self.0 else { return };
        let (known, room) = (listening.samples.len(), listening.room());
        let Listening { samples: all, rate, signal, listener, reading } = &mut **listening;
        all.extend(samples.iter().take(room).map(|&sample| usable(sample)));
        for piece in all[known..].chunks(LONGEST_PIECE.to_samples(*rate).0) {
            listener.push(signal.push(piece));
            if let Some((target, patience)) =
                reading.as_mut().filter(|(_, patience)| patience.progress.ending.is_none())
                && let Some(reference) = target.0.reference()
            {
                patience.update(reference, signal, listener);
            }
        }
    }

    /// The meter, from 0 to 1.
    pub fn level(&self) -> f32 {
        match &self.0 {
            State::Listening(listening) => listening.signal.level(),
            _ => 0.0,
        }
    }

    /// Whether the speaker has stopped, has not started in seven seconds, or has reached [`MAX_ATTEMPT`].
    pub fn has_ended(&self) -> bool {
        self.progress().ending.is_some()
    }

    /// Where the speaker is in the text that is [expected](Attempt::expect), and why the attempt is over, if it is.
    pub fn progress(&self) -> Progress {
        let done = Progress { ending: Some(Ending::Done), ..Progress::default() };
        let State::Listening(listening) = &self.0 else { return done };
        let progress = match &listening.reading {
            Some((_, patience)) => patience.progress,
            None if listening.signal.has_ended() => done,
            None => Progress::default(),
        };
        Progress { ending: progress.ending.or((listening.room() == 0).then_some(Ending::TimeUp)), ..progress }
    }

    /// The recording so far.
    pub fn audio(&self) -> Audio {
        match &self.0 {
            State::Listening(listening) => Audio::of_usable(listening.samples.clone(), listening.rate),
            State::Finished(analysis) => analysis.audio.clone(),
            State::Finishing => unreachable!("finishing holds the only reference"),
        }
    }

    /// Ends the recording, if it has not been ended before.
    #[inline(never)]
    pub(crate) fn finish(&mut self) -> &Analysis {
        self.0 = match mem::replace(&mut self.0, State::Finishing) {
            State::Listening(listening) => {
                let Listening { samples, rate, mut signal, mut listener, .. } = *listening;
                listener.push(signal.close());
                let heard = listener.finish().of_the_near_voice(signal.samples());
                let analysis = Analysis::new(Audio::of_usable(samples, rate), signal, heard.model.clone(), Some(heard));
                State::Finished(Box::new(analysis))
            }
            finished => finished,
        };
        match &self.0 {
            State::Finished(analysis) => analysis,
            _ => unreachable!("it was finished just above"),
        }
    }
}

impl fmt::Debug for Attempt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Attempt").field("has_ended", &self.has_ended()).finish_non_exhaustive()
    }
}
