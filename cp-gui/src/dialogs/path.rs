//! Asks for a file or a folder. The path can always be typed, as not every desktop has a file chooser.

use super::{accept_or_cancel, complain, heading};
use crate::command::{Command, Destination, Export, Sequel};
use crate::session::Session;
use crate::text::{self, say};
use crate::{home, widgets};
use cp_project::Sample;
use egui::{TextEdit, Ui};
use std::path::{Path, PathBuf};

pub(crate) enum Purpose {
    Open,
    /// With the price files to put in it.
    NewProject(Vec<PathBuf>),
    CopySample(Sample),
    AddPrices,
    Export(Export),
}

pub(crate) struct PathForm {
    purpose: Purpose,
    typed: String,
    /// What a relative path starts from.
    base: PathBuf,
    is_new: bool,
    has_picked_nothing: bool,
}

impl PathForm {
    pub(super) fn new(purpose: Purpose, session: Option<&Session>) -> Self {
        let project =
            session.filter(|_| matches!(purpose, Purpose::Export(_))).map(|session| session.folder.root().to_owned());
        // Nobody would look for an export in a sample's trial copy.
        let base = project.filter(|root| !root.starts_with(home::usual_place())).unwrap_or_else(home::documents);
        let unused = |name: &str| {
            (1..)
                .map(|number| if number == 1 { base.join(name) } else { base.join(format!("{name}-{number}")) })
                .find(|path| !path.exists())
        };
        let proposal = match &purpose {
            Purpose::Open | Purpose::AddPrices => None,
            Purpose::NewProject(_) => unused(&say(text::usual_project_name())),
            Purpose::CopySample(sample) => unused(sample.name()),
            Purpose::Export(Export::Graph(extension)) => Some(base.join(format!("frontier.{extension}"))),
            Purpose::Export(Export::CriticalPoints) => Some(base.join("critical-points.csv")),
            Purpose::Export(Export::Selections) => Some(base.join("selections.csv")),
            Purpose::Export(Export::Estimates) => Some(base.join("estimates.csv")),
        };
        Self {
            purpose,
            typed: proposal.unwrap_or_default().display().to_string(),
            base,
            is_new: true,
            has_picked_nothing: false,
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) -> bool {
        let (title, advice, accept) = match &self.purpose {
            Purpose::Open => (text::open_folder(), text::open_advice(), text::open()),
            Purpose::NewProject(prices) if !prices.is_empty() => {
                (text::new_project(), text::new_for_prices(), text::create())
            }
            Purpose::NewProject(_) => (text::new_project(), text::new_advice(), text::create()),
            Purpose::CopySample(_) => (text::new_from_sample(), text::new_advice(), text::create()),
            Purpose::AddPrices => (text::add_prices(), text::add_advice(), text::add()),
            Purpose::Export(_) => (text::export(), text::export_advice(), text::write_file()),
        };
        heading(ui, title);
        ui.label(say(advice));
        let mut picked = Vec::new();
        ui.horizontal(|ui| {
            let (name, tip) = widgets::parts(text::path());
            let field = ui
                .add(TextEdit::singleline(&mut self.typed).desired_width(360.0))
                .accessible_name(name)
                .on_hover_text(tip);
            if std::mem::take(&mut self.is_new) {
                field.request_focus();
            }
            if widgets::button(ui, text::browse()) {
                picked = self.browse();
                self.has_picked_nothing = picked.is_empty();
            }
        });
        match &picked[..] {
            [] => _ = self.has_picked_nothing.then(|| ui.weak(say(text::nothing_picked()))),
            [path] => self.typed = path.display().to_string(),
            _ => {
                commands.push(Command::AddPrices(picked));
                return true;
            }
        }
        let command = self.path().and_then(|path| self.command(ui, path));
        accept_or_cancel(ui, accept, command, commands)
    }

    /// Windows puts quotes around a copied path.
    fn path(&self) -> Option<PathBuf> {
        let typed = Some(self.typed.trim().trim_matches('"')).filter(|typed| !typed.is_empty())?;
        let at_home = typed.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        Some(at_home.unwrap_or_else(|| self.base.join(typed)))
    }

    /// None, and a line that says why, if the path will not do.
    fn command(&self, ui: &mut Ui, path: PathBuf) -> Option<Command> {
        let is_in_use = || path.is_file() || !files_in(&path).is_empty();
        let has_extension = |wanted: &[&str]| {
            path.extension().is_some_and(|extension| wanted.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted)))
        };
        let outcome = match &self.purpose {
            Purpose::Open | Purpose::AddPrices if !path.exists() => Err(text::not_found()),
            // A file stands for its project.
            Purpose::Open if path.is_file() => Ok(Command::Leave(Destination::Folder(path.parent()?.to_owned()))),
            Purpose::Open => Ok(Command::Leave(Destination::Folder(path))),
            Purpose::AddPrices if path.is_dir() => {
                Ok(Command::AddPrices(files_in(&path).into_iter().filter(|file| is_price_file(file)).collect()))
            }
            Purpose::AddPrices => Ok(Command::AddPrices(vec![path])),
            Purpose::NewProject(_) | Purpose::CopySample(_) if is_in_use() => Err(text::in_use()),
            Purpose::NewProject(prices) => Ok(Command::Leave(Destination::New(path, prices.clone()))),
            Purpose::CopySample(sample) => Ok(Command::Leave(Destination::CopyOfSample(*sample, path))),
            Purpose::Export(what) => {
                let extensions: &[&str] =
                    if matches!(what, Export::Graph(_)) { &["svg", "png", "pdf"] } else { &["csv"] };
                if path.exists() {
                    ui.colored_label(ui.visuals().warn_fg_color, say(text::will_replace()));
                }
                if has_extension(extensions) {
                    Ok(Command::Deliver(Sequel::Export(*what, path)))
                } else {
                    Err(text::wrong_extension(extensions))
                }
            }
        };
        outcome.map_err(|reason| complain(ui, reason)).ok()
    }

    fn browse(&self) -> Vec<PathBuf> {
        let chooser = rfd::FileDialog::new().set_directory(&self.base);
        let name =
            self.path().and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned())).unwrap_or_default();
        match self.purpose {
            Purpose::Open => Vec::from_iter(chooser.pick_folder()),
            Purpose::NewProject(_) | Purpose::CopySample(_) => Vec::from_iter(
                chooser
                    .pick_folder()
                    .map(|folder| if files_in(&folder).is_empty() { folder } else { folder.join(name) }),
            ),
            Purpose::AddPrices => chooser.pick_files().unwrap_or_default(),
            Purpose::Export(_) => Vec::from_iter(chooser.set_file_name(name).save_file()),
        }
    }
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect()
}

fn is_price_file(path: &Path) -> bool {
    path.is_file() && cp_filter::is_readable(&path.file_name().unwrap_or_default().to_string_lossy())
}
