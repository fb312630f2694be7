//! Higher orders, other rows and wider windows.

use crate::{
    masks::agreed_norm,
    random::{point, scheme, seeded, supply},
    reference::example,
};
use microlp::{ComparisonOp, LinearExpr, OptimizationDirection};
use num_bigint::BigInt;
use proptest::{collection::vec, prelude::*, test_runner::TestRunner};
use std::{cell::Cell, collections::BTreeMap};
use subflow_core::{
    error::ErrorKind,
    field::{Field, Site},
    number::{Rational, ratio, to_f64},
    operator::{Operator, Row, three_directions},
    point::Point,
    problem::{Problem, Settings},
    progress::quiet,
    subproblem::Subproblem,
};

fn with_rows(rows: &[&[[i64; 2]]], level: usize) -> Settings {
    let rows = rows.iter().map(|row| row.iter().map(|direction| Point::new(direction)).collect()).collect();
    Settings { differences: Some(rows), ..Settings::new(1, level) }
}

/// A supply that differences of this order meet, with values spread over so many bits.
fn subproblem(dimension: usize, order: usize, reach: i64, bits: usize) -> impl Strategy<Value = Subproblem> {
    let operator = Operator::standard(dimension, order);
    vec((0..operator.rows.len(), point(dimension, reach), -9..=9_i64, 0..=bits), 1..30).prop_map(move |terms| {
        let term = |(layer, at, value, bits)| (Site { layer, at }, Rational::from(BigInt::from(value) << bits));
        let supply = operator.supply_of(&terms.into_iter().map(term).collect());
        Subproblem { operator: operator.clone(), window: supply.window(), supply }
    })
}

fn microlp_optimum(subproblem: &Subproblem) -> f64 {
    let mut program = microlp::Problem::new(OptimizationDirection::Minimize);
    let mut sums: BTreeMap<Point, LinearExpr> = BTreeMap::new();
    for taps in subproblem.operator.rows.iter().map(Row::taps) {
        let fits = |&at: &Point| taps.iter().all(|tap| subproblem.window.contains(at - tap.offset));
        for (at, sign) in subproblem.window.points().filter(fits).flat_map(|at| [(at, 1.0), (at, -1.0)]) {
            let part = program.add_var(1.0, (0.0, f64::INFINITY));
            for tap in &taps {
                sums.entry(at - tap.offset).or_insert_with(LinearExpr::empty).add(part, sign * to_f64(&tap.weight));
            }
        }
    }
    for (at, sum) in sums {
        program.add_constraint(sum, ComparisonOp::Eq, to_f64(&subproblem.supply.get(0, at)));
    }
    program.solve().unwrap().objective()
}

#[test]
fn the_butterfly_is_c1_at_level_2_with_three_directions() {
    for (level, norm) in (1..).zip([ratio(1, 2), ratio(7, 32), ratio(11, 128)]) {
        let settings = Settings { differences: Some(three_directions(2)), ..Settings::new(2, level) };
        assert_eq!(agreed_norm(&example("butterfly"), &settings), norm);
    }
}

#[test]
fn three_directions_generate_the_standard_rows_of_every_order() {
    for order in 1..=4 {
        agreed_norm(
            &example("loop"),
            &Settings { differences: Some(three_directions(order)), ..Settings::new(order, 1) },
        );
    }
}

#[test]
fn windows_widen_until_skew_rows_meet_the_supply() {
    let settings = with_rows(&[&[[1, 0]], &[[5, 1]]], 1);
    let problem = Problem::new(&example("shear"), &settings).unwrap();
    assert!(problem.subproblem(problem.norm(&quiet).unwrap().deciding).unwrap().window.shape()[0] >= 6);
    agreed_norm(&example("shear"), &settings);
    agreed_norm(&example("chaikin"), &with_rows(&[&[[2, 0]], &[[-3, 0]]], 3));
}

#[test]
fn rows_that_prove_nothing_are_refused() {
    let refused: [(&[&[[i64; 2]]], &str); 6] = [
        (&[&[[1, 0]]], "gives ∇₂"),
        (&[&[[1, 1]], &[[1, -1]]], "gives ∇₁"),
        (&[&[[1, 0], [1, 0]], &[[0, 1], [0, 1]]], "gives ∇₁∇₂"),
        (&[&[[0, 0]]], "other than 0"),
        (&[&[]], "at least one direction"),
        (&[&[[i64::MIN + 1, i64::MAX]]], "past the limit"),
    ];
    for (rows, cause) in refused {
        let refusal = Problem::new(&example("butterfly"), &with_rows(rows, 1)).err().unwrap();
        assert!(refusal.message.contains(cause), "{refusal}");
    }
}

