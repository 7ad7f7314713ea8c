//! Any bytes, as the XML of a docx or an OpenDocument file, are refused or give words.
#![no_main]

use std::io::Write;

use allomark_formats::limits::PACK_WORDS;
use allomark_formats::lists::read_words;

/// A fuzzer cannot guess checksums, so the XML is given a sound archive around it.
fn archive_of(path: &str, xml: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut bytes);
    let (mut entry, settings) = archive.new_file(path).start().unwrap();
    let mut writer = settings.wrap(&mut entry);
    writer.write_all(xml).unwrap();
    let (_, checksum) = writer.finish().unwrap();
    entry.finish(checksum).unwrap();
    archive.finish().unwrap();
    bytes
}

libfuzzer_sys::fuzz_target!(|xml: &[u8]| {
    for path in ["word/document.xml", "content.xml"] {
        match read_words(&archive_of(path, xml)) {
            Ok(list) => assert!((1..=PACK_WORDS).contains(&list.rows.len())),
            Err(cause) => assert_ne!(cause.code(), "unreadable", "{cause}"),
        }
    }
});
