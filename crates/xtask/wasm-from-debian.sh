#!/usr/bin/env bash
# Gives Debian 12 a Rust that targets wasm32, for when rustup cannot download the target. Needs root.
set -euo pipefail
target=wasm32-unknown-unknown
lib=/usr/lib/rustlib/$target/lib
# `cargo xtask` points these at the usual toolchain.
unset LD_LIBRARY_PATH RUSTUP_TOOLCHAIN CARGO

if [ ! -x /usr/bin/rustc ] || [ ! -x /usr/bin/cargo-clippy ] || [ ! -d /usr/lib/rustlib/src ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    rustc-web cargo-web rust-web-src rust-web-clippy >/dev/null
fi

# Debian ships the source of std but no wasm build of it, so it is built here and installed beside the native one.
crate=$(mktemp -d)
trap 'rm -rf "$crate"' EXIT
mkdir "$crate/src"
touch "$crate/src/lib.rs"
printf '[package]\nname="empty"\nversion="0.0.0"\nedition="2021"\n[profile.release]\npanic="abort"\n' >"$crate/Cargo.toml"
(cd "$crate" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
  RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
  /usr/bin/cargo build --quiet --release --target $target -Zbuild-std=std,panic_abort,test)

# A build for an earlier version of Debian's compiler is of no use to this one.
rm -rf "$lib"
mkdir -p "$lib"
find "$crate/target/$target" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty*' -exec cp {} "$lib" \;
