//! The job that sets a starting mask against B*: first on one subproblem, then as a whole.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::problem::Problem;
use subflow_core::start::Judgement;
use subflow_figure::comparison::{Comparison, read_start};

use crate::results::PictureJob;
use crate::worker::{self, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CompareJob {
    pub picture: Rc<PictureJob>,
    /// As the link spells it.
    pub start: String,
}

#[derive(Serialize, Deserialize)]
pub struct Compared {
    /// `None` for a mask that fails the identity.
    pub comparison: Option<Comparison>,
    /// `None` while it is being worked out; an error where the level has too many subproblems.
    pub judgement: Option<Result<Judgement>>,
}

impl Job for CompareJob {
    type Output = Compared;

    async fn run(self) -> Result<Compared> {
        let PictureJob { scheme, settings, address, centre } = &*self.picture;
        let problem = Problem::new(scheme, settings)?;
        let start = read_start(&self.start, scheme.dimension())?;
        let judge = || problem.judge(&start, &worker::progress);
        match Comparison::of(&problem, &start, *address, *centre) {
            Ok(comparison) => {
                let partial = Compared { comparison: Some(comparison), judgement: None };
                Self::report(&partial).await;
                Ok(Compared { judgement: Some(judge()), ..partial })
            }
            Err(refusal) => {
                let invalid = judge().ok().filter(|judgement| judgement.mismatch.is_some()).ok_or(refusal)?;
                Ok(Compared { comparison: None, judgement: Some(Ok(invalid)) })
            }
        }
    }
}
