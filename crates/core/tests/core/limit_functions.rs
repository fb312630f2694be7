use subflow_core::{
    format::{Draft, Source, gallery},
    limit::*,
    point::{Point, Window},
    scheme::Scheme,
};

fn example(name: &str) -> Scheme {
    gallery::find(name).unwrap().draft().scheme().unwrap()
}

fn typed(dilation: i64, symbol: &str) -> Scheme {
    Draft::new(&[vec![dilation]], Source::Symbol(symbol.into())).scheme().unwrap()
}

#[test]
fn the_hat_is_exact_for_either_sign_of_the_dilation() {
    for (dilation, peak) in [(2, 1.0), (-2, -1.0 / 3.0)] {
        let refinement = Refinement::new(&typed(dilation, "(1+z)^2/2"), 0, 5).unwrap();
        for [x, y] in refinement.quotients(0, 0) {
            assert!((y - (1.0 - (x - peak).abs()).max(0.0)).abs() < 1e-12, "{y} at {x}");
        }
        for [x, slope] in refinement.quotients(0, 1).into_iter().filter(|[x, _]| (x - peak).abs() < 1.0) {
            assert!((slope - (peak - x).signum()).abs() < 1e-12, "slope {slope} at {x}");
        }
    }
}

#[test]
fn shifts_of_the_limit_add_up_to_one_inside_its_frame_for_any_dilation() {
    for name in ["shear", "sqrt3", "twin-dragon-hat", "quincunx-linear", "anisotropic", "trivariate-linear", "vector"] {
        let scheme = example(name);
        let refinement = Refinement::new(&scheme, 0, depth(&scheme, 20_000)).unwrap();
        let frame = frame(&scheme);
        let low = Point(frame.clone().map(|range| range.start.floor() as i64));
        let shifts = Window { low, high: Point(frame.map(|range| range.end.ceil() as i64)) };
        let at = |shift: Point| shift.0.map(|along| along as f64 + 0.3);
        let total: f64 =
            shifts.widened(1, scheme.dimension()).points().map(|shift| refinement.sample(at(shift), 0)).sum();
        assert!((total - 1.0).abs() < 1e-9, "{name}: {total}");
    }
}

#[test]
fn the_twin_dragon_has_its_known_box() {
    let frame = frame(&example("twin-dragon-tile"));
    let mut sides = [0, 1].map(|axis| frame[axis].end - frame[axis].start);
    sides.sort_by(f64::total_cmp);
    assert!((sides[0] - 4.0 / 3.0).abs() < 1e-9 && (sides[1] - 5.0 / 3.0).abs() < 1e-9, "{sides:?}");
}

#[test]
fn corner_cutting_cuts_corners() {
    let refinement = Refinement::new(&typed(2, "(1+z)^3/4"), 0, 1).unwrap();
    let curve = refinement.closed_curve(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], 0);
    assert_eq!(curve, [[0.0, 3.0], [0.0, 1.0], [1.0, 0.0], [3.0, 0.0], [3.0, 1.0], [1.0, 3.0]]);
}

#[test]
fn a_blow_up_past_the_range_of_floats_is_measured() {
    let refinement = Refinement::new(&typed(2, "10^400*(1+z)"), 0, 6).unwrap();
    let peak = refinement.range(0).1.log10() + f64::from(refinement.exponent());
    assert!((peak - 2400.0).abs() < 1e-6 && (refinement.growth().unwrap() - 400.0).abs() < 1e-6);
}

#[test]
fn a_zero_mask_refines_to_zero_and_too_deep_a_level_is_refused() {
    assert_eq!(Refinement::new(&typed(2, "0"), 0, 3).unwrap().range(0), (0.0, 0.0));
    assert!(Refinement::new(&example("butterfly"), 0, 20).is_err());
}
