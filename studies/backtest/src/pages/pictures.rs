//! How the strategies did, and how far that is from what they promised.

use super::tables::strategy_name;
use crate::{Backtest, Strategy, StrategyKind, Yearly, words};
use cp_core::{Language, Message};
use cp_page::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Spot, Symbol};
use cp_page::{Colour, Palette, stacked_bands};
use cp_solved::Run;
use cp_solver::Position;

/// The frontier that was promised on average beside the one that came about, with a thread for each portfolio.
pub fn promises(run: Run, backtest: &Backtest, language: Language) -> Option<Figure> {
    if backtest.promised.is_empty() {
        return None;
    }
    let say = |message: Message| message.text(language).to_owned();
    let spot = |yearly: &Yearly| [yearly.std, yearly.mean];
    let [promised, delivered]: [Vec<Spot>; 2] =
        [&backtest.promised, &backtest.delivered].map(|all| all.iter().map(spot).collect());
    let thread = |(from, to): (&Spot, &Spot)| {
        Layer::new(say(words::same_portfolio()), Ink::Faint(Palette::NEUTRAL), Shape::Dashes(vec![*from, *to]))
    };
    let threads: Vec<Layer> = promised.iter().zip(&delivered).map(thread).collect();
    let (mut layers, mut rings, mut diamonds) = (Vec::new(), Vec::new(), Vec::new());
    for (name, colour, spots) in
        [(words::promised(), Palette::nth(4), promised), (words::delivered(), Palette::nth(5), delivered)]
    {
        layers.push(Layer::new(say(name), colour, Shape::Line(spots.clone())));
        layers.push(Layer::new("", colour, Shape::Scatter(Symbol::Dot, spots)));
    }
    layers.extend(threads);
    for (strategy, colour) in coloured(backtest) {
        let outcome = [strategy.std.unwrap_or(0.0), strategy.mean];
        let name = strategy_name(strategy, run.own_formats(language), language);
        diamonds.push(Mark::new(name.clone(), outcome, colour));
        if let Some(promise) = strategy.promised.as_ref().map(spot) {
            layers.push(Layer::new("", colour, Shape::Dashes(vec![promise, outcome])));
            rings.push(Mark::new(name, promise, colour));
        }
    }
    layers.extend(
        [(Symbol::Ring, rings), (Symbol::Diamond, diamonds)]
            .map(|(symbol, marks)| Layer::new("", Ink::Text, Shape::Marks(symbol, marks))),
    );
    let axis = |title| (say(title), Scale::Numbers(run.own_formats(language).rates));
    let mut figure =
        Figure::new(say(words::promises()), [axis(words::yearly_risk()), axis(words::yearly_return())], layers);
    figure.view = figure.view.grown(figure.view.size().map(|length| 0.02 * length));
    Some(figure)
}

pub fn growth(run: Run, backtest: &Backtest, language: Language) -> Figure {
    let axis = (words::log_wealth().text(language).into(), Scale::Logarithms(run.decimal_mark(language)));
    let logarithms = |strategy: &Strategy| {
        strategy.wealth.iter().take_while(|wealth| **wealth > 0.0).map(|wealth| wealth.ln()).collect()
    };
    let mut figure = through_time(run, backtest, words::growth(), axis, logarithms, language);
    if let Some((name, values)) = &backtest.rate {
        let spots: Vec<Spot> =
            backtest.dates.iter().zip(values).map(|(date, value)| [Scale::day(*date), value.ln()]).collect();
        figure.view = cp_page::figure::Area::around(&[&spots[..], &[figure.view.low, figure.view.high]].concat());
        figure.layers.push(Layer::new(name, Ink::Text, Shape::Dashes(spots)));
    }
    figure
}

pub fn drawdown(run: Run, backtest: &Backtest, language: Language) -> Figure {
    let axis = (String::new(), Scale::Numbers(run.own_formats(language).rates));
    let falls = |strategy: &Strategy| strategy.drawdown.iter().map(|fall| -fall).collect();
    through_time(run, backtest, words::fall_from_peak(), axis, falls, language)
}

/// Of the strategy at this place, as bought at each decision.
pub fn weights(run: Run, backtest: &Backtest, strategy: usize, language: Language) -> Option<Figure> {
    let strategy @ Strategy { rebalances, .. } =
        backtest.strategies.get(strategy).filter(|one| !one.rebalances.is_empty())?;
    let ends = rebalances.iter().skip(1).map(|next| next.date).chain(backtest.dates.last().copied());
    let steps = rebalances
        .iter()
        .zip(ends)
        .flat_map(|(bought, end)| [bought.date, end].map(|date| (Scale::day(date), bought.weights.clone())));
    let samples: Vec<_> = steps.collect();
    let cash: Vec<f64> = samples.iter().map(|(_, weights)| Position::new(weights.clone(), 1.0).cash).collect();
    let palette = Palette::of(&run).completed(&backtest.assets, &samples);
    let axes =
        [(String::new(), Scale::dates_in(language)), (String::new(), Scale::Numbers(run.own_formats(language).rates))];
    Some(Figure::new(
        words::weights_of(strategy_name(strategy, run.own_formats(language), language)).text(language).into(),
        axes,
        stacked_bands(&backtest.assets, &samples, &cash, &palette, language),
    ))
}

fn through_time(
    run: Run,
    backtest: &Backtest,
    title: Message,
    axis: (String, Scale),
    values: impl Fn(&Strategy) -> Vec<f64>,
    language: Language,
) -> Figure {
    let formats = run.own_formats(language);
    let line = |(strategy, colour): (&Strategy, Colour)| {
        let spots = backtest.dates.iter().zip(values(strategy)).map(|(date, value)| [Scale::day(*date), value]);
        Layer::new(strategy_name(strategy, formats, language), colour, Shape::Line(spots.collect()))
    };
    Figure::new(
        title.text(language).into(),
        [(String::new(), Scale::dates_in(language)), axis],
        coloured(backtest).map(line).collect(),
    )
}

/// The choices stand out from the yardsticks, and from the two frontiers.
fn coloured(backtest: &Backtest) -> impl Iterator<Item = (&Strategy, Colour)> {
    const OF_CHOICES: [usize; 8] = [2, 9, 7, 1, 10, 12, 13, 17];
    backtest.strategies.iter().enumerate().map(|(at, strategy)| match strategy.kind {
        StrategyKind::Choice => (strategy, Palette::nth(OF_CHOICES[at % OF_CHOICES.len()])),
        StrategyKind::EqualAmounts => (strategy, Palette::nth(0)),
        StrategyKind::Benchmark => (strategy, Palette::NEUTRAL),
    })
}
