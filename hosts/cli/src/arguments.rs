//! The command line's grammar.

use crate::messages;
use crate::verb::{Verb, Work};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, ValueHint, value_parser};
use cp_core::{Language, Message};
use cp_filter::Keyword;
use cp_pipeline::{Pick, RiskKind, Section, Settings, StudyId, parse_money, parse_number};
use cp_project::{Product, Sample};
use cp_solver::{Choice, FolioName, Rule};
use cp_study::setting::Setting;
use std::path::PathBuf;

const CHOICES: [&str; 14] = [
    "least-risk",
    "best-sharpe",
    "aversion",
    "eta",
    "return",
    "variance",
    "std",
    "at-risk",
    "rate",
    "point",
    "equal",
    "risk-parity",
    "hrp",
    "folio",
];

/// The value of `--lang`, which the help needs before the arguments are parsed.
pub(crate) fn early_language(words: &[std::ffi::OsString]) -> Option<Language> {
    let words: Vec<String> = words.iter().map(|word| word.to_string_lossy().into_owned()).collect();
    let value = |(index, word): (usize, &String)| {
        if word == "--lang" { words.get(index + 1).cloned() } else { word.strip_prefix("--lang=").map(String::from) }
    };
    Language::from_tag(&words.iter().enumerate().rev().find_map(value)?)
}

