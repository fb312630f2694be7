//! The tools that build the page: a compiler for WebAssembly, Trunk and wasm-bindgen.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::system::{self, announce};

const TARGET: &str = "wasm32-unknown-unknown";
/// Trunk 0.22 needs a newer compiler than this project does.
const TRUNK_VERSION: &str = "0.21.14";
const DEBIAN_LINKER: &str = "wasm-ld-22";
const DEBIAN_PACKAGES: [&str; 5] = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];

/// A shell whose environment builds for WebAssembly.
#[derive(Clone)]
pub struct Toolchain {
    sh: Shell,
}

impl Toolchain {
    pub fn set_up(native: &Shell) -> Result<Self> {
        let sh = native.clone();
        // Its own folder, since the two builds may have different compilers.
        sh.set_var("CARGO_TARGET_DIR", system::target_dir(native).join("wasm"));
        if !has_target(native)? && (has_debian_compiler() || !add_target(native)) {
            use_debian_compiler(&sh)?;
        }
        prepend_to_path(&sh, system::tool_cache()?.join("bin"))?;

        if version_of(&sh, "trunk").is_none() {
            install(native, "trunk", TRUNK_VERSION, "0", &["--locked"])?;
        }
        let lock = sh.read_file("Cargo.lock")?;
        let bindgen = locked_version(&lock, "wasm-bindgen").context("Cargo.lock lacks wasm-bindgen")?;
        if version_of(&sh, "wasm-bindgen").as_deref() != Some(bindgen) {
            // Not --locked: its lock file names versions that a lagging mirror may lack.
            install(native, "wasm-bindgen-cli", bindgen, "1", &["--bin", "wasm-bindgen"])?;
        }
        Ok(Self { sh })
    }

    pub fn clippy(&self) -> Result<()> {
        let scope = ["--package", "subflow-app", "--target", TARGET];
        Ok(cmd!(self.sh, "cargo-clippy clippy --locked {scope...} -- -D warnings").run()?)
    }

    /// Writes the site to `dist/`.
    pub fn build(&self) -> Result<()> {
        announce("Building the page");
        Ok(cmd!(self.sh, "trunk build --release --locked --skip-version-check").run()?)
    }

    pub fn serve(&self, options: &[&str]) -> Result<()> {
        announce("Building the page; its address is printed when it is ready");
        Ok(cmd!(self.sh, "trunk serve --release --skip-version-check {options...}").run()?)
    }
}

fn has_target(sh: &Shell) -> Result<bool> {
    let libraries = cmd!(sh, "rustc --print target-libdir --target {TARGET}").read()?;
    Ok(Path::new(&libraries).is_dir())
}

fn add_target(sh: &Shell) -> bool {
    announce(&format!("Installing with rustup: the target {TARGET}"));
    cmd!(sh, "rustup target add {TARGET}").run().is_ok()
}

fn has_debian_compiler() -> bool {
    Path::new("/usr/lib/rustlib/src/rust/library").is_dir()
        && [DEBIAN_LINKER, "/usr/bin/cargo", "/usr/bin/cargo-clippy"]
            .iter()
            .all(|program| system::find(&[program]).is_some())
}

/// Debian ships no library for the target with this compiler, so cargo builds one from source.
fn use_debian_compiler(sh: &Shell) -> Result<()> {
    announce("rustup has no WebAssembly target here: using Debian's compiler");
    if !has_debian_compiler() {
        system::apt_install(sh, &DEBIAN_PACKAGES)?;
    }
    sh.set_var("CARGO", "/usr/bin/cargo");
    sh.set_var("RUSTC", "/usr/bin/rustc");
    sh.set_var("RUSTC_BOOTSTRAP", "1");
    sh.set_var("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
    sh.set_var("CARGO_UNSTABLE_BUILD_STD_FEATURES", "optimize_for_size");
    sh.set_var("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", DEBIAN_LINKER);
    prepend_to_path(sh, "/usr/bin".into())
}

fn prepend_to_path(sh: &Shell, folder: PathBuf) -> Result<()> {
    let path = sh.var_os("PATH").unwrap_or_default();
    sh.set_var("PATH", env::join_paths([folder].into_iter().chain(env::split_paths(&path)))?);
    Ok(())
}

fn version_of(sh: &Shell, program: &str) -> Option<String> {
    let line = cmd!(sh, "{program} --version").ignore_stderr().read().ok()?;
    line.split_whitespace().nth(1).map(String::from)
}

/// Builds a tool with little optimisation, which saves far more time than the tool ever runs.
fn install(sh: &Shell, name: &str, version: &str, opt_level: &str, options: &[&str]) -> Result<()> {
    let root = system::tool_cache()?;
    announce(&format!("Installing {name} {version} into {} (a few minutes, once)", root.display()));
    cmd!(sh, "cargo install {name} --version {version} --root {root} --force {options...}")
        .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", opt_level)
        .env("CARGO_PROFILE_RELEASE_LTO", "off")
        .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "256")
        .env_remove("CARGO_TARGET_DIR")
        .run()
        .with_context(|| format!("could not install {name}"))
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    let line = lock.lines().skip_while(|line| *line != name).nth(1)?;
    line.strip_prefix("version = \"")?.strip_suffix('"')
}

#[cfg(test)]
mod tests {
    use super::locked_version;

    #[test]
    fn a_version_is_read_from_the_package_of_exactly_that_name() {
        let lock = "name = \"a-b\"\r\nversion = \"1.0.0\"\r\n\r\nname = \"a\"\r\nversion = \"0.2.9\"\r\n";
        assert_eq!(locked_version(lock, "a"), Some("0.2.9"));
        assert_eq!(locked_version(lock, "b"), None);
    }
}
