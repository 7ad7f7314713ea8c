//! The weights of Allomark's phone model and scoring, as `training/phone_model` writes them.
//! Only the `allomark-core` of the same version can read them.

/// The quantised network.
#[doc(hidden)]
pub static NETWORK: &[u8] = include_bytes!("../network.bin");

/// Each unit's stored patterns, usual costs and durations.
#[doc(hidden)]
pub static PATTERNS: &[u8] = include_bytes!("../patterns.bin");

/// The weights that turn evidence into scores.
#[doc(hidden)]
pub static SCORING: &[u8] = include_bytes!("../scoring.bin");
