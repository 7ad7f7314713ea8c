//! What release fb87cfb stored still opens whole, and what it accepted and printed is still accepted and printed.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use allomark_core::{DetailKind, Speaker, Status, Verdict, Warning};
use allomark_formats::pack::Pack;
use serde_json::{Value, json};

use crate::scene::{Scene, boundaries, each, passes};

const STORED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/released/fb87cfb");

fn stored(name: &str) -> Vec<u8> {
    fs::read(format!("{STORED}/{name}")).unwrap()
}

/// A pack's title and accent, and each word as "text/phones/variants/lesson/note/takes".
fn contents(name: &str) -> (Value, Vec<String>) {
    let shown = Scene::new().run(&format!("allomark pack show '{STORED}/{name}' --json")).json();
    let word = |word: &Value| {
        let text = |field: &str| word[field].as_str().unwrap_or_default().to_owned();
        let list = |field: &str| word[field].as_array().cloned().unwrap_or_default().into_iter();
        let variants = list("variants").map(|variant| variant.as_str().unwrap().to_owned()).collect();
        let takes = list("takes").map(|take| format!("{}: {}", take["speaker"], each(&take["marks"], "label")));
        [text("text"), text("phones"), variants, text("lesson"), text("note"), takes.collect()].join("/")
    };
    (json!([shown["title"], shown["accent"]]), shown["words"].as_array().unwrap().iter().map(word).collect())
}

#[test]
fn the_studios_pack_opens_whole() {
    let (head, words) = contents("week.allomark");
    assert_eq!(head, json!(["Week 1", "us"]));
    let expected = [
        r#"three/TH R IY1//Th and t/The number/"Teacher": TH R IY1"#,
        r#"tree/T R IY1//Th and t/The plant/"Teacher": T R IY1"#,
    ];
    assert_eq!(words, expected);
    let pack = Pack::open(stored("week.allomark")).unwrap();
    assert_eq!(pack.takes(&pack.manifest().words[0]).unwrap()[0].marks[0].end.0, 0.412, "the boundary that was moved");
}

#[test]
fn the_commands_pack_opens_whole() {
    let (head, words) = contents("cli.allomark");
    assert_eq!(head, json!(["Week 2", "us"]));
    let expected = [
        r#"cat/K AE1 T//Animals/Short, open vowel/"a": K AE1 T"#,
        r#"bird/B ER1 D//Animals//"b": B ER1 D"#,
        "record/R EH1 K ER0 D//Stress/The noun/",
        "record/R IH0 K AO1 R D//Stress/The verb/",
        "either/IY1 DH ER0/AY1 DH ER0/Stress//",
        "ice cream/AY1 S | K R IY1 M//Food/Café word/",
    ];
    assert_eq!(words, expected);
}

#[test]
fn every_stored_take_is_still_its_word_and_is_used_as_a_reference() {
    let scene = Scene::new();
    let mut checked = 0;
    for name in ["week.allomark", "cli.allomark"] {
        let pack = Pack::open(stored(name)).unwrap();
        for (word, take) in pack.manifest().words.iter().filter_map(|word| Some((word, word.takes.first()?))) {
            scene.write("take.opus", pack.audio_bytes(take).unwrap());
            let call = format!("take.opus --text {}", word.text);
            let with_pack = scene.assess(&format!("{call} --pack '{STORED}/{name}'"));
            assert!(passes(&with_pack), "{with_pack}");
            assert_ne!(with_pack, scene.assess(&call), "{}", word.text);
            checked += 1;
        }
    }
    assert_eq!(checked, 4);
}

#[test]
fn the_speaker_file_opens_whole_and_moves_boundaries() {
    let speaker: Speaker = serde_json::from_slice(&stored("speaker.json")).unwrap();
    let kept = serde_json::to_value(speaker).unwrap();
    let units = kept["units"].as_array().unwrap();
    let phones: BTreeSet<_> = units.iter().map(|unit| unit["phone"].as_str().unwrap()).collect();
    let patterns: usize = units.iter().map(|unit| unit["patterns"].as_array().unwrap().len()).sum();
    assert_eq!((units.len(), phones.len(), patterns), (19, 16, 130));

    let scene = Scene::new();
    let batch = [(7, "seven"), (9, "nine"), (13, "thirteen"), (19, "nineteen")].map(|(number, text)| {
        scene.number(number, &format!("{text}.wav"));
        format!("{text}.wav\t{text}\n")
    });
    scene.write("list.tsv", format!("audio\ttext\n{}", batch.concat()));
    let marked = |flags: &str| -> Vec<_> {
        let run = scene.run(&format!("allomark assess --batch list.tsv --json {flags}")).ok();
        run.json_lines().iter().map(boundaries).collect()
    };
    assert_ne!(marked(&format!("--speaker '{STORED}/speaker.json'")), marked(""));
}

