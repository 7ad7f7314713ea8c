//! Every kind of recording decodes to the sound that went into it, in the same place.

use std::fs;
use std::path::Path;

use allomark_core::Audio;
use allomark_formats::audio::{read, write_opus, write_wav};

use crate::programs::{ffmpeg, sox};
use crate::signal::{glide, likeness};

fn assert_all_same(convert: fn(&[u8], &str) -> Vec<u8>, kinds: &[&str]) {
    let original = glide();
    let wav = write_wav(&original);
    let fault = |options: &&str| match read(&convert(&wav, options)).map(|decoded| likeness(&original, &decoded)) {
        Ok(found) if found.is_same() => None,
        other => Some(format!("{options}: {other:?}")),
    };
    let faults: Vec<String> = kinds.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn wav_of_every_encoding() {
    assert_all_same(
        ffmpeg,
        &[
            "-c:a pcm_u8 -ar 8000 a.wav",
            "-c:a pcm_s24le -ar 192000 a.wav",
            "-c:a pcm_s32le -ar 96000 -ac 2 a.wav",
            "-c:a pcm_s64le a.wav",
            "-c:a pcm_f32le -ar 44100 a.wav",
            "-c:a pcm_f64le -ar 11025 a.wav",
            "-c:a pcm_alaw -ar 8000 a.wav",
            "-c:a pcm_mulaw -ar 96000 -ac 2 a.wav",
            "-c:a adpcm_ms -ac 2 a.wav",
            "-c:a adpcm_ms -ar 96000 a.wav",
            "-c:a adpcm_ima_wav a.wav",
            "-c:a adpcm_ima_wav -ar 96000 a.wav",
            "-c:a libmp3lame -ar 44100 a.wav",
            "-rf64 always a.wav",
            "-rf64 always -f wav -",
            "-write_bext 1 -metadata title=Stop a.wav",
            "-f wav -",
        ],
    );
    assert_all_same(
        sox,
        &["-B a.wav", "-B -b 24 a.wav", "-e ima-adpcm a.wav", "-e ms-adpcm a.wav", "-e u-law a.wav", "-c 40 a.wav"],
    );
}

#[test]
fn lossless_containers() {
    assert_all_same(
        ffmpeg,
        &[
            "a.flac",
            "-ar 192000 -sample_fmt s32 -ac 2 a.flac",
            "-f flac -",
            "-c:a flac a.oga",
            "-c:a flac a.mka",
            "-c:a pcm_f32le a.mka",
            "-c:a alac a.m4a",
            "-c:a pcm_s16le a.mov",
            "a.aiff",
            "-c:a pcm_s24be -ac 2 a.aiff",
            "-c:a pcm_s16le a.aiff",
            "-c:a pcm_f32be a.aiff",
            "-c:a pcm_mulaw a.aiff",
            "-f aiff -",
            "a.caf",
            "-c:a pcm_f32le -ac 2 a.caf",
            "-c:a pcm_alaw a.caf",
            "-c:a adpcm_ima_qt a.caf",
            "-c:a alac a.caf",
            "-f caf -",
        ],
    );
    assert_all_same(sox, &["a.aiff", "-b 8 a.aiff", "a.aifc", "a.caf", "-b 24 -c 6 a.flac"]);
}

#[test]
fn encoder_delay_is_removed() {
    assert_all_same(
        ffmpeg,
        &[
            "-ar 44100 a.mp3",
            "-ar 8000 a.mp3",
            "-ar 22050 -q:a 4 -ac 2 a.mp3",
            "-ar 44100 -write_xing 0 a.mp3",
            "-ar 44100 -f mp3 -",
            "-ar 44100 -b:a 128k a.mp2",
            "-ar 44100 -c:a libmp3lame a.mp4",
            "-ar 48000 a.m4a",
            "-ac 2 -movflags +faststart a.m4a",
            "-ar 44100 -use_editlist 0 a.m4a",
            "-ar 48000 -movflags frag_keyframe+empty_moov+default_base_moof -frag_duration 200000 -f mp4 -",
            "-ar 48000 -movflags frag_keyframe+delay_moov -frag_duration 200000 -f mp4 -",
            "-ar 44100 -frag_duration 200000 a.mp4",
            "-f lavfi -i color=s=32x32:d=1 -map 1 -map 0 -c:v mpeg4 -ar 44100 a.mov",
            "-f lavfi -i color=s=64x64:d=1 -map 1 -map 0 -c:v libx265 -x265-params log-level=none -ar 44100 a.mp4",
            "-ar 44100 a.aac",
            "-ar 44100 -c:a aac a.mka",
            "-c:a libvorbis -ar 44100 a.ogg",
            "-c:a libvorbis -ac 2 a.ogg",
            "-c:a libvorbis -ar 48000 a.webm",
            "-c:a libopus a.opus",
            "-c:a libopus -ar 48000 -ac 2 -frame_duration 60 a.opus",
            "-c:a libopus -af pan=5.1|c2=c0 a.opus",
            "-c:a libopus a.webm",
            "-c:a libopus -ar 48000 -live 1 -f webm -",
            "-c:a libopus -ar 48000 -strict -2 a.mp4",
            "-c:a libopus -ar 48000 -strict -2 -movflags frag_keyframe+empty_moov -f mp4 -",
        ],
    );
}

#[test]
fn no_channel_cancels_or_dilutes_the_speech() {
    assert_all_same(
        ffmpeg,
        &[
            "-af pan=stereo|c0=c0|c1=-1*c0 a.wav",
            "-af pan=stereo|c0=c0|c1=-1*c0 a.flac",
            "-af pan=stereo|c0=c0|c1=-1*c0 -c:a libopus a.webm",
            "-af pan=stereo|c0=c0|c1=-1*c0 -ar 44100 a.mp3",
            "-af pan=stereo|c1=c0 a.wav",
            "-af pan=7.1|c6=c0 a.wav",
            "-af aeval=0.5|val(0):c=stereo a.wav",
            "-af dcshift=0.3 a.wav",
        ],
    );
}

#[test]
fn a_cut_off_file_keeps_what_it_has() {
    let cut_off = |wav: &[u8], options: &str| {
        let file = ffmpeg(wav, options);
        file[..file.len() - 101].to_vec()
    };
    assert_all_same(
        cut_off,
        &[
            "a.wav",
            "-c:a adpcm_ms a.wav",
            "a.flac",
            "a.aiff",
            "-c:a pcm_s24be -ac 2 a.aiff",
            "a.caf",
            "-ar 44100 a.mp3",
            "-movflags +faststart a.m4a",
            "-movflags frag_keyframe+empty_moov+skip_trailer -frag_duration 200000 a.mp4",
            "-page_duration 100000 a.opus",
            "-page_duration 100000 a.ogg",
            "a.webm",
            "-live 1 -f webm -",
        ],
    );
}

/// Apple's encoder has a longer delay than ffmpeg's, and its fragmented files do not state it.
#[test]
fn apples_delay_is_known_by_its_handler() {
    let original = glide();
    let options = "-af aresample=48000,adelay=1088S -movflags frag_keyframe+empty_moov \
                   -metadata:s handler_name=Core_Media_Audio -f mp4 -";
    let mut file = ffmpeg(&write_wav(&original), options);
    assert!(!likeness(&original, &read(&file).unwrap()).is_same());
    let name = file.windows(5).position(|bytes| bytes == b"Core_").unwrap();
    file[name + 4] = b' ';
    assert!(likeness(&original, &read(&file).unwrap()).is_same());
}

#[test]
fn opus_decodes_as_libopus_does() {
    let wav = write_wav(&glide());
    for mode in ["-application voip -b:a 8k", "-application voip -b:a 24k", "-b:a 96k"] {
        let opus = ffmpeg(&wav, &format!("-ar 48000 {mode} a.opus"));
        assert_libopus_agrees(&opus);
    }
}

#[test]
fn our_opus_has_no_delay_and_the_same_length() {
    for rate in [8_000, 16_000, 44_100, 48_000] {
        let original = glide().resampled(rate).unwrap();
        let opus = write_opus(&original).unwrap();
        let decoded = read(&opus).unwrap();
        assert_eq!(decoded.samples().len(), 48_000);
        assert!(likeness(&glide(), &decoded).is_same(), "{rate}: {:?}", likeness(&glide(), &decoded));
        assert!(opus.len() < 4_500, "{} bytes", opus.len());
        assert_libopus_agrees(&opus);
    }
}

fn assert_libopus_agrees(opus: &[u8]) {
    let folder = crate::programs::Folder::new();
    folder.write("a.opus", opus);
    let raw = folder.run("ffmpeg -v error -c:a libopus -request_sample_fmt flt -i a.opus -f f32le -");
    let theirs = raw.chunks_exact(4).map(|bytes| f32::from_le_bytes(bytes.try_into().unwrap()));
    let ours = read(opus).unwrap();
    assert_eq!(ours.samples().len(), theirs.len());
    let worst = theirs.zip(ours.samples()).map(|(theirs, ours)| (theirs - ours).abs()).fold(0.0, f32::max);
    assert!(worst < 1e-4, "a sample differs by {worst}");
}

#[test]
fn a_long_recording_is_refused_in_any_codec() {
    let silence = write_wav(&Audio::new(vec![0.0; 8_000 * 130], 8_000).unwrap());
    for file in [ffmpeg(&silence, "a.flac"), ffmpeg(&silence, "-compression_level 0 a.opus"), silence] {
        assert_eq!(read(&file).unwrap_err().to_string(), "the recording is over the limit of 120 seconds");
    }
}

#[test]
fn other_files_are_named_in_the_refusal() {
    let wav = write_wav(&glide());
    let cases: [(Vec<u8>, &str); 8] = [
        (Vec::new(), "empty"),
        (b"\n<!DOCTYPE html><title>404</title>".to_vec(), "a web page"),
        (b"ship\nsheep\n".to_vec(), "not audio"),
        (b"#!AMR\n<".to_vec(), "AMR"),
        (ffmpeg(&wav, "a.wma"), "Windows Media"),
        (sox(&wav, "-e gsm a.wav"), "0x0031"),
        (ffmpeg(&wav, "-f lavfi -i color=s=32x32:d=1 -map 1 -c:v mpeg4 a.mp4"), "no sound track"),
        (ffmpeg(&wav, "a.m4a")[..2_000].to_vec(), "cut off"),
    ];
    for (file, cause) in cases {
        let message = read(&file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}

/// Files from real programs, which are kept beside the checkout and not in it.
#[test]
fn the_sample_files_agree_with_their_original() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/files");
    let Ok(original) = fs::read(folder.join("same/original.wav")) else {
        return eprintln!("not checked: there is no ../shared/files");
    };
    let original = read(&original).unwrap();
    let files = |name: &str| fs::read_dir(folder.join(name)).unwrap().map(|entry| entry.unwrap().path());
    for path in files("same") {
        let found = likeness(&original, &read(&fs::read(&path).unwrap()).unwrap());
        println!("{:?}: {found:?}", path.file_name().unwrap());
        assert!(found.is_same(), "{}: {found:?}", path.display());
    }
    for path in files("refused") {
        println!("{:?}: {}", path.file_name().unwrap(), read(&fs::read(&path).unwrap()).unwrap_err());
    }
    for path in files("marks") {
        let marks = allomark_formats::marks::read(&fs::read(&path).unwrap(), original.rate()).unwrap();
        let edges: Vec<_> = marks.iter().map(|mark| (mark.start.0, mark.end.0)).collect();
        assert_eq!(edges, [(0.16, 0.25), (0.25, 0.31), (0.31, 0.47), (0.47, 0.62)], "{}", path.display());
    }
}
