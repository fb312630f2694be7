//! The list of lessons.

use yew::prelude::*;

use super::catalogue::{Bookmark, LESSONS, Lesson};
use crate::state::use_store;
use crate::widgets::Menu;

#[component]
pub fn LessonsMenu() -> Html {
    let store = use_store();
    let item = |(number, lesson): (usize, &'static Lesson)| {
        let is_current = store.link().lesson.as_ref() == Some(&lesson.name);
        let open = store.callback(move |store, _| store.open(Bookmark::first(lesson).state()));
        html! {
            <button class="entry" aria-current={is_current.to_string()} onclick={open}>
                <strong>{ format!("{number}. {}", lesson.title) }</strong>
                <span class="note">{ &lesson.summary }</span>
            </button>
        }
    };
    html! { <Menu label="Lessons">{ for (1..).zip(LESSONS.iter()).map(item) }</Menu> }
}
