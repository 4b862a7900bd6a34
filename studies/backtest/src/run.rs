//! The walk through time: decide, trade, hold.

use crate::account::{Account, Holding, Order};
use crate::choose::Aim;
use crate::decide::{Decider, Decision, Extras};
use crate::journal::Journal;
use crate::messages;
use crate::rates::Interest;
use crate::results::{Backtest, Frame, Strategy, StrategyKind};
use crate::schedule::{Schedule, Turn};
use crate::settings::{SETTINGS_FILE, Study, USUAL_CARRY};
use cp_core::{Diagnostic, Failure, Progress};
use cp_filter::{Panel, Track};
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

const PORTFOLIOS_ALONG: usize = 21;
/// Dates that are decided side by side. Only their orders wait in memory, never their frontiers.
const BATCH: usize = 64;

/// Follows each choice, equal amounts and the benchmark from the first decision to the final date.
pub fn backtest(study: &Study, progress: &dyn Progress) -> Result<Backtest, Failure> {
    with_extras(study, Extras::default(), progress)
}

pub(crate) fn with_extras(study: &Study, extras: Extras, progress: &dyn Progress) -> Result<Backtest, Failure> {
    check(study).map_err(|error| error.in_file(SETTINGS_FILE))?;
    let panel = Panel::new(study.files, study.filter, study.market.lend())?;
    let schedule = Schedule::new(study, &panel)?;
    let benchmark =
        study.settings.benchmark.as_ref().or(study.filter.roles.benchmark.as_ref()).filter(|name| !name.is_empty());
    let benchmark = benchmark.map(|name| schedule.benchmark(name, &panel)).transpose()?;
    let aims = aims(study);
    let decider = Decider::new(study, &panel, extras, &aims, schedule.turns.len());
    let mut journal = Journal::new(study, &panel);
    let (mut chosen, equal) = walk(study, &panel, &schedule.turns, &decider, &mut journal, progress)?;
    let along = chosen.split_off(study.choices.len());
    if !chosen.iter().chain([&equal]).all(Account::has_traded)
        && let Some(failure) = journal.failure()
    {
        return Err(failure);
    }

    let (tracks, year) = (journal.assets(), schedule.year);
    let decision_dates = schedule.turns.iter().map(|turn| panel.dates()[turn.date]).collect();
    let (first, last) = (schedule.first_date(), panel.dates().len() - 1);
    let lent = Interest::new(study.market, &panel, schedule.horizon).lent;
    let riskless: Vec<f64> = (first..last).map(|date| lent.after(date)).collect();
    let rate = panel.rate_tracks()[0].map(|track| {
        let values = track.prices_from(first);
        (track.name().to_owned(), values.iter().map(|value| value / values[0]).collect())
    });
    let index = benchmark
        .as_ref()
        .map(|track| crate::results::returns(track.prices_from(first)))
        .filter(|own| own.len() == riskless.len());
    let frame = Frame { decision_dates, tracks: &tracks, year, every: schedule.every, riskless, benchmark: index };
    let mut strategies = Vec::new();
    for ((label, choice), account) in study.choices.iter().zip(chosen) {
        strategies.push(Strategy { choice: Some(*choice), ..frame.strategy(label, StrategyKind::Choice, account) });
    }
    strategies.push(frame.strategy("1/N", StrategyKind::EqualAmounts, equal));
    if let Some(track) = &benchmark {
        let account = buy_and_hold(study, track, first, last);
        strategies.push(frame.strategy(track.name(), StrategyKind::Benchmark, account));
    }
    let (promised, delivered) = along.iter().filter_map(|account| frame.promise_and_outcome(account)).unzip();
    let dates = panel.dates()[schedule.first_date()..].to_vec();
    let mut warnings =
        Vec::from_iter(idle_carry(study, &decider).into_iter().chain(decider.doubt()).chain(decider.no_line()));
    if ((dates.len() - 1) as f64) < year {
        let days = (dates[dates.len() - 1] - dates[0]).num_days() as usize;
        warnings.push(Diagnostic::warning(messages::under_a_year(days)).hint(messages::start_earlier()));
    }
    warnings.extend(journal.warnings(&strategies, &dates, benchmark.as_ref()));
    let assets = tracks.iter().map(|track| panel.tracks()[*track].name().to_owned()).collect();
    let (samples, every) = (schedule.turns[0].samples, schedule.every);
    let (window, cost) = (study.settings.window, study.settings.cost);
    Ok(Backtest { dates, year, samples, every, window, cost, assets, strategies, rate, promised, delivered, warnings })
}

