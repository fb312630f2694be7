use std::{
    io::Write,
    path::PathBuf,
    time::{Duration, Instant},
};

use serde_json::{Value, json};
use subflow_core::{
    analysis::{Analysis, Claim, DEFAULT_BUDGET, Exponent, Stop, Verdict},
    certificate,
    scheme::Scheme,
};

use crate::{
    failure::Outcome,
    input::{Input, scheme_of},
    output::{Output, note, write_file},
    progress::{Status, with_bar},
};

const EXAMPLES: &str = "\
Examples:
  subflow analyze chaikin
  subflow analyze butterfly --seconds 1 --json
  subflow analyze four-point --latex --certificate proof.json";

/// On a slow machine the default budget ends here.
const DEFAULT_TIME: Duration = Duration::from_secs(10);

/// Decide whether a scheme converges, and prove how smooth it is
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Analyze {
    #[command(flatten)]
    input: Input,
    /// Search for up to S seconds [default: a fixed amount of work, at most 10 s]
    #[arg(long, value_name = "S", value_parser = seconds)]
    seconds: Option<Duration>,
    /// Write a proof that `subflow verify` checks. The verdict is then the best whose proof fits the file
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Give the proof as a LaTeX paragraph
    #[arg(long)]
    latex: bool,
}

impl Analyze {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let draft = self.input.state()?.draft;
        let scheme = scheme_of(&draft)?;
        let mut verdict = self.search(&scheme)?;
        if let Some(path) = &self.certificate {
            let certified = verdict.certifiable();
            if certified.exponent_at_least != verdict.exponent_at_least {
                note(&format!(
                    "note: the search reached “{}”, but that proof is too large to write",
                    verdict.summary()
                ));
            }
            write_file(
                path,
                with_bar("certificate", |progress| certificate::of_verdict(&scheme, &certified, progress, None))?,
            )?;
            verdict = certified;
        }
        verdict.notes.extend(draft.nearby_note());
        let latex = self.latex.then(|| verdict.latex(&scheme, draft.nearby.as_ref()));
        match (output.wants_json, latex) {
            (true, latex) => {
                let mut report = conclusions(&verdict);
                report["sum_rule_order"] = verdict.sum_rule_order.into();
                report["settled"] = (verdict.stop == Some(Stop::Settled)).into();
                report["claims"] = verdict.claims.iter().map(|claim| claim_json(claim, scheme.dimension())).collect();
                report["notes"] = verdict.notes.into();
                report["nearby"] = draft.nearby.map(|distance| distance.to_string()).into();
                latex.into_iter().for_each(|latex| report["latex"] = latex.into());
                output.json(&report)
            }
            (false, Some(latex)) => Ok(write!(output, "{latex}")?),
            (false, None) => explain(output, &verdict, scheme.dimension()),
        }
    }

    fn search(&self, scheme: &Scheme) -> Outcome<Verdict> {
        // A little is kept back for the last step and the answer.
        let (start, time) = (Instant::now(), self.seconds.unwrap_or(DEFAULT_TIME).mul_f64(0.95));
        let budget = if self.seconds.is_some() { u64::MAX / 2 } else { DEFAULT_BUDGET };
        let (mut analysis, mut status) = (Analysis::new(scheme)?, Status::new());
        let elapsed = || start.elapsed().div_duration_f64(time);
        while analysis.step(budget, &|done| status.advance(done.max(elapsed())) && start.elapsed() < time)? {
            if analysis.improved() {
                status.show(|| analysis.verdict().summary());
            }
        }
        Ok(analysis.verdict())
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| (0.0..=1e9).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("it must be a number of seconds, such as 2.5")
}

/// What both `analyze` and `verify` report of a verdict.
pub fn conclusions(verdict: &Verdict) -> Value {
    json!({
        "verdict": verdict.outcome.keyword(),
        "smoothness": verdict.smoothness,
        "exponent_at_least": verdict.exponent_at_least.map(Exponent::to_f64),
        "exponent_at_most": verdict.exponent_at_most.map(Exponent::to_f64),
    })
}

fn claim_json(claim: &Claim, dimension: usize) -> Value {
    let deciding = claim.link.map(|link| {
        let (row, coset) = (link.address.row, link.address.coset.coordinates(dimension));
        json!({"order": link.order, "level": link.level, "row": row, "coset": coset})
    });
    json!({"statement": claim.statement, "inequality": claim.inequality, "reason": claim.reason, "deciding": deciding})
}

fn explain(output: &mut Output, verdict: &Verdict, dimension: usize) -> Outcome {
    writeln!(output, "{}.", verdict.summary())?;
    for claim in &verdict.claims {
        writeln!(output, "\n{}: {}\n  {}", claim.statement, claim.inequality, claim.reason)?;
        if let Some(link) = claim.link {
            let (row, coset) = (link.address.row + 1, link.address.coset.label(dimension));
            writeln!(output, "  See k = {}, r = {}, ε = {coset}, row {row}.", link.order, link.level)?;
        }
    }
    let stop = match verdict.stop {
        Some(Stop::Budget) => Some("The budget ran out; a longer search (--seconds) may prove more."),
        Some(Stop::Limits) => Some("Going further is past the limits on size."),
        _ => None,
    };
    verdict.notes.iter().map(String::as_str).chain(stop).try_for_each(|note| Ok(writeln!(output, "\n{note}")?))
}
