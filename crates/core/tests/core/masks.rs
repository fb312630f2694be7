//! Norms and B* of random schemes, against the definitions.

use crate::{
    matrices::in_basis,
    naive::{iterated, satisfies_identity},
    random::{scheme, seeded},
};
use num_bigint::BigInt;
use proptest::prelude::*;
use subflow_core::{
    dilation::Dilation,
    error::ErrorKind,
    mask::Mask,
    number::{Rational, integer, ratio},
    point::Point,
    problem::{Problem, Settings},
    progress::quiet,
    scheme::Scheme,
    sum_rules::SumRules,
};

/// Checks every way to the norm against the others, and B* against the symbol identity.
pub fn agreed_norm(scheme: &Scheme, settings: &Settings) -> Rational {
    let problem = Problem::new(scheme, settings).unwrap();
    let (norm, table) = (problem.norm(&quiet).unwrap(), problem.table(&quiet).unwrap());
    let mask = problem.difference_mask(&quiet).unwrap();
    assert!(satisfies_identity(&in_basis(scheme, problem.basis().change.clone()), settings.level, &mask));
    assert_eq!(mask.plain_norm(problem.power()), norm.value);
    assert_eq!(table.norm, norm);
    assert_eq!(problem.subproblem(norm.deciding).unwrap().solve().unwrap().cost, norm.value);
    norm.value
}

pub fn line(values: &[Rational]) -> Scheme {
    let mask = Mask::scalar(1, (0..).map(|at| Point::new(&[at])).zip(values.iter().cloned())).unwrap();
    Scheme::new(Dilation::uniform(1, 2).unwrap(), mask).unwrap()
}

#[test]
fn numbers_past_128_bits_stay_exact() {
    let tiny = Rational::new(1.into(), BigInt::from(10).pow(60));
    let bent = [ratio(1, 2) + &tiny, integer(1), ratio(1, 2) - &tiny];
    let cell = |at: [i64; 2]| (Point::new(&at), &bent[at[0] as usize] * &bent[at[1] as usize]);
    let mask = Mask::scalar(2, (0..9).map(|index| cell([index % 3, index / 3]))).unwrap();
    let scheme = Scheme::new(Dilation::uniform(2, 2).unwrap(), mask).unwrap();
    assert_eq!(agreed_norm(&scheme, &Settings::new(1, 3)), bent[0].pow(3));
}

#[test]
fn a_mask_that_fails_the_sum_rules_has_a_picture_but_no_norm() {
    let problem = Problem::new(&line(&[ratio(1, 2), ratio(5, 4), ratio(1, 2)]), &Settings::default()).unwrap();
    let refusal = problem.norm(&quiet).unwrap_err();
    assert!(refusal.message.contains("the coset 1 sums to 5/4"), "{refusal}");
    assert_eq!(problem.subproblem(problem.unbalanced().unwrap()).unwrap().supply.total(0), ratio(-1, 4));
}

#[test]
fn work_stops_when_asked() {
    let problem = Problem::new(&line(&[ratio(1, 2), integer(1), ratio(1, 2)]), &Settings::new(1, 12)).unwrap();
    assert_eq!(problem.norm(&|_| false).unwrap_err().kind, ErrorKind::Cancelled);
    assert_eq!(problem.table(&|done| done < 0.5).unwrap_err().kind, ErrorKind::Cancelled);
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn b_star_satisfies_the_identity_and_attains_the_norm(
        scheme in (1..=4_usize).prop_flat_map(|dimension| scheme(dimension, 1, 5)),
        level in 1..=2_usize,
    ) {
        agreed_norm(&scheme, &Settings::new(1, level));
    }

    #[test]
    fn supplies_are_made_of_entries_of_the_iterated_mask(scheme in scheme(2, 1, 5), level in 1..=3_usize) {
        let problem = Problem::new(&scheme, &Settings::new(1, level)).unwrap();
        let address = problem.norm(&quiet).unwrap().deciding;
        let (supply, mask) = (problem.subproblem(address).unwrap().supply, iterated(&scheme, level));
        let contributions = problem.contributions(address).unwrap();
        prop_assert!(supply.iter().all(|(site, _)| contributions.contains_key(&site)));
        for (site, terms) in contributions {
            prop_assert!(terms.iter().all(|term| mask[&term.at][(0, 0)] == term.value));
            let sum: Rational = terms.iter().map(|term| &term.weight * &term.value).sum();
            prop_assert_eq!(sum, supply.get(0, site.at));
        }
    }

    #[test]
    fn built_in_sum_rules_are_found(
        (order, scheme) in (1..=3_usize, 1..=3_usize).prop_flat_map(|(dimension, order)| (Just(order), scheme(dimension, order, 4))),
    ) {
        let rules = SumRules::of(&scheme);
        prop_assert!(rules.order >= order && rules.obstacle.is_some());
    }
}
