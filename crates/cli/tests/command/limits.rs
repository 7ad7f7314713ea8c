//! Past a limit the refusal names it, and up to the limits the command works, both under a cap on memory.

use std::fs;

use crate::scene::{Run, SENTENCE, SENTENCE_FILE, Scene, each};

/// Runs a line with at most this many MiB of heap.
fn capped(scene: &Scene, mebibytes: u32, line: &str) -> Run {
    scene.run(&format!("ulimit -d {}; {line}", mebibytes << 10))
}

#[test]
fn a_header_that_claims_gigabytes_allocates_nothing() {
    let scene = Scene::new();
    scene.number(9, "nine.wav");
    scene.run("for kind in flac aiff caf m4a; do ffmpeg -v error -nostdin -i nine.wav -movflags +faststart nine.$kind; done").ok();
    // Each size or count, by the bytes that mark its place and its distance from them.
    let claims: [(&str, &[u8], usize); 10] = [
        ("wav", b"data", 4),
        ("wav", b"fmt ", 4),
        ("flac", b"fLaC", 22),
        ("aiff", b"SSND", 4),
        ("aiff", b"COMM", 10),
        ("caf", b"data", 8),
        ("caf", b"info", 8),
        ("caf", b"desc", 32),
        ("m4a", b"stsz", 12),
        ("m4a", b"stsz", 20),
    ];
    for (kind, mark, distance) in claims {
        let mut file = fs::read(scene.path(&format!("nine.{kind}"))).unwrap();
        let at = file.windows(4).position(|bytes| bytes == mark).unwrap() + distance;
        file[at..at + 4].copy_from_slice(&[0xF0, 0xFF, 0xFF, 0xF0]);
        scene.write("claim", file);
        let run = capped(&scene, 64, "allomark assess claim --text nine --json");
        let is_clean = run.status == Some(0) || (run.status == Some(1) && run.err.lines().count() == 1);
        assert!(is_clean, "{kind}, {}+{distance}: {run:?}", String::from_utf8_lossy(mark));
    }
}

#[test]
fn each_limit_is_named() {
    let scene = Scene::new();
    scene.number(9, "nine.wav");
    scene
        .run("truncate -s 5G huge; sox -n -r 8000 -b 16 hour.flac trim 0 3600; yes ship | head -20001 > many.txt; true")
        .ok();
    let cases = [
        ("assess huge --text nine", "256 MiB"),
        ("assess hour.flac --text nine", "120 seconds"),
        ("assess nine.wav --reference nine.wav=huge", "32 MiB"),
        ("assess --batch huge", "32 MiB"),
        ("assess nine.wav --text \"$(printf 'nine %.0s' {1..5000})\"", "5000 words"),
        ("compare \"$(printf 'N %.0s' {1..2401})\" N", "2400 sounds"),
        ("pack show huge", "256 MiB"),
        ("pack build many.txt -o out.allomark", "20000 words"),
    ];
    for (call, limit) in cases {
        capped(&scene, 64, &format!("allomark {call}")).refused(&[limit]);
    }
    capped(&scene, 320, "allomark assess /dev/zero --text nine").refused(&["256 MiB"]);
}

#[test]
fn a_minute_of_speech_fits_in_little_memory() {
    let scene = Scene::new();
    scene.run(&format!("sox {SENTENCE_FILE} long.wav repeat 16")).ok();
    let text = [SENTENCE; 17].join(" ");
    let result = capped(&scene, 256, &format!("allomark assess long.wav --text '{text}' --json")).json();
    assert_eq!((result["status"].as_str(), each(&result["words"], "text")), (Some("assessed"), text));
}

#[test]
fn the_largest_list_makes_a_pack() {
    let scene = Scene::new();
    scene.write("many.txt", (1..=20_000).map(|number| format!("ship {number}\n")).collect::<String>());
    let manifest = capped(&scene, 256, "allomark pack build many.txt -o out && allomark pack show out --json").json();
    assert_eq!(manifest["words"].as_array().unwrap().len(), 20_000);
}
