//! Growing a tree, and following it.

use crate::cut::Cut;
use crate::doubt::{Doubts, TIE};
use crate::examples::Examples;
use crate::settings::Growth;
use cp_core::{Failure, Progress};
use serde::{Deserialize, Serialize};

/// Its nodes, depth first from low values.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tree(pub Vec<Node>);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Node {
    /// With what leads from there to here.
    pub parent: Option<(usize, Condition)>,
    pub children: Vec<usize>,
    /// The commonest among its examples.
    pub class: usize,
    pub examples: usize,
    pub errors: usize,
    pub conviction: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Condition {
    pub attribute: usize,
    pub above: Option<f64>,
    pub at_most: Option<f64>,
}

/// A node to be, with its examples.
struct Bud {
    parent: Option<(usize, Condition)>,
    members: Vec<usize>,
    /// How it branches, if that is known to beat its loss.
    cut: Option<Cut>,
}

struct Gardener<'a> {
    examples: &'a Examples,
    growth: Growth,
    doubts: &'a mut Doubts,
    progress: &'a dyn Progress,
    /// The share of the examples that are in leaves.
    done: f64,
}

impl Tree {
    /// From these examples alone; at least one. `doubts` are of the growth's convexity.
    pub(crate) fn grow(
        examples: &Examples,
        members: Vec<usize>,
        (growth, doubts): (Growth, &mut Doubts),
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let (all, mut gardener) = (members.len() as f64, Gardener { examples, growth, doubts, progress, done: 0.0 });
        let own_loss = gardener.loss(&members);
        let mut buds = vec![Bud { parent: None, cut: gardener.best_cut(&members, own_loss)?, members }];
        let mut nodes: Vec<Node> = Vec::new();
        while let Some(Bud { parent, members, cut }) = buds.pop() {
            let (place, counts) = (nodes.len(), examples.counts(&members));
            let most = counts.iter().copied().max().unwrap_or(0);
            if let Some((parent, _)) = parent {
                nodes[parent].children.push(place);
            }
            nodes.push(Node {
                parent,
                children: Vec::new(),
                class: counts.iter().position(|count| *count == most).unwrap_or(0),
                examples: members.len(),
                errors: members.len() - most,
                conviction: 1.0 - gardener.doubts.of(members.len(), members.len() - most),
            });
            match cut {
                Some(cut) => buds.extend(gardener.children(place, &cut)?.into_iter().rev()),
                None => gardener.done += members.len() as f64 / all,
            }
        }
        Ok(Self(nodes))
    }

    /// Where an example with these values, by attribute, ends.
    pub(crate) fn leaf(&self, value: impl Fn(usize) -> f64) -> &Node {
        let holds = |node: &&Node| {
            node.parent.is_some_and(|(_, own)| own.at_most.is_none_or(|cut| value(own.attribute) <= cut))
        };
        let mut node = &self.0[0];
        while let Some(child) = node.children.iter().map(|child| &self.0[*child]).find(holds) {
            node = child;
        }
        node
    }

    pub(crate) fn verdict(&self, examples: &Examples, example: usize) -> usize {
        self.leaf(|attribute| examples.values[attribute][example]).class
    }

    pub(crate) fn leaves(&self) -> impl Iterator<Item = &Node> {
        self.0.iter().filter(|node| node.children.is_empty())
    }

    /// All that leads to a node, from the root, with one condition for each attribute.
    pub(crate) fn rule(&self, node: &Node) -> Vec<Condition> {
        let path = Vec::from_iter(std::iter::successors(node.parent, |(parent, _)| self.0[*parent].parent));
        let mut rule: Vec<Condition> = Vec::new();
        for (_, own) in path.into_iter().rev() {
            match rule.iter_mut().find(|wider| wider.attribute == own.attribute) {
                Some(wider) => {
                    (wider.above, wider.at_most) = (own.above.or(wider.above), own.at_most.or(wider.at_most))
                }
                None => rule.push(own),
            }
        }
        rule.retain(|own| own.above.or(own.at_most).is_some());
        rule
    }
}

impl Gardener<'_> {
    fn loss(&mut self, members: &[usize]) -> f64 {
        self.doubts.loss(self.examples.counts(members).into_iter())
    }

    fn best_cut(&mut self, members: &[usize], mut to_beat: f64) -> Result<Option<Cut>, Failure> {
        let (mut best, truths) = (None, &self.examples.truths);
        if members.iter().all(|member| truths[*member] == truths[members[0]]) {
            return Ok(None);
        }
        for attribute in 0..self.examples.attributes.len() {
            self.progress.check(self.done)?;
            let cut = Cut::of(self.examples, attribute, members, self.growth.span, self.doubts);
            if cut.loss < to_beat - TIE {
                to_beat = cut.loss;
                best = Some(cut);
            }
        }
        Ok(best)
    }

    /// Doubtful neighbours are one child again, if some attribute then does better than they do apart.
    fn children(&mut self, parent: usize, Cut { attribute, members, edges, .. }: &Cut) -> Result<Vec<Bud>, Failure> {
        let values = &self.examples.values[*attribute];
        let threshold = |edge: usize| {
            let (below, above) = (values[members[edge.checked_sub(1)?]], values[*members.get(edge)?]);
            Some(Some(below.midpoint(above)).filter(|middle| *middle < above).unwrap_or(below))
        };
        let bud = |[start, end]: [usize; 2], cut| Bud {
            parent: Some((
                parent,
                Condition { attribute: *attribute, above: threshold(start), at_most: threshold(end) },
            )),
            members: members[start..end].to_vec(),
            cut,
        };
        let intervals = Vec::from_iter(
            edges.array_windows().map(|[start, end]| ([*start, *end], self.loss(&members[*start..*end]))),
        );
        let target = self.growth.target;
        let is_doubtful = |([start, end], loss): &([usize; 2], f64)| loss / (end - start) as f64 > target + TIE;
        let mut children = Vec::new();
        for group in intervals.chunk_by(|a, b| is_doubtful(a) && is_doubtful(b)) {
            let [start, end] = [group[0].0[0], group[group.len() - 1].0[1]];
            match self.best_cut(&members[start..end], group.iter().map(|(_, loss)| loss).sum())? {
                Some(cut) => children.push(bud([start, end], Some(cut))),
                None => children.extend(group.iter().map(|(ends, _)| bud(*ends, None))),
            }
        }
        Ok(children)
    }
}
