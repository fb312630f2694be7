//! Loops over floats, four lanes at a time. Every machine adds in the same order, and so gets the same bits.
//!
//! The lanes are explicit because the page is linked for size, which turns the vectoriser off.

use wide::f64x4;

/// As far as the shorter slice goes.
#[inline]
pub(crate) fn add_multiple(sums: &mut [f64], factor: f64, terms: &[f64]) {
    let length = sums.len().min(terms.len());
    let ((sums, sums_left), (terms, terms_left)) = (sums[..length].as_chunks_mut(), terms[..length].as_chunks());
    for (sum, &term) in sums.iter_mut().zip(terms) {
        *sum = (f64x4::new(*sum) + f64x4::new(term) * factor).to_array();
    }
    sums_left.iter_mut().zip(terms_left).for_each(|(sum, term)| *sum += factor * term);
}

/// Sets zero `sums` to a combination of `rows`, which lie end to end and are each as long as `sums`.
#[inline]
pub(crate) fn combine(sums: &mut [f64], terms: &[(usize, f64)], rows: &[f64]) {
    // So many lanes stay in registers while the terms pass.
    const BLOCK: usize = 16;
    let length = sums.len();
    let (blocks, left) = sums.as_chunks_mut::<BLOCK>();
    for (index, block) in blocks.iter_mut().enumerate() {
        let mut totals = [f64x4::ZERO; BLOCK / 4];
        for &(row, factor) in terms {
            let values = rows[row * length + index * BLOCK..][..BLOCK].as_chunks().0;
            totals.iter_mut().zip(values).for_each(|(total, &value)| *total += f64x4::new(value) * factor);
        }
        block.as_chunks_mut().0.iter_mut().zip(totals).for_each(|(sum, total)| *sum = total.to_array());
    }
    if !left.is_empty() {
        let start = length - left.len();
        terms.iter().for_each(|&(row, factor)| add_multiple(left, factor, &rows[row * length + start..]));
    }
}

/// Adds the terms to `sums`, and their absolute values to `sizes`. All three have one length.
#[inline]
pub(crate) fn add_with_sizes(sums: &mut [f64], sizes: &mut [f64], terms: &[f64]) {
    let ((sums, sums_left), (sizes, sizes_left)) = (sums.as_chunks_mut(), sizes.as_chunks_mut());
    let (terms, terms_left) = terms.as_chunks();
    for ((sum, size), &term) in sums.iter_mut().zip(sizes).zip(terms) {
        *sum = (f64x4::new(*sum) + f64x4::new(term)).to_array();
        *size = (f64x4::new(*size) + f64x4::new(term).abs()).to_array();
    }
    for ((sum, size), term) in sums_left.iter_mut().zip(sizes_left).zip(terms_left) {
        *sum += term;
        *size += term.abs();
    }
}

#[inline]
pub(crate) fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((lefts, left_rest), (rights, right_rest)) = (left.as_chunks(), right.as_chunks());
    let products = lefts.iter().zip(rights).map(|(&left, &right)| f64x4::new(left) * f64x4::new(right));
    let sums = products.fold(f64x4::ZERO, |sums, product| sums + product).to_array();
    sums.iter().sum::<f64>() + left_rest.iter().zip(right_rest).map(|(left, right)| left * right).sum::<f64>()
}

/// Scales a square matrix to the norm 1, and gives log₂ of the norm that it had.
pub fn normalise(matrix: &mut [f64], size: usize) -> f64 {
    let norm = matrix.chunks(size).map(|row| row.iter().map(|entry| entry.abs()).sum()).fold(0.0, f64::max);
    // Flushing what is negligible keeps the slow subnormal numbers away.
    matrix.iter_mut().for_each(|entry| *entry = if entry.abs() > norm * 1e-100 { *entry / norm } else { 0.0 });
    norm.log2()
}

/// Of square matrices, row after row.
pub fn product(left: &[f64], right: &[f64], size: usize) -> Vec<f64> {
    let mut product = vec![0.0; left.len()];
    for (sums, factors) in product.chunks_mut(size).zip(left.chunks(size)) {
        for (&factor, terms) in factors.iter().zip(right.chunks(size)).filter(|(factor, _)| **factor != 0.0) {
            add_multiple(sums, factor, terms);
        }
    }
    product
}
