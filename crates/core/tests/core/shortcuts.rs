//! The norm's bounds, screen and threads against the table, which solves everything.

use crate::{
    random::{scheme, seeded},
    reference::example,
};
use proptest::prelude::*;
use subflow_core::{
    format::LinkState,
    problem::{Problem, Settings},
    progress::quiet,
    scheme::Scheme,
};

/// At the first level with so many subproblems.
fn assert_same_norm(scheme: &Scheme, order: usize, subproblems: u64) {
    let problem = |level: usize| Problem::new(scheme, &Settings::new(order, level)).unwrap();
    let problem = (1..).map(problem).find(|problem| problem.subproblem_count() >= subproblems).unwrap();
    let plain = problem.table(&quiet).unwrap().norm;
    for threads in [1, 2, 5] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        assert_eq!(pool.install(|| problem.norm(&quiet)).unwrap(), plain, "on {threads} threads");
    }
}

#[test]
fn ties_go_to_the_same_subproblem() {
    for (name, order) in
        [("butterfly", 1), ("loop", 1), ("haar", 1), ("four-point", 3), ("vector", 1), ("zwart-powell", 2)]
    {
        assert_same_norm(&example(name), order, 4096);
    }
}

#[test]
fn machine_integers_hand_over_before_they_overflow() {
    // At level 2 the supplies have about twice the bits of the tension's denominator.
    for bits in 22..34 {
        let link = format!("v=1&example=butterfly-tension&set=w:1/{}", (1_u64 << bits) + 1);
        let scheme = LinkState::from_link(&link).unwrap().draft.scheme().unwrap();
        assert_same_norm(&scheme, 2, 48);
    }
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn flows_have_the_same_norm(scheme in (1..=2_usize).prop_flat_map(|dimension| scheme(dimension, 1, 4))) {
        assert_same_norm(&scheme, 1, 4096);
    }

    #[test]
    fn programs_and_three_dimensions_have_the_same_norm(
        (order, scheme) in prop_oneof![Just((1, 3)), Just((2, 2)), Just((3, 1))]
            .prop_flat_map(|(dimension, order)| (Just(order), scheme(dimension, order, 3))),
    ) {
        assert_same_norm(&scheme, order, if order == 2 { 100 } else { 500 });
    }
}
