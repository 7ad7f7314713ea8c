//! Mends the sizes in an AIFF, CAF or MP4 file that was streamed or cut off, which Symphonia would refuse.

use std::borrow::Cow;

use super::mp4;

/// The file with sizes that fit its bytes.
pub(super) fn mended(file: &[u8]) -> Cow<'_, [u8]> {
    match LAYOUTS.iter().find(|layout| file.starts_with(layout.mark)) {
        Some(layout) => mended_chunks(file, layout),
        None if file.get(4..8) == Some(b"ftyp") => mp4::mended(file),
        None => file.into(),
    }
}

pub(super) fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// How AIFF or CAF lays out its chunks: four letters, a big-endian size, and the body.
struct Layout {
    mark: &'static [u8],
    first_chunk: usize,
    size_bytes: usize,
    /// A chunk's body is padded to a multiple of this.
    alignment: usize,
    sound_chunk: &'static [u8],
    /// Whether the file's own length follows its mark.
    states_length: bool,
}

const LAYOUTS: [Layout; 2] = [
    Layout { mark: b"FORM", first_chunk: 12, size_bytes: 4, alignment: 2, sound_chunk: b"SSND", states_length: true },
    Layout { mark: b"caff", first_chunk: 8, size_bytes: 8, alignment: 1, sound_chunk: b"data", states_length: false },
];

/// A sound chunk keeps what it has, and another chunk that is cut is dropped.
fn mended_chunks<'a>(file: &'a [u8], layout: &Layout) -> Cow<'a, [u8]> {
    let mut sizes: Vec<(usize, usize)> = Vec::new();
    let mut end = layout.first_chunk;
    while let Some(header) = file.get(end..end + 4 + layout.size_bytes) {
        let (body, is_sound) = (end + header.len(), header.starts_with(layout.sound_chunk));
        let stated = big_endian(&header[4..]);
        let left = file.len() - body;
        if stated <= left as u64 && (stated > 0 || !is_sound) {
            end = body + (stated as usize).next_multiple_of(layout.alignment);
            continue;
        }
        if is_sound {
            sizes.push((end + 4, left - left % layout.alignment));
            end = file.len() - left % layout.alignment;
        }
        break;
    }
    if layout.states_length && file.get(4..8) != Some(&((end - 8) as u32).to_be_bytes()) {
        sizes.push((4, end - 8));
    }
    if sizes.is_empty() && end <= file.len() {
        return file[..end].into();
    }
    let mut mended = file.to_vec();
    mended.resize(end, 0);
    for (at, size) in sizes {
        mended[at..at + layout.size_bytes].copy_from_slice(&(size as u64).to_be_bytes()[8 - layout.size_bytes..]);
    }
    mended.into()
}
