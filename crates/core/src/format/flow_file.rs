//! Flow files: JSON with a version, supplies, and perhaps a flow to be judged.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{
    check_length,
    file::{check_version, parse, scalar},
    read_number, span_of,
};
use crate::{
    error::{Error, Result},
    field::{Field, Site},
    flow::{edge_flow, playground::Playground},
    limits,
    number::Rational,
    point::Point,
};

#[derive(Deserialize)]
struct File<'a> {
    #[serde(borrow)]
    supplies: Option<Vec<Supply<'a>>>,
    #[serde(borrow)]
    flow: Option<Vec<Edge<'a>>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a supply with \"at\" and \"value\"")]
struct Supply<'a> {
    at: Vec<i64>,
    #[serde(borrow)]
    value: &'a RawValue,
}

#[derive(Deserialize)]
#[serde(expecting = "an edge with \"from\", \"to\" and \"value\"")]
struct Edge<'a> {
    from: Vec<i64>,
    to: Vec<i64>,
    #[serde(borrow)]
    value: &'a RawValue,
}

impl Playground {
    /// Reads a flow file. Without `supplies`, they are those that its `flow` meets.
    pub fn from_file(text: &str) -> Result<Self> {
        check_length(text.len())?;
        check_version(text)?;
        let File { supplies, flow } = parse(text, text)?;
        if supplies.is_none() && flow.is_none() {
            return Err(Error::input("a flow file must have \"supplies\" or \"flow\""));
        }
        let edges = flow.unwrap_or_default();
        let mut points = supplies.iter().flatten().map(|supply| &supply.at).chain(edges.iter().map(|edge| &edge.from));
        let reader = Reader { text, dimension: points.next().map_or(2, Vec::len) };
        if !(1..=limits::DIMENSION).contains(&reader.dimension) {
            return Err(Error::limit(format!("a point must have 1 to {} coordinates", limits::DIMENSION)));
        }
        let route = reader.field(edges.iter().map(|edge| reader.edge(edge)), "flows on one edge")?;
        // The route is checked before its numbers are added up.
        let routed = Self::new(reader.dimension, Field::default(), route, None)?;
        let supply = match supplies {
            Some(supplies) => reader.field(supplies.iter().map(|supply| reader.supply(supply)), "supplies")?,
            None => Self::supply_of(routed.dimension, &routed.route),
        };
        Self::new(routed.dimension, supply, routed.route, None)
    }
}

struct Reader<'a> {
    text: &'a str,
    /// That of the first point.
    dimension: usize,
}

impl Reader<'_> {
    fn field(&self, values: impl Iterator<Item = Result<(Site, Rational)>>, what: &str) -> Result<Field> {
        Field::of_distinct(values.collect::<Result<Vec<_>>>()?)
            .map_err(|site| Error::input(format!("the file has two {what} at {}", site.at.label(self.dimension))))
    }

    fn supply(&self, supply: &Supply) -> Result<(Site, Rational)> {
        Ok((Site { layer: 0, at: self.point(&supply.at, supply.value)? }, self.number(supply.value)?))
    }

    fn edge(&self, edge: &Edge) -> Result<(Site, Rational)> {
        let (from, to) = (self.point(&edge.from, edge.value)?, self.point(&edge.to, edge.value)?);
        edge_flow(from, to, &self.number(edge.value)?).ok_or_else(|| {
            let [from, to] = [from, to].map(|at| at.label(self.dimension));
            self.placed(Error::input(format!("{from} and {to} are not neighbours, so no edge joins them")), edge.value)
        })
    }

    fn point(&self, coordinates: &[i64], beside: &RawValue) -> Result<Point> {
        let (point, length) = (Point::new(coordinates), coordinates.len());
        let error = if length != self.dimension {
            Error::input(format!("this point has {length} coordinates, but the first has {}", self.dimension))
        } else if !point.fits(length, limits::COORDINATE) {
            Error::limit(format!("this point is past the limit of ±{} on coordinates", limits::COORDINATE))
        } else {
            return Ok(point);
        };
        Err(self.placed(error, beside))
    }

    fn number(&self, value: &RawValue) -> Result<Rational> {
        read_number(&scalar(value, self.text)?).map_err(|error| self.placed(error, value))
    }

    fn placed(&self, error: Error, at: &RawValue) -> Error {
        error.at(span_of(at.get(), self.text))
    }
}
