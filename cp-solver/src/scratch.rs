//! Room for a number for each row or driver. A class-sized model keeps it off the heap.

const ON_STACK: usize = 16;

/// Numbers that are handed on.
pub(crate) type Short = smallvec::SmallVec<[f64; ON_STACK]>;

/// Numbers that stay where they are, which spares the copies that making a [`Short`] takes.
#[derive(Default)]
pub(crate) struct Scratch {
    stack: [f64; ON_STACK],
    heap: Vec<f64>,
}

impl Scratch {
    /// Only the first call gives zeros.
    #[inline(always)]
    pub(crate) fn zeros(&mut self, count: usize) -> &mut [f64] {
        if count <= ON_STACK {
            return &mut self.stack[..count];
        }
        self.heap = vec![0.0; count];
        &mut self.heap
    }
}
