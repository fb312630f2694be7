//! A diagram with the layers that the link asks for.

use std::rc::Rc;

use subflow_figure::lattice;
use yew::prelude::*;

use crate::picture::{Canvas, Links, options_of};
use crate::state::use_store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub links: Links,
    #[prop_or(AttrValue::Static("Lattice picture"))]
    pub label: AttrValue,
}

#[component]
pub fn Lattice(Props { links, label }: &Props) -> Html {
    let options = options_of(use_store().link());
    let scene = use_memo((links.clone(), options), |(links, options)| lattice::draw(&links.diagram, *options));
    html! { <Canvas {label} scene={Rc::clone(&scene)} links={links.clone()} /> }
}
