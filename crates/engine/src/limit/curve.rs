//! Refined data in one dimension.

use super::Refinement;
use crate::point::Point;

impl Refinement {
    /// The difference quotients of an order as `[x, y]` from left to right, with a zero at each
    /// end. Order 0 gives the data.
    pub fn quotients(&self, component: usize, order: usize) -> Vec<[f64; 2]> {
        let first = self.window.low[0] - 1 - order as i64;
        let last = self.window.high[0] + 1 + order as i64;
        let mut values: Vec<f64> = (first..=last).map(|at| self.value(Point::new(&[at]), component)).collect();
        let factor = self.placement.factor();
        for _ in 0..order {
            values = values.windows(2).map(|pair| (pair[1] - pair[0]) * factor).collect();
        }
        let position = |step: usize| self.placement.position(first as f64 + step as f64 + order as f64 / 2.0);
        let mut points: Vec<_> = values.into_iter().enumerate().map(|(step, value)| [position(step), value]).collect();
        if factor < 0.0 {
            points.reverse();
        }
        points
    }

    /// What the same refinements make of a closed control polygon: |Mⁿ| points for each corner.
    pub fn closed_curve(&self, corners: &[[f64; 2]], component: usize) -> Vec<[f64; 2]> {
        let factor = self.placement.factor() as i64;
        let period = factor.abs() * corners.len() as i64;
        let scale = 10_f64.powi(self.exponent.min(100));
        let mut curve = vec![[0.0; 2]; period as usize];
        for (index, corner) in (0..).zip(corners) {
            for at in self.window.points() {
                let weight = self.value(at, component) * scale;
                let point = &mut curve[(at[0] + factor * index).rem_euclid(period) as usize];
                *point = [point[0] + weight * corner[0], point[1] + weight * corner[1]];
            }
        }
        curve
    }
}
