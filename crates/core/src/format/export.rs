//! A scheme in the notations of other programs. Whatever is written here reads back.

use serde::{Deserialize, Serialize};

use super::{
    Draft, DraftError, Notation, ReadOptions,
    algebra::Coefficient,
    file::list,
    mask_symbol::MaskSymbol,
    read,
    write::{Writer, decimal, decimal_places, write_symbol_matrix},
};
use crate::{
    number::{Rational, numerator_over},
    point::{Point, Window},
    scheme::Scheme,
};

/// A notation to write a scheme in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// A scheme file.
    Json,
    /// The symbol, in plain text.
    Symbol,
    /// Mathematics to put between dollar signs.
    Latex,
    /// A MATLAB script.
    Matlab,
    /// A NumPy script.
    Python,
    /// A table.
    Csv,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Json, Self::Symbol, Self::Latex, Self::Matlab, Self::Python, Self::Csv];

    /// Its name on the command line.
    pub fn keyword(self) -> &'static str {
        ["json", "symbol", "latex", "matlab", "python", "csv"][self as usize]
    }

    /// The usual ending of a file name, without the dot.
    pub fn extension(self) -> &'static str {
        ["json", "txt", "tex", "m", "py", "csv"][self as usize]
    }

    /// One line, in which any text stays text.
    pub(super) fn comment(self, text: &str) -> String {
        let text = text.replace(|c: char| c.is_control() || c.is_whitespace(), " ");
        match self {
            // In quotes, no part of it can become a cell with a formula.
            Self::Csv if text.contains([',', ';', '"']) => format!("\"# {}\"\n", text.replace('"', "\"\"")),
            Self::Csv | Self::Python => format!("# {text}\n"),
            _ => format!("% {text}\n"),
        }
    }
}

impl Draft {
    /// The scheme, with the parameters at their values. Arrays are written as they are drawn.
    pub fn write(&self, format: Format) -> Result<String, DraftError> {
        self.write_with_link(format, None)
    }

    /// A scheme file that keeps its parameters, with the permalink that it came from as a key.
    #[doc(hidden)]
    pub fn to_file_with_link(&self, link: Option<&str>) -> Result<String, DraftError> {
        Ok(with_link(self.to_file()?, link))
    }

    /// Like [`write`](Self::write), with the permalink that it came from as a key or a comment.
    #[doc(hidden)]
    pub fn write_with_link(&self, format: Format, link: Option<&str>) -> Result<String, DraftError> {
        let scheme = &self.scheme()?;
        let export = Export::new(scheme);
        let body = match format {
            Format::Json => {
                let is_named = self.parameters.is_empty() || self.example().is_none();
                let name = if is_named { &self.name } else { "" };
                let file = Self { nearby: self.nearby.clone(), ..Self::of_scheme(name, scheme) }.to_file()?;
                return Ok(with_link(file, link));
            }
            Format::Symbol => export.shortest(export.symbol(), || export.symbol_with_dilation()),
            Format::Latex => export.latex(),
            Format::Matlab => export.matlab(),
            Format::Python => export.python(),
            Format::Csv => export.csv(),
        };
        let name = Some(self.name.clone()).filter(|name| !name.is_empty() && format != Format::Symbol);
        let remarks = name.into_iter().chain(self.nearby_note()).chain(link.map(str::to_owned));
        Ok(remarks.map(|remark| format.comment(&remark)).chain([body, "\n".into()]).collect())
    }
}

/// Adds a last key to a JSON object.
pub(super) fn with_link(object: String, link: Option<&str>) -> String {
    let Some((link, open)) = link.zip(object.trim_end().strip_suffix('}')) else { return object };
    format!("{},\n  \"link\": {}\n}}\n", open.trim_end(), serde_json::Value::from(link))
}

struct Export<'a> {
    scheme: &'a Scheme,
    dimension: usize,
    size: usize,
    /// The cells of an array. A side of one cell is doubled where it would hide an axis.
    window: Window,
}

