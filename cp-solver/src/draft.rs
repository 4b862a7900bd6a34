//! The points of a verified path, and which of them are corners.

use crate::point::ShadowPrice;
use crate::scales::Sizes;
use crate::tolerance;
use crate::yardstick::Yardstick;
use cp_linalg::sum_of_sizes;

/// A verified point that may not be a corner.
pub(crate) struct Draft {
    pub eta: f64,
    /// The problem's variables: amounts, then combinations.
    pub values: Vec<f64>,
    pub variance: f64,
    /// The shadow prices that are not zero.
    pub prices: Vec<ShadowPrice>,
    pub sizes: Sizes,
}

pub(crate) struct Drafts {
    /// The growth of the variables for each unit of eta above the first point.
    pub slope: Vec<f64>,
    pub points: Vec<Draft>,
    pub yardstick: Yardstick,
}

/// Drops each point that lies on the line through its neighbours, or on the top segment.
pub(crate) fn corners(points: Vec<Draft>, slope: &[f64], yardstick: Yardstick) -> Vec<Draft> {
    let mut corners: Vec<Draft> = Vec::with_capacity(points.len());
    let least_size = yardstick.least_size(sum_of_sizes(&points[0].values, None));
    for next in points {
        while let Some((last, earlier)) = corners.split_last() {
            let size = |point: &Draft| sum_of_sizes(&point.values, None).max(least_size);
            let rise = last.eta - next.eta;
            let is_on_line = match earlier.last() {
                Some(above) => {
                    let share = rise / (above.eta - next.eta);
                    let expected = |j: usize| next.values[j] + share * (above.values[j] - next.values[j]);
                    is_near(last, expected, yardstick.size(size(last), size(above)))
                }
                None => is_near(last, |j| next.values[j] + rise * slope[j], size(last)),
            };
            if !is_on_line && rise > 0.0 {
                break;
            }
            corners.pop();
        }
        corners.push(next);
    }
    corners
}

/// `size` is that of the portfolios around `point`, for amounts that have no size of their own.
fn is_near(point: &Draft, expected: impl Fn(usize) -> f64, size: f64) -> bool {
    let is_within = |j: usize, size: f64| (point.values[j] - expected(j)).abs() <= tolerance::COLLINEAR * size;
    let mut variables = 0..point.values.len();
    match &point.sizes {
        Sizes::Shared(_) => variables.all(|j| is_within(j, size)),
        Sizes::Own(sizes) => variables.all(|j| is_within(j, sizes[j])),
    }
}
