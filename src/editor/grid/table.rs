//! Draws the page of the sheet that holds the cursor. Lines and cells are keyed by their place in
//! the mask, so that the focus stays on its entry when the grid grows.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use subflow_core::dilation::Dilation;
use subflow_core::format::Grid;
use subflow_core::point::Point;
use yew::prelude::*;

use super::sheet::{Block, Position, Sheet};
use crate::editor::field::{COMPLAINT_ID, is_wrong, shown};
use crate::state::State;
use crate::widgets::coset_class;
use crate::widgets::math::signed;

pub struct Table<'a> {
    pub state: &'a State,
    pub grid: &'a Grid,
    pub dilation: Option<&'a Dilation>,
    pub lit: BTreeSet<Point>,
    /// By index, the cosets that fail a sum rule. The first entry drawn takes the amount as its tag.
    pub faults: RefCell<BTreeMap<usize, Option<String>>>,
    /// The entries that the likeliest fix would change. A tag goes there first, not to an innocent one.
    pub suspects: &'a [Point],
    pub cursor: Position,
    pub selected: Option<Block>,
}

impl Table<'_> {
    pub fn view(&self) -> Html {
        let sheet = Sheet::of(self.grid);
        let page = sheet.page(self.cursor);
        let column_label = |x: usize| {
            let index = sheet.slot((x, 0)).at[0];
            html! { <th scope="col" colspan={sheet.size.to_string()} class={zero(index)}>{ signed(index) }</th> }
        };
        html! {
            <>
                <tbody>{ page.lines.clone().map(|y| self.line(sheet, &page, y)).collect::<Html>() }</tbody>
                <tfoot>
                    <tr>
                        if self.dimension() > 1 { <td /> }
                        { for page.columns.clone().step_by(sheet.size).map(column_label) }
                    </tr>
                </tfoot>
            </>
        }
    }

    fn dimension(&self) -> usize {
        self.state.link().draft.dimension()
    }

    fn coset(&self, at: Point) -> Option<usize> {
        self.dilation.map(|dilation| dilation.coset_index(at))
    }

    fn line(&self, sheet: Sheet, page: &Block, y: usize) -> Html {
        let first = sheet.slot((0, y));
        html! {
            <key={format!("{} {} {} {}", first.at[1], first.at[2], first.at[3], first.row)}>
                if let Some(name) = sheet.slice_name(y, page.lines.start, self.dimension()) {
                    <tr class="slice">
                        <th scope="rowgroup" colspan={(page.columns.len() + 1).to_string()}>
                            { name }
                        </th>
                    </tr>
                }
                <tr>
                    if self.dimension() > 1 && first.row == 0 {
                        <th scope="row" rowspan={sheet.size.to_string()} class={zero(first.at[1])}>
                            { signed(first.at[1]) }
                        </th>
                    }
                    { page.columns.clone().map(|x| self.cell(sheet, (x, y))).collect::<Html>() }
                </tr>
            </>
        }
    }

    fn cell(&self, sheet: Sheet, position: Position) -> Html {
        let slot = sheet.slot(position);
        let (text, place) = (self.grid.entry(slot.at, slot.row, slot.column), slot.place());
        let wrong = is_wrong(self.state, &place);
        let mut label = format!("a({})", slot.at.label(self.dimension()).trim_matches(['(', ')']));
        if sheet.size > 1 {
            label += &format!(", row {}, column {}", slot.row + 1, slot.column + 1);
        }
        // An n×n entry is one tile: only its outer sides keep a gap.
        let last = sheet.size - 1;
        let sides =
            [(slot.row == 0, "n"), (slot.column == last, "e"), (slot.row == last, "s"), (slot.column == 0, "w")];
        let coset = self.coset(slot.at);
        let is_suspect = self.suspects.contains(&slot.at);
        let takes_tag = is_suspect || self.suspects.iter().all(|&at| self.coset(at) != coset);
        let fault = coset
            .filter(|_| !text.is_empty() || is_suspect)
            .and_then(|coset| self.faults.borrow_mut().get_mut(&coset).map(|tag| tag.take_if(|_| takes_tag)));
        let class = classes!(
            coset.map(coset_class),
            fault.is_some().then_some("faulty"),
            sides.into_iter().filter_map(|(is_outer, side)| is_outer.then_some(side)).collect::<Classes>(),
            (slot.at == Point::ORIGIN).then_some("origin"),
            self.lit.contains(&slot.at).then_some("lit"),
        );
        let selected = self.selected.as_ref().is_some_and(|block| block.contains(position));
        html! {
            <td key={format!("{} {}", slot.at[0], slot.column)} {class} aria-selected={selected.then_some("true")}>
                <input
                    style={format!("--length:{}", text.chars().count())}
                    data-x={position.0.to_string()}
                    data-y={position.1.to_string()}
                    tabindex={if position == self.cursor { "0" } else { "-1" }}
                    placeholder="·"
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    enterkeyhint="next"
                    aria-label={label}
                    aria-invalid={wrong.then_some("true")}
                    aria-describedby={wrong.then_some(COMPLAINT_ID)}
                    value={shown(self.state, &place, text)}
                />
                if let Some(amount) = fault.flatten() {
                    <span class="excess"><span class="visually-hidden">{ "this coset is out by " }</span>{ amount }</span>
                }
            </td>
        }
    }
}

fn zero(index: i64) -> Classes {
    classes!((index == 0).then_some("zero"))
}
