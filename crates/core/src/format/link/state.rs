//! Everything that a permalink holds. A new key is one entry in the `link_state!` list.

use std::{collections::BTreeSet, num::NonZeroUsize};

use serde::{Deserialize, Serialize};

use super::{
    draft,
    fields::{Fields, Fragment, damaged},
    playground::{Preset, Route, Show, Supplies},
    value::{keywords, write_point},
};
use crate::{
    error::Result,
    format::{Draft, gallery},
    order::Gather,
    point::{Point, Window},
    problem::{Address, Settings},
};

keywords! {
    /// The tabs of the page.
    View {
        /// One subproblem on the lattice.
        Flow = "flow",
        /// The optimal difference mask.
        BStar = "bstar",
        /// The bounds on the Hölder exponent.
        Regularity = "regularity",
        /// The basic limit function.
        Limit = "limit",
        /// A lattice without a mask.
        Playground = "playground",
    }
}

keywords! {
    /// What can be drawn on the lattice.
    Layer {
        /// Sources and sinks.
        Supplies = "supplies",
        /// The optimal flow.
        Flow = "flow",
        /// Its monotone paths.
        Paths = "paths",
        /// The optimal dual.
        Potentials = "potentials",
        /// The same numbers in a table beside the picture.
        Table = "table",
    }
}

keywords! {
    /// The ways to show B*.
    Form {
        /// A grid of matrices.
        Grid = "grid",
        /// A matrix of polynomials.
        Symbol = "symbol",
    }
}

keywords! {
    /// How much of the page is shown.
    Mode {
        /// All of it.
        Page = "page",
        /// The picture, large, for a projector.
        Present = "present",
        /// The picture alone, inside another page.
        Embed = "embed",
    }
}

keywords! {
    /// The pictures of the Limit view.
    Plot {
        /// The basic limit function as a curve or a surface.
        Graph = "graph",
        /// The same from above, in colours.
        Heat = "heat",
        /// Its difference quotients, in one dimension.
        Quotients = "quotients",
        /// A closed control polygon and its refinement, in one dimension.
        Polygon = "polygon",
    }
}

