//! The reading graph: every way to say a text, as words between junctions, each in its accepted pronunciations.

use std::ops::Range;

use allomark_phonetics::{Accent, Script, ScriptWord, Segment, Transcription, allophones};

use super::variation::{Slot, slots};
use crate::draft::DraftWord;
use crate::listen::model::units::Units;

/// Every word that leads to a junction comes before every word that leaves it. Junction 0 is the start.
#[derive(Debug)]
pub(crate) struct Graph {
    pub(super) ways: Vec<Way>,
    pub(super) slots: Vec<Slot>,
    /// The junction after the last word.
    pub(super) end: usize,
}

/// One word of one reading.
#[derive(Debug)]
pub(super) struct Way {
    pub(super) word: DraftWord,
    /// Which of its token's readings it belongs to.
    pub(super) reading: usize,
    pub(super) from: usize,
    pub(super) to: usize,
    /// The slots of each pronunciation, the usual one first.
    pub(super) forms: Vec<Range<usize>>,
}

impl Graph {
    /// The script must have no empty reading or pronunciation.
    pub(super) fn new(script: &Script, units: &Units) -> Graph {
        let mut graph = Graph { ways: Vec::new(), slots: Vec::new(), end: 0 };
        let likeliest = |token: Option<usize>| script.tokens.get(token?)?.readings.first();
        for (number, token) in script.tokens.iter().enumerate() {
            let before = likeliest(number.checked_sub(1)).and_then(|words| words.last());
            let after = likeliest(Some(number + 1)).and_then(|words| words.first());
            let (start, mut inner) = (graph.end, graph.end);
            graph.end += token.readings.iter().map(|words| words.len() - 1).sum::<usize>() + 1;
            for (reading, words) in token.readings.iter().enumerate() {
                for (index, word) in words.iter().enumerate() {
                    let (from, is_last) = (if index == 0 { start } else { inner }, index + 1 == words.len());
                    inner += usize::from(!is_last);
                    let around = [words[..index].last().or(before), words.get(index + 1).or(after)];
                    let forms = graph.add_forms(word, around, script.accent, units);
                    let ends_phrase = is_last && token.ends_phrase();
                    let word = DraftWord { word: word.word.clone(), token: number, ends_phrase };
                    graph.ways.push(Way { word, reading, from, to: if is_last { graph.end } else { inner }, forms });
                }
            }
        }
        graph
    }

    fn add_forms(
        &mut self,
        word: &ScriptWord,
        around: [Option<&ScriptWord>; 2],
        accent: Accent,
        units: &Units,
    ) -> Vec<Range<usize>> {
        let [before, after] = around.map(|neighbour| neighbour.map(|one| &one.word.pronunciations[0]));
        let add = |(rank, form): (usize, &Vec<Segment>)| {
            // A sound's allophone and its variation depend on the neighbouring words.
            let words = [before, Some(form), after].into_iter().flatten().cloned().collect();
            let all = slots(&allophones(&Transcription { words }, accent), accent, units);
            let doubts = word.doubts.as_ref().and_then(|doubts| doubts.get(rank));
            let own = all.into_iter().skip(before.map_or(0, Vec::len)).take(form.len()).enumerate();
            let start = self.slots.len();
            self.slots.extend(own.map(|(index, slot)| Slot {
                is_doubtful: doubts.is_some_and(|doubts| doubts.contains(&index)),
                ..slot
            }));
            start..self.slots.len()
        };
        word.word.pronunciations.iter().enumerate().map(add).collect()
    }

    /// The ways of the likeliest reading.
    pub(super) fn likeliest(&self) -> Vec<usize> {
        (0..self.ways.len()).filter(|&way| self.ways[way].reading == 0).collect()
    }
}
