//! Masks that no proof can take as they stand: rounded decimals, and square roots.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{
    Case, FixKind, Proposal, order_of,
    projection::project,
    rescale::{determinant, scalar_factor},
    scheme_of,
};
use crate::{
    format::{
        algebra::{Budget, Coefficient, Symbol},
        mask_symbol::MaskSymbol,
        read_number,
        write::{decimal_places, magnitude, upper_bound},
    },
    number::{Rational, common_denominator, integer, ratio, to_f64},
    point::Point,
};

/// Printed tables are often wrong in their last digits, so no more places than these are trusted.
const TRUSTED_PLACES: i32 = 10;
/// Square roots are tested for the sum rules at this many places, and stood in for at fewer.
const TESTED_PLACES: i32 = 50;
const STAND_IN_PLACES: i32 = 12;
const LARGEST_DENOMINATOR: f64 = 1e6;

type Entries = Vec<(Point, Rational)>;

pub(super) fn proposals(case: &Case) -> Vec<Proposal> {
    let [symbol] = &case.evaluated.entries[..] else { return Vec::new() };
    let budget = &Budget::new();
    // Wavelet filters come as decimals times √2.
    let times_root = || {
        let root = Symbol::constant(determinant(&case.dilation).square_root(budget).ok()?);
        rational_entries(&symbol.times(&root, budget).ok()?)
    };
    match rational_entries(symbol).or_else(times_root) {
        Some(_) if case.lettered != case.evaluated => Vec::new(),
        Some(entries) => {
            Decimals::new(entries, case, budget).map_or_else(Vec::new, |decimals| decimals.proposals(case))
        }
        None => Vec::from_iter(stand_in_for_roots(case, budget)),
    }
}

fn rational_entries(symbol: &Symbol) -> Option<Entries> {
    symbol.terms().iter().map(|(at, value)| Some((*at, value.as_rational()?.clone()))).collect()
}

fn with_values(entries: &Entries, values: impl IntoIterator<Item = Rational>) -> MaskSymbol {
    let terms = entries.iter().zip(values).map(|((at, _), value)| (*at, Coefficient::from(value)));
    MaskSymbol { size: 1, entries: vec![Symbol::of_distinct(terms)] }
}

fn power_of_ten(exponent: i32) -> Rational {
    integer(10).pow(exponent)
}

/// Rounded decimals, rescaled if their sum is further from |det M| than rounding explains.
struct Decimals {
    entries: Entries,
    /// A unit in the last place of each.
    errors: Vec<Rational>,
    places: i32,
    is_rescaled: bool,
}

impl Decimals {
    fn new(mut entries: Entries, case: &Case, budget: &Budget) -> Option<Self> {
        let denominator = budget.common_denominator(entries.iter().map(|(_, value)| value)).ok()?;
        // Two places in a mask that works, such as a tension of 0.06, are meant as they stand.
        let places = decimal_places(&denominator)
            .filter(|&places| places >= 2 + u32::from(case.order > 0) && places < 400)? as i32;
        let own_places = |value: &Rational| decimal_places(value.denom()).unwrap_or(0) as i32;
        let digits = entries.iter().map(|(_, value)| own_places(value) + magnitude(value) + 1).max()?;
        // The table may be rounded to a number of places, or to a number of digits.
        let error = |value: &Rational| (magnitude(value) + 1 - digits).max(-places).max(-TRUSTED_PLACES);
        let mut errors: Vec<Rational> = entries.iter().map(|(_, value)| power_of_ten(error(value))).collect();

        let sum: Rational = entries.iter().map(|(_, value)| value).sum();
        let wanted = integer(case.dilation.coset_count() as i64);
        let is_rescaled = case.scheme.is_none() || (&sum - &wanted).abs() > errors.iter().sum();
        if sum.is_zero() || !denominator.is_multiple_of(&5.into()) {
            return None;
        }
        if is_rescaled {
            let factor = wanted / sum;
            entries.iter_mut().for_each(|(_, value)| *value *= &factor);
            errors.iter_mut().for_each(|error| *error *= factor.abs() * ratio(3, 2));
        }
        Some(Self { entries, errors, places, is_rescaled })
    }

