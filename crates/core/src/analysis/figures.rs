//! The numbers of a claim, spelled for the page or for LaTeX.

use super::{
    findings::{Bound, Proof},
    growth::Growth,
};
use crate::{
    dense::Fraction,
    number::{Rational, integer},
    operator::superscript,
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// Fractions of more bits are shown as decimals.
const READABLE_BITS: u64 = 100;

#[derive(Clone, Copy)]
pub struct Figures<'a> {
    pub growth: &'a Growth,
    pub is_latex: bool,
}

impl Figures<'_> {
    pub fn pick(self, text: &'static str, latex: &'static str) -> &'static str {
        if self.is_latex { latex } else { text }
    }

    fn raised(self, base: &str, exponent: i64) -> String {
        match (self.is_latex, exponent) {
            (true, _) => format!("{base}^{{{exponent}}}"),
            (false, ..0) => format!("{base}⁻{}", superscript(exponent.unsigned_abs() as usize)),
            (false, _) => format!("{base}{}", superscript(exponent as usize)),
        }
    }

    /// Six digits of the number `2^log2`.
    fn decimal(self, log2: f64) -> String {
        let log10 = log2 * std::f64::consts::LOG10_2;
        let (scale, places) = match log10.floor() {
            magnitude @ -4.0..6.0 => (0.0, (5.0 - magnitude) as usize),
            magnitude => (magnitude, 5),
        };
        let digits = format!("{:.places$}", ((log10 - scale) * std::f64::consts::LOG2_10).exp2());
        let digits = if places > 0 { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
        if scale == 0.0 {
            digits.into()
        } else {
            format!("{digits}{}{}", self.pick("·", r" \cdot "), self.raised("10", scale as i64))
        }
    }

    /// The exact value, as a fraction or a decimal, whichever is shorter; `None` if both are too long.
    fn exact(self, value: &Rational) -> Option<String> {
        if value.numer().bits() + value.denom().bits() > READABLE_BITS {
            return None;
        }
        let scaled = |places: usize| {
            Some((places, value * integer(10).pow(places as i32))).filter(|(_, whole)| whole.is_integer())
        };
        let decimal =
            (3..30).find_map(scaled).filter(|_| value.denom().is_multiple_of(&5.into())).map(|(places, whole)| {
                let digits = format!("{:0>width$}", whole.to_string(), width = places + 1);
                let (whole, fraction) = digits.split_at(digits.len() - places);
                format!("{whole}.{}", fraction.trim_end_matches('0'))
            });
        let fraction = value.to_string();
        Some(decimal.filter(|decimal| decimal.len() < fraction.len()).unwrap_or(fraction))
    }

    /// `= 15/256` or `≈ 0.000201`
    pub fn equals(self, value: &Rational) -> String {
        match self.exact(value) {
            Some(exact) => format!("= {exact}"),
            None => format!("{} {}", self.pick("≈", r"\approx"), self.decimal(Fraction::from(value).log2())),
        }
    }

    /// `λ = 2`, `λ = √3` or `λ ≈ 2.61803`
    pub fn lambda(self) -> String {
        let name = self.pick("λ", r"\lambda");
        match (self.growth.whole_power(1), self.growth.whole_power(2)) {
            (Some(whole), _) => format!("{name} = {whole}"),
            (None, Some(square)) if self.is_latex => format!(r"{name} = \sqrt{{{square}}}"),
            (None, Some(square)) => format!("{name} = √{square}"),
            (None, None) => format!("{name} {} {}", self.pick("≈", r"\approx"), self.decimal(self.growth.log2())),
        }
    }

    /// `N(2,4)` for a level, and γ for a cut.
    pub fn name(self, bound: &Bound) -> String {
        match bound.proof {
            Proof::Level(_) => format!("N({},{})", bound.order, bound.level),
            Proof::Cut { .. } => self.pick("γ", r"\gamma").into(),
        }
    }

    /// `N(2,4) = 15/256 < 1/16`: the inequality that proves C^j.
    pub fn inequality(self, bound: &Bound, smoothness: usize) -> String {
        let power = smoothness * bound.level;
        let threshold =
            self.growth.whole_power(power).and_then(|whole| self.exact(&Rational::new(BigInt::one(), whole)));
        let threshold = threshold.or((power == 0).then(|| "1".into())).unwrap_or_else(|| {
            let (name, about) = (self.raised(self.pick("λ", r"\lambda"), -(power as i64)), self.pick("≈", r"\approx"));
            format!("{name} {about} {}", self.decimal(-(power as f64) * self.growth.log2()))
        });
        format!("{} {} < {threshold}", self.name(bound), self.equals(&bound.value))
    }

    /// `−log x / (4 log λ)`
    pub fn exponent_of(self, name: &str, levels: usize) -> String {
        let (minus, log, lambda) = (self.pick("−", "-"), self.pick("log", r"\log"), self.pick("λ", r"\lambda"));
        if levels == 1 {
            format!("{minus}{log} {name} / {log} {lambda}")
        } else {
            format!("{minus}{log} {name} / ({levels} {log} {lambda})")
        }
    }
}
