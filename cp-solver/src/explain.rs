//! What changes at each critical point, and what each tight constraint costs.
//!
//! Events are read from the portfolios themselves, so they do not depend on the order of degenerate pivots.

use crate::draft::Draft;
use crate::point::{Event, ShadowPrice};
use crate::scales::Sizes;
use crate::tolerance;
use cp_core::{Constraint, Expression, Problem, Relation};
use cp_linalg::for_each_flagged;

/// Which limits a portfolio sits on.
struct Contacts {
    tight: Vec<bool>,
    /// For each kink of [`kinks_of`].
    on_kink: Vec<bool>,
}

/// Tell which constraints are tight. Most have one term, and are kept apart so that their loop has no branch.
struct Gauges<'a> {
    /// For each constraint, a variable and the value that makes it tight; NaN if it has several terms.
    marks: Vec<(usize, f64)>,
    /// Each of those, with its index and its scale.
    general: Vec<(usize, &'a Constraint, f64)>,
}

impl<'a> Gauges<'a> {
    fn new(constraints: &'a [Constraint]) -> Self {
        let (mut marks, mut general) = (vec![(0, f64::NAN); constraints.len()], Vec::new());
        for (index, constraint) in constraints.iter().enumerate() {
            match (constraint.expression.linear(), constraint.expression.kinks()) {
                ([(variable, coefficient)], []) => marks[index] = (*variable, constraint.limit / coefficient),
                _ => general.push((index, constraint, constraint.expression.scale())),
            }
        }
        Self { marks, general }
    }

    fn read(&self, values: &[f64], sizes: &Sizes) -> Vec<bool> {
        let mut tight = are_on(&self.marks, values, sizes);
        for (index, Constraint { expression, relation, limit, .. }, scale) in &self.general {
            let value = || match expression.kinks() {
                [] => cp_linalg::sparse_dot(expression.linear(), |term| *term, values),
                _ => expression.value(values),
            };
            let terms = || match sizes {
                Sizes::Shared(size) => size * scale,
                Sizes::Own(sizes) => own_terms(expression, values, sizes),
            };
            tight[*index] = *relation == Relation::Equal || value() - limit >= -tolerance::TIGHT * terms();
        }
        tight
    }
}

/// For each pair, whether the variable has that value.
fn are_on(marks: &[(usize, f64)], values: &[f64], sizes: &Sizes) -> Vec<bool> {
    let is_on =
        |(variable, mark): &(usize, f64), size: f64| (values[*variable] - mark).abs() <= tolerance::TIGHT * size;
    match sizes {
        &Sizes::Shared(size) => marks.iter().map(|mark| is_on(mark, size)).collect(),
        Sizes::Own(sizes) => marks.iter().map(|mark| is_on(mark, sizes[mark.0])).collect(),
    }
}

/// The size of the terms in an expression. An amount of exactly zero has no rounding error to bring.
fn own_terms(expression: &Expression, values: &[f64], sizes: &[f64]) -> f64 {
    let size = |variable: usize| if values[variable] == 0.0 { 0.0 } else { sizes[variable] };
    let linear = expression.linear().iter().map(|(variable, coefficient)| coefficient.abs() * size(*variable));
    linear.chain(expression.kinks().iter().map(|kink| kink.weight * (size(kink.variable) + kink.centre.abs()))).sum()
}

