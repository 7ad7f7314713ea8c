//! wasm-bindgen's command-line tools, which must have exactly the version of the library.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::process::{Run, cargo, command, find_program, lock, root, say};

/// Only the crates that parse wasm are optimised: that halves the time to compile, and the tools stay quick enough.
const PROFILE: [&str; 5] = [
    "profile.dev.debug=false",
    "profile.dev.debug-assertions=false",
    "profile.dev.overflow-checks=false",
    "profile.dev.package.walrus.opt-level=1",
    "profile.dev.package.wasmparser.opt-level=1",
];

/// Returns the folder that holds the tools.
pub fn install() -> Result<PathBuf> {
    let lock_file = std::fs::read_to_string(root().join("Cargo.lock"))?;
    let version = locked_version(&lock_file).context("Cargo.lock has no wasm-bindgen")?;
    let home = cache().join(format!("wasm-bindgen-{version}"));
    let is_complete = |folder: &PathBuf| {
        ["wasm-bindgen", "wasm-bindgen-test-runner"]
            .iter()
            .all(|tool| command(folder.join(tool)).arg("--version").read().is_ok_and(|line| line.ends_with(version)))
    };
    let on_path = find_program("wasm-bindgen").and_then(|tool| Some(tool.parent()?.to_owned()));
    let _only_installer = lock(&home.join("lock"))?;
    if let Some(folder) = on_path.into_iter().chain([home.join("bin")]).find(is_complete) {
        return Ok(folder);
    }

    say(format!("Compiling wasm-bindgen {version} into {} (once, about three minutes)", home.display()));
    let mut install = cargo(["install", "--quiet", "--force", "--debug", "wasm-bindgen-cli", "--version", version]);
    // The default feature is TLS, minutes of compiling C that a test runner on loopback has no use for.
    install.arg("--no-default-features");
    install.args(["--bin", "wasm-bindgen", "--bin", "wasm-bindgen-test-runner", "--root"]).arg(&home);
    install.args(PROFILE.iter().flat_map(|setting| ["--config", setting]));
    install
        .run()
        .with_context(|| format!("install it yourself with: cargo install wasm-bindgen-cli --version {version}"))?;
    Ok(home.join("bin"))
}

/// A folder of this user's that every clone shares.
fn cache() -> PathBuf {
    let named = ["XDG_CACHE_HOME", "LOCALAPPDATA"].iter().filter_map(env::var_os).find(|folder| !folder.is_empty());
    let folder = named.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    folder.unwrap_or_else(|| root().join("target")).join("allomark")
}

fn locked_version(lock_file: &str) -> Option<&str> {
    let mut lines = lock_file.lines().skip_while(|line| *line != r#"name = "wasm-bindgen""#);
    lines.nth(1)?.split('"').nth(1)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_version_is_that_of_the_library_and_not_of_a_namesake() {
        let lock_file = "name = \"wasm-bindgen-futures\"\r\nversion = \"0.4.1\"\r\n\r\n\
                         name = \"wasm-bindgen\"\r\nversion = \"0.2.7\"\r\n";
        assert_eq!(super::locked_version(lock_file), Some("0.2.7"));
    }
}
