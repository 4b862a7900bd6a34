//! The kinds of `.CP` file.

pub(crate) mod deriv;
pub(crate) mod estimates;
pub(crate) mod folios;
pub(crate) mod model;
pub(crate) mod repeated;
pub(crate) mod views;
