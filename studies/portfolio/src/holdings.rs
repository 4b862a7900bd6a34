//! What a portfolio holds, beside each holding's share of the risk.

use crate::words;
use cp_core::Language;
use cp_page::figure::{Figure, Scale};
use cp_page::{Listing, paired_bars};
use cp_solved::{Anatomy, Run, Selection};
use cp_study::Scene;

/// From the largest amount down, then the cash.
pub(crate) fn table(Selection { portfolio, .. }: &Selection, anatomy: &Anatomy, scene: &Scene) -> Option<Listing> {
    let (assets, amounts) = (scene.run.problem?.assets(), &portfolio.weights);
    let mut held: Vec<usize> = (0..amounts.len()).filter(|asset| amounts[*asset] != 0.0).collect();
    held.sort_by(|a, b| amounts[*b].total_cmp(&amounts[*a]));
    let row = |asset: usize| {
        (assets[asset].clone(), [Some(amounts[asset]), anatomy.risk_shares.as_ref().map(|shares| shares[asset])])
    };
    let cash = portfolio.cash.filter(|cash| *cash != 0.0).map(|cash| (scene.say(words::cash()), [Some(cash), None]));
    let columns = [(words::amount(), scene.formats.amounts), (words::share_of_risk(), scene.formats.rates)];
    Some(Listing::new(words::asset(), columns, held.into_iter().map(row).chain(cash), scene.language))
}

/// At most `rows` pairs of bars; the smallest holdings share the last.
pub fn risk_bars(run: Run, amounts: &[f64], anatomy: &Anatomy, rows: usize, language: Language) -> Option<Figure> {
    let assets = run.problem.as_ref()?.assets();
    let unit = run.budget().filter(|budget| *budget != 0.0).unwrap_or(1.0);
    let shares =
        |asset: usize| [amounts[asset] / unit, anatomy.risk_shares.as_ref().map_or(0.0, |shares| shares[asset])];
    let mut held: Vec<(String, [f64; 2])> = (0..assets.len())
        .filter(|asset| amounts[*asset] != 0.0)
        .map(|asset| (assets[asset].clone(), shares(asset)))
        .collect();
    held.sort_by(|a, b| b.1[0].abs().total_cmp(&a.1[0].abs()));
    if held.len() > rows.max(2) {
        let rest = held.split_off(rows.max(2) - 1);
        let totals = [0, 1].map(|kind| rest.iter().map(|(_, shares)| shares[kind]).sum());
        held.push((words::others(rest.len()).text(language).into(), totals));
    }
    let (kinds, format) = ([words::share_of_budget(), words::share_of_risk()], run.own_formats(language).rates);
    paired_bars(&held, kinds, (String::new(), Scale::Numbers(format)), language)
}
