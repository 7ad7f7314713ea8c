//! `allomark assess` on one recording.

use serde_json::{Value, json};

use crate::scene::{SENTENCE, SENTENCE_FILE, Scene, assert_near, boundaries, each, passes};

fn with_nine() -> Scene {
    let scene = Scene::new();
    scene.number(9, "nine.wav");
    scene
}

#[test]
fn a_word_that_is_said_well_passes_with_every_documented_field() {
    let result = with_nine().assess("nine.wav --text nine");
    assert!(passes(&result), "{result}");
    assert_eq!((&result["text"], &result["extra"]), (&json!("nine"), &json!([])));
    assert!(result["score"].as_f64().unwrap() > 50.0 && result["warnings"].is_array());
    assert_eq!(each(&result["sounds"], "phone"), "N AY N");
    for sound in result["sounds"].as_array().unwrap() {
        assert!(["score", "cost", "similarity"].iter().all(|field| sound[field].is_f64()), "{sound}");
        assert!(sound["allophone"].is_string() && sound.get("heard") == Some(&Value::Null), "{sound}");
    }
    let times = boundaries(&result);
    assert!(times.is_sorted() && (0.28..0.5).contains(&times[0]) && times[3] < 1.3, "{times:?}");
}

#[test]
fn a_wrong_sound_is_named_and_the_table_says_what_to_do() {
    let scene = with_nine();
    let result = scene.assess("nine.wav --text noon");
    assert_eq!((&result["sounds"][1]["verdict"], &result["sounds"][1]["heard"]), (&json!("wrong"), &json!("AY")));

    let table = scene.run("allomark assess nine.wav --text noon").ok().out;
    let row = table.lines().find(|line| line.contains("UW1")).unwrap();
    assert!(row.contains("wrong") && row.contains("aɪ"), "{table}");
    assert!(table.contains("sounded like [aɪ]. Push your lips into a small circle"), "{table}");
    assert!(!table.contains('\x1B'), "a pipe gets no colours");
    assert!(scene.run("CLICOLOR_FORCE=1 allomark assess nine.wav --text noon").ok().out.contains("\x1B[31mwrong"));
}

#[test]
fn silence_and_another_word_are_results_and_not_errors() {
    let scene = with_nine();
    scene.silence("silence.wav");
    let silent = scene.assess("silence.wav --text nine");
    assert_eq!((&silent["status"], &silent["score"]), (&json!("no-speech"), &Value::Null));
    assert_eq!(scene.assess("nine.wav --text subject")["status"], "different-word");
    let run = scene.run("allomark assess silence.wav --text nine --plot none.svg").ok();
    assert!(run.out.contains("I heard nothing") && !run.out.contains("score"), "{run:?}");
    run.told(&["none.svg", "no speech"]);
}

#[test]
fn every_way_of_typing_a_prompt_gives_the_same_sounds() {
    let scene = with_nine();
    let usual = scene.assess("nine.wav --text nine");
    let prompts = ["--text ' NINE! '", "--text 9", "--phones 'N AY1 N'", "--phones 'n ay1 n'", "--phones /ˈnaɪn/"];
    for prompt in prompts {
        assert_eq!(scene.assess(&format!("nine.wav {prompt}"))["sounds"], usual["sounds"], "{prompt}");
    }
    assert_eq!(scene.run("cat nine.wav | allomark assess - --text nine --json").json(), usual);
    assert_ne!(scene.assess("nine.wav --text nine --without-recordings")["sounds"], usual["sounds"]);
}

#[test]
fn the_accent_and_the_method_are_obeyed() {
    let scene = Scene::new();
    scene.number(4, "four.wav");
    let american = scene.assess("four.wav --text four");
    assert_eq!(each(&american["sounds"], "phone"), "F AO R");
    assert_eq!(each(&scene.assess("four.wav --text four --accent gb")["sounds"], "phone"), "F AO");
    let spectral = scene.assess("four.wav --text four --method spectral");
    assert_eq!(each(&spectral["sounds"], "phone"), "F AO R");
    assert_ne!(each(&spectral["sounds"], "cost"), each(&american["sounds"], "cost"));
    assert_eq!(each(&scene.assess("four.wav --text fork --method spectral")["sounds"], "phone"), "F AO R K");
}

#[test]
fn a_sentence_needs_no_recording_of_it() {
    let result = Scene::new().assess(&format!("{SENTENCE_FILE} --text '{SENTENCE}'"));
    assert_eq!((&result["status"], &*each(&result["words"], "text")), (&json!("assessed"), SENTENCE));
    let verdicts = each(&result["sounds"], "verdict");
    assert!(verdicts.matches("good").count() * 4 > verdicts.split(' ').count() * 3, "{verdicts}");
}

#[test]
fn a_bad_prompt_is_refused_with_its_cause() {
    let scene = with_nine();
    scene.run("allomark assess nine.wav --text 'nine sheeep'").refused(&["\"sheeep\"", "sheep"]);
    scene.run("allomark assess nine.wav --phones 'N QQ1 N'").refused(&["QQ1"]);
    scene.run("allomark assess nine.wav --text '?!'").refused(&["no words"]);
}

