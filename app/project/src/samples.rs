//! The sample projects, built into the program.

use crate::messages;
use cp_core::{Diagnostic, Language, Message};
use cp_pipeline::StudyId;
use cp_store::files as names;
use cp_store::{Folder, Store};
use std::path::Path;

/// Each file's path inside the project, and its bytes.
type Files = &'static [(&'static str, &'static [u8])];

macro_rules! files {
    ($sample:literal: $($file:expr),*) => {
        &[$(($file, include_bytes!(concat!("../../../samples/", $sample, "/", $file)))),*]
    };
}

macro_rules! with_prices {
    ($sample:literal: $($file:literal),*; $($ticker:literal)*) => {
        files!($sample: $($file,)* $(concat!("DATA/", $ticker, ".OFC")),*)
    };
}

macro_rules! in_portuguese {
    ($sample:literal: $($file:literal),*) => {
        &[$(($file, include_bytes!(concat!("../../../samples/", $sample, "/pt-BR/", $file)))),*]
    };
}

/// What shows a lesson best.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum Subject {
    Graph,
    Composition,
    MarketLine,
    Views,
    Betas,
    Study(StudyId),
    Task,
}

#[derive(Clone, Copy)]
pub struct Sample {
    name: &'static str,
    title: fn() -> Message,
    about: fn() -> Message,
    subject: (&'static str, Subject),
    files: Files,
    /// The files that have a lesson, with their comments translated.
    portuguese: Files,
    language: Language,
}

// A `const` would put a copy of the files into each crate that uses it.
static SAMPLES: &[Sample] = &[
    Sample {
        name: "manual",
        title: messages::title_manual,
        about: messages::about_manual,
        subject: (names::MODEL, Subject::Graph),
        files: files!("manual": "MODEL.CP", "MODPS.CP", "CORREL.M", "FOLIOS.CP"),
        portuguese: in_portuguese!("manual": "FOLIOS.CP", "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "us-stocks",
        title: messages::title_us_stocks,
        about: messages::about_us_stocks,
        subject: (names::MODEL, Subject::Graph),
        files: with_prices!("us-stocks": "MODEL.CP", "FOLIOS.CP", "critical-point.toml", "SOURCE.txt";
            "AAPL" "AMD" "BAC" "BBY" "CVX" "GE" "HD" "JNJ" "JPM" "KO" "LLY" "MRK" "MSFT" "PEP" "PFE" "PG" "RRC" "SP500" "UNH" "WMT" "XOM"),
        portuguese: in_portuguese!("us-stocks": "FOLIOS.CP", "MODEL.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "cdi",
        title: messages::title_cdi,
        about: messages::about_cdi,
        subject: (names::MODEL, Subject::Graph),
        files: files!("cdi": "DATA/CDI.csv", "DATA/ficticias.csv", "MODEL.CP", "SOURCE.txt", "critical-point.toml"),
        portuguese: in_portuguese!("cdi": "MODEL.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "correlation",
        title: messages::title_correlation,
        about: messages::about_correlation,
        subject: (names::MODEL, Subject::Study(StudyId::Compare)),
        files: files!("correlation": "CORREL.M", "MODEL.CP", "MODPS.CP", "critical-point.toml",
            "VARIANTS/rho -1/CORREL.M", "VARIANTS/rho -0.5/CORREL.M", "VARIANTS/rho 0/CORREL.M", "VARIANTS/rho 1/CORREL.M"),
        portuguese: in_portuguese!("correlation": "MODEL.CP"),
        language: Language::English,
    },
    Sample {
        name: "options",
        title: messages::title_options,
        about: messages::about_options,
        subject: (names::MODEL, Subject::Composition),
        files: files!("options": "MODEL.CP", "DERIV.CP", "MODPS.CP", "CORREL.M"),
        portuguese: in_portuguese!("options": "DERIV.CP", "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "tracking",
        title: messages::title_tracking,
        about: messages::about_tracking,
        subject: (names::MODEL, Subject::Graph),
        files: files!("tracking": "MODEL.CP", "MODPS.CP", "CORREL.M"),
        portuguese: in_portuguese!("tracking": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "tobin",
        title: messages::title_tobin,
        about: messages::about_tobin,
        subject: (names::MODEL, Subject::Graph),
        files: files!("tobin": "MODEL.CP", "MODPS.CP", "CORREL.M", "critical-point.toml"),
        portuguese: in_portuguese!("tobin": "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "capm",
        title: messages::title_capm,
        about: messages::about_capm,
        subject: (names::MODEL, Subject::MarketLine),
        files: files!("capm": "MODEL.CP", "critical-point.toml", "SOURCE.txt", "DATA/weekly.csv"),
        portuguese: in_portuguese!("capm": "MODEL.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "rebalance",
        title: messages::title_rebalance,
        about: messages::about_rebalance,
        subject: (names::MODEL, Subject::Composition),
        files: files!("rebalance": "MODEL.CP", "MODPS.CP", "CORREL.M", "FOLIOS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("rebalance": "FOLIOS.CP", "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "textbook",
        title: messages::title_textbook,
        about: messages::about_textbook,
        subject: (names::MODEL, Subject::Graph),
        files: files!("textbook": "MODEL.CP", "MODPS.CP", "COVAR.M", "critical-point.toml"),
        portuguese: in_portuguese!("textbook": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "exercise",
        title: messages::title_exercise,
        about: messages::about_exercise,
        subject: (names::MODEL, Subject::Task),
        files: files!("exercise": "CORREL.M", "MODEL.CP", "MODPS.CP", "NOTES.md", "TASK.md", "critical-point.toml"),
        portuguese: in_portuguese!("exercise": "MODEL.CP", "MODPS.CP", "NOTES.md", "TASK.md"),
        language: Language::English,
    },
    Sample {
        name: "backtest",
        title: messages::title_backtest,
        about: messages::about_backtest,
        subject: (names::MODEL, Subject::Study(StudyId::Backtest)),
        files: files!("backtest": "DATA/monthly.csv", "MODEL.CP", "SOURCE.txt", "critical-point.toml"),
        portuguese: in_portuguese!("backtest": "MODEL.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "holdings",
        title: messages::title_holdings,
        about: messages::about_holdings,
        subject: (names::MODEL, Subject::Graph),
        files: files!("holdings": "CORREL.M", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("holdings": "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "views",
        title: messages::title_views,
        about: messages::about_views,
        subject: (names::VIEWS, Subject::Views),
        files: files!("views": "CORREL.M", "MODEL.CP", "MODPS.CP", "VIEWS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("views": "MODEL.CP", "MODPS.CP", "VIEWS.CP"),
        language: Language::English,
    },
    Sample {
        name: "drift",
        title: messages::title_drift,
        about: messages::about_drift,
        subject: (names::MODEL, Subject::Betas),
        files: files!("drift": "DATA/weekly.csv", "MODEL.CP", "SOURCE.txt", "critical-point.toml"),
        portuguese: in_portuguese!("drift": "MODEL.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "lattice",
        title: messages::title_lattice,
        about: messages::about_lattice,
        subject: (names::MODEL, Subject::Study(StudyId::Options)),
        files: files!("lattice": "CORREL.M", "DERIV.CP", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("lattice": "DERIV.CP", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        language: Language::English,
    },
    Sample {
        name: "skewness",
        title: messages::title_skewness,
        about: messages::about_skewness,
        subject: (names::MODEL, Subject::Study(StudyId::Skewness)),
        files: files!("skewness": "CORREL.M", "DERIV.CP", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("skewness": "DERIV.CP", "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "downside",
        title: messages::title_downside,
        about: messages::about_downside,
        subject: (names::MODEL, Subject::Graph),
        files: files!("downside": "DATA/weekly.csv", "MODEL.CP", "SOURCE.txt", "critical-point.toml",
            "VARIANTS/variance/critical-point.toml"),
        portuguese: in_portuguese!("downside": "MODEL.CP"),
        language: Language::English,
    },
    Sample {
        name: "resample",
        title: messages::title_resample,
        about: messages::about_resample,
        subject: (names::MODEL, Subject::Study(StudyId::Resample)),
        files: files!("resample": "CORREL.M", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("resample": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "outlook",
        title: messages::title_outlook,
        about: messages::about_outlook,
        subject: (names::MODEL, Subject::Study(StudyId::Outlook)),
        files: files!("outlook": "CORREL.M", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("outlook": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "pension",
        title: messages::title_pension,
        about: messages::about_pension,
        subject: (names::MODEL, Subject::Study(StudyId::Pension)),
        files: files!("pension": "CORREL.M", "MEMBERS.CSV", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("pension": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "plan",
        title: messages::title_plan,
        about: messages::about_plan,
        subject: (names::MODEL, Subject::Study(StudyId::Plan)),
        files: files!("plan": "CORREL.M", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("plan": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
    Sample {
        name: "tree",
        title: messages::title_tree,
        about: messages::about_tree,
        subject: (names::MODEL, Subject::Study(StudyId::Tree)),
        files: files!("tree": "DATA/daily.csv", "MODEL.CP", "SOURCE.txt", "critical-point.toml"),
        portuguese: in_portuguese!("tree": "MODEL.CP"),
        language: Language::English,
    },
    Sample {
        name: "stock",
        title: messages::title_stock,
        about: messages::about_stock,
        subject: (names::MODEL, Subject::Study(StudyId::Stock)),
        files: files!("stock": "CORREL.M", "MODEL.CP", "MODPS.CP", "critical-point.toml"),
        portuguese: in_portuguese!("stock": "MODEL.CP", "MODPS.CP"),
        language: Language::English,
    },
];

impl Sample {
    /// The first is the one to start with.
    pub fn all() -> &'static [Self] {
        SAMPLES
    }

    pub fn named(name: &str) -> Option<Self> {
        SAMPLES.iter().copied().find(|sample| sample.name.eq_ignore_ascii_case(name))
    }

    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What people call it.
    pub fn title(&self) -> Message {
        (self.title)()
    }

    /// The file and the picture to open it on.
    #[doc(hidden)]
    pub fn subject(&self) -> (&'static str, Subject) {
        self.subject
    }

    pub fn about(&self) -> Message {
        (self.about)()
    }

    /// The same, with its lesson in another language.
    pub fn in_language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// Makes a project of it in a folder that is new or empty.
    pub fn copy_to(&self, path: &Path) -> Result<(), Diagnostic> {
        self.copy_into(&Folder::create(path)?)
    }

    pub fn copy_into(&self, store: &dyn Store) -> Result<(), Diagnostic> {
        self.files.iter().try_for_each(|(path, english)| store.put(path, self.versions(path, english)[0]))
    }

    /// In a copy of it, puts into its language each file that the user has not changed.
    pub fn translate(&self, store: &dyn Store) -> Result<(), Diagnostic> {
        for (path, english) in self.files {
            let [wanted, other] = self.versions(path, english);
            if wanted != other
                && store.entry(path)?.is_some_and(|entry| store.bytes(&entry).is_ok_and(|own| own == other))
            {
                store.put(path, wanted)?;
            }
        }
        Ok(())
    }

    /// A file in its language, then in the other.
    fn versions(&self, path: &str, english: &'static [u8]) -> [&'static [u8]; 2] {
        let portuguese = self.portuguese.iter().find(|(own, _)| *own == path).map_or(english, |(_, bytes)| bytes);
        if self.language == Language::Portuguese { [portuguese, english] } else { [english, portuguese] }
    }
}
