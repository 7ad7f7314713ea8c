//! From a teacher's list and recordings to a pack. The command and the studio both go this way:
//! [`resolve`] the rows, [`match_files`] to words, [`review`] the recordings, then [`build_pack`].
//!
//! This is the crate's top layer, which nothing else in it imports. It is no crate of its own because programs know it
//! by this path, and a crate cannot re-export one that depends on it.

mod marking;
mod names;
mod resolve;
mod review;

pub use marking::{Flag, Marked, Recording, choose_sense, enrol, mark_like, mark_take};
pub use names::{FileMatch, Matches, is_recording_name, match_files};
pub use resolve::{Cause, Entry, Problem, Resolved, resolve};
pub use review::{Review, build_pack, review, trim};
