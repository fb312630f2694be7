//! INPUT and the options that say how to read it.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use clap::Args;
use subflow_core::{
    format::{Draft, DraftError, LinkState, Place, Source, gallery, read_dilation},
    limits,
    scheme::Scheme,
};

use crate::{
    failure::{Failure, Outcome},
    output::note,
};

#[derive(Args)]
pub struct Input {
    /// A file, - for standard input, a gallery name or a permalink
    input: PathBuf,
    /// The dilation matrix, such as "2 1; 0 2", or m for m·I
    #[arg(long, value_name = "M", allow_hyphen_values = true, help_heading = "Input")]
    dilation: Option<String>,
    /// The value of a parameter, such as w=1/16; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment, help_heading = "Input")]
    set: Vec<(String, String)>,
}

impl Input {
    /// The scheme as it was typed, with whatever else a permalink says.
    pub fn state(&self) -> Outcome<LinkState> {
        let mut state = self.read()?;
        let draft = &mut state.draft;
        if let Some(text) = &self.dilation {
            let dilation = read_dilation(text, draft.dimension());
            draft.set_dilation(dilation.map_err(|error| Failure::in_text(&error, "--dilation", text))?.rows());
        }
        for (name, value) in &self.set {
            if !draft.parameter_names().contains(name) {
                return Err(Failure::refused(format!("the mask has no parameter {name}")));
            }
            draft.parameters.insert(name.clone(), value.clone());
        }
        Ok(state)
    }

    fn read(&self) -> Outcome<LinkState> {
        let name = self.input.to_string_lossy();
        let example = gallery::find(&name);
        match example {
            Some(example) if !self.input.is_file() => return Ok(LinkState::of(example.draft())),
            Some(_) => note(&format!("note: reading the file {name}, not the example of that name")),
            None if is_link(&self.input) => {
                return Ok(LinkState::from_link(&name)?);
            }
            None if name != "-" && !self.input.exists() => {
                return Err(Failure::refused(format!(
                    "there is no file or example “{name}”; `subflow examples` lists the examples"
                )));
            }
            None => {}
        }
        let text = read_text(&self.input)?;
        let draft = Draft::from_file(&text).map_err(|error| Failure::in_text(&error, &origin(&self.input), &text))?;
        Ok(LinkState::of(draft))
    }
}

/// Whether an argument is a permalink, and not a file whose name looks like one.
pub fn is_link(argument: &Path) -> bool {
    let name = argument.to_string_lossy();
    (name.contains('#') || name.starts_with("v=")) && !argument.exists()
}

/// The scheme of a draft, or a refusal that names the part at fault.
pub fn scheme_of(draft: &Draft) -> Outcome<Scheme> {
    draft.scheme().map_err(|error| draft_failure(draft, &error))
}

pub fn draft_failure(draft: &Draft, fault: &DraftError) -> Failure {
    match (&fault.place, &draft.source) {
        (Place::Symbol, Source::Symbol(text)) => Failure::in_text(&fault.error, "the symbol", text),
        _ => fault.describe(draft.dimension()).into(),
    }
}

/// The text of a file, or of standard input for `-`. Reading stops at the limit on its size.
pub fn read_text(path: &Path) -> Outcome<String> {
    let unreadable = |error: io::Error| Failure::refused(format!("cannot read {}: {error}", origin(path)));
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path).map_err(unreadable)?) };
    let mut bytes = Vec::new();
    source.take(limits::TEXT_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// What to call a path in a message.
pub fn origin(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("it must have the form w=1/16")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}
