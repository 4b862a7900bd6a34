//! What the document says, section by section.

use super::blocks::{Block, Document, Grid};
use super::words;
use super::writer::Writer;
use crate::chart::{Chart, over_horizon};
use crate::facts::{Fact, basis};
use crate::{Cell, Table, listings, messages, pictures};
use cp_core::text::shortened;
use cp_core::{Estimates, Language};
use cp_filter::{Covariance, Keyword, Mean, Moments};
use cp_pipeline::{Appraisal, Results, Selection, Settings};

/// None without a frontier.
pub(super) fn of(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
) -> Option<Document> {
    let (settings, problem) = (results.settings.as_ref()?, results.problem.as_deref()?);
    let chart = Chart::new(results, &settings.graph, selections, folios, language)?;
    let mut writer = Writer { results, problem, formats: results.own_formats(language), language, blocks: Vec::new() };
    let author = settings.report.author.trim().to_owned();
    let title = Some(settings.report.title.trim().to_owned()).filter(|own| !own.is_empty());
    let title = title.unwrap_or_else(|| writer.say(words::usual_title()));
    let today = chrono::Local::now().format(if language == Language::Portuguese { "%d/%m/%Y" } else { "%Y-%m-%d" });
    let byline = if author.is_empty() { today.to_string() } else { format!("{author}  ·  {today}") };
    writer.blocks.extend([Block::Title(title.clone()), Block::Paragraph(byline)]);
    writer.data(settings);
    if let Some(estimates) = &results.estimates {
        writer.estimates(estimates);
    }
    writer.drift();
    writer.views();
    writer.model();
    writer.frontier(&chart);
    writer.heading(messages::composition());
    writer.figure(pictures::composition(results, selections, language), 0.56);
    writer.heading(words::chosen_portfolios());
    for selection in selections {
        writer.selection(selection);
    }
    writer.folios(folios);
    writer.options(selections);
    writer.skewness(selections);
    writer.backtest();
    writer.warnings();
    Some(Document { title, author, language, blocks: writer.blocks })
}

