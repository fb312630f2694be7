//! Verdicts against the reference ceilings, and against each other. Budgets count work.

use crate::{
    masks::line,
    matrices::{diagonal, in_basis, regular_matrix},
    random::{point, scheme, seeded},
    reference::{example, expected},
};
use proptest::prelude::*;
use subflow_core::{
    analysis::{Analysis, ClaimKind, DEFAULT_BUDGET, Outcome, Stop, Verdict, analyze},
    certificate,
    dilation::Dilation,
    mask::Mask,
    number::{Rational, integer, ratio},
    point::Point,
    problem::{Problem, Settings},
    progress::quiet,
    scheme::Scheme,
};

const SMALL: u64 = 40_000_000;

/// Steps within the default budget until the verdict is good enough.
fn search(scheme: &Scheme, is_enough: impl Fn(&Verdict) -> bool) -> Verdict {
    let mut analysis = Analysis::new(scheme).unwrap();
    while analysis.step(DEFAULT_BUDGET, &quiet).unwrap() && !(analysis.improved() && is_enough(&analysis.verdict())) {}
    analysis.verdict()
}

fn bracket(verdict: &Verdict) -> Option<(f64, f64)> {
    Some((verdict.exponent_at_least?.to_f64(), verdict.exponent_at_most?.to_f64()))
}

fn moved(scheme: &Scheme, to: impl Fn(Point) -> Point) -> Scheme {
    let entries = scheme.mask().entries().iter().map(|(&at, value)| (to(at), value.clone()));
    Scheme::new(scheme.dilation().clone(), Mask::new(scheme.dimension(), scheme.mask().size(), entries).unwrap())
        .unwrap()
}

#[test]
fn every_reference_scheme_gets_its_verdict_and_a_narrow_bracket() {
    for (name, expected) in expected() {
        let Some(ceiling) = expected.exponent_at_most else { continue };
        let scheme = example(&name);
        let class = (ceiling > 0.0).then(|| ceiling.ceil() as usize - 1);
        let width = [0.05, 0.35, 1.0][scheme.dimension() - 1];
        let is_narrow = |(low, high): (f64, f64)| low <= high && high <= ceiling + 0.001 && high - low <= width;
        let is_right = |verdict: &Verdict| match class {
            Some(_) => {
                verdict.outcome == Outcome::Converges
                    && verdict.smoothness == class
                    && bracket(verdict).is_some_and(is_narrow)
            }
            None => verdict.outcome == Outcome::Diverges && verdict.smoothness.is_none(),
        };
        let verdict = search(&scheme, is_right);
        assert!(is_right(&verdict), "{name}: {:?}", verdict.claims);
        certificate::verify(&certificate::of_verdict(&scheme, &verdict.certifiable(), &quiet, None).unwrap()).unwrap();
    }
}

#[test]
fn a_wrong_coset_sum_diverges_at_once() {
    let verdict = analyze(&example("shear-misprint"), 0).unwrap();
    assert_eq!((verdict.outcome, verdict.stop), (Outcome::Diverges, Some(Stop::Settled)));
    assert!(verdict.claims[0].inequality.contains("5/4"));
    assert_eq!(analyze(&diagonal(&[("chaikin", 1, 2), ("haar", 1, 3)]), 0).unwrap().outcome, Outcome::Diverges);
}

#[test]
fn no_budget_leaves_it_undecided() {
    let verdict = analyze(&example("haar"), 0).unwrap();
    assert_eq!((verdict.outcome, verdict.stop), (Outcome::Undecided, Some(Stop::Budget)));
}

#[test]
fn unequal_eigenvalues_give_no_ceiling() {
    let verdict = analyze(&example("anisotropic"), DEFAULT_BUDGET).unwrap();
    assert_eq!(
        (verdict.outcome, verdict.exponent_at_most, verdict.stop),
        (Outcome::Converges, None, Some(Stop::Settled))
    );
    assert_eq!(verdict.exponent_at_least.unwrap().to_string(), "0.6309");
}

#[test]
fn four_halves_converge_from_level_2() {
    let verdict = analyze(&line(&vec![ratio(1, 2); 4]), SMALL).unwrap();
    assert_eq!((verdict.outcome, &verdict.levels[0].norm), (Outcome::Converges, &integer(1)));
    assert_eq!(verdict.claims[0].link.unwrap().level, 2);
}

#[test]
fn an_exponent_on_the_nose_gives_no_higher_class_and_stops_the_search() {
    for (name, class) in [("chaikin", 1), ("four-point", 1), ("catmull-clark", 2)] {
        let verdict = analyze(&example(name), DEFAULT_BUDGET).unwrap();
        let whole = class as f64 + 1.0;
        assert_eq!(
            (verdict.smoothness, bracket(&verdict), verdict.stop),
            (Some(class), Some((whole, whole)), Some(Stop::Settled)),
            "{name}"
        );
    }
}

#[test]
fn a_radius_a_hair_from_1_is_decided_exactly() {
    let hair = ratio(1, 1_000_000_000_000_000_000);
    let bent = |by: Rational| analyze(&line(&[integer(1) + &by, integer(1), -by]), SMALL).unwrap().outcome;
    assert_eq!(
        (bent(-&hair), bent(integer(0)), bent(hair)),
        (Outcome::Converges, Outcome::Diverges, Outcome::Diverges)
    );
}

