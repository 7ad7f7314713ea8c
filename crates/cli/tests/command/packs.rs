//! `allomark pack`, and assessing against a pack.

use serde_json::{Value, json};

use crate::scene::{Scene, each, passes};

fn shown(scene: &Scene) -> Value {
    scene.run("allomark pack show out.allomark --json").json()
}

fn take_counts(manifest: &Value) -> Vec<usize> {
    manifest["words"].as_array().unwrap().iter().map(|word| word["takes"].as_array().map_or(0, Vec::len)).collect()
}

#[test]
fn a_list_becomes_a_pack_without_its_unknown_words() {
    let scene = Scene::new();
    let list =
        "Week 3\ntext,phones,lesson,note\nship,,Short i,\"Short, \x1B[31mnot sheep\"\nsheeep\nrecord,ɹɪˈkɔɹd\nread\n";
    scene.write("words.csv", list);
    let run = scene.run("allomark pack build words.csv -o out.allomark").ok();
    run.told(&["row 4", "sheeep"]);
    run.told(&["\"read\"", "R IY1 D", "R EH1 D"]);
    let manifest = shown(&scene);
    assert_eq!((&manifest["title"], &*each(&manifest["words"], "text")), (&json!("Week 3"), "ship record read"));
    assert_eq!(
        (&manifest["words"][0]["phones"], &manifest["words"][0]["lesson"]),
        (&json!("SH IH1 P"), &json!("Short i"))
    );
    assert_eq!(manifest["words"][1]["phones"], "R IH0 K AO1 R D");
    let table = scene.run("CLICOLOR_FORCE=1 allomark pack show out.allomark").ok().out;
    assert!(table.contains("/ʃɪp/") && table.contains("not sheep") && !table.contains("\x1B[31m"), "{table}");

    scene.write("words.csv", "sheeep\n");
    assert_eq!(scene.run("allomark pack build words.csv -o out.allomark").status, Some(1));
    assert_eq!(shown(&scene), manifest);
}

#[test]
fn a_doubt_about_a_list_is_told_and_can_be_settled() {
    let scene = Scene::new();
    scene.write("words.txt", "big\tlarge\nsmall\tlittle\n");
    let build = "allomark pack build words.txt -o out.allomark";
    scene.run(build).ok().told(&["big | large", "every part is a word", "--read-as first-words or second-words"]);
    assert_eq!(each(&shown(&scene)["words"], "text"), "big large small little");
    scene.run(&format!("{build} --read-as first-words")).ok();
    assert_eq!(each(&shown(&scene)["words"], "note"), "large little");

    scene.write("words.txt", "Word,Pronunciation,Marks\nknife,nife,3\n");
    scene.run(build).ok().told(&["the column \"Marks\" is left out"]);
    assert_eq!(shown(&scene)["words"], json!([{"text": "knife", "phones": "N AY1 F", "note": "nife"}]));
}

#[test]
fn a_teachers_takes_are_sifted_and_become_the_references() {
    let scene = Scene::new();
    scene.write("words.txt", "six\nnine\nship\n");
    scene.number(6, "voice/six_anna.m4a");
    scene.number(9, "voice/six_ben.wav");
    scene.filtered(9, "atempo=0.9", "voice/anna/Nine 2.ogg");
    scene.number(2, "voice/two.wav");
    scene.write("voice/six_anna.txt", "Six.\n");
    scene.write("voice/ship.gif", "GIF89a");
    let build = "allomark pack build words.txt --recordings voice";
    let run = scene.run(&format!("{build} -o out.allomark")).ok();
    run.told(&["six_ben.wav", "set aside", "different word"]);
    run.told(&["two.wav", "not named after a word"]);
    let manifest = shown(&scene);
    assert_eq!(take_counts(&manifest), [1, 1, 0]);
    assert_eq!(each(&manifest["words"][1]["takes"], "speaker"), "anna");
    assert_eq!(each(&manifest["words"][1]["takes"][0]["marks"], "label"), "N AY1 N");
    scene.run(&format!("{build} -o again.allomark && cmp out.allomark again.allomark")).ok();

    scene.number(9, "nine.wav");
    let own = scene.assess("nine.wav --text nine --pack out.allomark");
    assert!(passes(&own), "{own}");
    assert_ne!(own["sounds"], scene.assess("nine.wav --text nine")["sounds"]);
    assert_eq!(own["sounds"], scene.assess("nine.wav --phones 'N AY1 N' --pack out.allomark")["sounds"]);

    scene.run(&format!("{build} --keep six_ben.wav -o out.allomark")).ok().told(&["six_ben.wav", "kept, but"]);
    assert_eq!(take_counts(&shown(&scene)), [2, 1, 0]);
    scene.write("voice/ship.wav", "");
    assert_eq!(scene.run(&format!("{build} -o out.allomark")).status, Some(1));
    assert_eq!(take_counts(&shown(&scene)), [2, 1, 0]);
}

#[test]
fn many_recordings_all_reach_their_own_words() {
    let scene = Scene::new();
    scene.write("words.txt", "two\nsix\nnine\n");
    for (number, word) in [(2, "two"), (6, "six"), (9, "nine")] {
        scene.number(number, "take.wav");
        scene
            .run(&format!(
                "mkdir -p voice/{word}; for n in $(seq 44); do cp take.wav voice/{word}/$n.wav; done; rm take.wav"
            ))
            .ok();
    }
    scene.run("allomark pack build words.txt --recordings voice --keep voice -o out.allomark").ok();
    let manifest = shown(&scene);
    assert_eq!(take_counts(&manifest), [44; 3]);
    for word in manifest["words"].as_array().unwrap() {
        assert_eq!(word["phones"], each(&word["takes"][43]["marks"], "label"));
    }
}

#[test]
fn a_pack_of_another_language_keeps_its_labels() {
    let scene = Scene::new();
    scene.write("words.txt", "nein\nleer\n");
    scene.number(9, "voice/nein.wav");
    scene.write("voice/nein.txt", "0.35\t0.45\tn\n0.45\t0.8\taɪ\n0.8\t1.0\tn\n");
    let run = scene.run("allomark pack build words.txt --language de --recordings voice -o out.allomark").ok();
    run.told(&["leer", "no recording"]);
    scene.filtered(9, "atempo=1.1", "learner.wav");
    let result = scene.assess("learner.wav --text Nein --pack out.allomark");
    assert!(passes(&result) && result["text"] == "nein" && each(&result["sounds"], "phone") == "n aɪ n", "{result}");
    scene.run("allomark assess learner.wav --text nine --pack out.allomark").refused(&["not in the pack"]);
}

#[test]
fn a_packs_accent_is_the_target() {
    let scene = Scene::new();
    scene.write("words.txt", "door\n");
    scene.number(4, "four.wav");
    scene.run("allomark pack build words.txt --accent gb -o out.allomark").ok();
    assert_eq!(shown(&scene)["words"][0]["phones"], "D AO1");
    assert_eq!(each(&scene.assess("four.wav --text four --pack out.allomark")["sounds"], "phone"), "F AO");
    scene
        .run("head -c 100 out.allomark > cut.allomark; allomark pack show cut.allomark")
        .refused(&["cut.allomark", "damaged"]);
}
