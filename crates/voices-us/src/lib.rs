//! Allomark's bundled words in General American.

/// One pack for each lesson, in teaching order.
pub static PACKS: &[&[u8]] = &[];
