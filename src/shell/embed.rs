//! The HTML that puts what is on screen into a course page.

use subflow_core::format::{LinkState, Mode};
use yew::prelude::*;

use super::permalink;
use crate::state::use_store;
use crate::widgets::CopyButton;

#[component]
pub fn EmbedButton() -> Html {
    let store = use_store();
    let address = permalink(&LinkState { mode: Mode::Embed, ..store.link().clone() });
    html! { <CopyButton label="Copy the code to embed this" text={snippet(&address)} /> }
}

fn snippet(address: &str) -> String {
    let address = address.replace('&', "&amp;").replace('"', "&quot;");
    format!(
        r#"<iframe src="{address}" title="subflow" width="100%" height="640" style="border:1px solid #888"></iframe>"#
    )
}
