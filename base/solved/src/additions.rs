//! Stage D: the views first, so that the options follow them.

use crate::rates;
use cp_core::{Diagnostic, Estimates, Failure, NewAsset, Progress, Source};
use cp_derivatives::Beliefs;
use cp_store::files;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// How stage D came to its estimates.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Additions {
    pub beliefs: Option<Beliefs>,
    /// The base assets, after the views and the forecasts of `DERIV.CP`.
    pub base: Arc<Estimates>,
    /// Each option has its premium.
    pub new_assets: Vec<NewAsset>,
    /// The base assets' `er` and `std` before all that.
    pub(crate) given: Vec<[f64; 2]>,
}

/// The result of stage D.
#[derive(Clone)]
pub struct Extended {
    pub estimates: Arc<Estimates>,
    /// None if there was no program to run.
    pub additions: Option<Arc<Additions>>,
    pub warnings: Vec<Diagnostic>,
}

impl Extended {
    /// `lend` is the riskless rate over the horizon.
    pub fn new(
        given: &Estimates,
        [views, derivatives]: [Option<&Source>; 2],
        lend: f64,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let (mut warnings, mut believed, mut beliefs) = (Vec::new(), None, None);
        let placed = |name| move |warning: Diagnostic| warning.in_file(name);
        if let Some(source) = views {
            let (stated, of_reading) = mdl_compiler::read_views(source, given, progress)?;
            let (estimates, weighed, of_weighing) =
                cp_derivatives::apply_views(given, &stated, lend).map_err(|failure| failure.in_file(files::VIEWS))?;
            warnings.extend(of_reading.into_iter().chain(of_weighing).map(placed(files::VIEWS)));
            (believed, beliefs) = (Some(estimates), Some(weighed));
        }
        let additions = |base, new_assets| {
            let given = given.er().iter().zip(given.std()).map(|(er, std)| [*er, *std]).collect();
            Arc::new(Additions { beliefs, base, new_assets, given })
        };
        let Some(source) = derivatives else {
            let estimates = Arc::new(believed.unwrap_or_else(|| given.clone()));
            return Ok(Self {
                additions: views.map(|_| additions(estimates.clone(), Vec::new())),
                estimates,
                warnings,
            });
        };
        let asked = mdl_compiler::read_derivatives_watched(source, believed.as_ref().unwrap_or(given), progress)?;
        let new_assets =
            cp_derivatives::with_fair_premiums(&asked.base, &asked.new_assets, lend).map_err(placed(files::DERIV))?;
        let (extended, doubts) = cp_derivatives::extend(&asked.base, &new_assets).map_err(placed(files::DERIV))?;
        let premiums = cp_derivatives::unexplained_premiums(&asked.base, &new_assets, lend);
        let riskless = new_assets.iter().filter_map(|asset| match asset {
            NewAsset::Riskless { name, er } => rates::doubt(name, *er),
            _ => None,
        });
        warnings
            .extend(asked.warnings.into_iter().chain(doubts).chain(premiums).chain(riskless).map(placed(files::DERIV)));
        Ok(Self {
            estimates: Arc::new(extended),
            additions: Some(additions(Arc::new(asked.base), new_assets)),
            warnings,
        })
    }
}
