//! From what a text says to one draft: the place on the lattice, the dilation, and the choice among
//! readings.

use num_traits::ToPrimitive;

use super::content::{Content, Value};
use crate::{
    dilation::Dilation,
    error::{Error, Result},
    format::{
        Draft, Grid, Orientation, Source,
        algebra::{Budget, Coefficient},
        excerpt,
        expression::Array,
        mask_symbol::MaskSymbol,
        write::write_coefficient,
    },
    limits,
    matrix::Matrix,
    number::{integer, to_f64},
    operator::superscript,
    order::Arrange,
    point::Point,
    sum_rules::SumRules,
};

/// One reading of a text.
pub(super) struct Candidate {
    pub draft: Draft,
    /// A noun phrase, such as “a 3×3 grid”.
    pub description: String,
    /// Why M was assumed, or else why it must be asked for. `None` if it was given.
    pub assumption: Option<Result<String, String>>,
    pub has_origin: bool,
    pub has_orientation: bool,
}

/// The one reading, and a sentence about the others. Of several, one is taken only if it satisfies
/// more sum rules than each of the rest.
pub(super) fn choose(
    content: &Content,
    orientation: Orientation,
    budget: &Budget,
) -> Result<(Candidate, Option<String>)> {
    let (mut candidates, mut first_error) = (Vec::new(), None);
    for alternative in &content.alternatives {
        for dimension in dimensions(&alternative.value, content) {
            match Candidate::new(&alternative.value, dimension, content, orientation, budget) {
                Ok(mut candidate) => {
                    if !alternative.meaning.is_empty() {
                        candidate.description += &format!(" (with {})", alternative.meaning.join(" and "));
                    }
                    candidates.push(candidate);
                }
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
    }
    if candidates.len() < 2 {
        let only = candidates.pop().map(|candidate| (candidate, None));
        return only.ok_or_else(|| first_error.unwrap_or_else(|| Error::input("there is nothing to read")));
    }
    let mut ranked: Vec<_> = candidates.into_iter().map(|candidate| (candidate.merit(budget), candidate)).collect();
    ranked.arrange_by_key(|(merit, _)| std::cmp::Reverse(*merit));
    let other = ranked[1].1.description.clone();
    if ranked[0].0 == ranked[1].0 {
        let first = &ranked[0].1.description;
        return Err(Error::input(format!("this may be {first} or {other}; {}", content.advice)));
    }
    Ok((ranked.swap_remove(0).1, Some(format!("It could also be {other}, but that satisfies fewer sum rules."))))
}

/// A deep array whose last two sides are equal may hold numbers or matrices.
fn dimensions(value: &Value, content: &Content) -> Vec<usize> {
    let long_sides = |sides: &[usize]| sides.iter().filter(|&&side| side > 1).count().max(1);
    match (content.dilation.as_ref().and_then(|stated| stated.dimension()), value) {
        (Some(dimension), _) | (None, &Value::Placed { dimension, .. }) => vec![dimension],
        (None, Value::Cells(array)) => match &array.shape[..] {
            [outer @ .., _, _] if array.has_blocks => vec![long_sides(outer)],
            [outer @ .., rows, columns] if !outer.is_empty() && rows == columns && *rows <= limits::MATRIX_SIZE => {
                vec![long_sides(&array.shape), outer.len()]
            }
            sides => vec![long_sides(sides)],
        },
    }
}

impl Candidate {
    fn new(
        value: &Value,
        dimension: usize,
        content: &Content,
        orientation: Orientation,
        budget: &Budget,
    ) -> Result<Self> {
        let placeholder = Dilation::uniform(dimension.min(limits::DIMENSION + 1), 2)?;
        let (mut symbol, description, has_origin) = match value {
            Value::Cells(array) => {
                let symbol = MaskSymbol::of_cells(array.copied(budget)?, dimension, orientation)?;
                let description = describe(array, symbol.size);
                let corner = content.corner.filter(|_| array.marks.is_empty()).unwrap_or(Point::ORIGIN);
                (symbol.moved(|at| at + corner), description, content.corner.is_some() || !array.marks.is_empty())
            }
            Value::Placed { symbol, form, .. } if symbol.size == 1 => (symbol.clone(), (*form).to_owned(), true),
            Value::Placed { symbol, form, .. } => {
                (symbol.clone(), format!("{form} of {0}×{0} matrices", symbol.size), true)
            }
        };
        symbol.require_dimension(dimension)?;
        if let Some(factor) = &content.factor {
            symbol = symbol.scaled(factor, budget)?;
        }
        let mut draft = Draft::new(placeholder.rows(), Source::Grid(Grid::of_symbol(&symbol)?));
        let names = draft.parameter_names();
        draft.parameters = content.parameters.clone();
        draft.parameters.retain(|name, _| names.contains(name));

        let assumption = match &content.dilation {
            Some(stated) => {
                draft.set_dilation(stated.in_dimension(dimension)?.rows());
                None
            }
            None => {
                let evaluated =
                    Some(&draft).filter(|_| !names.is_empty()).and_then(|draft| draft.evaluated(budget).ok());
                Some(assume_dilation(&mut draft, &evaluated.unwrap_or(symbol).sums(budget)?))
            }
        };
        let has_orientation = dimension > 1 && matches!(value, Value::Cells(_));
        Ok(Self { draft, description, assumption, has_origin, has_orientation })
    }

    /// The order of the sum rules, as the mask stands and after rescaling.
    fn merit(&self, budget: &Budget) -> (usize, usize) {
        const ENOUGH: usize = 4;
        let order =
            |draft: &Draft| draft.scheme_within(budget).map_or(0, |scheme| SumRules::up_to(&scheme, ENOUGH).order);
        match order(&self.draft) {
            0 => (0, self.draft.normalized_within(budget).map_or(0, |draft| order(&draft))),
            order => (order, order),
        }
    }
}

fn describe(array: &Array, size: usize) -> String {
    let cells = &array.shape[..array.shape.len() - if size > 1 { 2 } else { 0 }];
    let sides: Vec<String> = cells.iter().filter(|&&side| side > 1).map(usize::to_string).collect();
    let entries = if size > 1 { format!("{size}×{size} matrices") } else { "entries".into() };
    match &sides[..] {
        [] => "a single entry".into(),
        [length] if size > 1 => format!("a list of {length} matrices of size {size}×{size}"),
        [length] => format!("a list of {length} entries"),
        [rows, columns] => format!("a grid of {rows} rows and {columns} columns of {entries}"),
        _ => format!("an array of {} {entries}", sides.join("×")),
    }
}

/// Takes m·I if the mask sums to m^s, or its sum has that eigenvalue for just one m. Gives the
/// reason, or else the question to ask.
fn assume_dilation(draft: &mut Draft, sums: &[Coefficient]) -> Result<String, String> {
    let (dimension, size) = (draft.dimension(), sums.len().isqrt());
    let power = if dimension > 1 { superscript(dimension) } else { String::new() };
    let rational: Option<Vec<_>> = sums.iter().map(Coefficient::as_rational).collect();
    let sum = rational.map(|sums| Matrix::from_fn(size, size, |row, column| sums[row * size + column].clone()));
    let factors: Vec<i64> = match &sum {
        Some(sum) if size == 1 => {
            let root = to_f64(&sum[(0, 0)]).powf(1.0 / dimension as f64).round().to_i64();
            root.filter(|&root| root > 1 && integer(root).pow(dimension as i32) == sum[(0, 0)]).into_iter().collect()
        }
        Some(sum) if sum.values().iter().all(|value| value.denom().bits() + value.numer().bits() < 400) => {
            let is_eigenvalue = |factor: &i64| {
                let mut shifted = Matrix::identity(size).scaled(&-integer(*factor).pow(dimension as i32));
                shifted += sum;
                shifted.inverse().is_none()
            };
            (2..=8).filter(is_eigenvalue).collect()
        }
        _ => Vec::new(),
    };
    let subject = match size {
        1 => format!("the entries sum to {}", excerpt(&write_coefficient(&sums[0]))),
        _ => "the sum of the matrices".into(),
    };
    let dilation = match factors[..] {
        [factor] => Dilation::uniform(dimension, factor).ok().map(|dilation| (factor, dilation)),
        _ => None,
    };
    let Some((factor, dilation)) = dilation else {
        return Err(match (size, &factors[..]) {
            (1, []) => format!("no dilation is given, and {subject}, which is not m{power} for an integer m ≥ 2"),
            (1, _) => format!("no dilation is given, and {subject}, which is past the limit on |det M|"),
            _ => format!("no dilation is given, and {subject} points to no single multiple of I"),
        });
    };
    draft.set_dilation(dilation.rows());
    let identity = if dimension > 1 { "I" } else { "" };
    let eigenvalue = if size == 1 { String::new() } else { format!(" has the eigenvalue {}", dilation.coset_count()) };
    Ok(format!("No dilation is given; M = {factor}{identity} is taken, since {subject}{eigenvalue}."))
}
