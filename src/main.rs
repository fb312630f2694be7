//! The subflow page.

mod widgets;
mod worker;

use yew::prelude::*;

#[component]
fn App() -> Html {
    html! { <main><h1>{ "subflow" }</h1></main> }
}

fn main() {
    if worker::is_page() {
        yew::Renderer::<App>::new().render();
    }
}
