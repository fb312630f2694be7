use std::io::Write;

use serde_json::{Value, json};
use subflow_core::{
    basis::Basis,
    diagnosis::{CosetFault, Diagnosis, Factor, Fix, fixes},
    format::{Draft, LinkState},
    matrix::Matrix,
    operator::superscript,
    point::Point,
    scheme::Scheme,
};

use crate::{
    failure::{Failure, Outcome},
    input::{Input, describe, scheme_of},
    output::{Output, matrix_strings, matrix_text},
};

const EXAMPLES: &str = "\
Examples:
  subflow check butterfly
  subflow check shear-misprint --json  # exits with 1
  echo '[-1 0 9 16 9 0 1]/16' | subflow check - --dilation 2 --repair";

/// Past this many cosets the text counts the rest; the JSON has them all.
const LISTED: usize = 16;

/// Test the sum rules, say what is wrong with a mask and offer fixes
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Check {
    #[command(flatten)]
    input: Input,
}

struct Report<'a> {
    draft: &'a Draft,
    scheme: &'a Scheme,
    diagnosis: Diagnosis,
    /// For a matrix mask.
    basis: Option<Basis>,
    fixes: Vec<Fix>,
}

impl Check {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let draft = &self.input.state()?.draft;
        let scheme = &scheme_of(draft)?;
        let basis = (scheme.mask().size() > 1).then(|| Basis::of(scheme));
        let report = Report { draft, scheme, diagnosis: Diagnosis::of(scheme), basis, fixes: fixes(draft) };
        if output.wants_json { output.json(&report.json()) } else { report.write(output) }?;
        if report.diagnosis.rules.order == 0 { Err(Failure::Reported) } else { Ok(()) }
    }
}

impl Report<'_> {
    fn obstacle(&self) -> Option<String> {
        self.diagnosis.rules.obstacle.as_ref().map(|obstacle| obstacle.describe(self.scheme.dimension()))
    }

    fn json(&self) -> Value {
        let Diagnosis { rules, faults, interpolates, symmetries, factors, .. } = &self.diagnosis;
        let point = |at: &Point| json!(at.coordinates(self.scheme.dimension()));
        let value =
            |sum: &Matrix| if self.basis.is_some() { json!(matrix_strings(sum)) } else { json!(matrix_text(sum)) };
        let sum = |(coset, sum): &(Point, Matrix)| json!({"coset": point(coset), "sum": value(sum)});
        let fault = |CosetFault { coset, value, wanted }: &CosetFault| json!({"coset": point(coset), "value": value.to_string(), "wanted": wanted.to_string()});
        let factor = |Factor { symbol, power }: &Factor| json!({"symbol": symbol, "power": power});
        let fix = |fix: &Fix| {
            let link = format!("#{}", LinkState::of(fix.draft.clone()).to_fragment());
            json!({"kind": fix.kind.keyword(), "title": fix.title, "reason": fix.reason, "sum_rule_order": fix.order, "link": link})
        };
        json!({
            "sum_rule_order": rules.order,
            "obstacle": self.obstacle(),
            "coset_sums": Value::from_iter(self.scheme.coset_sums().iter().map(sum)),
            "faults": Value::from_iter(faults.iter().map(fault)),
            "interpolates": interpolates.is_some(),
            "symmetries": symmetries.count,
            "factors": Value::from_iter(factors.iter().map(factor)),
            "rank": self.basis.as_ref().map(|basis| basis.rank),
            "basis": self.change_of_basis().map(matrix_strings),
            "nearby": self.draft.nearby.as_ref().map(ToString::to_string),
            "fixes": Value::from_iter(self.fixes.iter().map(fix)),
        })
    }

    fn change_of_basis(&self) -> Option<&Matrix> {
        self.basis.as_ref()?.change.as_ref()
    }

    fn write(&self, output: &mut Output) -> Outcome {
        let Diagnosis { rules, interpolates, symmetries, factors, .. } = &self.diagnosis;
        match (rules.order, self.obstacle()) {
            (0, obstacle) => {
                writeln!(output, "The mask fails the sum rules (order 0): {}.", obstacle.unwrap_or_default())?
            }
            (order, None) => writeln!(output, "The sum rules hold to order {order} at least; no more were tested.")?,
            (order, Some(obstacle)) => {
                writeln!(output, "The sum rules hold to order {order}.\nOrder {} is blocked: {obstacle}.", order + 1)?;
            }
        }
        self.write_cosets(output)?;
        let mut facts = vec![
            (
                "Interpolates",
                interpolates
                    .map_or("no".into(), |at| format!("yes, by the entry at {}", at.label(self.scheme.dimension()))),
            ),
            ("Symmetries", symmetries.to_string()),
        ];
        if let Some(basis) = &self.basis {
            facts.push(("Fixed vectors", format!("m = {}", basis.rank)));
            facts.push((
                "Basis",
                self.change_of_basis()
                    .map_or("as given".into(), |change| format!("the columns of {}", matrix_text(change))),
            ));
        } else {
            let factor = |Factor { symbol, power }: &Factor| {
                format!("({symbol}){}", if *power > 1 { superscript(*power) } else { String::new() })
            };
            facts.push((
                "Smoothing factors",
                if factors.is_empty() { "none found".into() } else { factors.iter().map(factor).collect() },
            ));
        }
        for (name, fact) in facts {
            writeln!(output, "{name}: {fact}")?;
        }
        if let Some(sentence) = self.draft.nearby_note() {
            writeln!(output, "{sentence}")?;
        }
        if !self.fixes.is_empty() {
            writeln!(output, "\nFixes (--repair applies the first):")?;
        }
        (1..).zip(&self.fixes).try_for_each(|(number, fix)| Ok(writeln!(output, "  {number}. {}", describe(fix))?))
    }

    /// The cosets that fail the first failing rule, or the sums of a matrix mask that has no fixed vector.
    fn write_cosets(&self, output: &mut Output) -> Outcome {
        let Diagnosis { rules, rule, faults, .. } = &self.diagnosis;
        let label = |coset: &Point| coset.label(self.scheme.dimension());
        let mut rows: Vec<Vec<String>> = Vec::new();
        if self.basis.is_none() {
            rows.push(vec!["coset".into(), rule.clone(), "wanted".into(), "off by".into()]);
            rows.extend(faults.iter().map(|CosetFault { coset, value, wanted }| {
                vec![label(coset), value.to_string(), wanted.to_string(), (value - wanted).to_string()]
            }));
        } else if rules.order == 0 {
            rows.push(vec!["coset".into(), "Σ A(α)".into()]);
            rows.extend(self.scheme.coset_sums().iter().map(|(coset, sum)| vec![label(coset), matrix_text(sum)]));
        }
        if rows.len() > 1 {
            output.table(&rows[..rows.len().min(LISTED + 1)])?;
        }
        if rows.len() > LISTED + 1 {
            writeln!(output, "  and {} more", rows.len() - LISTED - 1)?;
        }
        Ok(())
    }
}
