//! The points that a sweep passes, cleaned of rounding.

use crate::basis::{Basis, Face};
use crate::limits::Interval;
use crate::scales::Extent;
use crate::tolerance;
use crate::yardstick::Yardstick;

/// A point of the path, not yet verified. Some nodes are not corners.
#[derive(Clone)]
pub(crate) struct Node {
    /// In the units of the scaled return row.
    pub eta: f64,
    pub values: Vec<f64>,
    pub multipliers: Vec<(usize, f64)>,
    /// In an uneven model, the face of the segment above.
    pub face: Option<Face>,
    /// How often the face had changed before the segment above.
    pub pivots: usize,
}

/// What making a node needs to know of those before it.
pub(crate) struct Trail {
    yardstick: Yardstick,
    pub nodes: usize,
    first_size: Option<f64>,
    last_size: f64,
    last_eta: f64,
}

impl Trail {
    pub(crate) fn new(yardstick: Yardstick) -> Self {
        Self { yardstick, nodes: 0, first_size: None, last_size: 0.0, last_eta: f64::INFINITY }
    }

    pub(crate) fn node(&mut self, basis: &Basis, eta: f64, multipliers: Vec<(usize, f64)>) -> Node {
        let model = basis.model;
        let mut values = basis.values[..model.variables].to_vec();
        let own_size = model.size(&values);
        let size = self.yardstick.size(own_size, self.last_size);
        let least_size = self.yardstick.least_size(*self.first_size.get_or_insert(own_size));
        let sizes = basis.sizes(&values, Extent { size, least_size });
        for id in basis.moving() {
            values[id] = snapped(basis, id, tolerance::SNAP * sizes.of(id));
        }
        if model.is_uneven {
            restore_traces(basis, &mut values);
        }
        // Two events can fall closer together than a double can tell.
        let eta = eta.min(self.last_eta.next_down()).max(0.0);
        (self.nodes, self.last_size, self.last_eta) = (self.nodes + 1, own_size, eta);
        Node { eta, values, multipliers, face: basis.face(), pivots: basis.pivots }
    }
}

fn snapped(basis: &Basis, id: usize, reach: f64) -> f64 {
    let span = basis.spans[id];
    let value = span.nearest(basis.values[id]);
    let marks = [span.low, span.high, span.nearest(0.0)];
    marks.into_iter().find(|mark| (value - mark).abs() <= reach).unwrap_or(value)
}

/// Undoes snapping that takes a row off its limit. A calm amount of 1e-20 is real if a row ties it to a wild one.
fn restore_traces(basis: &Basis, values: &mut [f64]) {
    let (model, exact) = (basis.model, &basis.values);
    let is_on_limit = |row: usize, values: &[f64]| {
        let (Interval { low, high }, value) = (basis.bounds(model.row_id(row)), model.rows[row].value(values));
        let slack = tolerance::TIGHT * model.rows[row].terms(|variable| values[variable].abs());
        (value - low).abs() <= slack || (value - high).abs() <= slack
    };
    // What one row restores may call for more in another.
    for _ in 0..model.rows.len() {
        let is_spoilt = |row: &usize| is_on_limit(*row, exact) && !is_on_limit(*row, values);
        let Some(row) = (0..model.rows.len()).find(is_spoilt) else { return };
        for (variable, _) in model.rows[row].cells() {
            values[variable] = basis.spans[variable].nearest(exact[variable]);
        }
    }
}
