//! One colour for each asset, everywhere.

use crate::Colour;
use cp_solved::{AsRun, Run};
use std::collections::HashMap;

/// Okabe and Ito's colours, then Paul Tol's (the two darkest lightened, for a dark background): sets designed to stay apart for colour-blind readers.
const COLOURS: [u32; 20] = [
    0xe69f00, 0x56b4e9, 0x009e73, 0xcc79a7, 0x0072b2, 0xd55e00, 0xddcc77, 0x6f5fd0, 0x44aa99, 0xaa4499, 0x999933,
    0x88ccee, 0xcc6677, 0x117733, 0xee8866, 0x77aadd, 0xbbcc33, 0xa8336a, 0x99ddff, 0xffaabb,
];

/// Goes by an asset's place in the estimates, so narrowing `all` changes no colour. No two assets share one:
/// where there are too many, those that the frontier holds least of are [neutral](Self::NEUTRAL).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette(HashMap<String, Colour>);

impl Palette {
    /// For what is not one asset.
    pub const NEUTRAL: Colour = Colour([0x85, 0x8c, 0x96]);

    /// The project's own curve is at place 0.
    #[doc(hidden)]
    pub fn of_variant(place: usize) -> Colour {
        const APART: [usize; 11] = [4, 9, 0, 7, 1, 10, 12, 13, 17, 3, 6];
        Self::nth(APART[place % APART.len()])
    }

    pub fn of(run: &dyn AsRun) -> Self {
        Self::in_order(run.as_run(), &by_prominence(run.as_run()))
    }

    /// `prominent` is what [`by_prominence`] gives.
    pub fn in_order(run: Run, prominent: &[usize]) -> Self {
        let assets = run.any_estimates().map(|estimates| estimates.assets());
        let Some(assets) = assets.or(run.problem.as_ref().map(|problem| problem.assets())) else {
            return Self::default();
        };
        let mut wanting: Vec<usize> = (0..assets.len()).collect();
        if let Some(problem) = run.problem.as_ref().filter(|_| assets.len() > COLOURS.len()) {
            wanting = prominent
                .iter()
                .filter_map(|asset| assets.position(&problem.assets()[*asset]))
                .take(COLOURS.len())
                .collect();
        }
        let mut owners: [Option<usize>; COLOURS.len()] = Default::default();
        // Each tries its own colour first, so that few change while the model is edited.
        for asset in wanting.into_iter().take(COLOURS.len()) {
            if let Some(free) =
                (asset..asset + COLOURS.len()).map(|at| at % COLOURS.len()).find(|at| owners[*at].is_none())
            {
                owners[free] = Some(asset);
            }
        }
        Self((0..).zip(owners).filter_map(|(at, owner)| Some((assets[owner?].clone(), Self::nth(at)))).collect())
    }

    /// Gives the colours that are still free to the assets that some amounts hold most of.
    pub fn completed(mut self, assets: &[String], samples: &[(f64, Vec<f64>)]) -> Self {
        let size = |asset: usize| samples.iter().map(|(_, amounts)| amounts[asset].abs()).sum::<f64>();
        let mut sizes: Vec<(&String, f64)> = assets.iter().zip((0..assets.len()).map(size)).collect();
        sizes.sort_by(|a, b| b.1.total_cmp(&a.1));
        sizes.truncate(COLOURS.len());
        self.0.retain(|known, _| sizes.iter().any(|(asset, _)| *asset == known));
        for (asset, _) in sizes {
            let free = (0..COLOURS.len()).map(Self::nth).find(|colour| !self.0.values().any(|taken| taken == colour));
            self.0.entry(asset.clone()).or_insert(free.unwrap_or(Self::NEUTRAL));
        }
        self
    }

    pub fn colour(&self, asset: &str) -> Colour {
        self.0.get(asset).copied().unwrap_or(Self::NEUTRAL)
    }

    /// For a few things that are not assets.
    pub fn nth(place: usize) -> Colour {
        let [_, red, green, blue] = COLOURS[place % COLOURS.len()].to_be_bytes();
        Colour([red, green, blue])
    }
}

/// The problem's assets, from the one that the frontier holds most of.
pub fn by_prominence(run: Run) -> Vec<usize> {
    let mut held = vec![0.0_f64; run.problem.as_ref().map_or(0, |problem| problem.assets().len())];
    let points = run.solution().map_or(&[][..], |solution| solution.points);
    for (index, point) in points.iter().enumerate() {
        // A point counts for the stretch of returns around it.
        let [above, below] =
            [index.saturating_sub(1), (index + 1).min(points.len() - 1)].map(|at| points[at].expected_return);
        cp_linalg::add_sizes(&mut held, (above - below).max(1e-100), &point.weights);
    }
    let mut order: Vec<usize> = (0..held.len()).collect();
    order.sort_by(|a, b| held[*b].total_cmp(&held[*a]));
    order
}
