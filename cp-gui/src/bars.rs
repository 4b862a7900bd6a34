//! The menus, the button bar, the status bar, and the keys that stand for them.

use crate::command::{Command, Destination, Export, OnFiles, OnSession, OnTemplate, Purpose, Question, Seed, Sequel};
use crate::home::Home;
use crate::pane::Pane;
use crate::preferences::Preferences;
use crate::session::{Session, StageState};
use crate::text::{self, say};
use crate::theme::{self, colours};
use crate::widgets::{self, parts};
use cp_core::{Language, Message, Severity};
use cp_page::markup::Markup;
use cp_pipeline::{Plan, Section, Stage, StudyId};
use cp_project::{Product, Sample};
use cp_store::files;
use cp_study::Group;
use egui::{Align, Button, Frame, Key, KeyboardShortcut, Layout, Margin, Modifiers, Panel, RichText, Ui};

/// What has a key, and so can be started without the mouse or a menu.
#[derive(Clone, Copy, PartialEq)]
enum Action {
    OpenFolder,
    Save,
    Print,
    Quit,
    Stage(Stage),
    RunAll,
    Calculate,
    Report,
    Show(Pane),
}

const KEYS: [(Action, Modifiers, Key); 15] = [
    (Action::OpenFolder, Modifiers::COMMAND, Key::O),
    (Action::Save, Modifiers::COMMAND, Key::S),
    (Action::Print, Modifiers::COMMAND, Key::P),
    (Action::Quit, Modifiers::COMMAND, Key::Q),
    (Action::Stage(Stage::Filter), Modifiers::COMMAND, Key::Num1),
    (Action::Stage(Stage::Derivatives), Modifiers::COMMAND, Key::Num2),
    (Action::Stage(Stage::Compile), Modifiers::COMMAND, Key::Num3),
    (Action::Stage(Stage::Solve), Modifiers::COMMAND, Key::Num4),
    (Action::Show(Pane::Graph), Modifiers::COMMAND, Key::Num5),
    (Action::Show(Pane::Template), Modifiers::COMMAND, Key::Num6),
    (Action::Calculate, Modifiers::COMMAND, Key::Num7),
    (Action::Show(Pane::Data), Modifiers::COMMAND, Key::Num8),
    (Action::Report, Modifiers::COMMAND, Key::R),
    (Action::RunAll, Modifiers::NONE, Key::F5),
    (Action::Show(Pane::Help), Modifiers::NONE, Key::F1),
];

impl Action {
    fn command(self) -> Command {
        match self {
            Self::OpenFolder => Command::Locate(Purpose::Open),
            Self::Save => OnSession::Save.into(),
            Self::Print => OnSession::Deliver(Sequel::PrintGraph).into(),
            Self::Quit => Command::Leave(Destination::Exit),
            Self::Stage(stage) => OnSession::Run(Plan::Only(stage)).into(),
            Self::RunAll => OnSession::Run(Plan::Stale).into(),
            Self::Calculate => OnSession::Calculate.into(),
            Self::Report => OnTemplate::Report.into(),
            Self::Show(pane) => Command::Show(pane),
        }
    }

    fn control(self) -> Message {
        match self {
            Self::OpenFolder => text::open_folder(),
            Self::Save => text::save_all(),
            Self::Print => text::print_graph(),
            Self::Quit => text::quit(),
            Self::Stage(stage) => [text::stage_f, text::stage_d, text::stage_m, text::stage_q][stage as usize](),
            Self::RunAll => text::run_all(),
            Self::Calculate => text::calculate(),
            Self::Report => text::write_report(),
            Self::Show(pane) => pane.control(),
        }
    }

    fn keys(self, ui: &Ui) -> String {
        let keys = KEYS.iter().find(|(action, ..)| *action == self);
        keys.map(|(_, modifiers, key)| ui.ctx().format_shortcut(&KeyboardShortcut::new(*modifiers, *key)))
            .unwrap_or_default()
    }
}

pub(crate) fn shortcuts(ui: &Ui) -> Vec<Command> {
    // Windows reports AltGr, which types symbols on Brazilian keyboards, as Ctrl with Alt.
    let is_pressed = |(_, modifiers, key): &&(Action, Modifiers, Key)| {
        ui.input_mut(|input| !input.modifiers.alt && input.consume_key(*modifiers, *key))
    };
    KEYS.iter().filter(is_pressed).map(|(action, ..)| action.command()).collect()
}

