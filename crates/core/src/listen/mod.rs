//! The first stage: from samples to an [`Analysis`], for a whole recording or while it is being spoken.

mod analysis;
pub(crate) mod model;
pub(crate) mod signal;

pub(crate) use analysis::Analysis;
