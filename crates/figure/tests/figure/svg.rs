use subflow_figure::diagram::Diagram;
use subflow_figure::lattice::{Options, draw};
use subflow_figure::svg;

use crate::support::*;

#[test]
fn text_stays_text() {
    let mut diagram = Diagram::of(&iterated_problem(), ITERATED_ADDRESS).unwrap();
    diagram.title = "<script>\"&\u{0}".into();
    diagram.remark = "</text><script>".into();
    let scene = draw(&diagram, Options::default());
    let file = svg::document(&scene, Some("#v=1&r=2"));
    assert!(file.contains("<title>&lt;script&gt;&quot;&amp; </title>"));
    assert!(file.contains("<metadata>#v=1&amp;r=2</metadata>"));
    assert!(!file.contains("<script") && !svg::live(&scene).contains("<script"));
}

#[test]
fn a_file_needs_nothing_from_the_page() {
    let scene = draw(&Diagram::of(&iterated_problem(), ITERATED_ADDRESS).unwrap(), Options::default());
    let (file, live) = (svg::document(&scene, None), svg::live(&scene));
    assert!(!file.contains("var(--") && !file.contains("halo"));
    assert_eq!(file.matches("<text").count(), live.matches("<text").count());
    assert_eq!(live.matches("data-target").count(), scene.handles().count());
}
