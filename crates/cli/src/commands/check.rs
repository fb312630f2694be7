use std::io::Write;

use serde_json::json;
use subflow_core::sum_rules::SumRules;

use crate::{
    failure::{Failure, Outcome},
    input::{Input, scheme_of},
    output::{Output, matrix_strings},
};

const EXAMPLES: &str = "\
Examples:
  subflow check butterfly
  subflow check shear-misprint --json";

/// Test the sum rules and say what is wrong with a mask; exits with 1 if it fails them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Check {
    #[command(flatten)]
    input: Input,
}

impl Check {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let scheme = scheme_of(&self.input.state()?.draft)?;
        let (rules, dimension) = (SumRules::of(&scheme), scheme.dimension());
        let obstacle = rules.obstacle.as_ref().map(|obstacle| obstacle.describe(dimension));
        let sums = scheme.coset_sums().into_iter().map(|(coset, sum)| (coset, matrix_strings(&sum).concat().concat()));
        if output.wants_json {
            let sums: Vec<_> = sums.map(|(at, sum)| json!({"coset": at.coordinates(dimension), "sum": sum})).collect();
            output.json(&json!({"sum_rule_order": rules.order, "obstacle": obstacle, "coset_sums": sums}))?;
        } else {
            writeln!(output, "Sum rules: order {}", rules.order)?;
            if let Some(obstacle) = obstacle {
                writeln!(output, "Order {} fails: {obstacle}.", rules.order + 1)?;
            }
            writeln!(output, "Coset sums:")?;
            output.table(&sums.map(|(coset, sum)| vec![coset.label(dimension), sum]).collect::<Vec<_>>())?;
        }
        if rules.order == 0 { Err(Failure::Reported) } else { Ok(()) }
    }
}
