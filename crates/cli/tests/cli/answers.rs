//! What each subcommand prints.

use serde_json::{Value, json};

use crate::run::{command, file, piped, subflow};

const HAT: &str = r#"{"version": 1, "dilation": [[2]], "symbol": "(1+z)^2/2"}"#;

#[test]
fn every_kind_of_input_gives_the_norm() {
    let link = "#v=1&symbol=(1%2Bz1)%5E2*(1%2Bz1*z2)%5E2/4&M=2,1;0,2";
    let shear = r#"{"version": 1, "dilation": [[2,1],[0,2]], "symbol": "(1+z1)^2*(1+z1*z2)^2/4"}"#;
    for input in
        ["shear", link, &link[1..], &format!("https://example.org/app/{link}"), &file("shear.json", shear), "-"]
    {
        assert_eq!(piped(shear, &["norm", input, "--json"]).json()["norm"], "3/4", "{input}");
    }
    let text = subflow(&["norm", "shear", "--threads", "1"]).answer();
    assert!(text.starts_with("N(1, 1) = 3/4") && text.contains("converges"), "{text}");
    assert!(subflow(&["norm", "haar"]).answer().contains("not shown"));
}

#[test]
fn options_override_a_link() {
    let link = "#v=1&example=iterated&r=2";
    assert_eq!(subflow(&["norm", link, "--json"]).json()["norm"], "5/8");
    assert_eq!(subflow(&["norm", link, "-r", "1", "--json"]).json()["norm"], "1");
}

#[test]
fn dilation_and_parameters_can_be_given() {
    let tension = r#"{"version": 1, "dilation": [[3]], "symbol": "[-w 0 1/2+w 1 1/2+w 0 -w]"}"#;
    let run = piped(tension, &["norm", "-", "--dilation", "2", "--set", "w=1/16", "--json"]);
    assert_eq!(run.json()["norm"], "5/8");
    assert_eq!(piped(HAT, &["norm", "-", "--dilation", "-2", "--json"]).json()["norm"], "1/2");
}

#[test]
fn mask_lists_operators_and_entries() {
    let report = piped(HAT, &["mask", "-", "--json"]).json();
    assert_eq!(report["norm"], "1/2");
    assert_eq!(report["operators"], json!([{"component": 0, "directions": [[1]]}]));
    assert_eq!(report["entries"], json!([{"at": [0], "value": [["1/2"]]}, {"at": [1], "value": [["1/2"]]}]));
    let text = piped(HAT, &["mask", "-"]).answer();
    assert!(text.contains("1/2 * [\n  [1 + z]\n]"), "{text}");
}

#[test]
fn check_prints_the_order_even_when_it_fails() {
    assert_eq!(subflow(&["check", "butterfly", "--json"]).json()["sum_rule_order"], 4);
    let run = subflow(&["check", "shear-misprint", "--json"]);
    assert_eq!(run.code, Some(1));
    assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap()["sum_rule_order"], 0);
    assert!(subflow(&["check", "shear-misprint"]).stdout.contains("5/4"));
}

#[test]
fn a_link_reads_back() {
    assert_eq!(subflow(&["link", "butterfly", "-k", "2", "-r", "4"]).answer(), "#v=1&example=butterfly&k=2&r=4\n");
    let link = piped(HAT, &["link", "-", "-r", "3", "--base", "https://example.org/#old"]).answer();
    assert!(link.starts_with("https://example.org/#v=1&"), "{link}");
    assert_eq!(subflow(&["norm", link.trim(), "--json"]).json()["norm"], "1/8");
}

#[test]
fn every_listed_example_is_an_input() {
    let (listing, text) = (subflow(&["examples", "--json"]).json(), subflow(&["examples"]).answer());
    for example in listing["examples"].as_array().unwrap() {
        let name = example["name"].as_str().unwrap();
        assert!(text.contains(name) && text.contains(example["note"].as_str().unwrap()));
        assert_eq!(subflow(&["link", name]).answer(), format!("#v=1&example={name}\n"));
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(&["mask", "butterfly", "-r", "2"]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn the_difference_mask_is_the_same_in_every_table() {
    let written = |format: &str| subflow(&["mask", "iterated", "-r", "2", "--to", format]).answer();
    let integers = |text: &str| -> Vec<i64> {
        text.split(|c: char| !c.is_ascii_digit() && c != '-').filter_map(|word| word.parse().ok()).collect()
    };
    let (csv, python, matlab) = (written("csv"), written("python"), written("matlab"));
    let mut rows = csv.lines().filter(|line| !line.contains('#')).map(integers);
    let denominator = rows.next().unwrap()[0];
    let rows: Vec<Vec<i64>> = rows.collect();

    let json: Value = serde_json::from_str(&written("json")).unwrap();
    let row = |entry: &Value| {
        let values = entry["value"].as_array().unwrap().iter().flat_map(|row| row.as_array().unwrap());
        let fractions = values.map(|value| integers(value.as_str().unwrap()));
        let numerators = fractions.map(|parts| parts[0] * denominator / parts.get(1).unwrap_or(&1));
        integers(&entry["at"].to_string()).into_iter().chain(numerators).collect::<Vec<_>>()
    };
    assert_eq!(rows, json["entries"].as_array().unwrap().iter().map(row).collect::<Vec<_>>());

    let lines = |text: &str, sign: &str| text.lines().filter(|line| line.contains(sign)).map(integers).collect();
    let (python, assignments): (Vec<_>, Vec<_>) = (lines(&python, "np.array"), lines(&matlab, ") = ["));
    assert_eq!((python.len(), assignments.len()), (rows.len(), rows.len()));
    for (index, row) in rows.iter().enumerate() {
        let number = [index as i64 + 1];
        assert_eq!(python[index], [&row[..], &[denominator]].concat());
        assert_eq!(assignments[index], [&number, &row[..2], &number, &row[2..]].concat());
    }
    assert!(matlab.contains(&format!("B = B / {denominator};")));
}
