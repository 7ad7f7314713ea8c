//! Arithmetic that knows nothing of speech: the inner loops, and dynamic time warping.

pub(crate) mod kernel;
pub(crate) mod warp;
