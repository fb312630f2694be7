//! The matrix M as text.

use num_traits::ToPrimitive;

use super::{
    algebra::{Budget, Coefficient, Symbol},
    excerpt,
    expression::{read_list, read_rational},
    write::write_coefficient,
};
use crate::{
    dilation::Dilation,
    error::{Error, Result},
    number::Rational,
    order::Gather,
};

/// Reads `2 1; 0 2`, or a matrix in any spelling that a mask may have. One number m, or `mI`, is m
/// times the identity of the given dimension.
pub fn read_dilation(text: &str, dimension: usize) -> Result<Dilation> {
    Stated::read(text, &Budget::new())?.in_dimension(dimension)
}

/// M as it was given.
pub(super) enum Stated {
    /// m·I, in the dimension of the mask.
    Multiple(i64),
    Matrix(Dilation),
}

impl Stated {
    pub fn read(text: &str, budget: &Budget) -> Result<Self> {
        let identities = ["I", "I1", "I2", "I3", "I4"].map(|name| (name.to_owned(), Coefficient::one()));
        let array = read_list(text, &identities.into_iter().gather(), budget)?;
        let entry = |symbol: &Symbol| {
            let value =
                symbol.as_constant().ok_or_else(|| Error::input("M must hold integers, not the variables z"))?;
            integer_entry(value.as_rational(), &write_coefficient(&value))
        };
        let entries = array.entries.iter().map(entry).collect::<Result<Vec<_>>>()?;
        match entries[..] {
            [factor] if !text.contains("[[") && !text.contains("{{") => Ok(Self::Multiple(factor)),
            _ => Dilation::new(&entries.chunks(array.sides()?[1]).map(<[i64]>::to_vec).collect::<Vec<_>>())
                .map(Self::Matrix),
        }
    }

    pub fn dimension(&self) -> Option<usize> {
        match self {
            Self::Multiple(_) => None,
            Self::Matrix(dilation) => Some(dilation.dimension()),
        }
    }

    pub fn in_dimension(&self, dimension: usize) -> Result<Dilation> {
        match self {
            Self::Multiple(factor) => Dilation::uniform(dimension, *factor),
            Self::Matrix(dilation) => Ok(dilation.clone()),
        }
    }
}

pub(super) fn read_entry(text: &str, budget: &Budget) -> Result<i64> {
    integer_entry(read_rational(text, budget).ok().as_ref(), text)
}

fn integer_entry(value: Option<&Rational>, text: &str) -> Result<i64> {
    let value = value.filter(|value| value.is_integer()).ok_or_else(|| match text.trim() {
        "" => Error::input("M must hold integers, but an entry is empty"),
        _ => Error::input(format!("M must hold integers, not “{}”", excerpt(text))),
    })?;
    // Dilation names the limit that a larger entry is past.
    Ok(value.to_i64().unwrap_or(i64::MAX))
}
