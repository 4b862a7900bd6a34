//! The tables that studies read.

use cp_core::Diagnostic;
use cp_pipeline::Request;
use cp_solved::TableFile;
use cp_store::{Entry, Store, files};

/// The file that holds a table, as text or as a workbook. It is an error to have two.
pub fn table_entry(store: &dyn Store, table: &str) -> Result<Option<Entry>, Diagnostic> {
    let mut found =
        store.list("")?.into_iter().filter(|entry| !entry.is_folder && files::table(entry.name()) == Some(table));
    match (found.next(), found.next()) {
        (Some(one), Some(other)) => {
            let error = Diagnostic::error(crate::messages::table_twice(&one.path)).in_file(&other.path);
            Err(error.hint(crate::messages::keep_one_table()))
        }
        (one, _) => Ok(one),
    }
}

pub(crate) fn read(store: &dyn Store, request: &Request) -> Vec<TableFile> {
    let file = |table: &cp_study::Table| {
        let entry = table_entry(store, table.file).transpose()?;
        let name = entry.as_ref().map_or(table.file, Entry::name).to_owned();
        Some(TableFile {
            usual_name: table.file,
            name,
            bytes: entry.and_then(|entry| store.bytes(&entry)).map(Into::into),
        })
    };
    request.studies.iter().flat_map(|wish| wish.study.tables()).filter_map(file).collect()
}
