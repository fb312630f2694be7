//! What a comparison shows, in words.

use subflow_core::start::Judgement;
use subflow_figure::comparison::Comparison;
use subflow_figure::diagram::Diagram;
use subflow_figure::numbers;

use crate::widgets::sentence;

pub fn on_this_subproblem(comparison: &Comparison) -> String {
    let Comparison { sides: [diagram, _], costs: [given, optimal], proved_by_signs } = comparison;
    let amount = |value| diagram.denominator.brief(value);
    if *proved_by_signs {
        format!("This d has one sign along each axis, so the sign theorem proves its cost {} optimal.", amount(given))
    } else if given == optimal {
        format!("This d is optimal too: both cost {}.", amount(given))
    } else {
        format!(
            "This d costs {} against {}, which is {} too much.",
            amount(given),
            amount(optimal),
            amount(&(given - optimal))
        )
    }
}

/// `of` is any picture of the same problem.
pub fn on_the_whole(judgement: &Judgement, level: usize, of: &Diagram) -> String {
    let Judgement { mismatch, plain_norm, optimal_norm, .. } = judgement;
    let (plain, optimal) = (numbers::brief(plain_norm), numbers::brief(optimal_norm));
    if let Some(mismatch) = mismatch {
        let cause = sentence(&mismatch.describe(&of.operator));
        return format!("This is no difference mask. {cause} Its plain norm {plain} proves nothing; B* has {optimal}.");
    }
    let subject = if judgement.level == level { "it".into() } else { format!("to the power {level} it") };
    let standing = match (plain_norm == optimal_norm, judgement.proved_by_signs) {
        (true, true) => "which is optimal, as the sign theorem shows on every coset".into(),
        (true, false) => "which is optimal".into(),
        (false, _) => format!("which is {} above the optimal {optimal}", numbers::brief(&(plain_norm - optimal_norm))),
    };
    format!("The whole mask satisfies the identity, and {subject} has the plain norm {plain}, {standing}.")
}
