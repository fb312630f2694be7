//! The job that works out the answer to a question. No lesson stores one.

use serde::{Deserialize, Serialize};
use subflow_core::error::{Error, Result};
use subflow_core::format::LinkState;
use subflow_core::number::{Rational, integer};
use subflow_core::point::Point;
use subflow_core::problem::Problem;
use subflow_core::progress::Progress;
use subflow_core::sum_rules::SumRules;
use subflow_figure::comparison::read_start;

use crate::worker::{self, Job};

/// What a question can ask about a link. "The subproblem" is the one that the link draws.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Quantity {
    /// The mask's entry at a point.
    Entry(Vec<i64>),
    /// The mask's sum over the coset of a point.
    CosetSum(Vec<i64>),
    Cosets,
    SumRules,
    /// The subproblem's supply at a point.
    Supply(Vec<i64>),
    Optimum,
    /// How much more than the optimum the starting mask costs on the subproblem.
    StartExcess,
    Norm,
    /// The plain norm of B*.
    PlainNorm,
    /// In the Playground.
    GreedyCost,
    BestCost,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AnswerJob {
    pub link: String,
    pub quantity: Quantity,
}

impl Job for AnswerJob {
    type Output = Rational;

    async fn run(self) -> Result<Rational> {
        self.quantity.of(&LinkState::from_link(&self.link)?, &worker::progress)
    }
}

impl Quantity {
    fn of(&self, link: &LinkState, progress: &Progress) -> Result<Rational> {
        let scheme = link.draft.scheme().map_err(|fault| fault.error)?;
        let dilation = scheme.dilation();
        let problem = || Problem::new(&scheme, &link.settings());
        let address = || link.chosen.map_or_else(|| Ok(problem()?.norm(progress)?.deciding), Ok::<_, Error>);
        let subproblem = || problem()?.subproblem(address()?);
        let missing = || Error::input("this page has no such quantity");
        Ok(match self {
            Self::Entry(at) => scheme.mask().get(Point::new(at)).ok_or_else(missing)?[(0, 0)].clone(),
            Self::CosetSum(at) => scheme.coset_sums()[dilation.coset_index(Point::new(at))].1[(0, 0)].clone(),
            Self::Cosets => integer(dilation.coset_count() as i64),
            Self::SumRules => integer(SumRules::of(&scheme).order as i64),
            Self::Supply(at) => subproblem()?.supply.get(0, Point::new(at)),
            Self::Optimum => subproblem()?.solve()?.cost,
            Self::StartExcess => {
                let start = read_start(link.start.as_ref().ok_or_else(missing)?, scheme.dimension())?;
                problem()?.starting_d(&start, address()?)?.cost - subproblem()?.solve()?.cost
            }
            Self::Norm => problem()?.norm(progress)?.value,
            Self::PlainNorm => problem()?.difference_mask(progress)?.plain_norm(problem()?.power()),
            Self::GreedyCost => link.playground()?.assess()?.greedy.ok_or_else(missing)?.cost,
            Self::BestCost => link.playground()?.assess()?.optimum.ok_or_else(missing)?.cost,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::catalogue::tests::every_page;
    use super::*;

    /// The sentences around each answer were written for these values.
    #[test]
    fn the_answers_fit_their_explanations() {
        let answers = every_page().filter_map(|bookmark| {
            let question = bookmark.page().question.as_ref()?;
            assert!(question.because.contains("{}"));
            let link = LinkState::from_link(bookmark.subject()).unwrap();
            Some(question.answer.of(&link, &|_| true).unwrap().to_string())
        });
        assert_eq!(
            answers.collect::<Vec<_>>().join(" "),
            "3/4 1 4 -1/4 1/2 3/4 1 3/8 8 4 3/8 3/4 1 5/8 1/8 3/16 3/8 11/12 7/32 5/4 3/4 4"
        );
    }
}
