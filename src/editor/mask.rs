//! The mask: its common factor, its grid and its coset sums.

use subflow_core::error::Result;
use subflow_core::format::{Draft, Grid, Place};
use subflow_core::point::Window;
use yew::prelude::*;

use super::complaint::complaint;
use super::coset_sums::CosetSums;
use super::field::number_field;
use super::grid::MaskGrid;
use crate::diagnosis::{Properties, basis_note, use_report};
use crate::state::{State, Store, use_store};
use crate::widgets::dom::typed;
use crate::widgets::math::{math, var};
use crate::widgets::{Glossary, Term};

#[component]
pub fn MaskEditor() -> Html {
    let store = use_store();
    let (report, unfolded) = (use_report(), use_state_eq(|| false));
    let Some(grid) = grid_on_screen(&store) else {
        return Html::default();
    };
    let type_factor = store.callback(|store, event: InputEvent| {
        let factor = typed(&event);
        store.type_at(
            Place::Factor,
            grid_edit(store, move |mut grid| {
                grid.factor = factor;
                Ok(grid)
            }),
        );
    });
    let is_here = |place: &Place| matches!(place, Place::Cell { .. } | Place::Factor | Place::Mask);
    // A rule that fails is marked if the order k needs it, or if the reader asks what blocks the next.
    let diagnosis =
        report.as_ref().filter(|(_, is_current)| *is_current).and_then(|(report, _)| report.diagnosis.as_ref());
    let marked = diagnosis.filter(|diagnosis| *unfolded || diagnosis.rules.order < store.link().order);
    let faults = marked.map(|diagnosis| diagnosis.faults.clone()).unwrap_or_default();
    let changed = report.iter().flat_map(|(report, _)| report.fixes.first()).flat_map(|(fix, _)| &fix.changed);
    let suspects: Vec<_> = changed.copied().filter(|&at| grid.window().contains(at)).collect();
    let unfold = Callback::from({
        let unfolded = unfolded.setter();
        move |open| unfolded.set(open)
    });
    html! {
        <section class="block" aria-label="Mask">
            <div class="heading">
                <h2><Term of={Glossary::Mask}>{ "Mask " }{ math(var("a")) }</Term></h2>
                <span class="aside">
                    { "×" }{ number_field(&store, &Place::Factor, "Common factor".into(), &grid.factor, type_factor) }
                </span>
            </div>
            <MaskGrid {grid} {faults} {suspects} />
            { complaint(&store, is_here) }
            <CosetSums />
            <>{ for report.iter().filter_map(|(report, _)| report.basis.as_ref()).map(basis_note) }</>
            <Properties open={*unfolded} ontoggle={unfold} />
        </section>
    }
}

/// A link may hold a symbol that never was a mask; the grid is then one empty cell.
fn grid_on_screen(state: &State) -> Option<std::rc::Rc<Grid>> {
    state.grid().cloned().or_else(|| Grid::new(Window::default(), 1).ok().map(Into::into))
}

/// An edit of the grid on screen, which is the last good one while the symbol is half-typed.
pub fn grid_edit<E>(store: &Store, edit: E) -> impl FnOnce(&mut Draft) -> Result<()> + use<E>
where
    E: FnOnce(Grid) -> Result<Grid>,
{
    let on_screen = grid_on_screen(store);
    move |draft| {
        let Some(grid) = on_screen else { return Ok(()) };
        let edited = edit((*grid).clone())?;
        if edited != *grid {
            draft.set_grid(edited);
        }
        Ok(())
    }
}
