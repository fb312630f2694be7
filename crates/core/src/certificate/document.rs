//! A certificate as it is read. Strangers write these, so every part is bounded before it is used.

use super::VERSION;
use crate::{
    basis::Basis,
    dense::{Block, Effort, Int},
    differences,
    error::{Error, Result},
    field::{Field, Site},
    format::Draft,
    limits,
    mask::bounded_denominator,
    matrix::Matrix,
    number::Rational,
    operator::{Operator, Row},
    point::{Point, Window},
    problem::Problem,
    scheme::Scheme,
};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use serde::{
    Deserialize, Deserializer,
    de::{self, SeqAccess, Visitor},
};
use serde_json::value::RawValue;
use std::fmt;

/// Bytes of each part that describes the problem, other than the scheme.
const PART_BYTES: usize = 1 << 20;

type Part<'a> = Option<&'a RawValue>;

/// Each part stays text until it is needed.
#[derive(Deserialize)]
#[serde(expecting = "a certificate, which is an object", bound(deserialize = "'de: 'a"))]
pub struct Document<'a> {
    version: Part<'a>,
    pub kind: Part<'a>,
    scheme: Part<'a>,
    basis: Part<'a>,
    operators: Part<'a>,
    generators: Part<'a>,
    pub level: Part<'a>,
    pub margin: Part<'a>,
    pub norm: Part<'a>,
    pub dual: Part<'a>,
    pub subproblems: Part<'a>,
    pub verdict: Part<'a>,
    pub smoothness: Part<'a>,
    pub exponent_at_least: Part<'a>,
    pub exponent_at_most: Part<'a>,
    pub witness: Part<'a>,
    pub digits: Part<'a>,
    pub bound: Part<'a>,
    pub leaves: Part<'a>,
}

/// A d or an x, with whatever names its subproblem.
#[derive(Deserialize)]
pub struct Item<'a> {
    pub row: Option<usize>,
    pub coset: Option<Place>,
    #[serde(default)]
    pub word: Vec<u16>,
    #[serde(default)]
    pub widen: usize,
    denominator: &'a str,
    #[serde(borrow, alias = "x")]
    d: Vec<(usize, Place, &'a str)>,
}

#[derive(Deserialize)]
struct RowText<'a> {
    component: usize,
    directions: Vec<Place>,
    #[serde(default, borrow)]
    less: Vec<TapText<'a>>,
}

#[derive(Deserialize)]
struct TapText<'a> {
    at: Place,
    value: &'a str,
}

/// A point with the number of coordinates that it was given.
#[derive(Clone, Copy)]
pub struct Place(Point, usize);

impl Place {
    pub fn of(self, dimension: usize) -> Result<Point> {
        let fits = self.1 == dimension && self.0.fits(dimension, 1 << 56);
        fits.then_some(self.0)
            .ok_or_else(|| Error::check(format!("a point does not lie in Z^{dimension}, or lies too far out")))
    }
}

impl<'de> Deserialize<'de> for Place {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self(Point::ORIGIN, 0))
    }
}

impl<'de> Visitor<'de> for Place {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a point, such as [1,0]")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut coordinates: A) -> Result<Self, A::Error> {
        while let Some(coordinate) = coordinates.next_element()? {
            *self.0.0.get_mut(self.1).ok_or_else(|| de::Error::custom("a point has too many coordinates"))? =
                coordinate;
            self.1 += 1;
        }
        Ok(self)
    }
}

impl<'a> Document<'a> {
    pub fn read(text: &'a str) -> Result<Self> {
        let document: Self = parse(text.trim_start_matches('\u{feff}'), "the certificate", limits::CERTIFICATE_BYTES)?;
        match part::<u32>(document.version, "version")? {
            VERSION => Ok(document),
            0 => Err(Error::input("certificates have no version 0")),
            newer => Err(Error::input(format!(
                "the certificate has version {newer}, which needs a newer subflow; this one reads version {VERSION}"
            ))),
        }
    }

    pub fn scheme(&self) -> Result<Scheme> {
        let in_scheme = |error: Error| Error::new(error.kind, format!("in \"scheme\": {error}"));
        let draft = Draft::from_file(required(self.scheme, "scheme")?.get()).map_err(in_scheme)?;
        draft.scheme().map_err(|fault| in_scheme(fault.error))
    }

