//! The site's `licences.txt`: every package that goes into it, with the licence files that the package carries.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;

use super::for_each_module;
use crate::process::{Run, cargo, root};
use crate::setup::TARGET;

/// Their data is shipped as files, so no module depends on them.
const DATA_CRATES: [&str; 3] = ["allomark-dictionary", "allomark-voices-us", "allomark-voices-gb"];
const LICENCE_FILES: [&str; 6] = ["LICENSE", "LICENCE", "COPYING", "COPYRIGHT", "NOTICE", "UNLICENSE"];

const INTRODUCTION: &str = "\
Allomark is licensed under the MIT licence or the Apache License 2.0, as you choose, and so is Rust's standard
library, which its modules contain. This site is made of the packages below. A package's source is at the address
after its name, and its licence texts follow the list.
";

struct Package {
    name: String,
    licence: String,
    source: String,
    folder: PathBuf,
}

impl Package {
    /// From its entry in cargo's metadata, or its package.json: the two name these fields alike.
    fn new(manifest: &Value, folder: PathBuf) -> Result<Package> {
        let text = |value: &Value| value.as_str().map(String::from);
        let name = [&manifest["name"], &manifest["version"]].map(|part| part.as_str().unwrap_or_default()).join(" ");
        let licence = text(&manifest["license"]).or(text(&manifest["license_file"]).map(|_| "see its text".into()));
        let source = text(&manifest["repository"]).or(text(&manifest["repository"]["url"])).unwrap_or_default();
        Ok(Package { licence: licence.with_context(|| format!("{name} states no licence"))?, name, source, folder })
    }
}

pub fn notices() -> Result<String> {
    let own = Package { name: "Allomark".into(), licence: String::new(), source: String::new(), folder: root().into() };
    let packages: Vec<Package> = crates()?.into_iter().chain(npm_packages()?).collect();
    let mut notices = format!("{INTRODUCTION}\n");
    for package in &packages {
        writeln!(notices, "{} ({}) {}", package.name, package.licence, package.source)?;
    }

    let mut texts: Vec<(String, Vec<&str>)> = Vec::new();
    for package in [&own].into_iter().chain(&packages) {
        for text in licence_texts(&package.folder)? {
            match texts.iter_mut().find(|(known, _)| known.split_whitespace().eq(text.split_whitespace())) {
                Some((_, holders)) => holders.push(&package.name),
                None => texts.push((text, vec![&package.name])),
            }
        }
    }
    for (text, holders) in texts {
        write!(notices, "\n{}\n{}\n\n{}\n", "=".repeat(80), holders.join("\n"), text.trim_end())?;
    }
    // Static hosts state no encoding for text files, so the file must.
    Ok(format!("\u{feff}{notices}"))
}

fn licence_texts(folder: &Path) -> Result<Vec<String>> {
    let mut files = BTreeSet::new();
    for entry in fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if entry.path().is_file() && LICENCE_FILES.iter().any(|start| name.starts_with(start)) {
            files.insert(entry.path());
        }
    }
    files.iter().map(|file| Ok(String::from_utf8_lossy(&fs::read(file)?).into_owned())).collect()
}

fn crates() -> Result<Vec<Package>> {
    let mut tree = cargo(["tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none"]);
    let tree =
        tree.args(for_each_module("--package")).args(DATA_CRATES.map(|name| format!("--package={name}"))).read()?;
    let shipped: BTreeSet<Vec<&str>> = tree.lines().map(|line| line.split(' ').take(2).collect()).collect();

    let metadata = cargo(["metadata", "--format-version", "1", "--filter-platform", TARGET]).read()?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let mut found = Vec::new();
    for package in metadata["packages"].as_array().context("cargo listed no packages")? {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        if shipped.contains(&vec![field("name"), &format!("v{}", field("version"))]) {
            found.push(Package::new(package, Path::new(field("manifest_path")).with_file_name(""))?);
        }
    }
    Ok(found)
}

/// Those that www/package.json has as `dependencies`, and theirs.
fn npm_packages() -> Result<Vec<Package>> {
    let read = |file: PathBuf| -> Result<Value> {
        Ok(serde_json::from_slice(&fs::read(&file).with_context(|| format!("cannot read {}", file.display()))?)?)
    };
    let www = root().join("www");
    let lock_file = read(www.join("package-lock.json"))?;
    let packages = lock_file["packages"].as_object().context("package-lock.json lists no packages")?;
    let is_dependency = |entry: &Value| entry["dev"] != true && entry["optional"] != true;
    let shipped = packages.iter().filter(|(path, entry)| !path.is_empty() && is_dependency(entry));
    shipped.map(|(path, _)| Package::new(&read(www.join(path).join("package.json"))?, www.join(path))).collect()
}
