//! A sum of many vectors, each times a factor.

use crate::vector::add_scaled_inline;
use pulp::{Arch, Simd, WithSimd};

/// The processor can fetch so many vectors ahead at once.
const BATCH: usize = 8;

/// `sum += factor * term` for each pair. No term may be shorter than `sum`.
#[inline]
pub fn add_combination<'a>(sum: &mut [f64], terms: impl Iterator<Item = (f64, &'a [f64])>) {
    combine(sum, terms, true);
}

/// As [`add_combination`], from a sum of zero.
#[inline]
pub fn set_combination<'a>(sum: &mut [f64], terms: impl Iterator<Item = (f64, &'a [f64])>) {
    combine(sum, terms, false);
}

#[inline(always)]
fn combine<'a>(sum: &mut [f64], terms: impl Iterator<Item = (f64, &'a [f64])>, mut keeps_sum: bool) {
    let (mut batch, mut waiting) = ([(0.0, &[][..]); BATCH], 0);
    for term in terms {
        if waiting >= BATCH {
            add_batch(sum, &batch, keeps_sum);
            (waiting, keeps_sum) = (0, true);
        }
        batch[waiting] = term;
        waiting += usize::from(term.0 != 0.0);
    }
    add_batch(sum, &batch[..waiting], keeps_sum);
}

#[inline(never)]
fn add_batch(sum: &mut [f64], terms: &[(f64, &[f64])], keeps_sum: bool) {
    Arch::new().dispatch(Batch { sum, terms, keeps_sum });
}

/// Adds several terms in one pass, so that the sum is loaded and stored only once.
pub(crate) struct Batch<'a> {
    pub sum: &'a mut [f64],
    pub terms: &'a [(f64, &'a [f64])],
    pub keeps_sum: bool,
}

impl WithSimd for Batch<'_> {
    type Output = ();
    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.sum.len() / S::F64_LANES {
            0 => {
                self.sum.iter_mut().for_each(|sum| *sum = if self.keeps_sum { *sum } else { 0.0 });
                self.terms.iter().for_each(|(factor, term)| add_scaled_inline(self.sum, *factor, term));
            }
            1..4 => self.in_blocks::<S, 1>(simd),
            4..32 => self.in_blocks::<S, 4>(simd),
            _ if self.terms.is_empty() => self.in_blocks::<S, 4>(simd),
            _ if self.terms.len() <= 2 => self.unrolled::<S, 2>(simd),
            _ if self.terms.len() <= 4 => self.unrolled::<S, 4>(simd),
            _ if self.terms.len() <= 6 => self.unrolled::<S, 6>(simd),
            _ => self.unrolled::<S, BATCH>(simd),
        }
    }
}

impl Batch<'_> {
    /// With a fixed count, each term has loads of its own, whose stride the processor learns.
    #[inline(always)]
    fn unrolled<S: Simd, const COUNT: usize>(self, simd: S) {
        let Self { sum, terms, keeps_sum } = self;
        // A term that is read twice is in the cache the second time.
        let mut padded = [(0.0, &terms[0].1[..sum.len()]); COUNT];
        for (place, pair) in padded.iter_mut().enumerate() {
            if let Some((factor, term)) = terms.get(place) {
                *pair = (*factor, &term[..sum.len()]);
            }
        }
        Batch { sum, terms: &padded, keeps_sum }.in_blocks::<S, 2>(simd);
    }

    /// A block of the sum stays in N registers while every term is added to it.
    #[inline(always)]
    fn in_blocks<S: Simd, const N: usize>(self, simd: S) {
        // The last block may overlap the one before, and so leaves no odd cells. It is read first and written last.
        let width = N * S::F64_LANES;
        let last_start = self.sum.len() - width;
        let last = self.block::<S, N>(simd, last_start);
        let mut start = 0;
        while start < last_start {
            let block = self.block::<S, N>(simd, start);
            S::as_mut_simd_f64s(&mut self.sum[start..start + width]).0.copy_from_slice(&block);
            start += width;
        }
        S::as_mut_simd_f64s(&mut self.sum[last_start..][..width]).0.copy_from_slice(&last);
    }

    #[inline(always)]
    fn block<S: Simd, const N: usize>(&self, simd: S, start: usize) -> [S::f64s; N] {
        let (end, mut block) = (start + N * S::F64_LANES, [simd.splat_f64s(0.0); N]);
        if self.keeps_sum {
            block.copy_from_slice(S::as_simd_f64s(&self.sum[start..end]).0);
        }
        for (factor, term) in self.terms {
            let (factor, term) = (simd.splat_f64s(*factor), S::as_simd_f64s(&term[start..end]).0);
            for place in 0..N {
                block[place] = simd.mul_add_e_f64s(factor, term[place], block[place]);
            }
        }
        block
    }
}

#[test]
fn every_length_and_count_matches_the_closed_form() {
    for length in 0..200 {
        let counting: Vec<f64> = (1..=length).map(f64::from).collect();
        let mut sum = counting.clone();
        add_combination(&mut sum, (0..=19).map(|k| (f64::from(k), &counting[..])));
        assert!(sum.iter().zip(&counting).all(|(sum, i)| *sum == 191.0 * i));
        for count in 0..18 {
            set_combination(&mut sum, (0..count).map(|_| (1.0, &counting[..])));
            assert!(sum.iter().zip(&counting).all(|(sum, i)| *sum == f64::from(count) * i));
        }
    }
}
