//! The job that compares a route with the optimum and with the greedy method.

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::flow::playground::{Assessment, Playground};

use crate::worker::Job;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AssessmentJob(pub Playground);

impl Job for AssessmentJob {
    type Output = Assessment;

    async fn run(self) -> Result<Assessment> {
        self.0.assess()
    }
}
