//! The browser tests hold these files against the page's, and compile them.

use std::fs;

use crate::run::{file, subflow};

#[test]
fn a_figure_carries_the_link_that_draws_it_again() {
    let (first, second) = (file("first.svg", ""), file("second.svg", ""));
    let answer = subflow(&["figure", "iterated", "-r", "2", "-o", &first, "--json"]).json();
    subflow(&["figure", answer["link"].as_str().unwrap(), "-o", &second]).answer();
    let svg = fs::read_to_string(first).unwrap();
    assert!(svg.contains("<metadata>#v=1&amp;example=iterated&amp;r=2</metadata>") && svg.contains("5/8"));
    assert_eq!(svg, fs::read_to_string(second).unwrap());
}

#[test]
fn a_refused_figure_leaves_the_file_alone() {
    let kept = file("kept.svg", "earlier");
    subflow(&["figure", "shear", "--steps", "-o", &kept]).assert_refused(1, "must end in .tex");
    subflow(&["figure", "shear-misprint", "--view", "bstar", "-o", &kept]).assert_refused(1, "sum rules");
    assert_eq!(fs::read_to_string(&kept).unwrap(), "earlier");
    subflow(&["figure", "shear", "-o", "picture.pdf"]).assert_refused(2, "must end in .svg or .tex");
    subflow(&["figure", "shear", "-o", &format!("{kept}/below.svg")]).assert_refused(1, "cannot write");
}