pub(crate) fn show(
    ui: &mut Ui,
    session: Option<&Session>,
    preferences: &Preferences,
    home: &Home,
    commands: &mut Vec<Command>,
) {
    let mut bars = Bars { session, preferences, home, commands };
    let frame = |vertical| Frame::NONE.fill(colours(ui).chrome).inner_margin(Margin::symmetric(8, vertical));
    let (top, bottom) = (frame(4), frame(1));
    Panel::top("bars").frame(top).show(ui, |ui| {
        egui::MenuBar::new().ui(ui, |ui| bars.menus(ui));
        session.into_iter().for_each(|session| _ = ui.horizontal_wrapped(|ui| bars.buttons(ui, session)));
    });
    if let Some(session) = session {
        Panel::bottom("status").frame(bottom).show(ui, |ui| ui.horizontal(|ui| bars.status(ui, session)));
    }
}

struct Bars<'a> {
    session: Option<&'a Session>,
    preferences: &'a Preferences,
    home: &'a Home,
    commands: &'a mut Vec<Command>,
}

impl Bars<'_> {
    fn menus(&mut self, ui: &mut Ui) {
        ui.spacing_mut().button_padding.x = 6.0;
        ui.menu_button(say(text::menu_file()), |ui| self.file_menu(ui));
        ui.menu_button(say(text::menu_run()), |ui| {
            Stage::ALL.into_iter().for_each(|stage| self.action(ui, Action::Stage(stage)));
            ui.separator();
            [Action::RunAll, Action::Calculate, Action::Report].into_iter().for_each(|action| self.action(ui, action));
            self.item(ui, text::cancel_work(), || OnSession::Cancel.into());
        });
        ui.menu_button(parts(text::pane_studies()).0, |ui| self.studies_menu(ui));
        ui.menu_button(say(text::menu_options()), |ui| self.options_menu(ui));
        ui.menu_button(say(text::menu_window()), |ui| {
            Pane::ALL.into_iter().chain([Pane::Task]).for_each(|pane| self.action(ui, Action::Show(pane)));
            ui.separator();
            self.item(ui, text::reset_layout(), || Command::ResetLayout);
        });
        ui.menu_button(say(text::menu_help()), |ui| {
            self.action(ui, Action::Show(Pane::Help));
            self.item(ui, text::about(), || Command::Ask(Question::About));
        });
    }

    fn file_menu(&mut self, ui: &mut Ui) {
        let (ask, host) = (Command::Locate, &*self.home.0);
        self.item(ui, text::new_project(), || ask(Purpose::NewProject(Seed::Files(Vec::new()))));
        self.samples(ui, text::new_from_sample(), |sample| ask(Purpose::NewProject(Seed::Sample(sample))));
        self.samples(ui, text::try_sample(), |sample| Command::Leave(Destination::Trial(sample)));
        self.action(ui, Action::OpenFolder);
        ui.menu_button(say(text::recent()), |ui| {
            for path in self.preferences.recent.iter().filter(|path| ui.button(host.describe(path)).clicked()) {
                self.commands.push(Command::Leave(Destination::Folder(path.clone())));
            }
        });
        ui.separator();
        self.item(ui, text::add_prices(), || ask(Purpose::AddPrices));
        ui.menu_button(parts(text::open_file()).0, |ui| self.files(ui));
        self.item(ui, text::project_files(), || Command::Ask(Question::Files));
        if let Some(sample) = self.session.and_then(|session| self.home.sample_at(&session.project.root)) {
            self.item(ui, text::reset_sample(), || OnFiles::ResetSample(sample).into());
        }
        if host.is_desktop() {
            self.item(ui, text::edit_externally(), || OnSession::EditExternally.into());
        }
        self.action(ui, Action::Save);
        self.item(ui, text::pack(), || ask(Purpose::Pack));
        self.item(ui, text::mark(), || ask(Purpose::Mark));
        ui.separator();
        ui.menu_button(say(text::export()), |ui| {
            self.item(ui, text::export_document(), || Command::export(Product::Document));
            self.item(ui, text::export_workbook(), || Command::export(Product::Workbook));
            for (markup, extension) in Markup::ALL.into_iter().zip(["md", "tex"]) {
                self.item(ui, text::export_marked_up(markup.name()), || {
                    ask(Purpose::Export(Export { product: Product::Document, extension }))
                });
            }
            ui.separator();
            for extension in ["svg", "png", "pdf"] {
                self.item(ui, text::export_graph(extension.to_uppercase()), || {
                    ask(Purpose::Export(Export { product: Product::Graph, extension }))
                });
            }
            ui.separator();
            for (control, what) in [
                (text::export_points(), Product::CriticalPoints),
                (text::export_selections(), Product::Selections),
                (text::export_estimates(), Product::Estimates),
            ] {
                self.item(ui, control, || Command::export(what));
            }
        });
        self.item(ui, text::copy_graph(), || OnSession::Deliver(Sequel::CopyGraph).into());
        self.action(ui, Action::Print);
        if host.is_desktop() {
            ui.separator();
            self.action(ui, Action::Quit);
        }
    }

    fn samples(&mut self, ui: &mut Ui, title: Message, command: impl Fn(Sample) -> Command) {
        let entries = |ui: &mut Ui| {
            for sample in Sample::all() {
                let about = RichText::new(format!("{}  ·  {} ", say(sample.about()), sample.name())).weak();
                if ui
                    .add(Button::new(say(sample.title())).right_text(about).wrap_mode(egui::TextWrapMode::Extend))
                    .clicked()
                {
                    self.commands.push(command(*sample));
                }
            }
        };
        let room = ui.ctx().content_rect().height() - 30.0;
        ui.menu_button(say(title), |ui| {
            egui::ScrollArea::vertical().min_scrolled_height(room).max_height(room).show(ui, entries)
        });
    }

    /// The user's files, which are started if they are missing, then those that the stages have written.
    fn files(&mut self, ui: &mut Ui) {
        let Some(session) = self.session else { return };
        for (names, are_owned) in
            [(&[files::USERS, &[files::NOTES, files::TASK]].concat()[..], true), (&files::GENERATED[..], false)]
        {
            for name in names {
                let exists = session.project.store.has(name);
                let button = Button::new(*name).right_text(
                    RichText::new(if are_owned && !exists { say(text::new_file()) } else { String::new() }).weak(),
                );
                if ui.add_enabled(exists || are_owned, button).clicked() {
                    self.commands.push(OnSession::Edit(name.to_string()).into());
                }
            }
            are_owned.then(|| ui.separator());
        }
    }

    /// Each says what it answers, and what it needs.
    fn studies_menu(&mut self, ui: &mut Ui) {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        egui::Grid::new("studies").show(ui, |ui| {
            for group in Group::ALL {
                ui.label("");
                ui.label(widgets::strong(say(group.title())));
                ui.end_row();
                for study in StudyId::ALL.iter().filter(|study| study.about().group == group) {
                    let (title, answers) = parts((study.about().title)());
                    self.commands.extend(ui.button(title).clicked().then_some(Command::Study(*study)));
                    ui.label(
                        RichText::new(say(text::answers_and_needs(answers, (study.about().needs)()))).small().weak(),
                    );
                    ui.end_row();
                }
            }
        });
    }

    fn options_menu(&mut self, ui: &mut Ui) {
        if self.session.is_some() {
            for section in [
                Section::Filter,
                Section::Market,
                Section::Risk,
                Section::Solver,
                Section::Graph,
                Section::Numbers,
                Section::Report,
            ] {
                self.item(ui, crate::dialogs::title(section), || Command::Ask(Question::Settings(section)));
            }
            ui.separator();
        }
        if self.home.0.is_desktop() {
            self.item(ui, text::editor_options(), || Command::Ask(Question::Editor));
        }
        ui.menu_button(say(text::language_menu()), |ui| {
            let languages = [
                (Some(Language::English), "English".into()),
                (Some(Language::Portuguese), "Português (Brasil)".into()),
            ];
            for (language, name) in [(None, say(text::follow_system()))].into_iter().chain(languages) {
                let tag = language.map(|language| language.tag().to_owned());
                if ui.radio(self.preferences.language == tag, name).clicked() {
                    self.commands.push(Command::prefer(|preferences| preferences.language = tag));
                }
            }
        });
        ui.menu_button(say(text::theme_menu()), |ui| {
            for (dark, name) in
                [(None, text::follow_system()), (Some(false), text::light()), (Some(true), text::dark())]
            {
                if ui.radio(self.preferences.dark == dark, say(name)).clicked() {
                    self.commands.push(Command::prefer(move |preferences| preferences.dark = dark));
                }
            }
        });
    }

    fn item(&mut self, ui: &mut Ui, control: Message, command: impl FnOnce() -> Command) {
        self.commands.extend(widgets::button(ui, control).then(command));
    }

    fn action(&mut self, ui: &mut Ui, action: Action) {
        let (label, tip) = parts(action.control());
        self.commands.extend(
            ui.add(Button::new(label).shortcut_text(action.keys(ui)))
                .on_hover_text(tip)
                .clicked()
                .then(|| action.command()),
        );
    }

    fn buttons(&mut self, ui: &mut Ui, session: &Session) {
        ui.spacing_mut().item_spacing.x = 6.0;
        ui.spacing_mut().interact_size.y = 28.0;
        Stage::ALL.into_iter().for_each(|stage| {
            self.lettered(ui, stage.letter(), Action::Stage(stage), Some(session.stage_state(stage)))
        });
        ui.separator();
        for (letter, action) in
            [("G", Action::Show(Pane::Graph)), ("N", Action::Show(Pane::Template)), ("C", Action::Calculate)]
        {
            self.lettered(ui, letter, action, None);
        }
        ui.separator();
        self.commands.extend(widgets::main_button(ui, text::run_all()).then(|| Action::RunAll.command()));
        let mut is_live = self.preferences.live;
        if widgets::checkbox(ui, &mut is_live, text::live()) {
            self.commands.push(Command::prefer(move |preferences| preferences.live = is_live));
        }
        // The File menu has these too, and a small screen has no room for a second row.
        if ui.available_size_before_wrap().x < 200.0 {
            return;
        }
        ui.separator();
        let (label, tip) = parts(text::open_file());
        ui.menu_button(label, |ui| self.files(ui)).response.on_hover_text(tip);
        self.item(ui, text::print(), || OnSession::Deliver(Sequel::PrintGraph).into());
    }

    /// The state shows as a sign as well as a colour.
    fn lettered(&mut self, ui: &mut Ui, letter: &str, action: Action, state: Option<StageState>) {
        let (colours, (label, mut tip)) = (colours(ui), parts(action.control()));
        let mut name = format!("{letter} {label}");
        let mut button =
            Button::new((RichText::new(letter).font(theme::bold(theme::LARGE)).color(colours.accent), label));
        tip += &format!(" ({})", action.keys(ui));
        if let Some(state) = state {
            let (sign, colour, words) = match state {
                StageState::Fresh => ("●", colours.good, text::fresh()),
                StageState::Stale => ("○", colours.warning, text::stale()),
                StageState::Running => ("◐", colours.accent, text::running()),
                StageState::Failed => ("×", colours.error, text::failed()),
                StageState::Unused => ("-", colours.weak, text::unused()),
            };
            let (word, meaning) = parts(words);
            (name, tip) = (format!("{name}: {word}"), format!("{tip}\n{sign} {meaning}"));
            button = button.right_text(RichText::new(sign).monospace().color(colour));
        }
        self.commands
            .extend(ui.add(button).accessible_name(name).on_hover_text(tip).clicked().then(|| action.command()));
    }

    fn status(&mut self, ui: &mut Ui, session: &Session) {
        let error = session.notices.iter().find(|notice| notice.severity() == Severity::Error);
        if let Some((stage, fraction)) = session.slow_work() {
            ui.label(parts(Action::Stage(stage).control()).0);
            ui.add(
                egui::ProgressBar::new(fraction as f32)
                    .desired_width(180.0)
                    .desired_height(8.0)
                    .fill(colours(ui).accent),
            );
            self.item(ui, text::cancel_work(), || OnSession::Cancel.into());
        } else if let Some(error) = error {
            let place = error.place().map(|place| format!("{place}: ")).unwrap_or_default();
            ui.colored_label(colours(ui).error, place + &say(error.message().clone()));
        } else if let Some(status) = &session.status {
            ui.label(say(status.clone()));
        } else if let Some((problem, solution)) =
            session.solved.problem.as_ref().zip(session.solved.solution()).filter(|_| !session.is_outdated())
        {
            ui.weak(say(text::totals(problem.assets().len(), problem.constraints().len(), solution.points.len())));
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let root = &session.project.root;
            let path = self.home.0.describe(root);
            let shown = self.home.sample_at(root).map_or(path.clone(), |sample| say(text::trial_copy(sample.title())));
            ui.add(egui::Label::new(RichText::new(shown).weak()).truncate().show_tooltip_when_elided(false))
                .on_hover_text(path);
        });
    }
}