pub(crate) fn command(language: Language) -> Command {
    let grammar = Grammar(language);
    let known_language = move |tag: &str| Language::from_tag(tag).ok_or_else(|| grammar.say(messages::bad_language()));
    grammar
        .named("critical-point", messages::about())
        .version(env!("CARGO_PKG_VERSION"))
        .disable_help_flag(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading(grammar.say(messages::commands()))
        .arg(grammar.folder())
        .arg(grammar.flag("json", messages::help_json(), ArgAction::SetTrue).global(true))
        .arg(
            grammar
                .flag("lang", messages::help_lang(), ArgAction::Set)
                .value_name("LANG")
                .value_parser(known_language)
                .global(true),
        )
        .arg(grammar.flag("help", messages::help_help(), ArgAction::Help).short('h').global(true))
        .arg(grammar.flag("version", messages::help_version(), ArgAction::Version).short('V'))
        .subcommands(
            Verb::all()
                .map(|verb| grammar.verb(verb).args(matches!(verb, Verb::Work(_) | Verb::New).then(|| grammar.risk()))),
        )
}

/// The studies that a flag of their name puts in a report.
pub(crate) fn optional_studies() -> impl Iterator<Item = StudyId> {
    StudyId::ALL.iter().copied().filter(|study| study.about().is_optional)
}

/// The settings of a study that flags of its command turn on.
pub(crate) fn flags_of(study: StudyId) -> impl Iterator<Item = Setting<Settings>> {
    let keys = study.about().command.map_or(&[][..], |command| command.flags);
    Section::Study(study).settings().into_iter().filter(move |setting| keys.contains(&setting.key))
}

#[derive(Clone, Copy)]
struct Grammar(Language);

impl Grammar {
    fn verb(self, verb: Verb) -> Command {
        let on_folder = |about| self.named(verb.name(), about).arg(self.folder().default_value("."));
        let choices = || choice_arguments(self.0);
        let picture = || self.output(messages::help_output(), Product::Graph.extensions());
        match verb {
            Verb::New => on_folder(messages::help_new()).args(self.sources()),
            Verb::Pack => {
                on_folder(messages::help_pack()).arg(self.output(messages::help_zip(), &["zip"]).required(true))
            }
            Verb::Work(Work::Run) => on_folder(messages::help_run()),
            Verb::Work(Work::Stage(stage)) => {
                let helps =
                    [messages::help_filter, messages::help_derivatives, messages::help_compile, messages::help_solve];
                on_folder(helps[stage as usize]())
            }
            Verb::Work(Work::Select) => on_folder(messages::help_select())
                .args(choices())
                .args([self.alpha(), self.money()])
                .group(ArgGroup::new("CHOICE").args(CHOICES).multiple(true).required(true)),
            Verb::Work(Work::Report) => on_folder(messages::help_report())
                .args(choices())
                .args([self.alpha(), self.money()])
                .args(optional_studies().map(|study| {
                    self.flag(
                        study.about().name,
                        messages::help_with_study((study.about().heading)()),
                        ArgAction::SetTrue,
                    )
                }))
                .arg(self.output(messages::help_document(), &["pdf", "xlsx", "md", "tex"]))
                .arg(
                    self.flag("author", messages::help_author(), ArgAction::Set).value_name("NAME").requires("output"),
                ),
            Verb::Work(Work::Calc) => on_folder(messages::help_calc()),
            Verb::Work(Work::Plot) => {
                on_folder(messages::help_plot()).args(choices()).args([self.alpha(), picture().required(true)])
            }
            Verb::Work(Work::Study(study, command)) => on_folder((command.help)())
                .args(if command.takes_choices { choices() } else { Vec::new() })
                .args(flags_of(study).map(|setting| self.flag(setting.key, (setting.label)(), ArgAction::SetTrue)))
                .args(study.goes_to(cp_study::Outlet::Picture).then(picture)),
            Verb::Mark => self.named(verb.name(), messages::help_mark()).args(self.marking()),
            Verb::Completions => self
                .named(verb.name(), messages::help_completions())
                .arg(Arg::new("SHELL").value_parser(value_parser!(clap_complete::Shell)).required(true)),
        }
    }

    /// What `new` starts from.
    fn sources(self) -> [Arg; 3] {
        let samples =
            Sample::all().iter().map(|sample| PossibleValue::new(sample.name()).help(self.say(sample.about())));
        [
            self.flag("sample", messages::help_sample(), ArgAction::Set)
                .value_name("NAME")
                .value_parser(PossibleValuesParser::new(samples))
                .default_value(Sample::all()[0].name()),
            self.file("prices", messages::help_prices())
                .num_args(1..)
                .action(ArgAction::Append)
                .conflicts_with("sample"),
            self.file("from", messages::help_from()).conflicts_with_all(["sample", "prices"]),
        ]
    }

    fn marking(self) -> [Arg; 4] {
        let place = |name: &'static str, help| {
            self.folder().id(name).help(self.say(help)).value_hint(ValueHint::AnyPath).required(true)
        };
        let time = move |text: &str| {
            let seconds = parse_number(text).filter(|seconds| (0.0..1e6).contains(seconds));
            seconds.map(std::time::Duration::from_secs_f64).ok_or_else(|| self.say(messages::bad_aversion()))
        };
        [
            place("KEY", messages::help_key()),
            place("SUBMISSION", messages::help_submission()).num_args(1..),
            self.output(messages::help_marks(), cp_project::marking::EXTENSIONS),
            self.flag("seconds", messages::help_seconds(), ArgAction::Set).value_name("S").value_parser(time),
        ]
    }

    fn risk(self) -> Arg {
        let words = PossibleValuesParser::new(RiskKind::WORDS.iter().map(|(_, words)| words[0]));
        let parser = words.map(|word| RiskKind::from_word(&word).expect("the grammar lists the words"));
        self.flag("risk", messages::help_risk(), ArgAction::Set)
            .value_name("MEASURE")
            .ignore_case(true)
            .value_parser(parser)
    }

    fn money(self) -> Arg {
        let positive = move |text: &str| parse_money(text).ok_or_else(|| self.say(messages::bad_money()));
        self.flag("money", messages::help_money(), ArgAction::Set).value_name("M").value_parser(positive)
    }

    fn alpha(self) -> Arg {
        let taste = move |text: &str| {
            parse_number(text).filter(|alpha| *alpha >= 0.0).ok_or_else(|| self.say(messages::bad_alpha()))
        };
        self.flag("alpha", messages::help_alpha(), ArgAction::Append)
            .value_name("A")
            .allow_hyphen_values(true)
            .value_parser(taste)
    }

    fn output(self, help: Message, extensions: &'static [&'static str]) -> Arg {
        self.file("output", help).short('o').value_parser(move |text: &str| {
            let fits = extensions.iter().any(|extension| text.to_lowercase().ends_with(&format!(".{extension}")));
            fits.then(|| PathBuf::from(text)).ok_or_else(|| self.say(messages::bad_extension(extensions)))
        })
    }

    fn file(self, name: &'static str, help: Message) -> Arg {
        self.flag(name, help, ArgAction::Set)
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::FilePath)
    }

    fn flag(self, name: &'static str, help: Message, action: ArgAction) -> Arg {
        // A setting has its label on a line before its help.
        Arg::new(name).long(name).help(self.say(help).lines().last().unwrap_or_default().to_owned()).action(action)
    }

    fn folder(self) -> Arg {
        Arg::new("DIR")
            .help(self.say(messages::help_folder()))
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::DirPath)
            .help_heading(self.say(messages::arguments()))
    }

    fn named(self, name: &'static str, about: Message) -> Command {
        let template = format!("{{about}}\n\n{}: {{usage}}\n\n{{all-args}}", self.say(messages::usage()));
        Command::new(name)
            .about(self.say(about))
            .help_template(template)
            .next_help_heading(self.say(messages::options()))
    }

    fn say(self, message: Message) -> String {
        message.text(self.0).to_owned()
    }
}

