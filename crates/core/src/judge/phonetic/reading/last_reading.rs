//! Chooses the reading of each word that is judged.

use super::super::graph::Graph;
use super::ReadWord;
use super::path::{Spoken, Stretch};
use crate::listen::model::ModelFrames;

/// The words of the text, with the most readings that are in order, and the latest such; and the other stretches.
/// A reading that is `faint` decibels under another of its word is somebody else's.
pub(super) fn choose(
    graph: &Graph,
    path: Vec<Stretch>,
    heard: &ModelFrames,
    faint: f32,
) -> (Vec<ReadWord>, Vec<Stretch>) {
    let levels: Vec<f32> = path.iter().map(|stretch| heard.loudness(stretch.frames.clone())).collect();
    let mut loudest = vec![f32::NEG_INFINITY; graph.ways.len()];
    let way_of = |index: usize| if let Spoken::Word(way) = path[index].spoken { Some(way) } else { None };
    let readings: Vec<_> = (0..path.len()).filter_map(|index| Some((index, way_of(index)?))).collect();
    readings.iter().for_each(|&(index, way)| loudest[way] = loudest[way].max(levels[index]));
    let own: Vec<_> = readings.into_iter().filter(|&(index, way)| levels[index] > loudest[way] - faint).collect();

    // For each reading, the length of the best chain that ends with it, and the reading before it there.
    let mut chains: Vec<(usize, Option<usize>)> = Vec::new();
    for &(_, way) in &own {
        let earlier = (0..chains.len()).filter(|&earlier| may_follow(graph, own[earlier].1, way));
        let before = earlier.max_by_key(|&earlier| chains[earlier].0);
        chains.push((before.map_or(0, |before| chains[before].0) + 1, before));
    }
    let last = (0..chains.len()).max_by_key(|&last| chains[last].0);

    let (mut said, mut is_kept) = (vec![None; graph.ways.len()], vec![false; path.len()]);
    let mut chosen = vec![0; graph.ways.last().map_or(0, |way| way.word.token + 1)];
    for (index, way) in std::iter::successors(last, |&link| chains[link].1).map(|link| own[link]) {
        (said[way], is_kept[index]) = (Some(&path[index]), true);
        chosen[graph.ways[way].word.token] = graph.ways[way].reading;
    }
    let is_chosen = |way: usize| graph.ways[way].reading == chosen[graph.ways[way].word.token];
    let words = said.into_iter().enumerate().filter(|&(way, _)| is_chosen(way));
    let word = |(way, said): (usize, Option<&Stretch>)| ReadWord { way, frames: said.map(|said| said.frames.clone()) };
    let words = words.map(word).collect();
    let rest = path.into_iter().zip(is_kept).filter(|(_, is_kept)| !is_kept);
    (words, rest.map(|(stretch, _)| stretch).collect())
}

fn may_follow(graph: &Graph, earlier: usize, later: usize) -> bool {
    let (one, other) = (&graph.ways[earlier], &graph.ways[later]);
    earlier < later && (one.word.token != other.word.token || one.reading == other.reading)
}
