//! The message above the page.

use yew::prelude::*;

use crate::state::{Action, Notice, use_store};
use crate::widgets::{Icon, icon, sentence};

#[component]
pub fn NoticeBar() -> Html {
    let store = use_store();
    let (role, content) = match store.notice() {
        None => return Html::default(),
        Some(Notice::BadLink(cause)) => (
            "alert",
            html! {
                <p>
                    <strong>{ "This link could not be opened. " }</strong>
                    { sentence(cause) }{ " What is shown below does not come from it." }
                </p>
            },
        ),
        Some(Notice::Refused(cause)) => {
            ("alert", html! { <p><strong>{ "Nothing was changed. " }</strong>{ sentence(cause) }</p> })
        }
        Some(Notice::Recoverable(link)) => {
            let link = link.clone();
            let restore = store.callback(move |store, _| store.open((*link).clone()));
            let offer = html! {
                <>
                    <p>{ "The mask you were last editing is still here." }</p>
                    <button class="outlined" onclick={restore}>{ "Restore it" }</button>
                </>
            };
            ("status", offer)
        }
    };
    let dismiss = store.callback(|store, _| store.dispatch(Action::Notify(None)));
    html! {
        <div class="notice" {role}>
            { content }
            <button class="icon-button aside" aria-label="Dismiss" onclick={dismiss}>{ icon(Icon::Close) }</button>
        </div>
    }
}
