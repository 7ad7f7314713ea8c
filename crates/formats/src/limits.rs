//! The most that is read. Each limit is above real use; together they bound the time and memory of any one file.
//! The length of a recording and its sample rate are limited by [`allomark_core::limits`].

use crate::{Error, Result};

const MIB: usize = 1 << 20;

/// The largest recording or pack: a minute of video from a phone. Check it before reading a file into memory.
pub const FILE_BYTES: usize = 256 * MIB;

/// The most samples in a recording, over all its channels: a minute of eight channels at 48 kHz, with room to spare.
pub const AUDIO_SAMPLES: usize = 32_000_000;

/// The largest list or file of marks.
pub const TEXT_BYTES: usize = 32 * MIB;

/// The most rows in a list.
pub const LIST_ROWS: usize = 200_000;

/// The most filled cells in a batch list.
pub const BATCH_CELLS: usize = 20 * LIST_ROWS;

/// The most filled cells in a word list.
pub const WORD_LIST_CELLS: usize = 25 * PACK_WORDS;

/// The largest transcript, and the largest cell or line of a list. The longest prompt is a tenth of it.
pub const TRANSCRIPT_BYTES: usize = MIB;

/// The most text in the words of a list, without their notes: a long sentence for each word of a pack.
pub const WORDS_BYTES: usize = 4 * MIB;

/// The most that a spreadsheet or document may unpack to.
pub const SPREADSHEET_BYTES: usize = 64 * MIB;

/// The most sheets in a workbook.
pub const WORKBOOK_SHEETS: usize = 500;

/// The most words in a pack: ten times a large school vocabulary.
pub const PACK_WORDS: usize = 20_000;

/// The most files in a pack.
pub const PACK_FILES: usize = 200_000;

/// The most that a pack may unpack to: about twenty hours of takes.
pub const PACK_BYTES: usize = 256 * MIB;

/// The largest manifest of a pack.
pub const MANIFEST_BYTES: usize = 64 * MIB;

pub(crate) fn check_count(subject: &'static str, count: usize, limit: usize, unit: &'static str) -> Result<()> {
    if count <= limit { Ok(()) } else { Err(Error::OverLimit { subject, limit, unit }) }
}

pub(crate) fn check_bytes(subject: &'static str, bytes: usize, limit: usize) -> Result<()> {
    check_count(subject, bytes.div_ceil(MIB), limit / MIB, "MiB")
}
