//! `allomark align` and `allomark enrol`.

use crate::scene::{SENTENCE, SENTENCE_FILE, Scene, assert_near, boundaries, each};

#[test]
fn a_folder_is_marked_from_transcripts_and_names() {
    let scene = Scene::new();
    scene.run(&format!("mkdir in; cp {SENTENCE_FILE} in/austen.v2.wav")).ok();
    scene.write("in/austen.v2.txt", format!("{SENTENCE}.\r\n"));
    scene.number(2, "in/anna/first.mp3");
    scene.write("in/anna/first.lab", "T UW1");
    scene.number(6, "in/anna/03 six.flac");
    scene.write("in/.DS_Store", "?");
    scene.run("allomark align in -o out").ok().told(&["3 recordings"]);

    assert_eq!(scene.opened_in_praat("out/austen.v2.TextGrid")[0], format!("words: {SENTENCE}"));
    assert_eq!(scene.opened_in_praat("out/anna/03 six.TextGrid")[..2], ["words: six", "phones: S IH1 K S"]);
    let tiers = scene.opened_in_praat("out/anna/first.TextGrid");
    assert!(tiers[1] == "phones: T UW1" && tiers[2].starts_with("allophones: tʰ u"), "{tiers:?}");
}

#[test]
fn a_recording_that_cannot_be_marked_stops_no_other() {
    let scene = Scene::new();
    ["in/six.wav", "in/calendar.wav", "in/mislabelled.wav"].iter().for_each(|name| scene.number(6, name));
    scene.write("in/mislabelled.txt", "calendar");
    scene.write("in/broken.wav", "");
    scene.silence("in/nine.wav");
    let run = scene.run("allomark align in -o out");
    assert_eq!(run.status, Some(1));
    run.told(&["broken.wav", "empty"]);
    run.told(&["nine.wav", "no speech"]);
    run.told(&["calendar.wav", "no transcript"]);
    run.told(&["mislabelled.wav", "check its marks"]);
    assert_eq!(scene.run("ls -A out").out, "mislabelled.TextGrid\nsix.TextGrid\n");
}

#[test]
fn all_four_formats_read_back_as_the_same_marks() {
    let scene = Scene::new();
    scene.number(6, "six.wav");
    let through = |format: &str| {
        scene.run(&format!("allomark align six.wav --format {format} > marks")).ok();
        let result = scene.assess("six.wav --reference six.wav=marks --method spectral");
        assert_eq!(each(&result["sounds"], "phone"), "S IH K S", "{format}");
        boundaries(&result)
    };
    let usual = through("textgrid");
    for format in ["samples", "htk", "audacity", "samples --ipa"] {
        assert_near(&through(format), &usual, 0.003, format);
    }
    assert!(scene.read("marks").starts_with("s, "));
}

#[test]
fn marks_never_replace_a_transcript_or_leave_their_folder() {
    let scene = Scene::new();
    scene.number(6, "in/take.wav");
    scene.write("in/take.txt", "six");
    scene.run("allomark align in -o in --format audacity").told(&["take.txt", "reads that file"]);
    assert_eq!(scene.read("in/take.txt"), "six");

    scene.write("lists/list.tsv", "audio\ttext\n../in/take.wav\tsix\n../in/take.wav\tsticks\n");
    scene.run("allomark align --batch lists/list.tsv -o out/marks").told(&["another recording"]);
    assert_eq!(scene.run("find . -name '*.TextGrid'").out, "./out/marks/in/take.TextGrid\n");
}

#[test]
fn an_enrolled_speaker_moves_boundaries_and_excuses_nothing() {
    let scene = Scene::new();
    (0..=20).for_each(|number| scene.number(number, &format!("voice/{number}.wav")));
    scene.silence("voice/thirty.wav");
    scene.run("allomark enrol voice -o voice.json").ok().told(&["left out", "thirty.wav"]);

    scene.number(90, "ninety.wav");
    let [plain, adapted] =
        ["", "--speaker voice.json"].map(|flag| scene.assess(&format!("ninety.wav --text 90 {flag}")));
    assert_eq!(each(&adapted["sounds"], "verdict"), each(&plain["sounds"], "verdict"));
    assert_ne!(boundaries(&adapted), boundaries(&plain));
    assert_near(&boundaries(&adapted), &boundaries(&plain), 0.08, "the adapted boundaries");
    assert_eq!(scene.assess("voice/9.wav --text noon --speaker voice.json")["sounds"][1]["verdict"], "wrong");

    scene.write("other.json", "{\"name\": \"Anna\"}");
    scene.run("allomark assess ninety.wav --text 90 --speaker other.json").refused(&["other.json", "speaker file"]);
}

#[test]
fn unsaid_words_are_named_and_left_out_of_the_marks() {
    let scene = Scene::new();
    let text = format!("{SENTENCE} without umbrellas");
    scene.run(&format!("allomark align {SENTENCE_FILE} --text '{text}' -o out.TextGrid")).ok().told(&["were not said"]);
    assert_eq!(scene.opened_in_praat("out.TextGrid")[0], format!("words: {SENTENCE}"));
    let report = scene.run(&format!("allomark assess {SENTENCE_FILE} --text '{text}'")).ok().out;
    for line in ["umbrellas(skipped)", "\"without umbrellas\" was skipped.", "Correct words a minute"] {
        assert!(report.contains(line), "{report}");
    }
}
