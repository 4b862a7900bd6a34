//! A student's copy of a sample.

use cp_core::{Language, Problem};
use cp_pipeline::{AsRun, StudyId};
use cp_project::{Handout, Product, Project, Results, Sample, Settings, parse_number};
use cp_solver::{Choice, Market, Point, Portfolio};
use cp_store::{Memory, Store};
use cp_study::{Outlet, Scene};
use std::sync::Arc;

pub(crate) struct Lesson {
    store: Arc<Memory>,
    project: Project,
}

impl Lesson {
    pub(crate) fn named(name: &str) -> Self {
        Self::of(Sample::named(name).unwrap())
    }

    pub(crate) fn of(sample: Sample) -> Self {
        let store = Arc::new(Memory::default());
        sample.copy_into(&*store).unwrap();
        Self { project: Project::new(store.clone()), store }
    }

    pub(crate) fn text(&self, file: &str) -> String {
        self.store.source(file).unwrap().map(|source| source.text().to_owned()).unwrap_or_default()
    }

    /// All of a file's comments, on one line.
    pub(crate) fn comments(&self, file: &str) -> String {
        let text = self.text(file);
        let comments = text.lines().filter_map(|line| Some(line.split_once('#')?.1));
        Vec::from_iter(comments.flat_map(str::split_whitespace)).join(" ")
    }

    /// The words that the comments have where `sentence` has `{}`.
    #[track_caller]
    pub(crate) fn reads<const N: usize>(&self, file: &str, sentence: &str) -> [String; N] {
        let comments = self.comments(file);
        let pieces = Vec::from_iter(sentence.split("{}"));
        let blanks = |(start, opening): (usize, &str)| {
            let (mut rest, mut words) = (&comments[start + opening.len()..], Vec::new());
            for piece in &pieces[1..] {
                let word = rest.split(' ').next()?.trim_end_matches(['.', ',', ':']);
                words.push(word.to_owned());
                rest = rest[word.len()..].strip_prefix(piece)?;
            }
            words.try_into().ok()
        };
        let found = comments.match_indices(pieces[0]).find_map(blanks);
        found.unwrap_or_else(|| panic!("{file} does not say \"{sentence}\""))
    }

    #[track_caller]
    pub(crate) fn numbers<const N: usize>(&self, file: &str, sentence: &str) -> [f64; N] {
        self.reads(file, sentence).map(|word| parse_number(&word).unwrap())
    }

    #[track_caller]
    pub(crate) fn says(&self, file: &str, sentence: &str) {
        assert!(self.comments(file).contains(sentence), "{file} does not say \"{sentence}\"");
    }

    /// Replaces text that occurs just once outside the comments.
    #[track_caller]
    pub(crate) fn change(&self, file: &str, old: &str, new: &str) {
        let has_it = |line: &str| line.split('#').next().is_some_and(|code| code.contains(old));
        self.edit(file, 1, |line| has_it(line).then(|| line.replacen(old, new, 1)));
    }

    /// Puts a `#` before the statements' lines that have this text, which must be `count`.
    #[track_caller]
    pub(crate) fn comment_out(&self, file: &str, count: usize, text: &str) {
        self.edit(file, count, |line| (!line.starts_with('#') && line.contains(text)).then(|| format!("#{line}")));
    }

    #[track_caller]
    pub(crate) fn uncomment(&self, file: &str, start: &str) {
        let opens = |rest: &&str| rest.trim_start().starts_with(start);
        self.edit(file, 1, |line| line.strip_prefix('#').filter(opens).map(str::to_owned));
    }

    #[track_caller]
    fn edit(&self, file: &str, count: usize, edited: impl Fn(&str) -> Option<String>) {
        let text = self.text(file);
        assert_eq!(text.lines().filter_map(&edited).count(), count, "lines to edit in {file}");
        let lines = text.lines().map(|line| edited(line).unwrap_or_else(|| line.to_owned()) + "\n");
        self.store.save(file, &String::from_iter(lines)).unwrap();
    }

    /// As a dialog of the window does.
    pub(crate) fn set(&self, change: impl FnOnce(&mut Settings)) {
        Settings::update(&*self.store, change).unwrap();
    }

    pub(crate) fn set_lines(&self, lines: &str) {
        self.set(|settings| *settings = settings.with_lines(lines).unwrap());
    }

    pub(crate) fn set_rates(&self, lend: f64, borrow: Option<f64>) {
        self.set(|settings| settings.market = Market::new(Some(lend), borrow).unwrap());
    }

    pub(crate) fn hand_out(&mut self, product: Product) -> Handout {
        let results = self.project.solve_for(product, &|_, _| true);
        self.project.hand_out(product, results, Vec::new(), &|_, _| true).unwrap()
    }

    pub(crate) fn solve(&mut self) -> Results {
        self.hand_out(Product::CriticalPoints).results
    }

    /// The rows of the Numeric Template.
    pub(crate) fn rows<const N: usize>(&mut self) -> [Portfolio; N] {
        let rows = self.hand_out(Product::Chosen).selections;
        Vec::from_iter(rows.into_iter().map(|row| row.portfolio)).try_into().unwrap()
    }

    pub(crate) fn study(&mut self, study: StudyId) -> serde_json::Value {
        let Handout { results, selections, .. } = self.hand_out(Product::Study(study));
        let scene = Scene::new(results.as_run(), &selections, Outlet::Terminal, Language::English);
        study.json(&results.findings, &scene).unwrap()
    }
}

pub(crate) fn problem(results: &Results) -> &Problem {
    results.problem.as_ref().unwrap()
}

/// Where an asset stands among the weights.
pub(crate) fn place(results: &Results, asset: &str) -> usize {
    problem(results).assets().position(asset).unwrap()
}

/// From the highest return down.
pub(crate) fn points(results: &Results) -> &[Point] {
    results.solution().unwrap().points
}

pub(crate) fn chosen(results: &Results, choice: Choice) -> Portfolio {
    results.select("A", choice).unwrap().portfolio
}

pub(crate) fn number(value: &serde_json::Value) -> f64 {
    value.as_f64().unwrap()
}

#[track_caller]
pub(crate) fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-7, "{found} is not {expected}");
}
