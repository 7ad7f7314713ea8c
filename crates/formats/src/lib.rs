//! Bytes to values and back: audio, marks, word lists and packs. On top of them, `lesson` makes a pack from a
//! teacher's list and recordings.
//!
//! Files are told apart by their bytes, never by their names. Nothing here opens a file, so the command and the page
//! read alike. Without the `full` feature the crate only reads packs and writes marks and WAV.

mod archive;
pub mod audio;
mod error;
#[cfg(feature = "full")]
mod foreign;
#[cfg(feature = "full")]
pub mod lesson;
pub mod limits;
#[cfg(feature = "full")]
pub mod lists;
pub mod marks;
pub mod pack;
#[cfg(feature = "full")]
mod text;

pub use error::{Error, Result};
#[cfg(feature = "full")]
pub use text::read_text;
