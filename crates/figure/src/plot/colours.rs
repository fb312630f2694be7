//! One scale of colours for heat maps and surfaces, which reads on light and on dark paper.

pub type Colour = [f32; 3];

/// From zero outward, in the hues of sources and of sinks.
const POSITIVE: [Colour; 4] = [[236.0, 230.0, 216.0], [243.0, 193.0, 108.0], [226.0, 120.0, 56.0], [184.0, 48.0, 36.0]];
const NEGATIVE: [Colour; 4] = [[236.0, 230.0, 216.0], [136.0, 186.0, 230.0], [70.0, 132.0, 200.0], [44.0, 88.0, 170.0]];

/// The colour of a value between −1 and 1. The root brings out the small lobes around a peak.
pub fn of(value: f64) -> Colour {
    let stops = if value < 0.0 { NEGATIVE } else { POSITIVE };
    let along = 3.0 * value.abs().min(1.0).sqrt() as f32;
    let stop = (along as usize).min(2);
    std::array::from_fn(|i| stops[stop][i] + (stops[stop + 1][i] - stops[stop][i]) * (along - stop as f32))
}

/// The same, fading into the paper near zero.
pub fn fading(value: f64) -> [u8; 4] {
    let [red, green, blue] = of(value);
    [red as u8, green as u8, blue as u8, (value.abs().sqrt() * 4.0 * 255.0) as u8]
}
