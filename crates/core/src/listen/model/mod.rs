//! The phone model: turns 16 kHz audio into a cost for each part of each unit, and an embedding, every 10 ms.

mod cues;
pub(crate) mod features;
pub(crate) mod file;
mod layer;
mod listener;
mod network;
pub(crate) mod patterns;
pub(crate) mod scoring;
mod speech;
pub(crate) mod units;

use std::fmt;
use std::sync::{Arc, LazyLock};

pub(crate) use self::cues::Cues;
use self::file::{File, ModelError};
pub(crate) use self::listener::Listener;
use self::network::Network;
use self::patterns::UnitPatterns;
use self::scoring::Scoring;
use self::units::{Costs, Unit, Units};
use crate::dsp::kernel::dot;

/// Dimensions of an embedding.
pub(crate) const EMBEDDING: usize = 48;

/// The model's view of one frame, of unit length: frames of one sound lie close together whoever speaks.
pub(crate) type Embedding = [f32; EMBEDDING];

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

/// A phone model with its patterns and its scoring. Clones share them. The default is the bundled one, which is read
/// when it is first used.
#[derive(Clone, Default)]
pub struct Model(Option<Arc<Sections>>);

struct Sections {
    checksum: u32,
    units: Units,
    network: Network,
    /// For each unit.
    patterns: Vec<UnitPatterns>,
    scoring: Scoring,
}

static BUNDLED: LazyLock<Arc<Sections>> =
    LazyLock::new(|| Sections::read(allomark_model::MODEL).expect("the bundled model fits the code"));

impl Sections {
    fn read(bytes: &[u8]) -> Result<Arc<Sections>, ModelError> {
        let mut file = File::open(bytes)?;
        let (checksum, units) = (file.checksum, file.section("UNIT", Units::read)?);
        let count = units.all().len();
        let network = file.section("NETW", |reader| Network::read(reader, count))?;
        let patterns = file.section("PATT", |reader| reader.list(count, UnitPatterns::read))?;
        let scoring = file.section("SCOR", |reader| Scoring::read(reader, count))?;
        file.finish()?;
        Ok(Arc::new(Sections { checksum, units, network, patterns, scoring }))
    }
}

impl Model {
    /// Reads a file like `crates/model/model.bin`.
    #[cfg(feature = "unstable-training")]
    pub fn from_bytes(bytes: &[u8]) -> Result<Model, ModelError> {
        Ok(Model(Some(Sections::read(bytes)?)))
    }

    fn sections(&self) -> &Sections {
        self.0.as_ref().unwrap_or_else(|| &BUNDLED)
    }

    pub(crate) fn units(&self) -> &Units {
        &self.sections().units
    }

    fn network(&self) -> &Network {
        &self.sections().network
    }

    pub(crate) fn patterns(&self, unit: Unit) -> &UnitPatterns {
        &self.sections().patterns[unit.index()]
    }

    pub(crate) fn scoring(&self) -> &Scoring {
        &self.sections().scoring
    }

    /// Listens to a whole recording at 16 kHz.
    pub(crate) fn hear(&self, samples: &[f32]) -> ModelFrames {
        let mut listener = Listener::new(self);
        listener.push(samples);
        listener.finish().of_the_near_voice(samples)
    }
}

/// Models are equal if their files are.
impl PartialEq for Model {
    fn eq(&self, other: &Model) -> bool {
        self.0.is_none() && other.0.is_none() || self.sections().checksum == other.sections().checksum
    }
}

// A model never changes, but its FFT is a trait object that does not say so. Callers rely on these for a `Target`.
impl std::panic::UnwindSafe for Model {}
impl std::panic::RefUnwindSafe for Model {}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Model({:08x})", self.sections().checksum)
    }
}

/// What the model made of a recording. Frame `n` covers the samples from `n * HOP` on.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ModelFrames {
    /// Whose units the costs are of.
    pub(crate) model: Model,
    pub(crate) costs: Vec<Costs>,
    pub(crate) embeddings: Vec<Embedding>,
    pub(crate) cues: Vec<Cues>,
    /// The model cannot tell how faint a sound is beside a word that has not begun yet.
    pub(crate) energies: Vec<f32>,
}

#[cfg(test)]
mod tests;
