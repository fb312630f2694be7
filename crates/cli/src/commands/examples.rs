use std::io::Write;

use serde_json::json;
use subflow_core::format::gallery::{EXAMPLES, Example};

use crate::{failure::Outcome, output::Output};

/// List the gallery; each name can be used as INPUT
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subflow examples\n  subflow examples --json")]
pub struct Examples {}

impl Examples {
    pub fn run(&self, output: &mut Output) -> Outcome {
        if output.wants_json {
            let object = |&Example { name, group, title, credit, note, .. }| json!({"name": name, "group": group, "title": title, "credit": credit, "note": note});
            return output.json(&json!({"examples": EXAMPLES.iter().map(object).collect::<Vec<_>>()}));
        }
        let width = EXAMPLES.iter().map(|example| example.name.len()).max().unwrap_or(0);
        for (index, group) in EXAMPLES.chunk_by(|left, right| left.group == right.group).enumerate() {
            writeln!(output, "{}{}", if index == 0 { "" } else { "\n" }, group[0].group)?;
            for Example { name, title, credit, note, .. } in group {
                writeln!(output, "  {name:width$}  {title} ({credit})\n  {:width$}  {note}", "")?;
            }
        }
        Ok(())
    }
}
