use subflow_core::point::Point;
use subflow_core::progress::quiet;
use subflow_figure::diagram::Diagram;
use subflow_figure::mask_grid::MaskGrid;
use subflow_figure::scene::{Entry, Target};

use crate::support::*;

#[test]
fn each_edge_of_a_flow_finds_its_entry_and_back() {
    let problem = iterated_problem();
    let grid = MaskGrid::of(iterated_scheme().dilation(), &problem, Point::ORIGIN, &quiet).unwrap();
    let scene = grid.draw(Some(ITERATED_ADDRESS));
    assert_legible(&scene);
    for (term, value) in Diagram::of(&problem, ITERATED_ADDRESS).unwrap().d.iter() {
        let entry = Entry::of_term(problem.power(), ITERATED_ADDRESS, term);
        assert_eq!(entry.source(problem.power()), (ITERATED_ADDRESS, term));
        assert_eq!(Target::parse(&Target::Entry(entry).to_string()), Some(Target::Entry(entry)));
        let handle = scene.handle(Target::Entry(entry)).unwrap();
        assert_eq!(handle.text, format!("{} = {}", entry.name(2), grid.denominator.fraction(value)));
    }
}
