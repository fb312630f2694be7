//! Which things stand for each other: edges, paths, entries of B* and entries of the mask.

use std::rc::Rc;

use subflow_core::field::Site;
use subflow_core::lattice::Lattice;
use subflow_core::point::Point;
use subflow_core::problem::{Address, Contribution};
use subflow_figure::diagram::Diagram;
use subflow_figure::scene::{Entry, Target};

use crate::results::{Picture, PictureJob, Results};
use crate::state::Pointed;

/// A diagram and, unless it stands alone, the subproblem of a mask that it comes from.
#[derive(Clone)]
pub struct Links {
    pub diagram: Rc<Diagram>,
    origin: Option<Rc<Origin>>,
}

struct Origin {
    job: Rc<PictureJob>,
    picture: Rc<Picture>,
    power: Lattice,
}

impl Links {
    /// Those of the picture on show.
    pub fn of(results: &Results) -> Option<Self> {
        let (job, picture) = results.picture.answer()?;
        let power = job.scheme.dilation().power(job.settings.level).ok()?;
        let origin = Origin { job: job.clone(), picture: picture.clone(), power };
        Some(Self { diagram: picture.diagram.clone(), origin: Some(Rc::new(origin)) })
    }

    pub fn alone(diagram: Rc<Diagram>) -> Self {
        Self { diagram, origin: None }
    }

    pub fn address(&self) -> Option<Address> {
        Some(self.origin.as_ref()?.job.address)
    }

    /// Where the largest value of the d on show stands in B*.
    pub fn heaviest_entry(&self) -> Option<Point> {
        self.origin.as_ref().map(|origin| self.diagram.heaviest_entry(&origin.power, origin.job.address))
    }

    pub fn level(&self) -> usize {
        self.origin.as_ref().map_or(1, |origin| origin.job.settings.level)
    }

    /// The entry of B* that a term fills.
    pub fn entry(&self, term: Site) -> Option<Entry> {
        let origin = self.origin.as_ref()?;
        Some(Entry::of_term(&origin.power, origin.job.address, term))
    }

    /// The subproblem and the term that fill an entry of B*.
    pub fn source(&self, entry: Entry) -> Option<(Address, Site)> {
        Some(entry.source(&self.origin.as_ref()?.power))
    }

    /// The target as the diagram knows it; nothing for an entry of another subproblem.
    pub fn in_diagram(&self, target: Target) -> Option<Target> {
        let Target::Entry(entry) = target else { return Some(target) };
        let (address, term) = self.source(entry)?;
        (Some(address) == self.address()).then_some(Target::Term(term))
    }

    pub fn contributions(&self, vertex: Site) -> &[Contribution] {
        let found = self.origin.as_ref().and_then(|origin| origin.picture.contributions.get(&vertex));
        found.map_or(&[], Vec::as_slice)
    }

    /// Everything that lights up with a target, itself included.
    pub fn lit(&self, target: Target) -> Vec<Target> {
        let Some(drawn) = self.in_diagram(target) else { return vec![target] };
        let mut lit = self.diagram.companions(drawn);
        let entries = lit.iter().filter_map(|target| match target {
            Target::Term(term) => self.entry(*term).map(Target::Entry),
            _ => None,
        });
        lit.extend(entries.collect::<Vec<_>>());
        lit
    }

    pub fn pointed(&self, target: Option<Target>) -> Pointed {
        // Above level 1 the entries are those of the iterated mask, which the grid does not show.
        let behind = match target {
            Some(Target::Vertex(vertex)) if self.level() == 1 => self.contributions(vertex),
            _ => &[],
        };
        Pointed { target, mask_entries: behind.iter().map(|contribution| contribution.at).collect() }
    }
}

impl PartialEq for Links {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.diagram, &other.diagram) && self.address() == other.address()
    }
}
