//! What a column's numbers say of it, alone and beside the others. Each takes samples in the order of time,
//! with NaN where there is no number.

/// Fewer numbers show no behaviour.
const LEAST: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Shape {
    /// Positive, and each near the one before: a price, but also a yield or a market cap.
    Level,
    Constant,
    /// Positive, and far from the one before as often as not: a volume.
    Jumpy,
    /// Around zero: a return or a difference.
    Signed,
    /// Wandering across zero: an accumulated return.
    Drifting,
    /// Mostly zero: dividends.
    Sparse,
    /// Positive, and too few to tell.
    Unknown,
}

/// The shape, and the typical size of a number.
pub(super) fn shape(sample: &[f64]) -> (Shape, f64) {
    /// Of the level; a price that moves so much each time also moves more in two steps than in one.
    const LARGE_STEP: f64 = 0.12;
    let mut known: Vec<f64> = sample.iter().copied().filter(|number| !number.is_nan()).collect();
    // One unbroken run of positive numbers among zeros is a stock's life, not its dividends.
    if let [life] = known.split(|number| *number == 0.0).filter(|run| !run.is_empty()).collect::<Vec<_>>()[..]
        && life.len() >= LEAST
    {
        known = life.to_vec();
    }
    let count = |test: fn(f64) -> bool| known.iter().filter(|number| test(**number)).count();
    let size = median(known.iter().map(|number| number.abs()));
    let step = |lag: usize| step(&known, lag);
    let negative = count(|number| number < 0.0);
    let is_count = size > 1e5 && count(|number| number.fract() != 0.0) == 0 && step(1) > 2.0 * LARGE_STEP * size;
    let shape = if negative > 1 && 10 * negative > known.len() {
        if known.len() >= 3 * LEAST && step(1) < 0.3 * size && step(4) > 1.5 * step(1) {
            Shape::Drifting
        } else {
            Shape::Signed
        }
    } else if known.len() > 2 && 2 * count(|number| number == 0.0) > known.len() {
        Shape::Sparse
    } else if known.len() > 2 && known.iter().all(|number| *number == known[0]) {
        Shape::Constant
    } else if known.len() < LEAST {
        Shape::Unknown
    } else if step(1) > LARGE_STEP * size && (known.len() < 3 * LEAST || step(4) < 1.6 * step(1) || is_count) {
        Shape::Jumpy
    } else {
        Shape::Level
    };
    (shape, size)
}

/// The typical distance between numbers that are so many rows apart.
pub(super) fn step(known: &[f64], lag: usize) -> f64 {
    median(known.iter().zip(known.iter().skip(lag)).map(|(a, b)| (a - b).abs()))
}

/// The share of the steps that pass a test.
pub(super) fn share_of_steps(known: &[f64], test: impl Fn(f64, f64) -> bool) -> f64 {
    known.array_windows().filter(|[a, b]| test(*a, *b)).count() as f64 / (known.len().max(2) - 1) as f64
}

fn median(numbers: impl Iterator<Item = f64>) -> f64 {
    let mut numbers: Vec<f64> = numbers.collect();
    let middle = numbers.len() / 2;
    if numbers.is_empty() { 0.0 } else { *numbers.select_nth_unstable_by(middle, f64::total_cmp).1 }
}

/// Whether `changes` are those of `levels`: simple, logarithmic or absolute, as shares or in percent.
pub(super) fn is_change_of(changes: &[f64], levels: &[f64]) -> bool {
    const FORMULAS: [fn(f64, f64) -> f64; 3] = [|a, b| b / a - 1.0, |a, b| (b / a).ln(), |a, b| b - a];
    let steps =
        levels.array_windows().zip(changes.iter().skip(1)).filter(|([a, b], change)| !(a + b + *change).is_nan());
    let steps: Vec<_> = steps.take(24).collect();
    let fits = |formula: fn(f64, f64) -> f64, unit: f64| {
        let misses = steps.iter().map(|([a, b], change)| (unit * formula(*a, *b) - *change).abs());
        median(misses) < 0.1 * median(steps.iter().map(|(_, change)| change.abs()))
    };
    steps.len() >= 2 && FORMULAS.into_iter().any(|formula| fits(formula, 1.0) || fits(formula, 100.0))
}

