//! A lesson's sentences. Between dollar signs the letters are variables.

use yew::prelude::*;

pub fn prose(text: &str) -> Html {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 0 {
            html! { { part } }
        } else {
            html! { <span class="formula">{ for part.chars().map(glyph) }</span> }
        }
    };
    text.split('$').enumerate().map(part).collect()
}

fn glyph(character: char) -> Html {
    if character.is_ascii_alphabetic() || ('α'..='ω').contains(&character) {
        html! { <i>{ character }</i> }
    } else {
        html! { { character } }
    }
}