impl Writer<'_> {
    fn data(&mut self, Settings { filter, market, .. }: &Settings) {
        self.heading(words::data());
        let files = self.results.prices.as_ref().map(|files| files.iter().map(|file| &file.name).collect::<Vec<_>>());
        let mut sentences = vec![files.map_or_else(words::own_estimates, words::price_files)];
        sentences.extend(basis(self.results));
        sentences.extend(self.results.horizon().is_none().then(words::no_horizon));
        if self.results.filtered.is_some() {
            sentences.push(if filter.moments == Moments::Simple { words::simple() } else { words::lognormal() });
            let is_usual = (filter.covariance, filter.mean) == (Covariance::Sample, Mean::Sample);
            sentences.extend((!is_usual).then(|| words::estimators(filter.covariance.word(), filter.mean.word())));
        }
        sentences.extend(market.lend().map(|rate| words::lends_at(self.formats.rates.format(rate))));
        sentences.extend(market.borrow().map(|rate| words::borrows_at(self.formats.rates.format(rate))));
        self.paragraph(sentences);
    }

    fn estimates(&mut self, estimates: &Estimates) {
        const PRINTED_CORRELATIONS: usize = 10;
        self.heading(messages::estimates());
        let mut table = Table::of_estimates(estimates, false, self.language);
        table.headers.splice(1..3, self.all([messages::expected_return(), messages::standard_deviation()]));
        let text = |(column, cell): (usize, &Cell)| match cell {
            Cell::Text(name) => name.clone(),
            Cell::Number(number) => if column <= 2 { self.formats.rates } else { self.formats.plain }.format(*number),
            Cell::Empty => String::new(),
        };
        let rows = table.rows.iter().map(|row| row.iter().enumerate().map(text).collect()).collect();
        self.blocks.push(Block::Table(Grid::of_numbers(table.headers, rows).folded()));
        let assets = estimates.assets();
        if assets.len() > PRINTED_CORRELATIONS {
            return self.note(words::correlations_elsewhere());
        }
        let row = |(i, asset): (usize, &String)| {
            let numbers = (0..assets.len()).map(|j| self.formats.fixed(2).format(estimates.correlation()[(i, j)]));
            [asset.clone()].into_iter().chain(numbers).collect()
        };
        let headers = [self.say(words::correlations())]
            .into_iter()
            .chain(assets.iter().map(|asset| shortened(asset, 16)))
            .collect();
        self.blocks.push(Block::Table(Grid::of_numbers(headers, assets.iter().enumerate().map(row).collect())));
    }

    fn model(&mut self) {
        const LONGEST: usize = 30_000;
        self.heading(words::model());
        self.paragraph([words::model_size(self.problem.assets().len(), self.problem.constraints().len())]);
        for program in &self.results.studies.programs {
            self.blocks
                .extend([Block::Subheading(program.name().into()), Block::Code(shortened(program.text(), LONGEST))]);
        }
    }

    fn frontier(&mut self, chart: &Chart) {
        const PRINTED_POINTS: usize = 300;
        self.heading(messages::efficient_frontier());
        let mut figure = chart.figure();
        figure.axes[0].title.clone_from(&chart.x_title);
        self.figure(Some(figure), 0.7);
        self.blocks.push(Block::Subheading(self.say(messages::critical_points())));
        self.note(if self.results.arcs.is_some() { words::arcs_explained() } else { words::points_explained() });
        let points = self.results.solution().map_or(&[][..], |solution| solution.points);
        let row = |(k, point): (usize, &cp_solver::Point)| {
            let [e, s] = [point.expected_return, point.std()].map(|number| self.formats.returns.format(number));
            let events = Table::events(self.problem, point, self.language).join("; ");
            vec![k.to_string(), self.formats.general(point.eta), e, s, shortened(&events, 300)]
        };
        let named = self.all([words::short_return(), words::short_std(), words::what_changes()]);
        let grid = Grid::of_numbers(
            [vec!["k".into(), "eta".into()], named].concat(),
            (1..=PRINTED_POINTS).zip(points).map(row).collect(),
        );
        self.blocks.push(Block::Table(grid.with_remarks()));
        if points.len() > PRINTED_POINTS {
            self.note(words::more_rows(points.len() - PRINTED_POINTS));
        }
    }

    fn selection(&mut self, selection @ Selection { label, portfolio, remark, .. }: &Selection) {
        const BARS: usize = 12;
        let (results, formats, anatomy) = (self.results, self.formats, self.results.anatomy(portfolio));
        let title = self.all([words::portfolio(label)].into_iter().chain(selection.name())).join(": ");
        self.blocks.push(Block::Subheading(title));
        if let Some(remark) = remark {
            self.paragraph([remark.clone()]);
        }
        let moments = Fact::of_moments(results, [portfolio.std(), portfolio.expected_return], formats);
        self.facts(
            [moments, Fact::of_skew(selection.skew, formats), Fact::of_anatomy(results, &anatomy, formats)].concat(),
        );
        let mut held: Vec<usize> =
            (0..portfolio.weights.len()).filter(|asset| portfolio.weights[*asset] != 0.0).collect();
        held.sort_by(|a, b| portfolio.weights[*b].total_cmp(&portfolio.weights[*a]));
        let row = |asset: &usize| {
            let risk = anatomy.risk_shares.as_ref().map_or("-".into(), |shares| formats.rates.format(shares[*asset]));
            vec![self.problem.assets()[*asset].clone(), formats.amounts.format(portfolio.weights[*asset]), risk]
        };
        let cash = portfolio.cash.filter(|cash| *cash != 0.0);
        let cash = cash.map(|cash| vec![self.say(messages::cash()), formats.amounts.format(cash), "-".into()]);
        let headers = self.all([messages::asset(), messages::amount(), messages::share_of_risk()]);
        self.blocks.push(Block::Table(Grid::of_numbers(headers, held.iter().map(row).chain(cash).collect()).folded()));
        let bars =
            pictures::risk_bars(results, &portfolio.weights, &anatomy, BARS, self.language).filter(|_| held.len() > 1);
        self.bars(bars);
        if let Some((purchase, order)) =
            selection.purchase.as_ref().zip(listings::order(results, selection, formats, self.language))
        {
            self.blocks
                .push(Block::Subheading(self.say(messages::order_for(label, formats.fixed(2).format(purchase.money)))));
            self.listing(order);
            self.facts(Fact::of_purchase(purchase, formats));
            self.paragraph([listings::order_verdict(purchase, formats, self.language)]);
        }
    }

    fn folios(&mut self, folios: &[Appraisal]) {
        if folios.is_empty() {
            return;
        }
        self.heading(messages::own_portfolios());
        let row = |folio: &Appraisal| {
            let [e, s] = [folio.expected_return, folio.std].map(|number| self.formats.returns.format(number));
            let sharpe = folio.anatomy.sharpe.map_or("-".into(), |ratio| self.formats.fixed(3).format(ratio));
            vec![folio.name.clone(), e, s, sharpe, self.all(folio.remarks(self.formats.rates)).join("; ")]
        };
        let over = |title| over_horizon(title, self.results);
        let headers =
            self.all([messages::portfolio(), over(words::short_return()), words::short_std(), messages::sharpe()]);
        let grid = Grid::of_numbers([headers, vec![String::new()]].concat(), folios.iter().map(row).collect());
        self.blocks.push(Block::Table(grid.with_remarks()));
    }

    fn warnings(&mut self) {
        self.heading(words::warnings());
        let of_backtest = self.results.studies.backtest().into_iter().flat_map(|backtest| &backtest.warnings);
        let of_backtest = of_backtest.filter(|warning| !self.results.warnings.contains(warning));
        let warnings: Vec<_> = self.results.warnings.iter().chain(of_backtest).collect();
        if warnings.is_empty() {
            self.paragraph([words::no_warnings()]);
        }
        for warning in warnings {
            let place = warning.place().map(|place| format!("{place}: ")).unwrap_or_default();
            self.blocks.push(Block::Paragraph(format!("•  {place}{}", self.say(warning.message().clone()))));
        }
    }
}
