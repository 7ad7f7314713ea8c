//! The NEON kernel, cross-compiled for 64-bit Arm and tested under QEMU.

use anyhow::{Result, bail};

use crate::process::{Run, cargo, root};
use crate::setup::{Toolchain, Tools, system, toolchain};
use crate::summary::Skipped;

const TARGET: &str = "aarch64-unknown-linux-gnu";
const SETTINGS: &str = "CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU";
const TESTS: [&str; 4] = ["--locked", "--package", "allomark-arm-tests", "--tests"];

pub fn run(tools: &Tools) -> Result<()> {
    if cfg!(target_arch = "aarch64") {
        return cargo(["test"]).args(TESTS).run();
    }
    if let Err(error) = system::install(system::ARM) {
        bail!(Skipped(format!("{error:#}")));
    }
    let mut test = tools.wasm.cargo_for(TARGET, "test");
    match tools.wasm {
        // It is in use where rustup downloads nothing. Its standard library for Arm is built from source.
        Toolchain::Debian { .. } => {
            test.arg("-Zbuild-std").env("RUSTC_BOOTSTRAP", "1").env("CARGO_PROFILE_DEV_OPT_LEVEL", "0");
        }
        Toolchain::Usual if toolchain::has_target("rustc", TARGET) || toolchain::add_target(TARGET).is_ok() => {}
        Toolchain::Usual => bail!(Skipped(format!("rustup cannot add the {TARGET} target"))),
    }
    test.args(TESTS)
        // Optimised as the core is, so that the instructions tested are those that are shipped.
        .args(["--config", "profile.dev.package.allomark-arm-tests.opt-level=3"])
        .env("CARGO_TARGET_DIR", root().join("target/arm"))
        .env(format!("{SETTINGS}_LINKER"), system::ARM_LINKER)
        .env(format!("{SETTINGS}_RUNNER"), "qemu-aarch64 -L /usr/aarch64-linux-gnu")
        .run()
}
