//! The subflow page.

use yew::prelude::*;

#[component]
fn App() -> Html {
    html! { <main><h1>{ "subflow" }</h1></main> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
