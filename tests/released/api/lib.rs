//! Names every public item, signature, field, variant and trait implementation of release fb87cfb. Compiling is the
//! test: if a change breaks this crate, it breaks someone's program. So add to it after a release, and never edit it.
//!
//! A pattern has `..` or `_` only where the release marked the type `#[non_exhaustive]` or kept fields private.
#![allow(dead_code, deprecated, clippy::all, reason = "it is never run, and stays as it was written")]

use std::panic::{RefUnwindSafe, UnwindSafe};

macro_rules! implements {
    ($type:ty: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        check::<$type>();
    }};
}

mod core;
mod formats;
mod phonetics;

/// The traits that the compiler gives a type unasked, and that a new private field can take away.
trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

fn data() {
    let _: &'static [u8] = allomark_dictionary::BYTES;
    let _: &'static [&'static [u8]] = allomark_voices_gb::PACKS;
    let _: &'static [&'static [u8]] = allomark_voices_us::PACKS;
}
