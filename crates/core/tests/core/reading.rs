//! The one reader: masks as people write them, and as the writers do.

use proptest::{collection::vec, prelude::*};
use serde::Deserialize;
use subflow_core::{
    error::{Error, ErrorKind},
    format::{
        Draft, Format, Orientation, ReadOptions, Reading, Source, decode, gallery, read, read_cells,
        read_difference_mask, write_difference_mask,
    },
    mask::Mask,
    matrix::Matrix,
    number::ratio,
    point::Point,
    problem::{Problem, Settings},
    progress::quiet,
    scheme::Scheme,
};

use crate::{
    random::{dilation, point, seeded},
    reference::example,
};

/// `options` are as on the command line.
pub fn reading(text: &str, options: &[&str]) -> Result<Reading, Error> {
    let after = |flag: &str| options.iter().position(|&option| option == flag).map(|at| options[at + 1].to_owned());
    let assignment = |text: String| text.split_once('=').map(|(name, value)| (name.into(), value.into()));
    let orientation = if after("--orientation").is_some() { Orientation::Matrix } else { Orientation::Drawn };
    let parameters = after("--set").and_then(assignment).into_iter().collect();
    read(text, &ReadOptions { dilation: after("--dilation"), orientation, parameters })
}

fn scheme(text: &str, options: &[&str]) -> Result<Scheme, Error> {
    let Reading { state, question, .. } = reading(text, options)?;
    let draft = if options.contains(&"--normalize") { state.draft.normalized().unwrap() } else { state.draft };
    let scheme = draft.scheme().map_err(|fault| fault.error)?;
    question.map_or(Ok(scheme), |question| Err(Error::input(question)))
}

pub fn unshifted(scheme: &Scheme) -> (Vec<Vec<i64>>, Vec<(Point, Matrix)>) {
    let corner = scheme.mask().window().low;
    let entries = scheme.mask().entries().iter().map(|(&at, value)| (at - corner, value.clone()));
    (scheme.dilation().rows().to_vec(), entries.collect())
}

#[derive(Deserialize)]
struct Spelling {
    text: String,
    #[serde(default)]
    options: Vec<String>,
    symbol: Option<String>,
    dilation: Option<Vec<Vec<i64>>>,
    refused: Option<String>,
}

#[test]
fn every_reference_spelling_is_read_or_refused() {
    let causes = [
        ("a spreadsheet", "is a date"),
        ("w has", "w has no value"),
        ("M is not expanding: eigenvalue 1", "not expanding: it has an eigenvalue of modulus 1,"),
        ("M is not expanding: eigenvalue 0.38", "not expanding: it has an eigenvalue of modulus 0.38"),
        ("past the limit on digits", "past the limit of 1000 digits"),
    ];
    for spelling in serde_json::from_str::<Vec<Spelling>>(include_str!("../data/spellings.json")).unwrap() {
        let found = scheme(&spelling.text, &spelling.options.iter().map(String::as_str).collect::<Vec<_>>());
        if let Some(cause) = &spelling.refused {
            let words = causes.iter().find(|(start, _)| cause.starts_with(start)).map_or(&cause[..], |pair| pair.1);
            assert!(found.as_ref().is_err_and(|error| error.message.contains(words)), "{}: {found:?}", spelling.text);
        } else {
            let wanted = Draft::new(&spelling.dilation.unwrap(), Source::Symbol(spelling.symbol.unwrap()));
            assert_eq!(
                found.map(|found| unshifted(&found)),
                Ok(unshifted(&wanted.scheme().unwrap())),
                "{}",
                spelling.text
            );
        }
    }
}

