//! Holds a crate to the table of layers in its `lib.rs`: each top-level module may use only those above it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Fails on each path that points back, or that goes through the crate's re-exports. `source` is its `src` folder.
pub fn check(source: &Path) -> Result<()> {
    let table = fs::read_to_string(source.join("lib.rs")).with_context(|| format!("reading {}", source.display()))?;
    let (layers, mut found) = (layers(&table), Vec::new());
    for path in rust_files(source)? {
        let file = path.strip_prefix(source)?;
        if file != Path::new("lib.rs") {
            found.extend(faults(&layers, file, &fs::read_to_string(&path)?)?);
        }
    }
    ensure!(found.is_empty(), "the layers of {} are broken:\n{}", source.display(), found.join("\n"));
    Ok(())
}

/// The names in code font in the first column of the crate's documentation's table.
fn layers(lib: &str) -> Vec<&str> {
    lib.lines().filter_map(|line| Some(line.strip_prefix("//! | `")?.split_once('`')?.0)).collect()
}

fn rust_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(rust_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

/// `file` is relative to the `src` folder.
fn faults(layers: &[&str], file: &Path, code: &str) -> Result<Vec<String>> {
    let module = file.with_extension("");
    let module: Vec<_> = module.iter().filter(|&name| name != "mod").map(|name| name.to_string_lossy()).collect();
    let (file, own) = (file.display(), &module[0]);
    let rank = |name: &str| layers.iter().position(|&layer| layer == name);
    let Some(own_rank) = rank(own) else { return Ok(vec![format!("{file}: `{own}` is not in the table of layers")]) };
    let mut entries = Vec::new();
    root_entries(code.parse().map_err(|error| anyhow!("{file}: {error}"))?, module.len(), &mut entries);
    let fault = |entry: &TokenTree| {
        let line = entry.span().start().line;
        match rank(&entry.to_string()) {
            None => Some(format!("{file}:{line}: `{entry}` is taken from the crate's root; name its layer")),
            Some(rank) if rank > own_rank => {
                Some(format!("{file}:{line}: `{own}` uses `{entry}`, which comes after it"))
            }
            Some(_) => None,
        }
    };
    Ok(entries.iter().filter_map(fault).collect())
}

/// Gathers what each path names in the crate's root, for code that lies `depth` modules under it.
fn root_entries(code: TokenStream, depth: usize, entries: &mut Vec<TokenTree>) {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let follows = |back: usize, word: &str| index.checked_sub(back).is_some_and(|at| is(&tokens[at], word));
        let continues_path = follows(1, ":") && follows(2, ":");
        match token {
            TokenTree::Group(group) if continues_path && group.delimiter() == Delimiter::Brace => {}
            TokenTree::Group(group) => root_entries(group.stream(), depth + usize::from(follows(2, "mod")), entries),
            _ if !continues_path && ["crate", "super", "self"].iter().any(|word| is(token, word)) => {
                follow(&tokens[index..], depth, entries);
            }
            _ => {}
        }
    }
}

/// Follows a path from a module `depth` under the root, for as long as it climbs.
fn follow(path: &[TokenTree], depth: usize, entries: &mut Vec<TokenTree>) {
    let depth = match path.first() {
        Some(TokenTree::Group(group)) => {
            let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
            return tokens.split(|token| is(token, ",")).for_each(|path| follow(path, depth, entries));
        }
        Some(first) if is(first, "crate") => 0,
        Some(first) if is(first, "super") => depth.saturating_sub(1),
        Some(first) if is(first, "self") => depth,
        first => return entries.extend(first.filter(|_| depth == 0).cloned()),
    };
    match &path[1..] {
        [one, other, rest @ ..] if is(one, ":") && is(other, ":") => follow(rest, depth, entries),
        // Another name for the root would hide the paths through it.
        [next, ..] if depth == 0 && is(next, "as") => entries.push(path[0].clone()),
        _ => {}
    }
}

fn is(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Ident(name) => name == text,
        TokenTree::Punct(mark) => text.chars().eq([mark.as_char()]),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIB: &str =
        "//! | Layer | Holds |\n//! |---|---|\n//! | `low` | a |\n//! | `middle` | b |\n//! | `high` | c |";

    fn found(file: &str, code: &str) -> Vec<String> {
        faults(&layers(LIB), Path::new(file), code).unwrap()
    }

    #[test]
    fn a_path_that_points_back_is_found_however_it_is_written() {
        let cases = [
            ("middle.rs", "use crate::high::Thing;"),
            ("middle.rs", "use crate::{low::{One, Two}, high};"),
            ("middle.rs", "use super::high::Thing;"),
            ("middle.rs", "use self::super::{low, high::Thing};"),
            ("middle.rs", "mod tests { use super::super::high; }"),
            ("middle/mod.rs", "use super::high::Thing;"),
            ("middle/inner.rs", "use super::super::high::Thing;"),
            ("middle/inner.rs", "use super::{sibling, super::high};"),
            ("middle/inner.rs", "fn call(thing: crate::high::Thing) {}"),
            ("middle/inner.rs", "fn call() { assert!(crate::high::holds()); }"),
        ];
        for (file, code) in cases {
            assert_eq!(found(file, code), [format!("{file}:1: `middle` uses `high`, which comes after it")], "{code}");
        }
    }

    #[test]
    fn the_root_cannot_be_used_to_hide_one() {
        for code in ["use crate::Thing;", "use crate::{low, Thing};", "use super::*;", "use crate as root;"] {
            assert!(matches!(&found("middle.rs", code)[..], [fault] if fault.contains("name its layer")), "{code}");
        }
        assert_eq!(found("stray.rs", ""), ["stray.rs: `stray` is not in the table of layers"]);
    }

    #[test]
    fn paths_that_point_forward_or_stay_inside_pass() {
        let code = r#"
            /// See [`crate::high::Thing`].
            pub(crate) use crate::{low::high, middle::other};
            use super::high;
            pub(super) const TEXT: &str = "crate::high";
            mod tests { use super::super::*; }
        "#;
        assert_eq!(found("middle/inner.rs", code), [""; 0]);
    }

    #[test]
    fn the_core_keeps_its_layers() {
        check(&crate::process::root().join("crates/core/src")).unwrap();
    }
}
