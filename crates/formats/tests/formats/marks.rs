//! Marks in every format, read and written.

use allomark_core::{Assessment, Mark, Seconds};
use allomark_formats::marks::{Format, read, write, write_assessment};
use serde_json::json;

use crate::programs::Folder;
use crate::signal::{RATE, Random, mark};

const FORMATS: [Format; 4] = [Format::TextGrid, Format::Samples, Format::Htk, Format::Audacity];

fn cat() -> Vec<Mark> {
    vec![mark("k", 0.1, 0.2), mark("æ", 0.2, 0.35), mark("t", 0.4, 0.5)]
}

fn grid(tiers: &[(&str, &str)]) -> String {
    let tier = |(name, label): &(&str, &str)| format!("\"IntervalTier\" \"{name}\" 0 1 1\n0 1 \"{label}\"\n");
    let tiers: Vec<String> = tiers.iter().map(tier).collect();
    format!("\"ooTextFile\" \"TextGrid\" 0 1 <exists> {}\n{}", tiers.len(), tiers.concat())
}

#[test]
fn what_is_written_reads_back_unchanged() {
    let labels = ["AA1", "tʰ", "a b", "\"", "a\"b\"", "'a", "r\\", "a,b", "1", "=1+1", "ɑː", "!", "[1]", "e;"];
    let mut random = Random(7);
    for _ in 0..300 {
        let mut reached = 0;
        let mut next = |_| {
            let start = reached + random.below(2) * random.below(3_000);
            reached = start + 16 + random.below(4_000);
            mark(labels[random.below(labels.len())], start as f64 / 16e3, reached as f64 / 16e3)
        };
        let marks: Vec<Mark> = (0..6).map(&mut next).collect();
        for format in FORMATS {
            let file = write(format, &marks, Seconds(3.0), RATE);
            assert_eq!(read(file.as_bytes(), RATE).as_ref(), Ok(&marks), "{file}");
        }
    }
}

#[test]
fn line_formats_as_other_programs_write_them() {
    let files = [
        "k, 1600\r\næ, 3200\r\n#, 5600\r\nt, 6400\r\n#, 8000\r\n",
        "allophone;sample number\nsil;0\nk;1600\n\næ;3200\nsil;5600\nt;6400\n#;8000",
        "\u{FEFF}0 1000000 sil\n1000000 2000000 k -31.5 cat\n2000000 3500000 \\303\\246\n3500000 3500000 sp\n4000000 5000000 t\n",
        "#!MLF!#\n\"*/cat.lab\"\n1000000 2000000 k\n2000000 3500000 æ\n4000000 5000000 t\n.\n",
        "0 1600 h#\n1600 3200 k\n3200 5600 æ\n5600 6400 pau\n6400 8000 t\n",
        "0,100000\t0,200000\tk\n\\\t80,0\t4000,0\n0,200000\t0,350000\tæ\n0,400000\t0,500000\tt\n0,45\t0,45\tburst\n",
        "0.4\t0.5\tt\r0.1\t0.203\tk\r0.2\t0.35\tæ\r0.35\t0.4\t\r",
        "start,end,label\n0.1,0.2,k\n0.2,0.35,æ\n0.4,0.5,t\n",
    ];
    for file in files {
        assert_eq!(read(file.as_bytes(), RATE), Ok(cat()), "{file:?}");
    }
}

#[test]
fn textgrids_as_praat_writes_them() {
    for encoding in ["UTF-8", "UTF-16", "try ISO Latin-1, then UTF-16"] {
        let folder = Folder::new();
        let script = format!(
            "Text writing preferences: \"{encoding}\"\n\
             Create TextGrid: 0, 1, \"words notes Phones\", \"notes\"\n\
             Insert point: 2, 0.3, \"a \"\"short\"\" burst\" + newline$ + \"2 ! é\"\n\
             Set interval text: 1, 1, \"cat\"\n\
             edges# = {{0.1, 0.2, 0.35, 0.4, 0.5}}\nfor i to 5\nInsert boundary: 3, edges#[i]\nendfor\n\
             Set interval text: 3, 2, \"k\"\nSet interval text: 3, 3, \"æ\"\nSet interval text: 3, 5, \" t\"\n\
             Save as text file: \"long\"\nSave as short text file: \"short\"\nSave as binary file: \"binary\"\n"
        );
        folder.write("make.praat", script);
        folder.run("praat --no-pref-files --run make.praat");
        for form in ["long", "short"] {
            assert_eq!(read(&folder.read(form), RATE), Ok(cat()), "{form}, {encoding}");
        }
        assert!(read(&folder.read("binary"), RATE).unwrap_err().to_string().contains("Save as text file"));
    }
}

