//! From a list and recordings to a pack, on Asterisk's recorded digits.

use allomark_core::{Audio, Engine, Options, Status, Take};
use allomark_formats::audio;
use allomark_formats::lesson::{
    Flag, Recording, Resolved, build_pack, enrol, mark_take, match_files, resolve, review, trim,
};
use allomark_formats::lists::read_words;
use allomark_formats::pack::{Manifest, Pack, Word};
use allomark_phonetics::{Accent, Dictionary};

use crate::programs::Folder;
use crate::signal::{glide, mark};

fn resolved(list: &str, language: &str) -> Resolved {
    let dictionary = Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap();
    resolve(&read_words(list.as_bytes()).unwrap().rows, &dictionary, Accent::Us, language)
}

fn manifest(list: &str, language: &str) -> Manifest {
    let mut manifest = Manifest::new("Test", language, Accent::Us);
    manifest.words = resolved(list, language).entries.into_iter().map(|entry| entry.word).collect();
    manifest
}

/// A real voice saying a digit, through an ffmpeg filter.
fn spoken(digit: u32, filter: &str) -> Audio {
    let file = format!("/usr/share/asterisk/sounds/en_US_f_Allison/digits/{digit}.g722");
    audio::read(
        &Folder::new().run(&format!("ffmpeg -v error -f g722 -i {file} -af {filter},apad=pad_dur=0.6 -f wav -")),
    )
    .unwrap()
}

fn recording(word: usize, audio: Audio) -> Recording {
    Recording { word, speaker: "Allison".into(), audio, marks: None }
}

#[test]
fn the_teachers_phones_win_and_bad_rows_are_named() {
    let list = "text,phones\nship\nrecord\nrecord,ɹɪˈkɔɹd\nsheeep\nblorp,b l ao1 r p; B L ER1 P\nship,QQ1\n,SH\n";
    let Resolved { entries, problems, .. } = resolved(list, "en");
    assert_eq!(entries.iter().map(|entry| entry.row).collect::<Vec<_>>(), [2, 3, 4, 6]);
    assert_eq!((&*entries[0].word.phones, entries[0].choices.len()), ("SH IH1 P", 0));
    assert!(entries[1].choices.contains(&"R EH1 K ER0 D".to_owned()) && entries[1].choices.len() > 1);
    assert_eq!(entries[1].word.variants, entries[1].choices[1..]);
    assert_eq!((&*entries[2].word.phones, entries[2].word.variants.len()), ("R IH0 K AO1 R D", 0));
    assert_eq!((&*entries[3].word.phones, &*entries[3].word.variants[0]), ("B L AO1 R P", "B L ER1 P"));
    let lines: Vec<String> = problems.iter().map(ToString::to_string).collect();
    assert!(
        lines[0].starts_with("row 5: not in the dictionary: \"sheeep\"") && lines[0].contains("sheep"),
        "{lines:?}"
    );
    assert!(lines[1].starts_with("row 7: the phones of \"ship\""), "{lines:?}");
    assert_eq!(lines[2..], ["row 8: there is no word"]);
}

#[test]
fn a_cell_may_give_several_pronunciations() {
    let accepted = |text: &str, phones: &str| {
        let word = manifest(&format!("text\tphones\n{text}\t{phones}"), "en").words.remove(0);
        [vec![word.phones], word.variants].concat().join("; ")
    };
    for phones in
        ["/ˈaɪðə(r)/, /ˈiːðə(r)/", "[ˈaɪðɚ] or [ˈiðɚ]", "ˈaɪðər, ˈiːðər", "/ˈaɪðər, ˈiːðər/", "/ˈaɪðɚ/ /ˈiðɚ/"]
    {
        assert_eq!(accepted("either", phones), "AY1 DH ER0; IY1 DH ER0", "{phones}");
    }
    assert_eq!(accepted("tomato", "UK /təˈmɑːtəʊ/ US /təˈmeɪtoʊ/"), "T AH0 M EY1 T OW0");
    assert_eq!(accepted("go back", "/ɡoʊ/ /bæk/"), "G OW1 | B AE1 K");
    assert_eq!(accepted("yes, Tom", "jɛs, tɑm"), "Y EH1 S | T AA1 M");
    assert_eq!(accepted("three", "TH, R, IY1"), "TH R IY1");
}

