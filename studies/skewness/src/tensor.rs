//! A symmetric array with three indices, of which each distinct cell is kept once.

use cp_core::{Failure, Progress};
use nalgebra::DMatrix;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

/// The cell (i, j, k) with i ≥ j ≥ k is at `block(i) + row(j) + k`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tensor {
    size: usize,
    cells: Vec<f64>,
    /// For each pair j ≥ k, its cells with every i side by side, which is quicker to read. Empty if too large.
    #[serde(default)]
    fibres: Vec<f64>,
}

/// Up to this size, the fibres take less than 5 MB.
const LARGEST_WITH_FIBRES: usize = 100;

impl Tensor {
    pub(crate) fn from_fn(
        size: usize,
        cell: impl Fn(usize, usize, usize) -> f64 + Sync,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let mut cells = Vec::with_capacity(block(size));
        for i in 0..size {
            let fill = |j: usize| {
                progress.check(block(i) as f64 / block(size) as f64)?;
                Ok((0..=j).map(|k| cell(i, j, k)).collect())
            };
            let rows: Vec<Vec<f64>> = (0..=i).into_par_iter().map(fill).collect::<Result<_, Failure>>()?;
            cells.extend(rows.into_iter().flatten());
        }
        let mut tensor = Self { size, cells, fibres: Vec::new() };
        if size <= LARGEST_WITH_FIBRES {
            let indices = (0..size).flat_map(|j| (0..=j).flat_map(move |k| (0..size).map(move |i| [i, j, k])));
            tensor.fibres = indices.map(|indices| tensor.at(indices)).collect();
        }
        Ok(tensor)
    }

    fn fibre(&self, j: usize, k: usize) -> Option<&[f64]> {
        self.fibres.get((row(j) + k) * self.size..)?.get(..self.size)
    }

    pub(crate) fn at(&self, mut indices: [usize; 3]) -> f64 {
        indices.sort_unstable();
        self.cells[block(indices[2]) + row(indices[1]) + indices[0]]
    }

    /// The first index with which a cell is not finite.
    pub(crate) fn first_overflow(&self) -> Option<usize> {
        let cell = self.cells.iter().position(|cell| !cell.is_finite())?;
        (0..self.size).find(|i| block(i + 1) > cell)
    }

    /// `Σ x(i) x(j) x(k) M(i,j,k)`. Here and below, a zero of x costs nothing.
    pub(crate) fn cubic(&self, x: &[f64]) -> f64 {
        let held = held(x);
        let mut total = 0.0;
        for (a, &(i, x_i)) in held.iter().enumerate() {
            for (b, &(j, x_j)) in held[..=a].iter().enumerate() {
                let cells = &self.cells[block(i) + row(j)..][..=j];
                let below: f64 = held[..b].iter().map(|(k, x_k)| x_k * cells[*k]).sum();
                // Each cell counts once for each order of its indices.
                let (distinct, repeated) = if a == b { (3.0, 1.0) } else { (6.0, 3.0) };
                total += x_i * x_j * (distinct * below + repeated * x_j * cells[j]);
            }
        }
        total
    }

    /// `Σ x(j) x(k) M(i,j,k)` for each i.
    pub(crate) fn quadratic(&self, x: &[f64]) -> Vec<f64> {
        let held = held(x);
        let (mut sums, mut terms) = (vec![0.0; self.size], Vec::new());
        for (a, &(j, x_j)) in held.iter().enumerate() {
            for &(k, x_k) in &held[..=a] {
                let factor = if j == k { x_j * x_k } else { 2.0 * x_j * x_k };
                if let Some(fibre) = self.fibre(j, k) {
                    terms.push((factor, fibre));
                    continue;
                }
                cp_linalg::add_scaled(&mut sums[..=k], factor, &self.cells[block(j) + row(k)..][..=k]);
                let mut cell = block(j) + row(k) + k;
                for (sum, i) in sums[k + 1..=j].iter_mut().zip(k + 1..) {
                    cell += i;
                    *sum += factor * self.cells[cell];
                }
                let mut stride = row(j);
                for (sum, i) in sums[j + 1..].iter_mut().zip(j + 1..) {
                    stride += i;
                    cell += stride;
                    *sum += factor * self.cells[cell];
                }
            }
        }
        cp_linalg::add_combination(&mut sums, terms.into_iter());
        sums
    }

    /// `Σ x(k) M(i,j,k)` for i and j among some rising indices.
    pub(crate) fn linear(&self, x: &[f64], among: &[usize]) -> DMatrix<f64> {
        let held = held(x);
        let mut sums = DMatrix::zeros(among.len(), among.len());
        for (a, &i) in among.iter().enumerate() {
            let (up_to_i, above) = held.split_at(held.partition_point(|(k, _)| *k <= i));
            for (b, &j) in among[..=a].iter().enumerate() {
                let scattered = || {
                    let (below, between) = up_to_i.split_at(up_to_i.partition_point(|(k, _)| *k <= j));
                    below.iter().map(|(k, x_k)| x_k * self.cells[block(i) + row(j) + k]).sum::<f64>()
                        + between.iter().map(|(k, x_k)| x_k * self.cells[block(i) + row(*k) + j]).sum::<f64>()
                        + above.iter().map(|(k, x_k)| x_k * self.cells[block(*k) + row(i) + j]).sum::<f64>()
                };
                let sum =
                    self.fibre(i, j).map_or_else(scattered, |fibre| cp_linalg::sparse_dot(&held, |term| *term, fibre));
                (sums[(a, b)], sums[(b, a)]) = (sum, sum);
            }
        }
        sums
    }
}

fn block(i: usize) -> usize {
    i * (i + 1) * (i + 2) / 6
}

fn row(j: usize) -> usize {
    j * (j + 1) / 2
}

fn held(x: &[f64]) -> Vec<(usize, f64)> {
    x.iter().copied().enumerate().filter(|(_, amount)| *amount != 0.0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_match_plain_sums_over_every_cell() {
        let tensor = Tensor::from_fn(7, |i, j, k| ((i * i + 3 * j * k + k) % 11) as f64, &cp_core::Unwatched).unwrap();
        let x = [2.0, 0.0, -1.0, 3.0, 0.0, 5.0, 0.0];
        let linear = |i, j| (0..7).map(|k| x[k] * tensor.at([i, j, k])).sum::<f64>();
        let quadratic: Vec<f64> = (0..7).map(|i| (0..7).map(|j| x[j] * linear(i, j)).sum()).collect();
        let among = [1, 2, 3, 6];
        for tensor in [&tensor, &Tensor { fibres: Vec::new(), ..tensor.clone() }] {
            assert_eq!(tensor.linear(&x, &among), DMatrix::from_fn(4, 4, |a, b| linear(among[a], among[b])));
            assert_eq!(tensor.quadratic(&x), quadratic);
            assert_eq!(tensor.cubic(&x), cp_linalg::dot(&x, &quadratic));
        }
    }
}
