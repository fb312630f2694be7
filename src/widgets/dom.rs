//! The few things that views need from the document and Yew does not offer.

use std::sync::atomic::{AtomicUsize, Ordering};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, HtmlElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// The text of the input or text area on which `event` happened.
pub fn typed(event: &Event) -> String {
    let input = event.target_dyn_into::<HtmlInputElement>();
    let area = || event.target_dyn_into::<HtmlTextAreaElement>();
    input.map(|input| input.value()).or_else(|| area().map(|area| area.value())).unwrap_or_default()
}

/// Whether `event` happened in an element that matches `selector`.
pub fn happened_in(event: &Event, selector: &str) -> bool {
    event.target_dyn_into::<Element>().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// Moves the focus to the first element under `parent` that matches `selector`.
pub fn focus(parent: &NodeRef, selector: &str) -> Option<HtmlElement> {
    let found = parent.cast::<Element>()?.query_selector(selector).ok()??;
    let element: HtmlElement = found.dyn_into().ok()?;
    element.focus().ok()?;
    Some(element)
}

/// Moves the focus to the page's first match, once the render that is under way has finished.
pub fn focus_anywhere(selector: &'static str) {
    let find = move || gloo::utils::document().query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok();
    gloo::timers::callback::Timeout::new(0, move || drop(find().map(|element| element.focus()))).forget();
}

/// An id that no other element has, for `aria-describedby` and the like.
#[hook]
pub fn use_id() -> AttrValue {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    let id = use_state(|| AttrValue::from(format!("id-{}", NEXT.fetch_add(1, Ordering::Relaxed))));
    (*id).clone()
}

/// Calls the latest render's `handler` for each event called `name` that reaches the window.
#[hook]
pub fn use_window_event<E, F>(name: &'static str, handler: F)
where
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    use_event(gloo::utils::window().into(), name, handler);
}

#[hook]
pub(super) fn use_event<E, F>(target: EventTarget, name: &'static str, handler: F)
where
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    let latest = use_mut_ref(|| None);
    *latest.borrow_mut() = Some(std::rc::Rc::new(handler));
    // Not an effect, which may run only after the component is on screen and a key has been pressed.
    let _listener = use_memo(name, move |name| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&target, *name, options, move |event| {
            // The handler may cause a render, which replaces it: do not hold the borrow.
            let handler = latest.borrow().clone();
            if let (Some(handler), Some(event)) = (handler, event.dyn_ref()) {
                handler(event);
            }
        })
    });
}

/// A handler that passes on what `read` makes of an event, if it makes anything of it.
pub fn relay<E, T: 'static>(to: &Callback<T>, read: impl Fn(E) -> Option<T> + 'static) -> Callback<E> {
    let to = to.clone();
    Callback::from(move |event| {
        if let Some(value) = read(event) {
            to.emit(value);
        }
    })
}
