//! Any bytes, as a pack or as its manifest, are refused or give words that can be used.
#![no_main]

use std::io::Write;

use allomark_formats::pack::Pack;

/// A fuzzer cannot guess checksums, so a manifest is given a sound archive around it.
fn archive_of(manifest: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut bytes);
    for (path, contents) in [("manifest.json", manifest), ("audio/0001.opus", b"OggS")] {
        let (mut entry, settings) = archive.new_file(path).start().unwrap();
        let mut writer = settings.wrap(&mut entry);
        writer.write_all(contents).unwrap();
        let (_, checksum) = writer.finish().unwrap();
        entry.finish(checksum).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(pack) = Pack::open(if bytes.starts_with(b"{") { archive_of(bytes) } else { bytes.to_vec() }) else { return };
    let manifest = pack.manifest();
    for word in &manifest.words {
        assert!(!manifest.is_english() || word.prompt(manifest.accent).is_ok());
        assert!(word.takes.iter().all(|take| pack.audio_bytes(take).is_ok()));
        pack.takes(word).ok();
    }
});
