//! Places each sound of an attempt roughly, and gives it a verdict.

pub(crate) mod phonetic;
pub(crate) mod recordings;
