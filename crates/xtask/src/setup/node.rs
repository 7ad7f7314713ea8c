//! Node and the site's npm packages.

use anyhow::{Context, Result, ensure};

use crate::process::{Run, command, lock, npm, root, say};

/// What Vite asks for.
const OLDEST: (u32, u32) = (20, 19);

pub fn require() -> Result<()> {
    let advice = format!("Node {}.{} or later is needed: see https://nodejs.org", OLDEST.0, OLDEST.1);
    let version = command("node").arg("--version").read().context(advice.clone())?;
    let mut numbers = version.trim_start_matches('v').split('.').map(|number| number.parse().unwrap_or(0));
    ensure!((numbers.next(), numbers.next()) >= (Some(OLDEST.0), Some(OLDEST.1)), "this is Node {version}; {advice}");
    Ok(())
}

/// Installs the packages of the `package.json` in a folder of the checkout.
pub fn install_packages(folder: &str) -> Result<()> {
    let _only_installer = lock(&root().join("target/npm.lock"))?;
    let modules = root().join(folder).join("node_modules");
    super::unless_current(&modules.with_file_name("package-lock.json"), &modules.join(".allomark-installed"), || {
        say(format!("Installing the npm packages into {folder}/node_modules"));
        // `npm ci` would first delete the packages that a running build or test is using.
        let mut install = if modules.exists() { npm(folder, ["install", "--no-save"]) } else { npm(folder, ["ci"]) };
        install.args(["--include=dev", "--loglevel=error"]).stdout(std::io::stderr());
        install.run().with_context(|| format!("install them yourself with: cd {folder} && npm ci"))
    })
}
