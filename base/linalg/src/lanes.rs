//! Several vectors at once, interleaved, so that one pass over a matrix serves them all.

use pulp::Simd;

/// How many vectors go together.
pub const LANES: usize = 8;
/// One place of each vector.
pub type Lanes = [f64; LANES];
/// How many rows or columns of a matrix a kernel takes at a time.
pub(crate) const BLOCK: usize = 4;

/// `sums[i] += factors * column[i]` for each pair. No column may be shorter than `sums`.
#[inline(always)]
pub(crate) fn add_columns<S: Simd>(simd: S, sums: &mut [Lanes], terms: [(Lanes, &[f64]); BLOCK]) {
    let [(a, a_column), (b, b_column), (c, c_column), (d, d_column)] = terms;
    let cells = a_column.iter().zip(b_column).zip(c_column.iter().zip(d_column));
    for (sum, ((a_cell, b_cell), (c_cell, d_cell))) in sums.iter_mut().zip(cells) {
        let mut total = *sum;
        add_scaled(simd, &mut total, *a_cell, &a);
        add_scaled(simd, &mut total, *b_cell, &b);
        add_scaled(simd, &mut total, *c_cell, &c);
        add_scaled(simd, &mut total, *d_cell, &d);
        *sum = total;
    }
}

/// The inner products of each row with the vectors. No row may be shorter than they are.
#[inline(always)]
pub(crate) fn dot_rows<S: Simd>(simd: S, [a, b, c, d]: [&[f64]; BLOCK], vectors: &[Lanes]) -> [Lanes; BLOCK] {
    let mut sums = [[0.0; LANES]; BLOCK];
    for (lanes, ((a, b), (c, d))) in vectors.iter().zip(a.iter().zip(b).zip(c.iter().zip(d))) {
        add_scaled(simd, &mut sums[0], *a, lanes);
        add_scaled(simd, &mut sums[1], *b, lanes);
        add_scaled(simd, &mut sums[2], *c, lanes);
        add_scaled(simd, &mut sums[3], *d, lanes);
    }
    sums
}

#[inline(always)]
pub(crate) fn add_scaled<S: Simd>(simd: S, sum: &mut Lanes, factor: f64, term: &Lanes) {
    let (factor, sum, term) = (simd.splat_f64s(factor), S::as_mut_simd_f64s(sum).0, S::as_simd_f64s(term).0);
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum = simd.mul_add_e_f64s(factor, *term, *sum);
    }
}
