//! What a lattice picture shows, still in exact numbers, and how each part of it is put in words.

use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::field::{Field, Site};
use subflow_core::flow::paths::{Path, monotone_paths};
use subflow_core::lattice::Lattice;
use subflow_core::number::Rational;
use subflow_core::operator::{Operator, subscript};
use subflow_core::point::{Point, Window};
use subflow_core::problem::{Address, Problem};
use subflow_core::subproblem::{Solution, Subproblem};

use crate::numbers::{self, Denominator};
use crate::overlay::Overlay;
use crate::scene::{Entry, Target};

/// A subproblem with, if there is one, a `d` that answers it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagram {
    pub title: String,
    pub operator: Operator,
    pub window: Window,
    pub denominator: Denominator,
    pub supply: Field,
    pub d: Field,
    /// The dual solution.
    pub x: Option<Field>,
    pub paths: Vec<Path>,
    /// What the caption concludes: the cost, or why there is none.
    pub remark: String,
    pub overlay: Option<Overlay>,
}

/// A value of `d` on an edge, turned so that the amount is not negative.
#[derive(Clone, Debug, PartialEq)]
pub struct Carriage {
    pub from: Site,
    pub to: Site,
    pub amount: Rational,
}

impl Diagram {
    /// One subproblem of a problem, solved; or only its supplies, where they cannot balance.
    pub fn of(problem: &Problem, address: Address) -> Result<Self> {
        let subproblem = problem.subproblem(address)?;
        let title = Self::title_of(address, problem.operator());
        if subproblem.require_balance().is_err() {
            let mut diagram = Self::unsolved(title, &subproblem);
            if diagram.remark.is_empty() {
                diagram.remark = "no stencils add up to this supply".into();
            }
            return Ok(diagram);
        }
        Ok(Self::solved(title, &subproblem, &subproblem.solve()?))
    }

    /// The supplies alone. The remark says by how much they fail to balance, if they do.
    pub fn unsolved(title: String, subproblem: &Subproblem) -> Self {
        let Subproblem { operator, supply, window, .. } = subproblem;
        let mut diagram = Self {
            title,
            operator: operator.clone(),
            window: *window,
            denominator: Denominator::of(supply.values()),
            supply: supply.clone(),
            d: Field::default(),
            x: None,
            paths: Vec::new(),
            remark: String::new(),
            overlay: None,
        };
        if let Some(surplus) = diagram.surplus() {
            let surplus = numbers::with_plus(&surplus, diagram.denominator.brief(&surplus));
            diagram.remark = format!("the supplies sum to {surplus}, not 0");
        }
        diagram
    }

    pub fn solved(title: String, subproblem: &Subproblem, solution: &Solution) -> Self {
        let is_flow = subproblem.operator.is_flow();
        Self {
            x: Some(solution.x.clone()),
            paths: if is_flow { monotone_paths(subproblem, solution) } else { Vec::new() },
            ..Self::unsolved(title, subproblem).carrying(solution.d.clone())
        }
    }

    /// What is left over in the first component whose supplies should sum to 0 and do not.
    pub fn surplus(&self) -> Option<Rational> {
        (0..self.operator.rank()).map(|layer| self.supply.total(layer)).find(|total| !total.is_zero())
    }

    /// The same supplies with another `d`, which need not be optimal nor stay in the window.
    pub fn carrying(&self, d: Field) -> Self {
        let remark = format!("cost {}", self.denominator.both_ways(&d.cost()));
        let covered = d.iter().flat_map(|(term, _)| self.taps(term)).map(|(site, _)| site.at);
        let window = Window::around(covered.chain([self.window.low, self.window.high]));
        Self { window, d, x: None, paths: Vec::new(), remark, ..self.clone() }
    }

    /// The part inside a smaller window, with the terms and paths that reach into it.
    pub fn cropped(&self, window: Window) -> Self {
        let keep = |field: &Field, wanted: &dyn Fn(Site) -> bool| -> Field {
            field.iter().filter(|(site, _)| wanted(*site)).map(|(site, value)| (site, value.clone())).collect()
        };
        let inside = |site: Site| window.contains(site.at);
        let taps: Vec<_> = self.operator.rows.iter().map(|row| row.taps()).collect();
        let reaches = |term: Site| taps[term.layer].iter().any(|tap| window.contains(term.at - tap.offset));
        let crosses = |path: &&Path| path.vertices.iter().any(|&at| window.contains(at));
        Self {
            title: self.title.clone(),
            operator: self.operator.clone(),
            window,
            denominator: self.denominator.clone(),
            supply: keep(&self.supply, &inside),
            d: keep(&self.d, &reaches),
            x: self.x.as_ref().map(|x| keep(x, &inside)),
            paths: self.paths.iter().filter(crosses).cloned().collect(),
            remark: self.remark.clone(),
            overlay: None,
        }
    }

    /// `ε = (2,1), row ∇₂`
    pub fn title_of(address: Address, operator: &Operator) -> String {
        format!("ε = {}, row {}", numbers::point(address.coset, operator.dimension), operator.label(address.row))
    }

    /// Where the largest value of `d` stands in B*, where `power` is M^r.
    pub fn heaviest_entry(&self, power: &Lattice, address: Address) -> Point {
        let heaviest = self.d.iter().max_by_key(|(_, value)| value.abs());
        heaviest.map_or(address.coset, |(term, _)| Entry::of_term(power, address, term).at)
    }

