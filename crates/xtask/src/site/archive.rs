//! The site as a zip.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter};

/// `index.html` is at the top, so the zip unpacks straight into a web space.
pub fn zip(site: &Path, files: &[String]) -> Result<Vec<u8>> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for file in files {
        let bytes = std::fs::read(site.join(file))?;
        let entry = archive.new_file(file.as_str()).compression_method(CompressionMethod::DEFLATE);
        let (mut entry, _) = entry.unix_permissions(0o100644).start()?;
        entry.write_all(&miniz_oxide::deflate::compress_to_vec(&bytes, 6))?;
        entry.finish(DataDescriptorOutput::new(rawzip::crc32(&bytes), bytes.len() as u64))?;
    }
    Ok(archive.finish()?)
}
