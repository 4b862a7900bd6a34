//! The graph as a scene that the window and the exported pictures both draw.

mod measured;
mod print;

pub use crate::figure::{Area, Mark, Picture, Spot, place_labels, tick_text, ticks};
pub use cp_page::Palette;

use crate::messages;
use cp_core::{Language, Message};
use cp_page::by_prominence;
use cp_pipeline::{Appraisal, AsRun, GraphOptions, Notation, NumberFormat, Results, Selection};
use cp_solved::Solved;
use cp_solver::{Choice, Efficient, Frontier, Line, Status};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Chart {
    pub title: String,
    pub x_title: String,
    pub y_title: String,
    /// The true curve, from the least risk upwards. Empty for a model that counts holdings.
    pub curve: Vec<Spot>,
    /// For such a model: its arcs, and beneath them the frontier without the limits on holdings.
    pub arcs: Vec<Vec<Spot>>,
    pub relaxed: Vec<Spot>,
    /// Under another measure of risk, the frontier of the variance.
    #[doc(hidden)]
    pub of_variance: Vec<Spot>,
    /// In the order of k, but for those at which only a scenario changes sides.
    pub critical_points: Vec<Spot>,
    /// The k of each.
    #[doc(hidden)]
    pub ks: Vec<usize>,
    /// The whole budget in one asset; those that the frontier holds most of come first.
    pub assets: Vec<Mark>,
    pub folios: Vec<Mark>,
    pub selections: Vec<Mark>,
    pub tangents: Vec<[Spot; 2]>,
    pub market_lines: Vec<[Spot; 2]>,
    /// For each selection that has an aversion of its own, the portfolios that it would like as much.
    pub indifference: Vec<Vec<Spot>>,
    /// These three come from the [backdrop](cp_pipeline::Backdrop), but for the benchmark among the comparisons.
    pub lower_branch: Vec<Spot>,
    pub cloud: Vec<Spot>,
    pub comparisons: Vec<Mark>,
    /// The curves of the project's variants, each with its name and a place for that.
    #[doc(hidden)]
    pub variants: Vec<(Mark, Vec<Vec<Spot>>)>,
    /// The horizon and the sample, in words; empty if the estimates do not say.
    pub caption: String,
    /// The part of the plane to show first: the frontier, and what lies near it.
    pub view: Area,
    /// Where the axis of risk may start: 0, unless even the worst dates have gains.
    #[doc(hidden)]
    pub floor: f64,
    /// Percentages only if the budget is 1.
    pub numbers: NumberFormat,
    pub options: GraphOptions,
    /// What [`Palette::of`] gives for the same results.
    pub palette: Palette,
    language: Language,
}

