//! Builds the static site: wasm modules, then Vite.

mod archive;
mod licences;
mod modules;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

pub use self::modules::{PROFILE, engine_with_names, for_each_module};
use crate::background::Background;
use crate::process::{Run, cargo, command, lock, npm, root};
use crate::progress::{doing, say};
use crate::setup::Tools;

/// How much work goes into the wasm modules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effort {
    Release,
    Quick,
    PageOnly,
}

/// Git ignores this folder. It holds what Rust makes for the page.
const GENERATED: &str = "www/src/engine/wasm";

/// Where a build goes unless it is told otherwise.
pub fn usual_folder() -> PathBuf {
    root().join("target/site")
}

pub fn build(tools: &Tools, effort: Effort, out: &Path) -> Result<()> {
    let is_empty = fs::read_dir(out).map_or(true, |mut entries| entries.next().is_none());
    let is_a_site = out.join("packs/catalogue.json").exists();
    ensure!(is_empty || is_a_site, "{} holds other files, which a build would delete", out.display());

    let generated = root().join(GENERATED);
    let licences = generated.join("licences.txt");
    let is_release = effort == Effort::Release;
    let needs_modules = effort != Effort::PageOnly || !licences.exists();
    if needs_modules {
        // The modules' last crates keep only one processor busy.
        let dictionary = Background::start(|| dictionary_writer("build").run());
        modules::build(tools, is_release)?;
        dictionary.wait()?;
    }

    let _only_bundler = lock(&root().join("target/site.lock"))?;
    if needs_modules {
        modules::copy_to_page(is_release)?;
        fs::write(&licences, licences::notices()?)?;
        write_dictionary(&generated.join("dictionary.bin"))?;
        fs::copy(root().join("crates/dictionary/guesses.bin"), generated.join("guesses.bin"))?;
    }
    let _doing = doing("Bundling the page");
    let mut vite =
        npm("www", ["exec", "--no", "--", "vite", "build", "--logLevel", "warn", "--emptyOutDir", "--outDir"]);
    vite.arg(out).stdout(std::io::stderr()).run()?;
    say(format!("The site is in {}", out.display()));
    Ok(())
}

/// Whether a file under `web/` is newer than the modules that the page has. Outside a git checkout, it may be.
pub fn web_has_changed() -> bool {
    let modified = |path: &Path| fs::metadata(root().join(path)).and_then(|file| file.modified()).ok();
    let built = modified(&Path::new(GENERATED).join("licences.txt"));
    let files = command("git").args(["ls-files", "--cached", "--others", "--exclude-standard", "web"]).read();
    files.map_or(true, |files| files.lines().any(|file| modified(Path::new(file)) > built))
}

/// Does the slow part of `dist` ahead of it.
pub fn compile_release(tools: &Tools) -> Result<()> {
    modules::build(tools, true)
}

pub fn dist(tools: &Tools) -> Result<()> {
    let (site, zip) = (root().join("dist/site"), root().join("dist/allomark-site.zip"));
    build(tools, Effort::Release, &site)?;
    fs::write(&zip, archive::zip(&site)?)?;
    say(format!("Its zip is {}", zip.display()));
    Ok(())
}

pub fn write_dictionary(file: &Path) -> Result<()> {
    dictionary_writer("run").arg("--").arg(file).run()
}

fn dictionary_writer(subcommand: &str) -> Command {
    cargo([subcommand, "--quiet", "--package", "allomark-dictionary", "--example", "write"])
}
