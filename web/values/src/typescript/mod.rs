//! Writes `www/src/generated/`. The test fails if a file was stale, and leaves it up to date.

mod tables;
mod types;

use std::fs;
use std::path::Path;

const HEADER: &str = "// Written from the Rust code by `cargo test --package allomark-web-values`. Do not edit.\n\n";

/// Writes the file unless it has this text already, and tells whether it had.
fn refresh(path: &Path, text: &str) -> bool {
    let is_current = fs::read_to_string(path).is_ok_and(|old| old.replace("\r\n", "\n") == text);
    if !is_current {
        fs::write(path, text).unwrap();
    }
    is_current
}

#[test]
fn the_generated_files_are_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www/src/generated");
    fs::create_dir_all(&folder).unwrap();
    let files = [
        ("types.ts", types::declarations()),
        ("phones.ts", tables::phones()),
        ("tips.ts", tables::tips()),
        ("rules.ts", tables::rules()),
        ("errors.ts", tables::errors()),
    ];
    let stale = files.iter().filter(|(name, text)| !refresh(&folder.join(name), &format!("{HEADER}{text}")));
    let stale: Vec<&str> = stale.map(|(name, _)| *name).collect();
    assert!(stale.is_empty(), "{stale:?} in www/src/generated were stale, and are now rewritten: commit them");
}
