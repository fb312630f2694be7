//! The subflow page.

mod compare;
mod diagnosis;
mod difference_mask;
mod editor;
mod export;
mod flow;
mod import;
mod lessons;
mod limit;
mod panel;
mod picture;
mod player;
mod playground;
mod plot;
mod regularity;
mod results;
mod shell;
mod state;
mod widgets;
mod worker;

fn main() {
    if worker::is_page() {
        yew::Renderer::<shell::App>::new().render();
    }
}
