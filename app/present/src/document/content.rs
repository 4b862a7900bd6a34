//! What the document says, section by section.

use super::blocks::{Block, Document, Grid};
use super::words;
use super::writer::Writer;
use crate::chart::{Chart, over_horizon};
use crate::{Cell, Table, messages, pictures};
use cp_core::text::shortened;
use cp_core::{Diagnostic, Language, Severity};
use cp_filter::{Covariance, Keyword, Mean, Moments};
use cp_pipeline::{Appraisal, AsRun, Results, Selection, StudyId, Used};

pub(super) fn of(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
) -> Result<Document, Diagnostic> {
    let (solved, settings) = (results.as_run().solved()?, results.settings.clone().unwrap_or_default());
    let chart = Chart::new(results, &settings.graph, selections, folios, language).expect("it is solved");
    let mut writer = Writer { results, solved, formats: results.own_formats(language), language, blocks: Vec::new() };
    let author = settings.report.author.trim().to_owned();
    let title = Some(settings.report.title.trim().to_owned()).filter(|own| !own.is_empty());
    let title = title.unwrap_or_else(|| writer.say(words::usual_title()));
    let today = chrono::Local::now().format(if language == Language::Portuguese { "%d/%m/%Y" } else { "%Y-%m-%d" });
    let byline = if author.is_empty() { today.to_string() } else { format!("{author}  ·  {today}") };
    writer.blocks.extend([Block::Title(title.clone()), Block::Paragraph(byline)]);
    for omission in &results.findings.omissions {
        writer.note(omission.clone());
    }
    writer.data();
    writer.estimates();
    writer.benchmark(selections);
    writer.drift();
    writer.views();
    writer.model();
    writer.frontier(&chart);
    writer.heading(messages::composition());
    writer.figure(pictures::composition(results, selections, language), 0.56);
    writer.folios(folios);
    for study in StudyId::ALL {
        writer.study(*study, selections);
    }
    writer.warnings(selections);
    Ok(Document { title, author, language, blocks: writer.blocks })
}

impl Writer<'_> {
    fn data(&mut self) {
        let (filter, market) = (self.solved.terms.filter, self.solved.rates());
        self.heading(words::data());
        let files = self.results.prices.as_ref().map(|files| files.iter().map(|file| &file.name).collect::<Vec<_>>());
        let mut sentences = vec![files.map_or_else(words::own_estimates, words::price_files)];
        sentences.extend(self.solved.basis());
        sentences.extend(self.results.horizon().is_none().then(words::no_horizon));
        if self.results.filtered.is_some() {
            sentences.push(if filter.moments == Moments::Simple { words::simple() } else { words::lognormal() });
            let is_usual = (filter.covariance, filter.mean) == (Covariance::Sample, Mean::Sample);
            sentences.extend((!is_usual).then(|| words::estimators(filter.covariance.word(), filter.mean.word())));
        }
        let rate = |rate: f64| over_horizon(messages::own_words(self.formats.rates.format(rate)), self.results);
        sentences.extend(market.lend().map(rate).map(words::lends_at));
        sentences.extend(market.borrow().map(rate).map(words::borrows_at));
        self.paragraph(sentences);
    }

    /// Those that the frontier used.
    fn estimates(&mut self) {
        self.heading(messages::estimates());
        let (results, language, used) = (self.results, self.language, self.results.used_estimates());
        let has_changes = used.iter().flatten().any(|used| used.is_changed);
        let text = |used: &Used| self.formats.rates.format(used.value) + if used.is_changed { " *" } else { "" };
        let row = |(asset, used): (&String, &[Used; 2])| vec![asset.clone(), text(&used[0]), text(&used[1])];
        let mut rows: Vec<Vec<String>> = self.solved.problem.assets().iter().zip(&used).map(row).collect();
        let mut headers = self.all([messages::asset(), messages::expected_return(), messages::standard_deviation()]);
        if let Some(estimates) = &results.estimates {
            let regression = Table::of_estimates(estimates, false, language).with_yearly_alpha(results, language);
            for (column, header) in regression.headers.iter().enumerate().skip(headers.len()) {
                let format = if regression.is_rate(column, language) { self.formats.rates } else { self.formats.plain };
                headers.push(header.clone());
                for row in &mut rows {
                    let cell = estimates.assets().position(&row[0]).map(|at| &regression.rows[at][column]);
                    row.push(if let Some(Cell::Number(number)) = cell { format.format(*number) } else { "-".into() });
                }
            }
        }
        self.blocks.push(Block::Table(Grid::of_numbers(headers, rows).folded()));
        if has_changes {
            self.note(messages::changed());
        }
        self.correlations();
    }

    fn benchmark(&mut self, selections: &[Selection]) {
        let Some(listing) = crate::listings::against_benchmark(self.results, selections, self.formats, self.language)
        else {
            return;
        };
        self.heading(messages::against_benchmark());
        self.listing(listing);
        self.figure(pictures::market_line(self.results, self.language), 0.5);
    }

    fn correlations(&mut self) {
        const PRINTED: usize = 10;
        let (assets, covariance) = (self.solved.problem.assets(), self.solved.problem.covariance());
        if assets.len() > PRINTED {
            return self.note(words::correlations_elsewhere());
        }
        let (_, correlation) = cp_core::Correlation::of_covariance((**covariance).clone());
        let row = |(i, asset): (usize, &String)| {
            let numbers = (0..assets.len()).map(|j| self.formats.fixed(2).format(correlation[(i, j)]));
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
        self.paragraph([words::model_size(
            self.solved.problem.assets().len(),
            self.solved.problem.constraints().len(),
        )]);
        for program in self.solved.texts.programs() {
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
        let points = self.solved.solution.points;
        let row = |(k, point): (usize, &cp_solver::Point)| {
            let [e, s] = [point.expected_return, point.std()].map(|number| self.formats.returns.format(number));
            let events = Table::events(self.solved.problem, point, self.language).join("; ");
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

    fn warnings(&mut self, selections: &[Selection]) {
        self.heading(words::warnings());
        let of_studies = self.results.findings.warnings().filter(|warning| !self.results.warnings.contains(warning));
        let of_selections =
            selections.iter().flat_map(Selection::diagnostics).filter(|said| said.severity() == Severity::Warning);
        let omissions = self.results.findings.omissions.iter().cloned().map(Diagnostic::warning);
        let warnings: Vec<_> =
            omissions.chain(of_selections).chain(self.results.warnings.iter().chain(of_studies).cloned()).collect();
        if warnings.is_empty() {
            self.paragraph([words::no_warnings()]);
        }
        for warning in warnings {
            let place = warning.place().map(|place| format!("{place}: ")).unwrap_or_default();
            self.blocks.push(Block::Paragraph(format!("•  {place}{}", self.say(warning.message().clone()))));
        }
    }
}
