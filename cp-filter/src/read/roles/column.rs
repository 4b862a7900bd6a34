//! A column of numbers, on its way to a role.

use super::evidence::{self, Shape};
use crate::read::Role;
use crate::read::blocks::Header;
use crate::read::vocabulary::Field;
use cp_core::Message;

pub(in crate::read) struct Column {
    pub index: usize,
    pub header: Header,
    /// Some of one asset's numbers, oldest first, with NaN where there is none.
    pub sample: Vec<f64>,
    pub has_percent_signs: bool,
    pub(super) shape: Shape,
    /// Of a typical number.
    pub(super) size: f64,
    /// Whether a gap parts it from the dates.
    pub is_apart: bool,
    /// Whether another column is its change.
    pub(super) has_change: bool,
    /// None while it may still be a price.
    pub verdict: Option<(Role, Message)>,
    /// Whether leaving it out should be told, as it could be an asset that the user wants.
    pub is_missed: bool,
    /// The asset that it is about, unless the rows say that.
    pub asset: Option<String>,
}

impl Column {
    pub(in crate::read) fn new(index: usize, header: Header, sample: Vec<f64>, has_percent_signs: bool) -> Self {
        let (shape, size) = evidence::shape(&sample);
        let (is_apart, has_change, is_missed) = (false, false, false);
        Self {
            index,
            header,
            sample,
            has_percent_signs,
            shape,
            size,
            is_apart,
            has_change,
            verdict: None,
            is_missed,
            asset: None,
        }
    }

    pub(super) fn field(&self) -> Option<Field> {
        self.header.meaning.field
    }

    pub(super) fn is_open(&self) -> bool {
        self.verdict.is_none()
    }

    pub(in crate::read) fn is_used(&self) -> bool {
        matches!(self.verdict, Some((Role::Price, _)))
    }

    pub(in crate::read) fn has_returns(&self) -> bool {
        self.shape == Shape::Signed
    }

    pub(super) fn known(&self) -> Vec<f64> {
        self.sample.iter().copied().filter(|number| !number.is_nan()).collect()
    }

    pub(super) fn is_whole(&self) -> bool {
        self.sample.iter().all(|number| number.is_nan() || number.fract() == 0.0)
    }

    /// Zeros in the latest rows may be what is left of a fund that closed. `all` are the numbers of every row.
    pub(in crate::read) fn look_back(&mut self, all: &[f64]) {
        if self.shape == Shape::Sparse {
            let (shape, size) = evidence::shape(all);
            if shape == Shape::Level {
                (self.shape, self.size) = (shape, size);
            }
        }
    }

    /// Whether it jumps about as not even a small stock does from year to year.
    pub(super) fn is_wild(&self) -> bool {
        let is_extreme = !(0.05..1e5).contains(&self.size);
        self.shape == Shape::Jumpy && (is_extreme || evidence::step(&self.known(), 1) > 0.35 * self.size)
    }

    /// The first verdict stands.
    pub(super) fn decide(&mut self, role: Role, reason: Message) {
        self.verdict.get_or_insert((role, reason));
    }

    /// For messages.
    pub(in crate::read) fn label(&self) -> String {
        let label = crate::layout::one_line(&self.header.label);
        if label.is_empty() { crate::Area::letters(self.index) } else { label }
    }
}
