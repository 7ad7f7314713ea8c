//! Names the files that people hand over by mistake, so that a refusal can say what the file is.

/// An offset, the bytes found there, and what a file with them is.
const SIGNATURES: &[(usize, &[u8], &str)] = &[
    (0, b"PK\x03\x04", "a zip archive or an office document"),
    (0, b"\xD0\xCF\x11\xE0", "an old or password-protected Office document"),
    (0, b"%PDF", "a PDF document"),
    (0, b"{\\rtf", "a rich text document"),
    (0, b"\x89PNG", "a picture"),
    (0, b"\xFF\xD8\xFF", "a picture"),
    (0, b"GIF8", "a picture"),
    (8, b"WEBP", "a picture"),
    (0, b"\x1F\x8B", "a gzip archive"),
    (0, b"SQLite format 3", "an Audacity project or another database"),
    (0, b"ooBinaryFile", "a binary Praat file"),
    (0, b"MThd", "a MIDI file"),
    (0, b"#!AMR", "an AMR recording"),
    (0, b"\x30\x26\xB2\x75\x8E\x66", "a Windows Media recording"),
    (0, b".snd", "a Sun AU recording"),
    (0, b"NIST_1A", "a NIST SPHERE recording"),
    (0, b"riff\x2E\x91", "a Wave64 recording"),
    (0, b"wvpk", "a WavPack recording"),
    (8, b"AVI ", "an AVI video"),
];

/// What these bytes are, if they are of a kind that is neither plain text nor audio that is read.
pub(crate) fn kind(bytes: &[u8]) -> Option<&'static str> {
    let signed = |(at, mark, _): &&(usize, &[u8], &str)| bytes.get(*at..at + mark.len()) == Some(mark);
    SIGNATURES.iter().find(signed).map(|signature| signature.2).or_else(|| is_web_page(bytes).then_some("a web page"))
}

/// A failed download is often an error page under the wanted file's name.
fn is_web_page(bytes: &[u8]) -> bool {
    let start = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start();
    let opens_with = |tag: &&[u8]| start.get(..tag.len()).is_some_and(|head| head.eq_ignore_ascii_case(tag));
    [&b"<!doctype html"[..], b"<html", b"<head", b"<body"].iter().any(opens_with)
}
