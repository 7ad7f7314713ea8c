//! What the scripts that train the model need from the inside of this crate. None of it is a stable interface.

use allomark_phonetics::Prompt;
use serde::Serialize;

pub use crate::boundaries::training as boundaries;
pub use crate::details::training as details;

use crate::judge::phonetic::choice::Choice;
use crate::judge::phonetic::lattice::{Link, best_path};
use crate::judge::phonetic::{Reference, find};
pub use crate::listen::model::Model;
use crate::listen::model::features::{BANDS, BINS, Leveller, MelBands, MelBank, PowerFft, WINDOW};
pub use crate::listen::model::file::ModelError;
use crate::listen::model::units::{Costs, MOST_UNITS, PARTS};
use crate::listen::signal::Signal;
use crate::values::Audio;

/// The names of a model's units, in order.
pub fn unit_names(model: &Model) -> &[String] {
    &model.units().names
}

/// How many costs [`align`] takes for each frame.
pub fn costs_a_frame(model: &Model) -> usize {
    PARTS * model.units().all().len()
}

/// Features of the frames whose windows begin at `starts`, with a frequency warp and a gain for each FFT bin.
pub fn features(samples: &[f32], starts: &[u32], warp: f32, gains: &[f32; BINS]) -> Vec<[f32; BANDS]> {
    thread_local!(static SPECTRUM: PowerFft = PowerFft::new());
    let (mut spectrum, bank, mut leveller) = (SPECTRUM.with(PowerFft::clone), MelBank::new(warp), Leveller::default());
    let mut frames: Vec<MelBands> = Vec::with_capacity(starts.len());
    for &start in starts {
        let power = spectrum.power(&samples[start as usize..][..WINDOW]);
        frames.extend(leveller.push(bank.bands(&std::array::from_fn(|bin| power[bin] * gains[bin]))));
    }
    frames.extend(std::iter::from_fn(|| leveller.drain()));
    frames
}

/// The best path through links of (from, to, unit, price of skipping), as (link, first frame, end frame).
/// `costs` go by frame, part and the model's unit.
pub fn align(model: &Model, links: &[[u32; 4]], costs: &[f32], cap: f32) -> Vec<[u32; 3]> {
    let units = model.units().all();
    let frame = |given: &[f32]| {
        let mut frame: Costs = [[0.0; MOST_UNITS]; PARTS];
        for (part, given) in frame.iter_mut().zip(given.chunks_exact(units.len())) {
            part[..units.len()].copy_from_slice(given);
        }
        frame
    };
    let costs: Vec<Costs> = costs.chunks_exact(costs_a_frame(model)).map(frame).collect();
    let link = |&[from, to, unit, skip]: &[u32; 4]| Link {
        from: from as usize,
        to: to as usize,
        choice: Choice::only(units[unit as usize]),
        entry: 0.0,
        skip: skip as f32,
    };
    let path = best_path(&links.iter().map(link).collect::<Vec<_>>(), &costs, cap);
    path.iter().map(|visit| [visit.link, visit.frames.start, visit.frames.end].map(|value| value as u32)).collect()
}

/// What the scoring is fitted on: a recording's evidence against each prompt, by sound, as a whole and by addition.
pub fn findings(model: &Model, audio: &Audio, prompts: &[Prompt]) -> impl Serialize {
    let heard = model.hear(Signal::of(audio).samples());
    let against = |prompt: &Prompt| {
        let (_, found) = find(&Reference::new(prompt, &[], model.units()), &heard);
        (found.sound_inputs(model.units()), found.whole_inputs(), found.addition_inputs())
    };
    prompts.iter().map(against).collect::<Vec<_>>()
}
