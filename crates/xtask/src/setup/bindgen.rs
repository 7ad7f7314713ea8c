//! wasm-bindgen's tools, which must have exactly the version of the library.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::process::{Run, cargo, lock, root};
use crate::progress::doing;

/// It has a lock file of its own, because the newest dependencies may need a newer Rust.
pub const PACKAGE: &str = "crates/xtask/bindgen";

/// The program that writes a module's JavaScript glue.
pub fn binder() -> Result<PathBuf> {
    install("allomark-bindgen", &[])
}

pub fn test_runner() -> Result<PathBuf> {
    install("allomark-test-runner", &["--features", "test-runner"])
}

fn install(program: &str, options: &[&str]) -> Result<PathBuf> {
    let version = version_in(root(), "wasm-bindgen")?;
    ensure!(
        version_in(&root().join(PACKAGE), "wasm-bindgen-cli-support")? == version,
        "{PACKAGE}/Cargo.toml and its Cargo.lock must have wasm-bindgen's version, {version}"
    );
    let home = cache().join(format!("wasm-bindgen-{version}"));
    let path = home.join("bin").join(format!("{program}{}", env::consts::EXE_SUFFIX));
    let _only_installer = lock(&home.join(format!("{program}.lock")))?;
    if !path.exists() {
        let _doing = doing(format!("Compiling {program}, once"));
        let mut install = cargo(["install", "--quiet", "--locked", "--force", "--debug", "--path", PACKAGE]);
        install
            .args(["--target-dir", "target/bindgen", "--bin", program])
            .args(options)
            .arg("--root")
            .arg(&home)
            .run()?;
    }
    Ok(path)
}

/// A folder of this user's that every clone shares.
fn cache() -> PathBuf {
    let named = ["XDG_CACHE_HOME", "LOCALAPPDATA"].iter().filter_map(env::var_os).find(|folder| !folder.is_empty());
    let folder = named.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    folder.unwrap_or_else(|| root().join("target")).join("allomark")
}

fn version_in(workspace: &Path, package: &str) -> Result<String> {
    let path = workspace.join("Cargo.lock");
    let lock_file = std::fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(locked_version(&lock_file, package).with_context(|| format!("{} has no {package}", path.display()))?.into())
}

fn locked_version<'a>(lock_file: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    lock_file.lines().skip_while(|line| *line != name).nth(1)?.split('"').nth(1)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_version_is_that_of_the_library_and_not_of_a_namesake() {
        let lock_file = "name = \"wasm-bindgen-futures\"\r\nversion = \"0.4.1\"\r\n\r\n\
                         name = \"wasm-bindgen\"\r\nversion = \"0.2.7\"\r\n";
        assert_eq!(super::locked_version(lock_file, "wasm-bindgen"), Some("0.2.7"));
    }
}
