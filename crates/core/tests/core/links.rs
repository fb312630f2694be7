//! Permalinks: whatever is written reads back, and a damaged one is refused.

use proptest::{
    collection::{btree_map, btree_set, vec},
    option,
    prelude::*,
    sample::select,
};
use subflow_core::{
    format::{Draft, Grid, Layer, LinkState, Source, View, gallery},
    number::ratio,
    point::{Point, Window},
    problem::Address,
};

use crate::random::{point, seeded};

/// Half-typed text, rich in the characters that links give a meaning.
fn text() -> impl Strategy<Value = String> {
    prop_oneof!["-?[0-9]{0,2}(/[1-9])?", "[ +%&=#,;:!@2Bw(]{0,6}", "\\PC{0,4}", "[\\n\\t a]{0,3}"]
}

fn grid(dimension: usize) -> impl Strategy<Value = Grid> {
    (point(dimension, 9), vec(0..3_i64, dimension), 1..3_usize, text(), vec(text(), 1..9)).prop_map(
        |(low, spans, size, factor, texts)| {
            let mut grid = Grid::new(Window { low, high: low + Point::new(&spans) }, size).unwrap();
            grid.factor = factor;
            let places = grid.window().points().flat_map(|at| (0..size * size).map(move |index| (at, index)));
            for ((at, index), text) in places.zip(texts.iter().cycle()) {
                grid.set_entry(at, index / size, index % size, text).unwrap();
            }
            grid
        },
    )
}

fn draft(dimension: usize) -> impl Strategy<Value = Draft> {
    let source = prop_oneof![grid(dimension).prop_map(Source::Grid), text().prop_map(Source::Symbol)];
    let nearby = option::of((1..99_i64, 1..9999_i64).prop_map(|(above, below)| ratio(above, below)));
    let typed = (text(), vec(vec(text(), dimension), dimension), source, btree_map("[a-w]", text(), 0..3), nearby);
    prop_oneof![
        4 => typed.prop_map(|(name, dilation, source, parameters, nearby)| Draft { name, dilation, source, parameters, nearby }),
        1 => select(gallery::EXAMPLES).prop_map(|example| example.draft()),
    ]
}

fn state(dimension: usize) -> impl Strategy<Value = LinkState> {
    let chosen = option::of((0..5_usize, point(dimension, 99)).prop_map(|(row, coset)| Address { row, coset }));
    let differences = option::of(vec(vec(point(dimension, 2), 1..3), 1..4));
    let looks = (select(View::ALL), btree_set(select(Layer::ALL), 0..4));
    (draft(dimension), chosen, 1..5_usize, 1..9_usize, 0..3_usize, differences, looks).prop_map(
        |(draft, chosen, order, level, margin, differences, (view, layers))| {
            let mut state = LinkState::of(draft);
            (state.chosen, state.order, state.level, state.margin) = (chosen, order, level, margin);
            (state.differences, state.view, state.layers) = (differences, view, layers);
            state
        },
    )
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn state_to_link_to_state_is_the_identity(state in (1..=4_usize).prop_flat_map(state)) {
        let fragment = state.to_fragment();
        prop_assert!(fragment.chars().all(|c| c.is_ascii_graphic() && !"#\"<>`".contains(c)), "{fragment}");
        prop_assert_eq!(LinkState::from_link(&format!("https://example.org/a/#{fragment}")), Ok(state));
    }
}

#[test]
fn defaults_are_left_out() {
    assert_eq!(LinkState::default().to_fragment(), "v=1&example=shear");
    let state = LinkState::from_link("#v=1&example=butterfly&k=2&r=4&view=flow").unwrap();
    assert_eq!(state.to_fragment(), "v=1&example=butterfly&k=2&r=4");
}

#[test]
fn a_script_may_escape_as_it_likes() {
    let shear = gallery::find("shear").unwrap().draft().scheme();
    for link in [
        "#v=1&symbol=(1%2Bz1)%5E2*(1%2Bz1*z2)%5E2/4&M=2,1;0,2&r=2",
        "#v=1&symbol=(1+z1)^2*(1+z1*z2)^2/4&M=2%201;0%202",
        "#M=2%2C1%3B0%2C2&symbol=%281+%2B+z1%29%5E2+%2A+%281%2Bz1%2Az2%29%5E2%2F4&v=1",
        "#v=1&mask=,,1,2,1;,2,4,2,;1,2,1,,&factor=1/4&M=2,1;0,2",
    ] {
        assert_eq!(LinkState::from_link(link).unwrap().draft.scheme(), shear, "{link}");
    }
}

#[test]
fn a_damaged_link_names_its_fault() {
    for (link, cause) in [
        ("#v=2&anything", "newer version"),
        ("#example=shear", "version"),
        ("#v=1&example=sheer", "no example “sheer”"),
        ("#v=1&example=shear&colour=red", "“colour”"),
        ("#v=1&example=shear&r=2&r=3", "twice"),
        ("#v=1&example=shear&r=-1", "no value for “r”"),
        ("#v=1&example=shear&k=0", "at least 1"),
        ("#v=1&symbol=1%2&M=2", "cut off"),
        ("#v=1&symbol=1%2Bz", "no dilation"),
        ("#v=1&mask=1,2;3&M=2,0;0,2", "differ in length"),
        ("#v=1&mask=1,2&M=2,0;0", "not square"),
        ("#v=1&mask=1&corner=9223372036854775807&M=2", "past the limit"),
    ] {
        let message = LinkState::from_link(link).unwrap_err().message;
        assert!(message.contains(cause), "{link}: {message}");
    }
}
