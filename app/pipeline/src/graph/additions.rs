//! Stage D: the views first, so that the options follow them.

use super::memo::Product;
use cp_core::{Diagnostic, Estimates, Failure, NewAsset, Progress, Source};
use cp_solved::{Additions, rates};
use cp_store::files;
use std::sync::Arc;
use web_time::Instant;

pub(super) type Extended = (Arc<Estimates>, Option<Arc<Additions>>);

/// `lend` is the riskless rate over the horizon.
pub(super) fn extend(
    base: &Estimates,
    views: Option<Source>,
    derivatives: Option<Source>,
    lend: f64,
    progress: &dyn Progress,
) -> Result<Product<Extended>, Failure> {
    let (start, mut warnings, mut beliefs) = (Instant::now(), Vec::new(), None);
    let placed = |name| move |warning: Diagnostic| warning.in_file(name);
    let given = base;
    let mut believed = None;
    if let Some(source) = &views {
        let (stated, of_reading) = mdl_compiler::read_views(source, base, progress)?;
        let (estimates, weighed, of_weighing) =
            cp_derivatives::apply_views(base, &stated, lend).map_err(|failure| failure.in_file(files::VIEWS))?;
        warnings.extend(of_reading.into_iter().chain(of_weighing).map(placed(files::VIEWS)));
        (believed, beliefs) = (Some(estimates), Some(weighed));
    }
    let Some(source) = derivatives else {
        let base = Arc::new(believed.unwrap_or_else(|| base.clone()));
        let additions = views.map(|_| Arc::new(Additions::new(given, beliefs, base.clone(), Vec::new())));
        return Ok(Product::computed(warnings, (base, additions), start));
    };
    let asked = mdl_compiler::read_derivatives_watched(&source, believed.as_ref().unwrap_or(base), progress)?;
    let new_assets =
        cp_derivatives::with_fair_premiums(&asked.base, &asked.new_assets, lend).map_err(placed(files::DERIV))?;
    let (extended, doubts) = cp_derivatives::extend(&asked.base, &new_assets).map_err(placed(files::DERIV))?;
    let premiums = cp_derivatives::unexplained_premiums(&asked.base, &new_assets, lend);
    let riskless = new_assets.iter().filter_map(|asset| match asset {
        NewAsset::Riskless { name, er } => rates::doubt(name, *er),
        _ => None,
    });
    warnings.extend(asked.warnings.into_iter().chain(doubts).chain(premiums).chain(riskless).map(placed(files::DERIV)));
    let additions = Additions::new(given, beliefs, Arc::new(asked.base), new_assets);
    Ok(Product::computed(warnings, (Arc::new(extended), Some(Arc::new(additions))), start))
}
