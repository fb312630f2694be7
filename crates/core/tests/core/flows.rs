use crate::random::{seeded, supply};
use num_bigint::BigInt;
use proptest::prelude::*;
use subflow_core::{
    field::{Field, Site},
    flow::{edge_flow, paths::monotone_paths, trace::Trace},
    number::{Rational, integer, ratio},
    point::Point,
    subproblem::{Solution, Subproblem},
};

pub fn plane(supplies: &[([i64; 2], i64)]) -> Subproblem {
    let supply = Field::scalar(supplies.iter().map(|(at, value)| (Point::new(at), integer(*value))));
    Subproblem::of_supplies(2, supply).unwrap()
}

pub fn greedy_example() -> Subproblem {
    plane(&[([0, 0], 1), ([-2, -2], 1), ([-1, -1], -1), ([-3, -3], -1)])
}

/// Small windows take the paper's algorithm and large ones the bulk method.
fn any_flow() -> impl Strategy<Value = Subproblem> {
    let shapes = prop::sample::select(vec![(1, 9), (2, 3), (2, 14), (3, 2), (3, 5), (4, 1), (4, 3)]);
    (shapes, any::<bool>()).prop_flat_map(|((dimension, reach), huge)| {
        supply(dimension, reach, huge).prop_map(move |supply| Subproblem::of_supplies(dimension, supply).unwrap())
    })
}

#[test]
fn the_papers_pairs_cancel_flow_and_end_at_cost_four() {
    let trace = Trace::record(&greedy_example(), 0, &[(Point::new(&[-2, -2]), Point::new(&[-1, -1]))]).unwrap();
    let cancelled = |round: usize| trace.rounds[round].path.iter().filter(|hop| hop.cancels).count();
    assert_eq!((trace.followed, trace.rounds.len(), cancelled(0), cancelled(1)), (1, 2, 0, 2));
    assert_eq!(trace.solution.cost, integer(4));
}

#[test]
fn supplies_that_do_not_balance_say_by_how_much() {
    let message = plane(&[([0, 0], 1), ([1, 0], -4)]).solve().unwrap_err().message;
    assert!(message.contains("sinks exceed the sources by 3"), "{message}");
}

/// Alternating pairs, or long paths, would move this supply one small unit at a time.
#[test]
fn rounds_do_not_grow_with_the_numbers() {
    let rounds = |bits: usize| {
        let large = Rational::from(BigInt::from(1) << bits);
        let value = |at: Point| match (at[0] * 7 + at[1] * 3) % 5 {
            0 => &large + integer(at[0]),
            1 => -&large - integer(at[1]),
            other => integer(other - 3),
        };
        let mut supply = Field::scalar(plane(&[([0, 0], 1), ([6, 6], 1)]).window.points().map(|at| (at, value(at))));
        supply.add(Site { layer: 0, at: Point::ORIGIN }, -supply.total(0));
        Trace::record(&Subproblem::of_supplies(2, supply).unwrap(), 0, &[]).unwrap().rounds.len()
    };
    assert_eq!([rounds(60), rounds(600)], [rounds(12); 2]);
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_checker_accepts_solutions_and_rejects_damaged_ones(subproblem in any_flow(), pick: prop::sample::Index) {
        let solution = subproblem.solve().unwrap();
        prop_assert_eq!(subproblem.check(&solution), Ok(()));
        prop_assert_eq!(subproblem.operator.supply_of(&solution.d), subproblem.supply.clone());
        prop_assume!(!solution.d.is_empty());
        let rejects = |damage: &dyn Fn(&mut Solution)| {
            let mut damaged = solution.clone();
            damage(&mut damaged);
            subproblem.check(&damaged).is_err()
        };
        let edge = solution.d.iter().nth(pick.index(solution.d.len())).unwrap().0;
        let vertex = subproblem.supply.iter().nth(pick.index(subproblem.supply.len())).unwrap().0;
        prop_assert!(rejects(&|damaged| damaged.d.add(edge, ratio(1, 7))));
        prop_assert!(rejects(&|damaged| damaged.x.add(vertex, ratio(1, 7))));
        prop_assert!(rejects(&|damaged| damaged.cost -= ratio(1, 7)));
        prop_assert!(rejects(&|damaged| damaged.x = Field::default()));
    }

    #[test]
    fn paths_are_monotone_and_add_up_to_the_flow(subproblem in any_flow()) {
        let solution = subproblem.solve().unwrap();
        let mut sum = Field::default();
        for path in monotone_paths(&subproblem, &solution) {
            let (source, sink) = (path.vertices[0], *path.vertices.last().unwrap());
            prop_assert_eq!(source.distance(sink) as usize, path.vertices.len() - 1);
            prop_assert!(path.amount > integer(0));
            prop_assert!(subproblem.supply.get(0, source) > integer(0) && subproblem.supply.get(0, sink) < integer(0));
            for ends in path.vertices.windows(2) {
                let (site, value) = edge_flow(ends[0], ends[1], &path.amount).unwrap();
                sum.add(site, value);
            }
        }
        prop_assert_eq!(sum, solution.d);
    }

    #[test]
    fn a_trace_keeps_reduced_costs_at_or_above_zero_and_ends_on_the_drawn_flow(supply in supply(2, 2, true)) {
        let subproblem = Subproblem::of_supplies(2, supply).unwrap();
        let trace = Trace::record(&subproblem, 0, &[]).unwrap();
        let rounds = trace.rounds.len();
        for (flow, updates) in (0..rounds).flat_map(|round| [(round, round + 1), (round + 1, round + 1)]) {
            prop_assert!(trace.residual(flow, updates).iter().all(|edge| edge.reduced_cost >= 0));
        }
        prop_assert!(trace.excess_after(rounds).is_empty());
        prop_assert_eq!(&trace.flow_after(rounds), &trace.solution.d);
        prop_assert_eq!(trace.solution, subproblem.solve().unwrap());
    }
}

#[test]
fn the_checker_rejects_a_detour_and_a_dual_that_is_too_steep() {
    let square = plane(&[([0, 0], 1), ([1, 0], -1)]);
    let square = Subproblem { window: square.window.widened(1, 2), ..square };
    let best = square.solve().unwrap();
    assert_eq!(best.cost, integer(1));
    let corners = [[0, 0], [0, 1], [1, 1], [1, 0]].map(|corner| Point::new(&corner));
    let d: Field = corners.windows(2).filter_map(|ends| edge_flow(ends[0], ends[1], &integer(1))).collect();
    let detour = Solution { d, cost: integer(3), x: best.x };
    assert!(square.check(&detour).unwrap_err().message.contains("proves only 1"));
    let steep = Solution { x: Field::scalar([(Point::ORIGIN, integer(3))]), ..detour };
    assert!(square.check(&steep).unwrap_err().message.contains("exceeds 1"));
}
