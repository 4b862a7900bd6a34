//! What the document says, section by section.

use super::blocks::{Block, Document, Entry, Grid};
use super::words;
use super::writer::Writer;
use crate::chart::{Chart, over_horizon};
use crate::{Cell, Table, messages, pictures};
use cp_core::text::shortened;
use cp_core::{Diagnostic, Language, Wording};
use cp_filter::{Covariance, Keyword, Mean, Moments, PriceFile};
use cp_pipeline::{Appraisal, AsRun, Part, Results, Selection, StudyId, Used};
use cp_study::Start;

pub(crate) fn of(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
) -> Result<Document, Diagnostic> {
    let settings = results.settings.clone().unwrap_or_default();
    if results.stands_without_frontier() {
        let (mut writer, [title, author]) = Writer::open(results, (), language);
        if !settings.report.left_out.contains(&Part::Notes) {
            writer.notes()?;
        }
        let alone = StudyId::ALL.iter().filter(|study| study.about().start == Start::Anywhere);
        alone.for_each(|study| writer.study(*study, &[]));
        writer.warnings(&[]);
        return Ok(Document { title, author, language, blocks: writer.blocks });
    }
    let (mut writer, [title, author]) = Writer::open(results, results.as_run().solved()?, language);
    writer
        .answer(&Chart::new(results, &settings.graph, selections, folios, language).expect("it is solved"), selections);
    for part in Part::ALL {
        // The chosen portfolios come before what they were made from.
        if part == Part::Data {
            writer.study(StudyId::Portfolio, selections);
        }
        match part {
            _ if settings.report.left_out.contains(&part) => {}
            Part::Notes => writer.notes()?,
            Part::Data => writer.data(),
            Part::Estimates => writer.estimates(),
            Part::Correlations => writer.correlations(selections),
            Part::Benchmark => writer.benchmark(selections),
            Part::Beliefs => {
                writer.drift();
                writer.views();
            }
            Part::Model => writer.model(),
            Part::Points => writer.points(),
            Part::Composition => {
                writer.heading(messages::composition());
                writer.figure(pictures::composition(results, selections, language), 0.56);
            }
            Part::Folios => writer.folios(folios),
        }
    }
    for study in StudyId::ALL.iter().filter(|study| **study != StudyId::Portfolio) {
        writer.study(*study, selections);
    }
    writer.warnings(selections);
    Ok(Document { title, author, language, blocks: writer.blocks })
}

impl<'a, Basis> Writer<'a, Basis> {
    /// Writes the head of the first page. Also gives the title and the author.
    fn open(results: &'a Results, solved: Basis, language: Language) -> (Self, [String; 2]) {
        let mut writer =
            Self { results, solved, formats: results.as_run().printed_formats(language), language, blocks: Vec::new() };
        let report = results.settings.clone().unwrap_or_default().report;
        let author = report.author.trim().to_owned();
        let title = Some(report.title.trim().to_owned()).filter(|own| !own.is_empty());
        let title = title.unwrap_or_else(|| writer.say(words::usual_title()));
        let today = chrono::Local::now().date_naive().worded(language);
        let byline = if author.is_empty() { today } else { format!("{author}  ·  {today}") };
        writer.blocks.extend([Block::Title(title.clone()), Block::Paragraph(byline)]);
        for omission in &results.findings.omissions {
            writer.note(omission.clone());
        }
        (writer, [title, author])
    }
}

