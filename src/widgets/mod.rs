//! Small controls and typesetting that every view shares. None knows the page's state.

mod clicker;
mod copy_button;
mod dialog;
pub mod dom;
mod glossary;
mod icon;
pub mod math;
mod menu;
mod stepper;
mod term;

pub use clicker::{Click, Rank, use_clicker};
pub use copy_button::CopyButton;
pub use dialog::Dialog;
pub use glossary::Glossary;
pub use icon::{Icon, icon};
pub use menu::Menu;
pub use stepper::Stepper;
pub use term::Term;

/// The core's messages are clauses; on the page each stands as a sentence.
pub fn sentence(clause: &str) -> String {
    let first_word = clause.split([' ', ':', ',']).next().unwrap_or_default();
    // A single letter or a formula is mathematics, and keeps its case.
    let is_word = first_word == "a" || (first_word.len() > 1 && first_word.chars().all(|c| c.is_ascii_lowercase()));
    let mut sentence = clause.to_owned();
    if is_word {
        sentence[..1].make_ascii_uppercase();
    }
    if !sentence.ends_with(['.', '?', '!']) {
        sentence.push('.');
    }
    sentence
}

/// The first `length` characters, with an ellipsis if there are more.
pub fn abridged(text: &str, length: usize) -> String {
    text.char_indices().nth(length).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// The class that gives a coset its colour; past nine cosets the colours repeat.
pub fn coset_class(index: usize) -> String {
    format!("coset-{}", index % 9)
}
