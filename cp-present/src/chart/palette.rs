//! One colour for each asset, everywhere.

use cp_core::Assets;
use cp_pipeline::{Colour, Results};

/// Okabe and Ito's colours, then Paul Tol's (the two darkest lightened, for a dark background): sets designed to stay apart for colour-blind readers.
const COLOURS: [u32; 20] = [
    0xe69f00, 0x56b4e9, 0x009e73, 0xcc79a7, 0x0072b2, 0xd55e00, 0xddcc77, 0x6f5fd0, 0x44aa99, 0xaa4499, 0x999933,
    0x88ccee, 0xcc6677, 0x117733, 0xee8866, 0x77aadd, 0xbbcc33, 0xa8336a, 0x99ddff, 0xffaabb,
];

/// Goes by an asset's place in the estimates, so narrowing `all` changes no colour.
#[derive(Clone, Debug)]
pub struct Palette(Option<Assets>);

impl Palette {
    /// For what is not one asset.
    pub const NEUTRAL: Colour = Colour([0x85, 0x8c, 0x96]);

    pub fn of(results: &Results) -> Self {
        let estimates =
            results.estimates.as_deref().or(results.filtered.as_deref().map(|filtered| &filtered.estimates));
        Self(
            estimates
                .map(|estimates| estimates.assets())
                .or(results.problem.as_ref().map(|problem| problem.assets()))
                .cloned(),
        )
    }

    pub fn colour(&self, asset: &str) -> Colour {
        let Some(position) = self.0.as_ref().and_then(|assets| assets.position(asset)) else { return Self::NEUTRAL };
        let [_, red, green, blue] = COLOURS[position % COLOURS.len()].to_be_bytes();
        Colour([red, green, blue])
    }
}
