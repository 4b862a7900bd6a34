//! Sharing the columns of a large table among threads.

use rayon::prelude::*;

/// Cells for which another thread pays.
const CELLS_A_THREAD: usize = 40_000;

/// `work` on consecutive parts of `items`, which have `cells` cells in all; the results in order.
pub(crate) fn in_parts<T: Send, R: Send>(items: &mut [T], cells: usize, work: impl Fn(&mut [T]) -> R + Sync) -> Vec<R> {
    match items.len().min(cells / CELLS_A_THREAD) {
        0 | 1 => vec![work(items)],
        useful => {
            let length = items.len().div_ceil(useful.min(rayon::current_num_threads()));
            items.par_chunks_mut(length).map(&work).collect()
        }
    }
}
