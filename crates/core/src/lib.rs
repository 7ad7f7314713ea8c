//! Allomark's core.
