//! Writes certificates. Each line of a list is one subproblem.

use super::VERSION;
use crate::{
    analysis::{
        Verdict,
        cut::{Cut, State},
        findings::{Bound, Proof},
    },
    dense::{Block, Fraction, Int, Solver},
    differences,
    error::{Error, Result},
    format::Draft,
    limits,
    number::Rational,
    operator::Row,
    point::Point,
    problem::{Address, Problem, Settings},
    progress::{Progress, report},
    scheme::Scheme,
};

struct Writer {
    text: String,
    dimension: usize,
}

/// A d for every subproblem, and the dual of the deciding one.
pub fn of_norm(problem: &Problem, progress: &Progress, link: Option<&str>) -> Result<String> {
    problem.require_sum_rules()?;
    if problem.subproblem_count() > limits::CERTIFICATE_BYTES as u64 / 64 {
        return Err(too_large());
    }
    let norm = problem.norm(progress)?;
    let mut writer = Writer::new("norm", &problem.scheme, link)?;
    writer.operator(problem)?;
    writer.key("level", problem.level);
    writer.key("margin", problem.margin);
    writer.key("norm", quoted(&norm.value));
    let place = |solver: &Solver, address: Address, supply: &Block, solved: &Block| -> Result<String> {
        let widen = solver.padded(supply)?.window.low[0] - solved.window.low[0];
        let widen = if widen > 0 { format!("\"widen\":{widen},") } else { String::new() };
        Ok(format!("\"row\":{},\"coset\":{},{widen}", address.row, point(address.coset, problem.operator.dimension)))
    };
    let (mut solver, supply) = (problem.solver.clone(), problem.supply(norm.deciding)?);
    let x = solver.drawn(&supply)?.x;
    let dual = format!("{{{}{}}}", place(&solver, norm.deciding, &supply, &x)?, writer.values("x", &x));
    writer.key("dual", dual);
    writer.key("subproblems", "[");
    problem.for_each_supply(progress, |solver, address, supply| {
        let d = d_within(solver, &supply, &(&norm.value).into())?;
        writer.item(&place(solver, address, &supply, &d)?, &d)
    })?;
    Ok(writer.text + "\n]\n}\n")
}

/// The strongest bound of a verdict, and its witness.
pub fn of_verdict(scheme: &Scheme, verdict: &Verdict, progress: &Progress, link: Option<&str>) -> Result<String> {
    let mut writer = Writer::new("verdict", scheme, link)?;
    let or_null = |value: Option<String>| value.unwrap_or_else(|| "null".into());
    writer.key("verdict", quoted(verdict.outcome.keyword()));
    writer.key("smoothness", or_null(verdict.smoothness.map(|class| class.to_string())));
    writer.key("exponent_at_least", or_null(verdict.exponent_at_least.map(|exponent| exponent.to_string())));
    writer.key("exponent_at_most", or_null(verdict.exponent_at_most.map(|exponent| exponent.to_string())));
    let findings = &verdict.findings;
    if let Some(witness) =
        findings.witness.as_ref().filter(|_| findings.diverges() || verdict.exponent_at_most.is_some())
    {
        let word = list(witness.digits.iter().map(|&digit| point(digit, writer.dimension)));
        let (order, radius) = (findings.rules.order, quoted(&witness.radius));
        writer.key("witness", format!("{{\"order\":{order},\"word\":{word},\"radius\":{radius}}}"));
    }
    if let Some(bound) = findings.best() {
        writer.bound(&Problem::new(scheme, &Settings::new(bound.order, bound.level))?, bound, progress)?;
    }
    Ok(writer.text + "\n}\n")
}

/// A d that costs no more than a goal that the optimum is known to meet.
fn d_within(solver: &mut Solver, supply: &Block, goal: &Fraction) -> Result<Block> {
    match solver.within(supply, goal)? {
        Some((d, _)) => Ok(d),
        None => Ok(solver.optimal(supply)?.d),
    }
}

impl Writer {
    fn new(kind: &str, scheme: &Scheme, link: Option<&str>) -> Result<Self> {
        let mut writer = Self { text: format!("{{\n\"version\": {VERSION}"), dimension: scheme.dimension() };
        writer.key("kind", quoted(kind));
        if let Some(link) = link {
            writer.key("link", serde_json::Value::from(link));
        }
        writer.key("scheme", Draft::of_scheme("", scheme).to_file().map_err(|fault| fault.error)?.trim_end());
        Ok(writer)
    }

    fn key(&mut self, key: &str, value: impl ToString) {
        self.text += &format!(",\n\"{key}\": {}", value.to_string());
    }

