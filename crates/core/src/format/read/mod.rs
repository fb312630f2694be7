//! The one reader behind the paste box, the grid, dropped files and the command.
//!
//! A text is a permalink, a scheme file, a table (`table`) or an expression (`formula`). The last
//! two give a `Content`, with every way to understand them; `candidate` places each on the lattice
//! and takes one only if it stands out.

mod candidate;
mod cell;
mod content;
mod dialect;
mod difference;
mod encoding;
mod formula;
mod layout;
mod line;
mod sheet;
mod table;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use difference::read_difference_mask;
pub use encoding::{Decoded, decode};

use self::content::{Content, Value};
use super::{
    Draft, LinkState, Orientation,
    algebra::{Budget, Symbol},
    check_length,
    dilation::Stated,
    excerpt,
    expression::canonical,
    json,
    write::{Notation, Writer},
};
use crate::error::{Error, Result};

/// What a text may leave open. Each overrides what the text says.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadOptions {
    /// M, as [`read_dilation`](super::read_dilation) takes it.
    pub dilation: Option<String>,
    /// How an array lies on the lattice.
    pub orientation: Orientation,
    /// Values for parameters of the mask.
    pub parameters: BTreeMap<String, String>,
}

/// A text, and how it was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The draft, with whatever else a permalink says. It may still be irrational or lack the
    /// value of a parameter.
    pub state: LinkState,
    /// Whether the text was a permalink.
    pub is_link: bool,
    /// Sentences on what was read, assumed and left out.
    pub notes: Vec<String>,
    /// Why M must be asked for, if it must. The draft holds 2I meanwhile.
    pub question: Option<String>,
    /// Whether the text says where the mask lies. If not, its least index is the origin.
    pub has_origin: bool,
    /// Whether the orientation makes a difference.
    pub has_orientation: bool,
}

/// Reads a mask however it is written. An error's span lies in `text`; an ambiguous text is an
/// error that names both readings.
///
/// ```
/// use subflow_core::format::{ReadOptions, read};
///
/// let reading = read("a = [1 3 3 1]/4  % corner cutting", &ReadOptions::default())?;
/// assert_eq!(reading.state.draft.dilation, [["2"]]);
/// assert_eq!(reading.state.draft.symbol().as_deref(), Ok("(1+z)^3/4"));
/// # Ok::<(), subflow_core::error::Error>(())
/// ```
pub fn read(text: &str, options: &ReadOptions) -> Result<Reading> {
    check_length(text.len())?;
    let budget = Budget::new();
    let stated =
        options.dilation.as_ref().map(|text| Stated::read(text, &budget).map_err(Error::without_span)).transpose()?;
    let state = match text {
        _ if is_link(text) => LinkState::from_link(text.trim_start_matches('\u{feff}'))?,
        _ if json::is_object(text) => LinkState::of(Draft::from_file(text)?),
        _ => return read_mask(text, stated, options, &budget),
    };
    let mut reading = Reading::of(state);
    reading.is_link = is_link(text);
    let draft = &mut reading.state.draft;
    if let Some(stated) = stated {
        draft.set_dilation(stated.in_dimension(draft.dimension())?.rows());
    }
    set_parameters(draft, options, &BTreeMap::new())?;
    Ok(reading)
}

/// A block of entries to paste into a grid: rows from the top, with zeros empty. A text that says
/// more than that, such as M or an origin, is refused and is for [`read`].
pub fn read_cells(text: &str) -> Result<Vec<Vec<String>>> {
    check_length(text.len())?;
    let no_block = || Error::input("this is not just a block of entries");
    if is_link(text) || json::is_object(text) {
        return Err(no_block());
    }
    let content = Content::read(text, &ReadOptions::default(), &Budget::new())?;
    let says_more = content.dilation.is_some()
        || content.corner.is_some()
        || content.factor.is_some()
        || !content.parameters.is_empty();
    let array = match &content.alternatives[..] {
        [content::Alternative { value: Value::Cells(array), .. }] if array.marks.is_empty() && !says_more => array,
        _ => return Err(no_block()),
    };
    let values: Vec<_> = array.entries.iter().filter_map(Symbol::as_constant).collect();
    let writer = Writer::fitting(values.iter(), 1, Notation::Plain).without_denominator();
    let cells: Vec<String> =
        values.iter().map(|value| if value.is_zero() { String::new() } else { writer.entry(value) }).collect();
    Ok(cells.chunks(array.sides()?[1]).map(<[String]>::to_vec).collect())
}

impl Reading {
    fn of(state: LinkState) -> Self {
        Self { state, is_link: false, notes: Vec::new(), question: None, has_origin: true, has_orientation: false }
    }
}

fn is_link(text: &str) -> bool {
    let text = text.trim_start_matches('\u{feff}').trim();
    let fragment = text.split_once('#').map_or(text, |(_, fragment)| fragment);
    let has_version =
        fragment.starts_with("v=") && (text.contains('#') || text.contains('&')) || fragment.contains("&v=");
    !text.contains('\n') && (has_version || text.contains("://") && !text.contains(' '))
}

fn read_mask(text: &str, stated: Option<Stated>, options: &ReadOptions, budget: &Budget) -> Result<Reading> {
    let mut content = Content::read(text, options, budget)?;
    content.dilation = stated.or(content.dilation);
    let named = content.parameters.clone();
    content.parameters.extend(options.parameters.iter().map(|(name, value)| (canonical(name), value.clone())));
    let (candidate, other_reading) = candidate::choose(&content, options.orientation, budget)?;

    let layout = match (candidate.has_orientation, options.orientation) {
        (false, _) => "",
        (true, Orientation::Drawn) => ", as drawn: the first coordinate runs to the right and the second upward",
        (true, Orientation::Matrix) => ", as a matrix: the first coordinate runs down and the second to the right",
    };
    let mut reading = Reading::of(LinkState::of(candidate.draft));
    (reading.has_origin, reading.has_orientation) = (candidate.has_origin, candidate.has_orientation);
    reading.notes.push(format!("Read as {}{layout}.", candidate.description));
    reading.notes.extend(other_reading.into_iter().chain(content.notes));
    match candidate.assumption {
        Some(Ok(reason)) => reading.notes.push(reason),
        Some(Err(question)) => reading.question = Some(question),
        None => {}
    }
    set_parameters(&mut reading.state.draft, options, &named)?;
    Ok(reading)
}

/// `named` are the names that the text used, some of which may have been put in as numbers.
fn set_parameters(draft: &mut Draft, options: &ReadOptions, named: &BTreeMap<String, String>) -> Result<()> {
    let used = if options.parameters.is_empty() { Default::default() } else { draft.parameter_names() };
    for (spelled, value) in &options.parameters {
        let name = canonical(spelled);
        if used.contains(&name) {
            draft.parameters.insert(name, value.clone());
        } else if !named.contains_key(&name) {
            return Err(Error::input(format!("the mask has no parameter {}", excerpt(spelled))));
        }
    }
    Ok(())
}
