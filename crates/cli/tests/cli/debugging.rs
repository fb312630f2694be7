//! Reading, diagnosing and repairing a mask from the command line.

use serde_json::{Value, json};

use crate::run::{file, piped, subflow};

const LOST_SIGN: &str = "[-1 0 9 16 9 0 1]/16";

#[test]
fn the_command_says_how_it_understood_a_text() {
    let run = piped("Courant\n0 1/2 1/2\n1/2 1 1/2\n1/2 1/2 0", &["norm", "-", "--json"]);
    for part in ["3 rows and 3 columns", "as drawn", "Ignored “Courant”", "M = 2I"] {
        assert!(run.stderr.contains(part), "{run:?}");
    }
    assert_eq!(run.json()["norm"], "1/2");
}

#[test]
fn what_is_left_open_is_asked_for() {
    piped("[1 2 1]/4", &["norm", "-"]).assert_refused(1, "give --dilation");
    piped("[w 1 w]", &["norm", "-"]).assert_refused(1, "--set w=VALUE");
    piped("[1 2 1]/4", &["norm", "-", "--dilation", "2"]).assert_refused(1, "--repair would do this: Multiply by 2");
}

#[test]
fn options_shape_what_is_read() {
    let symbol =
        |text: &str, options: &[&str]| piped(text, &[&["convert", "-", "--to", "symbol"], options].concat()).answer();
    assert_eq!(symbol("[1 2 1]/(2*sqrt(2))", &["--dilation", "2", "--normalize"]), "(1+z)^2/2\n");
    assert_eq!(symbol("[1 1 0; 1 2 1; 0 1 1]/2", &["--orientation", "matrix"]), "(1+z1)*(1+z2)*(1+z1*z2)/2\n");
    assert_eq!(symbol("(1+z)^k/2^(k-1)", &["--set", "k=3"]), "(1+z)^3/4\n");
}

#[test]
fn a_file_may_be_in_any_encoding() {
    let bytes: Vec<u8> = "\u{feff}¼;¾;¾;¼\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(subflow(&["check", &file("utf16.csv", bytes), "--json"]).json()["sum_rule_order"], 3);
}

#[test]
fn check_locates_a_slip_and_repair_applies_the_first_fix() {
    let run = piped(LOST_SIGN, &["check", "-", "--dilation", "2", "--json"]);
    let report: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!((run.code, &report["faults"]), (Some(1), &json!([{"coset": [0], "value": "9/8", "wanted": "1"}])));
    let fixed = subflow(&["check", report["fixes"][0]["link"].as_str().unwrap(), "--json"]).json();
    assert_eq!(
        [&fixed["sum_rule_order"], &fixed["interpolates"], &fixed["fixes"]],
        [&json!(4), &json!(true), &json!([])]
    );

    let run = piped(LOST_SIGN, &["norm", "-", "--dilation", "2", "--repair", "--json"]);
    assert!(run.stderr.contains("Repaired: Change the sign at 6"), "{run:?}");
    assert_eq!(run.json()["norm"], "5/8");
}

#[test]
fn a_stand_in_is_named_wherever_it_goes() {
    let daubechies = "[1+sqrt(3), 3+sqrt(3), 3-sqrt(3), 1-sqrt(3)]/4";
    piped(daubechies, &["norm", "-"]).assert_refused(1, "nearest rational mask");
    for command in ["convert", "link"] {
        let kept = piped(daubechies, &[command, "-", "--repair"]).answer();
        assert!(piped(kept, &["norm", "-"]).answer().contains("proved for a nearby rational mask"));
    }
}

#[test]
fn check_takes_matrix_masks() {
    let report = subflow(&["check", "hermite", "--json"]).json();
    assert_eq!([&report["sum_rule_order"], &report["rank"], &report["symmetries"]], [4, 1, 2]);
    assert_eq!(report["coset_sums"][0]["sum"], json!([["1", "0"], ["0", "1/2"]]));
}

#[test]
fn custom_rows_set_the_order() {
    let rows = "[[[1,0],[1,1]], [[1,0],[0,1]], [[0,1],[1,1]]]";
    let report = subflow(&["norm", "butterfly", "-r", "2", "--differences", rows, "--margin", "1", "--json"]).json();
    assert_eq!([&report["norm"], &report["order"]], [&json!("7/32"), &json!(2)]);
}

#[test]
fn convert_writes_numbers_and_reads_them_back() {
    let written = subflow(&["convert", "four-point-tension", "--set", "w=0.1"]).json();
    assert_eq!(written["mask"][0]["value"], "-1/10");
    for format in ["json", "symbol", "latex", "matlab", "python", "csv"] {
        let text = subflow(&["convert", "shear", "--to", format]).answer();
        assert_eq!(piped(text, &["norm", "-", "--json"]).json()["norm"], "3/4", "{format}");
    }
}

#[test]
fn completions_know_the_subcommands_and_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = subflow(&["completions", shell]).answer();
        assert!(script.contains("convert") && script.contains("dilation"), "{shell}");
    }
}
