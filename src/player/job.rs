//! The job that records the algorithm's rounds.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::flow::trace::Trace;
use subflow_core::point::Point;
use subflow_core::problem::Problem;
use subflow_core::subproblem::Subproblem;
use subflow_figure::player::record;

use crate::results::PictureJob;
use crate::worker::Job;

/// What the algorithm is run on.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Picture(Rc<PictureJob>),
    Supplies(Rc<Subproblem>),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TraceJob {
    pub subject: Subject,
    /// From 1, as in the link.
    pub component: usize,
    pub pairs: Vec<(Point, Point)>,
}

impl Job for TraceJob {
    type Output = Trace;

    async fn run(self) -> Result<Trace> {
        let subproblem = match self.subject {
            Subject::Picture(job) => Problem::new(&job.scheme, &job.settings)?.subproblem(job.address)?,
            Subject::Supplies(subproblem) => Rc::unwrap_or_clone(subproblem),
        };
        record(&subproblem, self.component, &self.pairs)
    }
}