impl Writer<'_> {
    fn data(&mut self) {
        let (filter, market) = (self.solved.terms.filter, self.solved.rates());
        self.heading(words::data());
        let is_used = |file: &&PriceFile| !file.series.iter().all(|series| self.solved.is_unused(series.name()));
        let files = self
            .results
            .prices
            .as_ref()
            .map(|files| Vec::from_iter(files.iter().filter(is_used).map(|file| &file.name)));
        let mut sentences = vec![files.map_or_else(words::own_estimates, words::price_files)];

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
        let entry = |used: &Used| {
            let plain = Entry::number(used.value, self.formats.rates);
            Entry { text: plain.text + if used.is_changed { " *" } else { "" }, ..plain }
        };
        let row = |(asset, used): (&String, &[Used; 2])| vec![asset.into(), entry(&used[0]), entry(&used[1])];
        let mut rows: Vec<Vec<Entry>> = self.solved.problem.assets().iter().zip(&used).map(row).collect();
        let mut headers = self.all([messages::asset(), messages::expected_return(), messages::standard_deviation()]);
        if let Some(estimates) = &results.estimates {
            let regression = Table::of_estimates(estimates, false, language).with_yearly_alpha(results, language);
            for (column, header) in regression.headers.iter().enumerate().skip(headers.len()) {
                let format = if regression.is_rate(column, language) { self.formats.rates } else { self.formats.plain };
                headers.push(header.clone());
                for row in &mut rows {
                    let cell = estimates.assets().position(&row[0].text).map(|at| &regression.rows[at][column]);
                    row.push(if let Some(Cell::Number(number)) = cell {
                        Entry::number(*number, format)
                    } else {
                        "-".into()
                    });
                }
            }
        }
        self.blocks.push(Block::Table(Grid::of_numbers(headers, rows)));
        if has_changes {
            self.note(messages::changed());
        }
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

    /// Of many assets, only of those that are held most.
    fn correlations(&mut self, selections: &[Selection]) {
        const PRINTED: usize = 20;
        let (assets, covariance) = (self.solved.problem.assets(), self.solved.problem.covariance());
        self.heading(words::correlations());
        let mut shown = Vec::from_iter(0..assets.len());
        if assets.len() > PRINTED {
            shown = self.held(selections).into_iter().take(PRINTED).collect();
            shown.sort_unstable();
            self.note(words::correlations_of_held(shown.len(), assets.len()));
        }
        let (_, correlation) =
            cp_core::Correlation::of_covariance(covariance.select_rows(&shown).select_columns(&shown));
        let row = |(i, asset): (usize, &usize)| {
            let numbers = (0..shown.len()).map(|j| Entry::number(correlation[(i, j)], self.formats.fixed(2)));
            [Entry::from(&assets[*asset])].into_iter().chain(numbers).collect()
        };
        let headers =
            [String::new()].into_iter().chain(shown.iter().map(|asset| shortened(&assets[*asset], 16))).collect();
        self.blocks.push(Block::Table(Grid::of_numbers(headers, shown.iter().enumerate().map(row).collect())));
    }

    fn model(&mut self) {
        const LONGEST: usize = 30_000;
        self.heading(words::model());
        self.note(words::amounts_explained());
        for program in self.solved.texts.programs() {
            self.blocks
                .extend([Block::Subheading(program.name().into()), Block::Code(shortened(program.text(), LONGEST))]);
        }
    }

    fn points(&mut self) {
        const PRINTED_POINTS: usize = 60;
        self.heading(messages::critical_points());
        let (points, corners) = (self.solved.solution.marked(), self.solved.solution.points.len());
        self.note(match (self.solved.arcs, self.solved.downside) {
            (Some(_), _) => words::arcs_explained(),
            (_, Some(_)) => words::corners_explained(corners),
            (None, None) => words::points_explained(),
        });
        let risk = self.solved.risk_title().unwrap_or_else(words::short_std);
        let row = |(k, point): (usize, &cp_solver::Point)| {
            let [e, s] =
                [point.expected_return, point.risk_or_std()].map(|number| Entry::number(number, self.formats.returns));
            let events = Table::events(self.solved.problem, point, self.language).join("; ");
            let eta = Entry { text: self.formats.general(point.eta), ..Entry::number(point.eta, self.formats.plain) };
            vec![k.to_string().into(), eta, e, s, shortened(&events, 300).into()]
        };
        let named = self.all([words::short_return(), risk, words::what_changes()]);
        let grid = Grid::of_numbers(
            [vec!["k".into(), "eta".into()], named].concat(),
            points.clone().take(PRINTED_POINTS).map(row).collect(),
        );
        self.blocks.push(Block::Table(grid.with_remarks()));
        if let rest @ 1.. = points.skip(PRINTED_POINTS).count() {
            self.note(words::more_rows(rest));
        }
    }

    fn folios(&mut self, folios: &[Appraisal]) {
        if folios.is_empty() {
            return;
        }
        self.heading(messages::own_portfolios());
        let row = |folio: &Appraisal| {
            let [e, s] = [folio.expected_return, folio.std].map(|number| Entry::number(number, self.formats.returns));
            let sharpe = Entry::number(folio.anatomy.sharpe, self.formats.fixed(3));
            vec![Entry::from(&folio.name), e, s, sharpe, self.all(folio.remarks(self.formats.rates)).join("; ").into()]
        };
        let over = |title| over_horizon(title, self.results);
        let headers =
            self.all([messages::portfolio(), over(words::short_return()), words::short_std(), messages::sharpe()]);
        let grid = Grid::of_numbers([headers, vec![String::new()]].concat(), folios.iter().map(row).collect());
        self.blocks.push(Block::Table(grid.with_remarks()));
    }
}
