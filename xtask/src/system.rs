//! Finding programs on this machine, and installing those that are missing.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

pub fn announce(text: &str) {
    eprintln!("\n==> {text}");
}

/// Where tools are kept, outside the checkout.
pub fn tool_cache() -> Result<PathBuf> {
    let cache = env::var_os("XDG_CACHE_HOME")
        .filter(|cache| !cache.is_empty())
        .map(PathBuf::from)
        .or_else(|| env::home_dir().map(|home| home.join(".cache")))
        .context("set XDG_CACHE_HOME or HOME: the tools need a cache directory")?;
    Ok(cache.join("subflow-tools"))
}

pub fn target_dir(sh: &Shell) -> PathBuf {
    sh.current_dir().join(sh.var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// The first of `names` that is on the PATH. An absolute name stands for itself.
pub fn find(names: &[&str]) -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    names.iter().find_map(|name| {
        let file = format!("{name}{}", env::consts::EXE_SUFFIX);
        env::split_paths(&path).map(|folder| folder.join(&file)).find(|file| file.is_file())
    })
}

/// One of `programs`, after installing the Debian `packages` if none is there.
pub fn require(sh: &Shell, programs: &[&str], packages: &[&str]) -> Result<PathBuf> {
    if find(programs).is_none() {
        apt_install(sh, packages)?;
    }
    find(programs).with_context(|| format!("{} is still not on the PATH", programs[0]))
}

pub fn apt_install(sh: &Shell, packages: &[&str]) -> Result<()> {
    let names = packages.join(" ");
    ensure!(
        find(&["apt-get"]).is_some(),
        "missing: {names} (as Debian names them). Install your system's equivalent and try again"
    );
    announce(&format!("Installing with apt-get: {names}"));
    let sudo = (cmd!(sh, "id -u").read()? != "0").then_some("sudo");
    let apt = || cmd!(sh, "env {sudo...} env DEBIAN_FRONTEND=noninteractive apt-get -qq");
    apt().arg("update").run()?;
    apt()
        .args(["install", "--yes", "--no-install-recommends"])
        .args(packages)
        .run()
        .with_context(|| format!("could not install {names}"))
}

/// Installs the packages of `package-lock.json`, unless they are there and up to date.
pub fn npm_packages(sh: &Shell) -> Result<()> {
    let npm = require(sh, &["npm"], &["nodejs", "npm"])?;
    let stamp = "node_modules/.installed-from";
    let lock = sh.read_file("package-lock.json")?;
    if sh.read_file(stamp).ok().as_ref() != Some(&lock) {
        announce("Installing the npm packages of package-lock.json");
        cmd!(sh, "{npm} ci --prefer-offline --no-audit --no-fund").run()?;
        sh.write_file(stamp, lock)?;
    }
    Ok(())
}
