//! The buttons that grow and shrink the grid on each side.

use subflow_core::operator::subscript;
use yew::prelude::*;

use crate::editor::mask::grid_edit;
use crate::state::Store;
use crate::widgets::{Icon, icon};

/// For each axis: what one step of it is called, and its low and high end.
const SIDES: [(&str, [&str; 2]); 4] = [
    ("column", ["left", "right"]),
    ("row", ["bottom", "top"]),
    ("slice", ["front", "back"]),
    ("block", ["start", "end"]),
];

/// The buttons at both ends of an axis.
pub fn pair(store: &Store, axis: usize) -> Html {
    html! { <>{ side(store, axis, false) }{ side(store, axis, true) }</> }
}

/// An axis that has no side on the page gets a line of its own.
pub fn slices(store: &Store, axis: usize) -> Html {
    let window = store.grid().map(|grid| grid.window()).unwrap_or_default();
    let range = format!("{} ≤ α{} ≤ {}", window.low[axis], subscript(axis + 1), window.high[axis]);
    html! {
        <div class="slices note">
            { side(store, axis, false) }{ crate::widgets::math::signed(range) }{ side(store, axis, true) }
        </div>
    }
}

fn side(store: &Store, axis: usize, is_high: bool) -> Html {
    let (noun, ends) = SIDES[axis];
    let end = ends[usize::from(is_high)];
    let can_shrink = store.grid().is_some_and(|grid| grid.window().shape()[axis] > 1);
    let button = |label: String, picture, growth: i64| {
        let resize = store.callback(move |store, _| {
            store.edit(grid_edit(store, move |grid| {
                let mut window = grid.window();
                if is_high {
                    window.high[axis] = (window.high[axis] + growth).max(window.low[axis]);
                } else {
                    window.low[axis] = (window.low[axis] - growth).min(window.high[axis]);
                }
                grid.resized(window)
            }));
        });
        html! {
            <button title={label.clone()} aria-label={label} disabled={growth < 0 && !can_shrink} onclick={resize}>
                { icon(picture) }
            </button>
        }
    };
    html! {
        <div class={classes!("edge-buttons", format!("at-{end}"))}>
            { button(format!("Add a {noun} at the {end}"), Icon::Plus, 1) }
            { button(format!("Remove the {noun} at the {end}"), Icon::Minus, -1) }
        </div>
    }
}
