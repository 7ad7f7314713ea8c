//! The main paper's figure: two recordings, the distances between their frames, and the warping path.

mod matrix;
mod panel;
mod svg;

use serde::{Serialize, Serializer};

use crate::values::{Mark, Method, Seconds};

/// An attempt against one reference. The attempt's time runs to the right, and the reference's upwards.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Figure {
    /// The prompt as written.
    pub text: String,
    /// What the frames were.
    pub method: Method,
    /// Local distances over both panels' spans: 0 is alike, 255 is far apart.
    pub matrix: Image,
    /// The warping path, as times in the attempt and in the reference.
    pub path: Vec<[Seconds; 2]>,
    /// The attempt, with the boundaries that were found.
    pub attempt: Panel,
    /// The reference, with its own boundaries. Its marks pair with the attempt's.
    pub reference: Panel,
    /// Whether the reference was strung together from units, and is no recording of the prompt.
    pub assembled: bool,
}

/// A stretch of one recording, ready to draw. Waveform and pitch have a value for each spectrogram column.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Panel {
    /// The time of the left edge.
    pub start: Seconds,
    /// The time of the right edge.
    pub end: Seconds,
    /// From 8 kHz in the top row to 0 Hz in the bottom one; 255 is the loudest.
    pub spectrogram: Image,
    /// The lowest and then the highest sample of each column, with zero at 128.
    #[serde(serialize_with = "as_bytes")]
    #[cfg_attr(feature = "typescript", ts(type = "Uint8Array<ArrayBuffer>"))]
    pub waveform: Vec<u8>,
    /// Hertz, or 0 where the sound is voiceless.
    pub pitch: Vec<u16>,
    /// The sounds, labelled in IPA.
    pub marks: Vec<Mark>,
}

/// A grey picture with one byte a pixel.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Image {
    /// Pixels in a row.
    pub width: usize,
    /// Rows.
    pub height: usize,
    /// The rows, from the top.
    #[serde(serialize_with = "as_bytes")]
    #[cfg_attr(feature = "typescript", ts(type = "Uint8Array<ArrayBuffer>"))]
    pub pixels: Vec<u8>,
}

/// Makes the field a `Uint8Array` in JavaScript, not an array of numbers.
fn as_bytes<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytes)
}