/// Between them these have every released subcommand, flag, value and alias. Later ones use what earlier ones write.
const CALLS: &str = "\
--help
-h
--version
-V
help assess
align voice/two.wav --text two --output two.TextGrid --format textgrid
align voice/two.wav --phones 'T UW1' -o two.txt --format samples --ipa --accent gb --method spectral
align voice/two.wav --reference voice/two.wav=two.TextGrid --format htk
pack build words.txt --recordings voice --output a.allomark --title A --accent us --language en --keep voice/two.wav
pack build words.txt -o b.allomark --accent gb
pack show a.allomark
pack show b.allomark --json
enrol voice --output speaker.json --accent us --pack a.allomark
enroll list.tsv -o other.json --reference voice/two.wav=two.TextGrid
align --batch list.tsv -o marks --format audacity --pack a.allomark --speaker speaker.json
assess voice/two.wav --text two --accent us --method phonetic --textgrid out.TextGrid --plot out.svg
assess voice/two.wav --phones 'T UW1' --accent gb --method spectral --json
assess - --text two --accent uk --without-recordings < voice/two.wav
assess voice/two.wav --reference voice/two.wav=two.TextGrid --reference voice/two.wav=two.txt
assess --batch list.tsv --pack a.allomark --pack a.allomark --speaker speaker.json --json
compare 'S T AA1 P' 'S D AA1 P' --sets english --enable voicing,weak-vowels --json
compare 'b a' 'p a' --sets russian --enable palatalisation
compare 'b a' 'p a' --costs costs.txt";

#[test]
fn every_released_flag_is_accepted() {
    let scene = Scene::new();
    scene.number(2, "voice/two.wav");
    scene.write("words.txt", "two\n");
    scene.write("list.tsv", "audio\ttext\nvoice/two.wav\ttwo\n");
    scene.write("costs.txt", "b:p a:a\n");
    for call in CALLS.lines() {
        let run = scene.run(&format!("allomark {call}"));
        assert_eq!(run.status, Some(0), "allomark {call}: {run:?}");
    }
}

/// Notes each path in the value, such as `sounds[].score`, with the types found there.
fn fields(path: &str, value: &Value, found: &mut BTreeMap<String, BTreeSet<&str>>) {
    let kind = match value {
        Value::Object(object) => {
            return object.iter().for_each(|(key, it)| fields(&format!("{path}.{key}"), it, found));
        }
        Value::Array(items) => return items.iter().for_each(|item| fields(&format!("{path}[]"), item, found)),
        Value::Null => "null",
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::String(_) => "string",
    };
    found.entry(path.to_owned()).or_default().insert(kind);
}

#[test]
fn every_released_field_is_printed_with_its_type() {
    let scene = Scene::new();
    scene.silence("quiet.wav");
    scene.filtered(6, "aresample=8000", "narrow.wav");
    let mut list = String::from("audio\ttext\nquiet.wav\ttwo\nabsent.wav\ttwo\nnarrow.wav\tsix\n");
    for (number, text) in [(2, "two"), (6, "sick"), (9, "line"), (5, "five"), (11, "eleven"), (60, "six")] {
        scene.number(number, &format!("{number}.wav"));
        list += &format!("{number}.wav\t{text}\n");
    }
    scene.write("list.tsv", list);
    let mut found = BTreeMap::new();
    for (name, call) in [
        ("assess", "assess --batch list.tsv".to_owned()),
        ("compare", "compare 'S T AA1 P' 'EH0 S T AA1'".to_owned()),
        ("pack", format!("pack show '{STORED}/cli.allomark'")),
    ] {
        scene.run(&format!("allomark {call} --json")).json_lines().iter().for_each(|it| fields(name, it, &mut found));
    }
    for (path, types) in include_str!("released-fields.txt").lines().map(|line| line.split_once(": ").unwrap()) {
        let printed = found.get(path).unwrap_or_else(|| panic!("{path} is no longer printed"));
        assert!(printed.is_subset(&types.split(" or ").collect()), "{path} was {types}, and is {printed:?}");
    }
}

#[test]
fn released_values_keep_their_names() {
    let statuses = json!([Status::Assessed, Status::NoSpeech, Status::DifferentWord, Status::TooNoisy]);
    assert_eq!(statuses, json!(["assessed", "no-speech", "different-word", "too-noisy"]));
    let verdicts = json!([Verdict::Good, Verdict::Close, Verdict::Wrong, Verdict::Missing, Verdict::Unsure]);
    assert_eq!(verdicts, json!(["good", "close", "wrong", "missing", "unsure"]));
    let warnings = json!([Warning::Clipping, Warning::Noise, Warning::NarrowBand]);
    assert_eq!(warnings, json!(["clipping", "noise", "narrow-band"]));
    let kinds = json!([DetailKind::Aspiration, DetailKind::FinalVoicing, DetailKind::Reduction, DetailKind::Stress]);
    assert_eq!(kinds, json!(["aspiration", "final-voicing", "reduction", "stress"]));
}
