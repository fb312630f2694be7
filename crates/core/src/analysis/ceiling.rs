//! The search for a product of transition matrices with a large spectral radius.
//!
//! Floats rank the words, shortest first and one from each rotation. A word that beats the best
//! so far has its radius proved from its exact characteristic polynomial.

use super::{
    findings::Witness,
    growth::Growth,
    transitions::{Spectrum, Transitions},
};
use crate::{
    dense::{Effort, Fraction},
    error::Result,
    floats::{normalise, product},
    limits,
    number::{Rational, ratio, round_down},
    problem::Problem,
};
use num_bigint::BigInt;
use num_traits::One;

/// The least gain in the exponent for which a longer word is taken.
const GAIN: f64 = 1e-4;
/// The slices in which a word that is about to be proved may still be beaten.
const RIVALS: u64 = 6;
/// The longest period that is tried in a branch that would not end.
const HINTED: usize = 24;

pub struct Ceiling {
    problem: Problem,
    transitions: Transitions,
    size: usize,
    /// For each digit, its restricted matrix.
    matrices: Vec<Vec<f64>>,
    /// The last Lyndon word of at most `length` digits.
    word: Vec<usize>,
    length: usize,
    hints: Vec<Vec<usize>>,
    /// Words that a step had no effort left for. Each is listed only once, so none may be dropped.
    postponed: Vec<Vec<usize>>,
    /// log₂ of the largest radius a digit that was tried.
    best: f64,
    /// Likewise, that was proved.
    proved: f64,
}

impl Ceiling {
    /// For a problem whose order is that of the sum rules.
    pub fn new(problem: Problem, effort: &mut Effort) -> Result<Self> {
        let mut transitions = Transitions::new(&problem, effort)?;
        let subspace = transitions.balanced_subspace(effort)?;
        let (mut size, mut matrices) = (0, Vec::new());
        for digit in 0..problem.tree.arity() {
            let restriction = transitions.restrict(&subspace, &[digit], effort)?;
            size = restriction.columns.len();
            effort.spend(40 * (size * size) as u64)?;
            let float = |numerator| Fraction { numerator, denominator: restriction.denominator.clone() }.scaled(0);
            matrices.push(restriction.columns.iter().flatten().cloned().map(float).collect());
        }
        let (best, proved) = (f64::NEG_INFINITY, f64::NEG_INFINITY);
        let (word, hints, postponed) = Default::default();
        Ok(Self { problem, transitions, size, matrices, word, length: 0, hints, postponed, best, proved })
    }

    /// Has the ends of a branch that would not end tried first.
    pub fn hint(&mut self, branch: &[usize]) {
        self.hints =
            (1..=HINTED.min(branch.len())).rev().map(|period| branch[branch.len() - period..].to_vec()).collect();
    }

    pub fn is_exhausted(&self) -> bool {
        self.size == 0 || self.length > limits::WITNESS_DIGITS
    }

    /// Ranks words for about so much work, and proves the best of them if it is a gain.
    pub fn step(&mut self, growth: &Growth, slice: u64, effort: &mut Effort) -> Result<Option<Witness>> {
        let (mut found, mut best) = (None, self.best);
        // A proof costs far more than a guess, and may be the last that the budget allows. So the
        // other words of its length are ranked first, even if that takes several slices.
        let length = self.length.max(1);
        while !self.is_exhausted()
            && if found.is_some() {
                self.length <= length && effort.spent < RIVALS * slice
            } else {
                effort.spent < slice
            }
        {
            let word = self.postponed.pop().or_else(|| self.hints.pop()).unwrap_or_else(|| self.next_word());
            // A radius of 1 decides the verdict, however little it gains.
            let wanted =
                if best < 0.0 { (best + GAIN * growth.log2()).min(-1e-9).max(best + 1e-12) } else { f64::INFINITY };
            let rate = self.rate(&word, wanted, effort);
            if rate.is_err() {
                self.postponed.extend(found.take().into_iter().chain([word.clone()]));
            }
            if let Some(rate) = rate? {
                (found, best) = (Some(word), rate);
            }
        }
        let Some(word) = found else { return Ok(None) };
        // The proof has the limit that the verifier has.
        let mut proof = Effort::up_to((effort.limit - effort.spent).min(limits::WITNESS_EFFORT));
        let witness = self.prove(&word, best, growth, &mut proof);
        effort.spend(proof.spent.min(proof.limit + 1)).inspect_err(|_| self.postponed.push(word))?;
        let rate = |witness: &Witness| Fraction::from(&witness.radius).log2() / witness.digits.len() as f64;
        let witness = witness.ok().flatten().filter(|witness| rate(witness) > self.proved);
        self.proved = witness.as_ref().map_or(self.proved, rate);
        // A guess that could not be proved must not hide the words that can.
        self.best = if best - self.proved < 1e-2 { best.min(-1e-15) } else { self.proved.max(self.best) };
        Ok(witness)
    }