    /// The problem of level 1, once its basis and its rows are seen to be such as prove something.
    pub fn problem(&self, scheme: &Scheme, margin: usize) -> Result<Problem> {
        let operator = self.operator(scheme)?;
        self.check_generators(&operator.first_component())?;
        let (size, rank) = (scheme.mask().size(), operator.rank());
        let change = self.basis.map(|_| self.change(scheme)).transpose()?;
        let fixed = Matrix::from_fn(size, rank, |row, column| {
            change.as_ref().unwrap_or(&Matrix::identity(size))[(row, column)].clone()
        });
        if let Some((coset, _)) = scheme.coset_sums().iter().find(|(_, sum)| sum * &fixed != fixed) {
            return Err(Error::check(format!(
                "the mask fails the sum rules on the coset {}",
                coset.label(scheme.dimension())
            )));
        }
        Problem::with_operator(scheme, Basis { rank, change }, operator, margin)
    }

    fn change(&self, scheme: &Scheme) -> Result<Matrix> {
        let size = scheme.mask().size();
        let rows: Vec<Vec<&str>> = part(self.basis, "basis")?;
        if rows.len() != size || rows.iter().any(|row| row.len() != size) {
            return Err(Error::check(format!("the basis must be {size}×{size}")));
        }
        let change = Matrix::from_rows(
            rows.iter().map(|row| row.iter().copied().map(fraction).collect()).collect::<Result<_>>()?,
        );
        Basis { rank: 0, change: Some(change.clone()) }.require_small(scheme.mask())?;
        change.inverse().map(|_| change).ok_or_else(|| Error::check("the basis is singular"))
    }

    fn operator(&self, scheme: &Scheme) -> Result<Operator> {
        let (dimension, size) = (scheme.dimension(), scheme.mask().size());
        let misshapen = || {
            Error::check(
                "the rows must be the same differences on each leading component, then one row for each other one",
            )
        };
        let row = |text: &RowText| {
            let less: Vec<_> =
                text.less.iter().map(|tap| Ok((tap.at.of(dimension)?, fraction(tap.value)?))).collect::<Result<_>>()?;
            bounded_denominator(less.iter().map(|(_, weight)| weight))?;
            if text.component >= size
                || less.len() > limits::STENCIL_CELLS
                || !less.iter().all(|(at, _)| at.fits(dimension, limits::ORDER as i64))
            {
                return Err(misshapen());
            }
            let directions = text.directions.iter().map(|direction| direction.of(dimension)).collect::<Result<_>>()?;
            Ok(Row { component: text.component, directions, less })
        };
        let given = Operator {
            dimension,
            rows: part::<Vec<RowText>>(self.operators, "operators")?.iter().map(row).collect::<Result<_>>()?,
        };
        let first: Vec<_> = given.first_component().rows.into_iter().map(|row| row.directions).collect();
        let stencils: Vec<_> =
            given.rows.iter().filter(|row| row.directions.is_empty()).map(|row| row.less.clone()).collect();
        let is_plain = given.rank() == 1 || stencils.iter().all(Vec::is_empty);
        let rebuilt = differences::operator(dimension, &first)?.extended(given.rank(), stencils);
        if rebuilt == given && given.components() == size && is_plain { Ok(given) } else { Err(misshapen()) }
    }

    fn check_generators(&self, rows: &Operator) -> Result<()> {
        if rows.is_standard() {
            return Ok(());
        }
        let (standard, generators) =
            (Operator::standard(rows.dimension, rows.order()), part::<Vec<Item>>(self.generators, "generators")?);
        if generators.iter().map(|item| item.d.len()).sum::<usize>() > limits::GENERATOR_TERMS {
            return Err(Error::limit(format!(
                "the generators are past the limit of {} terms",
                limits::GENERATOR_TERMS
            )));
        }
        for row in 0..standard.rows.len() {
            let generator = generators.get(row).map(|item| item.field(rows.dimension)).transpose()?;
            if generator.is_none_or(|d| rows.supply_of(&d) != standard.stencil(row)) {
                return Err(Error::check(format!("the generators do not give {}", standard.label(row))));
            }
        }
        Ok(())
    }
}

