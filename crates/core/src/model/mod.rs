//! The phone model: turns 16 kHz audio into a cost for each part of each unit, and an embedding, every 10 ms.

mod layer;
pub(crate) mod patterns;
pub(crate) mod reader;
pub(crate) mod units;

use std::sync::LazyLock;

use self::layer::{Layer, Scratch, quantise};
use self::reader::Reader;
use self::units::{Costs, PARTS, UNITS, Unit};
use crate::features::{BANDS, Bands, HOP, Leveller, MelBank, Spectrum, WINDOW, energy};
use crate::kernel::{dot, lesser};

/// Dimensions of an embedding.
pub(crate) const EMBEDDING: usize = 48;

/// The model's view of one frame, of unit length: frames of one sound lie close together whoever speaks.
pub(crate) type Embedding = [f32; EMBEDDING];

/// Frames in one step of the network.
const STEP: usize = 2;
/// Frames gathered before the network runs: four steps share each pass over the weights.
const GATHER: usize = 4 * STEP;
/// Integer steps per unit of a feature, and per nat of an output; `training/phone_model/export.py` uses the same.
const FEATURE_SCALE: f32 = 4096.0;
const LOGIT_SCALE: f32 = 128.0;
/// Past this many nats the model is merely sure, and a larger figure would only let one frame outvote many.
const HIGHEST_COST: f32 = 14.0;

/// The local distance between two frames: 0 for the same direction, 1 for unrelated ones.
#[inline]
pub(crate) fn distance(a: &Embedding, b: &Embedding) -> f32 {
    (1.0 - dot(a, b)).max(0.0)
}

/// The vector scaled to unit length.
pub(crate) fn normalised(vector: Embedding) -> Embedding {
    let scale = 1.0 / dot(&vector, &vector).sqrt().max(1e-9);
    vector.map(|value| value * scale)
}

struct Network {
    /// From features to embeddings.
    layers: Vec<Layer>,
    classifier: Layer,
    spectrum: Spectrum,
    bank: MelBank,
}

static NETWORK: LazyLock<Network> = LazyLock::new(|| {
    let mut reader = Reader(allomark_model::NETWORK);
    let count = reader.float() as usize;
    let (layers, classifier) = (reader.list(count, Layer::read), Layer::read(&mut reader));
    reader.finish();
    Network { layers, classifier, spectrum: Spectrum::new(), bank: MelBank::new(1.0) }
});

/// What the model made of a recording. Frame `n` covers the samples from `n * HOP` on.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Heard {
    pub(crate) costs: Vec<Costs>,
    pub(crate) embeddings: Vec<Embedding>,
    /// The model cannot tell how faint a sound is beside a word that has not begun yet.
    pub(crate) energies: Vec<f32>,
}

impl Heard {
    /// Listens to a whole recording at 16 kHz.
    pub(crate) fn of(samples: &[f32]) -> Self {
        let mut listener = Listener::new();
        listener.push(samples);
        listener.finish()
    }
}

/// Runs the model while the speaker is still speaking. How the samples are cut into pushes changes no bit.
#[derive(Clone)]
pub(crate) struct Listener {
    samples: Vec<f32>,
    spectrum: Spectrum,
    leveller: Leveller,
    /// Features that have not yet filled a step, or been run.
    features: Vec<i16>,
    /// What waits at the input of each layer, and of the classifier.
    queues: Vec<Vec<i16>>,
    logits: Vec<i16>,
    scratch: Scratch,
    heard: Heard,
}

/// The samples of a window on each side of its own hop.
const OVERHANG: usize = (WINDOW - HOP) / 2;

impl Listener {
    pub(crate) fn new() -> Self {
        let queues = NETWORK.layers.iter().map(|layer| vec![0; layer.padding()]).chain([Vec::new()]).collect();
        Self {
            samples: vec![0.0; OVERHANG],
            spectrum: NETWORK.spectrum.clone(),
            leveller: Leveller::default(),
            features: Vec::new(),
            queues,
            logits: Vec::new(),
            scratch: Scratch::default(),
            heard: Heard::default(),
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

    /// Ends the recording. Up to two last frames that do not fill a step are left out.
    pub(crate) fn finish(mut self) -> Heard {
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
        let mut used = 0;
        for window in self.samples.windows(WINDOW).step_by(HOP) {
            used += HOP;
            let bands = NETWORK.bank.bands(&self.spectrum.power(window));
            self.heard.energies.push(energy(&bands));
            if let Some(bands) = self.leveller.push(bands) {
                queue(&mut self.features, bands);
            }
        }
        self.samples.drain(..used);
    }

    fn run(&mut self, frames: usize, last: bool) {
        self.queues[0].extend(self.features.drain(..frames * BANDS));
        for (index, layer) in NETWORK.layers.iter().enumerate() {
            let [input, output] = self.queues.get_disjoint_mut([index, index + 1]).expect("a queue after each layer");
            if last {
                input.resize(input.len() + layer.padding(), 0);
            }
            layer.run(input, output, &mut self.scratch);
        }
        let embedded = &mut self.queues[NETWORK.layers.len()];
        self.heard
            .embeddings
            .extend(embedded.as_chunks::<EMBEDDING>().0.iter().map(|row| normalised(row.map(f32::from))));
        self.logits.clear();
        NETWORK.classifier.run(embedded, &mut self.logits, &mut self.scratch);
        self.heard.costs.extend(self.logits.as_chunks().0.iter().map(costs));
    }
}

fn queue(features: &mut Vec<i16>, bands: Bands) {
    features.extend(bands.map(|value| quantise(value * FEATURE_SCALE)));
}

/// The classifier's biases already divide by the units' priors, so its outputs are log likelihoods.
fn costs(logits: &[i16; PARTS * UNITS]) -> Costs {
    let best = f32::from(logits.iter().copied().fold(i16::MIN, i16::max));
    let cost = |state: usize| lesser((best - f32::from(logits[state])) / LOGIT_SCALE, HIGHEST_COST);
    let mut costs: Costs = std::array::from_fn(|part| std::array::from_fn(|unit| cost(part * UNITS + unit)));
    for part in &mut costs {
        part[Unit::SILENCE.index()] = cost(Unit::SILENCE.index());
    }
    costs
}

#[cfg(test)]
mod tests;
