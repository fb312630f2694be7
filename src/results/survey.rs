//! The job that finds the norm and the optima of the subproblems.

use std::cmp::Reverse;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::limits::TABLE_SUBPROBLEMS;
use subflow_core::norm::Norm;
use subflow_core::number::Rational;
use subflow_core::operator::Operator;
use subflow_core::order::Arrange;
use subflow_core::point::Point;
use subflow_core::problem::{Address, Problem, Settings};
use subflow_core::scheme::Scheme;
use subflow_core::table::Table;
use subflow_figure::heat_map::HeatMap;
use subflow_figure::numbers::share;
use subflow_figure::shown::failing_address;

use super::Picture;
use crate::worker::{self, Job};

/// Up to this many cosets and rows the page lists them all.
const LISTED_COSETS: usize = 16;
const LISTED_ROWS: usize = 6;
/// Beyond that it lists this many subproblems, worst first.
const LISTED_WORST: usize = 48;
/// Beyond this many subproblems the norm, which needs only the largest, is sent ahead of the table.
const QUICK_SUBPROBLEMS: u64 = 256;
/// The picture of a larger mask, with its margin, would hold up its norm.
const QUICK_MASK_CELLS: usize = 400;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SurveyJob {
    pub scheme: Rc<Scheme>,
    pub settings: Settings,
}

/// Its size does not grow with the level.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Survey {
    pub operator: Operator,
    pub subproblems: u64,
    pub finding: Finding,
    pub optima: Optima,
    /// That of the finding, where all is quick: the page then changes once, and not twice.
    pub picture: Option<Rc<Picture>>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Norm(Norm),
    /// The sum rules fail. Unless all cosets have the same sum, this subproblem cannot balance.
    Fails {
        address: Address,
        cause: String,
    },
}

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Optima {
    /// Still to come, or there are none.
    Absent,
    TooMany,
    /// Every subproblem, coset by coset.
    All(Vec<(Address, Rational)>),
    Digest {
        worst: Vec<(Address, Rational)>,
        map: Rc<HeatMap>,
    },
}

impl Finding {
    /// The subproblem that decides the matter.
    pub fn address(&self) -> Address {
        match self {
            Self::Norm(norm) => norm.deciding,
            Self::Fails { address, .. } => *address,
        }
    }
}

impl Job for SurveyJob {
    type Output = Survey;

    async fn run(self) -> Result<Survey> {
        let problem = Problem::new(&self.scheme, &self.settings)?;
        let subproblems = problem.subproblem_count();
        let window = self.scheme.mask().window().widened(self.settings.margin, self.scheme.dimension());
        let is_quick = subproblems <= QUICK_SUBPROBLEMS && window.cells() <= QUICK_MASK_CELLS;
        let survey = |finding: Finding, optima| {
            let picture = is_quick.then(|| Picture::of(&problem, finding.address(), None).ok()).flatten().map(Rc::new);
            Survey { operator: problem.operator().clone(), subproblems, finding, optima, picture }
        };
        if let Err(refusal) = problem.require_sum_rules() {
            let address = failing_address(&problem);
            return Ok(survey(Finding::Fails { address, cause: refusal.message }, Optima::Absent));
        }
        if subproblems > QUICK_SUBPROBLEMS {
            let norm = Finding::Norm(problem.norm(&worker::progress)?);
            if subproblems > TABLE_SUBPROBLEMS as u64 {
                return Ok(survey(norm, Optima::TooMany));
            }
            Self::report(&survey(norm, Optima::Absent)).await;
        }
        let table = problem.table(&worker::progress)?;
        Ok(survey(Finding::Norm(table.norm.clone()), optima(table)))
    }
}

fn optima(table: Table) -> Optima {
    let is_short = table.cosets.len() <= LISTED_COSETS && table.values.iter().all(|row| row.len() <= LISTED_ROWS);
    let line = |(coset, values): (Point, Vec<Rational>)| {
        values.into_iter().enumerate().map(move |(row, value)| (Address { row, coset }, value))
    };
    let mut all: Vec<_> = table.cosets.into_iter().zip(table.values).flat_map(line).collect();
    if is_short {
        return Optima::All(all);
    }
    all.arrange_by(|(one, a), (other, b)| {
        let rank = |address: &Address| *address != table.norm.deciding;
        (Reverse(a), rank(one)).cmp(&(Reverse(b), rank(other)))
    });
    let sizes: Vec<_> = all.iter().map(|(address, value)| (*address, share(value, &table.norm.value))).collect();
    all.truncate(LISTED_WORST);
    Optima::Digest { worst: all, map: Rc::new(HeatMap::of(&sizes)) }
}
