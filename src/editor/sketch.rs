//! A small picture of a mask that is not the page's own: what a fix or a pasted text would give.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use subflow_core::format::Draft;
use subflow_core::point::Point;
use yew::prelude::*;

use super::grid::{Sheet, Slot};
use crate::widgets::coset_class;
use crate::widgets::math::signed;

/// Numbers along each side; a larger mask is cut down to the part that changes.
const SIDE: usize = 13;
/// Characters of one number.
const LONGEST: usize = 24;

/// Made in a worker, and small whatever the mask.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    lines: Vec<Line>,
    factor: String,
    dilation: String,
    is_cut: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Line {
    /// Names the slice that this line opens, in three or four dimensions.
    slice: Option<String>,
    cells: Vec<Cell>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Cell {
    text: String,
    coset: Option<usize>,
    is_origin: bool,
    is_changed: bool,
}

impl Sketch {
    pub fn of(draft: &Draft, changed: &[Point]) -> Option<Self> {
        let (grid, dilation) = (draft.grid().ok()?, draft.read_dilation().ok());
        let sheet = Sheet::of(&grid);
        let (x, y) = changed.first().map_or((0, 0), |&at| sheet.position(Slot { at, ..Slot::default() }));
        let (columns, lines) = (around(x, sheet.width()), around(y, sheet.height()));
        let cell = |Slot { at, row, column }| Cell {
            text: shortened(grid.entry(at, row, column)),
            coset: dilation.as_ref().map(|dilation| dilation.coset_index(at)),
            is_origin: at == Point::ORIGIN,
            is_changed: changed.contains(&at),
        };
        let line = |y| Line {
            slice: sheet.slice_name(y, lines.start, draft.dimension()),
            cells: columns.clone().map(|x| cell(sheet.slot((x, y)))).collect(),
        };
        let rows: Vec<String> = draft.dilation.iter().map(|row| row.join(" ")).collect();
        Some(Self {
            lines: lines.clone().map(line).collect(),
            factor: shortened(&grid.factor),
            dilation: if rows.len() == 1 { rows.concat() } else { format!("[{}]", rows.join("; ")) },
            is_cut: (columns.len(), lines.len()) != (sheet.width(), sheet.height()),
        })
    }

    /// For a draft whose M is only a stand-in.
    pub fn without_dilation(mut self) -> Self {
        self.lines.iter_mut().flat_map(|line| &mut line.cells).for_each(|cell| cell.coset = None);
        Self { dilation: "?".into(), ..self }
    }

    pub fn view(&self, label: &'static str) -> Html {
        let line = |Line { slice, cells }: &Line| {
            html! {
                <>
                    if let Some(slice) = slice {
                        <tr><td class="note" colspan={cells.len().to_string()}>{ slice }</td></tr>
                    }
                    <tr>{ for cells.iter().map(Cell::view) }</tr>
                </>
            }
        };
        html! {
            <figure class="sketch" aria-label={label}>
                <div class="scroll" tabindex="0"><table><tbody>{ for self.lines.iter().map(line) }</tbody></table></div>
                <figcaption class="note">
                    if !matches!(self.factor.trim(), "" | "1") { { format!("× {}, ", self.factor) } }
                    <i>{ "M" }</i>{ " = " }{ signed(&self.dilation) }
                    if self.is_cut { { "; only a part is shown" } }
                </figcaption>
            </figure>
        }
    }
}

impl Cell {
    fn view(&self) -> Html {
        let text = if self.text.is_empty() { "·" } else { &self.text };
        html! {
            <td class={classes!(self.coset.map(coset_class), self.is_origin.then_some("origin"))}>
                if self.is_changed { <mark>{ text }</mark> } else { { text } }
            </td>
        }
    }
}

fn around(centre: usize, length: usize) -> Range<usize> {
    let start = centre.saturating_sub(SIDE / 2).min(length.saturating_sub(SIDE));
    start..length.min(start + SIDE)
}

fn shortened(text: &str) -> String {
    signed(crate::widgets::abridged(text, LONGEST))
}

#[cfg(test)]
mod tests {
    use subflow_core::format::Source;

    use super::*;

    #[test]
    fn a_long_mask_is_cut_down_to_the_entry_that_changes() {
        let draft = Draft::new(&[vec![2]], Source::Symbol("1 - 7z^60 + z^99".into()));
        let sketch = Sketch::of(&draft, &[Point::new(&[60])]).unwrap();
        let cells = &sketch.lines[0].cells;
        assert!(sketch.is_cut && cells.len() == SIDE);
        assert_eq!(cells[SIDE / 2], Cell { text: "−7".into(), coset: Some(0), is_origin: false, is_changed: true });
    }
}
