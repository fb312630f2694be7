//! `cargo xtask test`: every check, the quickest first.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::system::{self, announce};
use crate::web::Toolchain;

const CHROMIUM_NAMES: [&str; 5] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

pub fn run(sh: &Shell) -> Result<()> {
    let web = Toolchain::set_up(sh)?;
    system::npm_packages(sh)?;
    browser(sh, "CHROMIUM", &CHROMIUM_NAMES, &["chromium", "fonts-dejavu-core"])?;

    announce("Format and linters");
    cmd!(sh, "cargo fmt --all --check").run()?;
    cmd!(sh, "npm run --silent lint").run()?;
    cmd!(sh, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    web.clippy()?;

    announce("Rust tests");
    cmd!(sh, "cargo test --locked --workspace").run()?;

    web.build()?;
    announce("Browser tests");
    cmd!(sh, "npm test").run()?;
    Ok(())
}

/// Points the browser tests at a browser through `variable`, unless the user already has.
fn browser(sh: &Shell, variable: &str, names: &[&str], packages: &[&str]) -> Result<()> {
    let program = match sh.var_os(variable) {
        Some(program) => PathBuf::from(program),
        None => system::require(sh, names, packages)?,
    };
    sh.set_var(variable, program);
    Ok(())
}
