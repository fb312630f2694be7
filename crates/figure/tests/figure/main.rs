mod lattice;
mod mask_grid;
mod numbers;
mod overview;
mod support;
mod svg;
