mod lattice;
mod mask_grid;
mod numbers;
mod overview;
mod player;
mod support;
mod svg;
