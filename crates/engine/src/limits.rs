//! Every limit, with its reason. All lie well above real use.

/// A point is four coordinates wide, so that it can be copied without allocation.
pub const DIMENSION: usize = 4;

/// The size n of a matrix mask; the editor draws n×n numbers in each cell.
pub const MATRIX_SIZE: usize = 6;

/// Cells in the bounding box of a mask, which the editor and the engine both hold densely.
pub const MASK_CELLS: usize = 65_536;

/// The size of a mask's index, so that its image under a power of M fits 64 bits.
pub const COORDINATE: i64 = 1_000_000;

/// Digits of a numerator or a denominator, and of the denominator that a mask's entries share.
pub const DIGITS: usize = 1_000;

/// Bytes of a pasted text, a file or a link. The largest mask takes about half as a scheme file.
pub const TEXT_BYTES: usize = 8 << 20;

/// Numbers and signs in a text, which are all held while it is read.
pub const TOKENS: usize = 1_000_000;

/// Assignments in a text; each name is looked up among them.
pub const STATEMENTS: usize = 100;

/// Brackets, powers and definitions inside one another: each takes a stack frame.
pub const NESTING: usize = 64;

/// Bytes of a parameter's name, which is compared in every product.
pub const NAME_BYTES: usize = 64;

/// Counted steps of arithmetic in reading one mask. They take about half a second.
pub const READING_STEPS: u64 = 600_000_000;

/// |det M|: each coset is a branch of every node in the digit tree.
pub const DETERMINANT: usize = 4_096;

/// The size of an entry of M, so that its adjugate fits machine integers.
pub const DILATION_ENTRY: i64 = 4_096;

/// Cosets at one level, and the size of an entry of M^r: both are machine integers.
pub const LEVEL_COSETS: u64 = 1 << 40;

/// Cells in the window of one subproblem, which is held densely.
pub const WINDOW_CELLS: usize = 1 << 20;

/// Subproblems in a table or a difference mask, which hold a result for each.
pub const TABLE_SUBPROBLEMS: usize = 1 << 18;

/// Numbers in a difference mask, zeros included: each is an allocation.
pub const DIFFERENCE_MASK_NUMBERS: usize = 1 << 21;

/// The order of differences. The coefficients of higher ones would not fit machine integers.
pub const ORDER: usize = 32;

/// Rows of differences on one component: B* has that many rows and columns.
pub const ROWS: usize = 64;

/// Cells in the bounding box of a custom row's stencil, which a linear program must contain.
pub const STENCIL_CELLS: usize = 1_024;

/// Cells of a window, squared, times the rows of differences: the size of its dense linear program.
pub const PROGRAM_NUMBERS: usize = 1 << 22;

/// Counted work in changing the basis of a matrix mask: about a second.
pub const BASIS_EFFORT: u64 = 1_000_000_000;

/// Rows of a transition matrix, whose products are dense. Past it there is no ceiling.
pub const TRANSITION_SITES: usize = 1_500;

/// Digits in the word of a witness, and the counted work of proving its radius: a few seconds.
pub const WITNESS_DIGITS: usize = 64;
pub const WITNESS_EFFORT: u64 = 5_000_000_000;

/// The depth of a branch in a cut through the digit tree; the numbers grow with it.
pub const CUT_DEPTH: usize = 400;

/// Bytes of a certificate, which is held whole while it is written or checked.
pub const CERTIFICATE_BYTES: usize = 32 << 20;

/// Digits of a number in a certificate; reading one takes time quadratic in them.
pub const CERTIFICATE_DIGITS: usize = 20_000;

/// Terms in the combinations that give the standard rows from custom ones.
pub const GENERATOR_TERMS: usize = 2_000;

/// Vertices for the paper's algorithm, which searches the whole graph in every round. Up to here
/// it finds the flows that are drawn, and its steps can be played.
pub const TRACE_CELLS: usize = 400;
