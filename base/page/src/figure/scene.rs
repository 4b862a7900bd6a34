//! What a figure shows.

use super::drawing::Ink;
use super::labels::Area;
use super::scale::Scale;
use crate::Colour;

/// Across, then up.
pub type Spot = [f64; 2];

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    pub title: String,
    pub axes: [Axis; 2],
    /// What must show; the axes go on to the next round numbers.
    pub view: Area,
    /// Later ones cover earlier ones.
    pub layers: Vec<Layer>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Axis {
    pub title: String,
    pub scale: Scale,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// In the legend, unless it is empty.
    pub name: String,
    pub ink: Ink,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    Line(Vec<Spot>),
    Dashes(Vec<Spot>),
    /// One symbol at each spot, in the layer's ink.
    Scatter(Symbol, Vec<Spot>),
    /// Each in its own colour, and with its name where there is room.
    Marks(Symbol, Vec<Mark>),
    /// Each x, with the lower edge and the upper.
    Band(Vec<[f64; 3]>),
    Bars(Vec<Area>),
    /// A named vertical line.
    Upright(f64, String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Symbol {
    Speck,
    Dot,
    Plus,
    Diamond,
    Ring,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mark {
    pub name: String,
    pub at: Spot,
    pub colour: Colour,
}

impl Figure {
    /// With a view around all of its layers.
    pub fn new(title: String, axes: [(String, Scale); 2], layers: Vec<Layer>) -> Self {
        let spots: Vec<Spot> = layers.iter().flat_map(|layer| layer.shape.spots()).collect();
        Self { title, axes: axes.map(|(title, scale)| Axis { title, scale }), view: Area::around(&spots), layers }
    }

    /// For a place that already says what it is.
    pub fn untitled(self) -> Self {
        Self { title: String::new(), ..self }
    }
}

impl Layer {
    pub fn new(name: impl Into<String>, ink: impl Into<Ink>, shape: Shape) -> Self {
        Self { name: name.into(), ink: ink.into(), shape }
    }
}

impl Mark {
    pub fn new(name: impl Into<String>, at: Spot, colour: Colour) -> Self {
        Self { name: name.into(), at, colour }
    }
}

impl Shape {
    /// Its corners, ends or marks.
    pub fn spots(&self) -> Vec<Spot> {
        match self {
            Self::Line(spots) | Self::Dashes(spots) | Self::Scatter(_, spots) => spots.clone(),
            Self::Marks(_, marks) => marks.iter().map(|mark| mark.at).collect(),
            Self::Band(edges) => edges.iter().flat_map(|[x, low, high]| [[*x, *low], [*x, *high]]).collect(),
            Self::Bars(bars) => bars.iter().flat_map(|bar| [bar.low, bar.high]).collect(),
            Self::Upright(..) => Vec::new(),
        }
    }
}
