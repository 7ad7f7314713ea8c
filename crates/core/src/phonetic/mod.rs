//! The phonetic method.

pub(crate) mod chain;
pub(crate) mod choice;
pub(crate) mod evidence;
mod inputs;
pub(crate) mod lattice;
mod matching;
mod mend;
mod prices;
pub(crate) mod reference;
mod rivals;
mod scoring;
mod variation;
