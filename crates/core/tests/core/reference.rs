//! Values computed apart from this code, with another solver.

use crate::masks::agreed_norm;
use serde::Deserialize;
use std::collections::BTreeMap;
use subflow_core::{
    field::Field,
    format::gallery,
    number::{Rational, ratio},
    point::Point,
    problem::{Address, Problem, Settings},
    progress::quiet,
    scheme::Scheme,
    sum_rules::SumRules,
};

#[derive(Deserialize)]
pub struct Expected {
    sum_rule_order: Option<usize>,
    norms: BTreeMap<usize, Vec<String>>,
    pub exponent_at_most: Option<f64>,
}

pub fn expected() -> BTreeMap<String, Expected> {
    serde_json::from_str(include_str!("../data/expected.json")).unwrap()
}

pub fn example(name: &str) -> Scheme {
    gallery::find(name).unwrap().draft().scheme().unwrap()
}

#[test]
fn every_sum_rule_order_matches() {
    for (name, expected) in expected() {
        if let Some(order) = expected.sum_rule_order {
            assert_eq!(SumRules::of(&example(&name)).order, order, "{name}");
        }
    }
}

#[test]
fn every_norm_matches() {
    for (name, expected) in expected() {
        for (order, norms) in expected.norms {
            for (level, norm) in (1..).zip(norms) {
                let found = agreed_norm(&example(&name), &Settings::new(order, level));
                assert_eq!(found, norm.parse::<Rational>().unwrap(), "{name}, k = {order}, r = {level}");
            }
        }
    }
}

#[test]
fn the_iterated_example_has_the_papers_supply() {
    let problem = Problem::new(&example("iterated"), &Settings::new(1, 2)).unwrap();
    let subproblem = problem.subproblem(Address { row: 1, coset: Point::new(&[2, 1]) }).unwrap();
    let supply = [([0, 0], 1), ([-1, 0], 3), ([-1, -1], -5), ([-2, -1], 1)];
    assert_eq!(subproblem.supply, Field::scalar(supply.map(|(at, value)| (Point::new(&at), ratio(value, 16)))));
    assert_eq!(subproblem.solve().unwrap().cost, ratio(6, 16));
    assert_eq!(problem.norm(&quiet).unwrap().value, ratio(5, 8));
}
