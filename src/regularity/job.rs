//! The jobs that analyse: one scheme in depth, or many values of a parameter briefly.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::analysis::{Analysis, Verdict, analyze};
use subflow_core::error::Result;
use subflow_core::format::{Draft, LinkState};
use subflow_core::number::{Rational, to_f64};
use subflow_core::progress::quiet;
use subflow_core::scheme::Scheme;
use subflow_figure::plot::regularity::Sample;

use crate::worker::{self, Job};

/// The work spent on each value of a sweep.
const SAMPLE_BUDGET: u64 = 20_000_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AnalysisJob {
    pub scheme: Rc<Scheme>,
    pub budget: u64,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub verdict: Verdict,
    pub spent: u64,
}

impl Job for AnalysisJob {
    type Output = Report;

    async fn run(self) -> Result<Report> {
        worker::give_way().await;
        let mut analysis = Analysis::new(&self.scheme)?;
        let report = |analysis: &Analysis| Report { verdict: analysis.verdict(), spent: analysis.spent() };
        while analysis.step(self.budget, &quiet)? {
            worker::progress(analysis.spent() as f64 / self.budget as f64);
            if analysis.improved() {
                Self::report(&report(&analysis)).await;
            }
            worker::breathe().await;
        }
        Ok(report(&analysis))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SweepJob {
    /// The draft as a link, without the parameter's present value: sliding it repeats nothing.
    fragment: String,
    pub parameter: String,
    /// In ascending order.
    pub values: Vec<Rational>,
}

impl SweepJob {
    pub fn new(draft: &Draft, parameter: &str, values: Vec<Rational>) -> Self {
        let mut link = LinkState::of(draft.clone());
        link.draft.parameters.insert(parameter.into(), "0".into());
        Self { fragment: link.to_fragment(), parameter: parameter.into(), values }
    }
}

impl Job for SweepJob {
    type Output = Vec<Sample>;

    async fn run(self) -> Result<Vec<Sample>> {
        let mut draft = LinkState::from_link(&self.fragment)?.draft;
        let mut samples = Vec::new();
        for (done, value) in self.values.iter().enumerate() {
            worker::progress(done as f64 / self.values.len() as f64);
            draft.parameters.insert(self.parameter.clone(), value.to_string());
            // A value at which the mask does not exist, such as a pole, is a gap in the plot.
            let verdict = draft.scheme().ok().and_then(|scheme| analyze(&scheme, SAMPLE_BUDGET).ok());
            samples.push(Sample::of(to_f64(value), verdict.as_ref()));
            Self::report(&samples).await;
        }
        Ok(samples)
    }
}
