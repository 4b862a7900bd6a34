//! A browser optimises only code that it has seen working hard, and shares the result between workers.
//! So a spare worker does a large job on made-up prices, and the student's first one runs at full speed.

use super::service::{Answer, Request, Service};
use super::wire;
use crate::job::{Job, Task};
use chrono::{Days, NaiveDate};
use cp_pipeline::Wishes;
use cp_store::{Memory, Store, files};
use std::fmt::Write;

const ASSETS: usize = 400;
const DATES: u64 = 300;
const ROUNDS: usize = 3;

/// Takes under a second, and leaves nothing behind.
pub fn rehearse() {
    let request = request();
    for _ in 0..ROUNDS {
        // The window's side of the wire gains from it too.
        Service::default().answer(&request, &|message| _ = postcard::from_bytes::<Answer>(message));
    }
}

fn request() -> Vec<u8> {
    let project = Memory::default();
    _ = project.save(&format!("{}/prices.csv", files::DATA), &prices());
    _ = project.save(files::MODEL, "normal: sum[all] $ == 1; cap: for[all] $ <= 0.02;");
    let task = Task { solves: true, wishes: Wishes::default().for_graph(), ..Task::default() };
    let changes = project.catch_up(&mut Memory::default());
    wire::encode(&Request { starts_afresh: true, changes, job: Job { task, drafts: Vec::new() } })
}

/// Random walks with a market factor, in cents.
fn prices() -> String {
    let (mut rng, mut levels) = (fastrand::Rng::with_seed(1), [50_000.0; ASSETS]);
    let mut table = (0..ASSETS).fold("Date".to_string(), |header, asset| header + &format!(",A{asset}"));
    for day in 0..DATES {
        let market = rng.f64() - 0.5;
        _ = write!(table, "\n{}", NaiveDate::default() + Days::new(18_000 + day));
        for level in &mut levels {
            *level *= 1.0005 + 0.02 * market + 0.04 * (rng.f64() - 0.5);
            _ = write!(table, ",{}.{:02}", *level as u32 / 100, *level as u32 % 100);
        }
    }
    table
}

#[test]
fn a_rehearsal_goes_all_the_way_to_a_frontier() {
    let reply = std::sync::Mutex::new(None);
    Service::default().answer(&request(), &|message| {
        if let Ok(Answer::Done(parcel, _)) = postcard::from_bytes(message) {
            *reply.lock().unwrap() = Some(parcel.open(&mut Default::default()));
        }
    });
    let results = reply.into_inner().unwrap().unwrap().results;
    let frontier = results.frontier.unwrap_or_else(|| panic!("{:?}", results.failure));
    assert_eq!(frontier.assets().len(), ASSETS);
}