#[test]
fn a_sentence_accepts_every_weak_form_and_offers_no_choice() {
    let entries = resolved("Can you read it to her?\nread", "en").entries;
    assert!(entries[0].choices.is_empty() && !entries[0].word.variants.is_empty());
    assert!(entries[1].choices.len() > 1);
}

#[test]
fn file_names_give_words_and_speakers() {
    let list = "text,phones,lesson,note\nship\nice\nice cream\ncafé\nwell\nwe'll\nthree\n\
                record,R EH1 K ER0 D,Things,The noun\nrecord,R IH0 K AO1 R D,Actions,The verb\n";
    let words: Vec<Word> = manifest(list, "en").words;
    let cases = [
        ("Ship.WAV", 0, ""),
        ("ship2.wav", 0, ""),
        ("ship_anna_2.m4a", 0, "anna"),
        ("Anna - ship - take 3.mp3", 0, "Anna"),
        ("anna\\03 ship (2).wav", 0, "anna"),
        ("ship/anna.wav", 0, "anna"),
        ("ship/3.wav", 0, ""),
        ("ship_speaker2_1.wav", 0, "speaker 2"),
        ("ice_anna.wav", 1, "anna"),
        ("Ice-cream_anna.wav", 2, "anna"),
        ("icecream", 2, ""),
        ("cafe.ogg", 3, ""),
        ("cafe\u{301}.ogg", 3, ""),
        ("well.wav", 4, ""),
        ("we’ll.wav", 5, ""),
        ("3.wav", 6, ""),
        ("record.wav", 7, ""),
        ("record_verb_anna.wav", 8, "anna"),
        ("Actions/record.wav", 8, ""),
    ];
    for (path, word, speaker) in cases {
        let found = match_files(&[path], &words).recordings;
        assert_eq!(
            found.iter().map(|found| (found.word, &*found.speaker)).collect::<Vec<_>>(),
            [(word, speaker)],
            "{path}"
        );
    }
    let paths = [
        "ship.txt",
        "ship.wav",
        "Ship.TextGrid",
        "._ship.wav",
        "words.csv",
        "shipment.wav",
        "ice.TextGrid",
        "Recording 3.m4a",
    ];
    let matches = match_files(&paths, &words);
    assert_eq!(
        matches.recordings.iter().map(|found| (found.file, found.marks_file)).collect::<Vec<_>>(),
        [(1, Some(2))]
    );
    assert_eq!(matches.unmatched, [5, 6, 7]);
}

#[test]
fn trimming_moves_the_marks_with_the_sound() {
    let trimmed = trim(&Take { audio: glide(), marks: vec![mark("a", 0.45, 0.5)] });
    assert_eq!(trimmed.audio.samples(), &glide().samples()[4_000..11_200]);
    assert_eq!(trimmed.marks, [mark("a", 0.2, 0.25)]);
}

#[test]
fn a_speakers_patterns_are_used_on_request_and_never_by_a_review() {
    let (engine, manifest) = (Engine::new(), manifest("one\ntwo\nthree\nfour\nfive\nsix\nseven", "eng"));
    let takes: Vec<Recording> = (0..5).map(|word| recording(word, spoken(word as u32 + 1, "adelay=200"))).collect();
    let marks = |speaker| takes.iter().map(|take| mark_take(&engine, &manifest, take, speaker).marks).collect();
    let speaker = enrol(&engine, &manifest, &takes.iter().collect::<Vec<_>>()).unwrap();
    let [plain, adapted]: [Vec<_>; 2] = [None, Some(&speaker)].map(marks);
    assert_ne!(adapted, plain);
    let reviews = review(&engine, &manifest, &takes, |_, _| ());
    assert_eq!(reviews.into_iter().map(|review| review.marks).collect::<Vec<_>>(), plain);
}

