//! One line on each word and symbol of the page, for a reader who has not seen the paper.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glossary {
    Backward,
    Basis,
    Coset,
    CosetSums,
    Difference,
    DifferenceMask,
    Dilation,
    Excess,
    Factors,
    Exponent,
    Flow,
    Interpolation,
    Greedy,
    Level,
    LimitFunction,
    Margin,
    Mask,
    Norm,
    Order,
    Parameter,
    Paths,
    Potential,
    ReducedCost,
    SpectralRadius,
    Stencil,
    Subproblem,
    SumRules,
    Supply,
    Symbol,
    Symmetries,
    WorstData,
}

impl Glossary {
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Backward => {
                "Where flow runs, an edge the other way takes it back at a cost of −1, up to the flow that is there."
            }
            Self::Basis => {
                "The norm of a matrix mask is taken in a basis whose first vectors stay constant under the scheme."
            }
            Self::Coset => "A class ε of new points that all use the same rule; it has one colour everywhere.",
            Self::CosetSums => "The weights of each colour must add up to 1, or constant data would not stay constant.",
            Self::Difference => "∇₁c(α) = c(α) − c(α − e₁): a value less its neighbour along an axis.",
            Self::DifferenceMask => {
                "B* takes the differences of the old data to those of the new, with the least norm possible."
            }
            Self::Dilation => "M carries the old grid into the new one, which is |det M| times as dense.",
            Self::Excess => "What a vertex has still to send or, if negative, to receive.",
            Self::Factors => "Smoothing factors that divide the symbol. Each averages the data along one direction.",
            Self::Exponent => "How smooth the limits are: above j, they have j continuous derivatives.",
            Self::Flow => "The cheapest way d* to carry the supplies from sources to sinks; each edge costs 1 a unit.",
            Self::Greedy => {
                "Joins the nearest source and sink by a shortest path, again and again, and takes nothing back."
            }
            Self::Interpolation => {
                "An interpolating scheme keeps every old value, so its limit passes through the data."
            }
            Self::Level => "r is the number of subdivision steps taken together as one.",
            Self::LimitFunction => "What endless refinement makes of a single 1. Every limit is a sum of its shifts.",
            Self::Margin => {
                "Widens the window in which stencils may lie. Any window gives a valid bound; a wider one may give a lower."
            }
            Self::Mask => "The weights a of one step: the new value at α is Σ a(α − Mβ) c(β).",
            Self::Norm => {
                "The most that r steps can stretch the differences of any data. Below 1, the scheme converges."
            }
            Self::Order => "k is how many times the data is differenced; higher orders prove smoothness.",
            Self::Parameter => "A name used in the mask. Its value is an exact fraction, typed or slid.",
            Self::Paths => "The flow, split into routes that never go both ways along one axis.",
            Self::Potential => "x* is the data on which the scheme does worst. Flow runs only where it drops by 1.",
            Self::ReducedCost => {
                "The cost of an edge from u to v, less π(u), plus π(v). It is never negative, as Dijkstra needs."
            }
            Self::SpectralRadius => {
                "The factor ρ by which some differences grow, for ever. From 1 up, they never shrink."
            }
            Self::Stencil => {
                "The weights of one difference, such as 1, −2, 1. Weighted copies must add up to the supply."
            }
            Self::Subproblem => {
                "One difference of the new data, at one coset ε. The largest optimum of them all is the norm."
            }
            Self::SumRules => {
                "With order k, polynomial data of degree below k stays polynomial, and k-th differences have a mask."
            }
            Self::Supply => {
                "b(β) is the weight of the old value c(β) in one new difference: a source if positive, a sink if negative."
            }
            Self::Symmetries => "The turns and reflections of the lattice that leave the mask as it is.",
            Self::Symbol => "The mask as a polynomial: the entry at (i, j) is the coefficient of z₁ⁱ z₂ʲ.",
            Self::WorstData => "x* is the data, with no difference above 1 in size, on which the scheme does worst.",
        }
    }
}
