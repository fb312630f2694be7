//! The nearest mask on the same support, in least squares, that satisfies the sum rules exactly.
//!
//! The rules are linear conditions. They are made orthogonal one by one, in integers, so each adds
//! its own step to the mask and its own square to the distance.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::{
    dilation::Dilation,
    error::Result,
    format::algebra::Budget,
    limits,
    number::Rational,
    point::{Point, Window, exponents},
    sum_rules::monomial,
};

pub(super) struct Projection {
    pub values: Vec<Rational>,
    pub order: usize,
    /// The rules leave no other mask on this support.
    pub is_unique: bool,
}

/// `weights · change = deficit`, with the deficit as the last number.
struct Condition {
    numbers: Vec<BigInt>,
    squared_length: BigInt,
}

/// Rounds the values to `places` decimals, and goes up in order while `accepts` the next order with
/// its squared distance.
pub(super) fn project(
    entries: &[(Point, Rational)],
    places: i32,
    dilation: &Dilation,
    accepts: &dyn Fn(usize, &Rational) -> bool,
) -> Result<Projection> {
    let (budget, unit) = (&Budget::new(), BigInt::from(10).pow(places.unsigned_abs()));
    let rounded: Vec<BigInt> = entries.iter().map(|(_, value)| (value * &unit).round().to_integer()).collect();
    let cosets: Vec<usize> = entries.iter().map(|(at, _)| dilation.coset_index(*at)).collect();
    let window = Window::around(entries.iter().map(|(at, _)| *at));
    let middle = Point((window.low + window.high).0.map(|along| along / 2));

    let (mut basis, mut kept, mut order) = (Vec::<Condition>::new(), 0, 0);
    let mut squared_distance = Rational::zero();
    'orders: while order < limits::ORDER {
        for exponent in exponents(dilation.dimension(), order) {
            // Each coset sums to 1; each higher moment equals that of the first coset.
            for coset in usize::from(order > 0)..dilation.coset_count() {
                budget.spend_items(entries.len())?;
                let sign = |own: usize| i32::from(own == coset) - i32::from(own == 0 && order > 0);
                let weight =
                    |((at, _), &own): (&(Point, Rational), &usize)| monomial(*at - middle, exponent) * sign(own);
                let mut numbers: Vec<BigInt> = entries.iter().zip(&cosets).map(weight).collect();
                numbers.push(if order == 0 { unit.clone() } else { BigInt::zero() } - dot(&numbers, &rounded));
                let condition = Condition::orthogonal(numbers, &basis, budget)?;
                match (condition.squared_length.is_zero(), condition.deficit().is_zero()) {
                    (true, true) => continue,
                    (true, false) => break 'orders,
                    _ => {
                        squared_distance += Rational::new(condition.deficit().pow(2), condition.squared_length.clone())
                    }
                }
                basis.push(condition);
            }
        }
        if !accepts(order + 1, &(&squared_distance / unit.pow(2))) {
            break;
        }
        (kept, order) = (basis.len(), order + 1);
    }

    let denominator =
        basis[..kept].iter().fold(BigInt::one(), |common, condition| common.lcm(&condition.squared_length));
    let mut numerators: Vec<BigInt> = rounded.iter().map(|value| value * &denominator).collect();
    for condition in &basis[..kept] {
        let step = condition.deficit() * (&denominator / &condition.squared_length);
        numerators.iter_mut().zip(&condition.numbers).for_each(|(value, weight)| *value += weight * &step);
    }
    let values = numerators.into_iter().map(|numerator| budget.fraction(numerator, &denominator * &unit));
    Ok(Projection { values: values.collect::<Result<_>>()?, order, is_unique: kept == entries.len() })
}

impl Condition {
    fn orthogonal(mut numbers: Vec<BigInt>, basis: &[Self], budget: &Budget) -> Result<Self> {
        let count = numbers.len() - 1;
        for other in basis {
            budget.spend(100 * count as u64)?;
            let overlap = dot(&numbers[..count], &other.numbers);
            if overlap.is_zero() {
                continue;
            }
            for (number, along) in numbers.iter_mut().zip(&other.numbers) {
                *number = &*number * &other.squared_length - along * &overlap;
            }
            let bits = numbers.iter().map(BigInt::bits).max().unwrap_or(0);
            budget.spend(count as u64 * (400 + bits + bits * bits / 1000))?;
            budget.spend_gcd(2 * bits)?;
            let divides = |common: &BigInt, number: &BigInt| !common.is_zero() && number.is_multiple_of(common);
            let common =
                numbers.iter().fold(
                    BigInt::zero(),
                    |common, number| if divides(&common, number) { common } else { common.gcd(number) },
                );
            numbers.iter_mut().filter(|number| !number.is_zero()).for_each(|number| *number /= &common);
        }
        Ok(Self { squared_length: dot(&numbers[..count], &numbers), numbers })
    }

    fn deficit(&self) -> &BigInt {
        &self.numbers[self.numbers.len() - 1]
    }
}

fn dot(left: &[BigInt], right: &[BigInt]) -> BigInt {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}
