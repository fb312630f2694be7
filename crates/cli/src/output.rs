//! Standard output holds the answer and nothing else; remarks go to standard error.

use std::{
    fs,
    io::{self, BufWriter, Stdout, Write},
    path::Path,
};

use serde::Serialize;
use subflow_core::matrix::Matrix;

use crate::failure::{Failure, Outcome};

/// Takes text through `write!`, or one JSON object.
pub struct Output {
    pub wants_json: bool,
    stream: BufWriter<Stdout>,
}

impl Output {
    pub fn new(wants_json: bool) -> Self {
        Self { wants_json, stream: BufWriter::new(io::stdout()) }
    }

    pub fn json(&mut self, object: &impl Serialize) -> Outcome {
        serde_json::to_writer(&mut self.stream, object).map_err(io::Error::from)?;
        Ok(writeln!(self.stream)?)
    }

    /// Indented rows, with each column as wide as its widest cell.
    pub fn table(&mut self, rows: &[Vec<String>]) -> Outcome {
        let width = |column: usize| rows.iter().filter_map(|row| Some(row.get(column)?.chars().count())).max();
        let widths: Vec<usize> = (0..).map_while(width).collect();
        for row in rows {
            let cells = row
                .iter()
                .zip(&widths)
                .map(|(cell, &width)| format!("  {cell}{}", " ".repeat(width - cell.chars().count())));
            writeln!(self.stream, "{}", cells.collect::<String>().trim_end())?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Outcome {
        Ok(self.stream.flush()?)
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}

pub fn write_file(path: &Path, content: impl AsRef<[u8]>) -> Outcome {
    fs::write(path, content).map_err(|error| Failure::refused(format!("cannot write {}: {error}", path.display())))
}

/// A line on standard error. If that is closed, there is nobody left to tell.
pub fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// A sentence on how the input was understood.
pub fn remark(sentence: &str) {
    note(&format!("note: {}", printable(sentence)));
}

/// A stranger's text without the characters that would steer a terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// The rows of a matrix, as JSON holds them.
pub fn matrix_strings(matrix: &Matrix) -> Vec<Vec<String>> {
    matrix.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect()
}

/// `[1 0; 0 1]`, or a bare number.
pub fn matrix_text(matrix: &Matrix) -> String {
    let rows: Vec<String> = matrix_strings(matrix).iter().map(|row| row.join(" ")).collect();
    if matrix.values().len() == 1 { rows.concat() } else { format!("[{}]", rows.join("; ")) }
}
