//! Tests of every format, on files that they make themselves, some with ffmpeg, SoX and Praat.
#![cfg(feature = "full")]

mod audio_kinds;
mod damage;
mod documents;
mod labels;
mod layers;
mod lesson;
mod list_properties;
mod list_shapes;
mod lists;
mod marks;
mod packs;
mod programs;
mod signal;
mod wav;
mod zip;
