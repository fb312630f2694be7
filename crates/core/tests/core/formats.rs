//! Drafts, scheme files and the gallery.

use proptest::prelude::*;
use subflow_core::{
    format::{Draft, Place, Source, gallery, read_dilation, read_number},
    number::ratio,
    point::Point,
};

use crate::random::{scheme, seeded};

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn grid_symbol_and_file_hold_the_same_scheme(scheme in (1..=3_usize).prop_flat_map(|s| scheme(s, 2, 5))) {
        let mut draft = Draft::of_scheme("a \"name\"", &scheme);
        prop_assert_eq!(&draft.scheme().unwrap(), &scheme);
        prop_assert_eq!(&Draft::from_file(&draft.to_file().unwrap()).unwrap(), &draft);
        draft.set_symbol(draft.symbol().unwrap());
        prop_assert_eq!(&draft.scheme().unwrap(), &scheme);
        draft.set_grid(draft.grid().unwrap());
        prop_assert_eq!(draft.scheme().unwrap(), scheme);
    }
}

#[test]
fn every_example_is_a_scheme_under_its_own_name() {
    for example in gallery::EXAMPLES {
        let mut draft = Draft::from_file(example.file).unwrap();
        assert_eq!(draft.example(), Some(example));
        assert!(draft.scheme().is_ok(), "{}", example.name);
        draft.set_symbol("1");
        assert_eq!((draft.example(), draft.name.as_str()), (None, ""));
    }
}

#[test]
fn decimals_are_read_exactly() {
    assert_eq!(read_number("0.1"), Ok(ratio(1, 10)));
    let file = r#"{"version": 1, "dilation": [[2]], "mask": [{"at": [-1], "value": 0.100000000000000000000001}]}"#;
    let scheme = Draft::from_file(file).unwrap().scheme().unwrap();
    let value = &scheme.mask().get(Point::new(&[-1])).unwrap()[(0, 0)];
    assert_eq!(value.to_string(), "100000000000000000000001/1000000000000000000000000");
}

#[test]
fn the_dilation_sets_the_dimension() {
    let file = r#"{"version": 1, "dilation": [[0, 2], [1, 0]], "symbol": "(1+z1)^2/2"}"#;
    assert_eq!(Draft::from_file(file).unwrap().scheme().unwrap().dimension(), 2);
    let error = Draft::new(&[vec![2]], Source::Symbol("1+z2".into())).scheme().unwrap_err();
    assert_eq!(error.error.message, "the mask has 2 dimensions, but M is 1×1");
}

#[test]
fn a_half_typed_entry_is_reported_at_its_cell() {
    let mut draft = gallery::find("shear").unwrap().draft();
    let (mut grid, at) = (draft.grid().unwrap(), Point::new(&[2, 1]));
    grid.set_entry(at, 0, 0, "3/").unwrap();
    draft.set_grid(grid);
    assert_eq!(draft.scheme().unwrap_err().place, Place::Cell { at, row: 0, column: 0 });
}

#[test]
fn a_faulty_file_names_its_fault() {
    let entries = |entries: &str| format!(r#"{{"version": 1, "dilation": [[2]], "mask": [{entries}]}}"#);
    for (file, cause) in [
        (r#"{"version": 2, "mask": 0}"#.to_owned(), "newer subflow"),
        (r#"{"version": [1], "mask": 0}"#.to_owned(), "is no version"),
        (r#"{"dilation": [[2]], "symbol": "1+z"}"#.to_owned(), "no version"),
        (r#"{"version": 1, "dilation": [[2]]}"#.to_owned(), "either \"mask\" or \"symbol\""),
        (r#"{"version": 1, "dilation": [[2, 0]], "symbol": "1"}"#.to_owned(), "square"),
        (entries(r#"{"at": [0], "value": 1}, {"at": [0], "value": 1}"#), "two entries at 0"),
        (entries(r#"{"at": [0, 0], "value": 1}"#), "has length 2"),
        (entries(r#"{"at": [0], "value": null}"#), "a number or a string"),
        (entries(r#"{"at": [0], "value": 1}, {"at": [999999], "value": 1}"#), "past the limit"),
    ] {
        let message = Draft::from_file(&file).unwrap_err().message;
        assert!(message.contains(cause), "{file}: {message}");
    }
}

#[test]
fn a_dilation_is_read_in_any_spelling() {
    for text in ["0 -2; 1 -1", "0,-2;1,-1", "[0 -2; 1 -1]", "[[0, -2], [1, -1]]", "{{0,-2},{1,-1}}", "0 -2\n1 -1"] {
        assert_eq!(read_dilation(text, 1).unwrap().rows(), [[0, -2], [1, -1]], "{text}");
    }
    for text in ["3", "3I", "3*I", "3*eye(2)", "diag(3, 3)"] {
        assert_eq!(read_dilation(text, 2).unwrap().rows(), [[3, 0], [0, 3]], "{text}");
    }
}
