//! Exact values on the lattice: a supply, a d or a dual x.

use crate::{
    number::{Rational, sum},
    order::{Arrange, Gather},
    point::{Point, Window},
};
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A lattice point in one layer: a component for a supply or an x, an operator row for a d.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Site {
    pub layer: usize,
    pub at: Point,
}

/// Finitely many non-zero values; every other site holds zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Field(BTreeMap<Site, Rational>);

impl Field {
    /// A field of one layer.
    pub fn scalar(values: impl IntoIterator<Item = (Point, Rational)>) -> Self {
        values.into_iter().map(|(at, value)| (Site { layer: 0, at }, value)).collect()
    }

    /// A field from a list that should name no site twice; the error is one that it does.
    pub fn of_distinct(mut values: Vec<(Site, Rational)>) -> Result<Self, Site> {
        values.arrange_by_key(|(site, _)| *site);
        if let Some(twice) = values.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(twice[0].0);
        }
        Ok(Self(values.into_iter().filter(|(_, value)| !value.is_zero()).gather()))
    }

    pub fn get(&self, layer: usize, at: Point) -> Rational {
        self.0.get(&Site { layer, at }).cloned().unwrap_or_default()
    }

    pub fn add(&mut self, site: Site, amount: Rational) {
        let sum = match self.0.remove(&site) {
            Some(old) => old + amount,
            None => amount,
        };
        if !sum.is_zero() {
            self.0.insert(site, sum);
        }
    }

    /// The non-zero values, by layer and then by point.
    pub fn iter(&self) -> impl Iterator<Item = (Site, &Rational)> + Clone {
        self.0.iter().map(|(&site, value)| (site, value))
    }

    pub fn values(&self) -> impl Iterator<Item = &Rational> + Clone {
        self.0.values()
    }

    /// The non-zero values of one layer.
    pub fn layer(&self, layer: usize) -> impl Iterator<Item = (Point, &Rational)> + Clone {
        self.iter().filter(move |(site, _)| site.layer == layer).map(|(site, value)| (site.at, value))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The sum of one layer.
    pub fn total(&self, layer: usize) -> Rational {
        sum(self.layer(layer).map(|(_, value)| value))
    }

    /// ‖·‖₁, the cost of a d.
    pub fn cost(&self) -> Rational {
        self.values().map(Signed::abs).sum()
    }

    /// The bounding box of all layers.
    pub fn window(&self) -> Window {
        Window::around(self.0.keys().map(|site| site.at))
    }
}

/// Values at the same site add up.
impl FromIterator<(Site, Rational)> for Field {
    fn from_iter<I: IntoIterator<Item = (Site, Rational)>>(values: I) -> Self {
        let mut field = Self::default();
        for (site, value) in values {
            field.add(site, value);
        }
        field
    }
}
