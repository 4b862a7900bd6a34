//! One project. Arrays come and go as the bytes of their doubles, row by row.

use crate::errors::{Error, rendered};
use crate::work;
use cp_core::{Diagnostic, Failure, Language};
use cp_page::{Block, Cell, Page};
use cp_pipeline::{AsRun, Request, StudyId, Supplied, Watcher, parse_pick};
use cp_present::json;
use cp_project::{Folder, Handout, Product, Project, Recipe, SeriesTable};
use cp_study::{Outlet, Scene};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use pythonize::pythonize;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

#[pyclass(frozen, module = "critical_point._native")]
pub(crate) struct Session {
    project: Mutex<Project>,
    language: Language,
    /// Since they were last taken.
    warnings: Mutex<Vec<Diagnostic>>,
}

/// Names, dates, numbers, and whether those are returns.
type SeriesParts<'a> = (Vec<String>, Vec<String>, Bound<'a, PyBytes>, bool);
/// Names, expected returns, covariances, and how many of those a row has.
type EstimateParts<'a> = (Vec<String>, Bound<'a, PyBytes>, Bound<'a, PyBytes>, usize);

/// What a product is asked with.
#[derive(FromPyObject)]
struct Order {
    /// Each as a row of `[selections]` is written.
    choices: Vec<String>,
    money: Option<f64>,
    author: Option<String>,
}

#[pymethods]
impl Session {
    #[new]
    fn new(
        python: Python,
        series: Option<SeriesParts>,
        estimates: Option<EstimateParts>,
        model: Option<String>,
        settings: String,
        files: Vec<(String, Vec<u8>)>,
        language: &str,
    ) -> PyResult<Self> {
        let series = series.map(|(names, dates, numbers, are_returns)| SeriesTable {
            names,
            dates,
            numbers: doubles(&numbers),
            are_returns,
        });
        let estimates =
            estimates.map(|(names, er, covariances, width)| (names, doubles(&er), doubles(&covariances), width));
        Self::of(python, language, || {
            let estimates = estimates
                .map(|(names, er, covariances, width)| Supplied::new(names, er, covariances, width))
                .transpose()?;
            Ok(Recipe { series, estimates, model, settings, files }.project()?)
        })
    }

    #[staticmethod]
    fn open(python: Python, path: PathBuf, language: &str) -> PyResult<Self> {
        Self::of(python, language, || Ok((Project::new(cp_project::open_for_reading(&path)?), Vec::new())))
    }

    fn take_warnings(&self) -> Vec<String> {
        rendered(&std::mem::take(&mut *self.warnings.lock().unwrap_or_else(PoisonError::into_inner)), self.language)
    }

    /// The JSON of `run`.
    fn frontier<'py>(&self, python: Python<'py>, order: Order) -> PyResult<Bound<'py, PyAny>> {
        let results = self.with(python, Product::CriticalPoints, order, |handout, _, _| Ok(handout.results))?;
        let solved =
            results.as_run().solved().map_err(|error| crate::errors::error(python, &error.into(), self.language))?;
        Ok(pythonize(python, &json::frontier(&results, solved.problem, solved.solution))?)
    }

    /// The JSON of `select`.
    fn select<'py>(&self, python: Python<'py>, order: Order) -> PyResult<Bound<'py, PyAny>> {
        let chosen = self.with(python, Product::Chosen, order, |own, _, _| {
            Ok(json::selections(&own.results, &own.selections, None))
        })?;
        Ok(pythonize(python, &chosen)?)
    }

    /// The JSON of its command, and the text.
    fn study<'py>(&self, python: Python<'py>, name: &str, order: Order) -> PyResult<(Bound<'py, PyAny>, String)> {
        let study = study_named(name)?;
        let (found, text) = self.with(python, Product::Study(study), order, |own, _, _| {
            let scene = Scene::new(own.results.as_run(), &own.selections, Outlet::Terminal, Language::English);
            Ok((study.json(&own.results.findings, &scene), own.text(self.language)))
        })?;
        Ok((pythonize(python, &found)?, text))
    }

    /// Its sheets of the workbook: each one's name, headers and rows.
    fn tables<'py>(&self, python: Python<'py>, name: &str, order: Order) -> PyResult<Bound<'py, PyAny>> {
        let study = study_named(name)?;
        let pages = self.with(python, Product::Study(study), order, |mut own, project, watcher| {
            let picks = own.picks.clone();
            project.study(&mut own.results, &Request::of_picks(picks).with_study(study, Outlet::Workbook), watcher);
            Ok(study.pages(
                &own.results.findings,
                &Scene::new(own.results.as_run(), &own.selections, Outlet::Workbook, self.language),
            ))
        })?;
        let sheet = |block| {
            let Block::Table(listing, Some(name)) = block else { return None };
            let rows: Value = listing.table.rows.iter().map(|row| row.iter().map(plain).collect::<Value>()).collect();
            Some(json!([name.text(self.language), listing.table.headers, rows]))
        };
        Ok(pythonize(python, &Vec::from_iter(pages.into_iter().flat_map(Page::into_blocks).filter_map(sheet)))?)
    }

    /// Each one's title and SVG.
    fn pictures(&self, python: Python, name: &str, order: Order) -> PyResult<Vec<(String, Vec<u8>)>> {
        let study = study_named(name)?;
        self.with(python, Product::Pictures(study), order, |own, _, _| {
            let figures = cp_present::pictures::of_study(&own.results, study, &own.selections, self.language);
            figures.into_iter().map(|figure| Ok((figure.title.clone(), figure.encoded("svg")?))).collect()
        })
    }

    /// The bytes of the `"report"`, the `"graph"`, or a study's pictures.
    fn content(&self, python: Python, what: &str, extension: &str, order: Order) -> PyResult<Vec<u8>> {
        let products = match what {
            "report" => vec![Product::Document, Product::Workbook],
            "graph" => vec![Product::Graph],
            study => vec![Product::Pictures(study_named(study)?)],
        };
        let Some(product) = products.iter().find(|product| product.extensions().contains(&extension)) else {
            let known = Vec::from_iter(products.iter().flat_map(|product| product.extensions()).copied());
            return Err(Error::new_err(format!("the file's name must end in one of these: {}", known.join(", "))));
        };
        self.with(python, *product, order, |own, _, watcher| {
            own.content_watched(extension, self.language, &|fraction| watcher(cp_pipeline::Stage::Solve, fraction))
        })
    }

    fn packed(&self, python: Python) -> PyResult<Vec<u8>> {
        work::brief(python, self.language, || {
            Ok(self.project.lock().unwrap_or_else(PoisonError::into_inner).packed()?)
        })
    }

    /// Whole or not at all.
    fn write(&self, python: Python, path: PathBuf, content: &[u8]) -> PyResult<()> {
        work::brief(python, self.language, || Ok(Folder::export(&path, content)?))
    }
}

