//! How the text was understood, or where it could not be.

use subflow_core::error::Error;
use yew::prelude::*;

use super::job::{Outcome, Understood};
use crate::editor::excerpt;
use crate::widgets::sentence;

pub fn view(outcome: &Outcome) -> Html {
    match &outcome.understood {
        Ok(understood) => account(understood),
        Err(error) => fault(error, &outcome.text),
    }
}

fn account(Understood { reading, sketch, defect }: &Understood) -> Html {
    html! {
        <>
            { for sketch.as_ref().map(|sketch| sketch.view("The mask as it was understood")) }
            <ul aria-label="How the text was understood">
                { for reading.notes.iter().map(|note| html! { <li>{ note }</li> }) }
                if let Some(question) = &reading.question {
                    <li class="warn"><strong>{ sentence(question) }{ " Choose M below." }</strong></li>
                }
                if let Some(defect) = defect {
                    <li class="warn">{ sentence(defect) }{ " You can see to that in the editor." }</li>
                }
            </ul>
        </>
    }
}

fn fault(error: &Error, text: &str) -> Html {
    let place = error.span.as_ref().and_then(|span| Some((span, line_and_column(text.get(..span.start)?))));
    html! {
        <p class="error">
            if let Some((_, (line, column))) = place { { format!("Line {line}, column {column}. ") } }
            { sentence(&error.message) }
            { for place.map(|(span, _)| excerpt(text, span)) }
        </p>
    }
}

/// Of the place that follows `before`, from 1, with any line end.
fn line_and_column(before: &str) -> (usize, usize) {
    let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
    (breaks + 1, before.rsplit(['\n', '\r']).next().unwrap_or_default().chars().count() + 1)
}

#[cfg(test)]
mod tests {
    #[test]
    fn columns_count_characters_and_lines_end_in_any_way() {
        assert_eq!(super::line_and_column("1\r\n2\r3\n−¼"), (4, 3));
    }
}
