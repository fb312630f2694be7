//! Runs every command that the README, the docs and the help show.
//!
//! The commands of one page run in order, in a folder of their own. Each must exit with 0, or with 1
//! if its line ends in `# exits with 1`. In a `console` block the lines shown under a command must
//! appear in its output, in order; `…` stands for the rest of a line.

use std::{
    env, fs,
    path::Path,
    process::{Command, Stdio},
};

use crate::run::subflow;

struct Shown {
    command: String,
    output: Vec<String>,
}

/// The lines that run `subflow` or make a file for it, from shell blocks and indented text.
fn commands(page: &str) -> Vec<Shown> {
    let (mut found, mut fence, mut takes_output) = (Vec::<Shown>::new(), None, false);
    for line in page.replace("\\\n", " ").lines() {
        if let Some(language) = line.trim_start().strip_prefix("```") {
            (fence, takes_output) = (fence.is_none().then(|| language.to_owned()), false);
            continue;
        }
        let command = match fence.as_deref() {
            Some("console") => line.strip_prefix("$ "),
            Some("sh" | "bash") => Some(line.trim()),
            None => line.strip_prefix("  ").map(str::trim),
            Some(_) => None,
        };
        if let Some(command) = command {
            let is_run = ["subflow ", "echo ", "printf "].iter().any(|start| command.starts_with(start));
            found.extend(is_run.then(|| Shown { command: command.into(), output: Vec::new() }));
            takes_output = is_run && fence.as_deref() == Some("console");
        } else if let Some(shown) = found.last_mut().filter(|_| takes_output) {
            shown.output.push(line.trim_end().into());
        }
    }
    found
}

/// Gives the number of commands.
fn run_page(name: &str, page: &str) -> usize {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("manual").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    let binaries = Path::new(env!("CARGO_BIN_EXE_subflow")).parent().unwrap().to_owned();
    let path = env::join_paths([binaries].into_iter().chain(env::split_paths(&env::var_os("PATH").unwrap()))).unwrap();
    let commands = commands(page);
    for Shown { command, output } in &commands {
        let mut shell = Command::new("bash");
        shell.args(["-o", "pipefail", "-c", &format!("exec 2>&1; {command}")]);
        let run = shell.current_dir(&folder).env("PATH", &path).stdin(Stdio::null()).output().unwrap();
        let printed = String::from_utf8_lossy(&run.stdout);
        let code = i32::from(command.ends_with("# exits with 1"));
        assert_eq!(run.status.code(), Some(code), "{name}: {command}\n{printed}");
        let mut lines = printed.lines();
        for wanted in output.iter().filter(|line| !matches!(line.trim(), "" | "…")) {
            let is_wanted =
                |line: &str| wanted.strip_suffix('…').map_or(line == wanted, |start| line.starts_with(start));
            assert!(lines.any(is_wanted), "{name}: {command}\ndoes not print: {wanted}\n{printed}");
        }
    }
    commands.len()
}

#[test]
fn the_commands_in_the_manual_run() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages =
        fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path()).chain([root.join("README.md")]);
    let run = |page: std::path::PathBuf| {
        run_page(&page.file_name().unwrap().to_string_lossy(), &fs::read_to_string(&page).unwrap())
    };
    let count: usize = pages.filter(|page| page.extension().is_some_and(|ending| ending == "md")).map(run).sum();
    assert!(count >= 18, "only {count} commands were found");
}

#[test]
fn every_help_has_examples_that_run() {
    let overview = subflow(&["--help"]).answer();
    assert!(run_page("help", &overview) > 0);
    let listed = overview
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    for name in listed.filter(|&name| name != "help") {
        assert!(run_page(name, &subflow(&[name, "--help"]).answer()) > 0, "{name}");
    }
}