fn choice_arguments(language: Language) -> Vec<Arg> {
    let say = move |message: Message| message.text(language).to_owned();
    let argument = |name: &'static str, help| {
        Arg::new(name).long(name).help(say(help)).action(ArgAction::Append).allow_hyphen_values(true)
    };
    let by_number = |name, help, choice: fn(f64) -> Choice| {
        argument(name, help)
            .value_name("X")
            .value_parser(move |text: &str| parse_number(text).map(choice).ok_or_else(|| say(messages::bad_number())))
    };
    let by_name = |name, help, choice: Choice| {
        let parser = move |_: &str| Ok::<_, String>(choice);
        argument(name, help).allow_hyphen_values(false).num_args(0).default_missing_value("").value_parser(parser)
    };
    vec![
        by_name("least-risk", messages::help_least_risk(), Choice::LeastRisk),
        by_name("best-sharpe", messages::help_best_sharpe(), Choice::BestSharpe),
        argument("aversion", messages::help_aversion()).value_name("A").value_parser(move |text: &str| {
            let aversion = parse_number(text).filter(|aversion| *aversion > 0.0);
            aversion.map(Choice::Aversion).ok_or_else(|| say(messages::bad_aversion()))
        }),
        by_number("eta", messages::help_eta(), Choice::Eta),
        by_number("return", messages::help_return(), Choice::Return),
        by_number("variance", messages::help_variance(), Choice::Variance),
        by_number("std", messages::help_std(), Choice::Std),
        by_number("at-risk", messages::help_at_risk(), Choice::Risk),
        by_number("rate", messages::help_rate(), Choice::Rate),
        argument("point", messages::help_point())
            .value_name("K[:L]")
            .value_parser(move |text: &str| point(text).ok_or_else(|| say(messages::bad_point()))),
        by_name("equal", messages::help_equal(), Choice::Rule(Rule::Equal)),
        by_name("risk-parity", messages::help_risk_parity(), Choice::Rule(Rule::RiskParity)),
        by_name("hrp", messages::help_hrp(), Choice::Rule(Rule::Hrp)),
        argument("folio", messages::help_folio())
            .value_name("NAME")
            .allow_hyphen_values(false)
            .value_parser(|name: &str| Ok::<_, String>(Choice::Rule(Rule::Folio(FolioName::new(name))))),
    ]
}

fn point(text: &str) -> Option<Choice> {
    let (k, l) = text.split_once(':').unwrap_or((text, "0"));
    Some(Choice::Point {
        k: k.parse().ok().filter(|k| *k > 0)?,
        l: parse_number(l).filter(|l| (0.0..=1.0).contains(l))?,
    })
}

/// In the order given. None if an `--alpha` does not come straight after an `--eta`.
pub(crate) fn picks(matches: &ArgMatches) -> Option<Vec<Pick>> {
    let mut picks: Vec<(usize, Pick)> = CHOICES
        .iter()
        .flat_map(|name| placed::<Choice>(matches, name))
        .map(|(at, choice)| (at, choice.into()))
        .collect();
    picks.sort_by_key(|(at, _)| *at);
    for (at, alpha) in placed(matches, "alpha") {
        let (_, before) = picks.iter_mut().rfind(|(own, _)| *own < at)?;
        let (Choice::Eta(eta), None) = (before.choice, before.alpha) else { return None };
        *before = Pick::skewed(eta, alpha);
    }
    Some(picks.into_iter().map(|(_, pick)| pick).collect())
}

/// Each value of an argument, with its place on the command line. Empty if the command has no such argument.
fn placed<T: Copy + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<(usize, T)> {
    let given = || {
        let values = matches.try_get_many::<T>(name).ok()??;
        Some(matches.indices_of(name)?.zip(values.copied()).collect())
    };
    given().unwrap_or_default()
}

/// An argument that the command may not even have.
pub(crate) fn optional<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Option<T> {
    matches.try_get_one(name).ok()?.cloned()
}