/// The events and shadow prices of each corner. `beyond` is a portfolio on the segment above the first.
pub(crate) fn explain(
    problem: &Problem,
    beyond: &[f64],
    beyond_sizes: &Sizes,
    corners: &[Draft],
) -> Vec<(Vec<Event>, Vec<ShadowPrice>)> {
    let kinks = kinks_of(problem);
    let gauges = Gauges::new(problem.constraints());
    let contacts = |values: &[f64], sizes: &Sizes| Contacts {
        tight: gauges.read(values, sizes),
        on_kink: are_on(&kinks, values, sizes),
    };
    let (mut above, mut here) = (contacts(beyond, beyond_sizes), contacts(&corners[0].values, &corners[0].sizes));
    let mut explanations = Vec::with_capacity(corners.len());
    for (index, corner) in corners.iter().enumerate() {
        let values_above = index.checked_sub(1).map_or(beyond, |above| &corners[above].values);
        let Draft { values: values_below, sizes: sizes_below, .. } = corners.get(index + 1).unwrap_or(corner);
        let below = contacts(values_below, sizes_below);
        let mut events = Vec::new();
        let passes_zero = |start: usize, flags: &mut [bool]| {
            let values = corner.values[start..].iter().zip(values_above[start..].iter().zip(&values_below[start..]));
            flags.iter_mut().zip(values).for_each(|(flag, (here, (above, below)))| {
                *flag = (*here == 0.0) & ((*above != 0.0) | (*below != 0.0))
            });
        };
        for_each_flagged(problem.assets().len(), passes_zero, |asset| {
            match (values_above[asset], values_below[asset]) {
                (0.0, _) => events.push(Event::Enters(asset)),
                (_, 0.0) => events.push(Event::Leaves(asset)),
                (above, below) if above * below < 0.0 => events.push(Event::ChangesSide(asset)),
                _ => {}
            }
        });
        add_changes(&mut events, [&above.tight, &here.tight, &below.tight], Event::BecomesTight, Event::BecomesSlack);
        let on_kink = [&above.on_kink, &here.on_kink, &below.on_kink];
        add_changes(
            &mut events,
            on_kink,
            |kink| Event::StopsTrading(kinks[kink].0),
            |kink| Event::StartsTrading(kinks[kink].0),
        );
        explanations.push((events, prices_of_tight(&here.tight, &corner.prices)));
        (above, here) = (here, below);
    }
    explanations
}

/// An event for each limit that is reached here or left from here; one that is only touched has both.
fn add_changes(
    events: &mut Vec<Event>,
    [above, here, below]: [&Vec<bool>; 3],
    reached: impl Fn(usize) -> Event,
    left: impl Fn(usize) -> Event,
) {
    let changes = |start: usize, flags: &mut [bool]| {
        let contacts = here[start..].iter().zip(above[start..].iter().zip(&below[start..]));
        flags.iter_mut().zip(contacts).for_each(|(flag, (here, (above, below)))| *flag = here & !(above & below));
    };
    for_each_flagged(here.len(), changes, |i| {
        events.extend((!above[i]).then(|| reached(i)).into_iter().chain((!below[i]).then(|| left(i))))
    });
}

/// `priced` is sorted by constraint.
fn prices_of_tight(tight: &[bool], priced: &[ShadowPrice]) -> Vec<ShadowPrice> {
    let (mut prices, mut priced) = (Vec::with_capacity(priced.len() + 2), priced.iter().peekable());
    for_each_flagged(
        tight.len(),
        |start, flags| flags.copy_from_slice(&tight[start..][..flags.len()]),
        |index| {
            while priced.next_if(|price| price.constraint < index).is_some() {}
            prices.push(
                priced.next_if(|price| price.constraint == index).copied().unwrap_or(ShadowPrice::new(index, 0.0)),
            );
        },
    );
    prices
}

/// Each asset and centre with a kink, except at zero, where the asset enters or leaves.
fn kinks_of(problem: &Problem) -> Vec<(usize, f64)> {
    let expressions = problem.constraints().iter().map(|constraint| &constraint.expression).chain([problem.cost().0]);
    let all = expressions.flat_map(|expression| expression.kinks()).map(|kink| (kink.variable, kink.centre));
    let mut kinks: Vec<_> =
        all.filter(|(variable, centre)| *variable < problem.assets().len() && *centre != 0.0).collect();
    kinks.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    kinks.dedup();
    kinks
}
