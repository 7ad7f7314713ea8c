//! The files of a zip archive, read in place. No size that the archive claims is trusted.

use std::borrow::Cow;
use std::ops::Range;

use rawzip::{CompressionMethod, ZipArchive};

use crate::Result;
use crate::error::refuse;
use crate::limits::{PACK_FILES, check_bytes, check_count};

/// Where one file lies in an archive.
#[derive(Debug, Clone)]
pub(crate) struct Member {
    pub name: String,
    /// Its size unpacked. Unpacking fails rather than pass it.
    pub size: usize,
    packed: Range<usize>,
    deflated: bool,
    checksum: u32,
}

/// Lists the files of an archive that unpacks to at most `limit` bytes. `subject` names it in that refusal.
pub(crate) fn members(bytes: &[u8], subject: &'static str, limit: usize) -> Result<Vec<Member>> {
    let broken = |_| refuse::broken_contents();
    let archive = ZipArchive::from_slice(bytes).map_err(broken)?;
    let mut members = Vec::new();
    let (mut unpacked_total, mut packed_total) = (0usize, 0usize);
    for record in archive.entries() {
        let record = record.map_err(broken)?;
        if record.is_dir() {
            continue;
        }
        let name = String::from_utf8_lossy(record.file_path().as_bytes()).into_owned();
        let size = usize::try_from(record.uncompressed_size_hint()).unwrap_or(usize::MAX);
        unpacked_total = unpacked_total.saturating_add(size);
        check_bytes(subject, unpacked_total, limit)?;
        check_count(subject, members.len() + 1, PACK_FILES, "files")?;

        let method = record.compression_method();
        if ![CompressionMethod::STORE, CompressionMethod::DEFLATE].contains(&method) {
            return Err(refuse::encrypted_member(name));
        }
        let (start, end) = archive.get_entry(record.wayfinder()).map_err(broken)?.compressed_data_range();
        let packed = start as usize..end as usize;
        // Members that share their bytes would multiply the work of checking them.
        packed_total += packed.len();
        if packed_total > bytes.len() {
            return Err(refuse::overlapping_members());
        }
        members.push(Member {
            name,
            size,
            packed,
            deflated: method == CompressionMethod::DEFLATE,
            checksum: record.crc32(),
        });
    }
    Ok(members)
}

impl Member {
    /// This file's bytes, checked against its size and checksum.
    pub fn unpack<'a>(&self, archive: &'a [u8]) -> Result<Cow<'a, [u8]>> {
        let packed = archive.get(self.packed.clone());
        let unpacked = match packed {
            Some(packed) if self.deflated => {
                miniz_oxide::inflate::decompress_to_vec_with_limit(packed, self.size + 1).ok().map(Cow::Owned)
            }
            stored => stored.map(Cow::Borrowed),
        };
        unpacked
            .filter(|bytes| bytes.len() == self.size && rawzip::crc32(bytes) == self.checksum)
            .ok_or_else(|| refuse::bad_checksum(&self.name))
    }
}
