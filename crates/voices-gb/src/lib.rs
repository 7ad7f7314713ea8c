//! Allomark's bundled words in southern British.

/// One pack for each lesson, in teaching order.
pub static PACKS: &[&[u8]] = &[];
