//! What the diagnosis says about known masks.

use subflow_core::{
    diagnosis::{CosetFault, Diagnosis},
    number::{integer, ratio},
    point::Point,
};

use crate::reference::example;

#[test]
fn failing_cosets_come_with_their_amounts() {
    let diagnosis = Diagnosis::of(&example("shear-misprint"));
    let fault = |at: [i64; 2], value| CosetFault { coset: Point::new(&at), value, wanted: integer(1) };
    assert_eq!(diagnosis.faults, [fault([0, 0], ratio(5, 4)), fault([1, 0], ratio(5, 4)), fault([2, 1], ratio(1, 2))]);
    assert_eq!((diagnosis.rules.order, diagnosis.rule.as_str()), (0, "Σ a(α)"));
}

#[test]
fn the_next_order_is_blocked_by_a_named_moment() {
    let diagnosis = Diagnosis::of(&example("four-point"));
    assert_eq!((diagnosis.rules.order, diagnosis.rule.as_str(), diagnosis.faults.len()), (4, "Σ a(α) α⁴", 1));
}

#[test]
fn interpolation_symmetries_and_factors_are_found() {
    for (name, interpolates, symmetries, factors) in [
        ("four-point", true, 2, "(1 + z)^4"),
        ("chaikin", false, 2, "(1 + z)^3"),
        ("ternary-four-point", true, 2, "(1 + z + z²)^4"),
        ("butterfly", true, 12, "(1 + z₁)^1(1 + z₂)^1(1 + z₁z₂)^1"),
        ("catmull-clark", false, 8, "(1 + z₁)^4(1 + z₂)^4"),
        ("shear", true, 8, "(1 + z₁)^2(1 + z₁z₂)^2"),
        ("trivariate-linear", true, 48, "(1 + z₁)^1(1 + z₂)^1(1 + z₃)^1(1 + z₁z₂z₃)^1"),
        ("hermite", true, 2, ""),
    ] {
        let diagnosis = Diagnosis::of(&example(name));
        let found: String =
            diagnosis.factors.iter().map(|factor| format!("({})^{}", factor.symbol, factor.power)).collect();
        assert_eq!(
            (diagnosis.interpolates.is_some(), diagnosis.symmetries.count, &found[..]),
            (interpolates, symmetries, factors),
            "{name}"
        );
    }
    assert!(Diagnosis::of(&example("loop")).symmetries.to_string().ends_with("rotation by 60° and 6 mirrors"));
}
