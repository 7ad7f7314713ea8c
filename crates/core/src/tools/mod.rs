//! What the engine does besides assessing: marking takes, choosing among them, and drawing them.

pub(crate) mod figure;
pub(crate) mod mark;
pub mod select;
