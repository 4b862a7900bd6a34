//! The settings of a variant.

use super::{Settings, read, write};
use cp_core::{Diagnostic, Source};
use cp_store::files;
use toml_edit::Document;

/// A variant that has this key takes from the project only its prices, how they are read, and the settings of studies.
const STANDS_ALONE: &str = "stands_alone";

impl Settings {
    /// These settings under a variant's own file, and whether that variant stands alone.
    #[doc(hidden)]
    pub fn varied(&self, own: Option<&Source>) -> Result<(Self, bool), Diagnostic> {
        let Some(own) = own else { return Ok((self.clone(), false)) };
        let document = Document::parse(own.text()).map_err(|error| read::not_toml(own, &error))?;
        let stands_alone = document.get(STANDS_ALONE).and_then(|item| item.as_bool()).unwrap_or(false);
        let mut beneath = self.clone();
        if stands_alone {
            beneath.take_model_of(&Self::default());
        }
        Ok((read::onto_without(beneath, own, Some(STANDS_ALONE))?, stands_alone))
    }

    /// The file of a variant that keeps the present frontier, whatever the project's settings become.
    #[doc(hidden)]
    pub fn of_kept_variant(&self) -> Result<String, Diagnostic> {
        let mut kept = Self::default();
        kept.take_model_of(self);
        write::edited(&Source::new(files::SETTINGS, format!("{STANDS_ALONE} = true\n")), &Self::default(), &kept)
    }

    /// All that decides the frontier, but for how the files are read.
    fn take_model_of(&mut self, other: &Self) {
        let own = std::mem::replace(&mut self.filter, other.filter.clone());
        (self.filter.reading, self.filter.files, self.filter.layouts) = (own.reading, own.files, own.layouts);
        (self.market, self.risk, self.solver) = (other.market, other.risk, other.solver.clone());
    }
}
