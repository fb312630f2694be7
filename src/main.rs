//! The subflow page.

mod editor;
mod shell;
mod state;
mod widgets;
mod worker;

fn main() {
    if worker::is_page() {
        yew::Renderer::<shell::App>::new().render();
    }
}