#[test]
fn the_tier_of_sounds_is_found() {
    let label = |tiers: &[(&str, &str)]| read(grid(tiers).as_bytes(), RATE).map(|marks| marks[0].label.clone());
    assert_eq!(label(&[("anna - words", "a"), ("anna - phones", "b")]).unwrap(), "b");
    assert_eq!(label(&[("ORT-MAU", "a"), ("KAN-MAU", "a"), ("MAU", "b")]).unwrap(), "b");
    assert_eq!(label(&[("phones", ""), ("segments", "\\sw")]).unwrap(), "ə");
    assert_eq!(label(&[("words", "a"), ("Mary", "b"), ("John", "")]).unwrap(), "b");
    let message = label(&[("Mary", "a"), ("John", "b")]).unwrap_err().to_string();
    assert_eq!(message, "the TextGrid has no tier named \"phones\", only \"Mary\", \"John\"");
}

#[test]
fn faults_are_named_with_their_place() {
    let cases = [
        (" \n", "the file is empty"),
        ("the cat sat", "not a TextGrid"),
        ("k, 1600\næ, 3200\n", "\"æ\", has no end"),
        ("k, 1600\næ, 1500\n#, 2000", "line 2: the sample number is lower"),
        ("k, 16x0\næ, 3200\n#, 4000", "line 1"),
        ("n/a\t0.2\tk\n0.2\t0.3\tæ\n", "line 1"),
        ("NaN 0.2 k\n0.2 0.3 æ\n", "line 1"),
        ("0.1\t0.2\tk\n0.2\tNaN\tæ\n", "line 2"),
        ("0.1\t0.3\tk\n0.2\t0.4\tæ\n", "\"k\" and \"æ\" overlap"),
        ("0.3\t0.1\tk\n", "runs from 0.3 to 0.1"),
        ("0.1\t0.1\tk\n", "marks no sounds"),
        ("\"ooTextFile\" \"Pitch 1\"", "not a TextGrid"),
        (
            "\"ooTextFile\" \"TextGrid\" 0 1 <exists> 4e9\n\"IntervalTier\" \"phones\" 0 1 4e18\n0",
            "line 3: the TextGrid is cut off",
        ),
    ];
    for (file, cause) in cases {
        let message = read(file.as_bytes(), RATE).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}

/// "Stop" with its t left out, a wrong vowel, and a vowel added after it.
fn assessment() -> Assessment {
    let sound = |phone: &str, allophone: &str, start: f64, end: f64, verdict: &str, heard: Option<&str>| {
        json!({"phone": phone, "allophone": allophone, "word": 0, "stress": (phone == "AA").then_some(1),
               "start": start, "end": end, "verdict": verdict, "score": 50.0, "heard": heard,
               "cost": 1.0, "similarity": 0.0, "details": []})
    };
    serde_json::from_value(json!({
        "status": "assessed", "text": "\"stop\"", "score": 50.0, "warnings": [],
        "words": [{"text": "\"stop\"", "start": 0.16, "end": 0.62}],
        "sounds": [sound("S", "s", 0.16, 0.31, "good", None), sound("T", "t", 0.31, 0.31, "missing", None),
                   sound("AA", "ɑ", 0.31, 0.47, "wrong", Some("IY")), sound("P", "p̚", 0.47, 0.62, "close", None)],
        "extra": [{"after": 3, "heard": "AH", "start": 0.625, "end": 0.75}],
    }))
    .unwrap()
}

#[test]
fn praat_opens_an_assessment() {
    let folder = Folder::new();
    folder.write("a.TextGrid", write_assessment(Format::TextGrid, &assessment(), Seconds(1.0), RATE));
    let script = "Text writing preferences: \"UTF-8\"\nRead from file: \"a.TextGrid\"\n\
                  Down to Table: \"no\", 4, \"yes\", \"no\"\nSave as comma-separated file: \"seen\"\n";
    folder.write("open.praat", script);
    folder.run("praat --no-pref-files --run open.praat");
    let seen = String::from_utf8(folder.read("seen")).unwrap();
    let expected = [
        "0.1600,words,\"stop\",0.6200",
        "0.1600,allophones,s,0.3100",
        "0.3100,allophones,ɑ,0.4700",
        "0.4700,allophones,p̚,0.6200",
        "0.1600,verdicts,good,0.3100",
        "0.3100,verdicts,wrong (heard IY),0.4700",
        "0.4700,verdicts,close,0.6200",
        "0.3100,slips,missing t,0.3100",
        "0.6875,slips,added AH,0.6875",
    ];
    assert!(expected.iter().all(|row| seen.lines().any(|line| line == *row)), "{seen}");
    assert_eq!(seen.lines().count(), 1 + expected.len());
}

#[test]
fn an_assessment_serves_as_marks() {
    for format in FORMATS {
        let [s, vowel, p] = if format == Format::TextGrid { ["s", "ɑ", "p̚"] } else { ["S", "AA1", "P"] };
        let file = write_assessment(format, &assessment(), Seconds(1.0), RATE);
        assert_eq!(
            read(file.as_bytes(), RATE),
            Ok(vec![mark(s, 0.16, 0.31), mark(vowel, 0.31, 0.47), mark(p, 0.47, 0.62)])
        );
    }
}