impl Chart {
    /// None if `results` has no frontier.
    pub fn new(
        results: &Results,
        options: &GraphOptions,
        selections: &[Selection],
        folios: &[Appraisal],
        language: Language,
    ) -> Option<Self> {
        let solved @ Solved { solution, .. } = results.as_run().solved().ok()?;
        let title = |own: &String, usual: Message| {
            if own.trim().is_empty() { usual.text(language).to_owned() } else { own.clone() }
        };
        let is_in_money = results.money().is_some();
        let notation =
            if is_in_money && options.notation == Notation::Percent { Notation::Fixed } else { options.notation };
        let mark = |name: &String, at, colour| Mark::new(name.clone(), at, colour);
        let by_rate = selections.iter().filter(|chosen| {
            options.shows_tangents && matches!(chosen.portfolio.status, Status::Critical | Status::Between)
        });
        let unit = Some(solution.efficient.money()).filter(|money| *money != 0.0).unwrap_or(1.0);
        let tangent = |chosen: &Selection| Some([[0.0, chosen.tangent_rate? * unit], spot_of(chosen)]);
        let lines = [&results.market.lending, &results.market.borrowing];
        let ends = |line: &Line| {
            [[line.least_risk(), line.riskless_return], [line.tangent.risk_or_std(), line.tangent.expected_return]]
        };
        let [lending, borrowing] = lines.map(|line| line.as_ref().map(ends));
        let folio = |own: &Appraisal| {
            let risk = if results.downside.is_some() { own.anatomy.risk? } else { own.std };
            Some(mark(&own.name, [risk, own.expected_return], Palette::NEUTRAL))
        };
        let backdrop = &results.findings.backdrop;
        let comparisons =
            [(messages::equal_weights(), backdrop.equal_weights), (messages::equal_risk(), backdrop.equal_risk)];
        let comparison =
            |(name, at): (Message, Option<Spot>)| Some(mark(&name.text(language).into(), at?, options.tangent_colour));
        let prominent = by_prominence(results.as_run());
        let palette = Palette::in_order(results.as_run(), &prominent);
        let mut chart = Self {
            title: unless_proven(messages::own_words(title(&options.title, messages::efficient_frontier())), results)
                .text(language)
                .into(),
            x_title: title(
                &options.x_title,
                solved.risk_title().unwrap_or_else(|| over_horizon(messages::standard_deviation(), results)),
            ),
            y_title: title(&options.y_title, over_horizon(messages::expected_return(), results)),
            curve: Vec::new(),
            arcs: results
                .arcs
                .iter()
                .flat_map(|arcs| arcs.curves(12))
                .map(|arc| arc.into_iter().map(Spot::from).collect())
                .collect(),
            relaxed: Vec::new(),
            of_variance: Vec::new(),
            critical_points: solution.marked().map(|(_, point)| [point.risk_or_std(), point.expected_return]).collect(),
            ks: solution.marked().map(|(k, _)| k).collect(),
            assets: if options.shows_assets { single_assets(solved, prominent, &palette) } else { Vec::new() },
            folios: folios.iter().filter_map(folio).collect(),
            selections: selections
                .iter()
                .map(|chosen| mark(&chosen.label, spot_of(chosen), options.selection_colour))
                .collect(),
            tangents: by_rate.filter_map(tangent).collect(),
            market_lines: Vec::from_iter(lending),
            indifference: Vec::new(),
            lower_branch: backdrop.lower_branch.clone(),
            cloud: backdrop.cloud.clone(),
            comparisons: comparisons.into_iter().filter_map(comparison).chain(benchmark(solved, unit)).collect(),
            variants: variants(results),
            caption: results.sample().map(|sample| sample.text(language).to_owned()).unwrap_or_default(),
            view: Area::default(),
            floor: 0.0,
            numbers: NumberFormat::new(notation, options.digits.unwrap_or(3), results.decimal_mark(language)),
            options: options.clone(),
            palette,
            language,
        };
        let held =
            chart.assets.iter().filter(|mark| is_held(&mark.name, results, selections)).map(|mark| mark.at).collect();
        chart.frame(solved, borrowing, held);
        if options.shows_indifference && results.downside.is_none() {
            chart.indifference =
                selections.iter().filter_map(|chosen| indifference(chosen, unit, chart.view)).collect();
        }
        if results.arcs.is_some() {
            chart.relaxed = std::mem::take(&mut chart.curve);
        }
        Some(chart)
    }

