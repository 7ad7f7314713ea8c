//! A Rust that targets wasm32: the usual one with rustup's target, or else Debian's.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::rustup;
use super::system::{as_root, has_apt};
use crate::process::{Run, cargo, command, root};
use crate::progress::{doing, say};

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_SCRIPT: &str = "crates/xtask/wasm-from-debian.sh";

pub enum Toolchain {
    Usual,
    /// Debian's package has no wasm linker, so it borrows the usual toolchain's.
    Debian {
        linker: PathBuf,
    },
}

impl Toolchain {
    pub fn install() -> Result<Toolchain> {
        if has_target("rustc", TARGET) {
            return Ok(Toolchain::Usual);
        }
        if has_target(DEBIAN_RUSTC, TARGET) {
            return Toolchain::debian();
        }
        let Err(failure) = add_target(TARGET) else { return Ok(Toolchain::Usual) };
        let advice = format!("{failure:#}. To get Rust's wasm target, run:\n  rustup target add {TARGET}");
        if !has_apt() {
            bail!(advice);
        }
        let advice =
            format!("{advice}\nor, on Debian 12 without access to rustup's server:\n  sudo bash {DEBIAN_SCRIPT}\n");
        let Some(mut script) = as_root("bash") else { bail!(advice) };
        say(format!("{failure:#}"));
        let _doing = doing("Installing Debian's Rust and building its wasm library, once");
        script.arg(DEBIAN_SCRIPT).run().context(advice)?;
        Toolchain::debian()
    }

    fn debian() -> Result<Toolchain> {
        let libraries = PathBuf::from(command("rustc").args(["--print", "target-libdir"]).read()?);
        Ok(Toolchain::Debian { linker: libraries.with_file_name("bin").join("rust-lld") })
    }

    /// Where wasm builds go. It is apart from native ones, because the two may have different compilers.
    pub fn folder() -> PathBuf {
        root().join("target/wasm")
    }

    /// `cargo SUBCOMMAND --target wasm32-unknown-unknown`.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = self.cargo_for(TARGET, subcommand);
        cargo.env("CARGO_TARGET_DIR", Toolchain::folder());
        cargo
    }

    /// `cargo SUBCOMMAND --target TARGET`.
    pub fn cargo_for(&self, target: &str, subcommand: &str) -> Command {
        let mut cargo = match self {
            Toolchain::Usual => cargo([]),
            Toolchain::Debian { linker } => {
                // Cargo would look for its clippy among rustup's programs first.
                let mut cargo =
                    command(if subcommand == "clippy" { "/usr/bin/cargo-clippy" } else { "/usr/bin/cargo" });
                cargo.env("RUSTC", DEBIAN_RUSTC).env("CARGO", "/usr/bin/cargo");
                cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
                // `cargo run` points these at the usual toolchain's libraries.
                cargo.env_remove("LD_LIBRARY_PATH").env_remove("RUSTUP_TOOLCHAIN");
                cargo
            }
        };
        cargo.args([subcommand, "--target", target]);
        cargo
    }
}

pub fn add_target(target: &str) -> Result<()> {
    rustup::add("target", target)
}

/// Whether the compiler has a standard library for the target. One older than the compiler was built for another.
pub fn has_target(rustc: &str, target: &str) -> bool {
    let Ok(folder) = command(rustc).args(["--print", "target-libdir", "--target", target]).read() else { return false };
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    fs::read_dir(folder).into_iter().flatten().flatten().any(|file| {
        file.file_name().to_string_lossy().starts_with("libstd-")
            && (rustc != DEBIAN_RUSTC || modified(&file.path()) >= modified(Path::new(rustc)))
    })
}

pub fn install_linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if cargo([subcommand, "--version"]).read().is_err() {
            let by_hand = || format!("install it yourself with: rustup component add {component}");
            rustup::add("component", component).with_context(by_hand)?;
        }
    }
    Ok(())
}
