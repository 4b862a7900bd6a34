//! Views weighed against a prior (Black and Litterman).
//!
//! Each view is scaled so that its variance, doubt included, is 1. The views are then taken one at a time, as a
//! pivoted Cholesky factorisation would: each moves the returns by its surprise, and leaves the others with only
//! what it did not explain. A view with nothing left repeats the ones before it, or contradicts them.

use crate::messages;
use cp_core::{Assets, Correlation, Diagnostic, Estimates, Failure, View, Views};
use cp_linalg::{add_combination, add_scaled, column};
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

/// A combination is riskless if its variance is below this share of what it would have unhedged.
const RISKLESS: f64 = 1e-11;
/// A view adds nothing if no more than this share of its variance is left by the others.
const REPEATED: f64 = 1e-11;
/// By this share of the size of their terms, views that repeat one another may differ through rounding.
const AGREEMENT: f64 = 1e-7;
/// A view with a smaller part than this in a contradiction is not named.
const BYSTANDER: f64 = 1e-6;
/// A view this many deviations away from the prior is likely a slip.
const FAR_FETCHED: f64 = 6.0;

/// The expected returns before and after the views.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Beliefs {
    pub assets: Assets,
    /// Each asset's share of the market, if the prior comes from it rather than from the base estimates.
    pub market_shares: Option<Vec<f64>>,
    pub prior: Vec<f64>,
    pub posterior: Vec<f64>,
    pub views: Vec<WeighedView>,
}

/// A view's combination of returns: as stated, and at the prior and the posterior.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WeighedView {
    pub label: String,
    pub stated: f64,
    pub prior: f64,
    pub posterior: f64,
    pub confidence: f64,
}

/// The estimates after the views, what changed, and any warnings. `lend` is the riskless rate over the horizon.
pub fn apply_views(
    base: &Estimates,
    views: &Views,
    lend: f64,
) -> Result<(Estimates, Beliefs, Vec<Diagnostic>), Failure> {
    check(base, views)?;
    let prior = match &views.market_shares {
        Some(shares) => {
            let with_market = covariances_with(base, shares.iter().copied().enumerate());
            with_market.iter().map(|covariance| lend + views.aversion * covariance).collect()
        }
        None => base.er().to_vec(),
    };
    let (mut evidence, mut errors, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for view in &views.views {
        match Evidence::new(base, view, &prior) {
            Ok(one) => {
                warnings.extend(one.doubt(&prior));
                evidence.push(one);
            }
            Err(error) => errors.push(error),
        }
    }
    if !errors.is_empty() {
        return Err(Failure::Invalid(errors));
    }
    let lessons = lessons(&evidence)?;
    let mut posterior = prior.clone();
    add_combination(&mut posterior, lessons.iter().map(|lesson| (lesson.surprise, &lesson.with_assets[..])));

    let (std, correlation) = match views.tau {
        Some(tau) if tau > 0.0 => widened(base, &lessons, tau)?,
        _ => (base.std().to_vec(), base.correlation().clone()),
    };
    let mut estimates = Estimates::new(base.assets().clone(), posterior.clone(), std, correlation, base.horizon())?;
    estimates.notes = base.notes.clone();
    let weighed = |view: &View| WeighedView {
        label: view.label.clone(),
        stated: view.value,
        prior: combined(view, &prior),
        posterior: combined(view, &posterior),
        confidence: view.confidence,
    };
    let (weighed, market_shares) = (views.views.iter().map(weighed).collect(), views.market_shares.clone());
    Ok((
        estimates,
        Beliefs { assets: base.assets().clone(), market_shares, prior, posterior, views: weighed },
        warnings,
    ))
}

/// Views read from a file always pass; those built by a program may not.
fn check(base: &Estimates, views: &Views) -> Result<(), Diagnostic> {
    let count = base.assets().len();
    let fits = |view: &View| {
        view.confidence > 0.0 && view.confidence <= 1.0 && view.terms.iter().all(|(asset, _)| *asset < count)
    };
    let shares_fit = views.market_shares.as_ref().is_none_or(|shares| shares.len() == count);
    if shares_fit && views.views.iter().all(fits) { Ok(()) } else { Err(Diagnostic::error(messages::foreign_views())) }
}

/// One view, scaled to a variance of 1.
struct Evidence<'a> {
    view: &'a View,
    scale: f64,
    /// Its covariance with each asset.
    with_assets: Vec<f64>,
    /// What it states, less what the prior expects.
    surprise: f64,
    /// The size of the terms of that difference.
    size: f64,
}

impl<'a> Evidence<'a> {
    fn new(base: &Estimates, view: &'a View, prior: &[f64]) -> Result<Self, Diagnostic> {
        let covariances = covariances_with(base, view.terms.iter().copied());
        let variance = combined(view, &covariances);
        let unhedged: f64 = view.terms.iter().map(|(asset, a)| a.abs() * base.std()[*asset]).sum();
        if !variance.is_finite() {
            return Err(at(view, Diagnostic::error(messages::view_too_large(&view.label))));
        }
        if variance <= RISKLESS * unhedged.powi(2) {
            return Err(at(
                view,
                Diagnostic::error(messages::riskless_view(&view.label)).hint(messages::set_in_deriv()),
            ));
        }
        let scale = view.confidence.sqrt() / variance.sqrt();
        let size = view.value.abs() + view.terms.iter().map(|(asset, a)| (a * prior[*asset]).abs()).sum::<f64>();
        Ok(Self {
            view,
            scale,
            with_assets: covariances.iter().map(|covariance| scale * covariance).collect(),
            surprise: scale * (view.value - combined(view, prior)),
            size: scale * size,
        })
    }

