//! Matrix masks, in their own basis and in others.

use crate::{masks::agreed_norm, random::seeded, reference::example};
use proptest::{collection::vec, prelude::*};
use subflow_core::{
    basis::Basis,
    mask::Mask,
    matrix::Matrix,
    number::{integer, ratio},
    point::Point,
    problem::{Problem, Settings},
    progress::quiet,
    scheme::Scheme,
    sum_rules::{Obstacle, SumRules},
};

pub fn regular_matrix(size: usize) -> impl Strategy<Value = Matrix> {
    vec(-4..=4_i64, size * size)
        .prop_map(move |entries| Matrix::from_fn(size, size, |row, column| integer(entries[row * size + column])))
        .prop_filter("singular", |matrix| matrix.inverse().is_some())
}

pub fn in_basis(scheme: &Scheme, change: Option<Matrix>) -> Scheme {
    let mask = Mask::new(scheme.dimension(), scheme.mask().size(), Basis { rank: 0, change }.apply(scheme.mask()));
    Scheme::new(scheme.dilation().clone(), mask.unwrap()).unwrap()
}

/// Gallery masks along the diagonal, each times a fraction.
pub fn diagonal(parts: &[(&str, i64, i64)]) -> Scheme {
    let size = parts.len();
    let mut entries: Vec<(Point, Matrix)> = Vec::new();
    for (index, &(name, above, below)) in parts.iter().enumerate() {
        for (&at, value) in example(name).mask().entries() {
            entries.push((at, Matrix::zeros(size, size)));
            entries.last_mut().unwrap().1[(index, index)] = &value[(0, 0)] * ratio(above, below);
        }
    }
    let first = example(parts[0].0);
    Scheme::new(first.dilation().clone(), Mask::new(first.dimension(), size, entries).unwrap()).unwrap()
}

#[test]
fn a_basis_of_the_right_form_is_kept() {
    assert_eq!(Basis::of(&example("vector")), Basis { rank: 1, change: None });
    assert_eq!(
        Basis::of(&diagonal(&[("loop", 1, 1), ("butterfly", 1, 1), ("loop", 1, 2)])),
        Basis { rank: 2, change: None }
    );
    assert!(Basis::of(&diagonal(&[("loop", 1, 2), ("loop", 1, 1)])).change.is_some());
}

#[test]
fn cubic_hermite_interpolation_reproduces_cubics() {
    let hermite = example("hermite");
    assert_eq!(SumRules::of(&hermite), SumRules { order: 4, obstacle: Some(Obstacle::Polynomials { degree: 4 }) });
    for order in 2..=4 {
        assert!(agreed_norm(&hermite, &Settings::new(order, 6)) < ratio(1, 64));
    }
    let refusal = Problem::new(&hermite, &Settings::new(5, 1)).unwrap().norm(&quiet).unwrap_err();
    assert!(refusal.message.contains("degree 4"), "{refusal}");
}

#[test]
fn the_papers_matrix_mask_takes_every_order_that_it_has() {
    let vector = example("vector");
    assert!(SumRules::of(&vector).order >= 2);
    for order in 2..=SumRules::of(&vector).order {
        agreed_norm(&vector, &Settings::new(order, 2));
    }
}

#[test]
fn each_fixed_vector_has_its_flow_but_higher_orders_need_just_one() {
    let scheme = diagonal(&[("loop", 1, 1), ("butterfly", 1, 1), ("loop", 1, 2)]);
    assert_eq!(agreed_norm(&scheme, &Settings::new(1, 2)), ratio(59, 128));
    let refusal = Problem::new(&scheme, &Settings::new(2, 1)).err().unwrap();
    assert!(refusal.message.contains("first differences only"), "{refusal}");
}

#[test]
fn a_mask_that_fixes_no_vector_has_no_norm() {
    let problem = Problem::new(&diagonal(&[("chaikin", 1, 2), ("haar", 2, 1)]), &Settings::default()).unwrap();
    assert!(problem.norm(&quiet).unwrap_err().message.contains("only converge to zero"));
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn any_basis_has_the_same_sum_rules_and_a_valid_b_star(
        (scheme, change) in prop_oneof![
            Just(example("hermite")),
            Just(example("vector")),
            Just(diagonal(&[("zwart-powell", 1, 1), ("loop", 1, 3), ("loop", -1, 5)])),
            Just(diagonal(&[("chaikin", 1, 1), ("haar", 1, 3), ("four-point", 1, 1)])),
        ].prop_flat_map(|scheme| (regular_matrix(scheme.mask().size()), Just(scheme)).prop_map(|(change, scheme)| (scheme, change))),
    ) {
        let (rules, changed) = (SumRules::of(&scheme), in_basis(&scheme, Some(change)));
        prop_assert_eq!(&SumRules::of(&changed), &rules);
        for order in 1..=rules.order {
            agreed_norm(&changed, &Settings::new(order, 1));
        }
    }
}