impl Item<'_> {
    /// Its values on a window.
    pub fn block(&self, window: Window, layers: usize, dimension: usize, effort: &mut Effort) -> Result<Block> {
        let denominator = Int::from(self.positive_denominator()?);
        let bits = 4 * self.d.iter().map(|(.., text)| text.len()).fold(self.denominator.len(), usize::max) as u64;
        effort.spend(Effort::of_products(window.cells().saturating_mul(layers), bits))?;
        let mut block = Block::zeros(window, layers, denominator)?;
        for &(layer, place, value) in &self.d {
            let at = place.of(dimension)?;
            if layer >= layers || !window.contains(at) {
                return Err(Error::check(format!(
                    "the value at {} lies outside the window or the rows",
                    at.label(dimension)
                )));
            }
            block.layer_mut(layer)[window.index(at)] += &whole(value)?.into();
        }
        Ok(block)
    }

    fn field(&self, dimension: usize) -> Result<Field> {
        let denominator = self.positive_denominator()?;
        let entry = |&(layer, place, value): &(usize, Place, &str)| {
            if value.len().max(self.denominator.len()) > 40 {
                return Err(Error::limit("a generator's number is past the limit of 40 digits"));
            }
            Ok((Site { layer, at: place.of(dimension)? }, Rational::new(whole(value)?, denominator.clone())))
        };
        self.d.iter().map(entry).collect()
    }

    fn positive_denominator(&self) -> Result<BigInt> {
        Some(whole(self.denominator)?)
            .filter(Signed::is_positive)
            .ok_or_else(|| Error::check("a denominator is not positive"))
    }
}

fn required<'a>(value: Part<'a>, key: &str) -> Result<&'a RawValue> {
    value.ok_or_else(|| Error::input(format!("the certificate has no \"{key}\"")))
}

/// A small part that must be there.
pub fn part<'a, T: Deserialize<'a>>(value: Part<'a>, key: &str) -> Result<T> {
    parse(required(value, key)?.get(), &format!("\"{key}\""), PART_BYTES)
}

/// One d or x, with the bytes that it takes.
pub fn item<'a>(value: Part<'a>, key: &str) -> Result<(Item<'a>, usize)> {
    let text = required(value, key)?.get();
    Ok((parse(text, &format!("an item of \"{key}\""), limits::TEXT_BYTES)?, text.len()))
}

/// Reads a long list one item at a time, so that memory holds one.
pub fn each_item<'a>(list: Part<'a>, key: &str, visit: &mut dyn FnMut(Item<'a>, usize) -> Result<()>) -> Result<()> {
    let no_list = || Error::input(format!("\"{key}\" must be a list"));
    let mut rest = required(list, key)?.get().strip_prefix('[').ok_or_else(no_list)?;
    // The text is known to be JSON, so only commas and space stand between the items.
    while !rest.trim_start().starts_with(']') {
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter::<&RawValue>();
        let (found, bytes) = item(stream.next().and_then(Result::ok), key)?;
        visit(found, bytes)?;
        rest = rest[stream.byte_offset()..].trim_start().trim_start_matches(',');
    }
    Ok(())
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str, name: &str, bytes: usize) -> Result<T> {
    if text.len() > bytes {
        return Err(Error::limit(format!("{name} is past the limit of {} MB", bytes >> 20)));
    }
    serde_json::from_str(text).map_err(|error| {
        Error::input(format!("{name} cannot be read: {}", error.to_string().chars().take(200).collect::<String>()))
    })
}

fn whole(text: &str) -> Result<BigInt> {
    if text.len() > limits::CERTIFICATE_DIGITS {
        return Err(Error::limit(format!("a number is past the limit of {} digits", limits::CERTIFICATE_DIGITS)));
    }
    let is_plain = text.strip_prefix('-').unwrap_or(text).bytes().all(|byte| byte.is_ascii_digit());
    text.parse()
        .ok()
        .filter(|_| is_plain)
        .ok_or_else(|| Error::input("a number must be a string such as \"-12\" or \"3/4\""))
}

pub fn fraction(text: &str) -> Result<Rational> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let (above, below) = (whole(above)?, whole(below)?);
    if below.is_zero() {
        Err(Error::input("a fraction has the denominator 0"))
    } else {
        Ok(Rational::new(above, below))
    }
}
