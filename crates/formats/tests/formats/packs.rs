//! Packs: written, read, damaged and from other releases.

use allomark_core::Take;
use allomark_formats::Error;
use allomark_formats::audio::write_opus;
use allomark_formats::limits::PACK_WORDS;
use allomark_formats::pack::{Manifest, Pack, PackWriter, Word};
use allomark_phonetics::Accent;
use serde_json::{Value, json};

use crate::signal::{glide, likeness, mark};
use crate::zip::{claim_size, zip};

/// Written by the first release. It is never made again: every later release must open these bytes.
pub const VERSION_1: &[u8] = include_bytes!("../samples/version-1.allomark");

fn manifest() -> Value {
    json!({"format": "allomark-pack", "version": 1, "words": [{"text": "ah", "phones": "AA1",
        "takes": [{"audio": "a.opus", "marks": [{"label": "AA1", "start": 0.1, "end": 0.9}]}]}]})
}

fn pack_of(manifest: &Value) -> Vec<u8> {
    zip(&[("a.opus", b"OggS"), ("manifest.json", manifest.to_string().as_bytes())])
}

fn changed(pointer: &str, value: Value) -> Vec<u8> {
    let mut manifest = manifest();
    *manifest.pointer_mut(pointer).unwrap() = value;
    pack_of(&manifest)
}

#[test]
fn version_1_opens() {
    let pack = Pack::open(VERSION_1).unwrap();
    let manifest = pack.manifest();
    assert_eq!(
        (&*manifest.title, &*manifest.language, manifest.accent, manifest.synthetic),
        ("Sample", "en", Accent::Gb, true)
    );
    let [are, ice_cream] = &manifest.words[..] else { panic!("{manifest:?}") };
    assert_eq!((&*are.text, &*are.phones, &are.variants[..]), ("are", "AA1", &["AH0".to_owned()][..]));
    assert_eq!((are.lesson.as_deref(), are.note.as_deref()), (Some("Vowels"), Some("As in “car”")));
    assert_eq!(ice_cream.prompt(manifest.accent).unwrap().words.len(), 2);
    assert_eq!(are.takes[0].speaker, "tone");
    let take = pack.take(&are.takes[0]).unwrap();
    assert_eq!(take.marks, [mark("AA1", 0.1, 0.9)]);
    assert!(likeness(&glide(), &take.audio).is_same());
}

#[test]
fn what_is_written_reads_back_and_is_reproducible() {
    let take = Take { audio: glide(), marks: vec![mark("ɕ", 0.1, 0.31234), mark("ɔ̃", 0.4, 0.9)] };
    let mut word = Word::new("../<b>=\"się\"", "ɕ ɔ̃");
    word.note = Some("two\nlines".into());
    let write = || {
        let mut writer = PackWriter::new(Manifest::new("Polski", "pl", Accent::Us));
        let index = writer.add_word(word.clone());
        writer.add_take(index, "/etc/Zoë", &take).unwrap();
        writer.finish().unwrap()
    };
    assert_eq!(write(), write());
    let pack = Pack::open(write()).unwrap();
    let read = &pack.manifest().words[0];
    assert_eq!((&read.text, &read.phones, &read.note), (&word.text, &word.phones, &word.note));
    assert_eq!((&*read.takes[0].audio, &*read.takes[0].speaker), ("audio/0001.opus", "/etc/Zoë"));
    assert_eq!(read.takes[0].marks, take.marks);
    assert_eq!(pack.audio_bytes(&read.takes[0]).unwrap(), write_opus(&take.audio).unwrap());
}

#[test]
fn a_pack_that_would_not_open_is_not_written() {
    let mut writer = PackWriter::new(Manifest::new("", "en", Accent::Us));
    writer.add_word(Word::new("ship", "SH QQ P"));
    assert!(writer.add_encoded_take(0, "", b"RIFF".to_vec(), Vec::new()).is_err());
    assert!(writer.finish().unwrap_err().to_string().starts_with("word 1, \"ship\""));
}

#[test]
fn a_newer_pack_says_so_whatever_else_changed() {
    let newer = pack_of(&json!({"format": "allomark-pack", "version": 2, "words": {"ship": 1}}));
    assert_eq!(Pack::open(newer).unwrap_err(), Error::Newer(2));
    let mut with_more_fields = manifest();
    with_more_fields["words"][0]["picture"] = json!("ah.png");
    assert!(Pack::open(pack_of(&with_more_fields)).is_ok());
}

#[test]
fn a_pack_zipped_again_inside_its_folder_opens() {
    let json = manifest().to_string();
    let pack = Pack::open(zip(&[("Week 3\\manifest.json", json.as_bytes()), ("Week 3\\a.opus", b"OggS")])).unwrap();
    let take = &pack.manifest().words[0].takes[0];
    assert_eq!(*pack.audio_bytes(take).unwrap(), *b"OggS");
    assert!(pack.take(take).unwrap_err().to_string().starts_with("the pack is damaged: \"a.opus\""));
}

#[test]
fn damage_is_named_on_opening() {
    let json = manifest().to_string();
    let with = |path: &str| zip(&[("manifest.json", json.as_bytes()), ("a.opus", b""), (path, b"")]);
    let claiming = |size: u32| {
        let mut pack = pack_of(&manifest());
        claim_size(&mut pack, size);
        pack
    };
    let mut flipped = VERSION_1.to_vec();
    flipped[VERSION_1.len() / 2] ^= 1;
    let cases = [
        (Vec::new(), "it is empty"),
        (b"<html>".to_vec(), "not a zip"),
        (zip(&[("index.html", b"")]), "no manifest.json"),
        (zip(&[("manifest.json", b"{\"name\": \"app\"}")]), "another program's"),
        (zip(&[("manifest.json", b"{\"format\":")]), "line 1"),
        (VERSION_1[..VERSION_1.len() - 30].to_vec(), "cut off"),
        (flipped, "checksum"),
        (with("../outside"), "leads out"),
        (with("/outside"), "leads out"),
        (with("a\\..\\..\\outside"), "leads out"),
        (with("C:outside"), "leads out"),
        (with("a.opus"), "twice"),
        (claiming(4_000_000_000), "over the limit of 256 MiB"),
        (claiming(100_000_000), "over the limit of 64 MiB"),
        (claiming(10), "checksum"),
        (changed("/version", json!("1")), "no valid version"),
        (changed("/words/0/takes/0/audio", json!("../a.opus")), "leads out"),
        (changed("/words/0/takes/0/audio", json!("b.opus")), "\"b.opus\" is missing"),
        (changed("/words/0/takes/0/marks/0/end", json!(0.05)), "word 1, \"ah\": take 1: \"AA1\" is out of order"),
        (changed("/words/0/takes/0/marks", json!([])), "no marks"),
        (changed("/words/0/phones", json!("QQ1")), "word 1"),
        (changed("/words", vec![json!({"text": "a"}); PACK_WORDS + 1].into()), "over the limit of 20000 words"),
    ];
    for (file, cause) in cases {
        let message = Pack::open(file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}
