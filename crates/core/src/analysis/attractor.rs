//! A box around every cycle of the transition matrices.
//!
//! A digit e and a mask point p take α to `M⁻¹(α + e − p)`, so a point on a cycle is a sum of
//! `M⁻ʲ(e − p)` over j ≥ 1. Floats suffice: the box only says where to look.

use crate::{
    number::to_f64,
    point::{Point, Window},
    scheme::Scheme,
};

/// Terms of the sum. With |det M| ≥ 2 in at most four dimensions the rest is usually negligible.
const TERMS: usize = 100;

/// In the coordinates of the digit tree, whose digits are measured from the mask's low corner.
pub fn window(scheme: &Scheme) -> Window {
    let (dilation, mask, axes) = (scheme.dilation(), scheme.mask().window(), 0..scheme.dimension());
    let digits = Window::around(dilation.cosets().iter().copied());
    let steps = [digits.low + mask.low - mask.high, digits.high];
    let Some(inverse) = dilation.matrix().inverse() else { return Window::default() };
    let inverse: Vec<Vec<f64>> = inverse.rows().map(|row| row.iter().map(to_f64).collect()).collect();
    let mut ends = [Point::ORIGIN; 2];
    for axis in axes.clone() {
        let (mut row, mut low, mut high) = (inverse[axis].clone(), 0.0, 0.0);
        for _ in 0..TERMS {
            for (other, entry) in row.iter().enumerate() {
                let [one, two] = steps.map(|step| entry * step[other] as f64);
                (low, high) = (low + one.min(two), high + one.max(two));
            }
            let next = |column: usize| row.iter().zip(&inverse).map(|(entry, line)| entry * line[column]).sum();
            row = axes.clone().map(next).collect();
        }
        (ends[0][axis], ends[1][axis]) = ((low - 0.01).ceil() as i64, (high + 0.01).floor() as i64);
    }
    Window { low: ends[0], high: ends[1] }
}
