//! The job that solves one subproblem for drawing.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::field::Site;
use subflow_core::point::Point;
use subflow_core::problem::{Address, Contribution, Problem, Settings};
use subflow_core::scheme::Scheme;
use subflow_figure::diagram::Diagram;
use subflow_figure::overview::Overview;

use crate::worker::Job;

/// More paths than this cannot be told apart, in the picture or in the list.
const PATHS: usize = 200;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PictureJob {
    pub scheme: Rc<Scheme>,
    pub settings: Settings,
    pub address: Address,
    /// The middle of the close-up, if the window needs one.
    pub centre: Option<Point>,
}

/// Its size does not grow with the window.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// The whole subproblem, or a close-up if there is an overview.
    pub diagram: Rc<Diagram>,
    pub overview: Option<Rc<Overview>>,
    /// Of the whole flow.
    pub path_count: usize,
    /// The entries of the iterated mask that make each supply.
    pub contributions: BTreeMap<Site, Vec<Contribution>>,
}

impl Job for PictureJob {
    type Output = Picture;

    async fn run(self) -> Result<Picture> {
        Picture::of(&Problem::new(&self.scheme, &self.settings)?, self.address, self.centre)
    }
}

impl Picture {
    pub fn of(problem: &Problem, address: Address, centre: Option<Point>) -> Result<Self> {
        let whole = Diagram::of(problem, address)?;
        let path_count = whole.paths.len();
        let (mut diagram, overview) = Overview::focus(whole, centre);
        diagram.paths.truncate(PATHS);
        let mut contributions = problem.contributions(address)?;
        contributions.retain(|site, _| diagram.window.contains(site.at));
        Ok(Self { diagram: Rc::new(diagram), overview: overview.map(Rc::new), path_count, contributions })
    }
}
