use crate::random::{dilation, point, seeded};
use proptest::prelude::*;
use std::collections::BTreeSet;
use subflow_core::{dilation::Dilation, point::Point};

fn refusal(rows: &[&[i64]]) -> String {
    Dilation::new(&rows.iter().map(|row| row.to_vec()).collect::<Vec<_>>()).unwrap_err().message
}

#[test]
fn a_matrix_that_does_not_expand_is_refused_with_its_eigenvalue() {
    assert!(refusal(&[&[2, 0], &[0, 1]]).contains("modulus 1,"));
    assert!(refusal(&[&[2, 1], &[1, 1]]).contains("modulus 0.38,"));
    assert!(refusal(&[&[0, -1, 0], &[1, 0, 0], &[0, 0, 5]]).contains("modulus 1,"));
    assert!(refusal(&[&[2, 2], &[2, 2]]).contains("singular"));
    assert!(refusal(&[&[2, 0]]).contains("square"));
    assert!(refusal(&[&[i64::MIN]]).contains("limit"));
    assert!(refusal(&[&[100, 0], &[0, 100]]).contains("limit"));
}

#[test]
fn the_shear_has_the_coset_that_the_paper_misprints() {
    let cosets = [[0, 0], [1, 0], [1, 1], [2, 1]].map(|coset| Point::new(&coset));
    assert_eq!(Dilation::new(&[vec![2, 1], vec![0, 2]]).unwrap().cosets(), cosets);
}

#[test]
fn two_by_two_matrices_expand_as_trace_and_determinant_say() {
    for index in 0..7_i64.pow(4) {
        let [a, b, c, d] = [0, 1, 2, 3].map(|place| index / 7_i64.pow(place) % 7 - 3);
        let (trace, determinant) = (a + d, a * d - b * c);
        let expands = determinant.abs() > 1 && trace.abs() < (determinant + 1).abs();
        assert_eq!(Dilation::new(&[vec![a, b], vec![c, d]]).is_ok(), expands, "{a} {b}; {c} {d}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_point_lies_in_exactly_one_listed_coset(
        (dilation, at) in (1..=4_usize).prop_flat_map(|dimension| (dilation(dimension, 6), point(dimension, 99))),
        level in 1..=3_usize,
    ) {
        let power = dilation.power(level).unwrap();
        let cosets: BTreeSet<Point> = power.cosets().into_iter().collect();
        prop_assert_eq!(cosets.len(), dilation.coset_count().pow(level as u32));
        let (coset, quotient) = power.divide(at);
        prop_assert!(cosets.contains(&coset));
        prop_assert!(power.locate(coset).iter().all(|along| (0.0..1.0).contains(along)));
        prop_assert_eq!(coset + (0..level).fold(quotient, |point, _| dilation.apply(point)), at);
    }
}
