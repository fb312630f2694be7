//! The sum of the mask over each coset, live.

use num_traits::One;
use subflow_core::number::Rational;
use subflow_core::order::Arrange;
use yew::prelude::*;

use crate::state::{Pointed, use_pointer, use_store};
use crate::widgets::math::signed;
use crate::widgets::{Glossary, Term, coset_class};

/// Past this many cosets, those that fail come first and the rest are counted.
const SHOWN: usize = 12;

#[component]
pub fn CosetSums() -> Html {
    let (store, pointer) = (use_store(), use_pointer());
    let sums = use_memo(store.scheme().cloned(), |scheme| scheme.as_ref().map(|scheme| scheme.coset_sums()));
    let (Some(scheme), Some(sums)) = (store.scheme().filter(|scheme| scheme.mask().size() == 1), &*sums) else {
        return Html::default();
    };
    let mut sums: Vec<(usize, &Rational)> = sums.iter().map(|(_, sum)| &sum[(0, 0)]).enumerate().collect();
    let all_hold = sums.iter().all(|(_, sum)| sum.is_one());
    if sums.len() > SHOWN {
        sums.arrange_by_key(|(_, sum)| sum.is_one());
    }
    let item = |&(index, sum): &(usize, &Rational)| {
        let coset = scheme.dilation().cosets()[index].label(scheme.dimension());
        let light = {
            let (scheme, pointer) = (scheme.clone(), pointer.clone());
            move |_| {
                let entries = scheme.mask().entries().keys().copied();
                let mut pointed = Pointed::default();
                pointed.mask_entries.extend(entries.filter(|&at| scheme.dilation().coset_index(at) == index));
                pointer.set(pointed);
            }
        };
        let pointer = pointer.clone();
        html! {
            <li
                class={classes!(coset_class(index), (!sum.is_one()).then_some("bad"))}
                title={format!("Coset {}", signed(&coset))}
                onmouseenter={light}
                onmouseleave={move |_| pointer.clear()}
            >
                <span class="swatch" />
                <span class="visually-hidden">{ format!("coset {coset}: ") }</span>
                { signed(sum) }
                if !sum.is_one() { <span class="visually-hidden">{ ", not 1" }</span> }
            </li>
        }
    };
    html! {
        <div class={classes!("sums", store.is_stale().then_some("stale"))}>
            <span class="note"><Term of={Glossary::CosetSums}>{ "Coset sums" }</Term></span>
            <ul aria-label="Coset sums">
                { for sums.iter().take(SHOWN).map(item) }
                if sums.len() > SHOWN { <li class="note">{ format!("and {} more", sums.len() - SHOWN) }</li> }
            </ul>
            if all_hold {
                <span class="good" role="img" aria-label="All are 1">{ "✓" }</span>
            } else {
                <span class="error">{ "each must be 1" }</span>
            }
        </div>
    }
}
