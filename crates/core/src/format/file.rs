//! Scheme files: JSON with a version, a dilation, and a mask or a symbol.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use serde_json::{Value, value::RawValue};

use super::{
    Draft, DraftError, Grid, Place, Source,
    algebra::{Budget, check_cells},
    check_length,
    draft::AtPlace,
    excerpt,
    expression::read_rational,
    json::{Coordinate, read_leniently},
    mask_symbol::check_size,
    read_number, span_of,
    write::write_coefficient,
};
use crate::{
    error::{Error, Result},
    limits,
    matrix::Matrix,
    number::integer,
    order::Gather,
    point::{Point, Window},
};

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct Header<'a> {
    #[serde(borrow)]
    version: Option<&'a RawValue>,
}

/// Numbers stay raw text, since a decimal is to be read exactly.
#[derive(Deserialize)]
struct File<'a> {
    name: Option<String>,
    #[serde(borrow)]
    dilation: Option<&'a RawValue>,
    #[serde(default, borrow)]
    parameters: Option<&'a RawValue>,
    #[serde(borrow)]
    mask: Option<Vec<Entry<'a>>>,
    #[serde(borrow)]
    symbol: Option<&'a RawValue>,
    #[serde(borrow)]
    nearby: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(expecting = "an entry with \"at\" and \"value\"")]
struct Entry<'a> {
    at: Vec<Coordinate>,
    #[serde(borrow)]
    value: &'a RawValue,
}

impl Entry<'_> {
    fn point(&self) -> Point {
        Point(std::array::from_fn(|axis| self.at.get(axis).map_or(0, |along| along.0)))
    }
}

impl Draft {
    /// Reads a scheme file.
    pub fn from_file(text: &str) -> Result<Self> {
        check_length(text.len())?;
        read_leniently(text, Self::from_strict_file)
    }

    fn from_strict_file(text: &str) -> Result<Self> {
        check_version(text)?;
        let file: File = parse(text, text)?;
        let dilation = file.dilation.ok_or_else(|| Error::input("the scheme file has no \"dilation\""))?;
        let dilation = rows(dilation, text)?;
        let source = match (file.mask, file.symbol) {
            (Some(entries), None) => Source::Grid(grid(&entries, dilation.len(), text)?),
            (None, Some(symbol)) => Source::Symbol(symbol_text(rows(symbol, text)?)),
            _ => return Err(Error::input("a scheme file must have either \"mask\" or \"symbol\", and not both")),
        };
        check_cells(file.parameters.map(|object| object.get().matches(':').count()))?;
        let parameters = file.parameters.map(|object| parse::<BTreeMap<String, &RawValue>>(object.get(), text));
        let parameters =
            parameters.transpose()?.into_iter().flatten().map(|(name, value)| Ok((name, scalar(value, text)?)));
        let mut draft = Self {
            name: file.name.unwrap_or_default(),
            dilation,
            source,
            parameters: parameters.try_gather::<_, _, Error>()?,
            nearby: file
                .nearby
                .map(|distance| read_number(&scalar(distance, text)?).map_err(Error::without_span))
                .transpose()?,
        };
        // An entry that cannot be read stays as it is, to be reported at its cell.
        if let (Source::Grid(_), Ok(symbol)) = (&draft.source, draft.symbolic()) {
            draft.source = Source::Grid(Grid::of_symbol(&symbol)?);
        }
        Ok(draft)
    }

    /// Writes a scheme file: the mask in lowest terms, one entry a line. Parameters stay letters.
    pub fn to_file(&self) -> Result<String, DraftError> {
        let quoted = |text: &str| Value::from(text).to_string();
        let mut fields = vec![format!("\"version\": {VERSION}")];
        fields.extend((!self.name.is_empty()).then(|| format!("\"name\": {}", quoted(&self.name))));
        let dilation = self.read_dilation()?;
        fields.push(format!("\"dilation\": {}", list(dilation.rows().iter().map(list))));
        let names = self.parameter_names().into_iter().filter(|name| self.parameters.contains_key(name));
        let parameters = names.map(|name| Ok(format!("{}: \"{}\"", quoted(&name), self.parameter(&name)?)));
        let parameters = parameters.collect::<Result<Vec<_>, DraftError>>()?;
        fields.extend((!parameters.is_empty()).then(|| format!("\"parameters\": {{{}}}", parameters.join(", "))));
        fields.extend(self.nearby.iter().map(|distance| format!("\"nearby\": \"{distance}\"")));

        let symbol = self.symbolic()?;
        check_cells([symbol.window().cells(), symbol.size, symbol.size]).at_place(Place::Mask)?;
        let mut cells: BTreeMap<Point, Vec<String>> = BTreeMap::new();
        for (index, entry) in symbol.entries.iter().enumerate() {
            for (at, value) in entry.terms() {
                let cell = cells.entry(*at).or_insert_with(|| vec![quoted("0"); symbol.entries.len()]);
                cell[index] = quoted(&write_coefficient(value));
            }
        }
        let entries = cells.iter().map(|(at, cell)| {
            let value = if symbol.size == 1 { cell.concat() } else { list(cell.chunks(symbol.size).map(list)) };
            format!("\n    {{\"at\": {}, \"value\": {value}}}", list(at.coordinates(self.dimension())))
        });
        fields.push(format!("\"mask\": [{}\n  ]", entries.collect::<Vec<_>>().join(",")));
        Ok(format!("{{\n  {}\n}}\n", fields.join(",\n  ")))
    }
}

/// `[a, b, c]`
pub(super) fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

