//! The graph as a scene that the window and the exported pictures both draw.

mod print;

pub use crate::figure::{Area, Mark, Picture, Spot, place_labels, tick_text, ticks};
pub use cp_page::Palette;

use crate::messages;
use cp_core::{Language, Message};
use cp_page::by_prominence;
use cp_pipeline::{Appraisal, AsRun, GraphOptions, Notation, NumberFormat, Results, Selection};
use cp_solver::{Choice, Frontier, Status};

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
    /// In the order of k.
    pub critical_points: Vec<Spot>,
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
        let solution = results.solution()?;
        let frontier = solution.convex;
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
        let [lending, borrowing] = lines.map(|line| {
            line.as_ref().map(|line| [[0.0, line.riskless_return], [line.tangent.std(), line.tangent.expected_return]])
        });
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
            x_title: title(&options.x_title, over_horizon(messages::standard_deviation(), results)),
            y_title: title(&options.y_title, over_horizon(messages::expected_return(), results)),
            curve: Vec::new(),
            arcs: results
                .arcs
                .iter()
                .flat_map(|arcs| arcs.curves(12))
                .map(|arc| arc.into_iter().map(Spot::from).collect())
                .collect(),
            relaxed: Vec::new(),
            critical_points: solution.points.iter().map(|point| [point.std(), point.expected_return]).collect(),
            assets: if options.shows_assets { single_assets(results, prominent, &palette) } else { Vec::new() },
            folios: folios
                .iter()
                .map(|folio| mark(&folio.name, [folio.std, folio.expected_return], Palette::NEUTRAL))
                .collect(),
            selections: selections
                .iter()
                .map(|chosen| mark(&chosen.label, spot_of(chosen), options.selection_colour))
                .collect(),
            tangents: by_rate.filter_map(tangent).collect(),
            market_lines: Vec::from_iter(lending),
            indifference: Vec::new(),
            lower_branch: backdrop.lower_branch.clone(),
            cloud: backdrop.cloud.clone(),
            comparisons: comparisons.into_iter().filter_map(comparison).chain(benchmark(results, unit)).collect(),
            variants: variants(results),
            caption: results.sample().map(|sample| sample.text(language).to_owned()).unwrap_or_default(),
            view: Area::default(),

            numbers: NumberFormat::new(notation, options.digits.unwrap_or(3), results.decimal_mark(language)),
            options: options.clone(),
            palette,
            language,
        };
        let held =
            chart.assets.iter().filter(|mark| is_held(&mark.name, results, selections)).map(|mark| mark.at).collect();
        chart.frame(frontier, borrowing, held);
        if options.shows_indifference {
            chart.indifference =
                selections.iter().filter_map(|chosen| indifference(chosen, unit, chart.view)).collect();
        }
        if results.arcs.is_some() {
            chart.relaxed = std::mem::take(&mut chart.curve);
        }
        Some(chart)
    }

    /// Draws the curve, chooses the view, and takes the endless lines well past its edge.
    fn frame(&mut self, frontier: &Frontier, borrowing: Option<[Spot; 2]>, held: Vec<Spot>) {
        let lines = self.tangents.iter().chain(&self.market_lines).flatten().copied();
        let mut wanted: Vec<Spot> = self
            .critical_points
            .iter()
            .copied()
            .chain(self.selections.iter().chain(&self.comparisons).map(|mark| mark.at))
            .chain(lines)
            .collect();
        wanted.extend(borrowing.map(|[_, tangent]| tangent));
        let mut ray_eta = 0.0;
        if frontier.ray().is_some() {
            let riskiest =
                wanted.iter().chain(self.assets.iter().map(|mark| &mark.at)).map(|spot| spot[0]).fold(0.0, f64::max);
            let shown = frontier.select(Choice::Std((1.25 * riskiest).max(2.0 * self.critical_points[0][0])));
            wanted.push([shown.std(), shown.expected_return]);
            ray_eta = 4.0 * shown.eta.max(if riskiest > 0.0 { 0.0 } else { 1.0 });
        }
        let steps = (2000 / frontier.points().len()).clamp(2, 48);
        for (index, point) in frontier.points().iter().enumerate().rev() {
            self.curve.push([point.std(), point.expected_return]);
            let above = frontier.curve_above(index, if index == 0 { 400 } else { steps }, ray_eta);
            self.curve.extend(above.into_iter().skip(1).map(|(std, e)| [std, e]));
        }
        wanted.extend(self.curve.first());
        let core = Area::around(&wanted);
        // A frontier that is one point, or nearly, has no size of its own to measure nearness by.
        let reach = [core.size()[0].max(0.5 * core.high[0]), core.size()[1].max(0.25 * core.high[0])];
        let near = core.grown([1.5 * reach[0], reach[1]]);
        wanted.extend(self.assets.iter().chain(&self.folios).map(|mark| mark.at).filter(|spot| near.contains(*spot)));
        wanted.extend(held);
        let is_in_reach = |spot: &&Spot| frontier.ray().is_none() || spot[0] <= core.high[0];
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
        // There is no negative risk; a sliver of it only keeps a mark at zero whole.
        self.view.low[0] = self.view.low[0].max(-0.012 * self.view.high[0]);
        let far = 3.0 * self.view.high[0];
        let beyond = |[start, tangent]: [Spot; 2]| [far, start[1] + (tangent[1] - start[1]) * far / tangent[0]];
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
        let curves = self.curve.iter().chain(&self.relaxed).chain(self.arcs.iter().chain(&self.indifference).flatten());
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

/// Whether an asset is a part worth seeing of any selection.
fn is_held(asset: &str, results: &Results, selections: &[Selection]) -> bool {
    const SHARE: f64 = 0.05;
    let Some(at) = results.problem.as_ref().and_then(|problem| problem.assets().position(asset)) else { return false };
    let least = SHARE * results.money().map_or(1.0, f64::abs);
    selections.iter().any(|chosen| chosen.portfolio.weights[at].abs() >= least)
}

fn benchmark(results: &Results, budget: f64) -> Option<Mark> {
    let own = results.filtered.as_ref()?.benchmark.as_ref()?;
    let is_asset = results.problem.as_ref()?.assets().position(&own.name).is_some();
    (!is_asset).then(|| Mark::new(&own.name, [budget.abs() * own.std, budget * own.er], Palette::NEUTRAL))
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
    [selection.portfolio.std(), selection.portfolio.expected_return]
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

fn single_assets(results: &Results, prominent: Vec<usize>, palette: &Palette) -> Vec<Mark> {
    let Some(problem) = &results.problem else { return Vec::new() };
    let amount = results.money().map_or(1.0, f64::abs);
    let mark = |i: usize| {
        let name = &problem.assets()[i];
        Mark::new(
            name.clone(),
            [amount * problem.covariance()[(i, i)].sqrt(), amount * problem.er()[i]],
            palette.colour(name),
        )
    };
    prominent.into_iter().map(mark).collect()
}
