//! From a permalink to the picture that the page shows for it, for files and for the command.

use subflow_core::error::{Error, Result};
use subflow_core::format::{LinkState, View};
use subflow_core::point::Point;
use subflow_core::problem::{Address, Problem};
use subflow_core::progress::Progress;
use subflow_core::scheme::Scheme;
use subflow_core::subproblem::Subproblem;

use crate::comparison::{Comparison, read_start};
use crate::diagram::Diagram;
use crate::geometry::Rect;
use crate::lattice::{Options, draw};
use crate::mask_grid::MaskGrid;
use crate::overview::Overview;
use crate::player::{Step, record};
use crate::playground;
use crate::scene::Scene;

/// A talk has no room for more slides, and each holds the whole lattice.
const MOST_STEPS: usize = 302;

/// The picture of the Playground or of B*; in any other view, that of the subproblem.
pub fn scene(link: &LinkState, progress: &Progress) -> Result<Scene> {
    if link.view == View::Playground {
        return playground_scene(link);
    }
    let (scheme, problem, address) = subject(link, progress)?;
    let (diagram, _) = Overview::focus(Diagram::of(&problem, address)?, link.centre);
    if link.view == View::BStar {
        let around = link.around.unwrap_or_else(|| diagram.heaviest_entry(problem.power(), address));
        return Ok(MaskGrid::of(scheme.dilation(), &problem, around, progress)?.draw(Some(address)));
    }
    let start = link.start.as_ref().filter(|start| !start.trim().is_empty() && problem.require_sum_rules().is_ok());
    match (link.step.filter(|_| diagram.is_playable()), start) {
        (Some(index), _) => played(&problem.subproblem(address)?, index, link),
        (None, Some(start)) => {
            let comparison = Comparison::of(&problem, &read_start(start, scheme.dimension())?, address, link.centre)?;
            Ok(Scene::side_by_side(comparison.sides.iter().map(|side| draw(side, Options::of(link)))))
        }
        (None, None) => Ok(draw(&diagram, Options::of(link))),
    }
}

/// Every step of the player, all within the same bounds, each described by its sentence.
pub fn steps(link: &LinkState, progress: &Progress) -> Result<Vec<Scene>> {
    let subproblem = if link.view == View::Playground {
        link.playground()?.subproblem()?
    } else {
        let (_, problem, address) = subject(link, progress)?;
        problem.subproblem(address)?
    };
    let trace = record(&subproblem, link.component, &link.pairs)?;
    let count = Step::last(&trace) + 1;
    if count > MOST_STEPS {
        return Err(Error::limit(format!("the algorithm takes {count} steps, past the limit of {MOST_STEPS} slides")));
    }
    let mut scenes: Vec<Scene> = (0..count).map(|index| step_scene(Step::of(&trace, index), link)).collect();
    let bounds = scenes.iter().map(|scene| scene.bounds).reduce(Rect::union).unwrap_or_default();
    scenes.iter_mut().for_each(|scene| scene.bounds = bounds);
    Ok(scenes)
}

/// The subproblem that shows why a mask fails the sum rules.
pub fn failing_address(problem: &Problem) -> Address {
    problem.unbalanced().unwrap_or(Address { row: 0, coset: Point::ORIGIN })
}

fn subject(link: &LinkState, progress: &Progress) -> Result<(Scheme, Problem, Address)> {
    let scheme = link.draft.scheme().map_err(|fault| fault.describe(link.draft.dimension()))?;
    let problem = Problem::new(&scheme, &link.settings())?;
    let address = match link.chosen.filter(|&address| problem.has(address)) {
        Some(address) => address,
        None if problem.require_sum_rules().is_err() => failing_address(&problem),
        None => problem.norm(progress)?.deciding,
    };
    Ok((scheme, problem, address))
}

fn played(subproblem: &Subproblem, index: usize, link: &LinkState) -> Result<Scene> {
    Ok(step_scene(Step::of(&record(subproblem, link.component, &link.pairs)?, index), link))
}

fn step_scene(step: Step, link: &LinkState) -> Scene {
    Scene { description: step.sentence(), ..draw(&step.diagram(), Step::options(link)) }
}

fn playground_scene(link: &LinkState) -> Result<Scene> {
    let playground = link.playground()?;
    if let Some(index) = link.step {
        return played(&playground.subproblem()?, index, link);
    }
    let assessment = playground.assess()?;
    let drawn = playground::pictures(&playground, &assessment, link)?.into_iter();
    Ok(Scene::side_by_side(drawn.map(|(diagram, options)| draw(&diagram, options))))
}
