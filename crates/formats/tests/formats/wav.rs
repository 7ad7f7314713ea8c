//! WAV files that no converter writes, but recorders and taggers do.

use allomark_core::Audio;
use allomark_formats::audio::{read, write_wav};

const SAMPLES: [f32; 4] = [0.5, -0.5, 0.25, -0.25];
const DATA: [u8; 8] = [0, 0x40, 0, 0xC0, 0, 0x20, 0, 0xE0];

fn chunk(name: &str, size: u32, body: &[u8]) -> Vec<u8> {
    [name.as_bytes(), &size.to_le_bytes(), body].concat()
}

fn format(tag: u16, channels: u16, rate: u32, block: u16, bits: u16) -> Vec<u8> {
    let [tag, channels, block, bits] = [tag, channels, block, bits].map(u16::to_le_bytes);
    chunk("fmt ", 16, &[&tag[..], &channels, &rate.to_le_bytes(), &[0; 4], &block, &bits].concat())
}

fn plain() -> Vec<u8> {
    format(1, 1, 8_000, 2, 16)
}

fn wav(chunks: &[Vec<u8>]) -> Vec<u8> {
    [b"RIFF\0\0\0\0WAVE".to_vec(), chunks.concat()].concat()
}

fn floats(samples: &[f32]) -> Vec<u8> {
    let data: Vec<u8> = samples.iter().flat_map(|sample| sample.to_le_bytes()).collect();
    wav(&[format(3, 1, 8_000, 4, 32), chunk("data", data.len() as u32, &data)])
}

#[test]
fn odd_layouts_give_the_same_samples() {
    let data = || chunk("data", 8, &DATA);
    let twenty_bits = [0, 0, 0x40, 0, 0, 0xC0, 0, 0, 0x20, 0, 0, 0xE0];
    let layouts = [
        ("a padded odd chunk", wav(&[chunk("note", 3, b"abc\0"), plain(), data()])),
        ("an odd chunk without its pad", wav(&[chunk("note", 3, b"abc"), plain(), data()])),
        ("data before its format", wav(&[data(), plain()])),
        ("tags after the data", wav(&[plain(), data(), chunk("LIST", 4, b"INFO")])),
        ("a size of zero", wav(&[plain(), chunk("data", 0, &DATA)])),
        ("a size of four gigabytes", wav(&[plain(), chunk("data", u32::MAX, &DATA)])),
        ("an end in mid-sample", wav(&[plain(), chunk("data", 100, &DATA), vec![7]])),
        ("no block size", wav(&[format(1, 1, 8_000, 0, 16), data()])),
        ("12 bits", wav(&[format(1, 1, 8_000, 2, 12), data()])),
        ("20 bits", wav(&[format(1, 1, 8_000, 3, 20), chunk("data", 12, &twenty_bits)])),
        ("an ID3 tag in front", [b"ID3\x03\0\0\0\0\0\x02\0\0".to_vec(), wav(&[plain(), data()])].concat()),
    ];
    for (layout, file) in layouts {
        assert_eq!(read(&file).as_ref().map(Audio::samples), Ok(&SAMPLES[..]), "{layout}");
    }
}

#[test]
fn broken_headers_are_refused_with_their_cause() {
    let data = || chunk("data", 8, &DATA);
    let cases = [
        (wav(&[plain()])[..30].to_vec(), "header is cut off"),
        (wav(&[plain()]), "no samples"),
        (wav(&[plain(), chunk("data", 0, &[]), chunk("LIST", 4, b"INFO")]), "no samples"),
        (wav(&[chunk("JUNK", u32::MAX, &[]), plain(), data()]), "header is cut off or damaged"),
        (wav(&[format(1, 1, 0, 2, 16), data()]), "sample rate is 0 Hz"),
        (wav(&[format(1, 1, u32::MAX, 2, 16), data()]), "sample rate is 4294967295 Hz"),
        (wav(&[format(1, 0, 8_000, 2, 16), data()]), "no channels"),
        (wav(&[format(1, 1, 8_000, 0, 0), data()]), "0 bits"),
        (wav(&[format(1, u16::MAX, 8_000, 2, 16), data()]), "no samples"),
        (floats(&[f32::NAN; 8]), "not numbers"),
    ];
    for (file, cause) in cases {
        let message = read(&file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}

#[test]
fn samples_that_are_not_numbers_become_silence() {
    let decoded = read(&floats(&[0.5, f32::NAN, -0.5, f32::INFINITY, 0.25, f32::MIN, -0.25])).unwrap();
    assert_eq!(decoded.samples(), [0.5, 0.0, -0.5, 0.0, 0.25, 0.0, -0.25]);
}

#[test]
fn written_wav_reads_back_and_never_wraps_around() {
    let audio = Audio::new(SAMPLES.to_vec(), 44_100).unwrap();
    assert_eq!(read(&write_wav(&audio)), Ok(audio));
    let loud = read(&write_wav(&Audio::new(vec![-4.0, 2.0, 2.0], 8_000).unwrap())).unwrap();
    assert_eq!(loud.samples(), [-1.0, 0.5, 0.5]);
}
