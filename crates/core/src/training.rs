//! What the scripts that train the model need from the inside of this crate. None of it is a stable interface.

use allomark_phonetics::Prompt;
use serde::Serialize;

pub use crate::details::training as details;
pub use crate::refine::training as boundaries;

use crate::Audio;
use crate::features::{BANDS, BINS, Bands, Leveller, MelBank, Spectrum, WINDOW};
use crate::model::Heard;
use crate::model::units::{Costs, NAMES, Unit};
use crate::phonetic::choice::Choice;
use crate::phonetic::lattice::{Link, best_path};
use crate::phonetic::{Reference, find};
use crate::signal::Signal;

/// The model's units in order, separated by spaces.
pub const UNIT_NAMES: &str = NAMES;

/// Features of the frames whose windows begin at `starts`, with a frequency warp and a gain for each FFT bin.
pub fn features(samples: &[f32], starts: &[u32], warp: f32, gains: &[f32; BINS]) -> Vec<[f32; BANDS]> {
    thread_local!(static SPECTRUM: Spectrum = Spectrum::new());
    let (mut spectrum, bank, mut leveller) = (SPECTRUM.with(Spectrum::clone), MelBank::new(warp), Leveller::default());
    let mut frames: Vec<Bands> = Vec::with_capacity(starts.len());
    for &start in starts {
        let power = spectrum.power(&samples[start as usize..][..WINDOW]);
        frames.extend(leveller.push(bank.bands(&std::array::from_fn(|bin| power[bin] * gains[bin]))));
    }
    frames.extend(std::iter::from_fn(|| leveller.drain()));
    frames
}

/// The best path through links of (from, to, unit, price of skipping), as (link, first frame, end frame).
pub fn align(links: &[[u32; 4]], costs: &[Costs], cap: f32) -> Vec<[u32; 3]> {
    let link = |&[from, to, unit, skip]: &[u32; 4]| Link {
        from: from as usize,
        to: to as usize,
        choice: Choice::only(Unit(unit as u8)),
        entry: 0.0,
        skip: skip as f32,
    };
    let path = best_path(&links.iter().map(link).collect::<Vec<_>>(), costs, cap);
    path.iter().map(|visit| [visit.link, visit.frames.start, visit.frames.end].map(|value| value as u32)).collect()
}

/// What the scoring is fitted on: a recording's evidence against each prompt, by sound, as a whole and by addition.
pub fn findings(audio: &Audio, prompts: &[Prompt]) -> impl Serialize {
    let heard = Heard::of(Signal::of(audio).samples());
    let against = |prompt: &Prompt| {
        let (_, found) = find(&Reference::new(prompt, &[]), &heard);
        (found.sound_inputs(), found.whole_inputs(), found.addition_inputs())
    };
    prompts.iter().map(against).collect::<Vec<_>>()
}
