//! The drawing kit. A [`Page`] says what to show as figures, tables, facts and prose; the window, the text, the PDF
//! and the workbook each know how to show any page. Nothing here computes a portfolio, or knows a study.

mod bars;
mod colour;
mod facts;
pub mod figure;
#[doc(hidden)]
pub mod fonts;
mod listing;
#[doc(hidden)]
pub mod markup;
mod messages;
mod page;
mod palette;
#[doc(hidden)]
pub mod prose;
mod stack;
mod table;

pub use bars::paired_bars;
pub use colour::Colour;
pub use facts::{Fact, relative_columns, relative_numbers};
pub use listing::{Listing, aligned};
pub use page::{Absence, Block, Cure, Height, Hook, Offer, Page, Slider, Target, Viewpoint};
pub use palette::{Palette, by_prominence};
pub use stack::stacked_bands;
pub use table::{Cell, Table};

/// What each PDF of ours says that it was made by.
#[doc(hidden)]
pub const CREATOR: &str = "Critical-Point";
