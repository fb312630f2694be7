//! What every lattice picture is made of: a canvas to zoom and pan, links between a thing and its
//! counterparts, a line that reads out what is pointed at, and a table of the same numbers.

mod camera;
mod canvas;
mod lattice;
mod layers;
mod linked;
mod links;
mod minimap;
mod readout;
mod table;

pub use canvas::Canvas;
pub use lattice::Lattice;
pub use layers::{LayerSwitches, TableSwitch};
pub use linked::Linked;
pub use links::Links;
pub use minimap::{Minimap, Mover};
pub use readout::Readout;
pub use table::DiagramTable;
