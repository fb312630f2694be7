//! Exit codes and messages for what cannot be answered.

use crate::run::{piped, subflow};

#[test]
fn wrong_usage_exits_with_2() {
    subflow(&[]).assert_refused(2, "Usage");
    subflow(&["norm"]).assert_refused(2, "INPUT");
    subflow(&["norm", "shear", "-r", "0"]).assert_refused(2, "--level");
    subflow(&["norm", "shear", "--threads", "0"]).assert_refused(2, "--threads");
    subflow(&["norm", "shear", "--set", "w"]).assert_refused(2, "w=1/16");
    subflow(&["norm", "shear", "--differences", "[[1,0]]"]).assert_refused(2, "rows of integer directions");
}

#[test]
fn refused_input_exits_with_1_and_names_the_cause() {
    subflow(&["norm", "buterfly"]).assert_refused(1, "no file or example “buterfly”");
    subflow(&["norm", "shear-misprint", "--json"]).assert_refused(1, "sums to 5/4");
    subflow(&["norm", "shear", "-r", "99"]).assert_refused(1, "past the limit");
    subflow(&["norm", "shear", "--dilation", "2 2; 2 2"]).assert_refused(1, "singular");
    subflow(&["norm", "shear", "--set", "w=1"]).assert_refused(1, "no parameter w");
    subflow(&["norm", "shear", "--differences", "[[[1]]]"]).assert_refused(1, "M is 2×2");
    subflow(&["norm", "#v=2&example=shear"]).assert_refused(1, "newer version");
    subflow(&["norm", "."]).assert_refused(1, "cannot read");
}

#[test]
fn an_error_is_marked_in_its_line() {
    let run = piped("{\"version\": 1,\r\n \"dilation\": [[2]],\r\n \"symbol\": true}", &["check", "-"]);
    run.assert_refused(1, "standard input, line 3, column 12:\n     \"symbol\": true}\n               ^^^^");
}

#[test]
fn a_strangers_text_cannot_steer_the_terminal() {
    let run = piped(r#"{"version": 1, "dilation": [[2]], "symbol": "1+\u001b[2J"}"#, &["check", "-"]);
    run.assert_refused(1, "no meaning");
    assert!(!run.stderr.contains('\u{1b}'));
}
