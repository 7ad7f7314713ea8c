//! What an English prompt is compared with: its units strung together in every accepted pronunciation, as Makino
//! and Wakita assemble a reference, and the same sounds as the recordings have them, if there are any.

use std::ops::Range;

use allomark_phonetics::{Accent, Phone, Script};

use super::choice::Choice;
use super::graph::Graph;
use super::hypothesis::{Hypothesis, Item, Role, Said};
use super::lattice::{Link, best_path};
use super::mend::mend;
use super::priors::{self, Priors};
use super::warp_cost::RecordedSound;
use crate::draft::DraftWord;
use crate::listen::model::units::{Costs, Unit, Units};
use crate::listen::model::{Embedding, ModelFrames};

/// In the rough warp no frame costs more than this many nats, and leaving a sound out costs this much more than it
/// does when mending, so that a wrong sound keeps its place until its rivals have been tried.
const ROUGH_CAP: f32 = 8.0;
const ROUGH_SKIP: f32 = 20.0;
/// What a pronunciation other than the usual one must gain, in nats.
const VARIANT_PRICE: f32 = 2.0;
/// How far a recording's sound may be from a slot's place in the usual pronunciation and still be its example.
const DRIFT: usize = 2;

/// A marked recording as the model heard it.
pub(crate) struct Recording {
    pub(crate) heard: ModelFrames,
    /// Each mark's phone, if it is an English one, and its frames.
    pub(crate) sounds: Vec<(Option<Phone>, Range<usize>)>,
}

impl Recording {
    /// The frames of the `phone` that is nearest to `place` among the marks.
    fn example(&self, phone: Phone, place: usize) -> Option<&[Embedding]> {
        let near = self.sounds.iter().enumerate().take(place + DRIFT + 1).skip(place.saturating_sub(DRIFT));
        let same = near.filter(|(_, sound)| sound.0 == Some(phone));
        let (_, (_, frames)) = same.min_by_key(|(mark, _)| mark.abs_diff(place))?;
        self.heard.embeddings.get(frames.start..frames.end.min(self.heard.embeddings.len()))
    }
}

#[derive(Debug)]
pub(crate) struct Reference {
    pub(crate) accent: Accent,
    pub(super) priors: Priors,
    silence: Unit,
    pub(super) graph: Graph,
}

impl Reference {
    /// The recordings are of the likeliest reading.
    pub(crate) fn new(script: &Script, recordings: &[Recording], units: &Units) -> Self {
        let (accent, graph) = (script.accent, Graph::new(script, units));
        let mut priors = Priors::new(units, accent);
        graph.slots.iter().for_each(|slot| priors.expect(slot, units));
        let mut reference = Self { accent, priors, silence: units.silence, graph };
        reference.adopt_accent(recordings);
        let (graph, mut place) = (&mut reference.graph, 0);
        for way in graph.ways.iter().filter(|way| way.reading == 0) {
            for (index, slot) in way.forms.iter().flat_map(|form| form.clone().enumerate()) {
                let slot = &mut graph.slots[slot];
                let examples = recordings.iter().filter_map(|take| take.example(slot.allophone.phone, place + index));
                slot.recorded = RecordedSound::new(examples);
            }
            place += way.forms[0].len();
        }
        reference
    }

    pub(crate) fn likeliest_words(&self) -> Vec<DraftWord> {
        self.graph.likeliest().into_iter().map(|way| self.graph.ways[way].word.clone()).collect()
    }

    /// Accents differ in their vowels and their r. Where most of the recordings have another vowel than the
    /// dictionary's, or no r, that is the target too.
    fn adopt_accent(&mut self, recordings: &[Recording]) {
        let mut departures: Vec<(usize, Said)> = Vec::new();
        for recording in recordings {
            let (mut hypothesis, slots) = self.rough_hypothesis(&self.graph.likeliest(), &recording.heard.costs);
            mend(&mut hypothesis, &recording.heard, &self.priors);
            departures.extend(hypothesis.items.iter().filter_map(|item| match item.role {
                Role::Sound(slot, said) if said != Said::Expected => Some((slots[slot], said)),
                _ => None,
            }));
        }
        for &(index, said) in &departures {
            if 2 * departures.iter().filter(|&&other| other == (index, said)).count() <= recordings.len() {
                continue;
            }
            let slot = &mut self.graph.slots[index];
            let phone = slot.allophone.phone;
            let closing_r = phone == Phone::R && !slot.starts_word && !slot.before_vowel;
            match said {
                Said::Rival(unit) if unit.is_vowel() && (phone.is_vowel() || closing_r) => {
                    slot.choice.accept(unit, 0.0)
                }
                Said::Nothing if closing_r => slot.optional = true,
                _ => {}
            }
        }
    }

    /// The pronunciations of these words that fit best, roughly placed, and where each slot is in the graph. A slot's
    /// word is an index into `ways`.
    pub(crate) fn rough_hypothesis(&self, ways: &[usize], costs: &[Costs]) -> (Hypothesis, Vec<usize>) {
        let (links, meanings) = self.strung(ways);
        let mut hypothesis = Hypothesis { slots: Vec::new(), items: Vec::new(), silence: self.silence };
        let mut places = Vec::new();
        for visit in best_path(&links, costs, ROUGH_CAP) {
            let role = meanings[visit.link].map_or(Role::Pause, |(place, word)| {
                let mut slot = self.graph.slots[place].clone();
                slot.allophone.word = word;
                hypothesis.slots.push(slot);
                places.push(place);
                Role::Sound(places.len() - 1, if visit.frames.is_empty() { Said::Nothing } else { Said::Expected })
            });
            hypothesis.items.push(Item { role, frames: visit.frames });
        }
        (hypothesis, places)
    }

    /// The words one after another with pauses around them, and the slot and word of each link but the pauses.
    fn strung(&self, ways: &[usize]) -> (Vec<Link>, Vec<Option<(usize, usize)>>) {
        let pause =
            |from| (Link { from, to: from + 1, choice: Choice::only(self.silence), entry: 0.0, skip: 0.0 }, None);
        let (mut links, mut node) = (vec![pause(0)], 1);
        for (word, forms) in ways.iter().map(|&way| &self.graph.ways[way].forms).enumerate() {
            let (start, end) = (node, node + forms.iter().map(|form| form.len() - 1).sum::<usize>() + 1);
            for (rank, form) in forms.iter().enumerate() {
                for place in form.clone() {
                    let (slot, is_first, is_last) =
                        (&self.graph.slots[place], place == form.start, place + 1 == form.end);
                    let from = if is_first { start } else { node };
                    node += usize::from(!is_last);
                    let entry = if is_first && rank > 0 { VARIANT_PRICE } else { 0.0 };
                    let skip = priors::of_leaving_out(slot) + if slot.optional { 0.0 } else { ROUGH_SKIP };
                    let link = Link { from, to: if is_last { end } else { node }, choice: slot.choice, entry, skip };
                    links.push((link, Some((place, word))));
                }
            }
            links.push(pause(end));
            node = end + 1;
        }
        links.into_iter().unzip()
    }
}
