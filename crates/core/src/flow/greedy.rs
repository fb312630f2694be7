//! The obvious method, which the real one is compared with: it never takes flow back.

use super::{paths::Path, straight_path};
use crate::{
    field::Field,
    number::Rational,
    order::{Arrange, Gather},
    point::Point,
};
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};
use std::{cmp::Reverse, collections::BTreeMap};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Greedy {
    /// In the order in which they were laid.
    pub paths: Vec<Path>,
    /// Every path is paid in full, even where it runs against an earlier one.
    pub cost: Rational,
}

impl Greedy {
    /// Again and again, joins the nearest source and sink that are left by a shortest path. Of
    /// equally near pairs it takes the lowest source and the highest sink.
    pub fn of(supply: &Field) -> Self {
        let mut left: BTreeMap<Point, Rational> = supply.layer(0).map(|(at, value)| (at, value.abs())).gather();
        let ends = |is_source: bool| supply.layer(0).filter(move |(_, value)| value.is_positive() == is_source);
        let mut pairs: Vec<_> = ends(true).flat_map(|(from, _)| ends(false).map(move |(to, _)| (from, to))).collect();
        pairs.arrange_by_key(|&(source, sink)| (source.distance(sink), source, Reverse(sink)));
        let mut greedy = Self { paths: Vec::new(), cost: Rational::zero() };
        for (source, sink) in pairs {
            let amount = (&left[&source]).min(&left[&sink]).clone();
            if amount.is_zero() {
                continue;
            }
            for end in [source, sink] {
                *left.entry(end).or_default() -= &amount;
            }
            greedy.cost += &amount * Rational::from_integer(source.distance(sink).into());
            greedy.paths.push(Path { component: 0, amount, vertices: straight_path(source, sink) });
        }
        greedy
    }
}
