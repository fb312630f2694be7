//! True certificates are accepted, and damaged ones are rejected for the right cause.

use crate::{
    matrices::in_basis,
    random::{scheme, seeded},
    reference::example,
};
use proptest::prelude::*;
use serde_json::{Value, json};
use subflow_core::{
    analysis::analyze,
    certificate::{Verified, of_norm, of_verdict, verify},
    matrix::Matrix,
    number::{integer, ratio},
    operator::three_directions,
    point::Point,
    problem::{Problem, Settings},
    progress::quiet,
    scheme::Scheme,
};

fn norm(scheme: &Scheme, settings: &Settings) -> Value {
    let problem = Problem::new(scheme, settings).unwrap();
    let text = of_norm(&problem, &quiet, Some("#v=1&name=\"")).unwrap();
    let Verified::Norm { norm, .. } = verify(&text).unwrap() else { panic!("not a norm") };
    assert_eq!(norm, problem.norm(&quiet).unwrap().value);
    serde_json::from_str(&text).unwrap()
}

fn verdict(name: &str) -> Value {
    let scheme = example(name);
    let text = of_verdict(&scheme, &analyze(&scheme, 60_000_000).unwrap(), &quiet, None).unwrap();
    verify(&text).unwrap();
    serde_json::from_str(&text).unwrap()
}

#[track_caller]
fn assert_rejected(certificate: &Value, pointer: &str, value: Value, cause: &str) {
    let mut damaged = certificate.clone();
    *damaged.pointer_mut(pointer).unwrap() = value;
    let refusal = verify(&damaged.to_string()).unwrap_err();
    assert!(refusal.message.contains(cause), "{pointer}: {refusal}");
}

fn without(list: &Value, index: usize) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .enumerate()
        .filter(|&(other, _)| other != index)
        .map(|(_, item)| item.clone())
        .collect()
}

#[test]
fn a_changed_entry_a_missing_coset_and_a_false_norm_are_rejected() {
    let certificate = norm(&example("butterfly"), &Settings::new(2, 2));
    verify(&serde_json::to_string_pretty(&certificate).unwrap()).unwrap();
    let subproblems = &certificate["subproblems"];
    for (pointer, value, cause) in [
        ("/subproblems/5/d/0/2", json!("12345"), "does not meet the supply"),
        ("/subproblems/5/d/0/1", json!([90, 0]), "outside the window"),
        ("/subproblems/5/denominator", json!("-256"), "not positive"),
        ("/subproblems/5", subproblems[6].clone(), "listed twice"),
        ("/subproblems/5/coset", json!([4, 0]), "names no row and coset"),
        ("/subproblems", without(subproblems, 7), "a coset is missing"),
        ("/norm", json!("1/4"), "not the norm that is claimed"),
        ("/norm", json!("1/2"), "not the norm that is claimed"),
        ("/dual/x/0/2", json!("1000"), "exceeds 1"),
        ("/scheme/mask/0/value", json!("1/16"), "fails the sum rules"),
        ("/operators", without(&certificate["operators"], 1), "no \"generators\""),
        ("/level", json!(1000), "past the limit"),
        ("/margin", json!(1_000_000), "past the limit"),
        ("/version", json!(2), "newer"),
    ] {
        assert_rejected(&certificate, pointer, value, cause);
    }
}

#[test]
fn a_dual_for_a_lesser_subproblem_proves_no_lesser_norm() {
    let mut certificate = norm(&example("shear"), &Settings::default());
    certificate["dual"]["denominator"] = json!("2");
    assert_rejected(&certificate, "/norm", json!("3/8"), "costs more than is claimed");
}

#[test]
fn other_rows_come_with_their_generators() {
    let certificate =
        norm(&example("butterfly"), &Settings { differences: Some(three_directions(2)), ..Settings::new(2, 2) });
    assert_eq!(certificate["norm"], "7/32");
    assert_rejected(&certificate, "/generators/0/d/0/2", json!("5"), "do not give ∇₁²");
    let skew = vec![vec![Point::new(&[1, 0])], vec![Point::new(&[5, 1])]];
    assert!(
        norm(&example("shear"), &Settings { differences: Some(skew), ..Settings::default() })
            .to_string()
            .contains("widen")
    );
}

#[test]
fn matrix_masks_come_with_their_basis_and_stencils() {
    let change = Matrix::from_rows(vec![vec![integer(1), integer(2)], vec![ratio(1, 3), integer(-1)]]);
    let certificate = norm(&in_basis(&example("hermite"), Some(change)), &Settings::new(3, 3));
    assert_rejected(&certificate, "/basis/0/0", json!("77"), "fails the sum rules");
    assert_rejected(&certificate, "/basis", json!([["1", "1"], ["1", "1"]]), "singular");
    assert_rejected(&certificate, "/operators/1/less/0/value", json!("9"), "x");
    assert_rejected(&certificate, "/operators", without(&certificate["operators"], 1), "the rows must be");
}

#[test]
fn a_verdict_that_claims_too_much_is_rejected() {
    let certificate = verdict("six-point");
    let leaves = &certificate["leaves"];
    for (pointer, value, cause) in [
        ("/verdict", json!("diverges"), "claims more"),
        ("/smoothness", json!(3), "claims more"),
        ("/exponent_at_least", json!(2.83), "claims more"),
        ("/exponent_at_most", json!(2.82), "claims more"),
        ("/bound", json!("1/1000000000000000000000000000000"), "costs more"),
        ("/leaves/1/d/0/2", json!("1"), "does not meet the supply"),
        ("/leaves", without(leaves, 1), "a branch is missing"),
        ("/leaves", without(leaves, leaves.as_array().unwrap().len() - 1), "a branch is missing"),
        ("/digits/1", json!([2]), "the digits must be"),
        ("/witness/radius", json!("1/7"), "no eigenvalue as large"),
        ("/witness/order", json!(7), "sum rules"),
        ("/witness", Value::Null, "claims more"),
    ] {
        assert_rejected(&certificate, pointer, value, cause);
    }
}

#[test]
fn a_witness_of_too_low_an_order_proves_no_ceiling() {
    let mut certificate = verdict("chaikin");
    certificate["witness"] = json!({"order": 1, "word": [[0]], "radius": "1/2"});
    assert_rejected(&certificate, "/exponent_at_most", json!(1), "claims more");
}

#[test]
fn divergence_is_certified_by_a_witness_or_by_a_coset_sum() {
    assert_rejected(&verdict("haar"), "/witness/radius", json!("99/100"), "claims more");
    assert_rejected(&verdict("shear-misprint"), "/verdict", json!("converges"), "claims more");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_norm_has_a_certificate(
        (order, scheme) in prop_oneof![Just((1, 3)), Just((2, 1)), Just((2, 2)), Just((3, 1))].prop_flat_map(|(dimension, order)| (Just(order), scheme(dimension, order, 3))),
        level in 1..=2_usize,
        margin in 0..=1_usize,
    ) {
        norm(&scheme, &Settings { margin: margin * usize::from(scheme.dimension() < 3), ..Settings::new(order, level) });
    }
}
