//! A matrix times several vectors.

use crate::lanes::{self, BLOCK, LANES, Lanes};
use crate::{column, for_each_where, set_combination};
use nalgebra::DMatrix;
use pulp::{Arch, Simd, WithSimd};

/// Multiplies a matrix by batches of vectors, reusing its memory. A batch of [`LANES`] costs no more than a smaller one.
#[derive(Default)]
pub struct Products {
    products: Vec<f64>,
    shared: Vec<f64>,
    /// The places at which the vectors differ, with their values there.
    factors: Vec<(usize, Lanes)>,
}

impl Products {
    /// `matrix` times each vector. Places where every vector is zero cost nothing, and where they agree, little.
    pub fn of(&mut self, matrix: &DMatrix<f64>, vectors: &[&[f64]]) -> impl Iterator<Item = &[f64]> + use<'_> {
        let Self { products, shared, factors } = self;
        let rows = matrix.nrows();
        products.resize(rows * vectors.len(), 0.0);
        for (batch, products) in vectors.chunks(LANES).zip(products.chunks_mut(rows * LANES)) {
            let batch: [&[f64]; LANES] = std::array::from_fn(|lane| *batch.get(lane).unwrap_or(&batch[0]));
            let mut agreed = Vec::new();
            factors.clear();
            let is_used = |values: Lanes| values.iter().fold(false, |is_used, value| is_used | (*value != 0.0));
            for_each_where(batch, is_used, |place| {
                let values = batch.map(|vector| vector[place]);
                if values == [values[0]; LANES] {
                    agreed.push((values[0], column(matrix, place)));
                } else {
                    factors.push((place, values));
                }
            });
            factors
                .resize(factors.len().next_multiple_of(BLOCK), factors.last().map_or_else(Default::default, nothing));
            shared.resize(rows, 0.0);
            set_combination(shared, agreed.into_iter());
            Arch::new().dispatch(Batch { matrix, shared, factors, products });
        }
        products.chunks(rows)
    }
}

/// The inner products of some columns of `matrix` with up to [`LANES`] vectors.
pub fn dot_columns(matrix: &DMatrix<f64>, places: &[usize], vectors: &[&[f64]]) -> Vec<Lanes> {
    struct Dots<'a>(&'a DMatrix<f64>, &'a [usize], &'a [Lanes]);
    impl WithSimd for Dots<'_> {
        type Output = Vec<Lanes>;
        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) -> Vec<Lanes> {
            let Self(matrix, places, vectors) = self;
            let mut dots = Vec::with_capacity(places.len());
            for block in places.chunks(BLOCK) {
                let columns = std::array::from_fn(|i| column(matrix, block[i % block.len()]));
                dots.extend(&lanes::dot_rows(simd, columns, vectors)[..block.len()]);
            }
            dots
        }
    }
    let mut interleaved = vec![Lanes::default(); matrix.nrows()];
    for (lane, vector) in vectors.iter().enumerate() {
        interleaved.iter_mut().zip(*vector).for_each(|(lanes, value)| lanes[lane] = *value);
    }
    Arch::new().dispatch(Dots(matrix, places, &interleaved))
}

/// Filling for a block, from a column that is being read anyway.
fn nothing((place, _): &(usize, Lanes)) -> (usize, Lanes) {
    (*place, [0.0; LANES])
}

struct Batch<'a> {
    matrix: &'a DMatrix<f64>,
    shared: &'a [f64],
    factors: &'a [(usize, Lanes)],
    products: &'a mut [f64],
}

impl WithSimd for Batch<'_> {
    type Output = ();
    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        /// The sums of so many rows stay in the fastest cache.
        const TILE: usize = 256;
        let Self { matrix, shared, factors, products } = self;
        let mut sums = Vec::with_capacity(TILE.min(shared.len()));
        for (top, shared) in (0..).step_by(TILE).zip(shared.chunks(TILE)) {
            sums.clear();
            sums.extend(shared.iter().map(|sum| [*sum; LANES]));
            for block in factors.as_chunks::<BLOCK>().0 {
                let term = |i: usize| (block[i].1, &column(matrix, block[i].0)[top..]);
                lanes::add_columns(simd, &mut sums, [term(0), term(1), term(2), term(3)]);
            }
            for (lane, product) in products.chunks_mut(matrix.nrows()).enumerate() {
                product[top..].iter_mut().zip(&sums).for_each(|(cell, sums)| *cell = sums[lane]);
            }
        }
    }
}

#[test]
fn whole_numbers_multiply_exactly() {
    let (mut rng, mut products) = (fastrand::Rng::with_seed(1), Products::default());
    for (rows, columns, count) in [(1, 1, 1), (5, 3, 8), (300, 70, 9), (513, 130, 20), (7, 7, 0)] {
        let matrix = DMatrix::from_fn(rows, columns, |_, _| f64::from(rng.i8(..)));
        // A third of the places are empty, and a third the same in every vector.
        let vectors = DMatrix::from_fn(columns, count, |j, _| [f64::from(rng.i8(..)), 0.0, j as f64][j % 3]);
        let slices: Vec<&[f64]> = vectors.as_slice().chunks(columns).collect();
        let found: Vec<f64> = products.of(&matrix, &slices).flatten().copied().collect();
        assert_eq!(found, (&matrix * &vectors).as_slice());
        let (transposed, places) = (matrix.transpose(), Vec::from_iter((0..rows).step_by(2)));
        for (place, dots) in places.iter().zip(dot_columns(&transposed, &places, &slices[..count.min(LANES)])) {
            assert!((0..count.min(LANES)).all(|lane| dots[lane] == found[lane * rows + place]));
        }
    }
}
