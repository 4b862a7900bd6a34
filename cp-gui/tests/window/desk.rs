//! The student's computer.

use crate::student::Student;
use std::fs;
use std::path::PathBuf;
use tempfile::TempDir;

pub(crate) const MODEL: &str = "Text of MODEL.CP";
pub(crate) const BUDGET: &str = "normal: sum[all] $ == 1;\n";

pub(crate) const PRICES: &str =
    "Date,CALM,WILD\n2024-03-11,10,10\n2024-03-12,10.1,12\n2024-03-13,10,9\n2024-03-14,11,9\n";

/// A computer on which the program has never run.
pub(crate) struct Desk(pub TempDir);

impl Desk {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With a model, and nothing to estimate from.
    pub(crate) fn with_budget() -> Self {
        let desk = Self::new();
        fs::create_dir(desk.file("")).unwrap();
        fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
        desk
    }

    pub(crate) fn open_grid(&self) -> Student {
        let mut student = self.start();
        student.click("Data");
        student.click("Type in");
        student
    }

    /// With two uncorrelated assets, for which eta 0.1 gives e 0.14, v 0.01, s 0.1, rate 0.04, k 1 and l 0.75.
    pub(crate) fn with_pair() -> Self {
        let desk = Self::new();
        fs::create_dir(desk.file("")).unwrap();
        fs::write(desk.file("MODPS.CP"), "all = {AAA, BBB}; er = {0.2@AAA, 0.1@BBB}; std = {0.2@AAA, 0.1@BBB};")
            .unwrap();
        fs::write(desk.file("CORREL.M"), "correl = [1 0; 0 1];").unwrap();
        fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
        desk
    }

    /// With [`PRICES`] and a budget.
    pub(crate) fn with_prices() -> Self {
        let desk = Self::new();
        fs::create_dir_all(desk.file("DATA")).unwrap();
        fs::write(desk.file("DATA/p.csv"), PRICES).unwrap();
        fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
        desk
    }

    /// A path outside the project.
    pub(crate) fn elsewhere(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    pub(crate) fn file(&self, name: &str) -> PathBuf {
        self.0.path().join("project").join(name)
    }

    pub(crate) fn text(&self, name: &str) -> String {
        fs::read_to_string(self.file(name)).unwrap()
    }

    pub(crate) fn start(&self) -> Student {
        Student::start(&self.0.path().join("home"), Some(self.file("")).filter(|path| path.exists()).as_deref())
    }
}

pub(crate) fn top_weights(student: &Student) -> Vec<f64> {
    student.app().frontier().unwrap().points()[0].weights.iter().map(|weight| (weight * 1e9).round() / 1e9).collect()
}
