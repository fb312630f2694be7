//! A diagram on a canvas.

use std::rc::Rc;

use subflow_figure::lattice::{self, Options};
use subflow_figure::scene::Target;
use yew::prelude::*;

use super::{Canvas, Links};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub links: Links,
    pub options: Options,
    #[prop_or(AttrValue::Static("Lattice picture"))]
    pub label: AttrValue,
    #[prop_or_default]
    pub onpress: Callback<Target>,
    #[prop_or(true)]
    pub walkable: bool,
}

#[component]
pub fn Lattice(Props { links, options, label, onpress, walkable }: &Props) -> Html {
    let scene = use_memo((links.clone(), *options), |(links, options)| lattice::draw(&links.diagram, *options));
    html! { <Canvas {label} scene={Rc::clone(&scene)} links={links.clone()} {onpress} walkable={*walkable} /> }
}