#[test]
fn a_wrong_call_has_status_2() {
    let calls = [
        "",
        "assess",
        "assess a.wav",
        "assess --text nine",
        "assess a.wav --text nine --accent au",
        "assess a.wav --text nine --method magic",
        "assess a.wav --reference b.wav",
        "assess a.wav --batch list.tsv",
        "assess --batch list.tsv --plot a.svg",
        "align .",
        "compare 'S T'",
        "pack build words.csv",
    ];
    for call in calls {
        let run = Scene::new().run(&format!("allomark {call}"));
        assert_eq!((run.status, &*run.out), (Some(2), ""), "{call}: {run:?}");
    }
}

#[test]
fn praat_opens_the_textgrid() {
    let scene = with_nine();
    let result = scene.assess("nine.wav --text nine --textgrid nine.TextGrid");
    let sounds = |field: &str| each(&result["sounds"], field);
    let tiers = [
        "words: nine".into(),
        format!("allophones: {}", sounds("allophone")),
        format!("verdicts: {}", sounds("verdict")),
    ];
    assert_eq!(scene.opened_in_praat("nine.TextGrid"), tiers);

    scene.assess("nine.wav --text '\"nines\"' --phones 'N AY1 N Z' --textgrid nines.TextGrid");
    let tiers = scene.opened_in_praat("nines.TextGrid");
    assert!(tiers[0] == "words: \"nines\"" && tiers[3].starts_with("slips: missing z"), "{tiers:?}");

    scene.silence("silence.wav");
    scene.assess("silence.wav --text nine --textgrid silence.TextGrid");
    assert_eq!(scene.opened_in_praat("silence.TextGrid"), ["words:", "allophones:", "verdicts:"]);
}

#[test]
fn the_plot_is_an_svg_with_the_users_text_as_text() {
    let scene = with_nine();
    for method in ["phonetic", "spectral"] {
        scene.assess(&format!("nine.wav --text '<nine> & co' --phones 'N AY1 N' --method {method} --plot nine.svg"));
        let svg = scene.read("nine.svg");
        assert!(svg.contains("<svg") && svg.contains("<image") && svg.trim_end().ends_with("</svg>"), "{method}");
        assert!(svg.contains("&lt;nine") && !svg.contains("<nine"), "{method}");
    }
}

#[test]
fn a_references_marks_are_carried_over_in_any_labels() {
    let scene = with_nine();
    scene.run("sox nine.wav late.wav pad 0.5; allomark align nine.wav --text nine --format audacity -o a=b.txt").ok();
    let marks = scene.read("a=b.txt");
    let cells =
        |line: &str| line.split('\t').take(2).map(|time| time.parse::<f64>().unwrap() + 0.5).collect::<Vec<_>>();
    let mut moved: Vec<f64> = marks.lines().map(|line| cells(line)[0]).collect();
    moved.push(cells(marks.lines().last().unwrap())[1]);
    scene.write("russian.txt", marks.replace("AY1", "ай").replace('N', "н"));
    for (marks, labels) in [("a=b.txt", "N AY N"), ("russian.txt", "н ай н")] {
        for method in ["phonetic", "spectral"] {
            let result = scene.assess(&format!("late.wav --reference nine.wav={marks} --method {method}"));
            assert!(passes(&result) && each(&result["sounds"], "phone") == labels, "{result}");
            assert_near(&boundaries(&result), &moved, 0.06, &format!("{marks}, {method}"));
        }
    }
    scene.write("long.txt", "0.3\t0.4\tN\n0.4\t9.0\tAY\n");
    scene
        .run("allomark assess late.wav --reference nine.wav=a=b.txt --reference nine.wav=long.txt")
        .refused(&["long.txt"]);
}

#[test]
fn strictness_moves_verdicts_one_way() {
    let scene = with_nine();
    let prompts = ["nine", "line", "mine", "none", "nan", "nile", "dine", "night", "noun", "name"];
    let rows: String = prompts.iter().map(|text| format!("nine.wav\t{text}\n")).collect();
    scene.write("list.tsv", format!("audio\ttext\n{rows}"));
    let at = |flag: &str| scene.run(&format!("allomark assess --batch list.tsv --json {flag}")).ok().json_lines();
    let [gentle, normal, strict] = ["gentle", "normal", "strict"].map(|name| at(&format!("--strictness {name}")));
    assert_eq!(at(""), normal);
    let sounds = |results: &[Value]| -> Vec<Value> {
        results.iter().flat_map(|result| result["sounds"].as_array().unwrap().clone()).collect()
    };
    let leniency = |results: &[Value]| -> usize {
        let points = |sound: &Value| ["close", "good"].iter().position(|name| sound["verdict"] == *name);
        sounds(results).iter().filter_map(points).map(|points| points + 1).sum()
    };
    let [gentle, normal, strict] = [&gentle, &normal, &strict].map(|results| leniency(results));
    assert!(gentle >= normal && normal >= strict && gentle > strict, "{gentle}, {normal}, {strict}");
    let wrong_call = scene.run("allomark assess nine.wav --text nine --strictness harsh");
    wrong_call.told(&["gentle, normal, strict"]);
}
