//! Damaged files give a result or a one-line refusal, never a panic.

use std::cell::Cell;
use std::panic::{self, catch_unwind};
use std::sync::Once;

use allomark_core::Seconds;
use allomark_formats::marks::Format;
use allomark_formats::pack::Pack;
use allomark_formats::{Result, audio, lists, marks};

use crate::documents::{DOCX, ODS};
use crate::packs::VERSION_1;
use crate::programs::ffmpeg;
use crate::signal::{RATE, Random, glide, mark};
use crate::zip::workbook;

/// Of the 6,000 damaged recordings. It is 6 today; the files differ a little with the version of ffmpeg.
const MOST_EXCUSED: usize = 12;

type Reader = fn(&[u8]) -> Result<()>;

const AUDIO: Reader = |bytes| audio::read(bytes).map(|audio| assert!(audio.samples().iter().all(|x| x.is_finite())));
const MARKS: Reader =
    |bytes| marks::read(bytes, RATE).map(|marks| assert!(marks.is_sorted_by(|a, b| a.end <= b.start)));
const LIST: Reader = |bytes| lists::read_batch(bytes).map(drop).or(lists::read_words(bytes).map(drop));
const PACK: Reader = |bytes| {
    let pack = Pack::open(bytes.to_vec())?;
    pack.manifest().words.iter().try_for_each(|word| pack.takes(word).map(drop))
};

/// Cuts the file short or overwrites a few bytes, half the time in its header.
fn damaged(file: &[u8], random: &mut Random) -> Vec<u8> {
    let mut file = file.to_vec();
    let reach = if random.below(2) == 0 { file.len().min(128) } else { file.len() };
    let (at, byte) = (random.below(reach), random.below(256) as u8);
    match random.below(5) {
        0 => file.truncate(at),
        1 => file.iter_mut().skip(at).take(4).for_each(|byte| *byte = 0xFF),
        2 => file.iter_mut().skip(at).take(4).for_each(|byte| *byte = 0),
        _ => file[at] = byte,
    }
    file
}

/// The reader's outcome. Tests are built with overflow checks, which Symphonia trips on some damaged headers; as it is
/// released, its sums wrap around and it goes on. Only such a panic gives None.
fn outcome(read: Reader, file: &[u8], subject: &str) -> Option<Result<()>> {
    thread_local!(static WOULD_WRAP: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let is_theirs = info.location().is_some_and(|place| place.file().contains("symphonia-"));
            WOULD_WRAP.set(is_theirs && info.payload_as_str().is_some_and(|text| text.ends_with("with overflow")));
            usual(info);
        }));
    });
    catch_unwind(|| read(file)).inspect_err(|_| assert!(WOULD_WRAP.get(), "{subject} panics")).ok()
}

/// Returns how many of the damaged files were excused for an overflow in Symphonia.
#[must_use]
fn assert_survives(name: &str, file: &[u8], read: Reader) -> usize {
    read(file).unwrap_or_else(|cause| panic!("{name} is refused undamaged: {cause}"));
    let mut random = Random(0x5EED);
    let (mut refusals, mut excused) = (0, 0);
    for round in 0..400 {
        let file = damaged(file, &mut random);
        match outcome(read, &file, &format!("{name} in round {round}")) {
            Some(Ok(())) => {}
            Some(Err(cause)) => {
                assert_eq!(cause.to_string().lines().count(), 1, "{name}: {cause}");
                assert!(!["unreadable", "over-limit"].contains(&cause.code()), "{name}: no code of its own: {cause}");
                refusals += 1;
            }
            None => excused += 1,
        }
    }
    assert!(refusals > 0, "no damage to {name} was noticed");
    excused
}

#[test]
fn recordings() {
    let wav = audio::write_wav(&glide());
    let codecs = ["-c:a adpcm_ms a.wav", "-c:a adpcm_ima_wav a.wav", "-c:a alac a.m4a", "-c:a alac a.caf"];
    let containers = ["a.wav", "a.flac", "a.mp3", "a.m4a", "a.aac", "a.ogg", "a.opus", "a.webm", "a.aiff", "a.caf"];
    let mut excused = Vec::new();
    for options in codecs.into_iter().chain(containers).chain(["-movflags frag_keyframe+empty_moov a.mp4"]) {
        let file = ffmpeg(&wav, &format!("-ss 0.4 -t 0.15 -fflags +bitexact {options}"));
        excused.push((options, assert_survives(options, &file, AUDIO)));
    }
    let total: usize = excused.iter().map(|(_, count)| count).sum();
    println!("{total} overflows in Symphonia were excused: {excused:?}");
    assert!(total <= MOST_EXCUSED, "too many files were not read to the end: {excused:?}");
}

#[test]
fn marks_lists_and_packs() {
    let sounds = [mark("ʃ", 0.1, 0.2), mark("\"", 0.2, 0.3), mark("p", 0.4, 0.5)];
    let survives = |name: &str, file: &[u8], read| assert_eq!(assert_survives(name, file, read), 0, "{name}");
    for format in [Format::TextGrid, Format::Samples, Format::Htk, Format::Audacity] {
        survives(format.extension(), marks::write(format, &sounds, Seconds(1.0), RATE).as_bytes(), MARKS);
    }
    survives("a list", "Title\naudio;text;phones\n\"a;b\";café;ʃɪp\n".as_bytes(), LIST);
    survives("a workbook", &workbook(r#"<row><c r="A1" t="s"><v>0</v></c></row>"#), LIST);
    survives("a Word document", DOCX, LIST);
    survives("an OpenDocument workbook", ODS, LIST);
    survives("a pack", VERSION_1, PACK);
}
