//! Seeded random numbers, and the quantiles of what is drawn.

use fastrand::Rng;
use nalgebra::DMatrix;

pub struct Chance {
    rng: Rng,
    /// Normal numbers come in pairs.
    spare: Option<f64>,
}

impl Chance {
    /// Each stream of a seed is its own, so that work can be shared among any number of cores.
    pub fn new(seed: u64, stream: usize) -> Self {
        let scrambled = |number: u64| Rng::with_seed(number).u64(..);
        Self { rng: Rng::with_seed(scrambled(scrambled(seed) ^ stream as u64)), spare: None }
    }

    /// The same on a machine of 32 bits, such as a browser's.
    pub fn below(&mut self, count: usize) -> usize {
        self.rng.u64(..count as u64) as usize
    }

    /// A standard one, by Marsaglia's polar method.
    pub fn normal(&mut self) -> f64 {
        self.spare.take().unwrap_or_else(|| {
            loop {
                let [x, y] = [(); 2].map(|()| self.rng.i64(..) as f64 / i64::MAX as f64);
                let square = x * x + y * y;
                if square < 1.0 && square > 0.0 {
                    let scale = (-2.0 * square.ln() / square).sqrt();
                    self.spare = Some(y * scale);
                    return x * scale;
                }
            }
        })
    }
}

/// A matrix whose product with its transpose is `correlations`, which may be singular.
pub fn root(correlations: &DMatrix<f64>) -> DMatrix<f64> {
    let eigen = Some(correlations).filter(|matrix| !matrix.is_empty()).and_then(cp_linalg::symmetric_eigen);
    let Some((values, mut vectors)) = eigen else {
        return DMatrix::identity(correlations.nrows(), correlations.nrows());
    };
    for (mut vector, value) in vectors.column_iter_mut().zip(values) {
        vector *= value.max(0.0).sqrt();
    }
    vectors
}

/// As a spreadsheet's PERCENTILE gives them. `shares` rise, and there is at least one number.
pub fn quantiles<const N: usize>(numbers: &mut [f64], shares: [f64; N]) -> [f64; N] {
    let (last, mut done) = (numbers.len() - 1, 0);
    shares.map(|share| {
        let place = share * last as f64;
        let (_, low, above) = numbers[done..].select_nth_unstable_by(place as usize - done, f64::total_cmp);
        let high = above.iter().copied().reduce(f64::min).unwrap_or(*low);
        done = place as usize;
        *low + place.fract() * (high - *low)
    })
}

#[test]
fn quantiles_lie_between_neighbours() {
    assert_eq!(
        quantiles(&mut [30.0, 0.0, 40.0, 10.0, 20.0], [0.0, 0.125, 0.125, 0.5, 1.0]),
        [0.0, 5.0, 5.0, 20.0, 40.0]
    );
    assert_eq!(quantiles(&mut [7.0], [0.05, 0.95]), [7.0; 2]);
}
