//! `cargo xtask test`: every check, the quickest first.

use std::path::PathBuf;
use std::thread;

use anyhow::{Result, anyhow};
use xshell::{Shell, cmd};

use crate::system::{self, announce};
use crate::web::Toolchain;
use crate::{bench, dist};

const CHROMIUM_NAMES: [&str; 5] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];
const FIREFOX_NAMES: [&str; 3] = ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"];
const DEBIAN_PYTHON: &str = "/usr/bin/python3";

pub fn run(sh: &Shell) -> Result<()> {
    let web = Toolchain::set_up(sh)?;
    system::npm_packages(sh)?;
    chromium(sh)?;
    browser(sh, "FIREFOX", &FIREFOX_NAMES, &["firefox-esr"])?;
    readers_of_exports(sh)?;

    announce("Format");
    cmd!(sh, "cargo fmt --all --check").run()?;

    // The page's build keeps only one core busy, and has a target folder of its own.
    announce("Linters and Rust tests, while the page is built");
    let (page_shell, page_tools) = (sh.clone(), web.clone());
    let page = thread::spawn(move || dist::write(&page_shell, &page_tools));
    let checked = lint(sh, &web).and_then(|()| Ok(cmd!(sh, "cargo test --locked --workspace").run()?));
    let built = page.join().map_err(|_| anyhow!("the page's build panicked"))?;
    checked?;
    built?;

    // `cargo test` has built the command, which the browser tests hold exports against.
    sh.set_var("SUBFLOW", system::target_dir(sh).join("debug/subflow"));
    announce("Browser tests");
    cmd!(sh, "npm test").run()?;
    Ok(())
}

fn lint(sh: &Shell, web: &Toolchain) -> Result<()> {
    cmd!(sh, "npm run --silent lint").run()?;
    cmd!(sh, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    web.clippy()?;
    bench::lint(sh)
}

/// The tests give each export to the program that it is meant for.
fn readers_of_exports(sh: &Shell) -> Result<()> {
    let has = |file: &str| cmd!(sh, "kpsewhich {file}").read().is_ok();
    if !["tikz.sty", "beamer.cls", "amsmath.sty"].into_iter().all(has) {
        system::apt_install(sh, &["texlive-pictures", "texlive-latex-recommended"])?;
    }
    system::require(sh, &["pdftotext"], &["poppler-utils"])?;
    let has_numpy = |python: &&str| cmd!(sh, "{python} -c 'import numpy'").quiet().ignore_stderr().run().is_ok();
    let python = ["python3", DEBIAN_PYTHON].into_iter().find(has_numpy);
    if python.is_none() {
        system::apt_install(sh, &["python3-numpy"])?;
    }
    sh.set_var("PYTHON", python.unwrap_or(DEBIAN_PYTHON));
    Ok(())
}

pub fn chromium(sh: &Shell) -> Result<()> {
    browser(sh, "CHROMIUM", &CHROMIUM_NAMES, &["chromium", "fonts-dejavu-core"])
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
