//! What the scripts that train the model need from the inside of this crate. None of it is a stable interface.

use std::ops::Range;

use allomark_phonetics::{Phone, Prompt};
use serde::Serialize;

pub use crate::boundaries::training as boundaries;
pub use crate::details::training as details;

use crate::judge::phonetic::choice::Choice;
use crate::judge::phonetic::lattice::{Link, best_path};
use crate::judge::phonetic::{Recording, Reference, find};
use crate::listen::Analysis;
pub use crate::listen::model::Model;
use crate::listen::model::features::{
    BANDS, BINS, HIGHEST_HZ, Leveller, MelBands, MelBank, PowerFft, WINDOW, energy, loudest_sustained,
};
pub use crate::listen::model::file::ModelError;
use crate::listen::model::units::{Costs, Unit};
use crate::listen::signal::{HOP, RATE, Signal};
use crate::values::{Audio, Result};

/// How another speaker would differ.
#[derive(Clone, Copy, Debug)]
pub struct Warp {
    /// How many times higher all formants lie.
    pub tract: f32,
    /// How many times higher than that the first lies, as it does when the mouth opens wider.
    pub jaw: f32,
}

impl Warp {
    /// The frequency of the recording that is heard at `hz`.
    fn source(self, hz: f32) -> f32 {
        let in_first_formant = ((hz - 200.0) / 250.0).min((1_500.0 - hz) / 700.0).clamp(0.0, 1.0);
        let hz = hz / self.jaw.powf(in_first_formant);
        let (knee, top) = (5_000.0 * self.tract.min(1.0), (HIGHEST_HZ / self.tract).min(HIGHEST_HZ));
        hz.min(knee) / self.tract + (hz - knee).max(0.0) / (HIGHEST_HZ - knee) * (top - knee / self.tract)
    }
}

/// Features of the frames whose windows begin at `starts`, with a frequency warp and a gain for each FFT bin. The
/// level is never taken to be less than `floor` times the loudest sound.
pub fn features(samples: &[f32], starts: &[u32], warp: Warp, gains: &[f32; BINS], floor: f32) -> Vec<[f32; BANDS]> {
    thread_local!(static SPECTRUM: PowerFft = PowerFft::new());
    let (mut spectrum, bank) = (SPECTRUM.with(PowerFft::clone), MelBank::warped(|hz| warp.source(hz)));
    let bands = |&start: &u32| {
        let power = spectrum.power(&samples[start as usize..][..WINDOW]);
        bank.bands(&std::array::from_fn(|bin| power[bin] * gains[bin]))
    };
    let bands: Vec<MelBands> = starts.iter().map(bands).collect();
    let mut leveller = Leveller::above(floor * loudest_sustained(&bands.iter().map(energy).collect::<Vec<_>>()));
    let mut frames: Vec<MelBands> = bands.into_iter().filter_map(|bands| leveller.push(bands)).collect();
    frames.extend(std::iter::from_fn(|| leveller.drain()));
    frames
}

/// The best path through links of (from, to, price of skipping, the units that may be said there), as (link, first
/// frame, end frame). The units need not be those of any model yet.
pub fn align(links: &[[u32; 11]], costs: &[Costs], cap: f32) -> Vec<[u32; 3]> {
    let link = |&[from, to, skip, usual, ref others @ ..]: &[u32; 11]| {
        let mut choice = Choice::only(Unit::numbered(usual as u8));
        others.iter().for_each(|&unit| choice.accept(Unit::numbered(unit as u8), 0.0));
        Link { from: from as usize, to: to as usize, choice, entry: 0.0, skip: skip as f32 }
    };
    let path = best_path(&links.iter().map(link).collect::<Vec<_>>(), costs, cap);
    path.iter().map(|visit| [visit.link, visit.frames.start, visit.frames.end].map(|value| value as u32)).collect()
}

/// The pitch every 10 ms from the recording's start, in hertz, or 0.
pub fn pitch(audio: &Audio) -> Vec<f32> {
    let signal = Signal::of(audio);
    [vec![0.0; signal.offset().to_samples(RATE).0 / HOP], signal.pitch()].concat()
}

/// The phone and the frames of each sound.
pub type Marks = Vec<(Option<Phone>, Range<usize>)>;
/// A marked recording of a prompt, at 16 kHz.
pub type Take<'a> = (&'a [f32], Marks);

/// What the scoring is fitted on: a recording's evidence against each prompt with its takes. That is the inputs of
/// each sound, the units that each accepts, the inputs of the whole, and those of each addition.
pub fn findings(model: &Model, audio: &Audio, prompts: Vec<(Prompt, Vec<Take>)>) -> Result<impl Serialize> {
    let analysis = Analysis::of(audio, model)?;
    let against = |(prompt, takes): (Prompt, Vec<Take>)| {
        let recordings: Vec<_> =
            takes.into_iter().map(|(samples, sounds)| Recording { heard: model.hear(samples), sounds }).collect();
        let (hypothesis, found) =
            find(&Reference::new(&(&prompt).into(), &recordings, model.units()), analysis.model_frames());
        let accepted: Vec<Vec<_>> =
            hypothesis.slots.iter().map(|slot| slot.choice.units().map(Unit::index).collect()).collect();
        (found.sound_inputs(model.units(), &analysis.quality), accepted, found.whole_inputs(), found.addition_inputs())
    };
    Ok(prompts.into_iter().map(against).collect::<Vec<_>>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tract_moves_every_formant_and_a_jaw_only_the_first() {
        let times = |tract, jaw| [100.0, 550.0, 2_000.0].map(|hz: f32| hz / Warp { tract, jaw }.source(hz));
        for (found, expected) in [(times(1.2, 1.0), [1.2; 3]), (times(1.0, 1.1), [1.0, 1.1, 1.0])] {
            assert!(found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-4), "{found:?}");
        }
        // No filter may listen above the band that every recording has.
        assert!(Warp { tract: 0.86, jaw: 1.0 }.source(HIGHEST_HZ) < HIGHEST_HZ + 1.0);
    }
}
