//! The state as views reach it.

use std::ops::Deref;
use std::rc::Rc;

use subflow_core::error::Result;
use subflow_core::format::{Draft, LinkState, Place, View};
use yew::prelude::*;

use super::{Action, State};

/// Reads as the latest [`State`], which is also the one that changes apply to.
#[derive(Clone)]
pub struct Store {
    state: UseReducerHandle<State>,
    /// Names the provider's render. Two handles cannot be told apart: both read the latest state.
    render: Rc<()>,
}

impl Store {
    pub fn dispatch(&self, action: Action) {
        self.state.dispatch(action);
    }

    /// Changes what is looked at. Not a step of undo.
    pub fn look(&self, change: impl FnOnce(&mut LinkState) + 'static) {
        self.dispatch(Action::Look(Box::new(change)));
    }

    /// Changes anything, as one step of undo.
    pub fn change(&self, change: impl FnOnce(&mut LinkState) + 'static) {
        self.dispatch(Action::Change(Box::new(change)));
    }

    /// Edits the scheme, as one step of undo. An error changes nothing and is shown.
    pub fn edit(&self, edit: impl FnOnce(&mut Draft) -> Result<()> + 'static) {
        self.dispatch(Action::Edit(None, Box::new(edit)));
    }

    /// One keystroke of an edit, which [`Action::Commit`] ends.
    pub fn type_at(&self, place: Place, edit: impl FnOnce(&mut Draft) -> Result<()> + 'static) {
        self.dispatch(Action::Edit(Some(place), Box::new(edit)));
    }

    /// Goes to another state altogether, presented or embedded as this one is.
    pub fn open(&self, link: LinkState) {
        self.dispatch(Action::Open(Box::new(LinkState { mode: self.link().mode, ..link })));
    }

    /// Opens another scheme at order and level 1, on the same tab if that shows schemes.
    pub fn open_scheme(&self, draft: Draft) {
        let mut link = LinkState::of(draft);
        if self.link().view != View::Playground {
            link.view = self.link().view;
        }
        self.open(link);
    }

    /// An event handler that is given the store.
    pub fn callback<E>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| handle(&store, event))
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.render, &other.render)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub initial: Callback<(), State>,
    pub children: Html,
}

#[component]
pub fn StoreProvider(props: &Props) -> Html {
    let store = Store { state: use_reducer(|| props.initial.emit(())), render: Rc::new(()) };
    html! { <ContextProvider<Store> context={store}>{ props.children.clone() }</ContextProvider<Store>> }
}

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides the store")
}
