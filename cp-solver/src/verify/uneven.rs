//! The optimality conditions of an uneven model, each held to the size of its own terms.
//!
//! One set of multipliers cannot prove such a model's optimum: 1e28 - 1e28 leaves no digits for a price of 0.01.
//! So each segment brings the [`Face`] that it lies on, and its prices are worked out again from the problem's
//! data, at both ends. The face is only a hint: a wrong one can make a true answer fail, but not a false one pass.

use super::{Findings, require};
use crate::basis::Face;
use crate::model::{Model, RETURN_ROW, TOTAL_ROW};
use crate::point::ShadowPrice;
use crate::prices::{Heading, Prices};
use crate::row::Row;
use crate::scales::{Extent, Sizes};
use crate::tableau::Tableau;
use crate::tolerance;
use crate::trail::Node;
use crate::trouble::Trouble;

/// One end of a segment, or the growth along the top segment.
#[derive(Clone, Copy)]
pub(super) struct End<'n> {
    pub eta: f64,
    pub values: &'n [f64],
    pub extent: Extent,
}

/// The inside of a segment, with the face on which it is said to be optimal.
pub(super) struct Segment<'a> {
    model: &'a Model<'a>,
    face: &'a Face,
    tableau: Tableau<'a>,
    /// By id.
    middle: Vec<f64>,
    sizes: Sizes,
}

/// The prices at one end of a segment, and the size of their terms.
struct Priced {
    variance: f64,
    prices: Prices,
    terms: Prices,
    sizes: Sizes,
}

impl<'a> Segment<'a> {
    /// The segment between two portfolios, on the face of `node`.
    pub(super) fn new(
        model: &'a Model<'a>,
        node: &'a Node,
        [one, other]: [&[f64]; 2],
        extent: Extent,
    ) -> Result<Self, Trouble> {
        let face = node.face.as_ref().ok_or(Trouble::Inaccurate)?;
        let mut middle: Vec<f64> = one.iter().zip(other).map(|(a, b)| 0.5 * (a + b)).collect();
        let plain = Tableau::new(model, &face.kernel, &face.slopes, vec![face.slopes.clone()]);
        let sizes =
            plain.terms(&middle, &face.drivers, Extent { size: extent.size.max(model.size(&middle)), ..extent }).sizes;
        require(has_calm_followers(&plain, face))?;
        let tableau = if model.has_kinks() {
            let sides = [Heading::Up, Heading::Down].map(|heading| cells_towards(model, &middle, &sizes, heading));
            Tableau::new(model, &face.kernel, &face.slopes, sides.into())
        } else {
            plain
        };
        let rows: Vec<f64> = (0..model.rows.len()).map(|row| model.rows[row].value(&middle)).collect();
        middle.extend(rows);
        Ok(Self { model, face, tableau, middle, sizes })
    }

    /// Checks that at this end's prices a move only pays if a limit stands in its way.
    pub(super) fn check_optimal(&self, end: End) -> Result<(), Trouble> {
        self.priced(end).map(|_| ())
    }

    /// Checks the lower end in full.
    pub(super) fn findings(&self, end: End) -> Result<Findings, Trouble> {
        let (model, priced) = (self.model, self.priced(end)?);
        let holds = |id: usize, value: f64| {
            let breach = (value - model.limits[id].range.nearest(value)).abs();
            let row = model.row_of(id).map(|row| &model.rows[row]);
            let floor = |row: &Row| tolerance::PRIMAL * row.least_coefficient() * end.extent.size;
            // A wild coefficient lends a row no tolerance for an amount that is not there.
            let terms = |row: &Row| row.terms(|j| end.values[j].abs()) + row.least_coefficient() * end.extent.size;
            let size = row.map_or(f64::INFINITY, terms).min(priced.sizes.of(id));
            breach <= tolerance::VERIFIED * size.max(value.abs()) || row.is_some_and(|row| breach <= floor(row))
        };
        require(end.values.iter().enumerate().all(|(id, value)| holds(id, *value)))?;
        require(
            (TOTAL_ROW + 1..model.rows.len()).all(|row| holds(model.row_id(row), model.rows[row].value(end.values))),
        )?;
        let prices = self.shadow_prices(end.values, &priced);
        Ok(Findings { variance: priced.variance, prices, sizes: priced.sizes.with_traces(end.values) })
    }

    fn priced(&self, End { eta, values, extent }: End) -> Result<Priced, Trouble> {
        let model = self.model;
        let (risk, mut prices) = (model.covariance_times(values), Prices::new(model));
        self.tableau.price(&risk, RETURN_ROW, eta, &mut prices);
        let terms = self.tableau.terms(values, &self.face.drivers, extent);
        let price_terms = self.tableau.price_terms(&terms, eta);
        for (id, (value, limits)) in self.middle.iter().zip(&model.limits).enumerate() {
            for (heading, room) in [(Heading::Up, limits.range.high - value), (Heading::Down, value - limits.range.low)]
            {
                let is_blocked = room <= tolerance::VERIFIED * self.sizes.of(id);
                require(
                    is_blocked || prices.cost(id, heading) >= -tolerance::VERIFIED * price_terms.side(heading)[id],
                )?;
            }
        }
        let variance = cp_linalg::dot(&risk, values).max(0.0);
        Ok(Priced { variance, prices, terms: price_terms, sizes: terms.sizes })
    }

    /// The prices in the units of the user's constraints.
    fn shadow_prices(&self, values: &[f64], Priced { prices, terms, .. }: &Priced) -> Vec<ShadowPrice> {
        let model = self.model;
        let pays = |id: usize, heading: Heading| prices.cost(id, heading) < -tolerance::DUAL * terms.side(heading)[id];
        let mut shadows = Vec::new();
        for (id, row) in (model.variables..).zip(&model.rows) {
            if pays(id, Heading::Up) || pays(id, Heading::Down) {
                shadows.extend(
                    row.constraint.map(|constraint| ShadowPrice::new(constraint, -prices.slopes[id] / row.scale)),
                );
            }
        }
        for (id, (value, limits)) in values.iter().zip(&model.limits).enumerate() {
            let ends = [
                (Heading::Up, limits.range.high, limits.high_owner),
                (Heading::Down, limits.range.low, limits.low_owner),
            ];
            if let Some((heading, _, Some(owner))) =
                ends.into_iter().find(|(heading, at, _)| value == at && pays(id, *heading))
            {
                shadows.push(ShadowPrice::new(owner.constraint, -prices.side(heading)[id] / owner.slope));
            }
        }
        shadows
    }
}

/// A wild follower would lend its tolerance to the calm drivers that move it.
fn has_calm_followers(tableau: &Tableau, face: &Face) -> bool {
    let mut burdens = face.drivers.iter().filter_map(|id| tableau.heaviest_follower(*id));
    burdens.all(|(_, burden)| burden <= tolerance::VERIFIED_BURDEN)
}

/// The slope of each cell when its variable leaves `values` in this heading.
fn cells_towards(model: &Model, values: &[f64], sizes: &Sizes, heading: Heading) -> Vec<f64> {
    let mut cells = model.linear_slopes.clone();
    for (variable, kinks) in model.kinks.iter().enumerate() {
        for kink in kinks {
            let offset = values[variable] - kink.centre;
            let is_on_kink = offset.abs() <= tolerance::VERIFIED * sizes.of(variable);
            cells[kink.cell] += kink.weight * if is_on_kink { heading.sign() } else { offset.signum() };
        }
    }
    cells
}
