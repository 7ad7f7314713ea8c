//! A virtual environment for the Python linters and the benchmark's peer. The product itself needs no Python.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::process::{Run, command, root};
use crate::progress::doing;

fn folder() -> PathBuf {
    root().join("target/venv")
}

/// A program of the environment.
pub fn program(name: &str) -> PathBuf {
    folder().join(if cfg!(windows) { "Scripts" } else { "bin" }).join(name)
}

pub fn install(requirements: &str) -> Result<()> {
    let stamp = folder().join(requirements.replace('/', "-"));
    super::unless_current(&root().join(requirements), &stamp, || {
        let _doing = doing(format!("Installing {requirements} into target/venv"));
        command("python3").args(["-m", "venv"]).arg(folder()).run()?;
        let mut pip = command(program("python"));
        pip.args(["-m", "pip", "install", "--quiet", "--requirement", requirements]);
        pip.run().with_context(|| format!("install them yourself with: {}", pip.line()))
    })
}