/// Each case of `kinds.txt` is a text. A line `=== NAME OPTIONS` says which example the following
/// texts spell, and `=== refused: CAUSE` how they are refused; `---` separates texts.
#[test]
fn each_kind_of_spelling_is_covered() {
    let courant = Draft::new(&[vec![2, 0], vec![0, 2]], Source::Symbol("(1+x)(1+y)(1+xy)/2".into()));
    let mut failures = Vec::new();
    for section in include_str!("../data/kinds.txt").split("=== ").skip(1) {
        let (heading, texts) = section.split_once('\n').unwrap();
        let words: Vec<&str> = heading.split(' ').collect();
        for text in texts.split("\n---\n").map(|text| text.replace('⇥', "\t")) {
            for text in [text.replace('\n', "\r\n"), text.replace('\n', "\r"), text] {
                let found = scheme(&text, &words[1..]);
                let is_right = match (heading.strip_prefix("refused: "), &found) {
                    (Some(cause), Err(error)) => error.message.contains(cause),
                    (None, Ok(found)) if words[0] == "courant" => {
                        unshifted(found) == unshifted(&courant.scheme().unwrap())
                    }
                    (None, Ok(found)) => unshifted(found) == unshifted(&example(words[0])),
                    _ => false,
                };
                let found =
                    found.map(|found| Draft::of_scheme("", &found).symbol().unwrap()).map_err(|error| error.message);
                if !is_right {
                    failures.push(format!("{heading}: {text:?} gave {found:?}"));
                    break;
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn an_error_points_at_its_place() {
    for (text, fault) in [
        ("Title\n[1 2 1; 2 4; 1 2 1]/4", "2 4"),
        ("Täble\n1;2;1\n2;4x?;2\n1;2;1", "4x?"),
        ("(1+z)^2/(1+3z)", "(1+3z)"),
        // Found by fuzzing: the place of an early end lay inside a character of the comment.
        ("{\"version\": 1 // café", "é"),
        ("0.5,1,2-Jan", "2-Jan"),
        ("\u{feff}{\"version\": 1, \"dilation\": [[2]], \"symbol\": true}", "true"),
    ] {
        assert_eq!(&text[reading(text, &[]).unwrap_err().span.unwrap()], fault);
    }
}

#[test]
fn a_bold_entry_or_a_corner_places_the_mask() {
    for text in [
        r"\begin{pmatrix} 1/2 & \mathbf{1} & 1/2 \end{pmatrix}",
        "corner = -1; a = [1 2 1]/2",
        "n,a\n-1,0.5\n0,1\n1,0.5",
    ] {
        assert!(reading(text, &[]).unwrap().has_origin);
        assert_eq!(scheme(text, &[]).unwrap().mask().window().low, Point::new(&[-1]), "{text}");
    }
}

#[test]
fn a_fraction_that_is_assigned_becomes_a_parameter() {
    let text = "ω = 0.1; a = [-ω 0 1/2+ω 1 1/2+ω 0 -ω]";
    assert_eq!(reading(text, &[]).unwrap().state.draft.parameter("omega"), Ok(ratio(1, 10)));
    assert_eq!(unshifted(&scheme(text, &["--set", "ω=1/16"]).unwrap()), unshifted(&example("four-point")));
}

#[test]
fn a_block_is_read_cell_by_cell() {
    assert_eq!(read_cells("\t1/2\n-w\t3").unwrap(), [["", "1/2"], ["-w", "3"]]);
    assert_eq!(read_cells("[1 2 1]/4").unwrap(), [["1/4", "1/2", "1/4"]]);
    assert!(["1+z", "M = 2\n1 2 1", "#v=1&example=loop"].iter().all(|text| read_cells(text).is_err()));
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "Café – ½;1;½\r\n";
    let mut files = vec![text.into(), format!("\u{feff}{text}\u{1a}").into(), b"Caf\xe9 \x96 \xbd;1;\xbd\r\n".to_vec()];
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        files.push(text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect());
        files.push(text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect());
    }
    for bytes in files {
        assert_eq!(decode(&bytes).unwrap().text, text, "{bytes:?}");
    }
    assert!(decode(b"PK\x03\x04...").unwrap_err().message.contains("save the sheet as CSV"));
    assert!(decode(b"\xff\xfe1\0\0").unwrap_err().message.contains("damaged"));
}

#[test]
fn each_limit_is_named() {
    for (text, limit) in [
        (" ".repeat(9 << 20), "8 MB"),
        ("1,".repeat(70_000), "65536 cells"),
        ("1\n".repeat(70_000), "65536 cells"),
        (format!("[{}]", "1 ".repeat(70_000)), "65536 cells"),
        (format!("{}z{}", "(".repeat(70), ")".repeat(70)), "64 levels"),
        (format!("[1 {}]", "7".repeat(1001)), "1000 digits"),
        ("x".repeat(100_000), "64 bytes"),
        ("0.5,".repeat(300_000), "65536 cells"),
        ("M = 5000; a = [1 1]".into(), "4096"),
        ("(1+z1)(1+z5)".into(), "4 dimensions"),
        ("(1+x+y)^250".into(), "the work of reading"),
    ] {
        let error = scheme(&text, &[]).unwrap_err();
        assert!(error.kind == ErrorKind::Limit && error.message.contains(limit), "{limit}: {error}");
    }
}

fn assert_reads_back(name: &str, wanted: &Scheme) {
    for &format in Format::ALL {
        let text = Draft::of_scheme(name, wanted).write(format).unwrap();
        let found = scheme(&text, &[]);
        assert!(found.as_ref() == Ok(wanted), "{text}\n{:?}", found.map(|found| Draft::of_scheme("", &found).symbol()));
    }
}

#[test]
fn every_example_reads_back_from_every_format() {
    for entry in gallery::EXAMPLES {
        assert_reads_back(entry.name, &example(entry.name));
    }
}

/// Any mask at all: most fail the sum rules, which gives the reader no help.
fn any_scheme(dimension: usize, size: usize) -> impl Strategy<Value = Scheme> {
    let denominator = prop::sample::select(vec![1, 1, 4, 7, 100, 1 << 50]);
    let entry = (point(dimension, 2), vec(-3..30_i64, size * size));
    (dilation(dimension, 9), point(dimension, 4), denominator, vec(entry, 1..9)).prop_map(
        move |(dilation, shift, below, entries)| {
            let matrix =
                |values: &[i64]| Matrix::from_fn(size, size, |row, column| ratio(values[row * size + column], below));
            let mask = Mask::new(dimension, size, entries.iter().map(|(at, values)| (*at + shift, matrix(values))));
            Scheme::new(dilation, mask.unwrap()).unwrap()
        },
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn whatever_is_written_reads_back(
        scheme in (1..=4_usize, prop::sample::select(vec![1, 1, 2, 3])).prop_flat_map(|(dimension, size)| any_scheme(dimension, size)),
        name in "[a-c=1 ,;\"\\n\\r%#\\\\{\\[]{0,8}",
    ) {
        assert_reads_back(&name, &scheme);
    }
}

#[test]
fn a_name_cannot_become_a_formula_or_a_line_of_code() {
    let draft = Draft::of_scheme("=1+1,=2\nimport os", &example("chaikin"));
    assert!(draft.write(Format::Csv).unwrap().starts_with("\"# =1+1,=2 import os\"\n"));
    assert!(draft.write(Format::Python).unwrap().starts_with("# =1+1,=2 import os\n"));
}

#[test]
fn a_difference_mask_reads_back() {
    for (name, order, level) in
        [("shear", 1, 2), ("chaikin", 3, 1), ("box-133", 2, 1), ("vector", 1, 1), ("trivariate-linear", 2, 1)]
    {
        let problem = Problem::new(&example(name), &Settings::new(order, level)).unwrap();
        let mask = problem.difference_mask(&quiet).unwrap();
        for format in [Format::Json, Format::Symbol, Format::Latex] {
            let text = write_difference_mask(&problem, &mask, format, Some("#v=1"));
            assert!(read_difference_mask(&text, mask.operator.dimension).as_ref() == Ok(&mask.entries), "{text}");
        }
    }
}

#[test]
fn a_difference_mask_may_be_a_grid_of_matrices() {
    let grid = r"B^* = \frac14 \begin{array}{cc} \begin{pmatrix} 0&0\\1&0 \end{pmatrix} & \\
        {\bf \begin{pmatrix} 1&0\\0&1 \end{pmatrix}} & \begin{pmatrix} 1&0\\0&2 \end{pmatrix} \end{array}";
    assert_eq!(read_difference_mask(grid, 2).unwrap(), read_difference_mask("2^-2 [1+x, 0; y, 1+2x]", 2).unwrap());
    assert!(read_difference_mask("[1+x, y]", 2).unwrap_err().message.contains("square"));
}
