//! Makes zip archives of any contents, for packs and workbooks that our own writer would never make.

use std::io::Write;

use rawzip::path::EntryPath;
use rawzip::{CompressionMethod, ZipArchiveWriter};

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    for (path, contents) in files {
        let file = archive.new_file(EntryPath::verbatim(path.as_bytes()));
        let (mut entry, settings) = file.compression_method(CompressionMethod::DEFLATE).start().unwrap();
        entry.write_all(&miniz_oxide::deflate::compress_to_vec(contents, 1)).unwrap();
        let mut checksum = settings.wrap(std::io::sink());
        checksum.write_all(contents).unwrap();
        entry.finish(checksum.finish().unwrap().1).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

/// Changes the unpacked size that the table of contents gives for the last file.
pub fn claim_size(archive: &mut [u8], size: u32) {
    let record = archive.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    archive[record + 24..record + 28].copy_from_slice(&size.to_le_bytes());
}

/// A workbook whose one sheet has these `<row>` elements, and whose one shared string is "café".
pub fn workbook(rows: &str) -> Vec<u8> {
    const RELATION: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind: &str, target: &str| {
        format!(r#"<Relationships><Relationship Id="a" Type="{RELATION}/{kind}" Target="{target}"/></Relationships>"#)
    };
    let sheets =
        format!(r#"<workbook xmlns:r="{RELATION}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>"#);
    zip(&[
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/workbook.xml", sheets.as_bytes()),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml").as_bytes()),
        ("xl/sharedStrings.xml", "<sst><si><t>café</t></si></sst>".as_bytes()),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>").as_bytes()),
    ])
}
