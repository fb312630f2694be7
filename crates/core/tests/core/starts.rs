//! The difference masks that the paper prints, and the other starts.

use crate::{
    random::{scheme, seeded},
    reference::example,
};
use proptest::prelude::*;
use subflow_core::{
    format::{Draft, Source},
    number::ratio,
    point::Point,
    problem::{Address, Problem, Settings},
    progress::quiet,
    start::Start,
};

const ITERATED: &str = "[[1 + z1 + 2*z1*z2 + 2*z1^2*z2 + z1^2*z2^2 + z1^3*z2^2, 0],
    [-z2 + z2^2 - z1^2*z2^2 + z1^2*z2^3, 1 + 2*z1 + z1^2 + 2*z1^2*z2 + 2*z1^3*z2]]/4";
const SHEAR: &str = "[[(1+z1)*(1+2*z1*z2+z1^2*z2^2), 0],
    [-z2 - z1*z2^2 - z1^2*z2^2 - z1^2*z2^3, 1 + 2*z1 + z1^2 + 2*z1^2*z2 + 2*z1^3*z2]]/4";
const BOX_SPLINE: &str = "[
    [z2*(z2+1)*(z1^2*z2^4+2*z1^2*z2^3+5*z1*z2^2+z1^2*z2^2+z2+3*z1*z2+3), (1-z1)*(z1*z2^2+1)^2, 0],
    [0, (z2+1)^2*(z1*z2+1)^3, 0],
    [z2^4-z2^6, z2^2*(-1+z1^2*z2^4-z1+z2^4*z1-4*z1*z2+4*z1*z2^3),
     (1+z1)*(z1^3*z2^3+(2*z2^2-z2^3)*z1^2+(3*z2^2+4*z2^3+z2^4+3*z2)*z1+1+z2^2+z2)]]/32";

fn pasted(symbols: &str) -> Start {
    let draft = Draft::new(&[vec![2, 0], vec![0, 2]], Source::Symbol(symbols.into()));
    Start::Pasted(draft.scheme().unwrap().mask().entries().clone())
}

fn problem(name: &str, order: usize, level: usize) -> Problem {
    Problem::new(&example(name), &Settings::new(order, level)).unwrap()
}

#[test]
fn the_square_of_the_iterated_examples_mask_is_not_optimal_on_one_coset() {
    let (problem, address) = (problem("iterated", 1, 2), Address { row: 1, coset: Point::new(&[2, 1]) });
    let square = problem.starting_d(&pasted(ITERATED), address).unwrap();
    assert_eq!((square.cost, square.proved_by_signs), (ratio(8, 16), false));
    assert_eq!(problem.subproblem(address).unwrap().solve().unwrap().cost, ratio(6, 16));
    let judged = problem.judge(&pasted(ITERATED), &quiet).unwrap();
    assert_eq!((judged.level, judged.mismatch), (1, None));
    assert_eq!((judged.plain_norm, judged.optimal_norm), (ratio(5, 8), ratio(5, 8)));
}

#[test]
fn the_shear_examples_mask_is_optimal_by_its_signs() {
    let judged = problem("shear", 1, 1).judge(&pasted(SHEAR), &quiet).unwrap();
    assert_eq!((judged.mismatch, judged.proved_by_signs), (None, true));
    assert_eq!((judged.plain_norm, judged.optimal_norm), (ratio(3, 4), ratio(3, 4)));
}

#[test]
fn the_box_splines_mask_is_valid_but_not_optimal() {
    let judged = problem("box-133", 2, 1).judge(&pasted(BOX_SPLINE), &quiet).unwrap();
    assert_eq!((judged.mismatch, judged.proved_by_signs), (None, false));
    assert_eq!((judged.plain_norm, judged.optimal_norm), (ratio(1, 2), ratio(3, 8)));
}

#[test]
fn a_wrong_entry_and_a_wrong_size_are_named() {
    let (problem, wrong) = (problem("shear", 1, 2), pasted(&SHEAR.replace("-z2 -", "z2 -")));
    let mismatch = problem.judge(&wrong, &quiet).unwrap().mismatch.unwrap();
    assert_eq!((mismatch.row, mismatch.at), (1, Point::new(&[0, 1])));
    assert_eq!(&mismatch.found - &mismatch.wanted, ratio(1, 2));
    assert!(problem.starting_d(&wrong, Address { row: 0, coset: Point::ORIGIN }).is_err());
    assert!(problem.judge(&pasted(BOX_SPLINE), &quiet).unwrap_err().message.contains("must be 2×2"));
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_start_is_feasible_and_none_beats_the_optimum(
        (order, scheme) in (1..=2_usize, 1..=2_usize).prop_flat_map(|(dimension, order)| (Just(order), scheme(dimension, order, 3))),
    ) {
        let problem = Problem::new(&scheme, &Settings::new(order, 2)).unwrap();
        let optimal = Start::Pasted(problem.difference_mask(&quiet).unwrap().entries);
        let judged = problem.judge(&optimal, &quiet).unwrap();
        prop_assert_eq!((judged.level, &judged.plain_norm), (2, &judged.optimal_norm));
        let norm = problem.norm(&quiet).unwrap();
        for start in [Start::Division, Start::Power, optimal] {
            let d = problem.starting_d(&start, norm.deciding).unwrap();
            prop_assert!(d.cost >= norm.value && d.cost <= problem.judge(&start, &quiet).unwrap().plain_norm);
            prop_assert!(!d.proved_by_signs || d.cost == norm.value);
        }
    }
}
