//! A number for each way in which each id can move: its marginal cost, or the size of the terms in that.

use crate::model::Model;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heading {
    Up,
    Down,
}

impl Heading {
    pub(crate) fn sign(self) -> f64 {
        if self == Self::Up { 1.0 } else { -1.0 }
    }
}

/// Slopes of the objective by id. For a tight row, that is its Lagrange multiplier.
#[derive(Clone)]
pub(crate) struct Prices {
    /// To the right of the id's value.
    pub slopes: Vec<f64>,
    /// To the left, which differs only on a kink. Empty if the model has none.
    pub left_slopes: Vec<f64>,
}

impl Prices {
    pub(crate) fn new(model: &Model) -> Self {
        let left_slopes = if model.has_kinks() { vec![0.0; model.ids()] } else { Vec::new() };
        Self { slopes: vec![0.0; model.ids()], left_slopes }
    }

    #[inline]
    pub(crate) fn side(&self, heading: Heading) -> &[f64] {
        if heading == Heading::Up || self.left_slopes.is_empty() { &self.slopes } else { &self.left_slopes }
    }

    /// Right, then left.
    pub(crate) fn sides_mut(&mut self) -> [&mut [f64]; 2] {
        [&mut self.slopes, &mut self.left_slopes]
    }

    #[inline]
    pub(crate) fn cost(&self, id: usize, heading: Heading) -> f64 {
        heading.sign() * self.side(heading)[id]
    }
}