/// Parses a slice of `text`, and places any error in `text`.
pub(super) fn parse<'a, T: Deserialize<'a>>(part: &'a str, text: &str) -> Result<T> {
    let part = part.trim_start_matches('\u{feff}');
    serde_json::from_str(part).map_err(|error| {
        let line: usize = part.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let offset = span_of(part, text).start + line + error.column().saturating_sub(1);
        let start = (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let length = text[start..].chars().next().map_or(0, char::len_utf8);
        let cause: String =
            error.to_string().rsplitn(2, " at line ").last().unwrap_or_default().chars().take(200).collect();
        Error::input(format!("the file cannot be read: {cause}")).at(start..start + length)
    })
}

pub(super) fn check_version(text: &str) -> Result<()> {
    let Some(version) = parse::<Header>(text, text)?.version.map(|version| version.get().trim_matches('"')) else {
        return Err(Error::input(format!("the file has no version; add \"version\": {VERSION}")));
    };
    let is_numeral = version.chars().all(|letter| letter.is_ascii_digit() || "+-.eE".contains(letter));
    match read_number(version).ok().filter(|_| is_numeral).map(|number| number.cmp(&integer(VERSION.into()))) {
        Some(Ordering::Equal) => Ok(()),
        Some(Ordering::Greater) => Err(Error::input(format!(
            "the file has version {}, which needs a newer subflow; this one reads version {VERSION}",
            excerpt(version)
        ))),
        _ => Err(Error::input(format!("“{}” is no version of a file", excerpt(version)))),
    }
}

/// The text of a number or a string.
pub(super) fn scalar(value: &RawValue, text: &str) -> Result<String> {
    match value.get().as_bytes().first() {
        Some(b'"') => parse(value.get(), text),
        Some(b'-' | b'0'..=b'9') => Ok(value.get().to_owned()),
        _ => Err(Error::input("a number or a string is expected here").at(span_of(value.get(), text))),
    }
}

/// A square matrix, given by its rows or as one number.
fn rows(value: &RawValue, text: &str) -> Result<Vec<Vec<String>>> {
    square(value, text, check_size)
}

fn square(value: &RawValue, text: &str, check_size: fn(usize) -> Result<()>) -> Result<Vec<Vec<String>>> {
    if !value.get().starts_with('[') {
        return Ok(vec![vec![scalar(value, text)?]]);
    }
    let span = span_of(value.get(), text);
    let rows: Vec<&RawValue> = parse(value.get(), text)?;
    check_size(rows.len()).map_err(|error| error.at(span.clone()))?;
    let row = |row: &&RawValue| match parse::<Vec<&RawValue>>(row.get(), text)? {
        entries if entries.len() == rows.len() => entries.into_iter().map(|entry| scalar(entry, text)).collect(),
        _ => Err(Error::input("this matrix must be square").at(span.clone())),
    };
    rows.iter().map(row).collect()
}

fn symbol_text(rows: Vec<Vec<String>>) -> String {
    if rows.len() == 1 { rows.concat().concat() } else { list(rows.iter().map(list)) }
}

fn grid(entries: &[Entry], dimension: usize, text: &str) -> Result<Grid> {
    let fault = |entry: &Entry, message: String| Error::input(message).at(span_of(entry.value.get(), text));
    if dimension > limits::DIMENSION {
        return Err(Error::limit(format!("M is past the limit of {} dimensions", limits::DIMENSION)));
    }
    if let Some(entry) = entries.iter().find(|entry| entry.at.len() != dimension) {
        return Err(fault(
            entry,
            format!("this entry's \"at\" has length {}, but M is {dimension}×{dimension}", entry.at.len()),
        ));
    }
    let size = entries.first().map_or(Ok(1), |entry| rows(entry.value, text).map(|rows| rows.len()))?;
    let mut grid = Grid::new(Window::around(entries.iter().map(Entry::point)), size)?;
    let mut seen = BTreeSet::new();
    for entry in entries {
        let (at, value) = (entry.point(), rows(entry.value, text)?);
        if !seen.insert(at) {
            return Err(fault(entry, format!("the mask has two entries at {}", at.label(dimension))));
        }
        if value.len() != size {
            return Err(fault(entry, format!("this entry is {0}×{0}, but the first is {size}×{size}", value.len())));
        }
        for (index, number) in value.into_iter().flatten().enumerate() {
            if number.trim().is_empty() {
                return Err(fault(entry, "this value is empty".into()));
            }
            grid.set_entry(at, index / size, index % size, number)?;
        }
    }
    Ok(grid)
}

/// The `entries` of the JSON that `subflow mask` prints.
pub(super) fn read_matrix_entries(text: &str, dimension: usize) -> Result<BTreeMap<Point, Matrix>> {
    #[derive(Deserialize)]
    struct Listing<'a> {
        #[serde(borrow)]
        entries: Vec<Entry<'a>>,
    }
    let (budget, mut matrices) = (Budget::new(), BTreeMap::<Point, Matrix>::new());
    for entry in parse::<Listing>(text, text)?.entries {
        let fault = |error: Error| error.at(span_of(entry.value.get(), text));
        let rows = square(entry.value, text, |side| check_cells([side, side]).map(drop))?;
        let row = |row: &Vec<String>| row.iter().map(|number| read_rational(number, &budget)).collect();
        let matrix = Matrix::from_rows(rows.iter().map(row).collect::<Result<_>>().map_err(fault)?);
        let size = matrices.values().next().map_or(matrix.height().max(1), Matrix::height);
        let at = entry.point();
        let fits = entry.at.len() == dimension && at.fits(dimension, 1 << 54) && matrix.height() == size;
        if !fits || matrices.insert(at, matrix).is_some() {
            let message =
                format!("each entry needs an index of its own, of length {dimension}, and a {size}×{size} matrix");
            return Err(fault(Error::input(message)));
        }
    }
    matrices.retain(|_, matrix| !matrix.is_zero());
    Ok(matrices)
}