    /// Draws the curve, chooses the view, and takes the endless lines well past its edge.
    fn frame(&mut self, solved: Solved, borrowing: Option<[Spot; 2]>, held: Vec<Spot>) {
        let lines = self.tangents.iter().chain(&self.market_lines).flatten().copied();
        let mut wanted: Vec<Spot> = self
            .critical_points
            .iter()
            .copied()
            .chain(self.selections.iter().chain(&self.comparisons).map(|mark| mark.at))
            .chain(lines)
            .collect();
        wanted.extend(borrowing.map(|[_, tangent]| tangent));
        let (frontier, has_ray): (&dyn Efficient, _) = match solved.downside {
            Some(downside) => (&**downside, downside.ray().is_some()),
            None => (solved.solution.convex, solved.solution.convex.ray().is_some()),
        };
        let (mut ray_eta, mut shown) = (0.0, self.critical_points[0]);
        if has_ray {
            let riskiest =
                wanted.iter().chain(self.assets.iter().map(|mark| &mark.at)).map(|spot| spot[0]).fold(0.0, f64::max);
            let far = frontier.select(Choice::Risk((1.25 * riskiest).max(2.0 * shown[0])));
            shown = [far.risk_or_std(), far.expected_return];
            wanted.push(shown);
            ray_eta = 4.0 * far.eta.max(if riskiest > 0.0 { 0.0 } else { 1.0 });
        }
        if let Some(downside) = solved.downside {
            (self.curve, self.of_variance) =
                (measured::curve(downside, shown[0]), measured::of_variance(solved, shown[1]));
        } else {
            self.curve = curve(solved.solution.convex, ray_eta);
        }
        wanted.extend(self.curve.first().into_iter().chain(&self.of_variance));
        let core = Area::around(&wanted);
        // A frontier that is one point, or nearly, has no size of its own to measure nearness by.
        let reach = [core.size()[0].max(0.5 * core.high[0]), core.size()[1].max(0.25 * core.high[0])];
        let near = core.grown([1.5 * reach[0], reach[1]]);
        wanted.extend(self.assets.iter().chain(&self.folios).map(|mark| mark.at).filter(|spot| near.contains(*spot)));
        wanted.extend(held);
        let is_in_reach = |spot: &&Spot| !has_ray || spot[0] <= core.high[0];
        wanted.extend(self.lower_branch.iter().chain(&self.cloud).filter(is_in_reach));
        wanted.extend(self.variants.iter().flat_map(|(_, curves)| curves).flatten());
        let view = Area::around(&wanted);
        let margin = |axis: usize| {
            [0.03 * view.size()[axis], 1e-3 * view.high[axis].abs()]
                .into_iter()
                .find(|margin| *margin > 1e-9 * view.high[axis].abs())
                .unwrap_or(0.01)
        };
        self.view = view.grown([margin(0), margin(1)]);
        self.floor = if view.low[0] < -0.02 * view.high[0] { self.view.low[0] } else { 0.0 };
        // A sliver below the floor keeps a mark at zero whole.
        self.view.low[0] = self.view.low[0].max(self.floor - 0.012 * self.view.high[0].abs());
        let far = 3.0 * self.view.high[0].max(self.view.size()[0]);
        let beyond = |[start, tangent]: [Spot; 2]| {
            [far, start[1] + (tangent[1] - start[1]) * (far - start[0]) / (tangent[0] - start[0])]
        };
        self.tangents.iter_mut().filter(|line| line[1][0] > 0.0).for_each(|line| line[1] = beyond(*line));
        self.market_lines.extend(borrowing.map(|line| [line[1], beyond(line)]));
    }

    /// Spots along the curve and the lines, close enough together for labels to avoid them.
    pub fn outline(&self) -> impl Iterator<Item = Spot> {
        const STEPS: usize = 300;
        let along = |[from, to]: &[Spot; 2]| {
            let (from, to) = (*from, *to);
            (0..=STEPS)
                .map(move |step| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * step as f64 / STEPS as f64))
        };
        let curves = self
            .curve
            .iter()
            .chain(&self.relaxed)
            .chain(&self.of_variance)
            .chain(self.arcs.iter().chain(&self.indifference).flatten());
        curves
            .chain(self.variants.iter().flat_map(|(_, curves)| curves).flatten())
            .copied()
            .chain(self.tangents.iter().chain(&self.market_lines).flat_map(along))
    }

    /// In words, the assets and portfolios that lie outside a view; none if it has them all.
    pub fn beyond(&self, view: Area) -> Option<Message> {
        const NAMED: usize = 4;
        let outside = self.assets.iter().chain(&self.folios).filter(|mark| !view.contains(mark.at));
        let names: Vec<&String> = outside.map(|mark| &mark.name).collect();
        let first = *names.first()?;
        Some(if names.len() <= NAMED {
            messages::beyond(&names)
        } else {
            messages::beyond_with(first, names.len() - 1)
        })
    }

    /// With every asset and portfolio in it, however far out.
    pub fn whole_view(&self) -> Area {
        let marks = self.assets.iter().chain(&self.folios).map(|mark| mark.at);
        Area::around(&Vec::from_iter(marks.chain([self.view.low, self.view.high])))
    }

    /// The text of a tick, on an axis whose ticks are `step` apart.
    pub fn tick(&self, value: f64, step: f64) -> String {
        if self.options.digits.is_some() { self.numbers.format(value) } else { tick_text(value, step, self.numbers) }
    }
}

