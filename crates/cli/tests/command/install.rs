//! Installs the command as users do. Each way compiles our crates anew, so `cargo xtask test install` runs these.

use std::fs;
use std::path::{Path, PathBuf};

use crate::scene::{Scene, each, passes};

/// The crates that are published, and that the command is made of.
const CRATES: [&str; 9] = [
    "allomark",
    "allomark-advice",
    "allomark-core",
    "allomark-dictionary",
    "allomark-formats",
    "allomark-model",
    "allomark-phonetics",
    "allomark-voices-gb",
    "allomark-voices-us",
];

/// The most that crates.io accepts.
const LARGEST_CRATE: u64 = 10_000_000;

fn checkout() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

/// Cargo, with the dependencies that the checkout has compiled, but leaving its own `target/release/allomark` alone.
fn cargo() -> String {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    format!("CARGO_BUILD_BUILD_DIR={target:?} CARGO_TARGET_DIR=$PWD/source/target {:?}", env!("CARGO"))
}

/// With its sources gone, the installed command still has its model, its dictionary and the words of both accents.
fn assert_works(scene: &Scene) {
    fs::remove_dir_all(scene.path("source")).unwrap();
    scene.number(9, "nine.wav");
    let assess = |flags: &str| scene.run(&format!("env -i bin/allomark assess nine.wav --json {flags}")).json();
    for accent in ["us", "gb"] {
        let result = assess(&format!("--text nine --accent {accent}"));
        assert!(passes(&result), "{result}");
        assert_ne!(result, assess(&format!("--text nine --accent {accent} --without-recordings")));
    }
    assert_eq!(each(&assess("--text noon")["sounds"], "phone"), "N UW N");
}

#[test]
#[ignore = "compiles the command again"]
fn from_a_git_clone() {
    let scene = Scene::new();
    scene.run(&format!("git clone --quiet {:?} source/clone", checkout())).ok();
    scene.run(&format!("{} install --locked --root . --git file://$PWD/source/clone allomark", cargo())).ok();
    assert_works(&scene);
}

#[test]
#[ignore = "compiles the command again"]
fn from_the_packaged_crates() {
    let (scene, version) = (Scene::new(), env!("CARGO_PKG_VERSION"));
    let packages = CRATES.map(|name| format!("--package {name}")).join(" ");
    let manifest = checkout().join("Cargo.toml");
    scene.run(&format!("{} package --no-verify --allow-dirty --manifest-path {manifest:?} {packages}", cargo())).ok();

    // The crates stand in for the registry's, and the profile is the checkout's so that compiled dependencies serve.
    let mut settings = String::from("[profile.release]\npanic = 'abort'\nstrip = 'debuginfo'\n[patch.crates-io]\n");
    for name in CRATES {
        let file = format!("source/target/package/{name}-{version}.crate");
        assert!(scene.path(&file).metadata().unwrap().len() < LARGEST_CRATE, "{name} is too large to publish");
        scene.run(&format!("tar -xzf {file} -C source")).ok();
        settings += &format!("{name}.path = {:?}\n", scene.path(&format!("source/{name}-{version}")));
    }
    scene.write("source/settings.toml", settings);
    scene
        .run(&format!("{} install --config source/settings.toml --root . --path source/allomark-{version}", cargo()))
        .ok();
    assert_works(&scene);
}
