//! The job that refines and draws.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::limit::Refinement;
use subflow_core::scheme::Scheme;
use subflow_figure::geometry::Xy;
use subflow_figure::plot::limit::{self, Options};

use crate::plot::Drawing;
use crate::worker::Job;

thread_local! {
    /// Turning a surface or moving a slice draws the same refinement again.
    static LAST: RefCell<Option<(LimitJob, Refinement)>> = const { RefCell::new(None) };
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LimitJob {
    pub scheme: Rc<Scheme>,
    pub options: Options,
    pub size: Xy,
}

#[derive(Serialize, Deserialize)]
pub struct Limit {
    pub drawing: Rc<Drawing>,
    pub table: Vec<Vec<String>>,
}

impl LimitJob {
    fn data(&self) -> (&Scheme, usize, usize) {
        (&self.scheme, self.options.start, self.options.level)
    }
}

impl Job for LimitJob {
    type Output = Limit;

    async fn run(self) -> Result<Limit> {
        let refinement = match LAST.take().filter(|(job, _)| job.data() == self.data()) {
            Some((_, refinement)) => refinement,
            None => self.options.refine(&self.scheme)?,
        };
        let drawing = Rc::new(limit::draw(&self.scheme, &refinement, &self.options, self.size).into());
        let table = limit::table(&self.scheme, &refinement, &self.options);
        LAST.set(Some((self, refinement)));
        Ok(Limit { drawing, table })
    }
}