/// A title, with the horizon if the estimates say what it is.
pub fn over_horizon(title: Message, results: &Results) -> Message {
    results.as_run().over_horizon(title)
}

/// A title, marked if the frontier is not proven.
pub(crate) fn unless_proven(title: Message, results: &Results) -> Message {
    if results.doubt().is_some() { messages::unproven(title) } else { title }
}

/// From the least risk upwards; one with no top, up to `ray_eta`.
fn curve(frontier: &Frontier, ray_eta: f64) -> Vec<Spot> {
    let (steps, mut curve) = ((2000 / frontier.points().len()).clamp(2, 48), Vec::new());
    for (index, point) in frontier.points().iter().enumerate().rev() {
        curve.push([point.std(), point.expected_return]);
        let above = frontier.curve_above(index, if index == 0 { 400 } else { steps }, ray_eta);
        curve.extend(above.into_iter().skip(1).map(|(std, e)| [std, e]));
    }
    curve
}

/// Whether an asset is a part worth seeing of any selection.
fn is_held(asset: &str, results: &Results, selections: &[Selection]) -> bool {
    const SHARE: f64 = 0.05;
    let Some(at) = results.problem.as_ref().and_then(|problem| problem.assets().position(asset)) else { return false };
    let least = SHARE * results.money().map_or(1.0, f64::abs);
    selections.iter().any(|chosen| chosen.portfolio.weights[at].abs() >= least)
}

fn benchmark(solved: Solved, budget: f64) -> Option<Mark> {
    let own =
        solved.filtered?.benchmark.as_ref().filter(|own| solved.problem.assets().position(&own.name).is_none())?;
    let risk = measured::risk_of_benchmark(solved, budget).unwrap_or(budget.abs() * own.std);
    Some(Mark::new(&own.name, [risk, budget * own.er], Palette::NEUTRAL))
}

fn variants(results: &Results) -> Vec<(Mark, Vec<Vec<Spot>>)> {
    let drawn = |(place, variant): (usize, &cp_solved::variant::Variant)| {
        let curves = variant.outcome.as_ref().ok()?.curves.clone();
        // Many curves share their top, and few the point a third of the way up.
        let named = curves.first().and_then(|curve| curve.get(curve.len() / 3))?;
        Some((Mark::new(&variant.name, *named, Palette::of_variant(place)), curves))
    };
    results.variants.iter().enumerate().skip(1).filter_map(drawn).collect()
}

fn spot_of(selection: &Selection) -> Spot {
    [selection.portfolio.risk_or_std(), selection.portfolio.expected_return]
}

/// The curve through a selection on which `e - v / (2 eta)` stays the same, to well past the view.
fn indifference(chosen: &Selection, unit: f64, view: Area) -> Option<Vec<Spot>> {
    const STEPS: usize = 240;
    let eta = match chosen.choice {
        Choice::Aversion(aversion) => unit.abs() / aversion,
        Choice::Eta(eta) if eta > 0.0 && chosen.skew.is_none() => eta,
        _ => return None,
    };
    let sure_return = chosen.portfolio.expected_return - chosen.portfolio.variance / (2.0 * eta);
    let top = view.high[1] + 2.0 * view.size()[1];
    let far = (2.0 * eta * (top - sure_return)).sqrt().min(3.0 * view.high[0]);
    let risks = (0..=STEPS).map(|step| far * step as f64 / STEPS as f64);
    Some(risks.map(|std| [std, sure_return + std * std / (2.0 * eta)]).collect())
}

fn single_assets(solved: Solved, prominent: Vec<usize>, palette: &Palette) -> Vec<Mark> {
    let (problem, amount) = (solved.problem, solved.money().map_or(1.0, f64::abs));
    let mark = |i: usize| {
        let name = &problem.assets()[i];
        let risk =
            measured::risk_of_asset(solved, i, amount).unwrap_or_else(|| amount * problem.covariance()[(i, i)].sqrt());
        Mark::new(name.clone(), [risk, amount * problem.er()[i]], palette.colour(name))
    };
    prominent.into_iter().map(mark).collect()
}
