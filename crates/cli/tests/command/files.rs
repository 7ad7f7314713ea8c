//! Every ordinary file gives the same verdicts, and no failure harms a file.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::scene::{Scene, assert_near, boundaries, each};

/// A boundary may move by a frame or two when a codec has dropped the faintest part of a sound.
const LOSSY: f64 = 0.03;
/// A sound that scores less than this in the original is in some doubt, and a codec may tip it from `good` to `close`.
const SURE: f64 = 90.0;

#[track_caller]
fn assert_same(found: &Value, original: &Value, name: &str) {
    assert_eq!(original["status"], "assessed");
    let verdicts = |result: &Value| {
        let verdict = |(index, sound): (usize, &Value)| {
            let is_doubtful = original["sounds"][index]["score"].as_f64().is_some_and(|score| score < SURE);
            if is_doubtful && sound["verdict"] == "close" { "good".into() } else { sound["verdict"].clone() }
        };
        let sounds: Vec<Value> = result["sounds"].as_array().unwrap().iter().enumerate().map(verdict).collect();
        (result["status"].clone(), sounds, each(&result["extra"], "heard"))
    };
    assert_eq!(verdicts(found), verdicts(original), "{name}");
    assert_near(&boundaries(found), &boundaries(original), LOSSY, name);
}

#[test]
fn every_kind_of_recording_gives_the_same_verdicts() {
    let kinds = [
        "-c:a pcm_s24le -ar 192000 -f wav",
        "-c:a pcm_f32le -ar 44100 -rf64 always -f wav",
        "-c:a pcm_mulaw -f wav",
        "-c:a adpcm_ms -ar 44100 -f wav",
        "-af 'pan=stereo|c0=c0|c1=-1*c0' -f flac",
        "-af 'pan=5.1|c4=c0' -f aiff",
        "-af volume=0.5,dcshift=0.3 -f caf",
        "-ar 44100 -f mp3",
        "-c:a alac -f ipod",
        "-ar 48000 -movflags frag_keyframe+empty_moov -f mp4",
        "-c:a libvorbis -ar 44100 -f ogg",
        "-c:a libopus -f ogg",
        "-c:a libopus -f webm",
    ];
    let scene = Scene::new();
    scene.number(7, "original.wav");
    let original = scene.assess("original.wav --text seven");
    for kind in kinds {
        scene.run(&format!("ffmpeg -v error -nostdin -y -i original.wav {kind} misnamed.wav")).ok();
        assert_same(&scene.assess("misnamed.wav --text seven"), &original, kind);
    }
}

/// Files from real programs, which are kept beside the checkout and not in it.
#[test]
fn the_sample_files_are_read_or_refused() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/files");
    if !folder.is_dir() {
        return eprintln!("not checked: there is no ../shared/files");
    }
    let files = |name: &str| -> Vec<PathBuf> {
        fs::read_dir(folder.join(name)).unwrap().map(|entry| entry.unwrap().path()).collect()
    };
    let (scene, take) = (Scene::new(), folder.join("same/original.wav"));
    let original = scene.assess(&format!("{take:?} --text stop"));
    for file in files("same") {
        assert_same(&scene.assess(&format!("{file:?} --text stop")), &original, &file.to_string_lossy());
    }
    for file in files("refused") {
        scene.run(&format!("allomark assess {file:?} --text stop")).refused(&[&file.to_string_lossy()]);
    }
    let marked = |marks: &PathBuf| boundaries(&scene.assess(&format!("{take:?} --reference {take:?}={marks:?}")));
    let all: Vec<Vec<f64>> = files("marks").iter().map(marked).collect();
    assert!(all[0].len() == 5 && all.iter().all(|each| *each == all[0]), "{all:?}");
}

#[test]
fn what_cannot_be_read_gets_one_line_and_changes_nothing() {
    let scene = Scene::new();
    scene.number(9, "nine.wav");
    scene.write("empty.wav", "");
    scene.write("page.wav", "<!DOCTYPE html><title>404</title>");
    scene.write("folder.wav/inside", "");
    scene.write("out/old.TextGrid", "my marks");
    scene.run("head -c 30 nine.wav > cut.wav").ok();
    let causes = [
        ("empty.wav", "empty"),
        ("page.wav", "web page"),
        ("cut.wav", "cut off"),
        ("folder.wav", "folder"),
        ("gone.wav", "no such file"),
    ];
    for (file, cause) in causes {
        let line = format!("allomark assess {file} --text nine --json --textgrid out/old.TextGrid --plot out/new.svg");
        scene.run(&line).refused(&[file, cause]);
        scene.run(&format!("allomark align {file}/x.wav --text nine -o out/old.TextGrid")).refused(&[file]);
    }
    scene.run("allomark assess $'two\\nlines.wav' --text nine").refused(&["two lines.wav"]);
    scene
        .run("allomark assess nine.wav --text nine --textgrid out/old.TextGrid --plot gone/new.svg")
        .refused(&["gone"]);
    scene.run("allomark assess nine.wav --text nine --textgrid ./nine.wav").refused(&["reads that file"]);
    // A limit on the size of files stands for a full disk.
    let full = "trap '' XFSZ; ulimit -f 8; allomark assess nine.wav --text nine --textgrid out/old.TextGrid --plot out/new.svg";
    scene.run(full).refused(&["new.svg", "cannot write"]);
    assert_eq!((&*scene.run("ls -A out").out, &*scene.read("out/old.TextGrid")), ("old.TextGrid\n", "my marks"));
}

#[test]
fn an_output_keeps_its_link_and_its_permissions_and_may_be_a_stream() {
    let scene = Scene::new();
    scene.number(9, "nine.wav");
    let marks = scene.run("allomark align nine.wav").ok().out;
    scene.run("echo old > real; chmod 640 real; ln -s real link; allomark align nine.wav -o link; test -L link").ok();
    assert_eq!(scene.read("real"), marks);
    assert_eq!(scene.run("umask 022; allomark align nine.wav -o new; stat -c %a real new").ok().out, "640\n644\n");
    assert_eq!(scene.run("mkfifo pipe; cat pipe & allomark align nine.wav -o pipe; wait").ok().out, marks);
    assert_eq!(scene.run("allomark align nine.wav -o /dev/stdout").ok().out, marks);
    scene.run("allomark align nine.wav > /dev/full").refused(&["standard output", "no space"]);
}
