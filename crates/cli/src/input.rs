//! INPUT and the options that say how to read it.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use clap::{Args, ValueEnum};
use subflow_core::{
    diagnosis::{Fix, fixes},
    error::ErrorKind,
    format::{Draft, DraftError, LinkState, Orientation, Place, ReadOptions, Source, decode, gallery, read},
    limits,
    scheme::Scheme,
};

use crate::{
    failure::{Failure, Outcome},
    output::remark,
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
    /// The axes of an array that is read: right and up (drawn), or down and right (matrix)
    #[arg(long, value_enum, default_value_t, help_heading = "Input")]
    orientation: Layout,
    /// Rescale the mask so that it sums to |det M|
    #[arg(long, help_heading = "Input")]
    normalize: bool,
    /// Apply the first fix that `subflow check` offers, and say which
    #[arg(long, help_heading = "Input")]
    repair: bool,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Layout {
    #[default]
    Drawn,
    Matrix,
}

impl Input {
    /// The scheme as it was typed, with whatever else a permalink says. How it was understood and
    /// changed goes to standard error.
    pub fn state(&self) -> Outcome<LinkState> {
        let mut state = self.read()?;
        let draft = &mut state.draft;
        if self.normalize {
            *draft = draft.normalized().map_err(|error| draft_failure(draft, &error))?;
        }
        if self.repair {
            match fixes(draft).into_iter().next() {
                Some(fix) => {
                    remark(&format!("Repaired: {}", describe(&fix)));
                    *draft = fix.draft;
                }
                None => remark("No fix is offered, so the mask is left as it is."),
            }
        }
        Ok(state)
    }

    fn read(&self) -> Outcome<LinkState> {
        let orientation = match self.orientation {
            Layout::Drawn => Orientation::Drawn,
            Layout::Matrix => Orientation::Matrix,
        };
        let options = ReadOptions {
            dilation: self.dilation.clone(),
            orientation,
            parameters: self.set.iter().cloned().collect(),
        };
        let text = self.text()?;
        let reading = read(&text, &options).map_err(|error| Failure::in_text(&error, &origin(&self.input), &text))?;
        reading.notes.iter().for_each(|sentence| remark(sentence));
        let Some(question) = reading.question else { return Ok(reading.state) };
        // A fault of the mask itself comes first: it may be why the sum fits no dilation.
        match reading.state.draft.scheme() {
            Err(fault) if fault.place != Place::Mask || fault.error.kind == ErrorKind::Limit => {
                Err(draft_failure(&reading.state.draft, &fault))
            }
            _ => {
                Err(Failure::refused(question)
                    .with_hint("give --dilation, with --normalize or --repair if the sum is off"))
            }
        }
    }

    fn text(&self) -> Outcome<String> {
        let name = self.input.to_string_lossy();
        match gallery::find(&name) {
            Some(example) if !self.input.is_file() => return Ok(example.file.into()),
            Some(_) => remark(&format!("Reading the file {name}, not the example of that name.")),
            None if is_link(&self.input) => return Ok(name.into_owned()),
            None if name != "-" && !self.input.exists() => {
                let failure = Failure::refused(format!("there is no file or example “{name}”"));
                return Err(failure
                    .with_hint("`subflow examples` lists the examples; give a mask itself on standard input, as -"));
            }
            None => {}
        }
        read_text(&self.input)
    }
}

/// Whether an argument is a permalink, and not a file whose name looks like one.
pub fn is_link(argument: &Path) -> bool {
    let name = argument.to_string_lossy();
    (name.contains('#') || name.starts_with("v=")) && !argument.exists()
}

/// The scheme of a draft, or a refusal that names the part at fault and the way on.
pub fn scheme_of(draft: &Draft) -> Outcome<Scheme> {
    draft.scheme().map_err(|error| draft_failure(draft, &error))
}

pub fn draft_failure(draft: &Draft, fault: &DraftError) -> Failure {
    let failure = Failure::from(fault.describe(draft.dimension()));
    match (&fault.place, &draft.source) {
        (Place::Symbol, Source::Symbol(text)) => Failure::in_text(&fault.error, "the symbol", text),
        (Place::Parameter(name), _) if !draft.parameters.contains_key(name) => {
            failure.with_hint(&format!("give it one with --set {name}=VALUE"))
        }
        (Place::Mask, _) if fault.error.kind == ErrorKind::Input => with_fix(failure, draft),
        _ => failure,
    }
}

/// Names the fix that `--repair` would apply, if there is one.
pub fn with_fix(failure: Failure, draft: &Draft) -> Failure {
    match fixes(draft).first() {
        Some(fix) => failure.with_hint(&format!("--repair would do this: {}", describe(fix))),
        None => failure,
    }
}

pub fn describe(fix: &Fix) -> String {
    format!("{}. {} The sum rules then have order {}.", fix.title, fix.reason, fix.order)
}

/// The text of a file, or of standard input for `-`.
pub fn read_text(path: &Path) -> Outcome<String> {
    let decoded = decode(&read_bytes(path, limits::TEXT_BYTES)?)?;
    decoded.note.iter().for_each(|sentence| remark(sentence));
    Ok(decoded.text)
}

/// Reading stops one byte past the limit, which is enough for the reader to refuse it.
pub fn read_bytes(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let unreadable = |error: io::Error| Failure::refused(format!("cannot read {}: {error}", origin(path)));
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path).map_err(unreadable)?) };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

/// What to call a path in a message.
pub fn origin(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("it must have the form w=1/16")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}