#[test]
fn takes_are_marked_flagged_ranked_and_packed() {
    let (engine, manifest) = (Engine::new(), manifest("six\nnine\nship", "en"));
    let recordings = [
        recording(0, spoken(6, "atempo=0.5,atempo=0.8")),
        recording(0, spoken(6, "adelay=900")),
        recording(0, spoken(6, "atempo=1.05,adelay=200")),
        recording(0, spoken(6, "atempo=0.95,adelay=200")),
        recording(0, spoken(9, "adelay=200")),
        recording(1, spoken(9, "adelay=200")),
        recording(1, spoken(9, "volume=0")),
    ];
    let mut reported = Vec::new();
    let reviews = review(&engine, &manifest, &recordings, |done, total| reported.push((done, total)));
    assert_eq!(reported.last(), Some(&(7, 7)));
    assert_eq!(
        reviews.iter().map(|review| review.kept).collect::<Vec<_>>(),
        [false, true, true, true, false, true, false]
    );
    assert!(!reviews[0].reasons.is_empty(), "the drawn-out take is set aside for its length");
    assert_eq!((&reviews[4].flag, &reviews[6].flag), (&Some(Flag::DifferentWord), &Some(Flag::NoSpeech)));
    assert!((0.85..1.1).contains(&reviews[1].marks[0].start.0), "{:?}", reviews[1].marks);

    let pack = Pack::open(build_pack(manifest, &recordings, &reviews).unwrap()).unwrap();
    let words = &pack.manifest().words;
    assert_eq!(words.iter().map(|word| word.takes.len()).collect::<Vec<_>>(), [3, 1, 0]);
    assert_eq!(words[0].takes[0].marks.iter().map(|mark| &*mark.label).collect::<Vec<_>>(), ["S", "IH1", "K", "S"]);
    let target = pack.target(&engine, &words[0]).unwrap();
    let assessment = engine.assess(&target, &spoken(6, "adelay=300"), &Options::default()).unwrap();
    assert_eq!(assessment.status, Status::Assessed);
    assert!(assessment.sounds.iter().all(|sound| !sound.verdict.is_fault()), "{assessment:?}");
}

#[test]
fn given_marks_win_if_they_fit() {
    let given = |marks| Recording { marks: Some(marks), ..recording(0, spoken(2, "adelay=200")) };
    let recordings = [
        given(vec![mark("tʰ", 0.25, 0.4), mark("uː", 0.4, 0.7)]),
        given(vec![mark("two", 0.25, 0.7)]),
        given(vec![mark("t", 0.25, 0.4), mark("u", 0.4, 7.0)]),
    ];
    let reviews = review(&Engine::new(), &manifest("two", "en"), &recordings, |_, _| {});
    assert_eq!(reviews[0].marks, [mark("T", 0.25, 0.4), mark("UW1", 0.4, 0.7)]);
    assert_eq!((&reviews[1].flag, reviews[1].marks.len()), (&Some(Flag::MarkCount { expected: 2, found: 1 }), 2));
    assert_eq!(reviews[2].flag, Some(Flag::MarksTooLong));
}

#[test]
fn a_heteronyms_take_goes_to_the_sense_that_is_heard() {
    let manifest = manifest("text,phones\nx,N AY1 N\nx,S IH1 K S\n", "en");
    let reviews = review(&Engine::new(), &manifest, &[recording(0, spoken(6, "adelay=200"))], |_, _| {});
    assert_eq!((reviews[0].word, reviews[0].kept), (1, true));
}

#[test]
fn another_language_keeps_its_own_labels() {
    let (engine, manifest) = (Engine::new(), manifest("text,phones\nnein,\ntu,t ũ\nleer,\n", "de"));
    let marks = vec![mark("n̪", 0.25, 0.35), mark("aɪ̯", 0.35, 0.65), mark("n̪", 0.65, 0.85)];
    let recordings = [
        Recording { marks: Some(marks), ..recording(0, spoken(9, "adelay=200")) },
        recording(0, spoken(9, "adelay=700")),
        recording(1, spoken(2, "adelay=200")),
        recording(2, spoken(4, "adelay=200")),
    ];
    let reviews = review(&engine, &manifest, &recordings, |_, _| {});
    let flags: Vec<_> = reviews.iter().map(|review| review.flag.clone()).collect();
    assert_eq!(flags, [None, None, Some(Flag::Guessed), Some(Flag::NoLabels)]);
    assert!((reviews[1].marks[2].start.0 - 1.15).abs() < 0.05, "{:?}", reviews[1].marks);

    let pack = Pack::open(build_pack(manifest, &recordings, &reviews).unwrap()).unwrap();
    let words = &pack.manifest().words;
    assert_eq!(words.iter().map(|word| &*word.phones).collect::<Vec<_>>(), ["n̪ aɪ̯ n̪", "t ũ", ""]);
    let target = pack.target(&engine, &words[1]).unwrap();
    assert_eq!(engine.assess(&target, &recordings[2].audio, &Options::default()).unwrap().sounds[1].phone, "ũ");
    assert!(pack.target(&engine, &words[2]).unwrap_err().to_string().contains("no recording"));
}
