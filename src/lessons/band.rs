//! The lesson's page, in a band above the views that it talks about.

use yew::prelude::*;

use super::catalogue::Bookmark;
use super::prose::prose;
use super::question::QuestionForm;
use crate::state::use_store;
use crate::widgets::{Click, Icon, Rank, icon, use_clicker};

#[component]
pub fn LessonBand() -> Html {
    let store = use_store();
    let Some(name) = &store.link().lesson else { return Html::default() };
    let leave = store.callback(|store, _| store.look(|link| (link.lesson, link.page) = (None, 1)));
    let close = html! { <button class="icon-button" aria-label="Leave the lesson" onclick={leave}>{ icon(Icon::Close) }</button> };
    html! {
        <section class="lesson" aria-label="Lesson">
            if let Some(bookmark) = Bookmark::of(store.link()) {
                <LessonPage {bookmark} {close} />
            } else {
                <div class="lesson-head">
                    <p class="error" role="alert">{ format!("There is no lesson called “{name}”.") }</p>
                    { close }
                </div>
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    bookmark: Bookmark,
    close: Html,
}

#[component]
fn LessonPage(Props { bookmark, close }: &Props) -> Html {
    let (store, bookmark) = (use_store(), *bookmark);
    let page = bookmark.page();
    let revealed_on = use_state_eq(|| None);
    let revealed = *revealed_on == Some(bookmark);
    let reveal = Callback::from({
        let revealed_on = revealed_on.setter();
        move |()| revealed_on.set(Some(bookmark))
    });
    let turn = store.callback(move |store, to: Option<Bookmark>| {
        if let Some(to) = to {
            revealed_on.set(None);
            store.open(to.state());
        }
    });
    use_clicker(Rank::Lesson, {
        let (turn, reveal) = (turn.clone(), reveal.clone());
        move |click| {
            match click {
                Click::Back => turn.emit(bookmark.previous()),
                // With only a remote in hand, the answer must come before the next page.
                _ if page.question.is_some() && !revealed => reveal.emit(()),
                _ => turn.emit(bookmark.next()),
            }
            true
        }
    });
    // Not `disabled`, which would drop the keyboard's focus at either end.
    let arrow = |label: &'static str, picture, to: Option<Bookmark>| {
        html! {
            <button
                class="icon-button"
                aria-label={label}
                aria-disabled={to.is_none().to_string()}
                onclick={turn.reform(move |_| to)}
            >
                { icon(picture) }
            </button>
        }
    };
    let sequel = bookmark.next_lesson().filter(|_| bookmark.next().is_none());
    html! {
        <>
            <div class="lesson-head">
                <h2>{ &bookmark.lesson.title }</h2>
                <div class="lesson-pages">
                    { arrow("Previous page", Icon::Left, bookmark.previous()) }
                    <span class="note">{ format!("{} of {}", bookmark.index + 1, bookmark.lesson.pages.len()) }</span>
                    { arrow("Next page", Icon::Right, bookmark.next()) }
                    { close.clone() }
                </div>
            </div>
            <div class="lesson-body">
                <p aria-live="polite">
                    { prose(&page.text) }
                    if let Some(sequel) = sequel {
                        { " " }
                        <button class="link-button" onclick={turn.reform(move |_| Some(sequel))}>
                            { "Next lesson: " }{ &sequel.lesson.title }
                        </button>
                    }
                </p>
                <QuestionForm {bookmark} {revealed} onreveal={reveal} />
            </div>
        </>
    }
}
