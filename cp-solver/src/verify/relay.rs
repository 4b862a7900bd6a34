//! Checks a path stretch by stretch: a long one on a second thread, while the first is still tracing it.

use crate::draft::Draft;
use crate::model::Model;
use crate::path::{Descent, TRACING_SHARE};
use crate::trail::Node;
use crate::trouble::Trouble;
use cp_core::Progress;
use cp_linalg::Products;
use std::sync::{Mutex, mpsc};
use std::thread;

/// Nodes that are handed over together.
const STRETCH: usize = 3 * cp_linalg::LANES;
/// Amounts to check, over all nodes so far, for which another thread pays.
const AMOUNTS_A_THREAD: usize = 15_000;

/// Nodes that follow one another, with copies of their neighbours.
#[derive(Default)]
pub(super) struct Stretch {
    pub above: Option<Node>,
    pub nodes: Vec<Node>,
    pub below: Option<Node>,
    /// Of the first portfolio of the whole path.
    pub first_size: f64,
}

type Checked = Result<Vec<Draft>, Trouble>;

pub(super) fn check_beside(
    model: &Model,
    descent: Descent,
    progress: &dyn Progress,
    check: impl Fn(&mut Products, Stretch) -> Checked + Sync,
) -> Checked {
    if model.variables < 2 * STRETCH {
        let mut whole = Stretch::default();
        descent(&mut |node| whole.push(model, node))?;
        return check(&mut Products::default(), whole);
    }
    let (sender, receiver) = mpsc::channel();
    let (receiver, checked) = (Mutex::new(receiver), Mutex::new(Vec::new()));
    let next = || receiver.lock().ok()?.recv().ok();
    let work = |goes_on: &dyn Fn() -> Result<(), Trouble>| {
        let mut products = Products::default();
        while let Some((place, stretch)) = next() {
            let outcome = goes_on().and_then(|()| check(&mut products, stretch));
            checked.lock().map_err(|_| Trouble::Inaccurate)?.push((place, outcome));
        }
        Ok(())
    };
    let stretches = thread::scope(|scope| {
        let (mut open, mut sent) = (Stretch::default(), 0);
        let helper_from = AMOUNTS_A_THREAD.div_ceil(STRETCH * model.variables);
        let traced = descent(&mut |node| {
            if open.nodes.len() == STRETCH {
                _ = sender.send((sent, open.cut_before(&node)));
                sent += 1;
                if sent == helper_from {
                    // Where there are no threads, the work waits for this one.
                    _ = thread::Builder::new().spawn_scoped(scope, || work(&|| Ok(())));
                }
            }
            open.push(model, node);
        });
        if traced.is_ok() {
            _ = sender.send((sent, open));
        }
        drop(sender);
        work(&|| traced.clone().and_then(|()| Trouble::unless_cancelled(progress, TRACING_SHARE)))?;
        traced.map(|()| sent + 1)
    })?;
    let mut checked =
        checked.into_inner().ok().filter(|checked| checked.len() == stretches).ok_or(Trouble::Inaccurate)?;
    checked.sort_by_key(|(place, _)| *place);
    checked.into_iter().try_fold(Vec::new(), |mut drafts, (_, outcome)| {
        drafts.append(&mut outcome?);
        Ok(drafts)
    })
}

impl Stretch {
    fn push(&mut self, model: &Model, node: Node) {
        if self.above.is_none() && self.nodes.is_empty() {
            self.first_size = model.size(&node.values);
        }
        self.nodes.push(node);
    }

    /// Gives the stretch so far, and becomes the one that `node` will start.
    fn cut_before(&mut self, node: &Node) -> Self {
        let next = Self { above: self.nodes.last().cloned(), first_size: self.first_size, ..Self::default() };
        Self { below: Some(node.clone()), ..std::mem::replace(self, next) }
    }
}
