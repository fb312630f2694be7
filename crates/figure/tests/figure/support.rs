use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use subflow_core::dilation::Dilation;
use subflow_core::field::Field;
use subflow_core::mask::Mask;
use subflow_core::number::{Rational, integer, ratio};
use subflow_core::point::Point;
use subflow_core::problem::{Address, Problem, Settings};
use subflow_core::scheme::Scheme;
use subflow_core::subproblem::Subproblem;
use subflow_figure::diagram::Diagram;
use subflow_figure::scene::{Role, Scene, Shape, Text};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

/// The paper's example of an iterated mask.
pub fn iterated_scheme() -> Scheme {
    let quarters = [(0, 0, 1), (1, 0, 2), (2, 0, 1), (1, 1, 2), (2, 1, 4), (3, 1, 2), (2, 2, 1), (3, 2, 2), (4, 2, 1)];
    let mask = Mask::scalar(2, quarters.map(|(x, y, value)| (Point::new(&[x, y]), ratio(value, 4)))).unwrap();
    Scheme::new(Dilation::uniform(2, 2).unwrap(), mask).unwrap()
}

pub fn iterated_problem() -> Problem {
    Problem::new(&iterated_scheme(), &Settings::new(1, 2)).unwrap()
}

pub const ITERATED_ADDRESS: Address = Address { row: 1, coset: Point([2, 1, 0, 0]) };

/// The optimal flow of the supplies, once the origin has taken up what they leave over.
pub fn balanced_flow(dimension: usize, supplies: impl IntoIterator<Item = (Point, Rational)>) -> Diagram {
    let mut supplies: Vec<_> = supplies.into_iter().collect();
    supplies.push((Point::ORIGIN, -supplies.iter().map(|(_, value)| value).sum::<Rational>()));
    let subproblem = Subproblem::of_supplies(dimension, Field::scalar(supplies)).unwrap();
    Diagram::solved("A flow".into(), &subproblem, &subproblem.solve().unwrap())
}

/// Flows in one to four dimensions, with numbers of one to forty digits.
pub fn flows() -> impl Strategy<Value = Diagram> {
    (1..=4_usize, prop::sample::select(vec![0, 0, 2, 5, 8, 40])).prop_flat_map(|(dimension, digits)| {
        let reach = [6, 3, 1, 1][dimension - 1];
        let supply = (prop::collection::vec(-reach..=1_i64, dimension), -20..=20_i64);
        prop::collection::vec(supply, 0..16).prop_map(move |supplies| {
            let scale = integer(10).pow(digits) / integer(16);
            balanced_flow(dimension, supplies.iter().map(|(at, value)| (Point::new(at), integer(*value) * &scale)))
        })
    })
}

pub fn texts(scene: &Scene) -> impl Iterator<Item = (Role, &Text)> {
    scene.marks.iter().flat_map(|mark| {
        mark.shapes.iter().filter_map(|shape| match shape {
            Shape::Text(text) => Some((mark.role, text)),
            _ => None,
        })
    })
}

pub fn labels(scene: &Scene, wanted: Role) -> Vec<&str> {
    texts(scene).filter(|(role, _)| *role == wanted).map(|(_, text)| text.content.as_str()).collect()
}

/// No label meets another label or a vertex that is not its own, and none leaves the scene.
pub fn assert_legible(scene: &Scene) {
    let all: Vec<_> = texts(scene).collect();
    let is_vertex = |role: Role| matches!(role, Role::Vertex | Role::Source | Role::Sink);
    let vertices: Vec<_> =
        scene.marks.iter().filter(|mark| is_vertex(mark.role)).map(|mark| mark.shapes[0].bounds()).collect();
    for (index, (role, text)) in all.iter().enumerate() {
        assert_eq!(scene.bounds.union(text.bounds()), scene.bounds, "{text:?} leaves the scene");
        for (_, other) in &all[..index] {
            assert!(!text.bounds().overlaps(other.bounds()), "{text:?} meets {other:?}");
        }
        let covered = vertices.iter().filter(|vertex| vertex.overlaps(text.bounds())).count();
        assert_eq!(covered, usize::from(is_vertex(*role)), "{text:?} meets a vertex");
    }
}
