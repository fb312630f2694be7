//! Keys, mouse and clipboard in the grid. A cell is entered with its text selected, so typing
//! replaces it and the arrows move on; F2 or a second click puts a caret in the text.

use std::cell::RefCell;
use std::rc::Rc;

use subflow_core::format::Grid;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlInputElement};
use yew::prelude::*;

use super::paste::{Paste, Pasted, lay};
use super::sheet::{Block, Move, Position, Sheet, Slot};
use crate::editor::mask::grid_edit;
use crate::import::{Importer, pasted_text};
use crate::state::Store;
use crate::widgets::dom::{focus, typed};

/// Kept as slots, which stay put when the grid grows on the left or at the top.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Selection {
    cursor: Slot,
    /// The far corner, when more than the cursor's cell is selected.
    corner: Option<Slot>,
}

/// What an event leaves for the next one; none of it is drawn.
#[derive(Default)]
pub struct Gesture {
    wants_focus: bool,
    dragging: bool,
    /// After Escape, Tab leaves the grid at once.
    escaped: bool,
}

#[derive(Clone)]
pub struct Input {
    pub store: Store,
    pub grid: Rc<Grid>,
    pub table: NodeRef,
    pub selection: UseStateHandle<Selection>,
    pub gesture: Rc<RefCell<Gesture>>,
    pub importer: Importer,
    pub pasted: UseStateHandle<Option<Pasted>>,
}

impl Input {
    pub fn sheet(&self) -> Sheet {
        Sheet::of(&self.grid)
    }

    pub fn cursor(&self) -> Position {
        self.sheet().position(self.selection.cursor)
    }

    fn corner(&self) -> Position {
        self.sheet().position(self.selection.corner.unwrap_or(self.selection.cursor))
    }

    pub fn selected(&self) -> Option<Block> {
        (self.corner() != self.cursor()).then(|| Block::between(self.cursor(), self.corner()))
    }

    /// The table element, which hears the events of all its cells.
    pub fn around(&self, rows: Html) -> Html {
        html! {
            <table
                ref={&self.table}
                role="grid"
                aria-label="Entries of the mask"
                aria-multiselectable="true"
                onfocusin={self.on(Self::entered)}
                oninput={self.on(Self::typed)}
                onkeydown={self.on(Self::key)}
                onmousedown={self.on(Self::pressed)}
                onmouseover={self.on(Self::dragged)}
                oncopy={self.on(Self::copy)}
                oncut={self.on(Self::cut)}
                onpaste={self.on(Self::paste)}
            >
                { rows }
            </table>
        }
    }

