//! Opus (RFC 6716), and its Ogg container (RFC 7845), which packs use.

use allomark_core::Audio;
use opus_pure::{MAX_PACKET_SAMPLES, OggOpusReader, OpusDecoder, OpusMSDecoder, Trim};

use super::channels::Channels;
use crate::error::refuse;
use crate::{Error, Result};

/// Opus counts every delay and length at this rate, whatever was recorded.
pub(super) const RATE: u32 = 48_000;

fn damaged(cause: opus_pure::Error) -> Error {
    refuse::damaged_opus(cause)
}

enum Streams {
    One(Box<OpusDecoder>),
    Several(OpusMSDecoder),
}

/// Turns Opus packets, from any container, into interleaved samples.
pub(super) struct Decoder {
    streams: Streams,
    channels: usize,
    block: Vec<f32>,
}

impl Decoder {
    pub fn new(channels: usize, mapping_family: u8) -> Result<Decoder> {
        let streams = match mapping_family {
            0 => OpusDecoder::new(RATE as i32, channels).map(|decoder| Streams::One(Box::new(decoder))),
            _ => OpusMSDecoder::new(RATE as i32, channels, mapping_family).map(Streams::Several),
        };
        let unknown = |_| refuse::opus_layout(channels);
        Ok(Decoder { streams: streams.map_err(unknown)?, channels, block: vec![0.0; MAX_PACKET_SAMPLES * channels] })
    }

    pub fn decode(&mut self, packet: &[u8]) -> Result<&[f32]> {
        let frames = match &mut self.streams {
            Streams::One(decoder) => decoder.decode(packet, MAX_PACKET_SAMPLES, &mut self.block),
            Streams::Several(decoder) => decoder.decode(packet, MAX_PACKET_SAMPLES, &mut self.block),
        };
        Ok(&self.block[..frames.map_err(damaged)? * self.channels])
    }
}

/// Whether the file's first Ogg page opens an Opus stream.
#[cfg(feature = "full")]
pub(crate) fn is_ogg_opus(bytes: &[u8]) -> bool {
    bytes.starts_with(b"OggS") && bytes.get(28..36) == Some(b"OpusHead")
}

/// Decodes an Ogg Opus file, without its pre-skip and padding.
pub(crate) fn read_ogg_opus(bytes: &[u8]) -> Result<Audio> {
    let mut reader = OggOpusReader::new(bytes).map_err(damaged)?;
    let head = reader.head().clone();
    let count = usize::from(head.channel_count);
    let mut decoder = Decoder::new(count, head.mapping_family)?;
    let mut trim = Trim::new(&head, RATE as i32, count).map_err(damaged)?;
    let gain = 10f32.powf(head.output_gain_db() / 20.0);
    let mut channels = Channels::new(count, RATE, 0)?;
    loop {
        match reader.read_packet() {
            Ok(Some(packet)) => {
                let samples = decoder.decode(&packet.data)?;
                channels.extend(trim.keep(&packet, samples).iter().map(|sample| sample * gain))?;
            }
            Ok(None) => break,
            // The last page was cut off; the pages before it are whole.
            Err(_) if reader.get_ref().is_empty() && !channels.is_empty() => break,
            Err(cause) => return Err(damaged(cause)),
        }
    }
    channels.mix()
}

/// The recording as an Ogg Opus file for a pack. It decodes to the same length, with no delay.
#[cfg(feature = "full")]
pub fn write_opus(audio: &Audio) -> Result<Vec<u8>> {
    if audio.samples().is_empty() {
        return Err(refuse::nothing_to_encode());
    }
    let samples = audio.resampled(RATE)?;
    encode(samples.samples(), audio.rate()).map_err(refuse::encoding_failed)
}

#[cfg(feature = "full")]
fn encode(samples: &[f32], original_rate: u32) -> opus_pure::Result<Vec<u8>> {
    use opus_pure::{Application, MAX_PACKET_BYTES, OggOpusWriter, OpusEncoder, OpusHead, Signal};

    /// Full-band speech, at about 3 KB a word.
    const BITS_A_SECOND: i32 = 24_000;
    /// 20 ms.
    const FRAME: usize = 960;

    // The mode for calls would add a high-pass filter, which weakens the voicing of stops.
    let mut encoder = OpusEncoder::new(RATE as i32, 1, Application::Audio)?;
    encoder.bitrate_bps = BITS_A_SECOND;
    encoder.signal_type = Some(Signal::Voice);
    let head = OpusHead::for_encoder(&encoder, original_rate);

    // The encoder runs behind its input: silence flushes it, and the last packet states where the sound ends.
    let length = samples.len() + usize::from(head.pre_skip);
    let gain = super::gain_to_fit(samples);
    let mut padded: Vec<f32> = samples.iter().map(|sample| sample * gain).collect();
    padded.resize(length.next_multiple_of(FRAME), 0.0);

    let mut writer = OggOpusWriter::new(Vec::new(), head)?;
    let mut packet = vec![0; MAX_PACKET_BYTES];
    for (index, frame) in padded.chunks_exact(FRAME).enumerate() {
        let size = encoder.encode(frame, FRAME, &mut packet)?;
        writer.write_packet_with_duration(&packet[..size], FRAME.min(length - index * FRAME) as u32)?;
    }
    writer.finish()
}
