use std::{io::Write, path::PathBuf};

use serde::Serialize;
use serde_json::{Value, json};
use subflow_core::{
    field::Field,
    flow::{
        cycle::Cycle,
        directed,
        playground::{Assessment, Playground},
    },
    format::{LinkState, View},
    number::Rational,
    point::Point,
};

use crate::{
    failure::{Failure, Outcome},
    input::{is_link, origin, read_text},
    output::Output,
};

const EXAMPLES: &str = r#"Examples:
  echo '{"version": 1, "supplies": [{"at": [0,0], "value": 1}, {"at": [2,1], "value": -1}]}' > supplies.json
  subflow flow supplies.json --json
  subflow flow '#v=1&view=playground&preset=square'

A flow file; "flow", a route to be judged, is optional:
  {"version": 1,
   "supplies": [{"at": [0,0], "value": "1"}, {"at": [1,0], "value": "-1"}],
   "flow": [{"from": [0,0], "to": [1,0], "value": "1"}]}"#;

/// Find the cheapest flow for supplies on a lattice, and judge a given one
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Flow {
    /// A flow file, - for standard input, or a permalink of the Playground
    file: PathBuf,
}

impl Flow {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let playground = self.read()?;
        let assessment = playground.assess()?;
        let Some(optimum) = &assessment.optimum else {
            return Ok(playground.subproblem()?.require_balance()?);
        };
        let report = Report { playground: &playground, assessment: &assessment, d: &optimum.d, cost: &optimum.cost };
        if output.wants_json { output.json(&report.json()) } else { report.write(output) }
    }

    fn read(&self) -> Outcome<Playground> {
        if is_link(&self.file) {
            let link = LinkState::from_link(&self.file.to_string_lossy())?;
            if link.view != View::Playground {
                return Err(Failure::refused("this link does not open the Playground"));
            }
            return Ok(link.playground()?);
        }
        let text = read_text(&self.file)?;
        Playground::from_file(&text).map_err(|error| Failure::in_text(&error, &origin(&self.file), &text))
    }
}

struct Report<'a> {
    playground: &'a Playground,
    assessment: &'a Assessment,
    d: &'a Field,
    cost: &'a Rational,
}

/// Typed, since a tree of JSON values for a large flow takes nearly as long to build as the flow to find.
#[derive(Serialize)]
struct Json {
    cost: String,
    flow: Vec<Edge>,
    given: Option<Value>,
    greedy_cost: Option<String>,
    link: Option<String>,
}

#[derive(Serialize)]
struct Edge {
    from: Vec<i64>,
    to: Vec<i64>,
    value: String,
}

impl Report<'_> {
    fn edges(&self) -> impl Iterator<Item = (Point, Point, Rational)> {
        self.d.iter().map(|(site, value)| directed(site, value))
    }

    /// The fragment that opens the same in the app, if the app can draw it.
    fn link(&self) -> Option<String> {
        self.playground.is_small().then(|| {
            let mut link = LinkState { view: View::Playground, ..LinkState::default() };
            link.set_playground(self.playground.clone());
            format!("#{}", link.to_fragment())
        })
    }

    fn json(&self) -> Json {
        let Assessment { cost, leftover, greedy, cycle, .. } = self.assessment;
        let point = |at: Point| at.coordinates(self.playground.dimension).to_vec();
        let edge =
            |(from, to, value): (_, _, Rational)| Edge { from: point(from), to: point(to), value: value.to_string() };
        let cycle = cycle.as_ref().map(|Cycle { hops, amount, saving }| {
            let through: Vec<_> = hops.iter().map(|hop| point(hop.from)).collect();
            json!({"through": through, "amount": amount.to_string(), "saving": saving.to_string()})
        });
        let given = json!({"cost": cost.to_string(), "meets_supplies": leftover.is_empty(), "improving_cycle": cycle});
        Json {
            cost: self.cost.to_string(),
            flow: self.edges().map(edge).collect(),
            given: (!self.playground.route.is_empty()).then_some(given),
            greedy_cost: greedy.as_ref().map(|greedy| greedy.cost.to_string()),
            link: self.link(),
        }
    }

    fn write(&self, output: &mut Output) -> Outcome {
        let Assessment { cost, leftover, greedy, cycle, .. } = self.assessment;
        let name = |at: Point| at.label(self.playground.dimension);
        writeln!(output, "The cheapest flow costs {}.", self.cost)?;
        let lines =
            self.edges().map(|(from, to, value)| vec![format!("{} → {}", name(from), name(to)), value.to_string()]);
        output.table(&lines.collect::<Vec<_>>())?;
        if let Some(greedy) = greedy {
            writeln!(output, "The greedy method pays {}.", greedy.cost)?;
        }
        match leftover.iter().next() {
            _ if self.playground.route.is_empty() => {}
            Some((site, left)) => {
                writeln!(output, "The given flow costs {cost}, and misses the supply at {} by {left}.", name(site.at))?;
            }
            None if cost == self.cost => writeln!(output, "The given flow is optimal.")?,
            None => writeln!(output, "The given flow costs {cost}, which is {} too much.", cost - self.cost)?,
        }
        if let Some(Cycle { hops, amount, saving }) = cycle {
            let round: Vec<String> = hops.iter().chain(hops.first()).map(|hop| name(hop.from)).collect();
            writeln!(output, "Sending {amount} round {} saves {saving}.", round.join(" → "))?;
        }
        if let Some(link) = self.link() {
            writeln!(output, "In the app: {link}")?;
        }
        Ok(())
    }
}
