//! `allomark compare`.

use serde_json::{Value, json};

use crate::scene::Scene;

fn pairs(arguments: &str) -> Value {
    Scene::new().run(&format!("allomark compare {arguments} --json")).json()["pairs"].clone()
}

#[test]
fn added_and_missing_sounds_pair_with_null() {
    let expected = json!([[null, "EH0"], ["S", "S"], ["T", "T"], ["AA1", "AA1"], ["P", null]]);
    assert_eq!(pairs("'S T AA1 P' 'EH0 S T AA1'"), expected);
    assert_eq!(pairs("'s t aa1 p' 'eh0 s t aa1'"), expected);
    assert_eq!(pairs("'S T' ''"), json!([["S", null], ["T", null]]));
    let table = Scene::new().run("allomark compare /θriː/ 'S R'").ok().out;
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split_whitespace().collect()).collect();
    assert_eq!((&rows[1][..], &rows[3][1..]), (&["TH", "S", "replaced"][..], &["-", "missing"][..]));
}

#[test]
fn kocharovs_russian_example_aligns_as_in_his_paper() {
    let expected =
        json!([["b", "b"], ["r", "r"], ["a", null], ["s", "s"], ["'a", "'e"], ["j", null], ["i", null], ["t", "t"]]);
    assert_eq!(pairs("\"b r a s 'a j i t\" \"b r s 'e t\" --sets russian"), expected);
}

#[test]
fn sets_can_be_ones_own() {
    let scene = Scene::new();
    scene.write("sets.txt", "optional hush\nhush replace 5 sz ś\n");
    let pairs = |flags: &str| scene.run(&format!("allomark compare 'k sz' ś --sets sets.txt --json {flags}")).json();
    assert_eq!(pairs("")["pairs"], json!([["k", "ś"], ["sz", null]]));
    assert_eq!(pairs("--enable hush")["pairs"], json!([["k", null], ["sz", "ś"]]));
    scene.run("allomark compare S T --enable hush").refused(&["hush", "voicing"]);
    scene.run("allomark compare S QQ1").refused(&["heard", "QQ1"]);
}

#[test]
fn costs_can_be_estimated_from_right_alignments() {
    let scene = Scene::new();
    let call = "allomark compare 'k sz' ś --costs seen.txt --json";
    scene.write("seen.txt", "k:k sz:ś\nk:- sz:ś -:a\n");
    assert_eq!(scene.run(call).json()["pairs"], json!([["k", null], ["sz", "ś"]]));
    scene.write("seen.txt", "k:ś sz:-\n");
    assert_eq!(scene.run(call).json()["pairs"], json!([["k", "ś"], ["sz", null]]));
    scene.write("seen.txt", "k:k\nsz ś\n");
    scene.run(call).refused(&["seen.txt", "line 2"]);
}
