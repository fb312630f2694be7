//! A mask with its dilation.

use crate::{
    dilation::Dilation,
    error::{Error, Result},
    mask::Mask,
    matrix::Matrix,
    point::Point,
};
use serde::{Deserialize, Serialize};

/// The subdivision scheme `(Sc)(α) = Σ a(α − Mβ) c(β)`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scheme {
    dilation: Dilation,
    mask: Mask,
}

impl Scheme {
    pub fn new(dilation: Dilation, mask: Mask) -> Result<Self> {
        if dilation.dimension() != mask.dimension() {
            return Err(Error::input(format!(
                "the mask has dimension {}, but M is {1}×{1}",
                mask.dimension(),
                dilation.dimension()
            )));
        }
        Ok(Self { dilation, mask })
    }

    pub fn dilation(&self) -> &Dilation {
        &self.dilation
    }

    pub fn mask(&self) -> &Mask {
        &self.mask
    }

    pub fn dimension(&self) -> usize {
        self.dilation.dimension()
    }

    /// Each coset with the sum of the mask over it, in the order of `Dilation::cosets`.
    pub fn coset_sums(&self) -> Vec<(Point, Matrix)> {
        let zero = Matrix::zeros(self.mask.size(), self.mask.size());
        let mut sums: Vec<_> = self.dilation.cosets().iter().map(|&coset| (coset, zero.clone())).collect();
        for (&at, value) in self.mask.entries() {
            sums[self.dilation.coset_index(at)].1 += value;
        }
        sums
    }
}
