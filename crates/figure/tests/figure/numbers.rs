use subflow_core::number::{integer, ratio};
use subflow_figure::numbers::{Denominator, share, short, signed};

#[test]
fn fractions_stay_over_the_stated_denominator() {
    let sixteenths = Denominator::of(&[ratio(1, 16), ratio(-3, 4)]);
    assert_eq!(sixteenths.fraction(&ratio(-3, 8)), "−6/16");
    assert_eq!(sixteenths.fraction(&ratio(1, 32)), "1/32");
    assert_eq!(sixteenths.fraction(&integer(0)), "0");
}

#[test]
fn a_rounded_label_says_so_at_any_size() {
    let huge = integer(10).pow(900);
    assert_eq!(signed(&ratio(3, 2)), "+3/2");
    assert_eq!(signed(&ratio(1_000_001, 3_000_000)), "≈+0.333");
    assert_eq!(short(&(integer(-25) * &huge)), "≈−2.50e901");
    assert_eq!(short(&(ratio(1, 4) / &huge)), "≈2.50e−901");
    assert_eq!(share(&-&huge, &(integer(4) * &huge)), 0.25);
}
