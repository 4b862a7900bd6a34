//! The nodes that wait: the widest gap first while memory lasts, and depth first from then on.

use super::node::Node;
use std::cmp::Ordering;
use std::collections::BinaryHeap;

const MOST_BYTES: usize = 400 << 20;

#[derive(Default)]
pub(super) struct Queue {
    by_gap: BinaryHeap<ByGap>,
    bytes: usize,
    /// The nodes that did not fit. They go first, latest first, so there are only a few for each level of the tree.
    overflow: Vec<Node>,
}

struct ByGap(Node);

impl Queue {
    pub(super) fn is_empty(&self) -> bool {
        self.by_gap.is_empty() && self.overflow.is_empty()
    }

    pub(super) fn gap(&self) -> f64 {
        let widest = self.by_gap.peek().map(|node| &node.0);
        self.overflow.iter().chain(widest).map(Node::gap).fold(0.0, f64::max)
    }

    pub(super) fn extend(&mut self, nodes: Vec<Node>) {
        for node in nodes {
            if self.bytes < MOST_BYTES {
                self.bytes += node.bytes();
                self.by_gap.push(ByGap(node));
            } else {
                self.overflow.push(node);
            }
        }
    }

    pub(super) fn pop(&mut self) -> Option<Node> {
        self.overflow.pop().or_else(|| {
            let ByGap(node) = self.by_gap.pop()?;
            self.bytes -= node.bytes();
            Some(node)
        })
    }
}

impl Ord for ByGap {
    /// Among equal gaps, as before any portfolio is known, the deepest node is nearest to one.
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.gap().total_cmp(&other.0.gap()).then(self.0.depth.cmp(&other.0.depth))
    }
}

impl PartialOrd for ByGap {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for ByGap {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for ByGap {}
