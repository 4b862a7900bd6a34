//! The points that a sweep passes, cleaned of rounding.

use crate::basis::{Basis, Face};
use crate::scales::Extent;
use crate::tolerance;
use crate::yardstick::Yardstick;

/// A point of the path, not yet verified. Some nodes are not corners.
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

/// The nodes so far, and what making the next needs to know of them.
pub(crate) struct Trail {
    yardstick: Yardstick,
    pub nodes: Vec<Node>,
    first_size: Option<f64>,
    last_size: f64,
    last_eta: f64,
}

impl Trail {
    pub(crate) fn new(yardstick: Yardstick) -> Self {
        Self { yardstick, nodes: Vec::new(), first_size: None, last_size: 0.0, last_eta: f64::INFINITY }
    }

    pub(crate) fn push(&mut self, basis: &Basis, eta: f64, multipliers: Vec<(usize, f64)>) {
        let model = basis.model;
        let mut values = basis.values[..model.variables].to_vec();
        let own_size = model.size(&values);
        let size = self.yardstick.size(own_size, self.last_size);
        let least_size = self.yardstick.least_size(*self.first_size.get_or_insert(own_size));
        let sizes = basis.sizes(&values, Extent { size, least_size });
        for id in basis.moving() {
            values[id] = snapped(basis, id, tolerance::SNAP * sizes.of(id));
        }
        basis.restore_traces(&mut values);
        // Two events can fall closer together than a double can tell.
        let eta = eta.min(self.last_eta.next_down()).max(0.0);
        (self.last_size, self.last_eta) = (own_size, eta);
        self.nodes.push(Node { eta, values, multipliers, face: basis.face(), pivots: basis.pivots });
    }
}

fn snapped(basis: &Basis, id: usize, reach: f64) -> f64 {
    let span = basis.spans[id];
    let value = span.nearest(basis.values[id]);
    let marks = [span.low, span.high, span.nearest(0.0)];
    marks.into_iter().find(|mark| (value - mark).abs() <= reach).unwrap_or(value)
}
