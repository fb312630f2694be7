//! Products of transition matrices, restricted to the sequences that annihilate polynomials.
//!
//! Such a sequence is a sum of stencils, so a product can enlarge it no faster than the norms
//! allow. An eigenvalue of the restriction therefore bounds the norms from below.

use super::attractor;
use crate::{
    characteristic,
    dense::{Block, Effort, Int, Tree},
    error::{Error, Result},
    field::{Field, Site},
    limits,
    matrix::Matrix,
    number::{Rational, common_denominator},
    operator::Operator,
    order::Gather,
    point::{Point, Window, exponents},
    problem::Problem,
    roots,
    sum_rules::monomial,
};
use num_bigint::BigInt;
use num_traits::Zero;
use std::collections::BTreeSet;

pub struct Transitions {
    pub tree: Tree,
    operator: Operator,
    /// Every digit maps the sequences on these points into themselves.
    points: Vec<Point>,
}

/// A square matrix, column by column, over one denominator.
pub struct Restriction {
    pub columns: Vec<Vec<Int>>,
    pub denominator: Int,
}

/// A basis of the annihilating sequences on some points. Each is 1 at its own site, and 0 at the others'.
pub struct Subspace {
    sites: Vec<Site>,
    vectors: Vec<Block>,
}

/// The characteristic polynomial of a product whose entries were multiplied by `scale`.
pub struct Spectrum {
    polynomial: Vec<BigInt>,
    scale: Rational,
}

impl Transitions {
    /// For a problem whose order is that of the sum rules.
    pub fn new(problem: &Problem, effort: &mut Effort) -> Result<Self> {
        let mut transitions =
            Self { tree: problem.tree.clone(), operator: problem.operator.clone(), points: Vec::new() };
        let digits: Vec<usize> = (0..problem.tree.arity()).collect();
        let mut points: BTreeSet<Point> =
            problem.roots.iter().flat_map(Block::entries).map(|(site, _)| site.at).gather();
        // A sparse mask can have cycles that no root reaches, and a short word may show its radius only there.
        points.extend(transitions.on_cycles(attractor::window(&problem.scheme), &digits, effort)?);
        let mut fresh: Vec<Point> = points.iter().copied().collect();
        while !fresh.is_empty() {
            fresh = transitions.image(&fresh, &digits, effort)?;
            fresh.retain(|&point| points.insert(point));
        }
        transitions.points = points.into_iter().collect();
        transitions.points = transitions.lasting(&[&digits], effort)?;
        Ok(transitions)
    }

    /// The points of a window that a cycle inside it reaches; none if the window is too large to search.
    fn on_cycles(&self, window: Window, digits: &[usize], effort: &mut Effort) -> Result<Vec<Point>> {
        if window.cells() > limits::TRANSITION_SITES / self.operator.components() / 2 {
            return Ok(Vec::new());
        }
        settled(window.points().collect(), |points| {
            effort.spend(30 * (self.tree.products(points.len()) as u64).saturating_mul(digits.len() as u64))?;
            let mut reached = vec![false; window.cells()];
            for to in self.targets(points, digits).filter(|&to| window.contains(to)) {
                reached[window.index(to)] = true;
            }
            Ok(points.iter().copied().filter(|&point| reached[window.index(point)]).collect())
        })
    }

    /// Where each digit takes each point, with repeats.
    fn targets(&self, points: &[Point], digits: &[usize]) -> impl Iterator<Item = Point> {
        let starts = points.iter().flat_map(move |&point| digits.iter().map(move |&digit| (point, digit)));
        starts.flat_map(|(from, digit)| self.tree.moves(from, digit).map(|(to, _)| to))
    }

    /// The points that any of these digits reaches from the given ones.
    fn image(&self, points: &[Point], digits: &[usize], effort: &mut Effort) -> Result<Vec<Point>> {
        effort.spend(60 * (self.tree.products(points.len()) as u64).saturating_mul(digits.len() as u64))?;
        let mut image = BTreeSet::new();
        for to in self.targets(points, digits) {
            image.insert(to);
            if image.len() * self.operator.components() > limits::TRANSITION_SITES {
                return Err(Error::limit(format!(
                    "the transition matrices are past the limit of {} rows",
                    limits::TRANSITION_SITES
                )));
            }
        }
        Ok(image.into_iter().collect())
    }

    /// The points that are still reached when these steps repeat for ever. The others add only zero eigenvalues.
    fn lasting(&self, steps: &[&[usize]], effort: &mut Effort) -> Result<Vec<Point>> {
        settled(self.points.clone(), |points| {
            steps.iter().try_fold(points.to_vec(), |points, digits| self.image(&points, digits, effort))
        })
    }

    /// The basis on all points that suits floats: its sequences interpolate, and never extrapolate far.
    pub fn balanced_subspace(&self, effort: &mut Effort) -> Result<Subspace> {
        let mut rest: Vec<(i64, Point)> = self.points.iter().map(|&point| (i64::MAX, point)).collect();
        let mut spread = Vec::new();
        while let Some(farthest) = (0..rest.len()).max_by_key(|&place| rest[place].0) {
            let (_, point) = rest.swap_remove(farthest);
            rest.iter_mut().for_each(|(distance, other)| *distance = point.distance(*other).min(*distance));
            spread.push(point);
        }
        self.subspace(&spread, effort)
    }