/// The correlation of two columns' relative changes; none if it cannot be told.
pub(super) fn co_movement(one: &[f64], other: &[f64]) -> Option<f64> {
    let steps = one.array_windows().zip(other.array_windows()).map(|([a, b], [c, d])| [(b / a).ln(), (d / c).ln()]);
    correlation(&steps.filter(|[x, y]| (x + y).is_finite()).collect::<Vec<_>>())
}

pub(in crate::read) fn correlation(steps: &[[f64; 2]]) -> Option<f64> {
    let mean = |of: &dyn Fn(&[f64; 2]) -> f64| steps.iter().map(of).sum::<f64>() / steps.len() as f64;
    let centre = [0, 1].map(|side| mean(&|step| step[side]));
    let moment = |i: usize, j: usize| mean(&|step| (step[i] - centre[i]) * (step[j] - centre[j]));
    Some(moment(0, 1) / (moment(0, 0) * moment(1, 1)).sqrt()).filter(|it| it.is_finite() && steps.len() >= LEAST - 1)
}

fn pairs<'a>(one: &'a [f64], other: &'a [f64]) -> impl Iterator<Item = (f64, f64)> + 'a {
    one.iter().copied().zip(other.iter().copied()).filter(|(a, b)| *a > 0.0 && *b > 0.0)
}

/// Whether `low` is never above `high`, nor further below it than `factor`. Real files slip now and then.
fn is_below(low: &[f64], high: &[f64], factor: f64) -> bool {
    let count = pairs(low, high).count();
    count > 0 && 50 * pairs(low, high).filter(|(low, high)| low > high || *high > factor * low).count() <= count
}

/// Whether two columns are one asset's bid and ask, in that order, or are equal.
pub(super) fn is_bid_of(bid: &[f64], ask: &[f64]) -> bool {
    is_below(bid, ask, 1.05) && co_movement(bid, ask).is_none_or(|correlation| correlation > 0.8)
}

/// One asset's day, by the places of its columns.
pub(super) struct Bracket {
    pub members: Vec<usize>,
    /// None if nothing tells it from the open.
    pub close: Option<usize>,
    /// Whether different assets of like prices would hardly behave so.
    pub is_convincing: bool,
}

/// Finds an open and a close that always lie between a low and a high.
pub(super) fn bracket(columns: &[&[f64]]) -> Option<Bracket> {
    let places = || 0..columns.len();
    let below = |low: usize, high: usize| is_below(columns[low], columns[high], 2.0);
    let inside = |low, high| {
        places().filter(|at| ![low, high].contains(at) && below(low, *at) && below(*at, high)).collect::<Vec<_>>()
    };
    let ends = places().flat_map(|low| places().map(move |high| (low, high))).filter(|(low, high)| low != high);
    let (low, high, inner) = ends
        .map(|(low, high)| (low, high, inside(low, high)))
        .max_by_key(|it| it.2.len())
        .filter(|it| it.2.len() > 1)?;
    // A day opens near where the day before closed.
    let gap = |open: usize, close: usize| {
        median(pairs(&columns[open][1..], columns[close]).map(|(a, b)| (a / b - 1.0).abs()))
    };
    let days = inner.iter().flat_map(|open| inner.iter().map(move |close| (*open, *close)));
    let (open, close) = days
        .filter(|(open, close)| columns[*open] != columns[*close])
        .min_by(|a, b| gap(a.0, a.1).total_cmp(&gap(b.0, b.1)))?;
    let is_long = pairs(columns[open], columns[close]).count() >= LEAST;
    let is_continuous = is_long && gap(open, close) < 0.5 * gap(close, open);
    let touches = [open, close]
        .iter()
        .any(|at| [low, high].iter().any(|end| pairs(columns[*at], columns[*end]).any(|(a, b)| a == b)));
    let crosses = !below(open, close) && !below(close, open);
    // The usual order is open, high, low, close.
    let by_place = inner.iter().copied().find(|at| *at > low.max(high) && inner[0] < low.min(high));
    Some(Bracket {
        close: is_continuous.then_some(close).or(by_place),
        is_convincing: is_long && crosses && (touches || gap(open, close) < 0.3 * gap(close, open)),
        members: inner.into_iter().chain([low, high]).collect(),
    })
}
