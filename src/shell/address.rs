//! Keeps the address and the state in step, and the mask safe from a reload or a crash.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use subflow_core::format::{LinkState, Mode};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::storage::Slot;
use crate::state::{Action, Notice, State, use_store};
use crate::widgets::dom::use_window_event;
use crate::worker::HEAD_START_MS;

/// Safari throws after 100 changes of address in 30 seconds.
const PAUSE_MS: u32 = 350;

/// The whole address of a state, which may be ahead of the address bar.
pub fn permalink(link: &LinkState) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    format!("{page}#{}", link.to_fragment())
}

fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    hash.trim_start_matches('#').to_owned()
}

fn is_reload() -> bool {
    let navigation = window().performance().map(|performance| performance.get_entries_by_type("navigation").get(0));
    navigation.and_then(|entry| js_sys::Reflect::get(&entry, &"type".into()).ok()).is_some_and(|kind| kind == "reload")
}

pub fn initial_state() -> State {
    let fragment = fragment();
    let mut state = State::at(&fragment);
    if state.link().mode == Mode::Embed {
        return state;
    }
    // A reload may come before the last keystroke has reached the address.
    let latest = Slot::Latest.get().filter(|_| is_reload());
    Slot::Latest.set(latest.as_deref());
    if let Some(link) = latest.and_then(|latest| LinkState::from_link(&latest).ok()) {
        state.apply(Action::Open(Box::new(link)));
    } else if fragment.is_empty()
        && let Some(link) = Slot::LastMask.get().and_then(|last| LinkState::from_link(&last).ok())
    {
        state.apply(Action::Notify(Some(Notice::Recoverable(Rc::new(link)))));
    }
    state
}

/// Writes at once after a quiet spell, and otherwise at the end of the pause.
#[derive(Default)]
struct Writer {
    waiting: Option<(String, u64)>,
    written_stop: u64,
    /// The fragment as it was last written or announced.
    known: String,
    pausing: bool,
}

impl Writer {
    fn request(writer: &Rc<RefCell<Self>>, newer: String, stop: u64) {
        writer.borrow_mut().waiting = Some((newer, stop));
        Self::flush(writer);
    }

    fn flush(shared: &Rc<RefCell<Self>>) {
        let mut writer = shared.borrow_mut();
        // The browser announces a new fragment a little late, and it must still be there to read.
        if writer.pausing || writer.known != fragment() {
            return;
        }
        let Some((fragment, stop)) = writer.waiting.take() else { return };
        let address = format!("#{fragment}");
        let written = if stop == writer.written_stop {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&address))
        } else {
            history().push_state_with_url(&JsValue::NULL, "", Some(&address))
        };
        if written.is_ok() {
            (writer.written_stop, writer.known) = (stop, self::fragment());
        } else {
            writer.waiting = Some((fragment, stop));
        }
        drop(writer);
        Self::pause(shared, PAUSE_MS);
    }

    fn pause(shared: &Rc<RefCell<Self>>, milliseconds: u32) {
        if std::mem::replace(&mut shared.borrow_mut().pausing, true) {
            return;
        }
        let shared = Rc::clone(shared);
        Timeout::new(milliseconds, move || {
            shared.borrow_mut().pausing = false;
            Self::flush(&shared);
        })
        .forget();
    }
}

fn keep(link: &LinkState, fragment: &str) {
    Slot::Latest.set(Some(fragment));
    if link.draft.example().is_none() {
        Slot::LastMask.set(Some(fragment));
    }
}

#[component]
pub fn AddressBar() -> Html {
    let store = use_store();
    let writer = use_mut_ref(|| Writer { known: fragment(), ..Writer::default() });

    use_window_event("hashchange", {
        let (store, writer) = (store.clone(), Rc::clone(&writer));
        move |_: &Event| {
            let mut writer = writer.borrow_mut();
            (writer.waiting, writer.written_stop, writer.known) = (None, store.stop(), fragment());
            Slot::Latest.set(None);
            store.dispatch(Action::Arrive(fragment()));
        }
    });
    let kept = use_mut_ref(|| store.revision());
    // Rendering, and with it the effect below, can lag behind quick typing.
    use_window_event("pagehide", {
        let (store, kept) = (store.clone(), Rc::clone(&kept));
        move |_: &Event| {
            if store.revision() != *kept.borrow() && store.link().mode != Mode::Embed {
                keep(store.link(), &store.link().to_fragment());
            }
        }
    });
    use_effect_with(store.revision(), move |&revision| {
        *kept.borrow_mut() = revision;
        if revision == 0 && !fragment().is_empty() {
            return;
        }
        let fragment = store.link().to_fragment();
        // An embedded page shares its storage with its neighbours, and its Back button with its host.
        if store.link().mode == Mode::Embed {
            let stop = writer.borrow().written_stop;
            return Writer::request(&writer, fragment, stop);
        }
        keep(store.link(), &fragment);
        // A change of address keeps the browser busy, so a keystroke's picture goes first.
        if store.is_typing() {
            Writer::pause(&writer, HEAD_START_MS);
        }
        Writer::request(&writer, fragment, store.stop());
    });
    Html::default()
}
