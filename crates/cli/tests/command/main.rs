//! The command from end to end, on real speech from Debian's packages. ffmpeg, SoX and Praat make and open the files.
#![cfg(unix)]

mod align;
mod assess;
mod batch;
mod compare;
mod files;
mod install;
mod limits;
mod other_voices;
mod packs;
mod released;
mod scene;
mod text;
