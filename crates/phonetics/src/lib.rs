//! Allomark's phonetics.