    fn doubt(&self, prior: &[f64]) -> Option<Diagnostic> {
        let View { label, value, confidence, .. } = self.view;
        (self.surprise.abs() > FAR_FETCHED * confidence.sqrt()).then(|| {
            let message = messages::far_fetched(label, value, combined(self.view, prior));
            at(self.view, Diagnostic::warning(message).hint(messages::returns_are_fractions()))
        })
    }
}

/// What one view adds to those taken before it. Lessons are uncorrelated, and each has a variance of 1.
struct Lesson {
    /// The position of that view.
    view: usize,
    with_assets: Vec<f64>,
    with_views: Vec<f64>,
    surprise: f64,
}

fn lessons(evidence: &[Evidence]) -> Result<Vec<Lesson>, Failure> {
    let mut lessons: Vec<Lesson> = Vec::new();
    let mut variances = vec![1.0_f64; evidence.len()];
    let mut surprises: Vec<f64> = evidence.iter().map(|one| one.surprise).collect();
    let mut waiting: Vec<usize> = (0..evidence.len()).collect();
    // The view with most left to say goes next; among equals, the first.
    while let Some(next) = waiting.iter().copied().min_by(|a, b| variances[*b].total_cmp(&variances[*a]))
        && variances[next] > REPEATED
    {
        waiting.retain(|view| *view != next);
        let mut with_assets = evidence[next].with_assets.clone();
        let mut with_views: Vec<f64> =
            evidence.iter().map(|one| one.scale * combined(one.view, &with_assets)).collect();
        with_views[next] = 1.0;
        add_combination(&mut with_assets, lessons.iter().map(|past| (-past.with_views[next], &past.with_assets[..])));
        add_combination(&mut with_views, lessons.iter().map(|past| (-past.with_views[next], &past.with_views[..])));
        let deviation = variances[next].sqrt();
        for covariance in with_assets.iter_mut().chain(&mut with_views) {
            *covariance /= deviation;
        }
        let surprise = surprises[next] / deviation;
        add_scaled(&mut surprises, -surprise, &with_views);
        for (variance, covariance) in variances.iter_mut().zip(&with_views) {
            *variance -= covariance * covariance;
        }
        lessons.push(Lesson { view: next, with_assets, with_views, surprise });
    }
    let clashes = waiting.iter().filter_map(|view| clash(*view, surprises[*view], &lessons, evidence));
    let clashes: Vec<Diagnostic> = clashes.collect();
    if clashes.is_empty() { Ok(lessons) } else { Err(Failure::Invalid(clashes)) }
}

/// The error, if a view that follows from the lessons still holds a surprise.
fn clash(view: usize, surprise: f64, lessons: &[Lesson], evidence: &[Evidence]) -> Option<Diagnostic> {
    // Back substitution writes it as a sum of parts of the other views.
    let mut parts = vec![(view, -1.0)];
    for lesson in lessons.iter().rev() {
        let unexplained: f64 = parts.iter().map(|(other, part)| -part * lesson.with_views[*other]).sum();
        parts.push((lesson.view, unexplained / lesson.with_views[lesson.view]));
    }
    let size: f64 = parts.iter().map(|(other, part)| part.abs() * evidence[*other].size).sum();
    if surprise.abs() <= AGREEMENT * size.max(AGREEMENT) {
        return None;
    }
    parts.retain(|(_, part)| part.abs() > BYSTANDER);
    parts.sort_by_key(|(other, _)| *other);
    let views: Vec<&View> = parts.iter().map(|(other, _)| evidence[*other].view).collect();
    let labels: Vec<String> = views.iter().map(|view| format!("`{}`", view.label)).collect();
    Some(at(views.last()?, Diagnostic::error(messages::views_clash(labels)).hint(messages::doubt_one())))
}

/// The risks and correlations of `S + tau (S - G P S)`. That sum is semidefinite, so it needs no check.
fn widened(base: &Estimates, lessons: &[Lesson], tau: f64) -> Result<(Vec<f64>, Correlation), Diagnostic> {
    let count = base.assets().len();
    cp_core::limits::ensure_room(count * count)?;
    let mut covariance = DMatrix::from_fn(count, count, |i, j| (1.0 + tau) * base.covariance(i, j));
    for (j, cells) in covariance.as_mut_slice().chunks_mut(count).enumerate() {
        add_combination(cells, lessons.iter().map(|lesson| (-tau * lesson.with_assets[j], &lesson.with_assets[..])));
    }
    covariance.fill_upper_triangle_with_lower_triangle();
    Ok(Correlation::of_covariance(covariance))
}

/// Each asset's covariance with a portfolio.
fn covariances_with(base: &Estimates, amounts: impl Iterator<Item = (usize, f64)>) -> Vec<f64> {
    let mut sums = vec![0.0; base.assets().len()];
    add_combination(&mut sums, amounts.map(|(j, amount)| (amount * base.std()[j], column(base.correlation(), j))));
    sums.iter().zip(base.std()).map(|(sum, std)| sum * std).collect()
}

fn combined(view: &View, numbers: &[f64]) -> f64 {
    view.terms.iter().map(|(asset, coefficient)| coefficient * numbers[*asset]).sum()
}

fn at(view: &View, diagnostic: Diagnostic) -> Diagnostic {
    match &view.place {
        Some(place) => diagnostic.at(place.clone()),
        None => diagnostic,
    }
}
