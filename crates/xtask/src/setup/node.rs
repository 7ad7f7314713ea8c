//! Node and the site's npm packages.

use anyhow::{Context, Result, ensure};

use crate::process::{Run, command, lock, npm, root};
use crate::progress::doing;

/// What Vite and its bundler ask for. With any other version, npm leaves the bundler's native code out.
const VERSIONS: &str = "^20.19.0 || >=22.12.0";

pub fn require() -> Result<()> {
    let advice = format!("Node {VERSIONS} is needed: see https://nodejs.org");
    let version = command("node").arg("--version").read().context(advice.clone())?;
    ensure!(is_supported(&version), "this is Node {version}; {advice}");
    Ok(())
}

fn is_supported(version: &str) -> bool {
    let mut numbers = version.trim_start_matches('v').split('.').map(|number| number.parse().unwrap_or(0u32));
    matches!((numbers.next(), numbers.next()), (Some(20), Some(19..)) | (Some(22), Some(12..)) | (Some(23..), _))
}

/// Installs the packages of the `package.json` in a folder of the checkout.
pub fn install_packages(folder: &str) -> Result<()> {
    let _only_installer = lock(&root().join("target/npm.lock"))?;
    let modules = root().join(folder).join("node_modules");
    super::unless_current(&modules.with_file_name("package-lock.json"), &modules.join(".allomark-installed"), || {
        let _doing = doing(format!("Installing the npm packages into {folder}/node_modules"));
        // `npm ci` would first delete the packages that a running build or test is using.
        let mut install = if modules.exists() { npm(folder, ["install", "--no-save"]) } else { npm(folder, ["ci"]) };
        install.args(["--include=dev", "--loglevel=error"]).stdout(std::io::stderr());
        install.run().with_context(|| format!("install them yourself with: cd {folder} && npm ci"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_versions_between_two_good_ones_are_refused() {
        let versions = ["v18.20.4", "v20.18.3", "v20.19.0", "v21.7.3", "v22.11.0", "v22.12.0", "v24.0.1"];
        let supported: Vec<_> = versions.into_iter().filter(|version| is_supported(version)).collect();
        assert_eq!(supported, ["v20.19.0", "v22.12.0", "v24.0.1"]);
    }

    #[test]
    fn the_versions_are_those_that_vite_asks_for() -> Result<()> {
        let lock_file: serde_json::Value =
            serde_json::from_slice(&std::fs::read(root().join("www/package-lock.json"))?)?;
        for package in ["", "node_modules/vite", "node_modules/rolldown"] {
            assert_eq!(lock_file["packages"][package]["engines"]["node"], VERSIONS, "of {package:?}");
        }
        Ok(())
    }
}
