//! A figure laid out: all that a painter needs, in pixels from the top left.

use super::labels::Area;
use crate::Colour;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Drawing {
    pub size: [f64; 2],
    /// The box of the axes, and what it spans in their units.
    pub frame: Area,
    pub view: Area,
    /// Beneath the content; the content, which the frame cuts off; and above it.
    pub strokes: [Vec<Stroke>; 3],
}

/// A painter must know every kind, so a new one is a new type.
#[derive(Clone, Debug, PartialEq)]
pub enum Stroke {
    Line {
        points: Vec<[f64; 2]>,
        ink: Ink,
        width: f64,
        is_dashed: bool,
    },
    /// The surface between consecutive pairs of points.
    Strip {
        rungs: Vec<[[f64; 2]; 2]>,
        ink: Ink,
    },
    Circle {
        centre: [f64; 2],
        radius: f64,
        ink: Ink,
        is_hollow: bool,
    },
    Words(Words),
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Words {
    pub text: String,
    /// Half-way up the letters, and `anchor` of the way along them: 0, a half or 1.
    pub at: [f64; 2],
    pub anchor: f64,
    pub size: f64,
    pub ink: Ink,
    pub is_bold: bool,
    /// Read from the bottom up.
    pub is_turned: bool,
}

/// The first four follow the painter's theme.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Text,
    Weak,
    Grid,
    Paper,
    Own(Colour),
    /// Translucent.
    Faint(Colour),
}

impl Ink {
    pub const FAINTNESS: f64 = 0.3;
}

impl From<Colour> for Ink {
    fn from(colour: Colour) -> Self {
        Self::Own(colour)
    }
}

impl Drawing {
    pub fn pixel(&self, spot: [f64; 2]) -> [f64; 2] {
        let share = [0, 1].map(|axis| (spot[axis] - self.view.low[axis]) / self.view.size()[axis]);
        [self.frame.low[0] + share[0] * self.frame.size()[0], self.frame.high[1] - share[1] * self.frame.size()[1]]
    }
}