#[test]
fn an_order_that_the_mask_lacks_names_the_rule_and_still_gets_a_picture() {
    let problem = Problem::new(&example("shear"), &Settings::new(3, 1)).unwrap();
    let refusal = problem.norm(&quiet).unwrap_err();
    assert_eq!(refusal.kind, ErrorKind::SumRule);
    assert!(refusal.message.contains("has order 2: Σ a(α) α₁"), "{refusal}");
    assert!(problem.subproblem(problem.unbalanced().unwrap()).unwrap().require_balance().is_err());
}

#[test]
fn a_margin_widens_every_window() {
    let problem = |margin| Problem::new(&example("butterfly"), &Settings { margin, ..Settings::new(4, 1) }).unwrap();
    let address = problem(0).norm(&quiet).unwrap().deciding;
    let window = |margin| problem(margin).subproblem(address).unwrap().window;
    assert_eq!(window(2), window(0).widened(2, 2));
    assert!(agreed_norm(&example("butterfly"), &Settings { margin: 2, ..Settings::new(4, 1) }) <= ratio(5, 4));
}

#[test]
fn a_wider_window_never_hurts_and_at_order_4_it_can_help() {
    let helped = Cell::new(0);
    let compare = |tight: Subproblem| {
        let wide = Subproblem { window: tight.window.widened(1, 2), ..tight.clone() };
        let (tight, wide) = (tight.solve().unwrap().cost, wide.solve().unwrap().cost);
        helped.set(helped.get() + usize::from(wide < tight));
        prop_assert!(wide <= tight);
        Ok(())
    };
    // Mixed differences fill their window to its corners.
    let filling = vec(-9..=9_i64, 9).prop_map(|values| {
        let operator = Operator::standard(2, 4);
        let term =
            |(index, value): (i64, i64)| (Site { layer: 2, at: Point::new(&[index % 3, index / 3]) }, ratio(value, 1));
        let supply = operator.supply_of(&(0..).zip(values).map(term).collect());
        Subproblem { operator, window: supply.window(), supply }
    });
    TestRunner::new(seeded(60)).run(&prop_oneof![filling, subproblem(2, 4, 1, 0)], compare).unwrap();
    assert!(helped.get() > 0);
}

proptest! {
    #![proptest_config(seeded(40))]

    /// Listing the axes backwards hides from the solver that the problem is a flow.
    #[test]
    fn the_program_agrees_with_the_flow((dimension, supply) in (2..=3_usize, any::<bool>()).prop_flat_map(|(dimension, huge)| (Just(dimension), supply(dimension, 5 - dimension as i64, huge)))) {
        let flow = Subproblem::of_supplies(dimension, supply).unwrap();
        let mut program = flow.clone();
        program.operator.rows.reverse();
        prop_assert!(!program.operator.is_flow());
        prop_assert_eq!(program.solve().unwrap().cost, flow.solve().unwrap().cost);
    }

    #[test]
    fn the_program_agrees_with_microlp(
        subproblem in prop_oneof![Just((1, 4, 6)), Just((2, 2, 3)), Just((2, 3, 2)), Just((2, 4, 2)), Just((3, 2, 1))]
            .prop_flat_map(|(dimension, order, reach)| subproblem(dimension, order, reach, 0)),
    ) {
        let solution = subproblem.solve().unwrap();
        subproblem.check(&solution).unwrap();
        prop_assert!((to_f64(&solution.cost) - microlp_optimum(&subproblem)).abs() < 1e-6);
    }

    #[test]
    fn values_too_small_for_floats_to_see_are_solved_exactly(
        subproblem in (2..=4_usize, prop_oneof![Just(60), Just(1500)]).prop_flat_map(|(order, bits)| subproblem(2, order, 1, bits)),
    ) {
        let solution = subproblem.solve().unwrap();
        prop_assert_eq!(&subproblem.operator.supply_of(&solution.d), &subproblem.supply);
        let x = |(site, value): (Site, &Rational)| value * solution.x.get(0, site.at);
        prop_assert_eq!(subproblem.supply.iter().map(x).sum::<Rational>(), Field::cost(&solution.d));
    }

    #[test]
    fn b_star_of_higher_orders_satisfies_the_identity_and_attains_the_norm(
        (order, scheme) in (1..=2_usize, 2..=3_usize).prop_flat_map(|(dimension, order)| (Just(order), scheme(dimension, order, 4))),
        level in 1..=2_usize,
    ) {
        agreed_norm(&scheme, &Settings::new(order, level));
    }
}
