//! Asks for a file or a folder. The path can always be typed, as not every desktop has a file chooser.

use super::files;
use crate::command::{Command, Destination, OnFiles, OnSession, Purpose, Seed, Sequel};
use crate::dialogs::{accept_or_cancel, complain, heading};
use crate::host::{Form, unused_name};
use crate::text::{self, say};
use crate::widgets;
use cp_project::marking::{self, Submission};
use egui::{TextEdit, Ui};
use std::path::{Path, PathBuf};

pub(super) struct PathForm {
    purpose: Purpose,
    typed: String,
    /// What a relative path starts from.
    base: PathBuf,
    chooser: rfd::FileDialog,
    is_new: bool,
    has_picked_nothing: bool,
}

impl PathForm {
    /// `project` is the open one's name.
    pub(super) fn new(purpose: Purpose, base: PathBuf, project: &str, chooser: rfd::FileDialog) -> Self {
        let proposal = match &purpose {
            Purpose::Open | Purpose::AddPrices | Purpose::Mark | Purpose::Replace(_) => None,
            Purpose::ExportMarks(extension) => Some(format!("marks.{extension}")),
            Purpose::CopyOut(file) => file.rsplit('/').next().map(String::from),
            Purpose::NewProject(seed) => Some(unused_name(&seed.proposed_name(), |name| base.join(name).exists())),
            Purpose::Export(what) => Some(what.file_name().to_owned()),
            Purpose::Pack => Some(format!("{project}.zip")),
        };
        let typed = proposal.map(|name| base.join(name).display().to_string()).unwrap_or_default();
        Self { purpose, typed, base, chooser, is_new: true, has_picked_nothing: false }
    }

    /// Windows puts quotes around a copied path.
    fn path(&self) -> Option<PathBuf> {
        let typed = Some(self.typed.trim().trim_matches('"')).filter(|typed| !typed.is_empty())?;
        let at_home = typed.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        Some(at_home.unwrap_or_else(|| self.base.join(typed)))
    }

    /// None, and a line that says why, if the path will not do.
    fn command(&self, ui: &mut Ui, path: PathBuf) -> Option<Command> {
        let has_extension = |wanted: &&str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(wanted));
        let mut to_write = |extensions: &[&str], command| {
            if path.exists() {
                ui.colored_label(ui.visuals().warn_fg_color, say(text::will_replace()));
            }
            if extensions.is_empty() || extensions.iter().any(has_extension) {
                Ok(command)
            } else {
                Err(text::wrong_extension(extensions))
            }
        };
        let outcome = match &self.purpose {
            Purpose::Open | Purpose::AddPrices | Purpose::Mark | Purpose::Replace(_) if !path.exists() => {
                Err(text::not_found())
            }
            Purpose::Open if path.is_dir() => Ok(Command::Leave(Destination::Folder(path))),
            // Any other file stands for its project.
            Purpose::Open if !has_extension(&"zip") => Ok(Command::Leave(Destination::Folder(path.parent()?.into()))),
            Purpose::Open | Purpose::AddPrices => Ok(files::take(vec![path])),
            Purpose::NewProject(_) if is_in_use(&path) => Err(text::in_use()),
            Purpose::NewProject(seed) => Ok(Command::Leave(Destination::New(path, seed.clone()))),
            Purpose::Export(what) => to_write(
                what.product.extensions(),
                OnSession::Deliver(Sequel::Export(what.product, path.clone())).into(),
            ),
            Purpose::Replace(file) => Ok(OnFiles::Replace(file.clone(), vec![files::incoming(path)]).into()),
            Purpose::CopyOut(file) => to_write(&[], OnFiles::CopyOut(file.clone(), path.clone()).into()),
            Purpose::Mark => Ok(Command::mark([Submission::At(path)])),
            Purpose::ExportMarks(_) => to_write(marking::EXTENSIONS, OnSession::ExportMarks(path.clone()).into()),
            Purpose::Pack => to_write(&["zip"], OnSession::Pack(path.clone()).into()),
        };
        outcome.map_err(|reason| complain(ui, reason)).ok()
    }

    fn browse(&self) -> Vec<PathBuf> {
        let chooser = self.chooser.clone().set_directory(&self.base);
        let name =
            self.path().and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned())).unwrap_or_default();
        match self.purpose {
            Purpose::Open => Vec::from_iter(chooser.pick_folder()),
            Purpose::NewProject(_) => Vec::from_iter(
                chooser.pick_folder().map(|folder| if is_in_use(&folder) { folder.join(name) } else { folder }),
            ),
            Purpose::AddPrices | Purpose::Mark => chooser.pick_files().unwrap_or_default(),
            Purpose::Replace(_) => Vec::from_iter(chooser.pick_file()),
            Purpose::Export(_) | Purpose::ExportMarks(_) | Purpose::Pack | Purpose::CopyOut(_) => {
                Vec::from_iter(chooser.set_file_name(name).save_file())
            }
        }
    }
}

impl Form for PathForm {
    fn show(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) -> bool {
        let (title, advice, accept) = match &self.purpose {
            Purpose::Open => (text::open_folder(), text::open_advice(), text::open()),
            Purpose::NewProject(Seed::Files(files)) if !files.is_empty() => {
                (text::new_project(), text::new_for_prices(), text::create())
            }
            Purpose::NewProject(_) => (text::new_project(), text::new_advice(), text::create()),
            Purpose::AddPrices => (text::add_prices(), text::add_advice(), text::add()),
            Purpose::Mark => (text::mark(), text::mark_advice(), text::mark_them()),
            Purpose::Export(_) | Purpose::ExportMarks(_) => (text::export(), text::export_advice(), text::write_file()),
            Purpose::Replace(file) => (text::replace_file(), text::replace_advice(file), text::apply()),
            Purpose::CopyOut(_) => (text::copy_file_out(), text::export_advice(), text::write_file()),
            Purpose::Pack => (text::pack(), text::export_advice(), text::write_file()),
        };
        heading(ui, title);
        ui.label(say(advice));
        let mut picked = Vec::new();
        ui.horizontal(|ui| {
            let (name, tip) = widgets::parts(text::path());
            let field = TextEdit::singleline(&mut self.typed).desired_width(360.0);
            let field = ui.add(field).accessible_name(name).on_hover_text(tip);
            if std::mem::take(&mut self.is_new) {
                // The field remembers where the cursor stood in the last form.
                TextEdit::store_state(ui.ctx(), field.id, Default::default());
                field.request_focus();
            }
            if widgets::button(ui, text::browse()) {
                picked = self.browse();
                self.has_picked_nothing = picked.is_empty();
            }
            if matches!(self.purpose, Purpose::Open) && widgets::button(ui, text::browse_zip()) {
                picked = Vec::from_iter(self.chooser.clone().add_filter("zip", &["zip"]).pick_file());
            }
        });
        match &picked[..] {
            [] if self.has_picked_nothing => _ = ui.weak(say(text::nothing_picked())),
            [] => {}
            [path] if !matches!(self.purpose, Purpose::AddPrices) => self.typed = path.display().to_string(),
            _ if matches!(self.purpose, Purpose::Mark) => {
                commands.push(Command::mark(picked.into_iter().map(Submission::At)));
                return true;
            }
            _ => {
                commands.push(files::take(picked));
                return true;
            }
        }
        let command = self.path().and_then(|path| self.command(ui, path));
        accept_or_cancel(ui, accept, command, commands)
    }
}

fn is_in_use(path: &Path) -> bool {
    cp_store::Folder::is_taken(path)
}
