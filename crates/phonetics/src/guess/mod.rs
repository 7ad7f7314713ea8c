//! Pronunciations from the spelling alone: a beam search through the network's labels, one for each letter.

mod network;

pub(crate) use self::network::Network;
use self::network::State;
use crate::{Accent, Phone, Segment, Stress};

/// Longer runs of letters are no words, and the network has seen none.
pub(crate) const MOST_LETTERS: usize = 45;
const BEAM: usize = 4;
/// A path is dropped when the best is this many times as probable.
const HOPELESS: f32 = 50.0;
/// A guess is accepted too unless the best is this many times as probable.
const UNLIKELY: f32 = 4.0;
/// A label is doubtful below this probability. docs/phonetics.md says how many wrong sounds that catches.
const SURE: f32 = 0.97;

pub(crate) struct Guess {
    pub sounds: Vec<Segment>,
    /// The indices of the sounds that may well be others.
    pub doubts: Vec<usize>,
}

struct Path {
    /// From the last letter on, each with its probability.
    labels: Vec<(usize, f32)>,
    /// Relative to the best path's.
    probability: f32,
    state: State,
}

impl Network {
    /// The likely pronunciations of a word in the letters a to z, the likeliest first.
    pub fn guess(&self, word: &str, accent: Accent) -> Vec<Guess> {
        let mut paths = self.search(word, accent);
        let main_stresses = |path: &Path| {
            let sounds = path.labels.iter().flat_map(|&(label, _)| &self.labels[label]);
            sounds.filter(|sound| sound.stress == Some(Stress::Primary)).count()
        };
        if paths.iter().any(|path| main_stresses(path) == 1) {
            paths.retain(|path| main_stresses(path) == 1);
        }
        let mut guesses: Vec<Guess> = Vec::new();
        for path in paths.iter().take_while(|path| path.probability * UNLIKELY >= paths[0].probability) {
            let guess = self.sounds(path, &paths);
            if !guess.sounds.is_empty() && guesses.iter().all(|known| known.sounds != guess.sounds) {
                guesses.push(guess);
            }
        }
        guesses
    }

    fn search(&self, word: &str, accent: Accent) -> Vec<Path> {
        let is_in_accent =
            |label: usize| accent == Accent::Gb || self.labels[label].iter().all(|one| one.phone < Phone::OH);
        let mut paths = vec![Path { labels: Vec::new(), probability: 1.0, state: self.start() }];
        for told in self.read_letters(word.as_bytes(), accent) {
            let write = |path: &Path| self.write(&path.state, &told, path.labels.last().map(|&(label, _)| label));
            let written: Vec<(State, Vec<f32>)> = paths.iter().map(write).collect();
            let mut best: Vec<(f32, usize, usize)> = Vec::new();
            for (from, (_, chances)) in written.iter().enumerate() {
                for (label, chance) in chances.iter().enumerate() {
                    let probability = paths[from].probability * chance;
                    let place = best.partition_point(|&(other, ..)| other >= probability);
                    if place < BEAM && is_in_accent(label) {
                        best.insert(place, (probability, from, label));
                        best.truncate(BEAM);
                    }
                }
            }
            let extend = |&(probability, from, label): &(f32, usize, usize)| Path {
                labels: [&paths[from].labels[..], &[(label, written[from].1[label])]].concat(),
                probability: probability / best[0].0,
                state: written[from].0.clone(),
            };
            paths = best.iter().take_while(|next| next.0 * HOPELESS >= best[0].0).map(extend).collect();
        }
        paths
    }

    /// A letter is doubtful if the network hesitated there, or another path reads it otherwise. A silent letter
    /// passes its doubt to the sound before it.
    fn sounds(&self, path: &Path, all: &[Path]) -> Guess {
        let mut guess = Guess { sounds: Vec::new(), doubts: Vec::new() };
        for (letter, &(label, chance)) in path.labels.iter().enumerate().rev() {
            let start = guess.sounds.len();
            guess.sounds.extend(&self.labels[label]);
            if chance < SURE || all.iter().any(|other| other.labels[letter].0 != label) {
                guess.doubts.extend(start.min(guess.sounds.len().saturating_sub(1))..guess.sounds.len());
            }
        }
        guess.doubts.dedup();
        guess
    }
}
