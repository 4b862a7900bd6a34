//! Which series has which role.

use super::SETTINGS_FILE;
use super::gather::Gathered;
use crate::{Keyword, Roles, SeriesRole, Settings, messages};
use cp_core::Diagnostic;
use std::collections::HashSet;

/// Series by their positions among all that were gathered.
pub(super) struct Cast {
    /// At least one.
    pub assets: Vec<usize>,
    /// In the order of [`Roles::named`].
    pub others: Vec<(SeriesRole, usize)>,
    /// The indices that are no assets.
    pub factors: Vec<usize>,
}

impl Cast {
    pub(super) fn new(gathered: &Gathered, settings: &Settings) -> Result<Self, Diagnostic> {
        let (roles, count) = (&settings.roles, gathered.names().count());
        if count == usize::from(gathered.deflator.is_some()) {
            return Err(Diagnostic::error(messages::no_series()).in_file("DATA").hint(messages::add_files()));
        }
        let others =
            others(gathered, roles).map_err(|error| error.in_file(SETTINGS_FILE).hint(messages::mend_roles()))?;
        let is_asset = roles.asset_test();
        let assets = gathered.names().enumerate().filter(|(at, name)| is_asset(name) && Some(*at) != gathered.deflator);
        let assets: Vec<usize> = assets.map(|(at, _)| at).collect();
        if assets.is_empty() {
            let error = Diagnostic::error(messages::no_assets_left(Vec::from_iter(gathered.names())));
            return Err(error.in_file("DATA").hint(messages::add_files()).hint(messages::mend_roles()));
        }
        let factors = settings.factors().iter().map(|name| gathered.find("indices", name));
        let mut factors = factors.collect::<Result<Vec<_>, _>>()?;
        factors.retain(|at| assets.binary_search(at).is_err());
        Ok(Self { assets, others, factors })
    }

    pub(super) fn used(&self, gathered: &Gathered) -> HashSet<usize> {
        let others = self.others.iter().map(|(_, at)| at);
        self.assets.iter().chain(others).chain(&self.factors).chain(&gathered.deflator).copied().collect()
    }
}

/// Also checks that every name is that of a series, and that no series has roles that clash.
fn others(gathered: &Gathered, roles: &Roles) -> Result<Vec<(SeriesRole, usize)>, Diagnostic> {
    let mut others: Vec<(SeriesRole, usize)> = Vec::new();
    for (role, name) in roles.named().chain(roles.assets.iter().map(|name| (SeriesRole::Asset, name))) {
        let at = gathered.find(role.word(), name)?;
        let clash = others.iter().find(|(other, own)| *own == at && !role.goes_with(*other));
        let as_calendar = (role == SeriesRole::Asset && gathered.deflator == Some(at)).then_some("deflator");
        if let Some(other) = clash.map(|(other, _)| other.word()).or(as_calendar) {
            let error = Diagnostic::error(messages::two_roles(name, other, role.word()));
            return Err(error.hint(messages::series_are(Vec::from_iter(gathered.names()))));
        }
        others.extend((role != SeriesRole::Asset).then_some((role, at)));
    }
    for (key, converters) in [("multiply", &roles.multiply), ("divide", &roles.divide)] {
        for target in converters.values().filter(|targets| !Roles::is_all(targets)).flatten() {
            gathered.find(key, target)?;
        }
    }
    Ok(others)
}
