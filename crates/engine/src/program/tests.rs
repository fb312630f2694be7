//! The exact pivoting, which the floats rarely leave anything to do, on its own.

use super::Program;
use crate::{
    check::Checker,
    dense::{Block, Effort},
    field::{Field, Site},
    number::integer,
    operator::{Operator, Row, three_directions},
    point::{Point, Window},
};

/// A supply that a few stencils with small weights make, so that most bases are degenerate.
fn degenerate_supply(operator: &Operator, seed: u64) -> Block {
    let mut state = seed;
    let mut next = |below: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((state >> 33) % below) as i64
    };
    let mut term = |_| {
        let site = Site { layer: next(operator.rows.len() as u64) as usize, at: Point::new(&[next(3), next(3)]) };
        (site, integer(next(5) - 2))
    };
    let d: Field = (0..9).map(&mut term).collect();
    let reach = -(operator.order() as i64);
    let window = Window { low: Point::new(&[reach, reach]), high: Point::new(&[2, 2]) };
    Block::of_field(&operator.supply_of(&d), window, 1).unwrap()
}

#[test]
fn integers_reach_the_optimum_from_any_basis() {
    let mixed = Operator { dimension: 2, rows: three_directions(2).into_iter().map(|row| Row::new(0, row)).collect() };
    for operator in (1..=4).map(|order| Operator::standard(2, order)).chain([mixed]) {
        let (checker, mut effort) = (Checker::new(&operator), Effort::UNLIMITED);
        let mut program = Program::new(&operator, degenerate_supply(&operator, 0).window, &mut effort).unwrap();
        for seed in 0..6 {
            let supply = degenerate_supply(&operator, seed);
            let wrong_basis = program.simplex.basic.clone();
            let (d, x) = program.solve(&supply, &mut effort).unwrap();
            let optimum = checker.optimal(&supply, &d, &x).unwrap();
            let dependent: Vec<usize> = (0..program.columns.len()).rev().take(wrong_basis.len()).collect();
            for basis in [&[][..], &wrong_basis, &dependent, &program.simplex.basic] {
                let (d, x) = program.solve_in_integers(&supply, basis, &mut effort).unwrap();
                assert_eq!(checker.optimal(&supply, &d, &x).unwrap(), optimum);
            }
        }
    }
}
