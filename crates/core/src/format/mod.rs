//! Schemes as text: what people type, files and permalinks.
//!
//! [`read`] takes any text, and [`Draft::write`] gives text back. A [`Draft`] holds a scheme as it was
//! typed and evaluates to a [`Scheme`](crate::scheme::Scheme).

pub(crate) mod algebra;
mod difference_export;
mod dilation;
mod draft;
mod export;
mod expression;
mod file;
mod flow_file;
pub mod gallery;
mod grid;
mod json;
mod link;
pub(crate) mod mask_symbol;
mod read;
pub(crate) mod write;

pub use difference_export::write_difference_mask;
pub use dilation::read_dilation;
pub(crate) use draft::AtPlace;
pub use draft::{Draft, DraftError, Place, Source};
pub use export::Format;
pub use grid::Grid;
pub use link::*;
pub use mask_symbol::Orientation;
pub use read::{Decoded, ReadOptions, Reading, decode, read, read_cells, read_difference_mask};
pub use write::{Notation, write_symbol, write_symbol_matrix};

use crate::{
    error::{Error, Result},
    limits,
    number::Rational,
};

/// The exact value of `0.25`, `-1/16`, `¾` or any other expression for a rational number.
pub fn read_number(text: &str) -> Result<Rational> {
    // Files hold plain integers by the thousand.
    if let Some(whole) = text.parse::<i64>().ok().filter(|whole| whole.to_string() == text) {
        return Ok(crate::number::integer(whole));
    }
    expression::read_rational(text, &algebra::Budget::new())
}

fn check_length(bytes: usize) -> Result<()> {
    if bytes > limits::TEXT_BYTES {
        return Err(Error::limit(format!("the text is past the limit of {} MB", limits::TEXT_BYTES >> 20)));
    }
    Ok(())
}

/// The start of a user's text, on one line and without control characters, to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 40;
    let mut characters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(LENGTH).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

/// Where a slice of `text` stands in it.
fn span_of(part: &str, text: &str) -> std::ops::Range<usize> {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}
