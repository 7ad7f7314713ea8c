//! How much of a decoder's output comes before and after the sound that was encoded.

use symphonia::core::codecs::audio::AudioCodecParameters;
use symphonia::core::codecs::audio::well_known::{CODEC_ID_AAC, CODEC_ID_MP2, CODEC_ID_MP3, CODEC_ID_OPUS};
use symphonia::core::formats::Track;
use symphonia::core::packet::Packet;

use super::mp4;

/// LAME's 576 frames and the decoder's 529. A file without LAME's header does not state them.
const MP3_DELAY: usize = 1105;
/// The delay of the layer II filter bank.
const MP2_DELAY: usize = 481;
/// One frame, the least that any AAC encoder has.
const AAC_DELAY: usize = 1024;

/// The frames of decoded sound that are the recording.
#[derive(Default)]
pub(super) struct Span {
    pub delay: usize,
    pub length: Option<usize>,
}

/// What the file states, or else what its codec usually has.
pub(super) fn span(file: &[u8], track: &Track, codec: &AudioCodecParameters, first: &Packet, rate: u32) -> Span {
    let frames = |seconds: f64| (seconds * f64::from(rate)).round() as usize;
    if let Some(edit) = mp4::edit(file) {
        return Span { delay: frames(edit.start), length: edit.length.map(frames) };
    }
    // The MP3 and Vorbis decoders drop what their packets are marked with.
    if first.trim_start.get() > 0 && codec.codec != CODEC_ID_OPUS {
        return Span::default();
    }
    let stated = track.delay.map(|delay| delay as usize).filter(|&delay| delay > 0);
    // Matroska states a codec's delay by starting before zero, to the millisecond.
    let early = track.time_base.and_then(|base| base.calc_time(first.pts)).map(|time| frames(-time.as_secs_f64()));
    let usual = |usual: usize| early.filter(|&early| early > usual + frames(0.001)).unwrap_or(usual);
    let delay = match codec.codec {
        CODEC_ID_OPUS => codec.extra_data.as_deref().and_then(pre_skip).or(stated).unwrap_or(0),
        CODEC_ID_AAC => stated.or_else(|| mp4::apple_delay(file)).unwrap_or(usual(AAC_DELAY)),
        CODEC_ID_MP3 => stated.unwrap_or(usual(MP3_DELAY)),
        CODEC_ID_MP2 => usual(MP2_DELAY),
        _ => 0,
    };
    Span { delay, length: None }
}

/// The pre-skip of an Opus header, which MP4 stores big-endian, as version 0.
fn pre_skip(header: &[u8]) -> Option<usize> {
    match *header.strip_prefix(b"OpusHead")? {
        [0, _, high, low, ..] | [_, _, low, high, ..] => Some(usize::from(u16::from_le_bytes([low, high]))),
        _ => None,
    }
}
