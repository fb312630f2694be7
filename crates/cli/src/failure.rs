//! Why a command gave no answer, and how that is told.

use std::{
    io::{self, ErrorKind},
    ops::Range,
    process::ExitCode,
};

use subflow_core::error::Error;

use crate::output::{note, printable};

pub type Outcome<T = ()> = Result<T, Failure>;

pub enum Failure {
    /// The input was refused. The text is ready to print.
    Refused(String),
    /// A check failed, and the output says how.
    Reported,
    /// Standard output could not be written.
    Output(io::Error),
}

impl Failure {
    pub fn refused(message: impl AsRef<str>) -> Self {
        Self::Refused(printable(message.as_ref()))
    }

    /// An error about `text`, which came from `origin`, with the place marked if it has one.
    pub fn in_text(error: &Error, origin: &str, text: &str) -> Self {
        let place = error.span.clone().and_then(|span| marked(&printable(origin), text, span));
        Self::Refused(printable(&error.message) + &place.unwrap_or_default())
    }

    pub fn with_hint(self, hint: &str) -> Self {
        match self {
            Self::Refused(message) => Self::Refused(format!("{message}\nhint: {}", printable(hint))),
            other => other,
        }
    }

    pub fn report(self) -> ExitCode {
        match self {
            // The reader, such as `head`, has all that it wanted.
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Self::Output(error) => note(&format!("error: cannot write the output: {error}")),
            Self::Refused(message) => note(&format!("error: {message}")),
            Self::Reported => {}
        }
        ExitCode::FAILURE
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::refused(error.message)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// The line and column of a span, and its part of the line with carets under it.
fn marked(origin: &str, text: &str, span: Range<usize>) -> Option<String> {
    const CONTEXT: usize = 36;
    let (before, after) = text.split_at_checked(span.start)?;
    let is_line_end = |c: char| c == '\n' || c == '\r';
    let line = 1 + before.matches(is_line_end).count() - before.matches("\r\n").count();
    let (left, right) = (before.rsplit(is_line_end).next()?, after.split(is_line_end).next()?);
    let column = left.chars().count();
    let left: String = left.chars().skip(column.saturating_sub(CONTEXT)).collect();
    let right: String = right.chars().take(2 * CONTEXT).collect();
    let carets = right.char_indices().take_while(|&(offset, _)| offset < span.len()).count().max(1);
    Some(format!(
        "\n  in {origin}, line {line}, column {}:\n    {}\n    {}{}",
        column + 1,
        printable(&(left + &right)),
        " ".repeat(column.min(CONTEXT)),
        "^".repeat(carets)
    ))
}
