//! The readers and writers know nothing of lessons, which are built on them.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// Any path into the module, or its name in a `use`. A list's rows have a field of that name too.
fn imports_lesson(source: &str) -> bool {
    let code: Vec<&str> = source.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
    let is_import = |statement: &str| statement.split_whitespace().any(|word| word == "use");
    let names_it = |statement: &str| statement.split(|c: char| !c.is_alphanumeric()).any(|word| word == "lesson");
    code.join(" ").split(';').any(|part| part.contains("lesson::") || is_import(part) && names_it(part))
}

#[test]
fn nothing_below_the_lessons_imports_them() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let below: Vec<PathBuf> =
        sources(&root).into_iter().filter(|path| !path.starts_with(root.join("lesson"))).collect();
    assert!(below.len() > 20, "{below:?}");
    for path in below {
        assert!(!imports_lesson(&fs::read_to_string(&path).unwrap()), "{} imports `lesson`", path.display());
    }
    assert!(["use crate::{\n    Error, lesson,\n};", "crate::lesson::trim(take)"].into_iter().all(imports_lesson));
}
