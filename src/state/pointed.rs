//! What is pointed at, focused or tapped, so that its counterparts can light up.
//! It lives apart from the store: it is in no link, and it changes with every move of the mouse.

use subflow_core::point::Point;
use subflow_figure::scene::Target;
use yew::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointed {
    pub target: Option<Target>,
    /// The cells that the mask's grid lights.
    pub mask_entries: Vec<Point>,
}

#[derive(Clone, PartialEq)]
pub struct Pointer(UseStateHandle<Pointed>);

impl Pointer {
    pub fn get(&self) -> &Pointed {
        &self.0
    }

    pub fn set(&self, pointed: Pointed) {
        self.0.set(pointed);
    }

    pub fn clear(&self) {
        self.set(Pointed::default());
    }
}

#[component]
pub fn PointerProvider(props: &html::ChildrenProps) -> Html {
    let pointer = Pointer(use_state_eq(Pointed::default));
    html! { <ContextProvider<Pointer> context={pointer}>{ props.children.clone() }</ContextProvider<Pointer>> }
}

#[hook]
pub fn use_pointer() -> Pointer {
    use_context().expect("the app provides the pointer")
}
