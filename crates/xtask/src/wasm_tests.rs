//! wasm-bindgen-test in headless Chromium: the core's kernels, and the engine against the native command.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::{Value, json};

use crate::checks::build_command;
use crate::process::{Run, command, find_program, root};
use crate::setup::system::SPEECH;
use crate::setup::{Toolchain, Tools, bindgen};
use crate::site::{PROFILE, for_each_module, write_dictionary};

/// Recording, its sample rate, prompt and method: right, nearly right and unrelated attempts.
const CASES: [(&str, u32, &str, &str); 8] = [
    ("digits/3", 48_000, "three", "phonetic"),
    ("digits/3", 44_100, "three", "spectral"),
    ("digits/7", 16_000, "seven", "phonetic"),
    ("digits/6", 8_000, "six", "phonetic"),
    ("digits/5", 44_100, "nine", "phonetic"),
    ("digits/day-3", 48_000, "two", "phonetic"),
    ("digits/13", 48_000, "thirteen", "phonetic"),
    ("vm-goodbye", 22_050, "goodbye everybody", "phonetic"),
];

/// The test runner serves the crate's folder, so this is where web/engine/src/tests.rs can fetch from.
const NATIVE_RESULTS: &str = "web/engine/target/native";

pub fn run(tools: &Tools) -> Result<()> {
    write_native_results()?;
    let chromium = find_program("chromium").context("chromium is not on the PATH")?;
    let flags = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-quic"];
    let capabilities = Toolchain::folder().join("webdriver.json");
    fs::create_dir_all(Toolchain::folder())?;
    fs::write(&capabilities, json!({ "goog:chromeOptions": { "binary": chromium, "args": flags } }).to_string())?;

    let mut test = tools.wasm.cargo("test");
    test.args(["--tests", "--no-fail-fast", "--profile", PROFILE])
        .args(for_each_module("--package"))
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER", bindgen::test_runner()?)
        .env("CHROMEDRIVER", find_program("chromedriver").context("chromedriver is not on the PATH")?)
        .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", capabilities)
        .env("WASM_BINDGEN_USE_BROWSER", "1")
        .env("WASM_BINDGEN_TEST_TIMEOUT", "300")
        .env("WASM_BINDGEN_TEST_DRIVER_TIMEOUT", "60")
        .run()
}

fn write_native_results() -> Result<()> {
    let allomark = build_command()?;
    let folder = root().join(NATIVE_RESULTS);
    fs::create_dir_all(&folder)?;
    write_dictionary(&folder.join("dictionary.bin"))?;
    let mut cases = Vec::new();
    for (index, (recording, rate, text, method)) in CASES.into_iter().enumerate() {
        let audio = folder.join(format!("{index}.wav"));
        let mut ffmpeg = command("ffmpeg");
        ffmpeg.args(["-v", "error", "-y", "-i"]).arg(Path::new(SPEECH).join(format!("{recording}.g722")));
        ffmpeg.args(["-af", "adelay=300,apad=pad_dur=5", "-bitexact", "-ar", &rate.to_string()]).arg(&audio).run()?;
        let mut raw = command("ffmpeg");
        raw.args(["-v", "error", "-y", "-i"])
            .arg(&audio)
            .args(["-f", "f32le"])
            .arg(audio.with_extension("f32"))
            .run()?;
        let mut assess = command(&allomark);
        assess.arg("assess").arg(&audio).args(["--text", text, "--method", method, "--json"]);
        let assessment: Value = serde_json::from_str(&assess.read()?)?;
        cases.push(json!({ "rate": rate, "text": text, "method": method, "assessment": assessment }));
    }
    Ok(fs::write(folder.join("cases.json"), Value::from(cases).to_string())?)
}
