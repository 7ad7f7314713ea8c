//! `cargo xtask test`: every linter and test, in steps. A failed step does not hide the later ones.

use std::path::PathBuf;
use std::process::Command;
use std::thread;
use std::time::Instant;

use anyhow::{Result, bail, ensure};

use crate::process::{Run, cargo, command, npm, root, say};
use crate::setup::{Tools, python};
use crate::site::{self, for_each_module};
use crate::wasm_tests;

pub struct Step {
    pub name: &'static str,
    title: &'static str,
    run: fn(&Tools) -> Result<()>,
}

pub const STEPS: [Step; 7] = [
    Step { name: "lint", title: "rustfmt, clippy for both targets, ruff and mypy", run: lint },
    Step { name: "rust", title: "the native tests", run: rust },
    Step { name: "install", title: "the command as cargo installs it", run: install },
    Step { name: "wasm", title: "the wasm tests in headless Chromium", run: wasm_tests::run },
    Step { name: "page", title: "the TypeScript's linter, types and unit tests", run: page },
    Step { name: "browser", title: "the site in real browsers", run: browser },
    Step { name: "accuracy", title: "the verdicts on the speech sets", run: accuracy },
];

/// Runs the named steps, or all of them if none is named.
pub fn run(tools: &Tools, names: &[String]) -> Result<()> {
    thread::scope(|scope| {
        if names.is_empty() {
            // The core and wasm-opt each keep only one processor busy, so they start beside the first steps.
            // A failure comes again in `page`.
            scope.spawn(|| site::compile_release(tools));
        }
        run_steps(tools, names)
    })
}

fn run_steps(tools: &Tools, names: &[String]) -> Result<()> {
    let mut summary = String::new();
    let mut failed = Vec::new();
    for step in STEPS.iter().filter(|step| names.is_empty() || names.iter().any(|name| name == step.name)) {
        say(format!("Checking {}", step.title));
        let started = Instant::now();
        let outcome = match (step.run)(tools) {
            Ok(()) => "ok".into(),
            Err(error) => {
                failed.push(step.name);
                format!("FAILED: {error:#}")
            }
        };
        summary += &format!("{:<9}{:>5} s  {outcome}\n", step.name, started.elapsed().as_secs());
    }
    print!("\n{summary}");
    ensure!(failed.is_empty(), "to run the failed steps again: cargo xtask test {}", failed.join(" "));
    Ok(())
}

/// Runs every command, whether or not the earlier ones fail.
fn run_all<const N: usize>(commands: [&mut Command; N]) -> Result<()> {
    let failures: Vec<String> =
        commands.into_iter().filter_map(|command| Some(command.run().err()?.to_string())).collect();
    if !failures.is_empty() {
        bail!(failures.join("; "));
    }
    Ok(())
}

fn lint(tools: &Tools) -> Result<()> {
    let deny_warnings = ["--all-targets", "--", "-D", "warnings"];
    run_all([
        &mut cargo(["fmt", "--all", "--check"]),
        cargo(["clippy", "--locked", "--workspace"]).args(for_each_module("--exclude")).args(deny_warnings),
        tools
            .wasm
            .cargo("clippy")
            .args(["--profile", site::PROFILE])
            .args(for_each_module("--package"))
            .args(deny_warnings),
        command(python::program("ruff")).arg("check"),
        command(python::program("ruff")).args(["format", "--check"]),
        &mut command(python::program("mypy")),
    ])
    .and(crate::layers::check(&root().join("crates/core/src")))
}

fn native_tests() -> Command {
    let mut test = cargo(["test", "--locked", "--no-fail-fast", "--workspace"]);
    test.args(for_each_module("--exclude"));
    test
}

fn rust(_: &Tools) -> Result<()> {
    native_tests().run()
}

fn install(_: &Tools) -> Result<()> {
    // The installations reuse what this compiles.
    build_command()?;
    native_tests().args(["--test", "command", "--", "--ignored"]).run()
}

fn page(tools: &Tools) -> Result<()> {
    // The type check reads the declarations that wasm-bindgen writes.
    site::dist(tools)?;
    run_all([
        &mut npm("www", ["run", "--silent", "lint"]),
        &mut npm("www", ["run", "--silent", "check"]),
        &mut npm("www", ["test", "--silent"]),
    ])
}

fn browser(tools: &Tools) -> Result<()> {
    site::dist(tools)?;
    npm("tests", ["test", "--silent"]).env("ALLOMARK_COMMAND", build_command()?).env_remove("ALLOMARK_SITE").run()
}

fn accuracy(_: &Tools) -> Result<()> {
    command(python::program("python")).arg("tests/accuracy/check.py").arg(build_command()?).run()
}

/// Builds the `allomark` command as it is released, and returns its path.
pub fn build_command() -> Result<PathBuf> {
    say("Building the allomark command");
    cargo(["build", "--release", "--bin", "allomark", "--target-dir", "target"]).run()?;
    Ok(root().join(format!("target/release/allomark{}", std::env::consts::EXE_SUFFIX)))
}
