//! Compiles the wasm modules and makes their JavaScript glue.

use std::fs;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::Result;

use crate::process::{Run, command, lock, root};
use crate::progress::doing;
use crate::setup::{TARGET, Toolchain, Tools};

struct Module {
    package: &'static str,
    /// Of the glue and the wasm file.
    name: &'static str,
    /// Where the page imports it from.
    folder: &'static str,
    wasm_opt_level: &'static str,
}

const MODULES: [Module; 3] = [
    Module { package: "allomark-web", name: "engine", folder: super::GENERATED, wasm_opt_level: "-O3" },
    Module { package: "allomark-web-files", name: "files", folder: super::GENERATED, wasm_opt_level: "-O1" },
    Module { package: "allomark-web-microphone", name: "microphone", folder: super::GENERATED, wasm_opt_level: "-Oz" },
];

/// Cargo's arguments that give `option` for each module's package.
pub fn for_each_module(option: &'static str) -> impl Iterator<Item = &'static str> {
    MODULES.iter().flat_map(move |module| [option, module.package])
}

/// What rustc emits for this target, and SIMD. Naming them keeps wasm-opt from using anything newer.
const FEATURES: [&str; 7] =
    ["simd", "bulk-memory", "sign-ext", "mutable-globals", "nontrapping-float-to-int", "multivalue", "reference-types"];

/// Cargo's profile for everything in wasm.
pub const PROFILE: &str = "site";

fn bound_folder(is_release: bool) -> PathBuf {
    Toolchain::folder().join("bound").join(if is_release { "release" } else { "quick" })
}

/// The released engine before wasm-opt, whose functions still have their names, for the profiler.
pub fn engine_with_names() -> PathBuf {
    bound_folder(true).join("engine.named.wasm")
}

pub fn build(tools: &Tools, is_release: bool) -> Result<()> {
    let _only_builder = lock(&bound_folder(is_release).join("lock"))?;
    let compiling = doing("Compiling the wasm modules");
    // Together, so that what they share is compiled once. The linker drops what a module does not call.
    tools.wasm.cargo("build").args(["--profile", PROFILE]).args(for_each_module("--package")).run()?;
    drop(compiling);
    let compiled = Toolchain::folder().join(TARGET).join(PROFILE);
    thread::scope(|scope| {
        let bindings = MODULES.each_ref().map(|module| {
            let file = compiled.join(format!("{}.wasm", module.package.replace('-', "_")));
            scope.spawn(move || bind(tools, module, &file, is_release))
        });
        bindings.into_iter().try_for_each(|binding| binding.join().expect("binding does not panic"))
    })
}

fn bind(tools: &Tools, module: &Module, compiled: &Path, is_release: bool) -> Result<()> {
    let folder = bound_folder(is_release);
    let last_input = folder.join(format!("{}.input", module.name));
    let input = [fs::read(compiled)?.as_slice(), module.wasm_opt_level.as_bytes()].concat();
    if fs::read(&last_input).is_ok_and(|last| last == input) {
        return Ok(());
    }
    fs::write(&last_input, [])?;

    command(tools.binder.wait()?).arg(compiled).arg(module.name).arg(&folder).run()?;
    if is_release {
        let _doing = doing(format!("Optimising {} with wasm-opt", module.package));
        let wasm = folder.join(format!("{}_bg.wasm", module.name));
        let named = folder.join(format!("{}.named.wasm", module.name));
        fs::rename(&wasm, &named)?;
        let mut optimise = command("node");
        optimise.arg("www/node_modules/binaryen/bin/wasm-opt").arg(named).arg("--output").arg(wasm);
        optimise.args([module.wasm_opt_level, "--strip-debug", "--strip-producers"]);
        optimise.args(FEATURES.map(|feature| format!("--enable-{feature}"))).run()?;
    }
    Ok(fs::write(last_input, input)?)
}

pub fn copy_to_page(is_release: bool) -> Result<()> {
    let _no_builder = lock(&bound_folder(is_release).join("lock"))?;
    for module in &MODULES {
        let folder = root().join(module.folder);
        fs::create_dir_all(&folder)?;
        for ending in [".js", ".d.ts", "_bg.wasm"] {
            let file = format!("{}{ending}", module.name);
            fs::copy(bound_folder(is_release).join(&file), folder.join(file))?;
        }
    }
    Ok(())
}
