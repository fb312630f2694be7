//! `cargo xtask`: each task installs what it lacks, and says so first.

mod bench;
mod dist;
mod system;
mod test;
mod web;

use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use xshell::Shell;

const USAGE: &str = "\
Usage: cargo xtask <TASK>

  serve [TRUNK OPTIONS]  Build a release of the page and serve it on loopback (--port N)
  dist                   Write the static site to dist/, with its archive and the one-file subflow.html
  test                   Run the format checks, linters, Rust tests and browser tests
  bench [native|browser] Time the command against LEMON and HiGHS, and the page in Chromium";

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::FAILURE
    })
}

fn run() -> Result<ExitCode> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let sh = Shell::new()?;
    sh.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is in the workspace"));
    match arguments.as_slice() {
        ["serve", options @ ..] => web::Toolchain::set_up(&sh)?.serve(options)?,
        ["dist"] => dist::run(&sh)?,
        ["bench"] => bench::run(&sh, &["native", "browser"])?,
        ["bench", half @ ("native" | "browser")] => bench::run(&sh, &[half])?,
        ["test"] => test::run(&sh)?,
        ["help" | "--help" | "-h"] => println!("{USAGE}"),
        _ => {
            eprintln!("{USAGE}");
            return Ok(ExitCode::from(2));
        }
    }
    Ok(ExitCode::SUCCESS)
}
