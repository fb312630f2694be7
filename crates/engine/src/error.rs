//! The one error type: a sentence for the user, and where in their text it applies.

use serde::{Deserialize, Serialize};
use std::{fmt, ops::Range};

/// Why a request got no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or makes no sense.
    Input,
    /// The input is past one of the stated limits.
    Limit,
    /// The mask lacks a sum rule that the request needs.
    SumRule,
    /// The independent checker rejected a solution or a certificate.
    Check,
    /// The caller stopped the work.
    Cancelled,
}

/// A refusal that names its cause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Error {
    /// The class of the cause.
    pub kind: ErrorKind,
    /// The cause, in plain text for people. The wording may change between releases.
    pub message: String,
    /// The bytes of the input text at fault, if the input was text.
    pub span: Option<Range<usize>>,
}

/// The result of anything that can refuse.
pub type Result<T, E = Error> = std::result::Result<T, E>;

#[doc(hidden)]
impl Error {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), span: None }
    }

    pub fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub fn check(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Check, message)
    }

    pub fn without_span(self) -> Self {
        Self { span: None, ..self }
    }

    pub fn at(self, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
