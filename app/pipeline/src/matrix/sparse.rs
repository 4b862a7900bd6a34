//! A matrix written as `zeros(m, n)`, `sparse(m, n)` or `sparse(i, j, values, m, n)`.

use cp_core::limits;
use nalgebra::DMatrix;

#[derive(Debug)]
pub(super) struct Sparse {
    pub shape: (usize, usize),
    /// `i`, `j` and `values` as they were read: beside the text of a huge matrix there is no room for a copy.
    lists: Option<[DMatrix<f64>; 3]>,
}

impl Sparse {
    /// None unless the arguments have one of those forms, with every cell inside the matrix.
    pub(super) fn new(mut arguments: Vec<DMatrix<f64>>) -> Option<Self> {
        let are_whole = |numbers: &DMatrix<f64>, least: f64, most: usize| {
            numbers.iter().all(|number| number.fract() == 0.0 && (least..=most as f64).contains(number))
        };
        let mut size = || {
            let size = arguments.pop().filter(|size| size.len() == 1 && are_whole(size, 0.0, limits::COEFFICIENTS))?;
            Some(size[0] as usize)
        };
        let (columns, rows) = (size()?, size()?);
        let lists = if arguments.is_empty() { None } else { Some(<[_; 3]>::try_from(arguments).ok()?) };
        let fit = |[i, j, values]: &[DMatrix<f64>; 3]| {
            i.len() == values.len() && j.len() == values.len() && are_whole(i, 1.0, rows) && are_whole(j, 1.0, columns)
        };
        lists.as_ref().is_none_or(fit).then_some(Self { shape: (rows, columns), lists })
    }

    /// The row, the column (both from 0) and the value of each cell that is listed.
    pub(super) fn cells(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        self.lists.iter().flat_map(|[i, j, values]| {
            (0..values.len()).map(move |cell| (i[cell] as usize - 1, j[cell] as usize - 1, values[cell]))
        })
    }

    /// The columns and values of each row.
    pub(super) fn rows(&self) -> Vec<Vec<(usize, f64)>> {
        let mut lengths = vec![0; self.shape.0];
        self.cells().for_each(|(row, ..)| lengths[row] += 1);
        let mut rows: Vec<_> = lengths.into_iter().map(Vec::with_capacity).collect();
        self.cells().for_each(|(row, column, value)| rows[row].push((column, value)));
        rows
    }
}
