use std::{io::Write, path::PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::json;
use subflow_core::{
    analysis::{DEFAULT_BUDGET, analyze},
    format::{LinkState, View},
};
use subflow_figure::{
    plot::{self, regularity},
    scene::Scene,
    shown, svg, tikz,
};

use crate::{
    failure::{Failure, Outcome},
    input::scheme_of,
    output::{Output, printable, write_file},
    problem::ProblemInput,
    progress::with_bar,
};

const EXAMPLES: &str = "\
Examples:
  subflow figure shear -o flow.svg
  subflow figure butterfly --view limit -o limit.tex
  subflow figure 'v=1&view=playground&preset=greedy' --steps -o steps.tex";

/// Draw what the app shows, as SVG or TikZ. A permalink chooses the subproblem, layers and step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Figure {
    #[command(flatten)]
    problem: ProblemInput,
    /// The file to write: FILE.svg, or FILE.tex for a TikZ document
    #[arg(short, long, value_name = "FILE", value_parser = destination)]
    output: PathBuf,
    /// The view to draw [default: flow]
    #[arg(long, value_parser = view())]
    view: Option<View>,
    /// Write every step of the flow algorithm, as Beamer overlays
    #[arg(long)]
    steps: bool,
    /// The address of the app, to put before the permalink that the file carries
    #[arg(long, value_name = "URL", default_value = "", hide_default_value = true)]
    base: String,
}

impl Figure {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let mut state = self.problem.state()?;
        state.view = self.view.unwrap_or(state.view);
        let link = super::link::permalink(&self.base, &state);
        let text = match (has_extension(&self.output, "tex"), self.steps) {
            (true, true) => tikz::overlays(&with_bar("steps", |progress| shown::steps(&state, progress))?, &link),
            (true, false) => tikz::document(&scene(&state)?, &link),
            (false, false) => svg::document(&scene(&state)?, Some(&link)),
            (false, true) => {
                return Err(Failure::refused("--steps writes Beamer overlays, so the file must end in .tex"));
            }
        };
        let file = self.output.display().to_string();
        write_file(&self.output, text)?;
        if output.wants_json {
            return output.json(&json!({"file": file, "link": link}));
        }
        Ok(writeln!(output, "Wrote {}.", printable(&file))?)
    }
}

fn scene(state: &LinkState) -> Outcome<Scene> {
    let scheme = scheme_of(&state.draft)?;
    Ok(match state.view {
        View::Limit => plot::limit_scene(state)?,
        View::Regularity => regularity::levels(&analyze(&scheme, DEFAULT_BUDGET)?, plot::WIDE),
        _ => with_bar("figure", |progress| shown::scene(state, progress))?,
    })
}

fn has_extension(path: &std::path::Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

fn destination(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    if has_extension(&path, "svg") || has_extension(&path, "tex") {
        Ok(path)
    } else {
        Err("it must end in .svg or .tex")
    }
}

fn view() -> impl TypedValueParser<Value = View> {
    PossibleValuesParser::new(View::ALL.iter().map(|view| view.keyword()))
        .try_map(|word| View::ALL.iter().copied().find(|view| view.keyword() == word).ok_or("no such view"))
}
