//! When an attempt at a known text is over: soon after its last word, and only after a long wait before that.

use crate::judge::phonetic::{Follower, Reference};
use crate::listen::model::{Listener, Model};
use crate::listen::signal::Signal;
use crate::values::{Ending, Progress};

// Lengths in frames.
/// The silence after the last word that ends the attempt, if the signal too has been quiet for a moment; and the
/// silence that ends it through an echo or a neighbour's talk.
const AFTER_LAST_WORD: usize = 16;
const QUIET: usize = 8;
const THROUGH_NOISE: usize = 45;
/// The model is 0.4 s behind the speaker. It is made to catch up after a lull this long within so many tokens of the
/// end, and no more often than this.
const LULL: usize = 14;
const NEAR_END: usize = 4;
const BETWEEN_LOOKS: usize = 12;
/// While words remain: the pause that is shown as one, the longest pause, and the longest talk of something else.
const WAITING: usize = 70;
const LONGEST_PAUSE: usize = 350;
const LONGEST_DIGRESSION: usize = 1000;

pub(super) struct Patience {
    follower: Follower,
    pub(super) progress: Progress,
    /// When the reader last came to another token, if they have.
    moved: Option<usize>,
    next_look: usize,
}

impl Patience {
    pub(super) fn new(reference: &Reference, model: &Model) -> Patience {
        let progress = Progress { token: Some(0), ..Progress::default() };
        Patience { follower: reference.follower(model), progress, moved: None, next_look: 0 }
    }

    /// Takes what has been heard since the last call.
    pub(super) fn update(&mut self, reference: &Reference, signal: &Signal, listener: &Listener) {
        let known = self.follower.time();
        reference.follow(&mut self.follower, &listener.costs()[known..]);
        let (lull, place) = (signal.lull(), reference.place(&self.follower));
        let (now, token) = (lull.now.0, place.map(|(token, _)| token));
        if token != self.progress.token {
            self.moved = Some(now);
        }
        let mut is_done = false;
        if lull.subdued.0 >= LULL && now >= self.next_look && place.is_none_or(|(_, left)| left <= NEAR_END) {
            let mut ahead = self.follower.clone();
            reference.follow(&mut ahead, &listener.peek());
            let wait = if lull.quiet.0 >= QUIET { AFTER_LAST_WORD } else { THROUGH_NOISE };
            self.next_look = match ahead.finished_at() {
                Some(end) => {
                    is_done = now >= end + wait;
                    (end + AFTER_LAST_WORD).max(now + 3)
                }
                None => now + lull.subdued.0.clamp(BETWEEN_LOOKS, 2 * BETWEEN_LOOKS),
            };
        }
        let has_begun = self.moved.is_some() || lull.has_voice;
        let stuck = now - self.moved.unwrap_or(0);
        let ending = if is_done || !has_begun && signal.has_ended() {
            Some(Ending::Done)
        } else if has_begun && lull.subdued.0.min(stuck) >= LONGEST_PAUSE || stuck >= LONGEST_DIGRESSION {
            Some(if token.is_some() { Ending::GaveUp } else { Ending::Done })
        } else {
            None
        };
        let is_waiting = has_begun && token.is_some() && lull.subdued.0 >= WAITING;
        self.progress = Progress { token, is_waiting, ending };
    }
}
