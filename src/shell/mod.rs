//! The frame of the page: top bar, columns, tabs, and the ties to the browser.

mod address;
mod caption;
mod embed;
mod evaluator;
mod examples;
mod help;
mod keys;
mod notice;
mod page;
mod stage_bar;
mod storage;
mod tabs;
mod theme;
mod top_bar;

use yew::prelude::*;

use crate::state::{PointerProvider, StoreProvider};
pub use address::permalink;
pub use embed::EmbedButton;
pub use evaluator::EvaluationJob;

#[component]
pub fn App() -> Html {
    use_effect_with((), |()| theme::show(storage::Slot::Theme.get().as_deref()));
    html! {
        <StoreProvider initial={|()| address::initial_state()}>
            <PointerProvider>
                <address::AddressBar />
                <crate::import::Provider>
                    <crate::diagnosis::Provider>
                        <crate::regularity::Provider><page::Page /></crate::regularity::Provider>
                    </crate::diagnosis::Provider>
                </crate::import::Provider>
            </PointerProvider>
        </StoreProvider>
    }
}
