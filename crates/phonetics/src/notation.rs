//! Reading typed ARPAbet and IPA.

use crate::{Accent, Error, Segment, Transcription};

pub(crate) fn read(typed: &str, _accent: Option<Accent>) -> Result<Transcription, Error> {
    let read_word = |word: &str| word.split_whitespace().map(str::parse).collect::<Result<Vec<Segment>, _>>();
    let mut words = typed.split('|').map(read_word).collect::<Result<Vec<_>, _>>()?;
    words.retain(|word| !word.is_empty());
    if words.is_empty() { Err(Error::Empty) } else { Ok(Transcription { words }) }
}
