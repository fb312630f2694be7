//! The job that finds B*, or as much of it as a screen can show.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::point::Point;
use subflow_core::problem::{Problem, Settings};
use subflow_core::scheme::Scheme;
use subflow_figure::mask_grid::MaskGrid;

use crate::worker::{self, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DifferenceMaskJob {
    pub scheme: Rc<Scheme>,
    pub settings: Settings,
    /// The middle of the close-up, if one is needed.
    pub around: Point,
}

impl Job for DifferenceMaskJob {
    type Output = MaskGrid;

    async fn run(self) -> Result<MaskGrid> {
        MaskGrid::of(
            self.scheme.dilation(),
            &Problem::new(&self.scheme, &self.settings)?,
            self.around,
            &worker::progress,
        )
    }
}
