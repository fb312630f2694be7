use proptest::prelude::*;
use subflow_core::field::{Field, Site};
use subflow_core::number::{integer, ratio};
use subflow_core::operator::Operator;
use subflow_core::point::Point;
use subflow_core::subproblem::Subproblem;
use subflow_figure::diagram::Diagram;
use subflow_figure::geometry::{Rect, Xy, xy};
use subflow_figure::lattice::{Options, draw, has_miniatures};
use subflow_figure::scene::{Role, Scene, Shape, Target};

use crate::support::*;

fn vertex(x: i64, y: i64) -> Target {
    Target::Vertex(Site { layer: 0, at: Point::new(&[x, y]) })
}

fn place(scene: &Scene, target: Target) -> Xy {
    scene.handle(target).unwrap().outline.bounds().centre()
}

fn iterated() -> Diagram {
    Diagram::of(&iterated_problem(), ITERATED_ADDRESS).unwrap()
}

#[test]
fn the_iterated_example_reads_six_sixteenths() {
    let scene = draw(&iterated(), Options::default());
    assert_eq!(labels(&scene, Role::Flow).iter().map(|label| label.parse::<u32>().unwrap()).sum::<u32>(), 6);
    assert_eq!(labels(&scene, Role::Sink), ["−5"]);
    assert_eq!(labels(&scene, Role::Source), ["+1", "+3", "+1"]);
    assert_eq!(labels(&scene, Role::Caption), ["supplies and flows × 1/16", "cost 6/16 = 3/8"]);
}

#[test]
fn the_first_coordinate_runs_right_and_the_second_up() {
    let scene = draw(&iterated(), Options::default());
    let origin = place(&scene, vertex(0, 0));
    assert!(place(&scene, vertex(-1, 0)).x < origin.x);
    assert!(place(&scene, vertex(0, -1)).y > origin.y);
}

#[test]
fn an_arrow_points_downstream_and_widens_with_its_flow() {
    let diagram = balanced_flow(1, [(Point::new(&[1]), integer(4)), (Point::new(&[2]), integer(1))]);
    let scene = draw(&diagram, Options::default());
    let arrows = scene.marks.iter().filter(|mark| mark.role == Role::Flow).map(|mark| &mark.shapes[0]);
    let [five, one] = arrows.collect::<Vec<_>>()[..] else { panic!("two edges carry flow") };
    assert!(five.bounds().size().y > 1.5 * one.bounds().size().y);
    let Shape::Polygon { points, .. } = five else { panic!("an arrow is a polygon") };
    assert_eq!(points.iter().filter(|point| point.x == five.bounds().low.x).count(), 1, "its tip is on the left");
}

#[test]
fn unbalanced_supplies_say_by_how_much() {
    let supply = Field::scalar([(Point::ORIGIN, ratio(3, 4)), (Point::new(&[1, 1]), ratio(-1, 2))]);
    let diagram = Diagram::unsolved(String::new(), &Subproblem::of_supplies(2, supply).unwrap());
    let scene = draw(&diagram, Options::default());
    assert_eq!(labels(&scene, Role::Caption), ["supplies × 1/4", "the supplies sum to +1/4, not 0"]);
}

#[test]
fn arrow_keys_walk_over_edges_and_vertices_in_turn() {
    let scene = draw(&iterated(), Options::default());
    let left = |from| scene.neighbour(Some(from), xy(-1.0, 0.0)).map(|handle| handle.target);
    let edge = Target::Term(Site { layer: 0, at: Point::ORIGIN });
    assert_eq!(left(vertex(0, 0)), Some(edge));
    assert_eq!(left(edge), Some(vertex(-1, 0)));
}

fn options() -> impl Strategy<Value = Options> {
    any::<([bool; 4], u8)>().prop_map(|([supplies, flow, paths, potentials], turn)| Options {
        supplies,
        flow,
        paths,
        potentials,
        turn: turn.into(),
    })
}

/// Any weights on the stencils of order 2 to 4, as a diagram of the supply that they meet.
fn stencils() -> impl Strategy<Value = Diagram> {
    (1..=3_usize, 2..=4_usize).prop_flat_map(|(dimension, order)| {
        let operator = Operator::standard(dimension, if dimension == 3 { 2 } else { order });
        let term = (0..operator.rows.len(), prop::collection::vec(-2..=0_i64, dimension), -99..=99_i64);
        prop::collection::vec(term, 1..20).prop_map(move |terms| {
            let d: Field = terms
                .iter()
                .map(|(layer, at, value)| (Site { layer: *layer, at: Point::new(at) }, ratio(*value, 8)))
                .collect();
            let supply = operator.supply_of(&d);
            let subproblem = Subproblem { operator: operator.clone(), window: supply.window(), supply };
            Diagram::unsolved(String::new(), &subproblem).carrying(d)
        })
    })
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn labels_of_flows_never_collide(diagram in flows(), options in options()) {
        assert_legible(&draw(&diagram, options));
    }

    #[test]
    fn labels_of_stencils_never_collide(diagram in stencils()) {
        let scene = draw(&diagram, Options::default());
        prop_assert_eq!(labels(&scene, Role::Stencil).len(), diagram.d.len());
        assert_legible(&scene);
    }

    #[test]
    fn a_miniature_stands_alone_and_nearest_to_its_own_middle(diagram in stencils().prop_filter("drawn in full", has_miniatures)) {
        let scene = draw(&diagram, Options::default());
        let stencils = scene.marks.iter().filter(|mark| mark.role == Role::Stencil);
        let boxes: Vec<Rect> = stencils.map(|mark| mark.shapes[0].bounds()).collect();
        let corners = [diagram.window.low, diagram.window.high].map(|at| place(&scene, vertex(at[0], at[1])));
        let [columns, rows, ..] = diagram.window.shape();
        let pitch = (corners[1] - corners[0]).dot(xy(1.0, -1.0)) / (columns + rows - 2) as f64;
        for (index, (term, _)) in diagram.d.iter().enumerate() {
            prop_assert!(boxes[..index].iter().all(|other| !other.overlaps(boxes[index])));
            let vertices = diagram.taps(term).into_iter().map(|(site, _)| scene.handle(Target::Vertex(site)));
            // Vertices whose supplies cancel may lie outside the picture.
            let Some(vertices) = vertices.collect::<Option<Vec<_>>>() else { continue };
            let middle = Rect::around(vertices.iter().map(|handle| handle.outline.bounds().centre())).centre();
            let aside = boxes[index].centre() - middle;
            prop_assert!(aside.x.abs().max(aside.y.abs()) < pitch / 2.0);
        }
    }

    #[test]
    fn everything_is_drawn_and_can_be_pointed_at(diagram in flows()) {
        let scene = draw(&diagram, Options { paths: true, ..Options::default() });
        prop_assert_eq!(labels(&scene, Role::Flow).len(), diagram.d.len());
        prop_assert_eq!(labels(&scene, Role::Source).len() + labels(&scene, Role::Sink).len(), diagram.supply.len());
        for index in 0..diagram.paths.len() {
            for target in diagram.companions(Target::Path(index)) {
                prop_assert!(scene.handle(target).is_some());
                prop_assert_eq!(Target::parse(&target.to_string()), Some(target));
            }
        }
    }
}
