//! `allomark assess --batch`.

use serde_json::Value;

use crate::scene::{Scene, each};

fn class() -> Scene {
    let scene = Scene::new();
    scene.number(9, "class/takes/Zoë 9.wav");
    scene.number(6, "class/six.flac");
    scene
}

#[test]
fn rows_keep_their_order_and_give_what_single_calls_do() {
    let scene = class();
    let absolute = scene.path("class/six.flac");
    let rows = format!("takes/Zoë 9.wav\ta\tnine\t\n{}\tb\t\tS IH1 K S\nsix.flac\tc\tsticks\t\n", absolute.display());
    scene.write("class/list.tsv", format!("audio\tgroup\ttext\tphones\n{}", rows.repeat(10)));
    let run = scene.run("allomark assess --batch class/list.tsv --json").ok();
    let singles = [
        scene.assess("'class/takes/Zoë 9.wav' --text nine"),
        scene.assess("class/six.flac --phones 'S IH1 K S'"),
        scene.assess("class/six.flac --text sticks"),
    ];
    assert_eq!(run.json_lines(), singles.iter().cycle().take(30).cloned().collect::<Vec<_>>());
    assert_eq!(run.err, "", "the progress bar is only for a terminal");
}

#[test]
fn a_bad_row_stops_no_other() {
    let scene = class();
    scene.write(
        "class/list.csv",
        "audio,text\ngone.wav,six\nsix.flac,six\nsix.flac,sixxx\nsix.flac,\n,six\nsix.flac,6\n",
    );
    let run = scene.run("allomark assess --batch class/list.csv --json");
    let lines = run.json_lines();
    assert_eq!(each(&Value::from(lines.clone()), "status"), "error assessed error error error assessed");
    assert!(lines[0]["message"].as_str().unwrap().contains("gone.wav"));
    run.told(&["list.csv", "row 4", "sixxx"]);
    assert_eq!(run.status, Some(1));

    let table = scene.run("allomark assess --batch class/list.csv").out;
    assert_eq!((table.lines().count(), table.matches("error").count()), (6, 4), "{table}");
}

#[test]
fn a_list_from_a_windows_spreadsheet_reads_like_a_clean_one() {
    let scene = class();
    let list = "\u{FEFF}Class 4\r\n\r\n Audio ;TEXT\r\n\"takes\\Zoë 9.wav\"; Nine \r\n;\r\n";
    scene.write("class/list.csv", list.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let result = scene.assess("--batch class/list.csv");
    assert_eq!(result["sounds"], scene.assess("'class/takes/Zoë 9.wav' --text nine")["sounds"]);
}

#[test]
fn a_list_needs_prompts_or_references() {
    let scene = class();
    scene.write("class/list.tsv", "audio\nsix.flac\n");
    scene.run("allomark assess --batch class/list.tsv").refused(&["list.tsv", "\"text\""]);
    scene.run("allomark align class/six.flac -o six.TextGrid").ok();
    let result = scene.assess("--batch class/list.tsv --reference class/six.flac=six.TextGrid");
    assert_eq!(each(&result["sounds"], "phone"), "S IH K S");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let scene = class();
    scene.write("class/list.tsv", format!("audio\ttext\n{}gone.wav\tsix\n", "six.flac\tsix\n".repeat(5_000)));
    for flags in ["--json", ""] {
        let run = scene.run(&format!("allomark assess --batch class/list.tsv {flags} | head -1")).ok();
        assert_eq!((run.out.lines().count(), &*run.err), (1, ""));
    }
}

#[test]
fn a_terminal_gets_a_progress_bar() {
    let scene = class();
    scene.write("class/list.tsv", format!("audio\ttext\n{}", "six.flac\tsix\n".repeat(3)));
    let run =
        scene.run("TERM=xterm script -qec '\"$ALLOMARK\" assess --batch class/list.tsv --json > out' /dev/null").ok();
    assert!(run.out.contains("/3 recordings"), "{run:?}");
    assert_eq!(scene.read("out").lines().filter(|line| line.starts_with('{')).count(), 3);
}
