//! Names the files that people hand over by mistake, so that a refusal can say what the file is.

use crate::error::FileKind;

/// An offset, the bytes found there, and what a file with them is.
const SIGNATURES: &[(usize, &[u8], FileKind)] = &[
    (0, b"PK\x03\x04", FileKind::ZipOrOffice),
    (0, b"\xD0\xCF\x11\xE0", FileKind::OldOffice),
    (0, b"%PDF", FileKind::Pdf),
    (0, b"{\\rtf", FileKind::RichText),
    (0, b"\x89PNG", FileKind::Picture),
    (0, b"\xFF\xD8\xFF", FileKind::Picture),
    (0, b"GIF8", FileKind::Picture),
    (8, b"WEBP", FileKind::Picture),
    (0, b"\x1F\x8B", FileKind::Gzip),
    (0, b"SQLite format 3", FileKind::Database),
    (0, b"ooBinaryFile", FileKind::BinaryPraat),
    (0, b"MThd", FileKind::Midi),
    (0, b"#!AMR", FileKind::Amr),
    (0, b"\x30\x26\xB2\x75\x8E\x66", FileKind::WindowsMedia),
    (0, b".snd", FileKind::SunAu),
    (0, b"NIST_1A", FileKind::Sphere),
    (0, b"riff\x2E\x91", FileKind::Wave64),
    (0, b"wvpk", FileKind::WavPack),
    (8, b"AVI ", FileKind::Avi),
];

/// What these bytes are, if they are of a kind that is neither plain text nor audio that is read.
pub(crate) fn kind(bytes: &[u8]) -> Option<FileKind> {
    let signed = |(at, mark, _): &&(usize, &[u8], FileKind)| bytes.get(*at..at + mark.len()) == Some(mark);
    SIGNATURES
        .iter()
        .find(signed)
        .map(|signature| signature.2)
        .or_else(|| is_web_page(bytes).then_some(FileKind::WebPage))
}

/// A failed download is often an error page under the wanted file's name.
fn is_web_page(bytes: &[u8]) -> bool {
    let start = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start();
    let opens_with = |tag: &&[u8]| start.get(..tag.len()).is_some_and(|head| head.eq_ignore_ascii_case(tag));
    [&b"<!doctype html"[..], b"<html", b"<head", b"<body"].iter().any(opens_with)
}
