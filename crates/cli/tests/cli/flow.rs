use serde_json::{Value, json};

use crate::run::{Run, piped, subflow};

fn flow(file: &Value) -> Run {
    piped(file.to_string(), &["flow", "-", "--json"])
}

#[test]
fn the_greedy_example_costs_4_and_its_answer_reads_back_as_optimal() {
    let supplies = [0, 1, 2, 3].map(|step| json!({"at": [-step, -step], "value": (1 - 2 * (step % 2)).to_string()}));
    let answer = flow(&json!({"version": 1, "supplies": supplies})).json();
    assert_eq!([&answer["cost"], &answer["greedy_cost"], &answer["given"]], [&json!("4"), &json!("8"), &Value::Null]);
    let again = flow(&json!({"version": 1, "supplies": supplies, "flow": answer["flow"]})).json();
    assert_eq!(again["given"], json!({"cost": "4", "meets_supplies": true, "improving_cycle": null}));
    assert_eq!(subflow(&["flow", again["link"].as_str().unwrap(), "--json"]).json(), again);
}

#[test]
fn a_flow_alone_sets_its_supplies_and_gets_a_hint() {
    let corners = [[0, 0], [0, 1], [1, 1], [1, 0]];
    let edges: Vec<_> = corners.windows(2).map(|edge| json!({"from": edge[0], "to": edge[1], "value": 0.5})).collect();
    let text = piped(json!({"version": 1, "flow": edges}).to_string(), &["flow", "-"]).answer();
    for line in ["The cheapest flow costs 1/2.", "costs 3/2, which is 1 too much", "saves 1."] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn any_dimension_and_no_supplies_at_all_are_answered() {
    let line = json!([{"at": [3], "value": "2/3"}, {"at": [-2], "value": "-2/3"}]);
    let far = json!([{"at": [0, 0, 0], "value": 1}, {"at": [20, 20, 20], "value": -1}]);
    for (supplies, cost) in [(line, "10/3"), (far, "60"), (json!([]), "0")] {
        assert_eq!(flow(&json!({"version": 1, "supplies": supplies})).json()["cost"], cost);
    }
}

#[test]
fn a_faulty_file_is_refused_with_the_cause() {
    let one = json!({"at": [0, 0], "value": 1});
    for (other, cause) in [
        (json!({"at": [1, 0], "value": "-1/4"}), "the sources exceed the sinks by 3/4"),
        (json!({"at": [0, 0], "value": -1}), "two supplies at (0,0)"),
        (json!({"at": [1], "value": -1}), "has 1 coordinates, but the first has 2"),
        (json!({"at": [1, i64::MIN], "value": -1}), "past the limit"),
        (json!({"at": [999, 999], "value": -1}), "past the limit"),
        (json!({"at": [1, 0], "value": "1/0"}), "line 1"),
    ] {
        flow(&json!({"version": 1, "supplies": [one, other]})).assert_refused(1, cause);
    }
    let diagonal = json!([{"from": [0, 0], "to": [1, 1], "value": 1}]);
    flow(&json!({"version": 1, "flow": diagonal})).assert_refused(1, "not neighbours");
    flow(&json!({"version": 2, "supplies": []})).assert_refused(1, "newer subflow");
    flow(&json!({"version": 1})).assert_refused(1, "must have \"supplies\"");
}