    fn proposals(&self, case: &Case) -> Vec<Proposal> {
        let rescaled = if self.is_rescaled { ", rescaled" } else { "" };
        let as_fractions = |symbol: MaskSymbol| {
            let denominator = common_denominator(symbol.values().filter_map(Coefficient::as_rational));
            let title = format!("Read the decimals as multiples of 1/{denominator}{rescaled}");
            Proposal::new(FixKind::Fractions, title, "The decimals look like these fractions, rounded.", symbol)
        };
        let tolerance: Rational = self.errors.iter().map(|error| error * error).sum();
        let places = STAND_IN_PLACES.min(self.places + if self.is_rescaled { 2 } else { 0 });
        let nearest = project(&self.entries, places, &case.dilation, &|_, distance| *distance <= tolerance).ok();
        let order = nearest.as_ref().map_or(1, |nearest| nearest.order.max(1));
        match (self.fractions(case, order), nearest.filter(|nearest| nearest.order > 0)) {
            (Some(symbol), _) => vec![as_fractions(symbol)],
            (_, Some(nearest)) if nearest.is_unique => vec![as_fractions(with_values(&self.entries, nearest.values))],
            (_, nearest) => {
                let reason = "The decimals satisfy the sum rules only up to rounding";
                let stand_in = nearest
                    .and_then(|nearest| stand_in(&self.entries, nearest.values, &Rational::zero(), reason, rescaled));
                let fractions = (order > 1).then(|| self.fractions(case, 1)).flatten();
                stand_in.into_iter().chain(fractions.map(as_fractions)).collect()
            }
        }
    }

    /// The mask with the least denominator that rounds to the decimals and has at least this order.
    /// Some denominator always fits, so it must be small, or made of twos and threes.
    fn fractions(&self, case: &Case, order: usize) -> Option<MaskSymbol> {
        let values: Vec<(f64, f64)> =
            self.entries.iter().zip(&self.errors).map(|((_, value), error)| (to_f64(value), to_f64(error))).collect();
        let error = values.iter().map(|(_, error)| *error).fold(f64::INFINITY, f64::min);
        let is_smooth = |denominator: i64| 3_i64.pow(20) % (denominator >> denominator.trailing_zeros()) == 0;
        let is_simple = |&denominator: &i64| (denominator as f64).powi(2) * error <= 0.125 || is_smooth(denominator);
        let fits = |&denominator: &i64| {
            let scale = denominator as f64;
            values.iter().all(|(value, error)| ((value * scale).round() / scale - value).abs() < 0.99 * error)
        };
        let largest = (1.0 / (16.0 * error)).min(LARGEST_DENOMINATOR) as i64;
        let candidates = (1..=largest.max(3)).filter(is_simple).filter(fits).take(8).map(|denominator| {
            let scale = integer(denominator);
            with_values(&self.entries, self.entries.iter().map(|(_, value)| (value * &scale).round() / &scale))
        });
        candidates
            .into_iter()
            .find(|symbol| scheme_of(symbol, &case.dilation).is_some_and(|scheme| order_of(&scheme) >= order))
    }
}

fn stand_in_for_roots(case: &Case, budget: &Budget) -> Option<Proposal> {
    let factor = scalar_factor(&case.evaluated, &case.dilation, budget).ok()?;
    let symbol = case
        .evaluated
        .scaled(&factor, budget)
        .ok()?
        .entries
        .pop()
        .filter(|symbol| rational_entries(symbol).is_none())?;
    let (mut entries, mut uncertainty) = (Vec::new(), Rational::zero());
    for (at, value) in symbol.terms() {
        let (value, error) = value.approximated(budget).ok()?;
        entries.push((*at, value));
        uncertainty = uncertainty.max(error);
    }
    let tolerance = power_of_ten(2 * (5 - TESTED_PLACES));
    let order = project(&entries, TESTED_PLACES, &case.dilation, &|_, distance| *distance <= tolerance).ok()?.order;
    let nearest = project(&entries, STAND_IN_PLACES, &case.dilation, &|next, _| next <= order).ok()?;
    let rescaled = if factor.as_rational().is_some_and(One::is_one) { "" } else { ", rescaled" };
    stand_in(&entries, nearest.values, &uncertainty, "Proofs need a rational mask", rescaled)
}

/// `uncertainty` bounds how far the entries are from the mask that was given.
fn stand_in(
    entries: &Entries,
    values: Vec<Rational>,
    uncertainty: &Rational,
    reason: &str,
    rescaled: &str,
) -> Option<Proposal> {
    let distance = entries.iter().zip(&values).map(|((_, given), value)| (given - value).abs()).max()? + uncertainty;
    let bound = Some(upper_bound(&distance)).filter(|_| !distance.is_zero())?;
    let title = format!("Take the nearest rational mask{rescaled}");
    let reason =
        format!("{reason}; this one satisfies the same rules exactly, and no entry moves by more than {bound}.");
    let proposal = Proposal::new(FixKind::Nearby, title, reason, with_values(entries, values));
    Some(Proposal { nearby: Some(read_number(&bound).ok()?), ..proposal })
}
