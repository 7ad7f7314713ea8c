//! Installs what the tasks need beyond Rust and Node. Whatever is already there is left alone.

mod bindgen;
mod node;
pub mod python;
pub mod system;
pub mod toolchain;

use std::fs;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{Context, Result};

use self::system::Need;
pub use self::toolchain::{TARGET, Toolchain};

/// The installed tools that are not simply on the PATH.
pub struct Tools {
    pub wasm: Toolchain,
    /// The folder with `wasm-bindgen` and `wasm-bindgen-test-runner`.
    pub bindgen: PathBuf,
}

impl Tools {
    pub fn for_site() -> Result<Tools> {
        Tools::with(&[], || Ok(()))
    }

    pub fn for_tests() -> Result<Tools> {
        Tools::with(&[system::BROWSER_AND_SPEECH, system::TESTS], || {
            toolchain::install_linters()?;
            node::install_packages("tests")?;
            python::install("tests/requirements.txt")
        })
    }

    pub fn for_bench() -> Result<Tools> {
        Tools::with(&[system::BROWSER_AND_SPEECH], || {
            node::install_packages("tests")?;
            python::install("tests/bench/requirements.txt")
        })
    }

    fn with(needs: &[&[Need]], install_more: impl FnOnce() -> Result<()>) -> Result<Tools> {
        node::require()?;
        system::install(&needs.concat())?;
        thread::scope(|scope| {
            // Compiling these takes minutes, which the downloads can share.
            let bindgen = scope.spawn(bindgen::install);
            node::install_packages("www")?;
            let wasm = Toolchain::install()?;
            install_more()?;
            Ok(Tools { wasm, bindgen: bindgen.join().expect("installing does not panic")? })
        })
    }
}

/// Runs `install` unless it last succeeded for the same contents of `list`, which `stamp` remembers.
fn unless_current(list: &Path, stamp: &Path, install: impl FnOnce() -> Result<()>) -> Result<()> {
    let wanted = fs::read(list).with_context(|| format!("cannot read {}", list.display()))?;
    if fs::read(stamp).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    install()?;
    Ok(fs::write(stamp, wanted)?)
}
