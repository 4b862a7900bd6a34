//! How the strategies did, and how far that is from what they promised.

use super::{stack, words};
use crate::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Spot, Symbol};
use crate::messages;
use crate::palette::Palette;
use cp_backtest::{Backtest, Strategy, StrategyKind, Yearly};
use cp_core::{Language, Message};
use cp_pipeline::{Colour, Results};

/// The promises, the growth, the drawdown and each choice's weights.
pub fn backtest_sheet(results: &Results, language: Language) -> Vec<Figure> {
    let choices = results.studies.backtest().into_iter().flat_map(|backtest| &backtest.strategies);
    let choices = choices.take_while(|strategy| strategy.kind == StrategyKind::Choice).count();
    let whole = [promises(results, language), growth(results, language), drawdown(results, language)];
    whole.into_iter().chain((0..choices).map(|choice| weights(results, choice, language))).flatten().collect()
}

/// The frontier that was promised on average beside the one that came about, with a thread for each portfolio.
pub fn promises(results: &Results, language: Language) -> Option<Figure> {
    let backtest = results.studies.backtest().filter(|backtest| !backtest.promised.is_empty())?;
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
        diamonds.push(Mark { name: strategy.label.clone(), at: outcome, colour });
        if let Some(promise) = strategy.promised.as_ref().map(spot) {
            layers.push(Layer::new("", colour, Shape::Dashes(vec![promise, outcome])));
            rings.push(Mark { name: strategy.label.clone(), at: promise, colour });
        }
    }
    layers.extend(
        [(Symbol::Ring, rings), (Symbol::Diamond, diamonds)]
            .map(|(symbol, marks)| Layer::new("", Ink::Text, Shape::Marks(symbol, marks))),
    );
    let axis = |title| (say(title), Scale::Numbers(results.own_formats(language).rates));
    let mut figure =
        Figure::new(say(words::promises()), [axis(words::yearly_risk()), axis(words::yearly_return())], layers);
    figure.view = figure.view.grown(figure.view.size().map(|length| 0.02 * length));
    Some(figure)
}

pub fn growth(results: &Results, language: Language) -> Option<Figure> {
    let axis = (words::log_wealth().text(language).into(), Scale::Logarithms(results.decimal_mark(language)));
    let logarithms = |strategy: &Strategy| {
        strategy.wealth.iter().take_while(|wealth| **wealth > 0.0).map(|wealth| wealth.ln()).collect()
    };
    Some(through_time(results.studies.backtest()?, words::growth().text(language), axis, logarithms))
}

pub fn drawdown(results: &Results, language: Language) -> Option<Figure> {
    let axis = (String::new(), Scale::Numbers(results.own_formats(language).rates));
    let falls = |strategy: &Strategy| strategy.drawdown.iter().map(|fall| -fall).collect();
    Some(through_time(results.studies.backtest()?, words::drawdown().text(language), axis, falls))
}

/// Of the strategy at this place, as bought at each decision.
pub fn weights(results: &Results, strategy: usize, language: Language) -> Option<Figure> {
    let backtest = results.studies.backtest()?;
    let Strategy { label, rebalances, .. } =
        backtest.strategies.get(strategy).filter(|one| !one.rebalances.is_empty())?;
    let ends = rebalances.iter().skip(1).map(|next| next.date).chain(backtest.dates.last().copied());
    let steps = rebalances
        .iter()
        .zip(ends)
        .flat_map(|(bought, end)| [bought.date, end].map(|date| (Scale::day(date), bought.weights.clone())));
    let samples: Vec<_> = steps.collect();
    let palette = Palette::of(results).completed(&backtest.assets, &samples);
    let axes = [(String::new(), Scale::Dates), (String::new(), Scale::Numbers(results.own_formats(language).rates))];
    Some(Figure::new(
        messages::weights_of(label).text(language).into(),
        axes,
        stack::bands(&backtest.assets, &samples, &palette, language),
    ))
}

fn through_time(
    backtest: &Backtest,
    title: &str,
    axis: (String, Scale),
    values: impl Fn(&Strategy) -> Vec<f64>,
) -> Figure {
    let line = |(strategy, colour): (&Strategy, Colour)| {
        let spots = backtest.dates.iter().zip(values(strategy)).map(|(date, value)| [Scale::day(*date), value]);
        Layer::new(&strategy.label, colour, Shape::Line(spots.collect()))
    };
    Figure::new(title.into(), [(String::new(), Scale::Dates), axis], coloured(backtest).map(line).collect())
}

/// The choices stand out from the yardsticks, and from the two frontiers.
fn coloured(backtest: &Backtest) -> impl Iterator<Item = (&Strategy, Colour)> {
    const OF_CHOICES: [usize; 8] = [2, 9, 7, 1, 10, 12, 13, 17];
    backtest.strategies.iter().enumerate().map(|(at, strategy)| match strategy.kind {
        StrategyKind::Choice => (strategy, Palette::nth(OF_CHOICES[at % OF_CHOICES.len()])),
        StrategyKind::EqualAmounts => (strategy, Palette::nth(0)),
        _ => (strategy, Palette::NEUTRAL),
    })
}