#[test]
fn more_polynomials_than_the_differences_see_give_no_false_ceiling() {
    let verdict = analyze(&diagonal(&[("chaikin", 1, 1), ("four-point", 1, 1)]), SMALL).unwrap();
    assert_eq!((verdict.outcome, verdict.smoothness, verdict.exponent_at_most), (Outcome::Converges, Some(0), None));
    assert_eq!(analyze(&diagonal(&[("chaikin", 1, 1), ("haar", 1, 1)]), SMALL).unwrap().outcome, Outcome::Diverges);
}

#[test]
fn isotropy_is_decided_exactly() {
    let cases: [(&[&[i64]], bool); 6] = [
        (&[&[0, 2], &[1, 0]], true),
        (&[&[1, 2], &[-2, -2]], true),
        (&[&[0, 3], &[1, 1]], false),
        (&[&[0, 0, 2], &[1, 0, 0], &[0, 1, 0]], true),
        (&[&[1, 1, 0, 0], &[-1, 1, 0, 0], &[0, 0, 0, 1], &[0, 0, -2, 1]], true),
        (&[&[1, 1, 0, 0], &[-1, 1, 0, 0], &[0, 0, 0, 1], &[0, 0, -3, 1]], false),
    ];
    for (rows, is_isotropic) in cases {
        let dilation = Dilation::new(&rows.iter().map(|row| row.to_vec()).collect::<Vec<_>>()).unwrap();
        let mask = Mask::scalar(rows.len(), dilation.cosets().iter().map(|&coset| (coset, integer(1)))).unwrap();
        let verdict = analyze(&Scheme::new(dilation, mask).unwrap(), 0).unwrap();
        assert_eq!(verdict.notes.is_empty(), is_isotropic, "{rows:?}");
    }
}

#[test]
fn each_claim_shows_its_numbers_and_leads_to_its_subproblem() {
    let scheme = example("box-133");
    let verdict = search(&scheme, |verdict| verdict.smoothness == Some(2) && verdict.exponent_at_most.is_some());
    let kinds: Vec<_> = verdict.claims.iter().map(|claim| claim.kind).collect();
    assert_eq!(kinds, [ClaimKind::Convergence, ClaimKind::Smoothness, ClaimKind::LowerBound, ClaimKind::Ceiling]);
    assert_eq!(verdict.claims[0].inequality, "N(1,1) = 1/2 < 1");
    assert_eq!(verdict.claims[1].inequality, "N(3,2) = 13/256 < 1/16");
    let link = verdict.claims[1].link.unwrap();
    let problem = Problem::new(&scheme, &Settings::new(link.order, link.level)).unwrap();
    assert_eq!(problem.subproblem(link.address).unwrap().solve().unwrap().cost, ratio(13, 256));
    let latex = verdict.latex(&scheme, None);
    assert!(latex.is_ascii() && latex.contains("$N(3,2) = 13/256 < 1/16$") && latex.contains("$C^{2}$"), "{latex}");
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn the_lower_bound_never_passes_the_ceiling_and_both_are_certified(
        scheme in (1..=2_usize, 1..=3_usize).prop_flat_map(|(dimension, order)| scheme(dimension, order, 4)),
    ) {
        let verdict = analyze(&scheme, SMALL).unwrap();
        prop_assert!(bracket(&verdict).is_none_or(|(low, high)| low <= high));
        prop_assert!(verdict.exponent_at_most.is_none_or(|high| verdict.levels.iter().all(|level| level.exponent <= high.to_f64() + 1e-9)));
        certificate::verify(&certificate::of_verdict(&scheme, &verdict, &quiet, None).unwrap()).unwrap();
    }

    #[test]
    fn shifting_or_reflecting_changes_no_verdict(
        (scheme, shift) in (1..=2_usize).prop_flat_map(|dimension| (scheme(dimension, 3 - dimension, 3), point(dimension, 1000))),
    ) {
        let conclusion = |verdict: &Verdict| (verdict.outcome, verdict.smoothness);
        let (own, shifted) = (analyze(&scheme, SMALL).unwrap(), analyze(&moved(&scheme, |at| at + shift), SMALL).unwrap());
        prop_assert_eq!((conclusion(&shifted), bracket(&shifted)), (conclusion(&own), bracket(&own)));
        // A reflection walks the tree in another order, so each may need more work to match the other.
        let mirror = moved(&scheme, |at| shift - at);
        let reflected = analyze(&mirror, SMALL).unwrap();
        let rank = |verdict: &&Verdict| (verdict.outcome != Outcome::Undecided, verdict.smoothness);
        let furthest = conclusion([&own, &reflected].into_iter().max_by_key(rank).unwrap());
        for (scheme, verdict) in [(&scheme, &own), (&mirror, &reflected)] {
            if conclusion(verdict) != furthest {
                prop_assert_eq!(conclusion(&search(scheme, |verdict| conclusion(verdict) == furthest)), furthest);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn cubic_hermite_interpolation_is_c1_and_not_c2_in_any_basis(change in proptest::option::weighted(0.8, regular_matrix(2))) {
        let scheme = in_basis(&example("hermite"), change);
        let verdict = search(&scheme, |verdict| bracket(verdict).is_some_and(|(low, high)| high - low < 0.2));
        prop_assert_eq!((verdict.smoothness, verdict.exponent_at_most.unwrap().to_f64()), (Some(1), 2.0));
        certificate::verify(&certificate::of_verdict(&scheme, &verdict, &quiet, None).unwrap()).unwrap();
    }
}
