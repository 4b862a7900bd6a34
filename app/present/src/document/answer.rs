//! The first page, which answers the question, and the student's own words after it.

use super::blocks::{Block, Entry, Grid};
use super::words;
use super::writer::Writer;
use crate::chart::Chart;
use crate::messages;
use cp_core::Diagnostic;
use cp_page::prose::{self, Prose};
use cp_page::{Fact, relative_columns};
use cp_pipeline::Selection;

impl Writer<'_> {
    pub(super) fn answer(&mut self, chart: &Chart, selections: &[Selection]) {
        let size = words::model_size(self.solved.problem.assets().len(), self.solved.problem.constraints().len());
        self.paragraph([size].into_iter().chain(self.solved.basis()));
        let mut figure = chart.figure();
        figure.axes[0].title.clone_from(&chart.x_title);
        self.figure(Some(figure), 0.6);
        if !selections.is_empty() {
            let header = |own: &Selection| format!("{}: {}", own.label, self.say(own.pick().describe(self.formats)));
            let labels = Vec::from_iter(selections.iter().map(header));
            for (corner, rows) in [
                (messages::portfolio(), self.main_figures(selections)),
                (words::holds(), self.main_holdings(selections)),
            ] {
                let headers = [vec![self.say(corner)], labels.clone()].concat();
                self.blocks.push(Block::Table(Grid::of_numbers(headers, rows)));
            }
        }
    }

    /// Those that any selection has.
    fn main_figures(&self, selections: &[Selection]) -> Vec<Vec<Entry>> {
        let (run, formats) = (&self.solved, self.formats);
        let facts = |Selection { portfolio, skew, .. }: &Selection| {
            let mut anatomy = run.anatomy(portfolio);
            anatomy.losses = None;
            let mut facts = Fact::of_moments(run, [portfolio.std(), portfolio.expected_return], formats);
            // Of those against the benchmark, beta and Jensen's alpha.
            let later = relative_columns(formats).map(|(name, _)| self.say(name));
            let is_main =
                |fact: &Fact| !later[2..].iter().any(|name| name.lines().next() == Some(fact.name.text(self.language)));
            facts.extend(Fact::of_anatomy(run, &anatomy, formats).into_iter().filter(is_main));
            facts.extend(Fact::of_skew(*skew, formats).pop());
            facts
        };
        let all = Vec::from_iter(selections.iter().map(facts));
        let mut names = Vec::new();
        for fact in all.iter().flatten() {
            if !names.contains(&&fact.name) {
                names.push(&fact.name);
            }
        }
        let row = |name: &cp_core::Message| {
            let cell = |own: &Vec<Fact>| own.iter().find(|fact| fact.name == *name).map_or("-".into(), Entry::of_fact);
            [self.say(name.clone()).into()].into_iter().chain(all.iter().map(cell)).collect()
        };
        names.into_iter().map(row).collect()
    }

    /// The largest, then the rest in one row, then the cash.
    fn main_holdings(&self, selections: &[Selection]) -> Vec<Vec<Entry>> {
        const ROWS: usize = 11;
        let row = |name: String, amount: &dyn Fn(&Selection) -> f64| -> Vec<Entry> {
            let cell = |own| Entry::number(Some(amount(own)).filter(|amount| *amount != 0.0), self.formats.amounts);
            [name.into()].into_iter().chain(selections.iter().map(cell)).collect()
        };
        let mut held = self.held(selections);
        let rest = held.split_off(if held.len() > ROWS { ROWS - 1 } else { held.len() });
        let of_asset =
            |asset: usize| row(self.solved.problem.assets()[asset].clone(), &|own| own.portfolio.weights[asset]);
        let mut rows = Vec::from_iter(held.into_iter().map(of_asset));
        if !rest.is_empty() {
            let total = |own: &Selection| rest.iter().map(|asset| own.portfolio.weights[*asset]).sum();
            rows.push(row(self.say(words::others(rest.len())), &total));
        }
        let cash = |own: &Selection| own.portfolio.cash.unwrap_or(0.0);
        if selections.iter().any(|own| cash(own) != 0.0) {
            rows.push(row(self.say(words::cash()), &cash));
        }
        rows
    }

    /// The assets of any selection, from the largest amount down.
    pub(super) fn held(&self, selections: &[Selection]) -> Vec<usize> {
        let size = |asset: &usize| selections.iter().map(|own| own.portfolio.weights[*asset].abs()).fold(0.0, f64::max);
        let mut held = Vec::from_iter((0..self.solved.problem.assets().len()).filter(|asset| size(asset) > 0.0));
        held.sort_by(|a, b| size(b).total_cmp(&size(a)));
        held
    }
}

impl<Basis> Writer<'_, Basis> {
    pub(super) fn notes(&mut self) -> Result<(), Diagnostic> {
        let notes = self.results.texts.get(cp_store::files::NOTES)?;
        let mut blocks = notes.map(|notes| prose::read(notes.text())).unwrap_or_default().into_iter().peekable();
        match blocks.next_if(|first| matches!(first, Prose::Heading(_))) {
            Some(Prose::Heading(own)) if blocks.peek().is_some() => self.blocks.push(Block::Heading(own)),
            None if blocks.peek().is_some() => self.heading(words::discussion()),
            _ => {}
        }
        self.blocks.extend(blocks.map(|block| match block {
            Prose::Heading(text) => Block::Subheading(text),
            Prose::Paragraph(paragraph) => Block::Prose(paragraph),
            Prose::Code(text) => Block::Code(text),
            Prose::Table(rows) => {
                let mut rows = rows.iter().map(|row| row.iter().map(|cell| prose::plain(cell)));
                let headers = Vec::from_iter(rows.next().into_iter().flatten());
                let rows = rows.map(|row| row.map(Entry::from).collect()).collect();
                Block::Table(Grid { is_words: vec![true; headers.len()], headers, rows })
            }
        }));
        Ok(())
    }
}
