//! From a feasible portfolio up to a local maximum, by an active-set method on the reduced gradient.
//!
//! Each step prices the variables, picks a direction among the free ones and the resting one that gains most, and
//! goes to the best point of that line. The utility is a cubic along it, so that point is found exactly.

use crate::basis::{Basis, Move};
use crate::curvature::{Curvature, Direction};
use crate::region::Region;
use crate::tolerance;
use crate::utility::Utility;

/// Steps allowed for each variable; a handful are needed.
const STEPS_PER_VARIABLE: usize = 50;
/// After this many steps of no length, choices go by index (Bland), which cannot cycle.
const PATIENCE: usize = 20;

pub(crate) enum Summit {
    /// These amounts meet the conditions of first and second order.
    Reached(Vec<f64>),
    /// Repeating this trade raises the utility without end.
    Endless(Vec<f64>),
    /// Rounding kept the climb from ending, or the watcher did.
    Lost,
}

/// `risks` has the deviation of each variable of the region. `proceed` is asked before each step.
pub(crate) fn climb(
    region: &Region,
    risks: &[f64],
    utility: &Utility,
    start: &[f64],
    proceed: &dyn Fn() -> bool,
) -> Summit {
    let values = region.values(&utility.problem.variables(start));
    let mut basis = Basis::new(region, risks, values, utility.size(start));
    let mut idle_steps = 0;
    for _ in (0..STEPS_PER_VARIABLE * (region.variables.len() + 2)).take_while(|_| proceed()) {
        let here = Outlook::new(region, &basis, utility, idle_steps > PATIENCE);
        let Some(line) = here.uphill().or_else(|| here.off_a_saddle()) else { return Summit::Reached(here.amounts) };
        let stop = basis.stop(&line.whole, here.is_wary);
        let length = line.best_length(stop.map_or(f64::INFINITY, |stop| stop.length));
        if length == f64::INFINITY {
            return Summit::Endless(line.trade);
        }
        idle_steps = if length == 0.0 { idle_steps + 1 } else { 0 };
        basis.advance(&line.whole, length, stop);
    }
    Summit::Lost
}

/// What the utility looks like from one point.
struct Outlook<'a> {
    region: &'a Region,
    basis: &'a Basis<'a>,
    utility: &'a Utility<'a>,
    amounts: Vec<f64>,
    /// Along each variable, with its followers.
    slopes: Vec<f64>,
    /// Up to which each slope is only rounding.
    levels: Vec<f64>,
    free: Vec<usize>,
    is_wary: bool,
}

impl<'a> Outlook<'a> {
    fn new(region: &'a Region, basis: &'a Basis<'a>, utility: &'a Utility<'a>, is_wary: bool) -> Self {
        let amounts = region.amounts(&basis.values);
        let (by_asset, sizes) = utility.slopes(&amounts);
        let (mut slopes, mut levels): (Vec<f64>, Vec<f64>) = (region.variables.iter())
            .map(|variable| {
                let (slope, size) = variable.asset.map_or((0.0, 0.0), |asset| (by_asset[asset], sizes[asset]));
                let cost = utility.taste.mean * variable.cost;
                (slope - cost, tolerance::LEVEL * (size + cost.abs()))
            })
            .unzip();
        basis.reduce(&mut slopes, &mut levels);
        Self { region, basis, utility, amounts, slopes, levels, free: basis.free(), is_wary }
    }

    /// A line along which the utility rises, unless the conditions of first order hold and it is concave in the
    /// free variables.
    fn uphill(&self) -> Option<Line> {
        let steepness = |variable: usize| self.slopes[variable].abs() / self.levels[variable];
        let steepest_free = self.free.iter().map(|variable| steepness(*variable)).fold(0.0, f64::max);
        let is_level = steepest_free <= 1.0;
        let mut gainers = self.basis.resting().filter(|(j, way)| way * self.slopes[*j] > self.levels[*j]);
        let released = match self.is_wary {
            true => gainers.next().filter(|_| is_level),
            false => gainers.max_by(|a, b| steepness(a.0).total_cmp(&steepness(b.0))),
        };
        let released = released.filter(|(variable, _)| steepness(*variable) > steepest_free);

        let face = Face::new(self, released.map(|(variable, _)| variable));
        let count = self.free.len();
        if let Some((_, way)) = released {
            let direction = face.direction(Some(count));
            if way * direction.rates[count] > 0.0 {
                return Some(face.line(&direction));
            }
        }
        let direction = face.direction(None);
        if direction.is_convex || !is_level {
            return Some(face.line(&direction));
        }
        // Rounding turned the joint direction against the released variable, so that goes alone.
        let rates = (0..=count).map(|position| if position == count { released.map(|pair| pair.1) } else { Some(0.0) });
        Some(face.line(&Direction { rates: rates.collect::<Option<_>>()?, is_convex: false }))
    }