    /// Whether it shows a flow problem that has been solved.
    pub fn is_playable(&self) -> bool {
        self.operator.is_flow() && self.x.is_some()
    }

    pub fn dimension(&self) -> usize {
        self.operator.dimension
    }

    /// Every vertex of every component.
    pub fn vertices(&self) -> impl Iterator<Item = Site> + use<> {
        let window = self.window;
        (0..self.operator.components()).flat_map(move |layer| window.points().map(move |at| Site { layer, at }))
    }

    /// The vertices that a term touches, each with its weight in the term's row.
    pub fn taps(&self, term: Site) -> Vec<(Site, Rational)> {
        let taps = self.operator.rows.get(term.layer).map(|row| row.taps()).unwrap_or_default();
        taps.into_iter().map(|tap| (Site { layer: tap.component, at: term.at - tap.offset }, tap.weight)).collect()
    }

    /// A term as traffic on an edge, if its row is a single difference.
    pub fn carriage(&self, term: Site) -> Option<Carriage> {
        let row = self.operator.rows.get(term.layer)?;
        let [direction] = row.directions[..] else { return None };
        let [from, to] = [term.at, term.at - direction].map(|at| Site { layer: row.component, at });
        let value = self.d.get(term.layer, term.at);
        let (from, to) = if value.is_negative() { (to, from) } else { (from, to) };
        Some(Carriage { from, to, amount: value.abs() })
    }

    /// The term of the edge between two vertices of a component, whichever way it runs.
    pub fn term_between(&self, component: usize, one: Point, other: Point) -> Option<Site> {
        self.operator.rows.iter().enumerate().find_map(|(layer, row)| {
            let [direction] = row.directions[..] else { return None };
            let at = [(one, other), (other, one)].into_iter().find(|&(at, end)| at - direction == end)?.0;
            (row.component == component).then_some(Site { layer, at })
        })
    }

    /// The target and whatever lights up with it: a path's edges and ends, a stencil's vertices.
    pub fn companions(&self, target: Target) -> Vec<Target> {
        let mut lit = vec![target];
        match target {
            Target::Term(term) if self.carriage(term).is_none() => {
                lit.extend(self.taps(term).into_iter().map(|(site, _)| Target::Vertex(site)));
            }
            Target::Path(index) => {
                let Some(Path { component, vertices, .. }) = self.paths.get(index) else { return lit };
                let edges = vertices.windows(2).filter_map(|pair| self.term_between(*component, pair[0], pair[1]));
                lit.extend(edges.map(Target::Term));
                let ends = vertices.first().into_iter().chain(vertices.last());
                lit.extend(ends.map(|&at| Target::Vertex(Site { layer: *component, at })));
            }
            Target::Term(_) | Target::Vertex(_) | Target::Entry(_) => {}
        }
        lit
    }

    /// `(−1,0)`, with the component where there are several.
    pub fn name(&self, vertex: Site) -> String {
        let at = numbers::point(vertex.at, self.dimension());
        if self.operator.components() > 1 { format!("{at} in c{}", subscript(vertex.layer + 1)) } else { at }
    }

    /// `(0,0) → (−1,0)` for an edge, `∇₁² at (0,0)` for a stencil.
    pub fn term_name(&self, term: Site) -> String {
        match self.carriage(term) {
            Some(edge) => self.route_name(edge.from.at, edge.to),
            None => format!("{} at {}", self.operator.label(term.layer), numbers::point(term.at, self.dimension())),
        }
    }

    pub fn path_name(&self, path: &Path) -> String {
        let [from, to] = [path.vertices.first(), path.vertices.last()].map(|at| at.copied().unwrap_or_default());
        self.route_name(from, Site { layer: path.component, at: to })
    }

    fn route_name(&self, from: Point, to: Site) -> String {
        format!("{} → {}", numbers::point(from, self.dimension()), self.name(to))
    }

    /// What a target is, in a few words with its exact numbers.
    pub fn describe(&self, target: Target) -> String {
        let fraction = |value: &Rational| self.denominator.fraction(value);
        match target {
            Target::Vertex(site) => {
                let supply = self.supply.get(site.layer, site.at);
                let amount = numbers::with_plus(&supply, fraction(&supply));
                let name = self.name(site);
                match (supply.is_zero(), self.operator.is_flow(), supply.is_positive()) {
                    (true, ..) => format!("vertex {name}"),
                    (false, false, _) => format!("supply {amount} at {name}"),
                    (false, true, true) => format!("source {amount} at {name}"),
                    (false, true, false) => format!("sink {amount} at {name}"),
                }
            }
            Target::Term(term) => match self.carriage(term) {
                Some(Carriage { from, to, amount }) => {
                    let (from, to) = (numbers::point(from.at, self.dimension()), self.name(to));
                    if amount.is_zero() {
                        format!("edge from {from} to {to}")
                    } else {
                        format!("flow {} from {from} to {to}", fraction(&amount))
                    }
                }
                None => {
                    let weight = fraction(&self.d.get(term.layer, term.at));
                    format!("stencil {} with weight {weight}", self.term_name(term))
                }
            },
            Target::Entry(entry) => entry.name(self.dimension()),
            Target::Path(index) => self.paths.get(index).map_or_else(String::new, |path| {
                format!("path {} carrying {}", self.path_name(path), fraction(&path.amount))
            }),
        }
    }
}
