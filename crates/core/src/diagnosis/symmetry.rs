//! The maps `α ↦ Gα + t` of the lattice that leave a mask as it is.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{
    limits,
    mask::Mask,
    matrix::Matrix,
    number::{Rational, integer, ratio},
    point::{Point, Window},
};

/// The symmetry group of a mask, among the G with small entries.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Symmetries {
    /// How many there are, with the identity: 1 for a mask without symmetry.
    pub count: usize,
    description: String,
}

/// The images of the unit vectors.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Map([Point; limits::DIMENSION]);

impl Symmetries {
    pub(super) fn of(mask: &Mask) -> Self {
        let dimension = mask.dimension();
        let group = preserving(mask, &Map::candidates(mask));
        let along = |axis: usize| ratio(total(mask)[axis], mask.entries().len().max(1) as i64).to_string();
        let centre = (0..dimension).map(along).collect::<Vec<_>>().join(",");
        let mirrors = group.iter().filter(|map| map.is_mirror(dimension)).count();
        let turn = group.iter().filter(|map| !map.is_mirror(dimension)).filter_map(Map::order).max().unwrap_or(1);
        let mut parts = Vec::new();
        match (dimension, turn) {
            (_, 1) => {}
            (2, _) => parts.push(format!("rotation by {}°", 360 / turn)),
            _ => parts.extend(group.contains(&Map::scaling(dimension, -1)).then(|| "point reflection".to_owned())),
        }
        parts.extend((mirrors > 0).then(|| format!("{mirrors} mirror{}", if mirrors > 1 { "s" } else { "" })));
        let description = match (group.len(), dimension) {
            (0 | 1, _) => "none".into(),
            (_, 1) => format!("a mirror at {centre}"),
            (count, _) if parts.is_empty() => format!("a group of {count} about ({centre})"),
            (count, _) => format!("a group of {count} about ({centre}), with {}", parts.join(" and ")),
        };
        Self { count: group.len().max(1), description }
    }
}

impl fmt::Display for Symmetries {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.description)
    }
}

/// Those of `maps` that leave the mask as it is, after a shift. A matrix mask may also change the
/// signs of components, as a mirror does to slopes.
pub(super) fn preserving(mask: &Mask, maps: &[Map]) -> Vec<Map> {
    let (count, total, size) = (mask.entries().len() as i64, total(mask), mask.size());
    let is_image = |image: &Matrix, value: &Matrix, signs: usize| {
        let flips = |index: usize| ((signs >> (index / size)) ^ (signs >> (index % size))) & 1 == 1;
        let agrees = |(index, (left, right)): (usize, (&Rational, &Rational))| {
            if flips(index) { *left == -right } else { left == right }
        };
        image.values().iter().zip(value.values()).enumerate().all(agrees)
    };
    let preserves = |map: &&Map| {
        // The centroid of the support stays where it is, which leaves one shift to try.
        let drift = total - map.apply(total);
        let shift = Point(drift.0.map(|along| along / count));
        let keeps = |signs: usize| {
            mask.entries()
                .iter()
                .all(|(&at, value)| mask.get(map.apply(at) + shift).is_some_and(|image| is_image(image, value, signs)))
        };
        shift * count == drift && (0..1 << size).step_by(2).any(keeps)
    };
    maps.iter().filter(|_| count > 0).filter(preserves).copied().collect()
}

fn total(mask: &Mask) -> Point {
    mask.entries().keys().fold(Point::ORIGIN, |sum, &at| sum + at)
}

impl Map {
    /// The maps of finite order with small entries. A flat support is kept by endlessly many, so
    /// for it, and in four dimensions, only the axes are permuted and reversed.
    pub fn candidates(mask: &Mask) -> Vec<Self> {
        let dimension = mask.dimension();
        let is_wide = dimension < 4 && !is_flat(mask);
        let reach = if is_wide && dimension == 2 { 2 } else { 1 };
        let is_image = |image: &Point| *image != Point::ORIGIN && (is_wide || image.distance(Point::ORIGIN) == 1);
        let images: Vec<Point> = Window::default().widened(reach, dimension).points().filter(is_image).collect();
        let maps = (0..images.len().pow(dimension as u32)).map(|mut code| {
            let mut map = Self::scaling(limits::DIMENSION, 1);
            for column in &mut map.0[..dimension] {
                (*column, code) = (images[code % images.len()], code / images.len());
            }
            map
        });
        maps.filter(|map| map.order().is_some()).collect()
    }

    fn scaling(dimension: usize, factor: i64) -> Self {
        Self(std::array::from_fn(|axis| Point::unit(axis) * if axis < dimension { factor } else { 1 }))
    }

    fn apply(&self, point: Point) -> Point {
        Point(std::array::from_fn(|row| self.0.iter().zip(point.0).map(|(column, along)| column[row] * along).sum()))
    }

    /// Among these maps no finite order is above 8.
    fn order(&self) -> Option<usize> {
        let identity = Self::scaling(0, 1);
        let powers = std::iter::successors(Some(*self), |power| Some(Self(power.0.map(|column| self.apply(column)))));
        powers.take(8).position(|power| power == identity).map(|index| index + 1)
    }

    /// It reverses one direction and keeps the others.
    fn is_mirror(&self, dimension: usize) -> bool {
        self.order() == Some(2) && (0..dimension).map(|axis| self.0[axis][axis]).sum::<i64>() == dimension as i64 - 2
    }
}

fn is_flat(mask: &Mask) -> bool {
    let first = mask.entries().keys().next().copied().unwrap_or_default();
    let steps = || mask.entries().keys().map(|&at| at - first);
    let spread = |row: usize, column: usize| integer(steps().map(|step| step[row] * step[column]).sum());
    Matrix::from_fn(mask.dimension(), mask.dimension(), spread).inverse().is_none()
}