    /// The next Lyndon word, by length and then in the order of Duval's algorithm.
    fn next_word(&mut self) -> Vec<usize> {
        loop {
            self.word = self.word.iter().copied().cycle().take(self.length).collect();
            while self.word.pop_if(|digit| *digit + 1 == self.matrices.len()).is_some() {}
            match self.word.last_mut() {
                Some(digit) => *digit += 1,
                None => (self.word, self.length) = (vec![0], self.length + 1),
            }
            if self.word.len() == self.length {
                return self.word.clone();
            }
        }
    }

    /// log₂ of the word's spectral radius a digit, if that passes `wanted`. The norms of repeated
    /// squares bound it from above and tend to it.
    fn rate(&self, word: &[usize], wanted: f64, effort: &mut Effort) -> Result<Option<f64>> {
        let mut power = self.matrices[word[0]].clone();
        let (mut log, mut digits) = (normalise(&mut power, self.size), word.len() as f64);
        for step in 1..word.len() + 44 {
            effort.spend((self.size.pow(3) / 3 + 4 * self.size * self.size + 100) as u64)?;
            let factor = word.get(step).map_or(&power, |&digit| &self.matrices[digit]);
            power = product(&power, factor, self.size);
            if step >= word.len() {
                (log, digits) = (2.0 * log, 2.0 * digits);
            }
            log += normalise(&mut power, self.size);
            if step + 1 >= word.len() && (log / digits).partial_cmp(&wanted).is_none_or(|order| order.is_le()) {
                return Ok(None);
            }
        }
        Ok(Some(log / digits))
    }

    fn prove(&mut self, word: &[usize], rate: f64, growth: &Growth, effort: &mut Effort) -> Result<Option<Witness>> {
        let exponent = -rate / growth.log2();
        let whole = Some(exponent.round() as usize)
            .filter(|&whole| (exponent - whole as f64).abs() < 1e-3 && whole <= limits::ORDER);
        // A whole exponent is proved on the nose by a word for which that power of λ is an integer.
        let exact = |repeats: usize| Some((repeats, growth.whole_power(whole? * word.len() * repeats)?));
        let exact = (1..=4).filter(|repeats| repeats * word.len() <= limits::WITNESS_DIGITS).find_map(exact);
        let word = word.repeat(exact.as_ref().map_or(1, |&(repeats, _)| repeats));
        let (spectrum, log) = (self.transitions.spectrum(&word, effort)?, rate * word.len() as f64);
        let is_one = whole == Some(0);
        let exact = exact.map(|(_, power)| Rational::new(BigInt::one(), power)).or(is_one.then(Rational::one));
        let guesses =
            exact.into_iter().chain(simple_fraction(log)).chain([1e-7, 1e-4].map(|slack| round_down(log - slack, 6)));
        let Some(radius) = largest_reached(&spectrum, guesses, log, effort)? else { return Ok(None) };
        let tree = &self.problem.tree;
        let coset = self.problem.at_level(word.len()).ok().map(|problem| tree.coset(&word, problem.power()));
        Ok(Some(Witness { digits: word.iter().map(|&digit| tree.digit(digit)).collect(), radius, coset }))
    }
}

/// The first guess that holds. If the floats were far out, bisection takes their place.
fn largest_reached(
    spectrum: &Spectrum,
    guesses: impl Iterator<Item = Rational>,
    log: f64,
    effort: &mut Effort,
) -> Result<Option<Rational>> {
    for radius in guesses {
        if spectrum.reaches(&radius, effort)? {
            return Ok(Some(radius));
        }
    }
    let (mut found, mut low, mut high) = (None, log - 64.0, log);
    while high - low > 1e-4 {
        let middle = (low + high) / 2.0;
        let radius = round_down(middle, 6);
        if spectrum.reaches(&radius, effort)? { (found, low) = (Some(radius), middle) } else { high = middle }
    }
    Ok(found)
}

/// A fraction with a small denominator that is `2^log` to nine digits.
fn simple_fraction(log: f64) -> Option<Rational> {
    let value = log.exp2();
    let is_whole =
        |&denominator: &i64| (value * denominator as f64 / (value * denominator as f64).round() - 1.0).abs() < 1e-9;
    (1..=4096)
        .find(is_whole)
        .filter(|_| value < 1e3)
        .map(|denominator| ratio((value * denominator as f64).round() as i64, denominator))
}
