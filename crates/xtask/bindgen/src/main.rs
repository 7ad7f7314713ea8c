//! `wasm-bindgen MODULE --target web --out-name NAME --out-dir FOLDER`, without the web server, HTTP client and
//! argument parser that are most of that command's time to compile.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, name, folder] = arguments.as_slice() else { bail!("usage: allomark-bindgen MODULE NAME FOLDER") };
    Bindgen::new()
        .input_path(module)
        .out_name(&name.to_string_lossy())
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .generate(folder)
}
