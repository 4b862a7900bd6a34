//! The web worker's side: it has its own copy of the project, and shares no memory with the window.

use super::wire;
use crate::job::{Job, Reply};
use cp_core::{Outline, Problem};
use cp_pipeline::{Results, Stage};
use cp_project::Project;
use cp_store::{Change, Memory};
use serde::{Deserialize, Serialize};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use web_time::Instant;

#[derive(Serialize, Deserialize)]
pub(super) struct Request {
    /// Whether all that the worker knows is of another project.
    pub starts_afresh: bool,
    pub changes: Vec<Change>,
    pub job: Job,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Answer {
    Progress(Stage, f64),
    Interim(Box<Parcel>),
    /// With the files that the job wrote.
    Done(Box<Parcel>, Vec<Change>),
}

/// A reply without the large results that the last one had too.
#[derive(Serialize, Deserialize)]
pub(super) struct Parcel {
    reply: Reply,
    /// Of the prices, the sheets, F's result, and D's two.
    is_as_before: [bool; 5],
    /// In place of a problem that has the last one's covariances.
    outline: Option<Outline>,
}

impl Parcel {
    fn new(mut reply: Reply, last: &mut Results) -> Self {
        fn leave_out<T: ?Sized>(part: &mut Option<Arc<T>>, last: Option<Arc<T>>) -> bool {
            part.take_if(|part| last.is_some_and(|last| Arc::ptr_eq(part, &last))).is_some()
        }
        let (last, results) = (std::mem::replace(last, reply.results.clone()), &mut reply.results);
        let has_same_sheets = Arc::ptr_eq(&results.sheets, &last.sheets);
        if has_same_sheets {
            results.sheets = Arc::default();
        }
        let is_as_before = [
            leave_out(&mut results.prices, last.prices),
            has_same_sheets,
            leave_out(&mut results.filtered, last.filtered),
            leave_out(&mut results.estimates, last.estimates),
            leave_out(&mut results.additions, last.additions),
        ];
        let has_same_covariances =
            |new: &mut Arc<Problem>| last.problem.is_some_and(|last| Arc::ptr_eq(new.covariance(), last.covariance()));
        let outline = results.problem.take_if(has_same_covariances).map(|problem| Outline::of(&problem));
        Self { reply, is_as_before, outline }
    }

    pub(super) fn open(self, last: &mut Results) -> Reply {
        fn put_back<T: Clone>(is_as_before: bool, part: &mut T, last: &T) {
            if is_as_before {
                part.clone_from(last);
            }
        }
        let Self { mut reply, is_as_before: [prices, sheets, filtered, estimates, additions], outline } = self;
        if let Some((outline, before)) = outline.zip(last.problem.as_deref()) {
            reply.results.problem =
                Some(Arc::new(outline.with_covariance_of(before).expect("it was a problem before")));
        }
        put_back(prices, &mut reply.results.prices, &last.prices);
        put_back(sheets, &mut reply.results.sheets, &last.sheets);
        put_back(filtered, &mut reply.results.filtered, &last.filtered);
        put_back(estimates, &mut reply.results.estimates, &last.estimates);
        put_back(additions, &mut reply.results.additions, &last.additions);
        last.clone_from(&reply.results);
        reply
    }
}

pub struct Service {
    project: Project,
    store: Arc<Memory>,
    /// The files and the results as the window knows them.
    told: Memory,
    last: Mutex<Results>,
}

impl Default for Service {
    fn default() -> Self {
        let store = Arc::<Memory>::default();
        Self { project: Project::new(store.clone()), store, told: Memory::default(), last: Mutex::default() }
    }
}

impl Service {
    /// Does one job, and posts its progress and its reply.
    pub fn answer(&mut self, request: &[u8], post: &(dyn Fn(&[u8]) + Sync)) {
        const BETWEEN_REPORTS: Duration = Duration::from_millis(80);
        let send = |answer: Answer| post(&wire::encode(&answer));
        let Request { starts_afresh, changes, job } = postcard::from_bytes(request).expect("the window encoded it");
        if starts_afresh {
            *self = Self::default();
        }
        self.store.apply(changes, &self.told);
        let reported = Mutex::new((Instant::now(), Stage::Filter));
        let watcher = |stage: Stage, fraction: f64| {
            if let Ok(mut reported) = reported.lock()
                && (stage != reported.1 || reported.0.elapsed() > BETWEEN_REPORTS)
            {
                *reported = (Instant::now(), stage);
                send(Answer::Progress(stage, fraction));
            }
            true
        };
        let parcel =
            |reply| Box::new(Parcel::new(reply, &mut self.last.lock().unwrap_or_else(PoisonError::into_inner)));

        let reply = job.perform(&mut self.project, &watcher, &|reply| send(Answer::Interim(parcel(reply))));
        send(Answer::Done(parcel(reply), self.store.catch_up(&mut self.told)));
    }
}
