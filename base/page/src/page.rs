//! What a study shows, with no word on where or how.

use crate::figure::{Figure, Scale};
use crate::{Fact, Listing};
use cp_core::{Language, Message};
use cp_solved::{NumberFormat, Pick};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Page {
    /// A narrow column in the window. Elsewhere it comes first.
    pub side: Vec<Block>,
    pub blocks: Vec<Block>,
    /// Whether the window offers the sum to buy with, under the side column.
    pub asks_for_money: bool,
    pub hook: Option<Hook>,
    /// These two are for the window, under the side column.
    pub sliders: Vec<Slider>,
    pub offer: Option<Offer>,
}

/// For a number among the study's settings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slider {
    pub key: &'static str,
    pub range: [f64; 2],
    pub step: f64,
    pub format: NumberFormat,
}

/// A portfolio that a button adds to `FOLIOS.CP`, and puts in a row.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub control: Message,
    pub name: String,
    /// In MDL.
    pub amounts: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Subheading(Message),
    Paragraph(Vec<Message>),
    /// Small and grey.
    Note(Message),
    Warning(Message),
    Facts(Vec<Fact>),
    /// With the name of its sheet, if the workbook is to have it.
    Table(Listing, Option<Message>),
    Figure(Box<Figure>, Height),
}

/// Of a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Height {
    /// On paper, as a share of its width. In the window it fills the pane.
    Share(f64),
    /// As much as the names on its upright axis need.
    Rows,
}

/// What the mouse does on a page's figure.
#[derive(Clone, Debug, PartialEq)]
pub struct Hook {
    pub advice: Message,
    /// Whether a drag changes the [`Viewpoint`].
    pub turns: bool,
    /// One for each spot of the figure's last layer.
    pub targets: Vec<Target>,
}

/// A portfolio that a click chooses.
#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    pub pick: Pick,
    pub caption: Message,
    /// Its risk and its return.
    pub moments: [f64; 2],
    pub weights: Vec<f64>,
}

/// Where a figure in perspective is seen from, in radians.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewpoint {
    pub turn: f64,
    pub tilt: f64,
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self { turn: 0.55, tilt: 0.4 }
    }
}

/// Why a page has nothing to show. Documents leave it out.
#[derive(Clone, Debug, PartialEq)]
pub enum Absence {
    /// What it shows has not been worked out.
    Pending,
    /// The message has a title on its first line, and advice on the second.
    Because(Message, Option<Cure>),
}

/// What the window offers in place of a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cure {
    ChoosePortfolio,
    Edit(&'static str),
    KeepCurve,
    /// Opens the study's dialog.
    Settings,
    /// Ticks the study's setting of this key.
    TurnOn(&'static str),
}

impl Page {
    pub fn of(blocks: Vec<Block>) -> Self {
        Self { blocks, ..Self::default() }
    }

    /// `height` is as in [`Height::Share`].
    pub fn of_figure(figure: Figure, height: f64) -> Self {
        Self::of(vec![Block::Figure(Box::new(figure), Height::Share(height))])
    }

    /// In the order of reading.
    pub fn into_blocks(self) -> impl Iterator<Item = Block> {
        self.side.into_iter().chain(self.blocks)
    }

    pub fn has_table(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Table(..)))
    }

    /// All but the figures, for a font of fixed width. Each line ends with a newline.
    pub fn to_text(&self, language: Language) -> String {
        let line = |message: &Message| format!("{}\n", message.text(language));
        let (mut text, mut follows_prose) = (String::new(), false);
        for block in self.side.iter().chain(&self.blocks) {
            match block {
                Block::Subheading(message) | Block::Note(message) | Block::Warning(message) => text += &line(message),
                Block::Paragraph(sentences) => text.extend(sentences.iter().map(line)),
                Block::Facts(facts) => text.extend(facts.iter().map(|fact| fact.to_text(language))),
                Block::Table(listing, _) if follows_prose => text += &format!("\n{}", listing.to_text()),
                Block::Table(listing, _) => text += &listing.to_text(),
                Block::Figure(..) => {}
            }
            follows_prose = matches!(block, Block::Paragraph(_) | Block::Warning(_));
        }
        text
    }
}

impl Figure {
    /// The names on its upright axis; 0 if that has numbers.
    pub fn rows(&self) -> usize {
        if let Scale::Names(names) = &self.axes[1].scale { names.len() } else { 0 }
    }
}
