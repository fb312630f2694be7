//! The job that examines the draft.

use serde::{Deserialize, Serialize};
use subflow_core::basis::Basis;
use subflow_core::diagnosis::{Diagnosis, Fix, fixes};
use subflow_core::error::Result;
use subflow_core::format::Draft;

use crate::editor::Sketch;
use crate::worker::{self, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DiagnosisJob {
    pub draft: Draft,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub dimension: usize,
    /// `None` while the draft is no scheme; an irrational one still has fixes.
    pub diagnosis: Option<Diagnosis>,
    /// For matrix masks.
    pub basis: Option<Basis>,
    pub fixes: Vec<(Fix, Option<Sketch>)>,
}

impl Job for DiagnosisJob {
    type Output = Report;

    async fn run(self) -> Result<Report> {
        worker::give_way().await;
        let scheme = self.draft.scheme().ok();
        let with_sketch = |fix: Fix| {
            let sketch = Sketch::of(&fix.draft, &fix.changed);
            (fix, sketch)
        };
        Ok(Report {
            dimension: self.draft.dimension(),
            diagnosis: scheme.as_ref().map(Diagnosis::of),
            basis: scheme.as_ref().filter(|scheme| scheme.mask().size() > 1).map(Basis::of),
            fixes: fixes(&self.draft).into_iter().map(with_sketch).collect(),
        })
    }
}
