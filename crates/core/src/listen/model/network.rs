//! The layers that lead from features to embeddings, and from those to each part of each unit.

use super::EMBEDDING;
use super::cues::CUES;
use super::features::{BANDS, MelBank, PowerFft};
use super::file::{Reader, Result};
use super::layer::Layer;
use super::units::PARTS;

/// Frames in one step of the network.
pub(super) const STEP: usize = 2;

pub(super) struct Network {
    /// From a step's features to its embeddings and cues.
    pub(super) layers: Vec<Layer>,
    /// From one embedding.
    pub(super) classifier: Layer,
    pub(super) spectrum: PowerFft,
    pub(super) bank: MelBank,
}

impl Network {
    pub(super) fn read(reader: &mut Reader, units: usize) -> Result<Network> {
        let count = reader.count()?;
        let (layers, classifier) = (reader.list(count, Layer::read)?, Layer::read(reader)?);
        let given = [STEP * BANDS].into_iter().chain(layers.iter().map(Layer::outputs));
        let taken = layers.iter().map(Layer::width).chain([STEP * (EMBEDDING + CUES)]);
        let takes_one_frame =
            classifier.width() == EMBEDDING && classifier.padding_before() + classifier.padding_after() == 0;
        if !given.eq(taken) || !takes_one_frame {
            return Err(reader.fault("has layers that do not fit one another"));
        }
        if classifier.outputs() != PARTS * units {
            return Err(reader.fault(format!("has {} outputs for {units} units", classifier.outputs())));
        }
        Ok(Network { layers, classifier, spectrum: PowerFft::new(), bank: MelBank::new() })
    }
}
