//! Each slip is undone by the first fix that is offered.

use subflow_core::{
    diagnosis::{Fix, FixKind, fixes},
    format::{Draft, gallery},
    mask::Mask,
    number::{Rational, ratio, to_f64},
    point::Point,
    scheme::Scheme,
};

use crate::{
    reading::{reading, unshifted},
    reference::example,
};

fn draft(text: &str, dilation: &str) -> Draft {
    reading(text, &["--dilation", dilation]).unwrap().state.draft
}

#[track_caller]
fn first_fix(draft: &Draft) -> Fix {
    fixes(draft).into_iter().next().unwrap_or_else(|| panic!("no fix for {:?}", draft.symbol()))
}

#[track_caller]
fn assert_fixed(broken: &Draft, kind: FixKind, wanted: &Scheme) {
    let fix = first_fix(broken);
    let context = format!("{:?}: {}", broken.symbol(), fix.title);
    assert!(unshifted(&fix.draft.scheme().unwrap()) == unshifted(wanted), "{context}");
    assert_eq!(fix.kind, kind, "{context}");
}

/// An example with its entries changed or moved.
fn edited(name: &str, edit: impl Fn(Point, &Rational) -> (Point, Rational)) -> Draft {
    let scheme = example(name);
    let entries = scheme.mask().entries().iter().map(|(&at, value)| edit(at, &value[(0, 0)]));
    Draft::of_scheme(
        "",
        &Scheme::new(scheme.dilation().clone(), Mask::scalar(scheme.dimension(), entries).unwrap()).unwrap(),
    )
}

#[test]
fn slips_in_curves_are_undone() {
    use FixKind::*;
    for (text, kind, name) in [
        ("[1 1]/2", Rescale, "haar"),
        ("[1 3 3 1]/8", Rescale, "chaikin"),
        ("[1 3 3 1]*sqrt(2)/8", Rescale, "chaikin"),
        ("[-1 0 9 16 9 0 -1]", Rescale, "four-point"),
        ("[-1 0 9 16 9 0 1]/16", Entry, "four-point"),
        ("[1 0 9 16 9 0 1]/16", Entry, "four-point"),
        ("[-1 0 9 16 6 0 -1]/16", Entry, "four-point"),
        ("[-1 0 9 16 9]/16", Entry, "four-point"),
        ("[-1 0 9 0 9 0 -1]/16", Entry, "four-point"),
        ("[-1 0 9 16 9 0 1]/32", Entry, "four-point"),
        ("[-1 0 9 16 9 -1]/16", Misplaced, "four-point"),
        ("[-1 0 0 9 16 9 0 -1]/16", Misplaced, "four-point"),
        ("[9 0 -1 16 9 0 -1]/16", Misplaced, "four-point"),
        ("[3 0 -25 150 256 150 0 -25 0 3]/256", Misplaced, "six-point"),
        ("[-1 9 9 -1]/16", Stencil, "four-point"),
        ("[3 -25 150 150 -25 3]", Stencil, "six-point"),
        ("[-1 9 16 9 -1]/16", Stencil, "four-point"),
        ("0.0117 0 -0.0977 0 0.5859 1 0.5859 0 -0.0977 0 0.0117", Fractions, "six-point"),
        ("0.0117, -0.0977, 0.5859, 0.5859, -0.0977, 0.0117", Stencil, "six-point"),
        ("-0.063 0 0.563 1 0.563 0 -0.063", Fractions, "four-point"),
        ("0.1768 0.5303 0.5303 0.1768", Fractions, "chaikin"),
        ("[1/2/z+1+z/2, z/8-1/8/z; 3/4/z-3z/4, 1/2-z/8-1/8/z]/2", Rescale, "hermite"),
        ("[1/2/z+1+z/2, z/8-1/8/z; 3/4/z+3z/4, 1/2-z/8-1/8/z]", Entry, "hermite"),
    ] {
        assert_fixed(&draft(text, "2"), kind, &example(name));
    }
    assert_fixed(&draft("[1 3 3 1]", "8"), Dilation, &example("chaikin"));
}

#[test]
fn rounded_decimals_become_the_fractions_they_stand_for() {
    let hat = draft("[1 2 3 2 1]/3", "3").scheme().unwrap();
    for text in ["0.333 0.667 1 0.667 0.333", "0.33 0.66 1 0.66 0.33", "0.1111 0.2222 0.3333 0.2222 0.1110"] {
        let fixed = first_fix(&draft(text, "3")).draft;
        assert_eq!((fixed.scheme().unwrap(), fixed.nearby), (hat.clone(), None), "{text}");
    }
    for name in ["sqrt3", "ternary-four-point", "catmull-clark"] {
        let rounded = edited(name, |at, value| (at, (value * ratio(10_000, 1)).round() / ratio(10_000, 1)));
        assert_fixed(&rounded, FixKind::Fractions, &example(name));
    }
}

#[test]
fn any_one_entry_of_the_butterfly_is_located() {
    let butterfly = example("butterfly");
    for &slip in butterfly.mask().entries().keys() {
        for factor in [ratio(0, 1), ratio(-1, 1), ratio(3, 2)] {
            let broken =
                edited("butterfly", |at, value| (at, if at == slip { value * &factor } else { value.clone() }));
            assert_fixed(&broken, FixKind::Entry, &butterfly);
            assert_eq!(first_fix(&broken).changed, [slip]);
        }
    }
}

