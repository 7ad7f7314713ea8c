//! Writes WAV.

use allomark_core::Audio;

/// The recording as a 16-bit mono WAV file, which every editor and player opens.
pub fn write_wav(audio: &Audio) -> Vec<u8> {
    const PCM: u16 = 1;
    let format = [
        &PCM.to_le_bytes()[..],
        &1u16.to_le_bytes(), // channels
        &audio.rate().to_le_bytes(),
        &(audio.rate() * 2).to_le_bytes(), // bytes a second
        &2u16.to_le_bytes(),               // bytes a frame
        &16u16.to_le_bytes(),              // bits a sample
    ];
    let scale = super::gain_to_fit(audio.samples()) * 32768.0;
    let data: Vec<u8> = audio.samples().iter().flat_map(|x| ((x * scale).round() as i16).to_le_bytes()).collect();
    assemble(&format.concat(), &data)
}

/// A file of just these two chunks. The format chunk has an even length.
pub(super) fn assemble(format: &[u8], data: &[u8]) -> Vec<u8> {
    let size = |bytes: usize| u32::try_from(bytes).unwrap_or(u32::MAX).to_le_bytes();
    let whole = size(20 + format.len() + data.len());
    [b"RIFF", &whole[..], b"WAVEfmt ", &size(format.len()), format, b"data", &size(data.len()), data].concat()
}
