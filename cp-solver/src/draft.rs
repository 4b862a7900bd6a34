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
    /// The shadow prices that are not zero, in no order.
    pub prices: Vec<ShadowPrice>,
    pub sizes: Sizes,
    /// The same as the next point's if the path only paused here.
    pub pivots: usize,
}

pub(crate) struct Drafts {
    /// The growth of the variables for each unit of eta above the first point.
    pub slope: Vec<f64>,
    pub points: Vec<Draft>,
    pub yardstick: Yardstick,
}

/// Drops each pause, and each point that lies on the line through its neighbours or on the top segment.
pub(crate) fn corners(points: Vec<Draft>, slope: &[f64], yardstick: Yardstick) -> Vec<Draft> {
    let mut corners: Vec<Draft> = Vec::with_capacity(points.len());
    let least_size = yardstick.least_size(sum_of_sizes(&points[0].values, None));
    let has_ray = slope.iter().any(|rate| *rate != 0.0);
    for mut next in points {
        while let Some((last, earlier)) = corners.split_last() {
            let size = |point: &Draft| match point.sizes {
                Sizes::Shared(size) => size.max(least_size),
                Sizes::Own(_) => sum_of_sizes(&point.values, None).max(least_size),
            };
            let rise = last.eta - next.eta;
            let is_on_line = match earlier.last() {
                Some(above) => {
                    let share = rise / (above.eta - next.eta);
                    let expected = |j: usize| next.values[j] + share * (above.values[j] - next.values[j]);
                    is_near(last, &next, expected, yardstick.size(size(last), size(above)))
                }
                None => is_near(last, &next, |j| next.values[j] + rise * slope[j], size(last)),
            };
            // Along a steep segment, eta has too few digits to show that a pause lies on it.
            let is_pause = last.pivots == next.pivots && (has_ray || !earlier.is_empty());
            if !is_on_line && rise > 0.0 && !is_pause {
                break;
            }
            let Some(dropped) = corners.pop() else { break };
            if corners.is_empty() && is_on_line && !has_ray {
                // Traces of the assets that are just entering would hide that they do.
                (next.values, next.variance) = (dropped.values, dropped.variance);
            }
        }
        corners.push(next);
    }
    corners
}

/// `size` is that of the portfolios around `point`, for amounts that have no size of their own.
fn is_near(point: &Draft, next: &Draft, expected: impl Fn(usize) -> f64, size: f64) -> bool {
    let is_within = |j: usize, size: f64| (point.values[j] - expected(j)).abs() <= tolerance::COLLINEAR * size;
    let mut variables = 0..point.values.len();
    match &point.sizes {
        Sizes::Shared(_) => variables.all(|j| is_within(j, size)),
        Sizes::Own(sizes) => variables.all(|j| {
            let enters_as_trace =
                point.values[j] == 0.0 && next.values[j] != 0.0 && next.sizes.of(j) == next.values[j].abs();
            is_within(j, if enters_as_trace { next.sizes.of(j).min(sizes[j]) } else { sizes[j] })
        }),
    }
}
