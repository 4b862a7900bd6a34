//! A picture of numbers, described once and drawn alike by the window, the exports and the PDF.
//!
//! A [`Figure`] says what to show, in the units of its axes. [`Figure::drawing`] lays that out as plain strokes.

mod drawing;
mod export;
mod labels;
mod layout;
mod scale;
mod scene;
mod svg;
mod ticks;

pub use drawing::{Drawing, Ink, Stroke, Words};
pub use export::Picture;
pub use labels::{Area, place_labels};
pub use scale::Scale;
pub use scene::{Axis, Figure, Layer, Mark, Shape, Spot, Symbol};
pub use ticks::{round_ends, tick_text, ticks};
