//! The symbol: plain text while it has the focus, set as mathematics otherwise.

use subflow_core::format::Place;
use yew::prelude::*;

use super::complaint::complaint;
use super::field::{COMPLAINT_ID, is_wrong};
use crate::state::use_store;
use crate::widgets::dom::typed;
use crate::widgets::math::{math, op, row, var};
use crate::widgets::{Glossary, Term};

/// A longer symbol is left as plain text: it would only be scrolled through.
const LONGEST_SET: usize = 2_000;

#[component]
pub fn SymbolBox() -> Html {
    let store = use_store();
    let (text, wrong) = (store.symbol(), is_wrong(&store, &Place::Symbol));
    let oninput = store.callback(|store, event: InputEvent| {
        let text = typed(&event);
        store.type_at(Place::Symbol, move |draft| {
            draft.set_symbol(text);
            Ok(())
        });
    });
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() {
            event.prevent_default();
        }
    };
    let is_set = !wrong && !text.is_empty() && text.len() <= LONGEST_SET;
    html! {
        <section class="block" aria-label="Symbol of the mask">
            <h2 class="heading">
                <Term of={Glossary::Symbol}>{ "Symbol " }{ math(row([var("a"), op("("), var("z"), op(")")])) }</Term>
            </h2>
            <div class="symbol">
                <textarea
                    class="field"
                    rows="2"
                    autocapitalize="off"
                    spellcheck="false"
                    placeholder="(1+z1)^2 (1+z2)^2 / 4"
                    aria-label="Symbol"
                    aria-invalid={wrong.to_string()}
                    aria-describedby={wrong.then_some(COMPLAINT_ID)}
                    value={text.to_owned()}
                    {oninput}
                    {onkeydown}
                />
                if is_set {
                    <div class="typeset" aria-hidden="true">{ for pieces(text).into_iter().map(Piece::view) }</div>
                }
            </div>
            { complaint(&store, |place| *place == Place::Symbol) }
        </section>
    }
}

#[derive(Debug, PartialEq)]
enum Piece {
    Plain(String),
    Letter(char),
    Index(String),
    Power(String),
}

impl Piece {
    fn view(self) -> Html {
        match self {
            Self::Plain(text) => html! { { text } },
            Self::Letter(letter) => html! { <i>{ letter }</i> },
            Self::Index(digits) => html! { <sub>{ digits }</sub> },
            Self::Power(digits) => html! { <sup>{ digits }</sup> },
        }
    }
}

/// Only the look changes: whatever is not recognised stays as it was typed.
fn pieces(text: &str) -> Vec<Piece> {
    if text.contains(['\\', '{']) || text.contains("**") {
        return vec![Piece::Plain(text.to_owned())];
    }
    let mut pieces = Vec::new();
    let mut rest = text.chars();
    let mut previous = ' ';
    while let Some(next) = rest.next() {
        let ahead = rest.as_str();
        let digits = |from: usize| ahead[from..].bytes().take_while(u8::is_ascii_digit).count();
        let minus = usize::from(ahead.starts_with('-'));
        let mut taken = 0;
        match next {
            'z' if digits(0) > 0 => {
                taken = digits(0);
                pieces.extend([Piece::Letter('z'), Piece::Index(ahead[..taken].to_owned())]);
            }
            '^' if digits(minus) > 0 => {
                taken = minus + digits(minus);
                pieces.push(Piece::Power(ahead[..taken].replace('-', "−")));
            }
            // After a division, "1/2 z" could be read as 1/(2z).
            '*' if ahead.starts_with(|c: char| c.is_alphabetic() || c == '(')
                && !ends_in_divisor(&text[..text.len() - ahead.len() - 1]) =>
            {
                pieces.push(Piece::Plain("\u{202f}".into()));
            }
            '*' => pieces.push(Piece::Plain("·".into())),
            '-' => pieces.push(Piece::Plain("−".into())),
            _ if next.is_ascii_alphabetic() && !previous.is_ascii_digit() => pieces.push(Piece::Letter(next)),
            _ => pieces.push(Piece::Plain(next.into())),
        }
        previous = next;
        rest = ahead[taken..].chars();
    }
    pieces
}

fn ends_in_divisor(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_alphanumeric() || c == '^' || c == '.').ends_with('/')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn flat(text: &str) -> String {
        let show = |piece| match piece {
            Piece::Plain(text) => text,
            Piece::Letter(letter) => letter.to_string(),
            Piece::Index(digits) => format!("_[{digits}]"),
            Piece::Power(digits) => format!("^[{digits}]"),
        };
        pieces(text).into_iter().map(show).collect()
    }

    #[test]
    fn indices_and_powers_are_set_and_products_keep_their_meaning() {
        assert_eq!(flat("2*z1^-2"), "2\u{202f}z_[1]^[−2]");
        assert_eq!(flat("1/2*z-2*3"), "1/2·z−2·3");
        assert_eq!(flat("z₁²^"), "z₁²^");
    }
}
