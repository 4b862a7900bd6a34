//! Keeps, renames, restores and deletes variants. Each can be undone, as any change of the files can.

use crate::command::OnVariant;
use crate::session::Session;
use crate::text::{self, say};
use cp_core::{Diagnostic, Message};
use cp_store::{archive, files, variants};

/// Gives the words for the status bar.
pub(super) fn apply(session: &mut Session, command: OnVariant) -> Result<Message, Diagnostic> {
    let store = &*session.project.store.clone();
    let (all, folder) = (variants::list(store)?, store.path_for(files::VARIANTS)?);
    let named = |name: &str| all.iter().find(|variant| variant.name.to_lowercase() == name.to_lowercase());
    let files_of =
        |name: &str| named(name).into_iter().flat_map(|variant| variant.files.iter().map(move |file| (variant, file)));
    match command {
        OnVariant::Keep => {
            let names = (1..=all.len() + 1).map(|number| say(text::curve_name(number)));
            let name =
                names.into_iter().find(|name| named(name).is_none()).expect("there are more names than variants");
            let kept = cp_project::kept_files(store, &session.solved)?;
            session.files.change(store, |change| {
                kept.iter().try_for_each(|(file, bytes)| change.put(&format!("{folder}/{name}/{file}"), bytes))
            })?;
            return Ok(text::curve_kept(name));
        }
        OnVariant::Rename(old, new) if old == new => {}
        OnVariant::Rename(_, new) if !archive::is_plain_name(&new) || new.starts_with(['.', '~']) => {
            return Err(Diagnostic::error(text::bad_file_name()).in_file(&new));
        }
        OnVariant::Rename(_, new) if named(&new).is_some() => {
            return Err(Diagnostic::error(text::variant_exists()).in_file(&new));
        }
        OnVariant::Rename(old, new) => session.files.change(store, |change| {
            files_of(&old).try_for_each(|(variant, file)| {
                change.shift(file.clone(), format!("{folder}/{new}/{}", variant.place_of(file)))
            })
        })?,
        OnVariant::Delete(name) => {
            session
                .files
                .change(store, |change| files_of(&name).try_for_each(|(_, file)| change.remove(&file.path)))?;
        }
        OnVariant::Restore(name) => {
            let restored = named(&name).map(|variant| cp_project::restored_files(store, variant)).transpose()?;
            session.files.change(store, |change| {
                restored.iter().flatten().try_for_each(|(path, bytes)| match bytes {
                    Some(bytes) => change.put(path, bytes),
                    None => change.remove(path),
                })
            })?;
            return Ok(text::variant_restored(name));
        }
    }
    Ok(text::files_changed())
}
