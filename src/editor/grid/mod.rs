//! The mask as a spreadsheet.

mod edges;
mod input;
mod paste;
mod sheet;
mod table;

use std::cell::RefCell;
use std::rc::Rc;

use subflow_core::diagnosis::CosetFault;
use subflow_core::dilation::Dilation;
use subflow_core::format::Grid;
use subflow_core::limits::MATRIX_SIZE;
use subflow_core::order::Gather;
use subflow_core::point::Point;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::mask::grid_edit;
use crate::diagnosis::excess;
use crate::import::use_importer;
use crate::state::{use_pointer, use_store};
use crate::widgets::abridged;
use crate::widgets::math::signed;
use input::{Input, Selection};
use sheet::{Block, Move, Position};
pub use sheet::{Sheet, Slot};

/// Characters of the amount that a cell is tagged with.
const LONGEST_TAG: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub grid: Rc<Grid>,
    pub faults: Vec<CosetFault>,
    /// The entries that the likeliest fix would change.
    pub suspects: Vec<Point>,
}

#[component]
pub fn MaskGrid(Props { grid, faults, suspects }: &Props) -> Html {
    let (store, pointer) = (use_store(), use_pointer());
    let input = Input {
        store: store.clone(),
        grid: Rc::clone(grid),
        table: use_node_ref(),
        selection: use_state_eq(Selection::default),
        gesture: use_mut_ref(Default::default),
        importer: use_importer(),
        pasted: use_state_eq(|| None),
    };
    let sizes = use_node_ref();
    use_effect({
        let (input, sizes) = (input.clone(), sizes.clone());
        move || {
            input.settle_focus();
            // Once a list has been used, it no longer follows its options' attributes.
            if let Some(sizes) = sizes.cast::<HtmlSelectElement>() {
                sizes.set_selected_index(input.grid.size() as i32 - 1);
            }
        }
    });

    let draft = &store.link().draft;
    let dilation = use_memo(draft.dilation.clone(), |_| draft.read_dilation().ok());
    let dilation = (*dilation).as_ref().or(store.scheme().map(|scheme| scheme.dilation()));
    let tags = |dilation: &Dilation| {
        faults
            .iter()
            .map(|fault| (dilation.coset_index(fault.coset), Some(abridged(&excess(fault), LONGEST_TAG))))
            .collect()
    };
    let table = table::Table {
        state: &store,
        grid,
        dilation,
        faults: RefCell::new(dilation.map(tags).unwrap_or_default()),
        suspects,
        lit: pointer.get().mask_entries.iter().copied().gather(),
        cursor: input.cursor(),
        selected: input.selected(),
    };
    let dimension = draft.dimension();
    html! {
        <div class="mask-grid">
            <div class="frame">
                { for (0..dimension.min(2)).map(|axis| edges::pair(&store, axis)) }
                { for (0..dimension.min(2)).map(|axis| axis_name(axis, dimension)) }
                <div class="scroll">{ input.around(table.view()) }</div>
            </div>
            <>{ for (2..dimension).map(|axis| edges::slices(&store, axis)) }</>
            { pager(&input) }
            { tools(&input, dimension, &sizes) }
            { paste_note(&input) }
        </div>
    }
}

fn axis_name(axis: usize, dimension: usize) -> Html {
    html! {
        <span class={format!("axis-name axis-{axis}")} aria-hidden="true">
            <i>{ "α" }</i>
            if dimension > 1 { <sub>{ axis + 1 }</sub> }
        </span>
    }
}

fn tools(input: &Input, dimension: usize, sizes: &NodeRef) -> Html {
    let (store, sheet) = (&input.store, input.sheet());
    let at = sheet.slot(input.cursor()).at;
    let move_origin = {
        let selection = input.selection.clone();
        store.callback(move |store, _| {
            store.edit(grid_edit(store, move |grid| grid.with_origin(at)));
            selection.set(Selection::default());
        })
    };
    let importer = input.importer.clone();
    let clear = store.callback(|store, _| store.edit(grid_edit(store, |grid| Grid::new(grid.window(), grid.size()))));
    let set_size = store.callback(|store, event: Event| {
        let size = event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize + 1;
        store.edit(grid_edit(store, move |grid| grid.with_size(size)));
    });
    let option = |size: usize| {
        let name = if size == 1 { "Numbers".to_owned() } else { format!("{size} × {size} matrices") };
        html! { <option>{ name }</option> }
    };
    html! {
        <div class="toolbar tools">
            <button class="link-button" onclick={move |_| importer.text("")}>{ "Paste…" }</button>
            <button class="link-button" onclick={clear}>{ "Clear" }</button>
            <select ref={sizes} class="link-button" aria-label="Size of an entry" onchange={set_size}>{ for (1..=MATRIX_SIZE).map(option) }</select>
            if at != Point::ORIGIN {
                <button class="link-button aside" onclick={move_origin}>
                    { format!("Make {} the origin", signed(at.label(dimension))) }
                </button>
            }
        </div>
    }
}

/// Until the next edit, says how a pasted block was taken, and offers the other reading.
fn paste_note(input: &Input) -> Html {
    let Some(pasted) = input.pasted.as_ref().filter(|pasted| pasted.result == *input.grid) else {
        return Html::default();
    };
    let (importer, text) = (input.importer.clone(), pasted.text.clone());
    html! {
        <p class="note" role="status">
            { format!("Pasted {} × {} numbers at the cursor. ", pasted.shape.0, pasted.shape.1) }
            if !matches!(input.grid.factor.trim(), "" | "1") { { "The common factor still applies. " } }
            <button class="link-button" onclick={move |_| importer.text(&text)}>{ "Read them as a whole mask" }</button>
        </p>
    }
}

/// For a sheet too large to draw whole: buttons that step off the page on each side.
fn pager(input: &Input) -> Html {
    let (sheet, (x, y)) = (input.sheet(), input.cursor());
    let Block { columns, lines } = sheet.page((x, y));
    let sides: [(&str, Position, Move); 4] = [
        ("left", (columns.start, y), Move::Left),
        ("right", (columns.end - 1, y), Move::Right),
        ("above", (x, lines.start), Move::Up),
        ("below", (x, lines.end - 1), Move::Down),
    ];
    let buttons: Vec<Html> = sides
        .into_iter()
        .filter_map(|(name, edge, direction)| {
            let (target, input) = (sheet.moved(edge, direction)?, input.clone());
            Some(html! { <button class="link-button" onclick={move |_| input.go_to(target)}>{ name }</button> })
        })
        .collect();
    html! {
        if !buttons.is_empty() {
            <div class="toolbar note">{ "More of the mask lies" }{ for buttons }</div>
        }
    }
}
