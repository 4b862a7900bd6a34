//! The files that are open in the editor.

use crate::home::{Draft, Drafts};
use cp_core::{Diagnostic, Place};
use cp_store::{Store, files};

/// The editor would be slow with more.
const LARGEST_BYTES: u64 = 400_000;

pub(crate) struct Document {
    pub name: String,
    pub text: String,
    /// What the file held when it was last read or written; none if there was no file.
    saved: Option<String>,
    /// What another program has made of the file while it had unsaved changes here.
    pub rival: Option<String>,
    pub is_too_large: bool,
}

impl Document {
    pub(crate) fn is_dirty(&self) -> bool {
        self.saved.as_deref().unwrap_or("") != self.text
    }

    /// Whether it is written in MDL.
    pub(crate) fn is_program(&self) -> bool {
        (self.name.ends_with(".CP") && ![files::REPORT, files::RFOLIOS].contains(&self.name.as_str()))
            || self.name == files::PRINT_LOG
    }

    /// Takes in the file as it is now, unless that would lose typing.
    fn reload(&mut self, store: &dyn Store) -> Result<(), Diagnostic> {
        let size = store.entry(&self.name)?.map_or(0, |entry| entry.size);
        self.is_too_large = size > LARGEST_BYTES && !self.is_dirty();
        let on_disk =
            if self.is_too_large { None } else { store.source(&self.name)?.map(|source| source.text().to_owned()) };
        match on_disk {
            _ if on_disk == self.saved => self.rival = None,
            Some(theirs) if self.is_dirty() && theirs != self.text => self.rival = Some(theirs),
            None if self.is_dirty() => (self.saved, self.rival) = (None, None),
            _ => (self.text, self.saved, self.rival) = (on_disk.clone().unwrap_or_default(), on_disk, None),
        }
        Ok(())
    }
}

pub(crate) struct Documents {
    /// Never empty: `MODEL.CP` is first.
    pub open: Vec<Document>,
    pub current: usize,
    /// Where the editor should put its cursor.
    pub jump: Option<Place>,
}

impl Documents {
    /// The model, with any text that a crash left unsaved. Call [`reload`](Self::reload) next.
    pub(crate) fn new(drafts: Drafts) -> Self {
        let mut documents = Self { open: Vec::new(), current: 0, jump: None };
        documents.position(files::MODEL);
        for (name, Draft { text, saved }) in drafts {
            let position = documents.position(&name);
            (documents.open[position].text, documents.open[position].saved) = (text, saved);
        }
        documents
    }

    /// Adds a blank document if there is none of that name.
    fn position(&mut self, name: &str) -> usize {
        self.open.iter().position(|document| document.name.eq_ignore_ascii_case(name)).unwrap_or_else(|| {
            self.open.push(Document {
                name: name.to_owned(),
                text: String::new(),
                saved: None,
                rival: None,
                is_too_large: false,
            });
            self.open.len() - 1
        })
    }

    /// Makes a file the current one. If there is no such file, it starts as `starter`.
    pub(crate) fn show(&mut self, store: &dyn Store, name: &str, starter: String) -> Result<(), Diagnostic> {
        self.current = self.position(name);
        let document = &mut self.open[self.current];
        document.reload(store)?;
        if document.text.is_empty() && !store.has(name) {
            document.text = starter;
        }
        Ok(())
    }

    /// Makes a file the current one, with other text. Refuses if that would lose typing.
    pub(crate) fn replace(&mut self, store: &dyn Store, name: &str, text: String) -> Result<(), Diagnostic> {
        self.show(store, name, String::new())?;
        let document = &mut self.open[self.current];
        if document.is_dirty() && document.text != text {
            return Err(Diagnostic::error(crate::text::has_unsaved_text())
                .in_file(name)
                .hint(crate::text::save_first()));
        }
        document.text = text;
        Ok(())
    }

    /// Gives a file other text, as typing does, with no change of the current one.
    pub(crate) fn type_into(&mut self, store: &dyn Store, name: &str, text: String) -> Result<(), Diagnostic> {
        let position = self.position(name);
        self.open[position].reload(store)?;
        self.open[position].text = text;
        Ok(())
    }

    /// Follows the files on disk, and opens the user's programs that have appeared.
    pub(crate) fn reload(&mut self, store: &dyn Store) -> Vec<Diagnostic> {
        [files::VIEWS, files::DERIV, files::FOLIOS, files::MODPS, files::NOTES]
            .into_iter()
            .filter(|name| store.has(name))
            .for_each(|name| _ = self.position(name));
        self.open.iter_mut().filter_map(|document| document.reload(store).err()).collect()
    }

    /// Those whose files have gone, but for the model.
    pub(crate) fn close_the_missing(&mut self, store: &dyn Store) {
        let current = self.open[self.current].name.clone();
        self.open.retain(|document| document.name == files::MODEL || document.is_dirty() || store.has(&document.name));
        self.current = self.open.iter().position(|document| document.name == current).unwrap_or(0);
    }

    /// Saves nothing while a file has a rival.
    pub(crate) fn save(&mut self, store: &dyn Store) -> Result<(), Diagnostic> {
        self.reload(store);
        if let Some(contested) = self.open.iter().find(|document| document.rival.is_some()) {
            return Err(Diagnostic::error(crate::text::settle_first()).in_file(&contested.name));
        }
        self.open.iter_mut().filter(|document| document.is_dirty()).try_for_each(|document| {
            store.save(&document.name, &document.text)?;
            // Reading composes accents and drops stray marks; the file must not then look changed.
            document.text = cp_core::text::decode(std::mem::take(&mut document.text).into_bytes());
            document.saved = Some(document.text.clone());
            Ok(())
        })
    }

    /// The first document that has a rival.
    pub(crate) fn contested(&self) -> Option<&Document> {
        self.open.iter().find(|document| document.rival.is_some())
    }

    pub(crate) fn resolve(&mut self, keep_mine: bool) {
        let Some(document) = self.open.iter_mut().find(|document| document.rival.is_some()) else { return };
        document.saved = document.rival.take();
        if !keep_mine {
            document.text = document.saved.clone().unwrap_or_default();
        }
    }

    pub(crate) fn dirty(&self) -> impl Iterator<Item = &Document> {
        self.open.iter().filter(|document| document.is_dirty())
    }

    pub(crate) fn drafts(&self) -> Drafts {
        self.dirty()
            .map(|document| {
                (document.name.clone(), Draft { text: document.text.clone(), saved: document.saved.clone() })
            })
            .collect()
    }
}
