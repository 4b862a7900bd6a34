//! Sharing the columns of a large table among threads.

use std::thread;

/// Cells for which another thread pays.
const CELLS_A_THREAD: usize = 40_000;

/// `work` on consecutive parts of `items`, which have `cells` cells in all; the results in order.
pub(crate) fn in_parts<T: Sync, R: Send>(items: &[T], cells: usize, work: impl Fn(&[T]) -> R + Sync) -> Vec<R> {
    let threads = match items.len().min(cells / CELLS_A_THREAD) {
        0 | 1 => return vec![work(items)],
        useful => thread::available_parallelism().map_or(1, |cores| useful.min(cores.get())),
    };
    thread::scope(|scope| {
        let (work, mut parts) = (&work, items.chunks(items.len().div_ceil(threads)));
        let own = parts.next();
        let others: Vec<_> = parts.map(|part| scope.spawn(move || work(part))).collect();
        let theirs =
            others.into_iter().map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        own.map(work).into_iter().chain(theirs).collect()
    })
}