    fn subspace(&self, points: &[Point], effort: &mut Effort) -> Result<Subspace> {
        let (operator, window) = (&self.operator, Window::around(points.iter().copied()));
        let layers = 0..operator.components();
        let sites: Vec<Site> = layers.flat_map(|layer| points.iter().map(move |&at| Site { layer, at })).collect();
        let degrees = (0..operator.order()).flat_map(|degree| exponents(operator.dimension, degree));
        let polynomials: Vec<(usize, Point)> =
            degrees.flat_map(|exponent| (0..operator.rank()).map(move |layer| (layer, exponent))).collect();
        let (height, width) = (polynomials.len() as u64, sites.len() as u64);
        effort.spend(width.saturating_mul(400 * height * height + 40 * width + 10 * window.cells() as u64))?;
        let others = &operator.rows[operator.rows.len() + operator.rank() - operator.components()..];
        let value = |row: usize, column: usize| {
            let ((layer, exponent), site) = (polynomials[row], sites[column]);
            let at = |offset: Point| Rational::from(monomial(site.at - offset - window.low, exponent));
            match site.layer.checked_sub(operator.rank()) {
                Some(other) => others[other].less.iter().map(|(offset, weight)| weight * at(*offset)).sum(),
                None if site.layer == layer => at(Point::ORIGIN),
                None => Rational::zero(),
            }
        };
        let basis = Matrix::from_fn(polynomials.len(), sites.len(), value).null_space();
        let denominator = Int::from(common_denominator(basis.iter().flatten()));
        let mut subspace = Subspace { sites: Vec::new(), vectors: Vec::new() };
        for vector in basis {
            let entries: Vec<_> = sites.iter().copied().zip(vector).filter(|(_, value)| !value.is_zero()).collect();
            subspace.sites.extend(entries.last().map(|&(site, _)| site));
            let mut block = Block::of_field(&Field::from_iter(entries), window, operator.components())?;
            block.expand(&denominator.clone().divided_exactly(&block.denominator));
            subspace.vectors.push(block);
        }
        Ok(subspace)
    }

    /// The product of a word on a subspace that it maps into itself.
    pub fn restrict(&mut self, subspace: &Subspace, word: &[usize], effort: &mut Effort) -> Result<Restriction> {
        let mut restriction = Restriction { columns: Vec::new(), denominator: Int::ONE };
        for vector in &subspace.vectors {
            let mut image = vector.clone();
            for &digit in word {
                effort.spend(self.tree.effort(&image))?;
                image = self.tree.child(&image, digit)?;
            }
            let at = |site: &Site| match image.window.contains(site.at) {
                true => image.layer(site.layer)[image.window.index(site.at)].clone(),
                false => Int::ZERO,
            };
            restriction.columns.push(subspace.sites.iter().map(at).collect());
            restriction.denominator = image.denominator;
        }
        Ok(restriction)
    }

    pub fn spectrum(&mut self, word: &[usize], effort: &mut Effort) -> Result<Spectrum> {
        let points = self.lasting(&word.chunks(1).collect::<Vec<_>>(), effort)?;
        let subspace = self.subspace(&points, effort)?;
        let Restriction { columns, denominator } = self.restrict(&subspace, word, effort)?;
        let rows: Vec<Vec<BigInt>> =
            columns.iter().map(|column| column.iter().map(|entry| entry.big().into_owned()).collect()).collect();
        effort.spend(characteristic::effort(&rows))?;
        let polynomial = characteristic::of_integers(&rows).into_iter().skip_while(Zero::is_zero).collect();
        Ok(Spectrum { polynomial, scale: denominator.big().into_owned().into() })
    }
}

/// Repeats a step until it changes nothing.
fn settled(mut points: Vec<Point>, mut step: impl FnMut(&[Point]) -> Result<Vec<Point>>) -> Result<Vec<Point>> {
    loop {
        let next = step(&points)?;
        if next == points {
            return Ok(points);
        }
        points = next;
    }
}

impl Spectrum {
    /// Whether some eigenvalue has at least this positive modulus.
    pub fn reaches(&self, radius: &Rational, effort: &mut Effort) -> Result<bool> {
        let (radius, degree) = (radius * &self.scale, self.polynomial.len());
        let longest = self.polynomial.iter().map(BigInt::bits).max().unwrap_or(0);
        let bits = longest.max(degree as u64 * radius.numer().bits()) + degree as u64 * radius.denom().bits();
        effort.spend(Effort::of_sums(degree * degree, bits) + Effort::of_products(4 * degree, bits))?;
        if roots::has_real_part_past(&self.polynomial, &radius) {
            return Ok(true);
        }
        effort.spend(Effort::of_products(degree * degree, degree as u64 * bits))?;
        Ok(!roots::all_below(&self.polynomial, &radius))
    }
}
