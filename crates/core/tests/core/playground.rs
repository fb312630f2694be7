//! The greedy method, improving cycles, and the Playground in links and files.

use crate::random::{point, seeded, supply};
use num_bigint::BigInt;
use proptest::{collection::vec, prelude::*};
use subflow_core::{
    field::{Field, Site},
    flow::{cycle::Cycle, greedy::Greedy, playground::Playground},
    format::LinkState,
    number::{Rational, integer, ratio},
    point::{Point, Window},
    subproblem::Subproblem,
};

fn linked(keys: &str) -> subflow_core::error::Result<Playground> {
    LinkState::from_link(&format!("v=1&view=playground&{keys}"))?.playground()
}

#[test]
fn greedy_pays_8_where_4_is_enough() {
    let assessment = linked("preset=greedy").unwrap().assess().unwrap();
    let greedy = assessment.greedy.unwrap();
    assert_eq!((greedy.cost, assessment.optimum.unwrap().cost), (integer(8), integer(4)));
    assert_eq!(greedy.paths[0].vertices, [[-2, -2], [-1, -2], [-1, -1]].map(|at| Point::new(&at)));
}

#[test]
fn three_sides_of_a_square_cost_3_where_1_is_enough() {
    let assessment = linked("preset=square").unwrap().assess().unwrap();
    assert!(assessment.leftover.is_empty());
    assert_eq!((assessment.cost, assessment.optimum.unwrap().cost), (integer(3), integer(1)));
    let cycle = assessment.cycle.unwrap();
    assert_eq!((cycle.hops.len(), cycle.amount, cycle.saving), (4, integer(1), integer(2)));
}

#[test]
fn a_link_cannot_ask_for_too_much() {
    for (keys, cause) in [
        ("board=0,0:99,99", "past the limit of 400"),
        ("supplies=9999999,0:1", "past the limit"),
        ("supplies=-9223372036854775808,0:1", "no value for “supplies”"),
        ("supplies=0,0:1;0,0:2", "no value for “supplies”"),
        ("route=0,0:1,1:1", "no value for “route”"),
        ("pairs=0,0", "no value for “pairs”"),
    ] {
        let message = linked(keys).unwrap_err().message;
        assert!(message.contains(cause), "{keys}: {message}");
    }
}

/// Any flow at all, cycles included, with the supplies that it meets.
fn drawn() -> impl Strategy<Value = Playground> {
    (2..=3_usize).prop_flat_map(|dimension| {
        let reach = 4 - dimension as i64;
        vec((point(dimension, reach), point(dimension, reach), 1..9_i64), 0..8).prop_map(move |trips| {
            let mut playground = Playground::new(dimension, Field::default(), Field::default(), None).unwrap();
            trips.iter().for_each(|&(from, to, amount)| playground.draw(from, to, &ratio(amount, 2)));
            Playground::new(dimension, playground.supply, playground.route, None).unwrap()
        })
    })
}

/// A board that is too large to draw, with a supply at most vertices. Some supplies pass 64 bits.
fn large() -> impl Strategy<Value = Playground> {
    let shapes =
        vec![vec![900], vec![41, 43], vec![32, 16], vec![1, 450], vec![230, 2], vec![9, 8, 7], vec![5, 4, 7, 3]];
    (prop::sample::select(shapes), prop::sample::select(vec![0_usize, 70])).prop_flat_map(|(shape, bits)| {
        let low = Point::new(&vec![-3; shape.len()]);
        let board = Window { low, high: low + Point::new(&shape.iter().map(|side| side - 1).collect::<Vec<_>>()) };
        vec(-9..=9_i64, board.cells()).prop_map(move |amounts| {
            let scaled =
                |amount: i64| ratio(amount, 3) * Rational::from(BigInt::from(1) << (bits * (amount == 9) as usize));
            let mut supply = Field::scalar(board.points().zip(amounts.into_iter().map(scaled)));
            supply.add(Site { layer: 0, at: board.high }, -supply.total(0));
            Playground::new(shape.len(), supply, Field::default(), Some(board)).unwrap()
        })
    })
}

proptest! {
    #![proptest_config(seeded(28))]

    #[test]
    fn a_start_from_a_coarser_lattice_reaches_the_same_optimum(playground in large()) {
        prop_assert!(!playground.is_small());
        let subproblem = Subproblem { window: playground.board, ..playground.subproblem().unwrap() };
        let optimum = playground.assess().unwrap().optimum.unwrap();
        prop_assert_eq!(subproblem.check(&optimum), Ok(()));
        prop_assert_eq!(optimum.cost, subproblem.solve().unwrap().cost);
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn improving_cycles_lead_to_the_optimum(mut playground in drawn()) {
        while let Some(cycle) = Cycle::improving(&playground.route) {
            let before = playground.route.cost();
            playground.send_round(&cycle);
            prop_assert!(cycle.saving > integer(0));
            prop_assert_eq!(playground.route.cost(), before - cycle.saving);
        }
        let assessment = playground.assess().unwrap();
        prop_assert!(assessment.leftover.is_empty());
        prop_assert_eq!(assessment.cost, assessment.optimum.unwrap().cost);
    }

    #[test]
    fn greedy_meets_the_supplies_and_never_beats_the_optimum(supply in supply(2, 4, true)) {
        let greedy = Greedy::of(&supply);
        let mut playground = Playground::new(2, supply, Field::default(), None).unwrap();
        for path in &greedy.paths {
            path.vertices.windows(2).for_each(|edge| playground.send(edge[0], edge[1], &path.amount));
        }
        let assessment = playground.assess().unwrap();
        prop_assert!(assessment.leftover.is_empty());
        prop_assert!(greedy.cost >= assessment.cost && assessment.cost >= assessment.optimum.unwrap().cost);
    }

    #[test]
    fn a_playground_survives_its_link(playground in drawn(), pairs in vec((point(3, 9), point(3, 9)), 0..4)) {
        let mut link = LinkState { pairs, step: Some(0), ..LinkState::default() };
        link.set_playground(playground.clone());
        prop_assert_eq!(&LinkState::from_link(&link.to_fragment()).unwrap(), &link);
        let read = link.playground().unwrap();
        prop_assert_eq!((read.supply, read.route, read.board), (playground.supply, playground.route, playground.board));
    }
}
