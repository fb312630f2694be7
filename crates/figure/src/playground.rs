//! The Playground's pictures.

use subflow_core::error::Result;
use subflow_core::flow::playground::{Assessment, Playground};
use subflow_core::format::{LinkState, Show};
use subflow_core::subproblem::Subproblem;

use crate::diagram::Diagram;
use crate::lattice::Options;
use crate::numbers::{self, Denominator};
use crate::overlay::Overlay;

/// The one picture that a link asks for, or the two of a comparison, and how each is drawn.
pub fn pictures(playground: &Playground, assessment: &Assessment, link: &LinkState) -> Result<Vec<(Diagram, Options)>> {
    let plain = Options { turn: link.turn, ..Options::default() };
    Ok(match (link.show, greedy_and_optimal(playground, assessment)?) {
        (Show::Hand, _) => vec![(by_hand(playground, assessment, link.hint)?, plain)],
        (Show::Greedy, Some(both)) => both.map(|side| (side, Options { flow: false, paths: true, ..plain })).into(),
        _ => vec![(optimal(playground, assessment)?, Options::of(link))],
    })
}

/// The flow routed by hand, with what it leaves undone and, as a hint, an improving cycle.
fn by_hand(playground: &Playground, assessment: &Assessment, hint: bool) -> Result<Diagram> {
    let Playground { supply, route, .. } = playground;
    let mut diagram = Diagram::unsolved("Your flow".into(), &on_board(playground)?);
    diagram.denominator = Denominator::of(supply.values().chain(route.values()));
    let mut overlay = Overlay::default();
    if !route.is_empty() {
        diagram = diagram.carrying(route.clone());
        let note = |left| format!("{} left", numbers::signed(&diagram.denominator.numerator(left)));
        overlay.notes = assessment.leftover.layer(0).map(|(at, left)| (at, note(left))).collect();
    } else if diagram.remark.is_empty() {
        diagram.remark = "no flow yet".into();
    }
    overlay.route = assessment.cycle.iter().filter(|_| hint).flat_map(|cycle| cycle.hops.clone()).collect();
    Ok(Diagram { overlay: Some(overlay), ..diagram })
}

/// The optimal flow, or the supplies alone while they do not balance.
fn optimal(playground: &Playground, assessment: &Assessment) -> Result<Diagram> {
    let (title, subproblem) = ("The optimal flow".into(), on_board(playground)?);
    let diagram = match &assessment.optimum {
        Some(solution) => Diagram::solved(title, &subproblem, solution),
        None => Diagram::unsolved(title, &subproblem),
    };
    Ok(Diagram { overlay: Some(Overlay::default()), ..diagram })
}

/// The paths of both methods, if the supplies balance.
fn greedy_and_optimal(playground: &Playground, assessment: &Assessment) -> Result<Option<[Diagram; 2]>> {
    let (Some(greedy), Some(optimum)) = (&assessment.greedy, &assessment.optimum) else { return Ok(None) };
    let bare = Diagram::unsolved(String::new(), &playground.subproblem()?);
    let side = |title: &str, paths, cost| Diagram {
        title: title.into(),
        paths,
        remark: format!("{}: cost {}", title.to_lowercase(), bare.denominator.both_ways(cost)),
        ..bare.clone()
    };
    let paths = optimal(playground, assessment)?.paths;
    Ok(Some([side("Greedy", greedy.paths.clone(), &greedy.cost), side("Optimal", paths, &optimum.cost)]))
}

fn on_board(playground: &Playground) -> Result<Subproblem> {
    Ok(Subproblem { window: playground.board, ..playground.subproblem()? })
}
