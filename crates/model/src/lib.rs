//! Allomark's phone model with its patterns and scoring, as `training/` writes it. Only the `allomark-core` of the
//! same version can read it; the format is described in that crate's `src/listen/model/file.rs`.

/// The model's file.
#[doc(hidden)]
pub static MODEL: &[u8] = include_bytes!("../model.bin");

/// The quantised network.
#[doc(hidden)]
#[deprecated(note = "it is a section of `MODEL`")]
pub static NETWORK: &[u8] = section(b"NETW");

/// Each unit's stored patterns, usual costs and durations.
#[doc(hidden)]
#[deprecated(note = "it is a section of `MODEL`")]
pub static PATTERNS: &[u8] = section(b"PATT");

/// The weights that turn evidence into scores.
#[doc(hidden)]
#[deprecated(note = "it is a section of `MODEL`")]
pub static SCORING: &[u8] = section(b"SCOR");

/// The magic, the version and the checksum.
const HEADER: usize = 16;

const fn section(tag: &[u8; 4]) -> &'static [u8] {
    let mut rest = MODEL.split_at(HEADER).1;
    loop {
        let (found, after) = rest.split_first_chunk().expect("the model lacks a section");
        let (length, after) = after.split_first_chunk().expect("the model is cut short");
        let (bytes, after) = after.split_at(u32::from_le_bytes(*length) as usize);
        if u32::from_le_bytes(*found) == u32::from_le_bytes(*tag) {
            return bytes;
        }
        rest = after;
    }
}
