//! `cargo xtask bench`: subflow against LEMON and HiGHS, then the page in a browser.

use std::path::{Path, PathBuf};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::system::{self, announce};
use crate::{dist, test, web::Toolchain};

/// The halves are `native` and `browser`.
pub fn run(sh: &Shell, halves: &[&str]) -> Result<()> {
    let wants = |half: &str| halves.contains(&half);
    let release = system::target_dir(sh).join("release");
    let (subflow, lemon) = (release.join("subflow"), release.join("lemon"));
    cmd!(sh, "cargo build --locked --release --package subflow-cli").run()?;
    if wants("native") {
        let python = set_up(sh)?;
        system::require(sh, &["time"], &["time"])?;
        cmd!(sh, "g++ -std=c++17 -O3 -DNDEBUG bench/lemon.cc -o {lemon} -llemon").run()?;
        announce("Benchmarks of the command");
        cmd!(sh, "{python} -B bench/run.py {subflow} {lemon}").run()?;
    }
    if wants("browser") {
        let web = Toolchain::set_up(sh)?;
        system::npm_packages(sh)?;
        test::chromium(sh)?;
        dist::write(sh, &web)?;
        announce("Benchmarks of the page");
        cmd!(sh, "npm run --silent bench").env("SUBFLOW", subflow).run()?;
    }
    Ok(())
}

/// Lints the peers' drivers, and checks their types.
pub fn lint(sh: &Shell) -> Result<()> {
    let (python, cache) = (set_up(sh)?, system::target_dir(sh).join("mypy"));
    cmd!(sh, "{python} -m ruff check --no-cache bench").run()?;
    cmd!(sh, "{python} -m mypy --strict --untyped-calls-exclude highspy --cache-dir {cache} bench").run()?;
    Ok(cmd!(sh, "g++ -std=c++17 -fsyntax-only -Wall -Wextra -Wpedantic -Werror bench/lemon.cc").run()?)
}

/// Installs the peers, and gives the Python that has HiGHS.
fn set_up(sh: &Shell) -> Result<PathBuf> {
    system::require(sh, &["g++"], &["g++"])?;
    if !Path::new("/usr/include/lemon").is_dir() {
        system::apt_install(sh, &["liblemon-dev"])?;
    }
    let environment = system::tool_cache()?.join("python");
    let (python, stamp) = (environment.join("bin/python"), environment.join("installed-from"));
    let requirements = sh.read_file("bench/requirements.txt")?;
    if sh.read_file(&stamp).ok().as_ref() != Some(&requirements) || !python.is_file() {
        let base = system::require(sh, &["python3"], &["python3"])?;
        if cmd!(sh, "{base} -c 'import ensurepip'").quiet().ignore_stderr().run().is_err() {
            system::apt_install(sh, &["python3-venv"])?;
        }
        announce(&format!("Installing the packages of bench/requirements.txt into {}", environment.display()));
        cmd!(sh, "{base} -m venv --clear {environment}").run()?;
        cmd!(sh, "{python} -m pip install --quiet --requirement bench/requirements.txt").run()?;
        sh.write_file(stamp, requirements)?;
    }
    Ok(python)
}