    fn on<E: AsRef<Event> + 'static>(&self, handle: fn(&Self, &E, Position)) -> Callback<E> {
        let input = self.clone();
        Callback::from(move |event: E| {
            if let Some(position) = position_of(event.as_ref()) {
                handle(&input, &event, position);
            }
        })
    }

    pub fn go_to(&self, position: Position) {
        // A cell on another page does not exist until the next render.
        let is_drawn = self.sheet().page(self.cursor()).contains(position);
        if is_drawn {
            self.focus(position);
        } else {
            self.gesture.borrow_mut().wants_focus = true;
        }
        self.selection.set(Selection { cursor: self.sheet().slot(position), corner: None });
    }

    /// Runs after each render.
    pub fn settle_focus(&self) {
        let wanted = std::mem::take(&mut self.gesture.borrow_mut().wants_focus);
        if wanted {
            self.focus(self.cursor());
        }
    }

    fn focus(&self, (x, y): Position) {
        if let Some(cell) = focus(&self.table, &format!("[data-x='{x}'][data-y='{y}']")) {
            cell.unchecked_into::<HtmlInputElement>().select();
        }
    }

    fn extend_to(&self, position: Position) {
        self.selection.set(Selection { corner: Some(self.sheet().slot(position)), ..*self.selection });
    }

    fn entered(&self, event: &FocusEvent, position: Position) {
        event.target_unchecked_into::<HtmlInputElement>().select();
        self.selection.set(Selection { cursor: self.sheet().slot(position), corner: None });
    }

    fn typed(&self, event: &InputEvent, position: Position) {
        let (slot, text) = (self.sheet().slot(position), typed(event));
        self.selection.set(Selection { cursor: slot, corner: None });
        let edit = grid_edit(&self.store, move |mut grid| {
            grid.set_entry(slot.at, slot.row, slot.column, &text)?;
            Ok(grid)
        });
        self.store.type_at(slot.place(), edit);
    }

    fn pressed(&self, event: &MouseEvent, position: Position) {
        if event.button() != 0 {
            return;
        }
        let has_focus = gloo::utils::document().active_element() == event.target_dyn_into::<Element>();
        self.gesture.borrow_mut().dragging = true;
        if event.shift_key() && !has_focus {
            self.focus(self.cursor());
            self.extend_to(position);
        } else if has_focus {
            return self.extend_to(position);
        } else {
            self.go_to(position);
        }
        event.prevent_default();
    }

    fn dragged(&self, event: &MouseEvent, position: Position) {
        let dragging = self.gesture.borrow().dragging && event.buttons() == 1;
        self.gesture.borrow_mut().dragging = dragging;
        if dragging {
            self.extend_to(position);
        }
    }

    fn key(&self, event: &KeyboardEvent, position: Position) {
        let key = event.key();
        if event.ctrl_key() || event.meta_key() || event.alt_key() || event.is_composing() || key == "Shift" {
            return;
        }
        let escaped = std::mem::replace(&mut self.gesture.borrow_mut().escaped, key == "Escape");
        let cell: HtmlInputElement = event.target_unchecked_into();
        let end = cell.value().encode_utf16().count() as u32;
        let caret = (cell.selection_start().ok().flatten(), cell.selection_end().ok().flatten());
        let is_whole = caret == (Some(0), Some(end));
        let shift = event.shift_key();
        let direction = match key.as_str() {
            "ArrowLeft" if is_whole || caret.1 == Some(0) => Move::Left,
            "ArrowRight" if is_whole || caret.0 == Some(end) => Move::Right,
            "ArrowUp" => Move::Up,
            "ArrowDown" => Move::Down,
            "Tab" if escaped => return,
            "Tab" if shift => Move::Previous,
            "Tab" => Move::Next,
            "Enter" if shift => Move::Above,
            "Enter" => Move::Below,
            "F2" => return drop(cell.set_selection_range(end, end)),
            "Escape" => {
                self.gesture.borrow_mut().wants_focus = self.store.is_typing_at(&self.sheet().slot(position).place());
                return self.go_to(position);
            }
            "Delete" | "Backspace" => return self.erase(event),
            _ => return,
        };
        if shift && key.starts_with("Arrow") {
            self.extend_to(self.sheet().moved(self.corner(), direction).unwrap_or(self.corner()));
        } else {
            match self.sheet().moved(position, direction) {
                None if key == "Tab" => return,
                target => self.go_to(target.unwrap_or(position)),
            }
        }
        event.prevent_default();
    }

    /// Empties a selection of several cells; a single cell is the browser's business.
    fn erase(&self, event: &Event) {
        let (Some(block), sheet) = (self.selected(), self.sheet()) else { return };
        event.prevent_default();
        self.store.edit(grid_edit(&self.store, move |mut grid| {
            for slot in block.positions().map(|position| sheet.slot(position)) {
                grid.set_entry(slot.at, slot.row, slot.column, "")?;
            }
            Ok(grid)
        }));
    }

    /// Copies a selection of several cells as a spreadsheet would, with tabs between them.
    fn copy(&self, event: &Event, _: Position) {
        let clipboard = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        let (Some(block), Some(clipboard)) = (self.selected(), clipboard) else { return };
        let text = |position| {
            let slot = self.sheet().slot(position);
            Some(self.grid.entry(slot.at, slot.row, slot.column)).filter(|text| !text.is_empty()).unwrap_or("0")
        };
        let line = |y| block.columns.clone().map(|x| text((x, y))).collect::<Vec<_>>().join("\t");
        if clipboard.set_data("text/plain", &block.lines.clone().map(line).collect::<Vec<_>>().join("\n")).is_ok() {
            event.prevent_default();
        }
    }

    fn cut(&self, event: &Event, position: Position) {
        self.copy(event, position);
        if event.default_prevented() {
            self.erase(event);
        }
    }

    fn paste(&self, event: &Event, position: Position) {
        let Some(text) = pasted_text(event) else { return };
        let dimension = self.store.link().draft.dimension();
        match Paste::of(&text, dimension, self.grid.size()) {
            Paste::Entry => return,
            Paste::Mask => self.importer.text(&text),
            Paste::Block(rows) => {
                let corner = self.selected().map_or(position, |block| (block.columns.start, block.lines.start));
                let result = lay(&self.grid, self.sheet().slot(corner), &rows, dimension);
                let shape = (rows.len(), rows.first().map_or(0, Vec::len));
                self.pasted.set(result.clone().ok().map(|result| Pasted { text, shape, result }));
                self.store.edit(grid_edit(&self.store, |_| result));
            }
        }
        event.prevent_default();
    }
}

fn position_of(event: &Event) -> Option<Position> {
    let cell: Element = event.target_dyn_into()?;
    let coordinate = |name| cell.get_attribute(name)?.parse().ok();
    Some((coordinate("data-x")?, coordinate("data-y")?))
}
