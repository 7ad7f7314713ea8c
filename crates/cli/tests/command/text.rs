//! Texts as people write them: `allomark transcribe`, and guesses in `assess` and `pack build`.

use serde_json::{Value, json};

use crate::scene::{Scene, each};

fn readings(text: &str) -> Vec<Value> {
    Scene::new().run(&format!("allomark transcribe '--text={text}' --json")).json()["readings"]
        .as_array()
        .unwrap()
        .clone()
}

#[test]
fn a_transcription_lists_readings_with_their_sounds() {
    assert_eq!(readings("two")[..], [json!([{"word": "two", "phones": ["T UW1"], "guessed": false}])]);
    let said: Vec<String> = readings("-5 UK").iter().map(|reading| each(reading, "word")).collect();
    assert_eq!(said, ["minus five U K", "negative five U K"]);
    assert_eq!(readings("snorps")[0][0]["guessed"], true);
    assert_eq!(each(&readings("read")[0][0]["senses"], "part"), "verb past");
    let table = Scene::new().run("allomark transcribe --text '$0.99 snorps'").ok().out;
    assert!(table.contains("ninety nine cents") && table.contains("guessed"), "{table}");
    Scene::new().run("allomark transcribe --text '?!'").refused(&["no words"]);
}

#[test]
fn a_long_text_has_few_readings_that_hold_every_choice() {
    let all = readings(&"2024 and -5 and ".repeat(20));
    let said: Vec<String> = all.iter().map(|reading| each(reading, "word")).collect();
    assert!(all.len() <= 24 && said[0].starts_with("twenty twenty four and minus five"));
    for choice in ["two thousand twenty four", "two thousand and twenty four", "negative five"] {
        assert!(said.iter().any(|reading| reading.matches(choice).count() == 20), "{choice}");
    }
}

#[test]
fn the_reading_that_was_said_is_judged_and_named() {
    let scene = Scene::new();
    scene.number(5, "five.wav");
    assert_eq!(each(&scene.assess("five.wav --text=-5")["words"], "text"), "minus five");
    assert_eq!(each(&scene.assess("five.wav --text 'Chapter V'")["words"], "text"), "Chapter five");
    assert!(scene.run("allomark assess five.wav --text 05").ok().out.contains(r#""05" is read as "five"."#));
}

#[test]
fn a_slip_gets_its_suggestion_before_any_guess() {
    let scene = Scene::new();
    scene.number(7, "seven.wav");
    scene.run("allomark assess seven.wav --text sevven").refused(&["did you mean seven", "--guess"]);
    assert!(
        scene.run("allomark assess seven.wav --text sevven --guess").ok().out.contains("a guess from its spelling")
    );
}

#[test]
fn a_pack_has_guesses_only_on_request_and_keeps_their_doubts() {
    let scene = Scene::new();
    scene.write("list.txt", "ship\nzorblax\n");
    let words = |flag: &str, told: &str| {
        scene.run(&format!("allomark pack build list.txt -o list.allomark {flag}")).ok().told(&[told]);
        each(&scene.run("allomark pack show list.allomark --json").json()["words"], "text")
    };
    assert_eq!(words("", "not in the dictionary: \"zorblax\""), "ship");
    assert_eq!(words("--guess", "a guess"), "ship zorblax");
    scene.number(7, "seven.wav");
    let report = scene.run("allomark assess seven.wav --text zorblax --pack list.allomark").ok().out;
    assert!(report.contains("a guess from its spelling"), "{report}");
}
