//! The sample projects, built into the program.

use crate::messages;
use cp_core::{Diagnostic, Message};
use cp_store::{Folder, Store};
use std::path::Path;

/// Each file's path inside the project, and its bytes.
type Files = &'static [(&'static str, &'static [u8])];

macro_rules! files {
    ($sample:literal: $($file:expr),*) => {
        &[$(($file, include_bytes!(concat!("../../samples/", $sample, "/", $file)))),*]
    };
}

macro_rules! with_prices {
    ($sample:literal: $($file:literal),*; $($ticker:literal)*) => {
        files!($sample: $($file,)* $(concat!("DATA/", $ticker, ".OFC")),*)
    };
}

#[derive(Clone, Copy)]
pub struct Sample {
    name: &'static str,
    about: fn() -> Message,
    files: Files,
}

const SAMPLES: [Sample; 7] = [
    Sample {
        name: "manual",
        about: messages::about_manual,
        files: files!("manual": "MODEL.CP", "MODPS.CP", "CORREL.M", "FOLIOS.CP"),
    },
    Sample {
        name: "us-stocks",
        about: messages::about_us_stocks,
        files: with_prices!("us-stocks": "MODEL.CP", "FOLIOS.CP", "critical-point.toml", "SOURCE.txt";
            "AAPL" "AMD" "BAC" "BBY" "CVX" "GE" "HD" "JNJ" "JPM" "KO" "LLY" "MRK" "MSFT" "PEP" "PFE" "PG" "RRC" "SP500" "UNH" "WMT" "XOM"),
    },
    Sample {
        name: "options",
        about: messages::about_options,
        files: files!("options": "MODEL.CP", "DERIV.CP", "MODPS.CP", "CORREL.M"),
    },
    Sample {
        name: "tracking",
        about: messages::about_tracking,
        files: files!("tracking": "MODEL.CP", "MODPS.CP", "CORREL.M"),
    },
    Sample {
        name: "tobin",
        about: messages::about_tobin,
        files: files!("tobin": "MODEL.CP", "MODPS.CP", "CORREL.M", "critical-point.toml"),
    },
    Sample {
        name: "capm",
        about: messages::about_capm,
        files: files!("capm": "MODEL.CP", "critical-point.toml", "SOURCE.txt", "DATA/weekly.csv"),
    },
    Sample {
        name: "rebalance",
        about: messages::about_rebalance,
        files: files!("rebalance": "MODEL.CP", "MODPS.CP", "CORREL.M", "FOLIOS.CP"),
    },
];

impl Sample {
    /// The first is the one to start with.
    pub fn all() -> &'static [Self] {
        &SAMPLES
    }

    pub fn named(name: &str) -> Option<Self> {
        SAMPLES.into_iter().find(|sample| sample.name.eq_ignore_ascii_case(name))
    }

    pub fn name(&self) -> &'static str {
        self.name
    }

    pub fn about(&self) -> Message {
        (self.about)()
    }

    /// Makes a project of it in a folder that is new or empty.
    pub fn copy_to(&self, path: &Path) -> Result<(), Diagnostic> {
        self.copy_into(&Folder::create(path)?)
    }

    pub fn copy_into(&self, store: &dyn Store) -> Result<(), Diagnostic> {
        self.files.iter().try_for_each(|(path, bytes)| store.put(path, bytes))
    }
}
