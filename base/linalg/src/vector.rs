//! Operations on slices.

use pulp::{Arch, Simd, WithSimd};

/// Below this length, plain loops beat the call to the vector code.
pub(crate) const SHORT: usize = 12;

/// Runs `work` compiled for the best vector instructions of this processor.
/// Only what is inlined into it benefits: mark the closure `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    Arch::new().dispatch(work)
}

/// The inner product of two slices of one length.
#[inline]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    struct Dot<'a>(&'a [f64], &'a [f64]);
    impl WithSimd for Dot<'_> {
        type Output = f64;
        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) -> f64 {
            dot_with(simd, self.0, self.1)
        }
    }
    assert_eq!(a.len(), b.len());
    if a.len() < SHORT { a.iter().zip(b).map(|(a, b)| a * b).sum() } else { Arch::new().dispatch(Dot(a, b)) }
}

#[inline(always)]
pub(crate) fn dot_with<S: Simd>(simd: S, a: &[f64], b: &[f64]) -> f64 {
    let (a, a_tail) = S::as_simd_f64s(a);
    let (b, b_tail) = S::as_simd_f64s(b);
    let (a_fours, a_rest) = a.as_chunks::<4>();
    let (b_fours, b_rest) = b.as_chunks::<4>();
    // Four running sums hide the latency of the multiply-add.
    let mut sums = [simd.splat_f64s(0.0); 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        for lane in 0..4 {
            sums[lane] = simd.mul_add_e_f64s(a[lane], b[lane], sums[lane]);
        }
    }
    for (a, b) in a_rest.iter().zip(b_rest) {
        sums[0] = simd.mul_add_e_f64s(*a, *b, sums[0]);
    }
    let total = simd.add_f64s(simd.add_f64s(sums[0], sums[1]), simd.add_f64s(sums[2], sums[3]));
    simd.reduce_sum_f64s(total) + a_tail.iter().zip(b_tail).map(|(a, b)| a * b).sum::<f64>()
}

/// The sum of `factor * values[index]` over the terms.
#[inline]
pub fn sparse_dot<T>(terms: &[T], term: impl Fn(&T) -> (usize, f64), values: &[f64]) -> f64 {
    let product = |own: &T| {
        let (index, factor) = term(own);
        factor * values[index]
    };
    // Four running sums do not wait for one another.
    let ((fours, rest), mut sums) = (terms.as_chunks::<4>(), [0.0; 4]);
    for four in fours {
        for lane in 0..4 {
            sums[lane] += product(&four[lane]);
        }
    }
    rest.iter().fold((sums[0] + sums[1]) + (sums[2] + sums[3]), |sum, own| sum + product(own))
}

/// The sum of the values.
#[inline]
pub fn sum(values: &[f64]) -> f64 {
    reduce(values, values, |value, _| value, |a, b| a + b)
}

/// The sum of the absolute values, each times its weight if there are weights.
#[inline]
pub fn sum_of_sizes(values: &[f64], weights: Option<&[f64]>) -> f64 {
    match weights {
        Some(weights) => reduce(values, weights, |value, weight| value.abs() * weight, |a, b| a + b),
        None => reduce(values, values, |value, _| value.abs(), |a, b| a + b),
    }
}

/// The largest absolute value, or 0 if there is none.
#[inline]
pub fn largest_size(values: &[f64]) -> f64 {
    reduce(values, values, |value, _| value.abs(), |a, b| if b > a { b } else { a })
}

/// Joins `term(a[i], b[i])` over all i, starting from 0.
#[inline(always)]
fn reduce(a: &[f64], b: &[f64], term: impl Fn(f64, f64) -> f64 + Copy, join: impl Fn(f64, f64) -> f64 + Copy) -> f64 {
    if a.len() < 8 * SHORT {
        return reduce_in_lanes::<4>(a, b, term, join);
    }
    vectorised(
        #[inline(always)]
        || reduce_in_lanes::<16>(a, b, term, join),
    )
}

/// Independent lanes let the compiler use vector instructions.
#[inline(always)]
fn reduce_in_lanes<const N: usize>(
    a: &[f64],
    b: &[f64],
    term: impl Fn(f64, f64) -> f64,
    join: impl Fn(f64, f64) -> f64,
) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<N>(), b[..a.len()].as_chunks::<N>());
    let mut lanes = [0.0; N];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..N {
            lanes[lane] = join(lanes[lane], term(a[lane], b[lane]));
        }
    }
    let rest = a_rest.iter().zip(b_rest).fold(0.0, |rest, (a, b)| join(rest, term(*a, *b)));
    lanes.into_iter().fold(rest, join)
}