    /// A line that leaves a bound at no cost, and along which the utility then curves upwards.
    fn off_a_saddle(&self) -> Option<Line> {
        let indifferent: Vec<(usize, f64)> =
            self.basis.resting().filter(|(j, _)| self.slopes[*j].abs() <= self.levels[*j]).collect();
        if indifferent.is_empty() || self.utility.taste.third == 0.0 {
            return None;
        }
        let face = Face::new(self, indifferent.iter().map(|(variable, _)| *variable));
        indifferent.iter().zip(self.free.len()..).find_map(|((_, way), position)| {
            let Direction { rates, is_convex } = face.direction(Some(position));
            let outwards = is_convex.then(|| way * rates[position].signum())?;
            let line = face.line(&Direction { rates: rates.iter().map(|rate| outwards * rate).collect(), is_convex });
            let room = self.basis.stop(&line.whole, false).map_or(f64::INFINITY, |stop| stop.length);
            (room > 0.0 && line.gain(line.best_length(room).min(f64::MAX.cbrt())) > 0.0).then_some(line)
        })
    }
}

/// The free variables, followed by some resting ones that may join them.
struct Face<'a> {
    outlook: &'a Outlook<'a>,
    variables: Vec<usize>,
    slopes: Vec<f64>,
    levels: Vec<f64>,
    curvature: Curvature,
}

impl<'a> Face<'a> {
    fn new(outlook: &'a Outlook<'a>, resting: impl IntoIterator<Item = usize>) -> Self {
        let Outlook { region, basis, utility, amounts, .. } = outlook;
        let variables: Vec<usize> = outlook.free.iter().copied().chain(resting).collect();
        let [slopes, levels] =
            [&outlook.slopes, &outlook.levels].map(|all| variables.iter().map(|j| all[*j]).collect());
        let curvature = Curvature::new(region, basis, utility, amounts, &variables);
        Self { outlook, variables, slopes, levels, curvature }
    }

    /// For the free variables, and the resting one at a position.
    fn direction(&self, resting: Option<usize>) -> Direction {
        let movers: Vec<usize> = (0..self.outlook.free.len()).chain(resting).collect();
        self.curvature.direction(&movers, &self.slopes, &self.levels)
    }

    fn line(&self, Direction { rates, .. }: &Direction) -> Line {
        let Outlook { region, basis, utility, amounts, .. } = self.outlook;
        let own: Move =
            self.variables.iter().copied().zip(rates.iter().copied()).filter(|pair| pair.1 != 0.0).collect();
        let whole = basis.with_followers(&own);
        let mut trade = vec![0.0; amounts.len()];
        for (variable, rate) in &whole {
            if let Some(asset) = region.variables[*variable].asset {
                trade[asset] += rate;
            }
        }
        let noise = tolerance::CANCELLED * utility.taste.third * utility.moments.unhedged(&trade).powi(3);
        let cubic = Some(utility.cubic(&trade)).filter(|cubic| cubic.abs() > noise).unwrap_or(0.0);
        Line { whole, trade, slope: cp_linalg::dot(rates, &self.slopes), concavity: self.curvature.along(rates), cubic }
    }
}

/// A move, and the utility along it.
struct Line {
    whole: Move,
    /// The same move, by asset.
    trade: Vec<f64>,
    slope: f64,
    concavity: f64,
    cubic: f64,
}

impl Line {
    fn gain(&self, length: f64) -> f64 {
        length * (self.slope + length * (length * self.cubic - self.concavity / 2.0))
    }

    /// The length of greatest gain: at the cubic's peak, or at the end of the room.
    fn best_length(&self, room: f64) -> f64 {
        let Self { slope, concavity, cubic, .. } = *self;
        let root = (concavity * concavity - 12.0 * cubic * slope).sqrt();
        // Of the two forms of the peak, each is taken where its terms do not cancel.
        let peak = if concavity > 0.0 { 2.0 * slope / (concavity + root) } else { (concavity - root) / (6.0 * cubic) };
        let is_end_higher = if room.is_finite() { self.gain(room) > self.gain(peak) } else { cubic > 0.0 };
        if (0.0..room).contains(&peak) && (cubic < 0.0 || concavity > 0.0) && !is_end_higher { peak } else { room }
    }
}
