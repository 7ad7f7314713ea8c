//! Runs a model over samples as they arrive.

use super::cues::{CUES, Cues};
use super::features::{BANDS, Leveller, MelBands, PowerFft, WINDOW};
use super::layer::{Scratch, quantise};
use super::network::STEP;
use super::units::{Costs, MOST_UNITS, PARTS, Units};
use super::{EMBEDDING, Model, ModelFrames, normalised};
use crate::dsp::kernel::lesser;
use crate::listen::signal::HOP;

/// Frames gathered before the network runs: four steps share each pass over the weights.
const GATHER: usize = 4 * STEP;
/// Integer steps per unit of a feature, and per nat of an output; `training/phone_model/export.py` uses the same.
const FEATURE_SCALE: f32 = 4096.0;
const LOGIT_SCALE: f32 = 128.0;
/// Past this many nats the model is merely sure, and a larger figure would only let one frame outvote many.
pub(super) const HIGHEST_COST: f32 = 14.0;

/// Runs the model while the speaker is still speaking. How the samples are cut into pushes changes no bit.
pub(crate) struct Listener {
    samples: Vec<f32>,
    spectrum: PowerFft,
    leveller: Leveller,
    /// Features that have not yet filled a step, or been run.
    features: Vec<i16>,
    /// What waits at the input of each layer, and after the last.
    queues: Vec<Vec<i16>>,
    embedded: Vec<i16>,
    logits: Vec<i16>,
    scratch: Scratch,
    heard: ModelFrames,
}

/// The samples of a window on each side of its own hop.
const OVERHANG: usize = (WINDOW - HOP) / 2;

impl Listener {
    pub(crate) fn new(model: &Model) -> Self {
        Self::above(model, 0.0)
    }

    /// See [`Leveller::above`].
    pub(super) fn above(model: &Model, floor: f32) -> Self {
        let network = model.network();
        let queues = network.layers.iter().map(|layer| vec![0; layer.padding_before()]).chain([Vec::new()]).collect();
        Self {
            samples: vec![0.0; OVERHANG],
            spectrum: network.spectrum.clone(),
            leveller: Leveller::above(floor),
            features: Vec::new(),
            queues,
            embedded: Vec::new(),
            logits: Vec::new(),
            scratch: Scratch::default(),
            heard: ModelFrames { model: model.clone(), ..ModelFrames::default() },
        }
    }

    /// Takes more samples at 16 kHz.
    pub(crate) fn push(&mut self, samples: &[f32]) {
        // A second at a time keeps the queues small however long the recording is.
        for piece in samples.chunks(100 * HOP) {
            self.frame(piece);
            if self.features.len() >= GATHER * BANDS {
                self.run(self.features.len() / (GATHER * BANDS) * GATHER, false);
            }
        }
    }

    pub(crate) fn model(&self) -> &Model {
        &self.heard.model
    }

    /// Those of the frames that the model has seen enough of to be done with.
    pub(crate) fn costs(&self) -> &[Costs] {
        &self.heard.costs
    }

    /// Stops listening, and keeps only the frames that the model is done with.
    pub(super) fn so_far(self) -> ModelFrames {
        self.heard
    }

    /// The costs of the later frames, if the recording were to end now.
    pub(crate) fn peek(&self) -> Vec<Costs> {
        let twin = Listener {
            samples: self.samples.clone(),
            leveller: self.leveller.clone(),
            features: self.features.clone(),
            queues: self.queues.clone(),
            ..Listener::new(self.model())
        };
        twin.finish().costs
    }

    /// Ends the recording. Up to two last frames that do not fill a step are left out.
    pub(crate) fn finish(mut self) -> ModelFrames {
        self.frame(&[0.0; OVERHANG]);
        while let Some(bands) = self.leveller.drain() {
            queue(&mut self.features, bands);
        }
        self.run(self.features.len() / (STEP * BANDS) * STEP, true);
        self.heard.energies.truncate(self.heard.costs.len());
        self.heard
    }

    fn frame(&mut self, samples: &[f32]) {
        self.samples.extend_from_slice(samples);
        let (network, mut used) = (self.heard.model.network(), 0);
        for window in self.samples.windows(WINDOW).step_by(HOP) {
            used += HOP;
            let bands = network.bank.bands(&self.spectrum.power(window));
            if let Some(bands) = self.leveller.push(bands) {
                queue(&mut self.features, bands);
            }
            self.heard.energies.push(self.leveller.latest_energy());
        }
        self.samples.drain(..used);
    }

    fn run(&mut self, frames: usize, last: bool) {
        let (network, units) = (self.heard.model.network(), self.heard.model.units());
        self.queues[0].extend(self.features.drain(..frames * BANDS));
        for (index, layer) in network.layers.iter().enumerate() {
            let [input, output] = self.queues.get_disjoint_mut([index, index + 1]).expect("a queue after each layer");
            if last {
                input.resize(input.len() + layer.padding_after(), 0);
            }
            layer.run(input, output, &mut self.scratch);
        }
        let outputs = &mut self.queues[network.layers.len()];
        for frame in outputs.as_chunks::<{ EMBEDDING + CUES }>().0 {
            let embedding: [i16; EMBEDDING] = std::array::from_fn(|index| frame[index]);
            let [stress, other_voices, echo, whisper]: [f32; CUES] =
                std::array::from_fn(|index| f32::from(frame[EMBEDDING + index]) / LOGIT_SCALE);
            self.embedded.extend(embedding);
            self.heard.embeddings.push(normalised(embedding.map(f32::from)));
            self.heard.cues.push(Cues { stress, other_voices, echo, whisper });
        }
        outputs.clear();
        self.logits.clear();
        network.classifier.run(&mut self.embedded, &mut self.logits, &mut self.scratch);
        self.heard
            .costs
            .extend(self.logits.chunks_exact(network.classifier.outputs()).map(|logits| costs(logits, units)));
    }
}

fn queue(features: &mut Vec<i16>, bands: MelBands) {
    features.extend(bands.map(|value| quantise(value * FEATURE_SCALE)));
}

/// The classifier's biases already divide by the units' priors, so its outputs are log likelihoods.
fn costs(logits: &[i16], units: &Units) -> Costs {
    let best = f32::from(logits.iter().copied().fold(i16::MIN, i16::max));
    let cost = |logit: i16| lesser((best - f32::from(logit)) / LOGIT_SCALE, HIGHEST_COST);
    let (mut costs, silence) = ([[HIGHEST_COST; MOST_UNITS]; PARTS], units.silence.index());
    for (part, of_part) in costs.iter_mut().zip(logits.chunks_exact(units.all().len())) {
        part.iter_mut().zip(of_part).for_each(|(place, &logit)| *place = cost(logit));
        // Silence has one part only.
        part[silence] = cost(logits[silence]);
    }
    costs
}
