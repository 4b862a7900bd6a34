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
mod combination;
mod definite;
mod lanes;
mod matrix;
mod products;
mod vector;

pub use cholesky::CholeskyFactor;
pub use combination::{add_combination, set_combination};
pub use definite::first_indefinite_row;
#[doc(hidden)]
pub use definite::inverse_root;
pub use lanes::{LANES, Lanes};
pub use matrix::{column, for_each_mirrored, gram, symmetric_eigen, transposed};
pub use products::{Products, dot_columns};
pub use vector::{
    add_scaled, add_sizes, dot, for_all, for_each_flagged, for_each_where, largest_size, sparse_dot, sum, sum_of_sizes,
    vectorised,
};