#[test]
fn misplaced_entries_of_a_surface_are_located() {
    let corner = *example("butterfly").mask().entries().keys().next().unwrap();
    for step in [[-1, 0], [0, -2]] {
        let moved =
            edited("butterfly", |at, value| (if at == corner { at + Point::new(&step) } else { at }, value.clone()));
        assert_fixed(&moved, FixKind::Misplaced, &example("butterfly"));
    }
    let top = example("loop").mask().window().high[1];
    let row_slid = edited("loop", |at, value| (at - Point::unit(0) * i64::from(at[1] == top), value.clone()));
    assert_fixed(&row_slid, FixKind::Misplaced, &example("loop"));
}

#[test]
fn symmetry_locates_what_the_sum_rules_cannot() {
    let wanted = draft("[1 2 3 3 2 1]/6", "2").scheme().unwrap();
    assert_fixed(&draft("[1 2 3 3 2 5]/6", "2"), FixKind::Entry, &wanted);
}

#[test]
fn a_transposed_matrix_or_grid_is_offered() {
    let mut transposed = gallery::find("shear").unwrap().draft();
    transposed.set_dilation(&[vec![2, 0], vec![1, 2]]);
    assert_fixed(&transposed, FixKind::Dilation, &example("shear"));
    let swapped = edited("anisotropic", |at, value| (Point::new(&[at[1], at[0]]), value.clone()));
    assert_fixed(&swapped, FixKind::Grid, &example("anisotropic"));
    let flipped = edited("sqrt3", |at, value| (Point::new(&[at[0], -at[1]]), value.clone()));
    let restores = |fix: &Fix, name| {
        fix.kind == FixKind::Grid && unshifted(&fix.draft.scheme().unwrap()) == unshifted(&example(name))
    };
    assert!(fixes(&flipped).iter().any(|fix| restores(fix, "sqrt3")));
    let vector = example("vector");
    let mask = Mask::new(2, 2, vector.mask().entries().iter().map(|(&at, value)| (at, value.transposed()))).unwrap();
    assert!(restores(
        &first_fix(&Draft::of_scheme("", &Scheme::new(vector.dilation().clone(), mask).unwrap())),
        "vector"
    ));
}

#[test]
fn a_fix_keeps_the_parameters() {
    let broken = reading("[-w 0 1/2+w 1 1/2+w 0 w]", &["--dilation", "2", "--set", "w=1/10"]).unwrap().state.draft;
    let mut fixed = first_fix(&broken).draft;
    fixed.parameters.insert("w".into(), "1/16".into());
    assert_eq!(unshifted(&fixed.scheme().unwrap()), unshifted(&example("four-point")));
}

#[test]
fn an_irrational_mask_gets_a_stand_in_within_the_stated_distance() {
    let root = 3_f64.sqrt();
    let four = [1.0 + root, 3.0 + root, 3.0 - root, 1.0 - root].map(|tap| tap / 4.0);
    let mut texts = vec![("[1+sqrt(3), 3+sqrt(3), 3-sqrt(3), 1-sqrt(3)]/4".to_owned(), 0.0)];
    texts.push((r"\frac{1}{4\sqrt2}(1+\sqrt3, 3+\sqrt3, 3-\sqrt3, 1-\sqrt3)".into(), 0.0));
    for places in 4..=16 {
        let decimals = four.map(|tap| format!("{:.places$}", tap / 2_f64.sqrt())).join(" ");
        texts.extend([format!("[{decimals}]*sqrt(2)"), decimals].map(|text| (text, 3.0 * 0.1_f64.powi(places as i32))));
    }
    for (text, rounding) in texts {
        let fix = first_fix(&draft(&text, "2"));
        let distance = fix.draft.nearby.as_ref().map_or(0.0, to_f64);
        assert!(fix.order == 2 && (fix.kind == FixKind::Nearby || rounding > 0.0), "{text}: {}", fix.title);
        assert!(distance <= rounding + 1e-12, "{text}: {distance}");
        for (entry, tap) in fix.draft.scheme().unwrap().mask().entries().values().zip(four) {
            assert!((to_f64(&entry[(0, 0)]) - tap).abs() <= distance + rounding + 1e-15, "{text}");
        }
    }
}

#[test]
fn longer_filters_keep_their_sum_rules() {
    let six = "s = sqrt(10); t = sqrt(5+2*s); a = [1+s+t, 5+s+3t, 10-2s+2t, 10-2s-2t, 5+s-3t, 1+s-t]/16";
    let eight =
        "0.2303778133 0.7148465706 0.6308807679 -0.0279837694 -0.1870348117 0.0308413818 0.0328830117 -0.0105974018";
    let plane = "b = [1+sqrt(3), 3+sqrt(3), 3-sqrt(3), 1-sqrt(3)]/4; a = b'*b";
    for (text, order) in [(six, 3), (eight, 4), (plane, 2)] {
        let fix = first_fix(&draft(text, "2"));
        assert_eq!((fix.kind, fix.order), (FixKind::Nearby, order), "{text}");
    }
}

#[test]
fn a_sound_mask_is_left_alone() {
    for example in gallery::EXAMPLES.iter().filter(|example| example.name != "shear-misprint") {
        let titles: Vec<String> = fixes(&example.draft()).into_iter().map(|fix| fix.title).collect();
        assert!(titles.is_empty(), "{}: {titles:?}", example.name);
    }
    assert_eq!(fixes(&draft("[1 1 1 1]/2", "2")), []);
}
