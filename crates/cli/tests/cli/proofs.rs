//! Verdicts, certificates and starting masks.

use std::fs;

use serde_json::{Value, json};

use crate::run::{file, piped, subflow};

const SHEAR: &str = "[(1+z1)*(1+z1*z2)^2, 0; -z2-z1*z2^2-z1^2*z2^2-z1^2*z2^3, 1+2*z1+z1^2+2*z1^2*z2+2*z1^3*z2]/4";

fn verdict(report: &Value) -> Value {
    ["verdict", "smoothness", "exponent_at_least", "exponent_at_most"].map(|key| report[key].clone()).into()
}

#[test]
fn analyze_gives_the_verdict_that_verify_confirms() {
    for (name, expected) in [
        ("four-point", json!(["converges", 1, 2.0, 2.0])),
        ("anisotropic", json!(["converges", 0, 0.6309, null])),
        ("haar", json!(["diverges", null, null, 0.0])),
        ("shear-misprint", json!(["diverges", null, null, null])),
    ] {
        let path = file(&format!("{name}.proof"), "");
        assert_eq!(verdict(&subflow(&["analyze", name, "--json", "--certificate", &path]).json()), expected);
        let verified = subflow(&["verify", &path, "--json"]).json();
        assert_eq!((&verified["valid"], verdict(&verified)), (&json!(true), expected));
    }
}

#[test]
fn no_time_leaves_it_undecided() {
    assert_eq!(subflow(&["analyze", "butterfly", "--seconds", "0", "--json"]).json()["verdict"], "undecided");
    subflow(&["analyze", "butterfly", "--seconds", "nan"]).assert_refused(2, "a number of seconds");
}

#[test]
fn daubechies_filter_is_judged_by_a_nearby_mask() {
    let mask = "[1+sqrt(3), 3+sqrt(3), 3-sqrt(3), 1-sqrt(3)]/4";
    let report = piped(mask, &["analyze", "-", "--repair", "--json"]).json();
    assert!((report["exponent_at_most"].as_f64().unwrap() - 0.550).abs() < 5e-4, "{report}");
    assert!(report["nearby"].is_string() && report["notes"].to_string().contains("nearby rational mask"));
}

#[test]
fn a_false_norm_is_rejected() {
    let path = file("norm.proof", "");
    subflow(&["norm", "box-133", "-k", "2", "--certificate", &path]).answer();
    assert_eq!(subflow(&["verify", &path, "--json"]).json()["norm"], "3/8");
    let false_claim = fs::read_to_string(&path).unwrap().replace("\"norm\": \"3/8\"", "\"norm\": \"1/4\"");
    piped(&false_claim, &["verify", "-"]).assert_refused(1, "not the norm that is claimed");
    let run = piped(&false_claim, &["verify", "-", "--json"]);
    assert_eq!((run.code, &serde_json::from_str::<Value>(&run.stdout).unwrap()["valid"]), (Some(1), &json!(false)));
}

#[test]
fn a_starting_mask_is_judged() {
    for command in ["norm", "mask"] {
        let report = piped(SHEAR, &[command, "shear", "--start", "-", "--json"]).json();
        let optimal =
            json!({"valid": true, "mismatch": null, "level": 1, "norm": "3/4", "gap": "0", "proved_by_signs": true});
        assert_eq!((&report["norm"], &report["start"]), (&json!("3/4"), &optimal));
        let run = piped(SHEAR.replace("; -z2", "; z2"), &[command, "shear", "--start", "-"]);
        assert!(run.code == Some(1) && run.stdout.contains("row 2 (∇₂), at the coefficient of z^(0,1)"), "{run:?}");
    }
    assert!(subflow(&["norm", "butterfly", "--start", "division"]).answer().contains("above the optimum, 7/8"));
}
