use proptest::prelude::*;
use subflow_core::error::ErrorKind;
use subflow_core::format::{LinkState, gallery};
use subflow_core::number::integer;
use subflow_core::point::Point;
use subflow_core::progress::quiet;
use subflow_core::subproblem::Subproblem;
use subflow_figure::lattice::draw;
use subflow_figure::player::{Phase, Step, record};
use subflow_figure::scene::{Role, Scene};
use subflow_figure::shown;

use crate::support::*;

const PAPERS_CHOICE: &str = "v=1&view=playground&pairs=-2,-2:-1,-1;0,0:-3,-3";

fn link(fragment: &str) -> LinkState {
    LinkState::from_link(fragment).unwrap()
}

fn scene(fragment: &str) -> Scene {
    shown::scene(&link(fragment), &quiet).unwrap()
}

#[test]
fn the_greedy_example_cancels_its_first_path_and_ends_at_4() {
    let steps = shown::steps(&link(PAPERS_CHOICE), &quiet).unwrap();
    assert_eq!(steps.len(), 12);
    assert_eq!(labels(&steps[5], Role::Backward), ["0", "0"]);
    assert_eq!(labels(&steps[10], Role::Cancellation), ["cancel 1", "cancel 1"]);
    assert_eq!(labels(&steps[11], Role::Caption), ["flow cost 4 = dual value 4"]);
    assert!(steps[9].description.contains("4 forward edges and 2 backward edges"), "{}", steps[9].description);
}

#[test]
fn the_picture_stands_still_from_step_to_step() {
    let first = scene(&format!("{PAPERS_CHOICE}&step=0"));
    for step in 1..=12 {
        assert_eq!(scene(&format!("{PAPERS_CHOICE}&step={step}")).bounds, first.bounds, "step {step}");
    }
}

#[test]
fn a_choice_keeps_the_earlier_rounds_and_the_other_end() {
    let subproblem = link("v=1").playground().unwrap().subproblem().unwrap();
    let trace = record(&subproblem, 1, &[]).unwrap();
    let [a, b, c, d] = [0, -1, -2, -3].map(|x| Point::new(&[x, x]));
    assert_eq!(Step::of(&trace, 3).choosing(c), Some((vec![(c, b)], 1)));
    assert_eq!(Step::of(&trace, 5).choosing(d), Some((vec![(a, b), (c, d)], 6)));
    assert_eq!(Step::of(&trace, 5).choosing(a), None, "it has nothing left");
    assert_eq!(Step::of(&trace, usize::MAX).cost(), integer(4));
}

#[test]
fn a_link_gives_the_picture_of_its_view() {
    let greedy = scene("v=1&view=playground&show=greedy");
    assert_eq!(labels(&greedy, Role::Caption), ["greedy: cost 8", "optimal: cost 4"]);
    assert_legible(&greedy);
    let hint = scene("v=1&view=playground&preset=square&hint=1");
    assert_eq!(hint.marks.iter().filter(|mark| mark.role == Role::Cancellation).count(), 3);
    assert_eq!(labels(&scene("v=1&example=shear"), Role::Caption)[1], "cost 3/4");
    assert_eq!(labels(&scene("v=1&example=shear&view=bstar"), Role::Caption), ["all entries × 1/4"]);
    assert_eq!(
        labels(&scene("v=1&example=shear-misprint&step=3"), Role::Caption)[1],
        "the supplies sum to +1/4, not 0"
    );
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_kind_of_step_is_legible(diagram in flows(), round in 0..4_usize) {
        let subproblem = Subproblem::of_supplies(diagram.dimension(), diagram.supply).unwrap();
        let trace = record(&subproblem, 1, &[]).unwrap();
        let first = round * Phase::ROUND.len();
        for step in (first..first + 6).map(|index| Step::of(&trace, index)) {
            assert_legible(&draw(&step.diagram(), Step::options(&LinkState::default())));
        }
        prop_assert_eq!(Step::of(&trace, usize::MAX).cost(), trace.dual_value());
    }
}

#[test]
fn with_its_flow_switched_off_a_picture_keeps_the_cost_to_itself() {
    let question = scene("v=1&example=shear&layers=supplies");
    assert_eq!(labels(&question, Role::Caption), ["supplies × 1/4"]);
    assert!(!question.description.contains("flow"));
}

#[test]
fn every_example_is_legible_at_every_order_that_it_has() {
    for example in gallery::EXAMPLES {
        for order in 1..=3 {
            let keys = format!("v=1&example={}&k={order}&layers=supplies,flow,potentials", example.name);
            for view in ["", "&view=bstar", "&start=division"] {
                match shown::scene(&link(&format!("{keys}{view}")), &quiet) {
                    Ok(scene) => assert_legible(&scene),
                    Err(refusal) => assert_eq!(refusal.kind, ErrorKind::SumRule, "{keys}{view}: {refusal}"),
                }
            }
        }
    }
}
