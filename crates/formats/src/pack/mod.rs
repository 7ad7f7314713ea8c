//! Packs: words with their pronunciations and marked recordings, in one zip file.

mod manifest;
#[cfg(feature = "full")]
mod writer;

use std::borrow::Cow;
use std::collections::HashMap;

use allomark_core::{Engine, Take, Target};

pub use manifest::{Manifest, PackTake, Word};
#[cfg(feature = "full")]
pub use writer::PackWriter;

use crate::archive::{self, Member};
use crate::error::{place, refuse};
use crate::limits::{FILE_BYTES, MANIFEST_BYTES, PACK_BYTES, check_bytes};
use crate::{Result, audio};

/// The ending of a pack's name, without the dot.
pub const EXTENSION: &str = "allomark";

const MANIFEST: &str = "manifest.json";

/// An opened pack. A take is decoded only when it is asked for, and nothing is ever unpacked to a disk.
pub struct Pack {
    bytes: Cow<'static, [u8]>,
    manifest: Manifest,
    /// By their paths from the manifest's folder.
    files: HashMap<String, Member>,
}

impl Pack {
    /// Reads the manifest, and checks it and the checksum of every take, so that damage shows now and not mid-lesson.
    pub fn open(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Pack> {
        let bytes = bytes.into();
        let files = list_files(&bytes)?;
        let manifest = files.get(MANIFEST).ok_or_else(refuse::no_manifest)?;
        check_bytes("the pack's manifest", manifest.size, MANIFEST_BYTES)?;
        let manifest = Manifest::parse(&manifest.unpack(&bytes).map_err(|cause| cause.at(place::pack()))?)?;
        let pack = Pack { bytes, manifest, files };
        let mut checked = std::collections::HashSet::new();
        for take in pack.manifest.words.iter().flat_map(|word| &word.takes) {
            if checked.insert(&take.audio) {
                pack.audio_bytes(take)?;
            }
        }
        Ok(pack)
    }

    /// What the pack holds.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// A take's Ogg Opus file.
    pub fn audio_bytes(&self, take: &PackTake) -> Result<Cow<'_, [u8]>> {
        let file = self.files.get(&take.audio).ok_or_else(|| refuse::missing_member(&take.audio));
        file.and_then(|file| file.unpack(&self.bytes)).map_err(|cause| cause.at(place::pack()))
    }

    /// Decodes one take.
    pub fn take(&self, take: &PackTake) -> Result<Take> {
        let audio = audio::read_ogg_opus(&self.audio_bytes(take)?);
        let audio = audio.map_err(|cause| cause.at(place::file(&take.audio)).at(place::pack()))?;
        Ok(Take { audio, marks: take.marks.clone() })
    }

    /// Decodes all the takes of a word, the best first.
    pub fn takes(&self, word: &Word) -> Result<Vec<Take>> {
        word.takes.iter().map(|take| self.take(take)).collect()
    }

    /// Prepares a word for practice. In another language than English, its takes are all there is to compare with.
    pub fn target(&self, engine: &Engine, word: &Word) -> Result<Target> {
        let takes = self.takes(word)?;
        if self.manifest.is_english() {
            Ok(engine.prepare(&word.prompt(self.manifest.accent)?, &takes)?)
        } else if takes.is_empty() {
            Err(refuse::word_without_takes(&word.text))
        } else {
            Ok(engine.prepare_labels(&word.text, &takes)?)
        }
    }
}

impl std::fmt::Debug for Pack {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Pack({:?}, {} words)", self.manifest.title, self.manifest.words.len())
    }
}

fn list_files(bytes: &[u8]) -> Result<HashMap<String, Member>> {
    check_bytes("the pack", bytes.len(), FILE_BYTES)?;
    if !bytes.starts_with(b"PK") {
        return Err(if bytes.is_empty() { refuse::empty_pack() } else { refuse::not_a_zip() });
    }
    let members = archive::members(bytes, "the unpacked pack", PACK_BYTES).map_err(|cause| cause.at(place::pack()))?;
    // Windows has written its own separator into zips.
    let paths: Vec<String> = members.iter().map(|member| member.name.replace('\\', "/")).collect();
    if let Some(path) = paths.iter().find(|path| !stays_inside(path)) {
        return Err(refuse::escaping_member(path).at(place::pack()));
    }
    // Someone who unpacks a pack to edit it usually zips the folder, and not its contents.
    let folders = paths.iter().filter_map(|path| path.strip_suffix(MANIFEST));
    let folder = folders.filter(|folder| folder.is_empty() || folder.ends_with('/')).min_by_key(|folder| folder.len());
    let mut files = HashMap::new();
    for (path, member) in paths.iter().zip(members) {
        let Some(path) = path.strip_prefix(folder.unwrap_or_default()) else { continue };
        if files.insert(path.to_owned(), member).is_some() {
            return Err(refuse::repeated_member(path).at(place::pack()));
        }
    }
    Ok(files)
}

/// Whether another program could unpack this path without leaving its folder.
fn stays_inside(path: &str) -> bool {
    !path.contains([':', '\\', '\0']) && path.split('/').all(|part| !matches!(part, "" | ".."))
}
