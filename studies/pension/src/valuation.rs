//! From the tables and the settings to the liability and the surplus, repeating only what has changed.

use crate::career::Rules;
use crate::liability::Liability;
use crate::life::Life;
use crate::member::Member;
use crate::settings::{Plan, Settings};
use crate::surplus::{Asked, Surplus};
use crate::{PensionStudy, read, words};
use cp_core::{Diagnostic, Failure, Progress};
use cp_solved::{Pick, Snapshot, TableFile};
use cp_solver::Choice;
use cp_store::files;
use cp_study::{Ask, Remembered, Same};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, PartialEq)]
pub struct Input {
    /// The members, and the life table.
    tables: (TableFile, Option<TableFile>),
    settings: Settings,
    /// Only if the fund has money.
    model: Option<(Snapshot, Vec<Asked>)>,
    /// The labels of the picks that have an alpha.
    skewed: Vec<String>,
}

#[derive(Default)]
pub struct Memory {
    read: Remembered<(TableFile, Option<TableFile>), Read>,
    liability: Remembered<(Same<Read>, Plan), Liability>,
}

struct Read {
    life: Life,
    members: Vec<Member>,
    warnings: Vec<Diagnostic>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Valuation {
    pub(crate) liability: Arc<Liability>,
    pub(crate) surplus: Option<Surplus>,
    pub(crate) settings: Settings,
    /// None for the standard one.
    pub(crate) life_table: Option<String>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Input {
    pub(crate) fn gather(ask @ Ask { run, settings, .. }: &Ask<PensionStudy>) -> Result<Self, Failure> {
        let table = |name| run.table(name).cloned();
        let missing = || Diagnostic::error(words::no_members()).in_file(files::MEMBERS).hint(words::write_members());
        let tables = (table(files::MEMBERS).ok_or_else(missing)?, table(files::LIFE));
        if settings.fund.assets.is_none() {
            return Ok(Self { tables, settings: (*settings).clone(), model: None, skewed: Vec::new() });
        }
        let lacking = |_| {
            let error =
                Diagnostic::error(words::no_frontier()).in_file(files::SETTINGS).hint(words::mend_or_leave_out());
            Failure::Invalid(
                [error].into_iter().chain(run.failure.iter().flat_map(|failure| failure.diagnostics())).collect(),
            )
        };
        let (solved, chosen) = (run.solved().map_err(lacking)?, ask.repeatable()?);
        if let Some((_, Err(failure))) =
            run.resolved.iter().find(|(pick, outcome)| pick.rule().is_some() && outcome.is_err())
        {
            return Err(failure.clone());
        }
        let budget = solved.solution.efficient.money();
        let asked = |(label, pick): (String, Pick)| {
            let own = match pick.choice {
                Choice::Rule(_) => run.pick(&label, pick).map(|own| own.portfolio),
                Choice::Eta(eta) => {
                    run.downside.is_none().then(|| solved.solution.efficient.select(Choice::Eta(eta * budget)))
                }
                choice => Some(solved.solution.efficient.select(run.rates().resolve(choice))),
            };
            (label, pick, own.map(|own| own.weights))
        };
        let model = Some((Snapshot::of(solved), chosen.picks.into_iter().map(asked).collect()));
        Ok(Self { tables, settings: (*settings).clone(), model, skewed: chosen.skewed })
    }
}

impl Valuation {
    pub(crate) fn of(
        Input { tables, settings, model, skewed }: &Input,
        memory: &mut Memory,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let read = memory.read.get(tables.clone(), || {
            let reading = |_: f64| progress.proceed(0.0);
            let (life, of_life) = tables
                .1
                .as_ref()
                .map_or(Ok((Life::standard(), Vec::new())), |file| read::life::read(file, &reading))?;
            let (members, of_members) = read::members::read(&tables.0, &life, &reading)?;
            Ok(Read { life, members, warnings: [of_members, of_life].concat() })
        })?;
        let value = || Liability::of(&read.members, &Rules::new(&settings.plan, &read.life), progress);
        let liability = memory.liability.get((Same(read.clone()), settings.plan.clone()), value)?;
        let hedge = |((model, picks), money): (&(Snapshot, Vec<Asked>), f64)| {
            Surplus::of(model.solved(), picks, (&settings.fund, money), &liability, progress)
        };
        let surplus = model.as_ref().zip(settings.fund.assets).map(hedge).transpose()?;
        let mut warnings = read.warnings.clone();
        warnings.extend(surplus.iter().flat_map(|own| own.warnings.clone()));
        warnings.extend((!skewed.is_empty()).then(|| Diagnostic::warning(words::alpha_not_followed(skewed))));
        Ok(Self {
            life_table: tables.1.as_ref().map(|file| file.name.clone()),
            settings: settings.clone(),
            liability,
            surplus,
            warnings,
        })
    }
}