macro_rules! link_state {
    ($($(#[$about:meta])* $key:literal => $field:ident: $type:ty = $default:expr;)*) => {
        /// The whole state of the page.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub struct LinkState {
            /// The scheme.
            pub draft: Draft,
            /// The subproblem that is drawn; `None` for the deciding one.
            pub chosen: Option<Address>,
            $($(#[$about])* pub $field: $type,)*
        }

        impl LinkState {
            /// A draft with everything else at its default.
            pub fn of(draft: Draft) -> Self {
                Self { draft, chosen: None, $($field: $default,)* }
            }

            fn write_keys(&self, fragment: &mut Fragment) {
                $(fragment.put_unless($key, &self.$field, &$default);)*
            }

            fn read_keys(&mut self, fields: &mut Fields) -> Result<()> {
                $(self.$field = fields.take($key)?.unwrap_or($default);)*
                Ok(())
            }
        }
    };
}

// Keys and defaults are frozen once released: old links leave the defaults out.
link_state! {
    /// The order k of the differences.
    "k" => order: usize = 1;
    /// The level r.
    "r" => level: usize = 1;
    /// How far the window is widened.
    "margin" => margin: usize = 0;
    /// Rows of differences in place of the standard ones, each a list of directions.
    "differences" => differences: Option<Vec<Vec<Point>>> = None;
    /// The tab that is open.
    "view" => view: View = View::Flow;
    /// How much of the page is shown.
    "mode" => mode: Mode = Mode::Page;
    /// The name of the lesson that is open.
    "lesson" => lesson: Option<String> = None;
    /// The page of that lesson, from 1.
    "page" => page: usize = 1;
    /// How often the budget of the analysis has been extended.
    "effort" => effort: usize = 0;
    /// The parameter that is swept; `None` for the first.
    "sweep" => sweep: Option<String> = None;
    /// The picture of the limit; `None` for the one that suits the scheme.
    "plot" => plot: Option<Plot> = None;
    /// The number of refinements; `None` for enough to look like the limit.
    "refine" => refinements: Option<usize> = None;
    /// The row and the column, from 1, of the limit of a matrix mask.
    "entry" => entry: Point = Point::new(&[1, 1]);
    /// Where a limit in three dimensions is cut, in hundredths of its depth.
    "slice" => slice: usize = 50;
    /// The order of the difference quotients.
    "quotient" => quotient: usize = 1;
    /// The azimuth and the elevation from which a surface is seen, in degrees.
    "angle" => angle: Point = Point::new(&[30, 25]);
    /// The corners of the control polygon, from 0 to 100; `None` for the opening one.
    "polygon" => polygon: Option<Vec<Point>> = None;
    /// What is drawn on the lattice.
    "layers" => layers: BTreeSet<Layer> = [Layer::Supplies, Layer::Flow].into_iter().gather();
    /// In three dimensions or more, how many places the axes of the picture are moved round.
    "turn" => turn: usize = 0;
    /// The middle of the close-up, where a window is too large to draw at once.
    "centre" => centre: Option<Point> = None;
    /// How B* is shown.
    "form" => form: Form = Form::Grid;
    /// The middle of the close-up of B*, where that is too large to draw at once.
    "around" => around: Option<Point> = None;
    /// The starting mask that d* is compared with: `division`, `power` or a matrix of symbols.
    "start" => start: Option<String> = None;
    /// The step that the player is at; `None` while it is closed.
    "step" => step: Option<usize> = None;
    /// The source and the sink that were chosen for each of the player's first rounds.
    "pairs" => pairs: Vec<(Point, Point)> = Vec::new();
    /// The component of a matrix mask whose flow is played, from 1.
    "component" => component: usize = 1;
    /// The state that the Playground started in.
    "preset" => preset: Preset = Preset::Greedy;
    /// The Playground's supplies, if not the preset's.
    "supplies" => supplies: Option<Supplies> = None;
    /// The flow routed by hand, if not the preset's.
    "route" => route: Option<Route> = None;
    /// The Playground's lattice, if not the preset's.
    "board" => board: Option<Window> = None;
    /// The flow that the Playground shows.
    "show" => show: Show = Show::Hand;
    /// Whether the Playground draws an improving cycle.
    "hint" => hint: bool = false;
}

impl Default for LinkState {
    fn default() -> Self {
        Self::of(gallery::EXAMPLES[0].draft())
    }
}

impl LinkState {
    /// Reads a whole address, or its fragment with or without the `#`. An empty fragment is the
    /// default state.
    pub fn from_link(link: &str) -> Result<Self> {
        let link = link.trim();
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
        if fragment.is_empty() {
            return Ok(Self::default());
        }
        let mut fields = Fields::new(fragment)?;
        let mut state = Self::of(draft::read(&mut fields)?);
        state.read_keys(&mut fields)?;
        let (row, coset) = (fields.take::<NonZeroUsize>("row")?, fields.take::<Point>("coset")?);
        state.chosen = (row.is_some() || coset.is_some())
            .then(|| Address { row: row.map_or(0, |row| row.get() - 1), coset: coset.unwrap_or_default() });
        fields.finish()?;
        if state.order == 0 || state.level == 0 {
            return Err(damaged("k and r must be at least 1"));
        }
        Ok(state)
    }

    /// The fragment, without the `#` and without keys that have their default value.
    pub fn to_fragment(&self) -> String {
        let mut fragment = Fragment::new();
        draft::write(&self.draft, &mut fragment);
        self.write_keys(&mut fragment);
        if let Some(Address { row, coset }) = &self.chosen {
            fragment.put("row", &row.saturating_add(1).to_string());
            fragment.put("coset", &write_point(*coset, self.draft.dimension()));
        }
        fragment.0
    }

    /// The problem that the state asks for.
    pub fn settings(&self) -> Settings {
        Settings { order: self.order, level: self.level, margin: self.margin, differences: self.differences.clone() }
    }
}
