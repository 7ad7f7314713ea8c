//! Programs and data that come from Debian's packages.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};

use self::Sign::{File, Program, PythonModule};
use crate::process::{Run, command, find_program};
use crate::progress::doing;

/// A Debian package, and how to tell on any system that what it gives is there.
#[derive(Clone, Copy)]
pub struct Need(&'static str, Sign);

#[derive(Clone, Copy)]
enum Sign {
    Program(&'static str),
    File(&'static str),
    PythonModule(&'static str),
}

/// Real speech for tests and the benchmark, in G.722.
pub const SPEECH: &str = "/usr/share/asterisk/sounds/en_US_f_Allison";

pub const BROWSER_AND_SPEECH: &[Need] = &[
    Need("chromium", Program("chromium")),
    Need("ffmpeg", Program("ffmpeg")),
    Need("asterisk-core-sounds-en-g722", File(SPEECH)),
    Need("python3-venv", PythonModule("ensurepip")),
];

pub const TESTS: &[Need] = &[
    Need("chromium-driver", Program("chromedriver")),
    Need("firefox-esr", Program("firefox-esr")),
    // Firefox has no simulated microphone that plays a file.
    Need("pulseaudio", Program("pulseaudio")),
    Need("pulseaudio-utils", Program("paplay")),
    Need("webkit2gtk-driver", Program("WebKitWebDriver")),
    // WebKit has no headless mode.
    Need("xvfb", Program("Xvfb")),
    Need("xauth", Program("xauth")),
    Need("praat", Program("praat")),
    Need("sox", Program("sox")),
    Need("espeak-ng", Program("espeak-ng")),
    Need("pocketsphinx-testdata", File("/usr/share/pocketsphinx/test/data")),
];

pub const ARM_LINKER: &str = "aarch64-linux-gnu-gcc";

pub const ARM: &[Need] = &[
    Need("gcc-aarch64-linux-gnu", Program(ARM_LINKER)),
    Need("libc6-dev-arm64-cross", File("/usr/aarch64-linux-gnu/lib/libc.so")),
    Need("qemu-user", Program("qemu-aarch64")),
];

impl Sign {
    fn is_present(self) -> bool {
        match self {
            Program(name) => find_program(name).is_some(),
            File(path) => Path::new(path).exists(),
            PythonModule(name) => command("python3").args(["-c", &format!("import {name}")]).read().is_ok(),
        }
    }
}

pub fn install(needs: &[Need]) -> Result<()> {
    let missing = || needs.iter().filter(|need| !need.1.is_present()).map(|need| need.0).collect::<Vec<_>>();
    let packages = missing();
    if packages.is_empty() {
        return Ok(());
    }
    let list = packages.join(" ");
    let by_hand = format!("sudo apt-get update && sudo apt-get install --no-install-recommends {list}");
    ensure!(has_apt(), "some programs are missing, and this system has no apt. On Debian they come with:\n  {by_hand}");
    let Some((mut update, mut install)) = as_root("apt-get").zip(as_root("apt-get")) else {
        bail!("some programs are missing, and installing them needs root. Run:\n  {by_hand}");
    };

    let _doing = doing(format!("Installing Debian packages: {list}"));
    // One unreachable source fails the update, and need not be the source of these packages.
    if let Err(error) = update.args(["update", "-qq"]).run() {
        eprintln!("warning: {error}");
    }
    install.args(["install", "-y", "-qq", "--no-install-recommends", "-o", "DPkg::Lock::Timeout=300"]).args(&packages);
    install.stdout(Stdio::null()).run().with_context(|| format!("install them yourself with:\n  {by_hand}\n"))?;
    let still_missing = missing();
    ensure!(still_missing.is_empty(), "installed, but not found on the PATH: {}", still_missing.join(" "));
    Ok(())
}

pub fn has_apt() -> bool {
    find_program("apt-get").is_some()
}

/// A command that runs as root, where that takes no password.
pub fn as_root(program: &str) -> Option<Command> {
    let is_root = command("id").arg("-u").read().is_ok_and(|id| id == "0");
    let mut runner = command(if is_root { "env" } else { "sudo" });
    if !is_root {
        command("sudo").args(["-n", "true"]).read().ok()?;
        runner.args(["-n", "env"]);
    }
    runner.args(["DEBIAN_FRONTEND=noninteractive", program]);
    Some(runner)
}