/// Whether `holds` is true of the slices' numbers at every place of the first. It should have no branches.
#[inline(always)]
pub fn for_all<const N: usize>(mut slices: [&[f64]; N], holds: impl Fn([f64; N]) -> bool) -> bool {
    vectorised(
        #[inline(always)]
        move || {
            let (length, mut failures) = (slices[0].len(), 0_u64);
            for slice in &mut slices {
                *slice = &slice[..length];
            }
            for place in 0..length {
                failures += u64::from(!holds(numbers_at(&slices, place)));
            }
            failures == 0
        },
    )
}

/// Calls `visit` with each place of the first slice at which `holds` is true of the slices' numbers.
/// It is quick when those are few and `holds` has no branches.
#[inline(always)]
pub fn for_each_where<const N: usize>(
    slices: [&[f64]; N],
    holds: impl Fn([f64; N]) -> bool,
    mut visit: impl FnMut(usize),
) {
    const WORD: usize = u64::BITS as usize;
    // Vector instructions can pick bits from a table, but not all can shift by a different count in each lane.
    static BITS: [u64; WORD] = {
        let (mut bits, mut place) = ([0; WORD], 0);
        while place < WORD {
            bits[place] = 1 << place;
            place += 1;
        }
        bits
    };
    vectorised(
        #[inline(always)]
        || {
            for start in (0..slices[0].len()).step_by(WORD) {
                let (length, mut parts, mut found) = (WORD.min(slices[0].len() - start), slices, 0);
                for part in &mut parts {
                    *part = &part[start..][..length];
                }
                for (place, bit) in BITS[..length].iter().enumerate() {
                    found |= bit & u64::from(holds(numbers_at(&parts, place))).wrapping_neg();
                }
                while found != 0 {
                    visit(start + found.trailing_zeros() as usize);
                    found &= found - 1;
                }
            }
        },
    );
}

#[inline(always)]
fn numbers_at<const N: usize>(slices: &[&[f64]; N], place: usize) -> [f64; N] {
    let mut numbers = [0.0; N];
    for which in 0..N {
        numbers[which] = slices[which][place];
    }
    numbers
}

/// Calls `visit` with each index below `count` that `flag` sets; `flag` fills the block that starts at an index.
/// It is quick when few are set and `flag` has no branches.
#[inline(always)]
pub fn for_each_flagged(count: usize, flag: impl Fn(usize, &mut [bool]), mut visit: impl FnMut(usize)) {
    const BLOCK: usize = 128;
    for start in (0..count).step_by(BLOCK) {
        let mut flags = [false; BLOCK];
        let length = BLOCK.min(count - start);
        vectorised(
            #[inline(always)]
            || flag(start, &mut flags[..length]),
        );
        for (group, flags) in flags[..length.next_multiple_of(8)].as_chunks::<8>().0.iter().enumerate() {
            let mut bits = u64::from_le_bytes(flags.map(u8::from));
            while bits != 0 {
                visit(start + 8 * group + bits.trailing_zeros() as usize / 8);
                bits &= bits - 1;
            }
        }
    }
}

/// `sum += factor * term`, over the length of the shorter.
#[inline]
pub fn add_scaled(sum: &mut [f64], factor: f64, term: &[f64]) {
    if term.len() < 4 * SHORT {
        return add_scaled_inline(sum, factor, term);
    }
    vectorised(
        #[inline(always)]
        || add_scaled_inline(sum, factor, term),
    );
}

/// `sum += factor * |term|`, over the length of the shorter.
pub fn add_sizes(sum: &mut [f64], factor: f64, term: &[f64]) {
    vectorised(
        #[inline(always)]
        || sum.iter_mut().zip(term).for_each(|(sum, term)| *sum += factor * term.abs()),
    );
}

#[inline(always)]
pub(crate) fn add_scaled_inline(sum: &mut [f64], factor: f64, term: &[f64]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_length_matches_the_closed_form() {
        for n in 0..80 {
            let counting: Vec<f64> = (1..=n).map(f64::from).collect();
            assert_eq!(dot(&counting, &counting), f64::from(n * (n + 1) * (2 * n + 1) / 6));
            assert_eq!(sum_of_sizes(&counting, None), f64::from(n * (n + 1) / 2));
            assert_eq!(largest_size(&counting), f64::from(n));
            let mut thirds = Vec::new();
            for_each_where([&counting], |[i]| i % 3.0 == 1.0, |place| thirds.push(place));
            assert!(thirds.into_iter().eq((0..n as usize).step_by(3)));
        }
    }
}
