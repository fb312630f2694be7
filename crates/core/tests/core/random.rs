//! Seeded random schemes and supplies.

use crate::naive::{Symbol, difference, product};
use num_bigint::BigInt;
use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed},
};
use subflow_core::{
    dilation::Dilation,
    field::{Field, Site},
    mask::Mask,
    number::{Rational, integer, ratio},
    point::Point,
    scheme::Scheme,
};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2013), failure_persistence: None, ..Config::default() }
}

pub fn point(dimension: usize, reach: i64) -> impl Strategy<Value = Point> {
    vec(-reach..=reach, dimension).prop_map(|coordinates| Point::new(&coordinates))
}

/// Any expanding matrix with small entries and at most `cosets` cosets.
pub fn dilation(dimension: usize, cosets: usize) -> impl Strategy<Value = Dilation> {
    let reach = [4, 2, 1, 1][dimension - 1];
    any::<u64>().prop_perturb(move |_, mut rng| {
        loop {
            let mut entry = || rng.next_u32() as i64 % (2 * reach + 1) - reach;
            let rows: Vec<Vec<i64>> = (0..dimension).map(|_| (0..dimension).map(|_| entry()).collect()).collect();
            match Dilation::new(&rows) {
                Ok(dilation) if dilation.coset_count() <= cosets => return dilation,
                _ => {}
            }
        }
    })
}

/// A scalar scheme with the sum rules of at least this order, whose symbol need not factor: a
/// power of the digits' sum, plus stencils that change no moment of any coset.
pub fn scheme(dimension: usize, order: usize, cosets: usize) -> impl Strategy<Value = Scheme> {
    let stencil = (point(dimension, 2), vec(0..dimension, order), -3..=3_i64, 1..=24_i64);
    (dilation(dimension, cosets), point(dimension, 5), vec(stencil, 0..4)).prop_map(
        move |(dilation, shift, stencils)| {
            let count = dilation.coset_count() as i64;
            let digits: Symbol = dilation.cosets().iter().map(|&digit| (digit, ratio(1, count))).collect();
            let base = (0..order).fold(Symbol::from([(shift, integer(count))]), |power, _| product(&power, &digits));
            let perturbations = stencils.into_iter().flat_map(|(at, axes, above, below)| {
                let start = Symbol::from([(at + shift, ratio(above, below))]);
                axes.iter()
                    .fold(start, |stencil, &axis| product(&stencil, &difference(dilation.apply(Point::unit(axis)))))
            });
            let mask = Mask::scalar(dimension, base.into_iter().chain(perturbations)).unwrap();
            Scheme::new(dilation, mask).unwrap()
        },
    )
}

/// A balanced supply, some of whose values pass 128 bits if `huge`.
pub fn supply(dimension: usize, reach: i64, huge: bool) -> impl Strategy<Value = Field> {
    let bits = if huge { 200_usize } else { 0 };
    vec((point(dimension, reach), point(dimension, reach), 1..50_i64, 1..4_i64, 0..=bits), 0..14).prop_map(|trips| {
        let ends = |(from, to, above, below, bits): (Point, Point, i64, i64, usize)| {
            let amount = ratio(above, below) * Rational::from(BigInt::from(1) << bits);
            [(Site { layer: 0, at: from }, amount.clone()), (Site { layer: 0, at: to }, -amount)]
        };
        trips.into_iter().flat_map(ends).collect()
    })
}
