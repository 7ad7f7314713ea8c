//! Everything that Symphonia reads: FLAC, MP3, MP4, Ogg, WebM, AIFF and CAF.

use std::io::{Cursor, ErrorKind};

use allomark_core::Audio;
use symphonia::core::codecs::audio::well_known::{CODEC_ID_AAC, CODEC_ID_OPUS, CODEC_ID_PCM_ALAW, CODEC_ID_PCM_MULAW};
use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder, AudioDecoderOptions};
use symphonia::core::errors::Error as Fault;
use symphonia::core::formats::probe::Hint;
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::{MediaSource, MediaSourceStream, ReadOnlySource};
use symphonia::core::packet::Packet;

use super::channels::Channels;
use super::delay::{self, Span};
use super::opus;
use crate::error::refuse;
use crate::{Error, Result};

/// An MP3 file that was cut from a longer one starts with a few packets that cannot be decoded. More is damage.
const MOST_BAD_PACKETS: usize = 8;

/// Decoders set aside room for the largest packet that a header claims. No codec has more samples in one than this.
const LARGEST_PACKET: u64 = 1 << 20;

pub(super) fn read(bytes: &[u8]) -> Result<Audio> {
    // Read as a stream, WebM needs neither its stated length nor the index at its end, which a cut-off file lacks.
    let is_matroska = bytes.starts_with(b"\x1A\x45\xDF\xA3");
    let source: Box<dyn MediaSource> =
        if is_matroska { Box::new(ReadOnlySource::new(bytes)) } else { Box::new(Cursor::new(bytes)) };
    let source = MediaSourceStream::new(source, Default::default());
    let probed = symphonia::default::get_probe().probe(&Hint::new(), source, Default::default(), Default::default());
    let mut container = probed.map_err(refusal)?;
    let track = container.first_track_known_codec(TrackType::Audio).ok_or_else(refuse::no_sound_track)?.clone();
    let codec = track.codec_params.as_ref().and_then(|codec| codec.audio()).ok_or_else(refuse::no_sound_track)?;
    let mut decoder = Decoder::new(codec)?;

    let mut recording: Option<(Channels, Span, Shape)> = None;
    let mut block = Vec::new();
    let mut bad_packets = 0;
    // An index may list billions of packets that have no bytes. A real one takes at least a byte of the file.
    let mut packets_left = bytes.len();
    while let Some(packet) = next_packet(container.as_mut(), track.id, &mut packets_left)? {
        let shape = match (decoder.decode(&packet, &mut block), &recording) {
            (Ok(shape), _) => shape,
            (Err(cause), _) if bad_packets == MOST_BAD_PACKETS => return Err(cause),
            (Err(_), started) => {
                bad_packets += 1;
                let Some((_, _, shape)) = started else { continue };
                // Silence as long as the packet before keeps what follows in its place.
                block.fill(0.0);
                *shape
            }
        };
        let (channels, _, first_shape) = match &mut recording {
            Some(started) => started,
            None => {
                let span = delay::span(bytes, &track, codec, &packet, shape.rate);
                recording.insert((Channels::new(shape.channels, shape.rate, span.delay)?, span, shape))
            }
        };
        if shape != *first_shape {
            return Err(refuse::changing_audio());
        }
        channels.extend(block.iter().copied())?;
    }
    let (mut channels, span, _) = recording.ok_or_else(refuse::no_sound)?;
    channels.truncate(span.length.unwrap_or(usize::MAX));
    channels.mix()
}

/// The track's next packet. A cut-off file simply ends, as does the first recording of a chained Ogg file.
fn next_packet(container: &mut dyn FormatReader, track: u32, packets_left: &mut usize) -> Result<Option<Packet>> {
    loop {
        *packets_left = packets_left.checked_sub(1).ok_or_else(refuse::damaged_index)?;
        match container.next_packet() {
            Ok(Some(packet)) if packet.track_id != track => {}
            Ok(packet) => return Ok(packet),
            Err(Fault::ResetRequired) => return Ok(None),
            Err(Fault::IoError(cause)) if cause.kind() == ErrorKind::UnexpectedEof => return Ok(None),
            Err(fault) => return Err(refusal(fault)),
        }
    }
}

fn refusal(fault: Fault) -> Error {
    match fault {
        Fault::Unsupported(cause) if cause.contains("probe") => refuse::unknown_audio(),
        Fault::Unsupported(cause) if cause.contains("missing") => refuse::cut_off_audio(cause),
        Fault::Unsupported(cause) => refuse::unsupported_audio(cause),
        Fault::DecodeError(cause) | Fault::LimitError(cause) => refuse::damaged_audio(cause),
        _ => refuse::damaged_file(),
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Shape {
    channels: usize,
    rate: u32,
}

/// Symphonia finds Opus packets, but has no decoder for them.
enum Decoder {
    Symphonia(Box<dyn AudioDecoder>),
    Opus(opus::Decoder, Shape),
}

impl Decoder {
    fn new(codec: &AudioCodecParameters) -> Result<Decoder> {
        let listed = codec.channels.as_ref().map_or(1, |channels| channels.count());
        if codec.max_frames_per_packet.is_some_and(|frames| frames.saturating_mul(listed as u64) > LARGEST_PACKET) {
            return Err(refuse::impossible_packets());
        }
        if codec.codec == CODEC_ID_OPUS {
            let header = codec.extra_data.as_deref().filter(|data| data.starts_with(b"OpusHead") && data.len() > 18);
            let (channels, family) = header.map_or((listed, 0), |header| (usize::from(header[9]), header[18]));
            return Ok(Decoder::Opus(opus::Decoder::new(channels, family)?, Shape { channels, rate: opus::RATE }));
        }
        let mut codec = codec.clone();
        if [CODEC_ID_PCM_ALAW, CODEC_ID_PCM_MULAW].contains(&codec.codec) {
            // CAF states the 8 bits that are stored, where the decoder expects the 16 that they stand for.
            (codec.bits_per_sample, codec.bits_per_coded_sample) = (None, None);
        }
        match symphonia::default::get_codecs().make_audio_decoder(&codec, &AudioDecoderOptions::default()) {
            Ok(decoder) => Ok(Decoder::Symphonia(decoder)),
            Err(Fault::Unsupported(_)) if codec.codec == CODEC_ID_AAC => Err(refuse::unsupported_aac()),
            Err(fault) => Err(refusal(fault)),
        }
    }

    /// Replaces `block` with the packet's interleaved samples, or leaves it as it was.
    fn decode(&mut self, packet: &Packet, block: &mut Vec<f32>) -> Result<Shape> {
        match self {
            Decoder::Symphonia(decoder) => {
                let decoded = decoder.decode(packet).map_err(refusal)?;
                decoded.copy_to_vec_interleaved(block);
                Ok(Shape { channels: decoded.spec().channels().count(), rate: decoded.spec().rate() })
            }
            Decoder::Opus(decoder, shape) => {
                decoder.decode(&packet.data)?.clone_into(block);
                Ok(*shape)
            }
        }
    }
}