impl<'a> Export<'a> {
    fn new(scheme: &'a Scheme) -> Self {
        let (dimension, size) = (scheme.dimension(), scheme.mask().size());
        let mut window = scheme.mask().window();
        for axis in (0..dimension).filter(|_| dimension * size > 1) {
            window.high[axis] = window.high[axis].max(window.low[axis] + 1);
        }
        Self { scheme, dimension, size, window }
    }

    /// The short text if that is enough to give the scheme, and else the full one.
    fn shortest(&self, short: String, full: impl FnOnce() -> String) -> String {
        let reading = read(&short, &ReadOptions::default()).ok().filter(|reading| reading.question.is_none());
        if reading.is_some_and(|reading| reading.state.draft.scheme().as_ref() == Ok(self.scheme)) {
            short
        } else {
            full()
        }
    }

    fn is_plane(&self) -> bool {
        self.dimension <= 2 && self.size == 1
    }

    /// The numbers of each cell, with the rows from the top.
    fn numbers(&self, window: Window, write: impl Fn(Point, &Rational) -> String) -> Vec<String> {
        let zero = Rational::default();
        let cells = window.points().map(|mut at| {
            at[1] = window.high[1] - (at[1] - window.low[1]);
            (at, self.scheme.mask().get(at))
        });
        let numbers = cells.flat_map(|(at, matrix)| (0..self.size * self.size).map(move |index| (at, matrix, index)));
        numbers.map(|(at, matrix, index)| write(at, matrix.map_or(&zero, |matrix| &matrix.values()[index]))).collect()
    }

    fn rows(&self, window: Window, between: &str, write: impl Fn(Point, &Rational) -> String) -> Vec<String> {
        self.numbers(window, write).chunks(window.shape()[0]).map(|row| row.join(between)).collect()
    }

    fn writer(&self, notation: Notation) -> Writer {
        Writer::fitting(MaskSymbol::of_mask(self.scheme.mask()).values(), self.dimension, notation)
    }

    fn dilation_rows(&self, between: &str) -> Vec<String> {
        let row = |row: &Vec<i64>| row.iter().map(i64::to_string).collect::<Vec<_>>().join(between);
        self.scheme.dilation().rows().iter().map(row).collect()
    }

    fn dilation(&self) -> String {
        let rows = self.dilation_rows(" ").join("; ");
        if self.dimension == 1 { rows } else { format!("[{rows}]") }
    }

    fn corner(&self) -> String {
        list(self.window.low.coordinates(self.dimension))
    }

    fn symbol(&self) -> String {
        MaskSymbol::of_mask(self.scheme.mask()).text(self.dimension, self.scheme.dilation().coset_count())
    }

    fn symbol_with_dilation(&self) -> String {
        format!("M = {}\na = {}", self.dilation(), self.symbol())
    }

    fn matlab(&self) -> String {
        let writer = self.writer(Notation::Plain);
        if !self.is_plane() {
            let variables: Vec<String> = (0..self.dimension).map(|axis| writer.variable(axis)).collect();
            let symbol = self.symbol().replace("],\n [", "];\n     [");
            return format!("syms {}\nM = {};\na = {symbol};", variables.join(" "), self.dilation());
        }
        let rows = self.rows(self.window, " ", |_, value| writer.entry(&value.clone().into()));
        let array = writer.over_denominator(format!("[{}]", rows.join(";\n     ")));
        format!(
            "M = {};\ncorner = {};  % the index of the lower left entry\na = {array};",
            self.dilation(),
            self.corner()
        )
    }

