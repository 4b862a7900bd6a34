//! Every tolerance of the search. Each is a share of something.

/// Of the size of its terms: a slope this small is level.
pub(crate) const LEVEL: f64 = 1e-10;
/// Of the size of its terms: a curvature this small is flat.
pub(crate) const FLAT: f64 = 1e-12;
/// Of the money: no asset's slope is judged against a smaller position than this in it.
pub(crate) const LEAST_POSITION: f64 = 1e-5;
/// Of the money: a variable this near to a bound is on it.
pub(crate) const ON_BOUND: f64 = 1e-13;
/// Of the money and of the size of its terms: a result may break a constraint by this much.
pub(crate) const FEASIBLE: f64 = 1e-9;
/// Of the size of its terms: a sum this small is what rounding left of a zero.
pub(crate) const CANCELLED: f64 = 1e-11;
/// Of the largest candidate: the least pivot that may be taken for another merit than its size.
pub(crate) const SOUND_PIVOT: f64 = 1e-3;
/// Of the size of its terms: a utility must rise by this much for a portfolio to be a better one.
pub(crate) const BETTER: f64 = 1e-10;
/// Of the cube of its unhedged risk: a trade without limit may have this third moment, from rounding.
pub(crate) const UNSKEWED: f64 = 1e-8;