impl Session {
    fn of(
        python: Python,
        tag: &str,
        make: impl FnOnce() -> Result<(Project, Vec<Diagnostic>), Failure> + Send,
    ) -> PyResult<Self> {
        let language =
            Language::from_tag(tag).ok_or_else(|| Error::new_err("the language must be \"en\" or \"pt-BR\""))?;
        let (project, notes) = work::brief(python, language, make)?;
        Ok(Self { project: Mutex::new(project), language, warnings: Mutex::new(notes) })
    }

    /// Works out a product, and gives what `take` makes of it.
    fn with<T: Send>(
        &self,
        python: Python,
        product: Product,
        order: Order,
        take: impl FnOnce(Handout, &mut Project, Watcher) -> Result<T, Failure> + Send,
    ) -> PyResult<T> {
        work::long(python, self.language, |watcher| {
            let picks = order.choices.iter().map(|text| parse_pick(text)).collect::<Result<_, _>>()?;
            let mut project = self.project.lock().unwrap_or_else(PoisonError::into_inner);
            let mut results = project.evaluate_for(product, watcher);
            if let Some(report) = results.settings.as_mut().map(|settings| &mut settings.report) {
                (report.money, report.author) =
                    (order.money.or(report.money), order.author.unwrap_or(report.author.clone()));
            }
            let warn = |said: &[Diagnostic]| {
                self.warnings.lock().unwrap_or_else(PoisonError::into_inner).extend_from_slice(said)
            };
            warn(&results.warnings);
            let handout = project.hand_out(product, results, picks, watcher)?;
            warn(&handout.warnings);
            take(handout, &mut project, watcher)
        })
    }
}

fn doubles(bytes: &Bound<PyBytes>) -> Vec<f64> {
    bytes.as_bytes().as_chunks().0.iter().map(|bytes| f64::from_ne_bytes(*bytes)).collect()
}

fn plain(cell: &Cell) -> Value {
    match cell {
        Cell::Text(text) => json!(text),
        Cell::Number(number) => json!(number),
        Cell::Date(date) => json!(date.to_string()),
        Cell::Empty => Value::Null,
        _ => unreachable!("no page has such a cell"),
    }
}

/// By its command, or by its table of the settings.
fn study_named(name: &str) -> PyResult<StudyId> {
    let command = |study: &StudyId| Product::Study(*study).file_stem();
    let found = StudyId::ALL.iter().find(|study| [command(study), study.about().name].contains(&name));
    let known = || Vec::from_iter(StudyId::ALL.iter().map(command)).join(", ");
    found.copied().ok_or_else(|| Error::new_err(format!("there is no study `{name}`; the studies are {}", known())))
}
