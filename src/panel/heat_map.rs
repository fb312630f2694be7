//! Ways to pick one of thousands of subproblems: on a map, or by name.

use std::rc::Rc;

use subflow_core::operator::Operator;
use subflow_core::problem::Address;
use subflow_figure::heat_map::{HeatMap, SHADES};
use web_sys::{Element, HtmlSelectElement};
use yew::prelude::*;

use super::points::read_point;
use crate::results::SurveyJob;
use crate::widgets::dom::{relay, typed};

#[derive(PartialEq, Properties)]
pub struct MapProps {
    pub map: Rc<HeatMap>,
    pub shown: Option<Address>,
    pub onchoose: Callback<Address>,
}

#[component]
pub fn CosetMap(MapProps { map, shown, onchoose }: &MapProps) -> Html {
    let node = use_node_ref();
    let onclick = relay(onchoose, {
        let (node, map) = (node.clone(), map.clone());
        move |event: MouseEvent| {
            let frame = node.cast::<Element>()?.get_bounding_client_rect();
            let column = (f64::from(event.client_x()) - frame.left()) / frame.width() * map.columns as f64;
            let row = (frame.bottom() - f64::from(event.client_y())) / frame.height() * map.rows as f64;
            Some(map.tiles.get(&(column as usize, row as usize))?.worst)
        }
    });
    let shade = |shade: u8| {
        let opacity = 0.1 + 0.9 * f64::from(shade) / f64::from(SHADES - 1);
        html! { <path d={map.outline(shade)} fill-opacity={opacity.to_string()} /> }
    };
    let frame = shown.map(|address| map.place(address)).filter(|place| map.tiles.contains_key(place));
    html! {
        <div class="heat-map">
            <svg
                ref={node}
                role="img"
                aria-label="Heat map of the subproblems"
                viewBox={format!("0 0 {} {}", map.columns, map.rows)}
                preserveAspectRatio="none"
                style={format!("aspect-ratio:{}", (map.columns as f64 / map.rows as f64).clamp(0.75, 5.0))}
                {onclick}
            >
                { for (0..SHADES).map(shade) }
                if let Some((column, row)) = frame {
                    <rect x={column.to_string()} y={(map.rows - 1 - row).to_string()} width="1" height="1" />
                }
            </svg>
            <p class="note">{ "The cosets, shaded by their worst optimum: the stronger, the larger. Pick one to draw it." }</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub job: Rc<SurveyJob>,
    pub operator: Operator,
    pub shown: Address,
    pub onchoose: Callback<Address>,
}

/// Takes any lattice point, and draws the coset that holds it.
#[component]
pub fn CosetField(FieldProps { job, operator, shown, onchoose }: &FieldProps) -> Html {
    let refused = use_state_eq(|| None::<String>);
    let (shown, dimension) = (*shown, job.scheme.dimension());
    let onchange = relay(onchoose, {
        let (job, refused) = (job.clone(), refused.clone());
        move |event: Event| {
            let text = typed(&event);
            let point = read_point(&text, dimension);
            refused.set(point.is_none().then_some(text));
            let coset = job.scheme.dilation().power(job.settings.level).ok()?.divide(point?).0;
            Some(Address { coset, ..shown })
        }
    });
    let onrow = relay(onchoose, move |event: Event| {
        let row = event.target_dyn_into::<HtmlSelectElement>()?.selected_index().try_into().ok()?;
        Some(Address { row, ..shown })
    });
    let option = |row| html! { <option selected={row == shown.row}>{ operator.label(row) }</option> };
    html! {
        <div class="toolbar note">
            { "Draw ε =" }
            <input
                class="field point-field"
                aria-label="Coset to draw"
                aria-invalid={refused.is_some().to_string()}
                value={(*refused).clone().unwrap_or_else(|| shown.coset.label(dimension))}
                {onchange}
            />
            { "row" }
            <select key={shown.row} class="field" aria-label="Row to draw" onchange={onrow}>
                { for (0..operator.rows.len()).map(option) }
            </select>
            if refused.is_some() {
                <p class="error" role="alert">
                    { format!("A coset is written in whole numbers, like {}.", shown.coset.label(dimension)) }
                </p>
            }
        </div>
    }
}
