//! Dense kernels, with vector instructions chosen at run time.
//!
//! ```
//! use cp_linalg::CholeskyFactor;
//!
//! // R'R = [4 2; 2 10]
//! let mut factor = CholeskyFactor::default();
//! factor.push_column(&[], 2.0);
//! factor.push_column(&[1.0], 3.0);
//! let mut x = [6.0, 12.0];
//! factor.solve_transposed(&mut x);
//! factor.solve(&mut x);
//! assert_eq!(x, [1.0, 1.0]);
//! ```

mod cholesky;
mod matrix;
mod vector;

pub use cholesky::CholeskyFactor;
pub use matrix::{Products, column, first_indefinite_row, for_each_mirrored, gram, symmetric_eigen, transposed};
pub use vector::{
    add_combination, add_scaled, dot, for_all, for_each_flagged, largest_size, sparse_dot, sum, sum_of_sizes,
    vectorised,
};
