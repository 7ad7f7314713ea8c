//! Finds which part of an MP4 file's decoded sound is the recording. Symphonia does not apply edit lists,
//! and refuses a file whose last box is cut.

use std::borrow::Cow;

use super::sizes::big_endian;

/// The stretch of a sound track that is to be played, in seconds.
pub(super) struct Edit {
    pub start: f64,
    pub length: Option<f64>,
}

/// The first sound track's edit (ISO/IEC 14496-12, 8.6.6), if it skips anything.
pub(super) fn edit(file: &[u8]) -> Option<Edit> {
    let movie = child(file, b"moov")?;
    let is_sound = |track: &&[u8]| descend(track, &[b"mdia", b"hdlr"]).and_then(|h| h.get(8..12)) == Some(b"soun");
    let track = boxes(movie).filter(|(name, _)| name == b"trak").map(|(_, body)| body).find(is_sound)?;
    let list = descend(track, &[b"edts", b"elst"])?;
    let width = if *list.first()? == 1 { 8 } else { 4 };
    let entries = list.get(8..)?.chunks_exact(2 * width + 4);
    // A negative media time is an empty edit, which only holds the sound back behind a picture.
    let mut edits = entries.filter(|entry| entry[width] < 0x80);
    let first = edits.next()?;
    let (length, start) = (big_endian(&first[..width]), big_endian(&first[width..2 * width]));
    // A fragmented file's header is written before its length is known.
    let is_whole = length > 0 && edits.next().is_none() && child(movie, b"mvex").is_none();
    let (track_scale, movie_scale) = (scale(descend(track, &[b"mdia", b"mdhd"])?)?, scale(child(movie, b"mvhd")?)?);
    (start > 0)
        .then(|| Edit { start: start as f64 / track_scale, length: is_whole.then(|| length as f64 / movie_scale) })
}

/// The delay, in frames, that Apple's software notes in an `iTunSMPB` tag or, by its convention, leaves unsaid.
pub(super) fn apple_delay(file: &[u8]) -> Option<usize> {
    /// The priming of Apple's AAC encoder, from the QuickTime File Format Specification.
    const PRIMING: usize = 2112;
    let movie = child(file, b"moov")?;
    let after = |mark: &[u8]| Some(&movie[movie.windows(mark.len()).position(|w| w == mark)? + mark.len()..]);
    let noted = after(b"iTunSMPB").and_then(|tag| {
        let fields = str::from_utf8(child(tag, b"data")?.get(8..)?).ok()?;
        usize::from_str_radix(fields.split_whitespace().nth(1)?, 16).ok()
    });
    noted.or_else(|| after(b"Core Media").map(|_| PRIMING))
}

/// The file as Symphonia takes it.
pub(super) fn mended(file: &[u8]) -> Cow<'_, [u8]> {
    let mut mended = closed(file);
    for name in long_picture_headers(file) {
        let at = name.as_ptr().addr() - file.as_ptr().addr();
        mended.to_mut()[at..at + name.len()].copy_from_slice(b"free");
    }
    mended
}

/// The names of the boxes that set up a picture's decoder and are too long for Symphonia, as x265's are, which hold
/// all its settings. The sound does without them.
fn long_picture_headers(file: &[u8]) -> impl Iterator<Item = &[u8]> {
    const LONGEST: usize = 1024;
    /// The fields of a `VisualSampleEntry`, before its boxes (ISO/IEC 14496-12, 12.1.3).
    const PICTURE_FIELDS: usize = 78;
    let tracks = boxes(child(file, b"moov").unwrap_or_default()).filter(|(name, _)| name == b"trak");
    let entries = tracks.filter_map(|(_, track)| descend(track, &[b"mdia", b"minf", b"stbl", b"stsd"])?.get(8..));
    let headers = entries.flat_map(boxes).filter_map(|(_, entry)| entry.get(PICTURE_FIELDS..)).flat_map(boxes);
    headers.filter(|(name, body)| matches!(*name, b"hvcC" | b"avcC") && body.len() > LONGEST).map(|(name, _)| name)
}

/// A file that was cut off, with its last box shortened to fit if that holds sound, and dropped if not.
fn closed(file: &[u8]) -> Cow<'_, [u8]> {
    let whole = boxes(file).last().map_or(0, |(_, body)| body.as_ptr_range().end.addr() - file.as_ptr().addr());
    let rest = &file[whole..];
    if rest.len() < 16 || &rest[4..8] != b"mdat" {
        return file[..whole].into();
    }
    let size = (rest.len() as u64).to_be_bytes();
    let (at, size) = if big_endian(&rest[..4]) == 1 { (whole + 8, &size[..]) } else { (whole, &size[4..]) };
    let mut mended = file.to_vec();
    mended[at..at + size.len()].copy_from_slice(size);
    mended.into()
}

/// Ticks a second, from a movie or media header.
fn scale(header: &[u8]) -> Option<f64> {
    let at = if *header.first()? == 1 { 20 } else { 12 };
    Some(big_endian(header.get(at..at + 4)?)).filter(|&scale| scale > 0).map(|scale| scale as f64)
}

fn descend<'a>(parent: &'a [u8], path: &[&[u8; 4]]) -> Option<&'a [u8]> {
    path.iter().try_fold(parent, |parent, name| child(parent, name))
}

fn child<'a>(parent: &'a [u8], wanted: &[u8; 4]) -> Option<&'a [u8]> {
    boxes(parent).find(|(name, _)| name == wanted).map(|(_, body)| body)
}

/// The name and body of each box, up to the first that does not fit.
fn boxes(mut rest: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    std::iter::from_fn(move || {
        let (header, size) = match big_endian(rest.get(..4)?) {
            0 => (8, rest.len()),
            1 => (16, usize::try_from(big_endian(rest.get(8..16)?)).ok()?),
            size => (8, size as usize),
        };
        let found = (rest.get(4..8)?, rest.get(header..size)?);
        rest = &rest[size..];
        Some(found)
    })
}
