//! Branch and bound over whole frontiers.
//!
//! Work goes in rounds. Every task of a round sees the same envelope, and their findings are merged in order,
//! so the course of the search depends neither on the number of threads nor on their timing.

mod fit;
mod node;
mod queue;
mod scout;
mod swaps;

use crate::arcs::{self, Arcs, Stretch};
use crate::choices::Choices;
use crate::envelope::{Envelope, Reign};
use crate::rules::Rules;
use crate::tolerance::Grain;
use crate::watch::Watch;
use crate::{conflict, messages};
use cp_core::{Diagnostic, Failure, Problem, Progress};
use node::Node;
use queue::Queue;
use rayon::prelude::*;
use scout::{Findings, Known, Scout};
use std::collections::HashSet;

/// However little time is given, this much may go into finding a first portfolio.
const SECONDS_FOR_A_FIRST: f64 = 10.0;
const SECONDS_BETWEEN_NEWS: f64 = 0.2;
/// The search runs at least this many times as long as it took to prepare the last news.
const WORK_FOR_NEWS: f64 = 10.0;
/// A round has about this many cells of covariance in all its tasks, so that it takes milliseconds.
const CELLS_A_ROUND: usize = 4_000_000;

/// The frontier of a problem that counts its holdings: proven, or the best found in `seconds`, with its gap.
///
/// `on_improved` gets the first frontier at once, and better ones up to five times a second.
/// Errors point at lines of `MODEL.CP`, where constraints know their lines.
pub fn search(
    problem: &Problem,
    seconds: f64,
    progress: &dyn Progress,
    on_improved: &(dyn Fn(&Arcs) + Sync),
) -> Result<Arcs, Failure> {
    let seconds = seconds.max(0.0);
    let (watch, rules) = (Watch::new(progress, seconds), Rules::new(problem, 0..problem.constraints().len()));
    let unhurried = watch.until(f64::INFINITY);
    let Some((first, relaxed)) = arcs::relaxed(&rules, &unhurried)? else {
        return Err(conflict::explain(problem, &watch));
    };
    let mut state = State::new(&rules, Grain::new(problem, &relaxed));
    let result = |state: &State| {
        Arcs::assemble(&rules, relaxed.clone(), Stretch::all(&state.known.envelope), state.gap(), &unhurried)
    };
    state.run(vec![Task::Start(first)], &unhurried);
    let (mut next_news, mut told) = (0.0, None);
    let for_a_first = seconds.max(SECONDS_FOR_A_FIRST);
    while !state.queue.is_empty() {
        let has_frontier = !state.known.envelope.is_empty();
        let (now, news) = (watch.elapsed(), Some((state.improvements, state.gap())));
        if has_frontier && now >= next_news && news != told {
            on_improved(&result(&state)?);
            told = news;
            next_news = watch.elapsed() + SECONDS_BETWEEN_NEWS.max(WORK_FOR_NEWS * (watch.elapsed() - now));
        }
        let progress = watch.until(if has_frontier { seconds } else { for_a_first });
        if !progress.proceed(0.0) {
            break;
        }
        let tasks = state.next_tasks();
        state.run(tasks, &progress);
    }
    watch.unless_cancelled()?;
    if !state.known.envelope.is_empty() {
        let arcs = result(&state)?;
        if told.is_none() {
            on_improved(&arcs);
        }
        return Ok(arcs);
    }
    let error = if !state.queue.is_empty() {
        Diagnostic::error(messages::none_in_time(for_a_first)).hint(messages::more_time())
    } else if state.gap() > 0.0 {
        Diagnostic::error(messages::inaccurate()).hint(messages::inaccurate_cure())
    } else {
        return Err(conflict::explain(problem, &watch));
    };
    Err(error.in_file(arcs::MODEL_FILE).into())
}

struct State<'a> {
    rules: &'a Rules<'a>,
    known: Known,
    queue: Queue,
    /// The holdings of the envelope from which swaps have been tried.
    explored: HashSet<Vec<usize>>,
    unexplored: Vec<Reign>,
    /// The largest gap of the nodes that the convex solver could not settle.
    unsettled: f64,
    improvements: usize,
}

enum Task {
    Start(Choices),
    Branch(Node),
    Swap(Reign),
}

impl<'a> State<'a> {
    fn new(rules: &'a Rules, grain: Grain) -> Self {
        Self {
            rules,
            known: Known::new(Envelope::new(grain)),
            queue: Queue::default(),
            explored: HashSet::new(),
            unexplored: Vec::new(),
            unsettled: 0.0,
            improvements: 0,
        }
    }

    fn gap(&self) -> f64 {
        self.queue.gap().max(self.unsettled)
    }

    /// Swaps come first, as a good envelope saves nodes; but some nodes always go along, to narrow the gap.
    fn next_tasks(&mut self) -> Vec<Task> {
        let size = (CELLS_A_ROUND / self.rules.terms.len().pow(2)).clamp(8, 64);
        let swaps = self.unexplored.len().min(size - size / 8);
        let mut tasks = Vec::with_capacity(size);
        for left in (1..=swaps).rev() {
            // Taken at even steps, they improve the whole frontier alike.
            let reign = self.unexplored.remove(self.unexplored.len() * (2 * left - 1) / (2 * swaps));
            self.explored.insert(reign.holding.held.clone());
            tasks.push(Task::Swap(reign));
        }
        tasks.extend(std::iter::from_fn(|| self.queue.pop()).take(size - swaps).map(Task::Branch));
        tasks
    }

    fn run(&mut self, tasks: Vec<Task>, progress: &dyn Progress) {
        let carry_out = |task: Task| {
            let mut scout = Scout::new(self.rules, &self.known, progress);
            match task {
                Task::Start(choices) => node::start(choices, &mut scout),
                Task::Branch(node) => node.branch(&mut scout),
                Task::Swap(reign) => swaps::explore(&reign, &mut scout),
            }
            scout.findings
        };
        let findings: Vec<Findings<Node>> = tasks.into_par_iter().with_max_len(1).map(carry_out).collect();
        let improvements_before = self.improvements;
        for Findings { holdings, tried, nodes, unsettled } in findings {
            for holding in holdings {
                if self.known.envelope.is_beaten_by(&holding.curve) {
                    self.known.envelope.add(&holding);
                    self.improvements += 1;
                }
            }
            self.known.remember(tried);
            self.queue.extend(nodes);
            self.unsettled = self.unsettled.max(unsettled);
        }
        if self.improvements > improvements_before {
            self.unexplored = self.known.envelope.reigns();
            self.unexplored.retain(|reign| !self.explored.contains(&reign.holding.held));
        }
    }
}
