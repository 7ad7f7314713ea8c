//! Names a release by its contents, and lists its files for offline use and for "Download my site".

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::{Context, Result, ensure};

const SERVICE_WORKER: &str = "sw.js";
/// Stands in the service worker until the site's hash is known.
const PLACEHOLDER: &str = "__ALLOMARK_RELEASE__";

/// Every file of the site, sorted, with `/` between folders.
pub fn files(site: &Path) -> Result<Vec<String>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(site)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            found.extend(files(&entry.path())?.iter().map(|file| format!("{name}/{file}")));
        } else {
            found.push(name);
        }
    }
    found.sort();
    Ok(found)
}

/// Writes `files.json`, and the release's name into the service worker.
pub fn stamp(site: &Path) -> Result<()> {
    let files = files(site)?;
    let mut hasher = DefaultHasher::new();
    for file in &files {
        (file, fs::read(site.join(file))?).hash(&mut hasher);
    }
    let release = format!("{:016x}", hasher.finish());

    let worker = fs::read_to_string(site.join(SERVICE_WORKER)).context("the site has no service worker")?;
    ensure!(worker.contains(PLACEHOLDER), "{SERVICE_WORKER} has no {PLACEHOLDER}, so it would never be updated");
    fs::write(site.join(SERVICE_WORKER), worker.replace(PLACEHOLDER, &release))?;
    let list = serde_json::json!({ "version": 1, "release": release, "files": files });
    Ok(fs::write(site.join("files.json"), list.to_string())?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stamped(name: &str, pack: &str) -> (serde_json::Value, String) {
        let site = std::env::temp_dir().join(format!("allomark-release-{}-{name}", std::process::id()));
        fs::create_dir_all(site.join("packs")).unwrap();
        fs::write(site.join("packs/one"), pack).unwrap();
        fs::write(site.join(SERVICE_WORKER), PLACEHOLDER).unwrap();
        stamp(&site).unwrap();
        let list = serde_json::from_slice(&fs::read(site.join("files.json")).unwrap()).unwrap();
        let worker = fs::read_to_string(site.join(SERVICE_WORKER)).unwrap();
        fs::remove_dir_all(site).unwrap();
        (list, worker)
    }

    #[test]
    fn a_release_is_named_by_its_contents() {
        let (list, worker) = stamped("first", "three");
        assert_eq!(list["files"], serde_json::json!(["packs/one", "sw.js"]));
        assert_eq!(list["release"], worker);
        assert_eq!(stamped("same", "three").1, worker);
        assert_ne!(stamped("changed", "tree").1, worker);
    }
}
