//! Writes packs. The same words and takes always give the same bytes.

use std::io::Write;

use allomark_core::{Mark, Seconds, Take};
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::{MANIFEST, Manifest, PackTake, Word};
use crate::error::refuse;
use crate::limits::{FILE_BYTES, MANIFEST_BYTES, PACK_BYTES, PACK_FILES, check_bytes, check_count};
use crate::{Result, audio};

/// Gathers words and takes into a pack.
#[derive(Debug)]
pub struct PackWriter {
    manifest: Manifest,
    recordings: Vec<(String, Vec<u8>)>,
}

impl PackWriter {
    /// Starts from a manifest and its words. Takes that they list are dropped, since their audio is not at hand.
    pub fn new(mut manifest: Manifest) -> PackWriter {
        manifest.words.iter_mut().for_each(|word| word.takes.clear());
        PackWriter { manifest, recordings: Vec::new() }
    }

    /// Appends a word, without the takes that it lists, and returns its index.
    pub fn add_word(&mut self, word: Word) -> usize {
        self.manifest.words.push(Word { takes: Vec::new(), ..word });
        self.manifest.words.len() - 1
    }

    /// Encodes a take and appends it to a word's takes.
    pub fn add_take(&mut self, word: usize, speaker: &str, take: &Take) -> Result<()> {
        self.add_encoded_take(word, speaker, audio::write_opus(&take.audio)?, take.marks.clone())
    }

    /// Appends a take that is Ogg Opus already, so that editing a pack does not wear its sound down.
    pub fn add_encoded_take(&mut self, word: usize, speaker: &str, opus: Vec<u8>, mut marks: Vec<Mark>) -> Result<()> {
        let word = self.manifest.words.get_mut(word).ok_or_else(|| refuse::no_such_word(word))?;
        if !audio::is_ogg_opus(&opus) {
            return Err(refuse::not_opus());
        }
        // Ten microseconds are less than a sample, and short decimals parse to exactly what was written.
        let rounded = |time: Seconds| Seconds((time.0 * 1e5).round() / 1e5);
        marks.iter_mut().for_each(|mark| (mark.start, mark.end) = (rounded(mark.start), rounded(mark.end)));
        // Paths are numbered: no word or name, whatever it holds, becomes part of one.
        let path = format!("audio/{:04}.opus", self.recordings.len() + 1);
        word.takes.push(PackTake { audio: path.clone(), speaker: speaker.to_owned(), marks });
        self.recordings.push((path, opus));
        Ok(())
    }

    /// The pack's bytes. A pack that could not be opened again is refused.
    pub fn finish(self) -> Result<Vec<u8>> {
        let json = self.manifest.into_json()?;
        let audio_bytes: usize = self.recordings.iter().map(|(_, opus)| opus.len()).sum();
        check_bytes("the pack's manifest", json.len(), MANIFEST_BYTES)?;
        check_bytes("the unpacked pack", json.len() + audio_bytes, PACK_BYTES)?;
        check_count("the pack", self.recordings.len() + 1, PACK_FILES, "files")?;
        let bytes = zip(&json, &self.recordings).map_err(refuse::pack_not_written)?;
        check_bytes("the pack", bytes.len(), FILE_BYTES)?;
        Ok(bytes)
    }
}

/// The manifest is deflated. Opus does not shrink, and stored it can be read in place.
fn zip(json: &[u8], recordings: &[(String, Vec<u8>)]) -> std::result::Result<Vec<u8>, rawzip::Error> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    let deflated = miniz_oxide::deflate::compress_to_vec(json, 6);
    let stored = recordings.iter().map(|(path, opus)| (path.as_str(), CompressionMethod::STORE, &opus[..], &opus[..]));
    for (path, method, plain, packed) in
        [(MANIFEST, CompressionMethod::DEFLATE, json, &deflated[..])].into_iter().chain(stored)
    {
        let (mut entry, settings) = archive.new_file(path).compression_method(method).start()?;
        entry.write_all(packed)?;
        let mut checksum = settings.wrap(std::io::sink());
        checksum.write_all(plain)?;
        entry.finish(checksum.finish()?.1)?;
    }
    archive.finish()?;
    Ok(bytes)
}
