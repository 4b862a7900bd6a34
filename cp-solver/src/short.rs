//! A number for each row or driver. A class-sized model keeps them off the heap.

pub(crate) type Short = smallvec::SmallVec<[f64; 16]>;
