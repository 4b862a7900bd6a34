//! The window's side of the web worker. A busy worker cannot listen, so it is stopped by being replaced.

use super::page::Page;
use super::service::{Answer, Request};
use super::wire;
use crate::job::{Job, Reply, Worker};
use cp_core::Failure;
use cp_pipeline::{Results, Stage};
use cp_store::Memory;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;
use web_time::Instant;

/// The worker's messages, or why it failed.
pub(super) type Inbox = Rc<RefCell<VecDeque<Result<Vec<u8>, String>>>>;

pub(super) struct Remote {
    page: Rc<dyn Page>,
    inbox: Inbox,
    store: Memory,
    /// The files as the worker knows them; none until it has had a job.
    told: Option<Memory>,
    last: Results,
    waiting: VecDeque<Job>,
    running: Option<Running>,
    /// The reply to a job that was cancelled.
    epitaph: Option<Reply>,
    busy_since: Instant,
    /// The longest that a job has taken to get past F: what a new worker would have to spend again.
    warm_up: Duration,
}

struct Running {
    since: Instant,
    may_be_dropped: bool,
    progress: (Stage, f64),
}

impl Remote {
    pub(super) fn new(page: Rc<dyn Page>, inbox: Inbox, store: Memory) -> Self {
        let (told, last, waiting, running, epitaph, warm_up) = Default::default();
        Self { page, inbox, store, told, last, waiting, running, epitaph, busy_since: Instant::now(), warm_up }
    }

    fn start_next(&mut self) {
        let Some(job) = self.waiting.pop_front_if(|_| self.running.is_none()) else { return };
        let may_be_dropped = job.task.may_be_dropped();
        self.running = Some(Running { since: Instant::now(), may_be_dropped, progress: (Stage::Filter, 0.0) });
        let starts_afresh = self.told.is_none();
        let request = Request { starts_afresh, changes: self.store.catch_up(self.told.get_or_insert_default()), job };
        self.page.send_to_worker(&wire::encode(&request));
    }

    fn stop(&mut self) {
        if self.running.take().is_some() {
            self.page.restart_worker();
            self.inbox.borrow_mut().clear();
            self.told = None;
        }
    }

    fn is_worth_replacing(&self, running: &Running) -> bool {
        const PATIENCE: Duration = Duration::from_millis(400);
        let is_overtaken = running.may_be_dropped && !self.waiting.is_empty();
        is_overtaken && running.progress.0 != Stage::Filter && running.since.elapsed() > PATIENCE + 2 * self.warm_up
    }

    fn take_in(&mut self, message: Result<Vec<u8>, String>) -> Option<Reply> {
        let running = self.running.as_mut()?;
        match message.and_then(|bytes| postcard::from_bytes(&bytes).map_err(|error| error.to_string())) {
            Ok(Answer::Progress(stage, fraction)) => {
                if running.progress.0 == Stage::Filter {
                    self.warm_up = self.warm_up.max(running.since.elapsed());
                }
                running.progress = (stage, fraction);
                None
            }
            Ok(Answer::Interim(parcel)) => Some(parcel.open(&mut self.last)),
            Ok(Answer::Done(parcel, written)) => {
                self.running = None;
                self.store.apply(written, self.told.get_or_insert_default());
                Some(parcel.open(&mut self.last))
            }
            Err(reason) => {
                let reply = Reply::of_fault(self.progress(), &reason);
                self.stop();
                Some(reply)
            }
        }
    }
}

impl Worker for Remote {
    fn submit(&mut self, job: Job) {
        if self.busy_for().is_none() {
            self.busy_since = Instant::now();
        }
        self.waiting.retain(|older| !older.task.may_be_dropped());
        self.waiting.push_back(job);
        self.start_next();
    }

    fn cancel(&mut self) {
        self.waiting.clear();
        self.epitaph = self.progress().map(|progress| Reply::of_failure(Some(progress), Failure::Cancelled));
        self.stop();
    }

    fn next_reply(&mut self) -> Option<Reply> {
        let mut reply = self.epitaph.take();
        while reply.is_none() {
            let Some(message) = self.inbox.borrow_mut().pop_front() else { break };
            reply = self.take_in(message);
        }
        if self.running.as_ref().is_some_and(|running| self.is_worth_replacing(running)) {
            self.stop();
        }
        self.start_next();
        reply
    }

    fn busy_for(&self) -> Option<Duration> {
        self.running.as_ref().map(|_| self.busy_since.elapsed())
    }

    fn progress(&self) -> Option<(Stage, f64)> {
        self.running.as_ref().map(|running| running.progress)
    }
}

impl Drop for Remote {
    fn drop(&mut self) {
        self.stop();
    }
}
