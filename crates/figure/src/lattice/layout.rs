//! Where each lattice point of each component lies on the canvas.

use std::array;

use subflow_core::field::Site;
use subflow_core::point::{Point, Window};

use crate::diagram::Diagram;
use crate::geometry::{Xy, xy};

/// A linear map, so that parallel edges stay parallel.
pub(super) struct Layout {
    pub pitch: f64,
    /// The lattice's axes in the order they are seen: across, up (or into a plane), from plane to
    /// plane, from stack to stack.
    pub axes: [usize; 4],
    /// The step on the canvas along each seen axis.
    pub steps: [Xy; 4],
    window: Window,
    component_step: Xy,
}

impl Layout {
    pub fn new(diagram: &Diagram, turn: usize, pitch: f64) -> Self {
        let dimension = diagram.dimension();
        let turned = |seen: usize| (seen + turn % dimension) % dimension;
        let axes = array::from_fn(|seen| if dimension > 2 && seen < dimension { turned(seen) } else { seen });
        let [columns, rows, planes, stacks] = axes.map(|axis| diagram.window.shape()[axis] as f64);
        let steps = if dimension <= 2 {
            [xy(pitch, 0.0), xy(0.0, -pitch), Xy::default(), Xy::default()]
        } else {
            // Each row of a plane is set off by an equal part of a column, so that no edge between
            // two planes runs through a vertex.
            let across = pitch * (0.5 * rows).max(1.5);
            let depth = xy(across / rows.max(2.0), -0.68 * pitch);
            let rise = (rows - 1.0) * depth.y - 0.95 * pitch;
            [xy(across, 0.0), depth, xy(0.0, rise), xy(across * (columns + 0.75), -0.3 * pitch)]
        };
        let width = (columns - 1.0) * steps[0].x + (rows - 1.0) * steps[1].x + (stacks - 1.0) * steps[3].x;
        let height = -((rows - 1.0) * steps[1].y + (planes - 1.0) * steps[2].y);
        let gap = 1.15 * pitch + 60.0 + 30.0 * diagram.operator.order().saturating_sub(1) as f64;
        let is_flat = dimension == 1 || width > 2.5 * height;
        let component_step = if is_flat { xy(0.0, height + gap) } else { xy(width + gap, 0.0) };
        Self { pitch, axes, steps, window: diagram.window, component_step }
    }

    pub fn position(&self, site: Site) -> Xy {
        self.component_step * site.layer as f64 + self.step(site.at - self.window.low)
    }

    pub fn step(&self, by: Point) -> Xy {
        self.axes.iter().zip(self.steps).fold(Xy::default(), |sum, (&axis, step)| sum + step * by[axis] as f64)
    }

    /// The points of the window that are lowest along the given seen axes.
    pub fn starts(&self, seen: &[usize]) -> impl Iterator<Item = Point> + use<> {
        let mut face = self.window;
        for &seen in seen {
            face.high[self.axes[seen]] = face.low[self.axes[seen]];
        }
        face.points()
    }

    /// The step across the whole window along a seen axis.
    pub fn span(&self, seen: usize) -> Xy {
        self.steps[seen] * (self.window.shape()[self.axes[seen]] as f64 - 1.0)
    }
}
