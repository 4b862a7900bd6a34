//! Where each study of the registry keeps its settings, its output and its cache.

use super::any::{AnyStudy, Worker};
use crate::Settings;
use crate::registry::with_studies;
use cp_solved::Outcome;
use cp_study::{Remembered, Study};
use serde::{Deserialize, Serialize};

pub(super) trait Registered: Study {
    fn table(all: &Settings) -> &Self::Settings;
    fn table_mut(all: &mut Settings) -> &mut Self::Settings;
    fn tick(all: &Settings) -> &Option<bool>;
    fn tick_mut(all: &mut Settings) -> &mut Option<bool>;
    fn outcome(all: &Outputs) -> &Option<Outcome<Self::Output>>;
    fn outcome_mut(all: &mut Outputs) -> &mut Option<Outcome<Self::Output>>;
    fn cache(all: &mut Caches) -> &mut Cache<Self>;
}

pub(crate) struct Cache<S: Study> {
    pub latest: Remembered<S::Input, S::Output>,
    pub memory: S::Memory,
}

impl<S: Study> Default for Cache<S> {
    fn default() -> Self {
        Self { latest: Remembered::default(), memory: S::Memory::default() }
    }
}

macro_rules! slots {
    ($($variant:ident $field:ident $study:path,)*) => {
        /// One study of the registry. It has the methods of [`AnyStudy`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum StudyId {
            $($variant,)*
        }

        impl StudyId {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub(crate) fn worker(self) -> &'static dyn Worker {
                match self {
                    $(Self::$variant => &$study,)*
                }
            }
        }

        #[derive(Clone, Debug, Default, Serialize, Deserialize)]
        pub(crate) struct Outputs {
            $(pub $field: Option<Outcome<<$study as Study>::Output>>,)*
        }

        #[derive(Default)]
        pub(crate) struct Caches {
            $(pub $field: Cache<$study>,)*
        }

        $(impl Registered for $study {
            fn table(all: &Settings) -> &Self::Settings {
                &all.$field
            }

            fn table_mut(all: &mut Settings) -> &mut Self::Settings {
                &mut all.$field
            }

            fn tick(all: &Settings) -> &Option<bool> {
                &all.report.$field
            }

            fn tick_mut(all: &mut Settings) -> &mut Option<bool> {
                &mut all.report.$field
            }

            fn outcome(all: &Outputs) -> &Option<Outcome<Self::Output>> {
                &all.$field
            }

            fn outcome_mut(all: &mut Outputs) -> &mut Option<Outcome<Self::Output>> {
                &mut all.$field
            }

            fn cache(all: &mut Caches) -> &mut Cache<Self> {
                &mut all.$field
            }
        })*
    };
}

with_studies!(slots);

impl std::ops::Deref for StudyId {
    type Target = dyn AnyStudy;

    fn deref(&self) -> &Self::Target {
        self.worker()
    }
}
