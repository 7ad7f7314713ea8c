//! Installs what the tasks need beyond Rust and Node. Whatever is already there is left alone.

pub mod bindgen;
mod node;
pub mod python;
mod rustup;
pub mod system;
pub mod toolchain;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use self::system::Need;
pub use self::toolchain::{TARGET, Toolchain};
use crate::background::Background;

/// The installed tools that are not simply on the PATH.
pub struct Tools {
    pub wasm: Toolchain,
    /// The program that writes the modules' glue. It is compiled beside them.
    pub binder: Background<PathBuf>,
}

impl Tools {
    pub fn for_site() -> Result<Tools> {
        Tools::with(&[], || Ok(()))
    }

    pub fn for_tests() -> Result<Tools> {
        // Compiling it takes minutes, which the downloads can share. A failure comes again in the step that needs it.
        let _test_runner = Background::start(bindgen::test_runner);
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
        let binder = Background::start(bindgen::binder);
        let packages = Background::start(|| node::install_packages("www"));
        system::install(&needs.concat())?;
        let wasm = Toolchain::install()?;
        packages.wait()?;
        install_more()?;
        Ok(Tools { wasm, binder })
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
