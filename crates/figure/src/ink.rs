//! Colours by meaning. The page supplies its theme's value for each; files use the printed one.

use serde::{Deserialize, Serialize};

/// What a colour stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Lattice,
    Flow,
    Source,
    Sink,
    Potential,
    Highlight,
    Good,
    /// An edge that takes flow back.
    Backward,
    /// A coset of the dilation, by its index.
    Coset(usize),
    /// One of a cycle of distinct colours, for paths and for the rows of an operator.
    Series(usize),
}

const COSETS: [(&str, u32); 9] = [
    ("coset-0", 0x2b66ad),
    ("coset-1", 0xa35a00),
    ("coset-2", 0x1f7a55),
    ("coset-3", 0xa8417c),
    ("coset-4", 0x6c51b8),
    ("coset-5", 0x0b7484),
    ("coset-6", 0x6b7000),
    ("coset-7", 0xb3432f),
    ("coset-8", 0x5e6875),
];

/// The same colours, those first that are far from the colours of sources, sinks and potentials.
const SERIES: [usize; 8] = [2, 1, 3, 5, 4, 6, 0, 8];

impl Ink {
    /// The page's CSS variable, without its leading dashes.
    pub fn token(self) -> &'static str {
        self.definition().0
    }

    /// The colour on white paper, as `0xRRGGBB`.
    pub fn printed(self) -> u32 {
        self.definition().1
    }

    fn definition(self) -> (&'static str, u32) {
        match self {
            Ink::Paper => ("paper", 0xffffff),
            Ink::Text => ("ink", 0x1d2026),
            Ink::Muted => ("muted", 0x565a63),
            Ink::Lattice => ("lattice", 0xcfccc2),
            Ink::Flow => ("flow", 0x27303f),
            Ink::Source => ("source", 0xa83216),
            Ink::Sink => ("sink", 0x17569c),
            Ink::Potential => ("potential", 0x6a3d9a),
            Ink::Highlight => ("highlight", 0x9a5b00),
            Ink::Good => ("good", 0x1c6b3c),
            Ink::Backward => COSETS[3],
            Ink::Series(index) => COSETS[SERIES[index % SERIES.len()]],
            Ink::Coset(index) => COSETS[index % COSETS.len()],
        }
    }
}