/// An account for each aim, and that of equal amounts.
fn walk(
    study: &Study,
    panel: &Panel,
    turns: &[Turn],
    decider: &Decider,
    journal: &mut Journal,
    progress: &dyn Progress,
) -> Result<(Vec<Account>, Account), Failure> {
    let mut accounts: Vec<Account> =
        (0..decider.aims().len()).map(|aim| Account::new(aim < study.choices.len())).collect();
    let mut equal = Account::new(true);
    let decided = AtomicUsize::new(0);
    let watcher = |_: f64| progress.proceed(decided.load(Ordering::Relaxed) as f64 / turns.len() as f64);
    for batch in turns.chunks(if decider.carries() { 1 } else { BATCH }) {
        let decide = |turn: &Turn| {
            watcher.check(0.0)?;
            let decision = decider.decide(*turn, &accounts, &watcher);
            decided.fetch_add(1, Ordering::Relaxed);
            if decision.was_cancelled() { Err(Failure::Cancelled) } else { Ok(decision) }
        };
        let decisions: Vec<Decision> = batch.par_iter().map(decide).collect::<Result<_, _>>()?;
        for (turn, decision) in batch.iter().zip(decisions) {
            journal.record(turn.date, &decision);
            let interest = Interest::new(study.market, panel, turn.horizon);
            for (account, order) in accounts.iter_mut().zip(decision.orders).chain([(&mut equal, decision.equal)]) {
                let order = order.ok().or_else(|| account.without_unquoted(|track| panel.is_quoted(track, turn.date)));
                account.trade(order, panel.tracks(), turn.date, study.settings.cost);
                account.hold(panel.tracks(), turn.date, turn.until, interest);
            }
        }
    }
    Ok((accounts, equal))
}

fn check(study: &Study) -> Result<(), Diagnostic> {
    if let Some((_, error)) = study.settings.fault() {
        return Err(error);
    }
    match study.market.lend().or(study.market.borrow()) {
        Some(rate) if rate <= -1.0 => Err(Diagnostic::error(messages::rate_takes_all(rate))),
        _ => Ok(()),
    }
}

/// The choices, then the portfolios along the frontier.
fn aims(study: &Study) -> Vec<Aim> {
    let mut aims: Vec<Aim> = study.choices.iter().map(|(_, choice)| Aim::Choice(*choice)).collect();
    if study.follows_frontier {
        aims.extend((0..PORTFOLIOS_ALONG).map(|step| Aim::Along(step as f64 / (PORTFOLIOS_ALONG - 1) as f64)));
    }
    aims
}

fn buy_and_hold(study: &Study, track: &Track, date: usize, until: usize) -> Account {
    let (mut account, tracks) = (Account::new(false), std::slice::from_ref(track));
    let everything = Order::plain(vec![Holding { track: 0, is_short: false, weight: 1.0 }]);
    account.trade(Some(everything), tracks, date, study.settings.cost);
    account.hold(tracks, date, until, Interest::NONE);
    account
}

/// A name that the user chose, and that the model does not have, is probably a slip.
fn idle_carry(study: &Study, decider: &Decider) -> Option<Diagnostic> {
    let name = study.settings.carry.as_str();
    let is_idle = !decider.carries() && !["", USUAL_CARRY].contains(&name);
    is_idle.then(|| Diagnostic::warning(messages::idle_carry(name)).in_file(SETTINGS_FILE))
}
