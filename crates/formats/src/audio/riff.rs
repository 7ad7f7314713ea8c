//! Reads WAV as recorders really write it: RF64, big-endian, sizes left unset, chunks in any order, a cut-off end.
//! Symphonia refuses those, so the chunks are found here, and it is handed only the compressed encodings.

use allomark_core::Audio;

use super::channels::Channels;
use super::{container, wav};
use crate::Result;
use crate::error::refuse;

/// Format tags, from RFC 2361.
const PCM: u16 = 0x0001;
const MS_ADPCM: u16 = 0x0002;
const FLOAT: u16 = 0x0003;
const A_LAW: u16 = 0x0006;
const MU_LAW: u16 = 0x0007;
const IMA_ADPCM: u16 = 0x0011;
const MPEG: u16 = 0x0050;
const MP3: u16 = 0x0055;
const EXTENSIBLE: u16 = 0xFFFE;

/// The WAV file in these bytes, past the ID3 tag that some taggers put in front.
pub(super) fn find_wav(bytes: &[u8]) -> Option<&[u8]> {
    let tag = match bytes {
        [b'I', b'D', b'3', _, _, _, a, b, c, d, ..] => {
            10 + [a, b, c, d].iter().fold(0, |size, &&byte| size << 7 | usize::from(byte & 0x7F))
        }
        _ => 0,
    };
    let wav = bytes.get(tag..)?;
    (matches!(wav.get(..4)?, b"RIFF" | b"RIFX" | b"RF64" | b"BW64") && wav.get(8..12)? == b"WAVE").then_some(wav)
}

pub(super) fn read(wav: &[u8]) -> Result<Audio> {
    let order = if wav.starts_with(b"RIFX") { ByteOrder::Big } else { ByteOrder::Little };
    let (format, data) = find_chunks(wav, order)?;
    let field = |at: usize, size: usize| format.get(at..at + size).map_or(0, |bytes| order.unsigned(bytes));
    let tag = match field(0, 2) as u16 {
        EXTENSIBLE => field(24, 2) as u16,
        tag => tag,
    };
    let (count, rate, block) = (field(2, 2) as usize, field(4, 4) as u32, field(12, 2) as usize);
    let bits = field(14, 2) as usize;
    let mut channels = Channels::new(count, rate, 0)?;

    // Samples fill their container from the top, so 20 bits in three bytes read as 24. Some writers get the block wrong.
    let width = if (bits.div_ceil(8).max(1)..=8).contains(&(block / count)) { block / count } else { bits.div_ceil(8) };
    let samples = || data[..data.len() - data.len() % (width * count)].chunks_exact(width).map(|x| order.unsigned(x));
    match (tag, width) {
        (PCM, 1) => channels.extend(samples().map(|x| (x as f32 - 128.0) / 128.0))?,
        (PCM, 2..=8) => channels.extend(samples().map(|x| (x << (64 - 8 * width)) as i64 as f32 / 2f32.powi(63)))?,
        (FLOAT, 4) => channels.extend(samples().map(|x| f32::from_bits(x as u32)))?,
        (FLOAT, 8) => channels.extend(samples().map(|x| f64::from_bits(x) as f32))?,
        (PCM | FLOAT, _) => return Err(refuse::wav_sample_size(bits)),
        (A_LAW | MU_LAW, _) => return container::read(&wav::assemble(&companded_format(tag, count, rate), data)),
        (MS_ADPCM | IMA_ADPCM, _) if order == ByteOrder::Little && block > 7 * count => {
            let whole_blocks = &data[..data.len() - data.len() % block];
            return container::read(&wav::assemble(&adpcm_format(tag, format), whole_blocks));
        }
        (MPEG | MP3, _) => return container::read(data),
        _ => return Err(refuse::wav_encoding(format!("{tag:#06x}"))),
    }
    channels.mix()
}

/// The plain form of a format chunk that may have been extensible.
fn companded_format(tag: u16, channels: usize, rate: u32) -> Vec<u8> {
    let [tag, count, bits, extension] = [tag, channels as u16, 8, 0].map(u16::to_le_bytes);
    let bytes_a_second = rate.saturating_mul(channels as u32).to_le_bytes();
    [&tag[..], &count, &rate.to_le_bytes(), &bytes_a_second, &count, &bits, &extension].concat()
}

/// The same for ADPCM, whose own fields follow the 22 bytes that make a chunk extensible.
fn adpcm_format(tag: u16, format: &[u8]) -> Vec<u8> {
    let is_extensible = format.starts_with(&EXTENSIBLE.to_le_bytes());
    let own = format.get(if is_extensible { 40 } else { 18 }..format.len() & !1).unwrap_or_default();
    [&tag.to_le_bytes()[..], &format[2..16], &(own.len() as u16).to_le_bytes(), own].concat()
}

#[derive(Clone, Copy, PartialEq)]
enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    fn unsigned(self, bytes: &[u8]) -> u64 {
        let push = |value: u64, byte: &u8| value << 8 | u64::from(*byte);
        match self {
            ByteOrder::Little => bytes.iter().rev().fold(0, push),
            ByteOrder::Big => bytes.iter().fold(0, push),
        }
    }

    fn size(self, bytes: &[u8]) -> usize {
        usize::try_from(self.unsigned(bytes)).unwrap_or(usize::MAX)
    }

    /// Whether a chunk that fits starts here: four printable letters and a size.
    fn opens_chunk(self, bytes: &[u8]) -> bool {
        let named = bytes.len() >= 8 && bytes[..4].iter().all(|byte| matches!(byte, b' '..=b'~'));
        named && (bytes.starts_with(b"data") || self.size(&bytes[4..8]) <= bytes.len() - 8)
    }
}

/// The bodies of the format and data chunks. No size is allocated: each only narrows the bytes at hand.
fn find_chunks(wav: &[u8], order: ByteOrder) -> Result<(&[u8], &[u8])> {
    let (mut format, mut data, mut long_size) = (None, None, None);
    let mut rest = &wav[12..];
    while let Some((header, after)) = rest.split_at_checked(8) {
        let mut size = order.size(&header[4..]);
        if header.starts_with(b"data") {
            size = if size == u32::MAX as usize { long_size.unwrap_or(size) } else { size };
            // A recorder that streams never comes back to fill the size in.
            size = if size == 0 && !order.opens_chunk(after) { after.len() } else { size };
        }
        let (body, next) = after.split_at(size.min(after.len()));
        match &header[..4] {
            b"fmt " if body.len() >= 16 => format = format.or(Some(body)),
            b"data" => data = data.or(Some(body)),
            b"ds64" => long_size = body.get(8..16).map(|size| order.size(size)),
            _ => {}
        }
        // An odd chunk is followed by a pad byte, which some writers forget.
        let padded = size % 2 == 1 && !order.opens_chunk(next);
        rest = next.get(usize::from(padded)..).unwrap_or_default();
    }
    match (format, data) {
        (Some(format), Some(data)) => Ok((format, data)),
        (Some(_), None) => Err(refuse::wav_without_samples()),
        (None, _) => Err(refuse::wav_without_format()),
    }
}
