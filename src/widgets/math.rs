//! MathML, built from parts. Only [`math`] makes an element that can stand in running text.

use std::fmt::Display;

use num_traits::{One, Signed};
use subflow_core::number::Rational;
use subflow_core::point::Point;
use yew::prelude::*;

pub fn math(content: Html) -> Html {
    html! { <math>{ content }</math> }
}

/// A number or a point as plain text, with true minus signs.
pub fn signed(value: impl Display) -> String {
    value.to_string().replace('-', "−")
}

pub fn var(name: impl Display) -> Html {
    html! { <mi>{ name.to_string() }</mi> }
}

/// An operator or a bracket of fixed size; [`fenced`] has brackets that grow.
pub fn op(sign: impl Display) -> Html {
    html! { <mo stretchy="false">{ sign.to_string() }</mo> }
}

pub fn num(value: impl Display) -> Html {
    html! { <mn>{ signed(value) }</mn> }
}

pub fn row(parts: impl IntoIterator<Item = Html>) -> Html {
    html! { <mrow>{ parts.into_iter().collect::<Html>() }</mrow> }
}

pub fn sub(base: Html, index: Html) -> Html {
    html! { <msub>{ base }{ index }</msub> }
}

pub fn sup(base: Html, exponent: Html) -> Html {
    html! { <msup>{ base }{ exponent }</msup> }
}

pub fn frac(numerator: Html, denominator: Html) -> Html {
    html! { <mfrac>{ numerator }{ denominator }</mfrac> }
}

pub fn fenced(open: &'static str, content: Html, close: &'static str) -> Html {
    html! { <mrow><mo>{ open }</mo>{ content }<mo>{ close }</mo></mrow> }
}

pub fn matrix(rows: impl IntoIterator<Item = impl IntoIterator<Item = Html>>) -> Html {
    let rows = rows.into_iter().map(|cells| {
        let cells: Html = cells.into_iter().map(|cell| html! { <mtd>{ cell }</mtd> }).collect();
        html! { <mtr>{ cells }</mtr> }
    });
    fenced("(", html! { <mtable>{ rows.collect::<Html>() }</mtable> }, ")")
}

/// A stacked fraction with its sign in front, or a whole number.
pub fn rational(value: &Rational) -> Html {
    if value.is_integer() {
        return num(value.numer());
    }
    let size = frac(num(value.numer().abs()), num(value.denom()));
    if value.is_negative() { row([op("−"), size]) } else { size }
}

/// The Laurent polynomial with these non-zero terms, in z or in z₁, z₂, …
pub fn polynomial(terms: impl IntoIterator<Item = (Point, Rational)>, dimension: usize) -> Html {
    let mut parts = Vec::new();
    for (exponents, coefficient) in terms {
        if coefficient.is_negative() {
            parts.push(op("−"));
        } else if !parts.is_empty() {
            parts.push(op("+"));
        }
        let powers = monomial(exponents, dimension);
        if powers.is_empty() || !coefficient.abs().is_one() {
            parts.push(rational(&coefficient.abs()));
        }
        parts.extend(powers);
    }
    if parts.is_empty() { num(0) } else { row(parts) }
}

fn monomial(exponents: Point, dimension: usize) -> Vec<Html> {
    let power = |(axis, &exponent): (usize, &i64)| match (dimension, exponent) {
        (_, 0) => None,
        (1, 1) => Some(var("z")),
        (1, _) => Some(sup(var("z"), num(exponent))),
        (_, 1) => Some(sub(var("z"), num(axis + 1))),
        _ => Some(html! { <msubsup>{ var("z") }{ num(axis + 1) }{ num(exponent) }</msubsup> }),
    };
    exponents.0.iter().enumerate().filter_map(power).collect()
}