    fn python(&self) -> String {
        let writer = self.writer(Notation::Plain);
        let mut parts = self.numbers(self.window, |_, value| writer.entry(&value.clone().into()));
        let block = if self.size > 1 { vec![self.size; 2] } else { Vec::new() };
        let sides = block.iter().copied().chain(self.window.shape().into_iter().take(self.dimension));
        let depth = block.len() + self.dimension;
        for (level, side) in sides.enumerate() {
            let indent = " ".repeat("a = np.array(".len() + depth - level);
            let between = if level > block.len().saturating_sub(1) { format!(",\n{indent}") } else { ", ".into() };
            parts = parts.chunks(side).map(|chunk| format!("[{}]", chunk.join(&between))).collect();
        }
        format!(
            "import numpy as np\n\nM = np.array({})\ncorner = {}  # the index of the lower left entry\na = {}",
            list(self.scheme.dilation().rows().iter().map(list)),
            self.corner(),
            writer.over_denominator(format!("np.array({})", parts.concat()))
        )
    }

    fn latex(&self) -> String {
        let array = |columns: usize, rows: &[String]| {
            let (columns, rows) = ("c".repeat(columns), rows.join(" \\\\\n  "));
            format!("\\left(\\begin{{array}}{{{columns}}}\n  {rows}\n\\end{{array}}\\right)")
        };
        let over = |denominator: String| {
            if denominator == "1" { String::new() } else { format!("\\frac{{1}}{{{denominator}}} ") }
        };
        let dilation =
            if self.dimension == 1 { self.dilation() } else { array(self.dimension, &self.dilation_rows(" & ")) };
        // The origin is set in bold, so the array must reach it.
        let window = self.window.union(Window::default());
        if self.is_plane() && window.cells() <= 2 * self.window.cells() && window.cells() > 1 {
            let writer = self.writer(Notation::Latex);
            let rows = self.rows(window, " & ", |at, value| {
                let entry = writer.entry(&Coefficient::from(value.clone()));
                if at == Point::ORIGIN { format!("\\mathbf{{{entry}}}") } else { entry }
            });
            return format!(
                "M = {dilation}, \\qquad\na = {}{}",
                over(writer.denominator.to_string()),
                array(window.shape()[0], &rows)
            );
        }
        let (denominator, symbols) = write_symbol_matrix(self.scheme.mask().entries(), self.dimension, Notation::Latex);
        let rows: Vec<String> = symbols.iter().map(|row| row.join(" & ")).collect();
        // Without any variable the matrix would read back as a grid of numbers.
        let constant = if self.scheme.mask().window() == Window::default() { "z_1^{0} " } else { "" };
        let symbol = match &rows[..] {
            [] => "0".into(),
            [symbol] => format!("\\left({symbol}\\right)"),
            _ => array(self.size, &rows),
        };
        format!("M = {dilation}, \\qquad\na(z) = {}{constant}{symbol}", over(denominator.to_string()))
    }

    /// A spreadsheet would make a date of 1/3, so fractions become decimals or integers.
    fn csv(&self) -> String {
        let mask = self.scheme.mask();
        let are_decimals = decimal_places(mask.denominator()).is_some_and(|places| places <= 15);
        let number = |value: &Rational| match are_decimals {
            true => decimal(value),
            false => numerator_over(value, mask.denominator()).to_string(),
        };
        let mut lines = Vec::new();
        lines.extend((!are_decimals).then(|| format!("denominator,{}", mask.denominator())));
        if self.is_plane() || mask.entries().is_empty() {
            lines.extend(self.rows(self.window, ",", |_, value| number(value)));
            let table = lines.join("\n");
            return self.shortest(table.clone(), || {
                format!("M,\"{}\"\ncorner,\"{}\"\n{table}", self.dilation(), self.corner())
            });
        }
        let within = if self.size > 1 { "row,column," } else { "" };
        lines.push(format!("{}{within}value", &"i,j,k,l,"[..2 * self.dimension]));
        for (at, matrix) in mask.entries() {
            let index: String = at.coordinates(self.dimension).iter().map(|along| format!("{along},")).collect();
            for (place, value) in matrix.values().iter().enumerate() {
                let within = if self.size > 1 {
                    format!("{},{},", place / self.size + 1, place % self.size + 1)
                } else {
                    String::new()
                };
                lines.push(format!("{index}{within}{}", number(value)));
            }
        }
        format!("M,\"{}\"\n{}", self.dilation(), lines.join("\n"))
    }
}