    /// Adds a d to the list that is open.
    fn item(&mut self, head: &str, d: &Block) -> Result<()> {
        let separator = if self.text.ends_with('[') { "\n" } else { ",\n" };
        let line = format!("{separator}{{{head}{}}}", self.values("d", d));
        self.text += &line;
        let fits = self.text.len() + 16 <= limits::CERTIFICATE_BYTES && line.len() <= limits::TEXT_BYTES;
        if fits
            && d.bits().max(Int::most_bits(std::slice::from_ref(&d.denominator)))
                < 3 * limits::CERTIFICATE_DIGITS as u64
        {
            Ok(())
        } else {
            Err(too_large())
        }
    }

    fn values(&self, key: &str, block: &Block) -> String {
        let entries = block
            .entries()
            .map(|(site, value)| format!("[{},{},\"{}\"]", site.layer, point(site.at, self.dimension), value.big()));
        format!("\"denominator\":\"{}\",\"{key}\":{}", block.denominator.big(), list(entries))
    }

    fn operator(&mut self, problem: &Problem) -> Result<()> {
        let (operator, dimension) = (&problem.operator, self.dimension);
        if let Some(change) = &problem.basis.change {
            self.key("basis", list(change.rows().map(|row| list(row.iter().map(quoted)))));
        }
        let row = |row: &Row| {
            let directions = list(row.directions.iter().map(|&direction| point(direction, dimension)));
            let tap = |(at, weight): &(Point, Rational)| {
                format!("{{\"at\":{},\"value\":\"{weight}\"}}", point(*at, dimension))
            };
            let less = if row.less.is_empty() {
                String::new()
            } else {
                format!(",\"less\":{}", list(row.less.iter().map(tap)))
            };
            format!("{{\"component\":{},\"directions\":{directions}{less}}}", row.component)
        };
        self.key("operators", list(operator.rows.iter().map(row)));
        if !operator.is_standard() {
            self.key("generators", "[");
            for d in differences::generators(&operator.first_component())? {
                self.item("", &Block::of_field(&d, d.window(), operator.rows.len())?)?;
            }
            self.text += "\n]";
        }
        Ok(())
    }

    fn bound(&mut self, problem: &Problem, bound: &Bound, progress: &Progress) -> Result<()> {
        self.operator(problem)?;
        self.key(
            "digits",
            list((0..problem.tree.arity()).map(|digit| point(problem.tree.digit(digit), self.dimension))),
        );
        self.key("level", bound.level);
        self.key("bound", quoted(&bound.value));
        self.key("leaves", "[");
        let head =
            |row: usize, word: &[usize]| format!("\"row\":{row},\"word\":{},", list(word.iter().map(usize::to_string)));
        match bound.proof {
            Proof::Level(_) => problem.for_each_supply(progress, |solver, address, supply| {
                let (word, shift) = problem.tree.word(address.coset, bound.level);
                self.item(
                    &head(address.row, &word),
                    &d_within(solver, &supply.shifted(-shift), &(&bound.value).into())?,
                )
            })?,
            Proof::Cut { .. } => {
                let mut cut = Cut::new(problem, bound.value.clone(), limits::CUT_DEPTH);
                loop {
                    report(progress, cut.done())?;
                    match cut.grow(&mut |path, d| self.item(&head(path[0], &path[1..]), d))? {
                        State::Growing => {}
                        State::Complete => break,
                        State::TooDeep(_) => return Err(Error::check("the verdict does not belong to this scheme")),
                    }
                }
            }
        }
        self.text += "\n]";
        Ok(())
    }
}

/// No less than the line of a leaf takes, but for a few bytes.
pub fn leaf_bytes(path: usize, d: &Block, dimension: usize) -> u64 {
    let entries = d.values.iter().filter(|value| !value.is_zero()).count();
    line_bytes(path, entries, d.bits(), &d.denominator, dimension)
}

/// About what the leaves of a whole level take, judged by one supply.
pub fn level_bytes(problem: &Problem, supply: &Block) -> u64 {
    let dimension = problem.operator.dimension;
    let entries = supply.window.widened(1, dimension).cells().saturating_mul(supply.layers());
    let line = line_bytes(problem.level, entries, supply.bits() + 8, &supply.denominator, dimension);
    problem.subproblem_count().saturating_mul(line)
}

fn line_bytes(path: usize, entries: usize, bits: u64, denominator: &Int, dimension: usize) -> u64 {
    let digits = |bits: u64| bits * 31 / 100 + 1;
    48 + 3 * path as u64
        + digits(denominator.big().bits())
        + entries as u64 * (10 + 3 * dimension as u64 + digits(bits))
}

fn too_large() -> Error {
    Error::limit(format!("the certificate would be past the limit of {} MB", limits::CERTIFICATE_BYTES >> 20))
}

fn quoted(value: impl ToString) -> String {
    format!("\"{}\"", value.to_string())
}

fn point(at: Point, dimension: usize) -> String {
    list(at.coordinates(dimension).iter().map(i64::to_string))
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}
