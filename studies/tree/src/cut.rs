//! Cuts one attribute into intervals, by merging neighbours while that lowers the loss.

use crate::doubt::{Doubts, TIE};
use crate::examples::Examples;

pub(crate) struct Cut {
    pub attribute: usize,
    /// The examples, in the order of the attribute.
    pub members: Vec<usize>,
    /// Where each interval starts among them, and where the last ends.
    pub edges: Vec<usize>,
    pub loss: f64,
}

impl Cut {
    pub(crate) fn of(
        examples: &Examples,
        attribute: usize,
        members: &[usize],
        span: usize,
        doubts: &mut Doubts,
    ) -> Self {
        let mut sorted = Vec::from_iter(members.iter().map(|member| (examples.values[attribute][*member], *member)));
        sorted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut intervals = Intervals::new(examples, &sorted, span, doubts);
        while let Some((first, least)) = intervals.gains.leftmost_best() {
            intervals.merge(first, least);
        }
        let (mut edges, mut loss, mut at) = (vec![0], 0.0, 0);
        while at < intervals.next.len() {
            loss += intervals.losses[at];
            at = intervals.next[at];
            edges.push(intervals.before(at).iter().sum());
        }
        Self { attribute, members: sorted.into_iter().map(|(_, member)| member).collect(), edges, loss }
    }
}

/// A linked list. An interval is known by the first of the original ones that it has.
struct Intervals<'a> {
    classes: usize,
    /// For each original interval, and for the end: the examples of each class before it.
    totals: Vec<usize>,
    next: Vec<usize>,
    previous: Vec<Option<usize>>,
    losses: Vec<f64>,
    gains: Gains,
    span: usize,
    doubts: &'a mut Doubts,
}

impl<'a> Intervals<'a> {
    fn new(examples: &Examples, sorted: &[(f64, usize)], span: usize, doubts: &'a mut Doubts) -> Self {
        let classes = examples.classes.len();
        let (mut totals, mut so_far, mut last_class) = (Vec::new(), vec![0; classes], None);
        for equal in sorted.chunk_by(|a, b| a.0 == b.0) {
            let truths = equal.iter().map(|(_, member)| examples.truths[*member]);
            let only_class = Some(examples.truths[equal[0].1]).filter(|first| truths.clone().all(|own| own == *first));
            if only_class.is_none() || only_class != last_class {
                totals.extend(&so_far);
            }
            truths.for_each(|class| so_far[class] += 1);
            last_class = only_class;
        }
        let count = totals.len() / classes;
        totals.extend(so_far);
        let mut intervals = Self {
            classes,
            totals,
            next: (1..=count).collect(),
            previous: (0..=count).map(|at| at.checked_sub(1)).collect(),
            losses: Vec::new(),
            gains: Gains::new(count),
            span,
            doubts,
        };
        intervals.losses = (0..count).map(|at| intervals.loss(at, at + 1)).collect();
        (0..count).for_each(|at| intervals.reconsider(at));
        intervals
    }

    fn before(&self, at: usize) -> &[usize] {
        &self.totals[at * self.classes..][..self.classes]
    }

    fn loss(&mut self, first: usize, end: usize) -> f64 {
        let [low, high] = [first, end].map(|at| &self.totals[at * self.classes..][..self.classes]);
        self.doubts.loss(high.iter().zip(low).map(|(high, low)| high - low))
    }

    /// The runs that start here, from the shortest: where each ends, and what merging it gains.
    fn runs(&mut self, first: usize) -> impl Iterator<Item = (usize, f64)> {
        let (mut end, mut apart) = (self.next[first], self.losses[first]);
        (1..self.span).map_while(move |_| {
            apart += self.losses.get(end)?;
            end = self.next[end];
            Some((end, apart - self.loss(first, end)))
        })
    }

    fn reconsider(&mut self, first: usize) {
        let best = self.runs(first).map(|(_, gain)| gain).fold(0.0, f64::max);
        self.gains.set(first, best);
    }

    /// Merges the shortest run from `first` that gains at least this.
    fn merge(&mut self, first: usize, least: f64) {
        let (end, _) = self.runs(first).find(|(_, gain)| *gain >= least).expect("its best run gains that");
        while self.next[first] != end {
            let gone = self.next[first];
            self.gains.set(gone, 0.0);
            self.next[first] = self.next[gone];
        }
        self.previous[end] = Some(first);
        self.losses[first] = self.loss(first, end);
        let mut touched = first;
        for _ in 0..self.span {
            self.reconsider(touched);
            let Some(previous) = self.previous[touched] else { break };
            touched = previous;
        }
    }
}

/// A heap whose leaves keep their order, so that the leftmost of near ties can be found. Each parent has the larger
/// of its two children.
struct Gains(Vec<f64>);

impl Gains {
    fn new(count: usize) -> Self {
        Self(vec![0.0; 2 * count.next_power_of_two()])
    }

    fn set(&mut self, leaf: usize, mut gain: f64) {
        let mut at = self.0.len() / 2 + leaf;
        while at > 0 && self.0[at] != gain {
            self.0[at] = gain;
            gain = gain.max(self.0[at ^ 1]);
            at /= 2;
        }
    }

    /// With the least gain that ties with the best. None if nothing gains.
    fn leftmost_best(&self) -> Option<(usize, f64)> {
        let (least, mut at) = (self.0[1] - TIE, 1);
        while 2 * at < self.0.len() {
            at = 2 * at + usize::from(self.0[2 * at] < least);
        }
        (least > 0.0).then_some((at - self.0.len() / 2, least))
    }
}
