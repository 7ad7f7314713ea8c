//! The site as a zip.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter};
use serde_json::Value;

/// Written by www/plugins/release.ts. It names every other file.
const FILE_LIST: &str = "files.json";

/// `index.html` is at the top, so the zip unpacks straight into a web space.
pub fn zip(site: &Path) -> Result<Vec<u8>> {
    let list: Value = serde_json::from_slice(&fs::read(site.join(FILE_LIST))?)?;
    let files = list["files"].as_array().context("the site's file list names no files")?;
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for file in files.iter().filter_map(Value::as_str).chain([FILE_LIST]) {
        let bytes = fs::read(site.join(file))?;
        let entry = archive.new_file(file).compression_method(CompressionMethod::DEFLATE);
        let (mut entry, _) = entry.unix_permissions(0o100644).start()?;
        entry.write_all(&miniz_oxide::deflate::compress_to_vec(&bytes, 6))?;
        entry.finish(DataDescriptorOutput::new(rawzip::crc32(&bytes), bytes.len() as u64))?;
    }
    Ok(archive.finish()?)
}
