//! Recordings. Whatever the file, the result is mono, starts where the original sound did, and has only finite samples.

mod channels;
#[cfg(feature = "full")]
mod container;
#[cfg(feature = "full")]
mod delay;
#[cfg(feature = "full")]
mod mp4;
mod opus;
#[cfg(feature = "full")]
mod riff;
#[cfg(feature = "full")]
mod sizes;
mod wav;

#[cfg(feature = "full")]
pub(crate) use opus::is_ogg_opus;
pub(crate) use opus::read_ogg_opus;
#[cfg(feature = "full")]
pub use opus::write_opus;
pub use wav::write_wav;

/// Decodes a recording of any supported kind, which is told by its bytes.
#[cfg(feature = "full")]
pub fn read(bytes: &[u8]) -> crate::Result<allomark_core::Audio> {
    use crate::error::refuse;
    use crate::{foreign, limits};

    limits::check_bytes("the file", bytes.len(), limits::FILE_BYTES)?;
    if bytes.is_empty() {
        return Err(refuse::empty_file());
    }
    if let Some(kind) = foreign::kind(bytes) {
        return Err(refuse::not_audio(kind));
    }
    match riff::find_wav(bytes) {
        Some(wav) => riff::read(wav),
        None if is_ogg_opus(bytes) => read_ogg_opus(bytes),
        None => container::read(&sizes::mended(bytes)),
    }
}

/// The gain that brings samples beyond full scale, which float files may have, back within it.
fn gain_to_fit(samples: &[f32]) -> f32 {
    samples.iter().fold(1.0, |peak: f32, sample| peak.max(sample.abs())).recip()
}
