//! Changes to the project's files that can be taken back. No file is deleted: what goes is set aside.

use crate::text;
use cp_core::Diagnostic;
use cp_store::{Entry, Memory, Store, archive, files};

#[derive(Default)]
pub(crate) struct Files {
    /// The user's programs first, then the prices, then the rest.
    pub in_use: Vec<String>,
    pub removed: Vec<String>,
    pub variants: Vec<cp_store::variants::VariantFolder>,
    /// The steps of each change, the latest last.
    history: Vec<Vec<Step>>,
}

enum Step {
    Moved { from: String, to: String },
    Made(String),
}

/// One change, as it is being made.
pub(crate) struct Change<'a> {
    store: &'a dyn Store,
    steps: Vec<Step>,
}

impl Files {
    /// `unsaved` are files that may so far exist only in the editor.
    pub(super) fn list<'a>(&mut self, store: &dyn Store, unsaved: impl Iterator<Item = &'a String>) {
        let inside = |folder: &str| {
            let entries = store.path_for(folder).and_then(|folder| store.list(&folder)).unwrap_or_default();
            entries.into_iter().filter(|entry| !entry.is_folder && !entry.is_litter()).map(|entry| entry.path)
        };
        self.in_use = inside("").chain(inside(files::DATA)).collect();
        self.in_use.extend(unsaved.filter(|name| !store.has(name)).cloned());
        self.in_use.sort_by_cached_key(|path| (files::owned(path).is_none(), !path.contains('/'), path.to_lowercase()));
        self.removed = inside(files::SET_ASIDE).collect();
        self.variants = cp_store::variants::list(store).unwrap_or_default();
    }

    /// What was done before an error can be undone too.
    pub(crate) fn change(
        &mut self,
        store: &dyn Store,
        make: impl FnOnce(&mut Change) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let mut change = Change { store, steps: Vec::new() };
        let outcome = make(&mut change);
        if !change.steps.is_empty() {
            self.history.push(change.steps);
        }
        outcome
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    /// Whatever has taken a file's place since is set aside.
    pub(crate) fn undo(&mut self, store: &dyn Store) -> Result<(), Diagnostic> {
        let mut change = Change { store, steps: Vec::new() };
        for step in self.history.pop().into_iter().flatten().rev() {
            match step {
                Step::Made(path) => change.remove(&path)?,
                Step::Moved { from, to } => {
                    if let Some(entry) = change.find(&to)? {
                        if !from.eq_ignore_ascii_case(&to) {
                            change.remove(&from)?;
                        }
                        store.rename(&entry, &from)?;
                    }
                }
            }
        }
        Ok(())
    }
}

impl Change<'_> {
    /// Does nothing if there is no such file.
    pub(crate) fn remove(&mut self, path: &str) -> Result<(), Diagnostic> {
        if let Some(entry) = self.find(path)? {
            self.steps.push(Step::Moved { to: self.store.set_aside(&entry)?, from: entry.path });
        }
        Ok(())
    }

    /// What has its place is removed.
    pub(crate) fn restore(&mut self, path: &str) -> Result<(), Diagnostic> {
        let Some(entry) = self.find(path)? else { return Ok(()) };
        let name = entry.name().trim_start_matches('_');
        let is_table = is_table(self.store, name);
        let is_prices = files::owned(name).is_none() && !is_table && cp_filter::is_readable(name);
        let home = if is_prices { format!("{}/{name}", self.store.path_for(files::DATA)?) } else { name.to_owned() };
        self.remove(&home)?;
        self.shift(entry, home)
    }

    pub(crate) fn rename(&mut self, path: &str, name: &str) -> Result<(), Diagnostic> {
        let Some(entry) = self.find(path)?.filter(|entry| entry.name() != name) else { return Ok(()) };
        if !archive::is_plain_name(name) || name.starts_with(['.', '~']) {
            return Err(Diagnostic::error(text::bad_file_name()).in_file(name));
        }
        if entry.path.contains('/') && cp_filter::is_readable(entry.name()) && !cp_filter::is_readable(name) {
            return Err(Diagnostic::error(text::unreadable_name(Vec::from_iter(cp_filter::extensions()))).in_file(name));
        }
        let new = format!("{}{name}", &entry.path[..entry.path.len() - entry.name().len()]);
        if self.find(&new)?.is_some_and(|other| other.path != entry.path) {
            return Err(Diagnostic::error(text::name_is_taken()).in_file(&new).hint(text::free_the_name()));
        }
        self.shift(entry, new)
    }

    /// What has that path is removed, unless it holds these very bytes.
    pub(crate) fn put(&mut self, path: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        if self.find(path)?.is_some_and(|old| self.store.bytes(&old).is_ok_and(|own| own == bytes)) {
            return Ok(());
        }
        self.remove(path)?;
        self.store.put(path, bytes)?;
        self.steps.push(Step::Made(path.to_owned()));
        Ok(())
    }

    /// It never replaces a different file.
    pub(crate) fn add_prices(&mut self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        let path = format!("{}/{name}", self.store.path_for(files::DATA)?);
        let is_new = self.find(&path)?.is_none();
        self.store.add_prices(name, bytes)?;
        self.steps.extend(is_new.then_some(Step::Made(path)));
        Ok(())
    }

    /// Makes the project hold what `original` does. What the stages wrote is not worth keeping.
    pub(crate) fn become_copy_of(&mut self, original: &Memory, present: &[String]) -> Result<(), Diagnostic> {
        let originals = original.catch_up(&mut Memory::default());
        for path in present.iter().filter(|path| originals.iter().all(|file| file.path != **path)) {
            if files::GENERATED.contains(&path.as_str()) { self.store.remove(path)? } else { self.remove(path)? }
        }
        originals.iter().try_for_each(|file| self.put(&file.path, file.bytes.as_deref().unwrap_or_default()))
    }

    pub(crate) fn find(&self, path: &str) -> Result<Option<Entry>, Diagnostic> {
        find(self.store, path)
    }

    pub(crate) fn shift(&mut self, entry: Entry, to: String) -> Result<(), Diagnostic> {
        self.store.rename(&entry, &to)?;
        self.steps.push(Step::Moved { from: entry.path, to });
        Ok(())
    }
}

/// As it is spelt, or else in any letter case.
pub(crate) fn find(store: &dyn Store, path: &str) -> Result<Option<Entry>, Diagnostic> {
    let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
    let mut entries = store.list(&store.path_for(folder)?).unwrap_or_default();
    entries.retain(|entry| !entry.is_folder && entry.name().to_lowercase() == name.to_lowercase());
    Ok(entries.into_iter().max_by_key(|entry| entry.name() == name))
}

/// Whether a file belongs at the top, for a study.
pub(crate) fn is_table(store: &dyn Store, name: &str) -> bool {
    let has_members = || cp_project::table_entry(store, files::MEMBERS).is_ok_and(|own| own.is_some());
    files::is_surely_table(name) || (files::table(name).is_some() && has_members())
}
