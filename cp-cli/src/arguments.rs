//! The command line's grammar.

use crate::messages;
use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, ValueHint, value_parser};
use cp_core::{Language, Message};
use cp_pipeline::{Pick, Stage, parse_number};
use cp_project::Sample;
use cp_solver::Choice;
use std::path::PathBuf;

const PICTURES: &[&str] = &["svg", "png", "pdf"];
const CHOICES: [&str; 8] = ["least-risk", "best-sharpe", "eta", "return", "variance", "std", "rate", "point"];

/// The value of `--lang`, which the help needs before the arguments are parsed.
pub(crate) fn early_language() -> Option<Language> {
    let words: Vec<String> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let value = |(index, word): (usize, &String)| {
        if word == "--lang" { words.get(index + 1).cloned() } else { word.strip_prefix("--lang=").map(String::from) }
    };
    Language::from_tag(&words.iter().enumerate().rev().find_map(value)?)
}

pub(crate) fn command(language: Language) -> Command {
    let say = move |message: Message| message.text(language).to_owned();
    let folder = || {
        Arg::new("DIR")
            .help(say(messages::help_folder()))
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::DirPath)
            .help_heading(say(messages::arguments()))
    };
    let named = |name: &'static str, about| {
        let template = format!("{{about}}\n\n{}: {{usage}}\n\n{{all-args}}", say(messages::usage()));
        Command::new(name).about(say(about)).help_template(template).next_help_heading(say(messages::options()))
    };
    let on_folder = |name, about| named(name, about).arg(folder().default_value("."));
    let flag = |name: &'static str, help, action| Arg::new(name).long(name).help(say(help)).action(action);
    let samples = Sample::all().iter().map(|sample| PossibleValue::new(sample.name()).help(say(sample.about())));
    let file = |name, help| {
        flag(name, help, ArgAction::Set)
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::FilePath)
    };
    let output = |help, extensions: &'static [&'static str]| {
        file("output", help).short('o').value_parser(move |text: &str| {
            let fits = extensions.iter().any(|extension| text.to_lowercase().ends_with(&format!(".{extension}")));
            fits.then(|| PathBuf::from(text)).ok_or_else(|| say(messages::bad_extension(extensions)))
        })
    };
    let positive =
        move |text: &str| parse_number(text).filter(|money| *money > 0.0).ok_or_else(|| say(messages::bad_money()));
    let money = || flag("money", messages::help_money(), ArgAction::Set).value_name("M").value_parser(positive);
    let taste =
        move |text: &str| parse_number(text).filter(|alpha| *alpha >= 0.0).ok_or_else(|| say(messages::bad_alpha()));
    let alpha = || {
        flag("alpha", messages::help_alpha(), ArgAction::Append)
            .value_name("A")
            .allow_hyphen_values(true)
            .value_parser(taste)
    };
    let known_language = move |tag: &str| Language::from_tag(tag).ok_or_else(|| say(messages::bad_language()));
    let stage_help =
        [messages::help_filter(), messages::help_derivatives(), messages::help_compile(), messages::help_solve()];
    named("critical-point", messages::about())
        .version(env!("CARGO_PKG_VERSION"))
        .disable_help_flag(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading(say(messages::commands()))
        .arg(folder())
        .arg(flag("json", messages::help_json(), ArgAction::SetTrue).global(true))
        .arg(
            flag("lang", messages::help_lang(), ArgAction::Set)
                .value_name("LANG")
                .value_parser(known_language)
                .global(true),
        )
        .arg(flag("help", messages::help_help(), ArgAction::Help).short('h').global(true))
        .arg(flag("version", messages::help_version(), ArgAction::Version).short('V'))
        .subcommand(
            on_folder("new", messages::help_new())
                .arg(
                    flag("sample", messages::help_sample(), ArgAction::Set)
                        .value_name("NAME")
                        .value_parser(PossibleValuesParser::new(samples))
                        .default_value(Sample::all()[0].name()),
                )
                .arg(
                    file("prices", messages::help_prices())
                        .num_args(1..)
                        .action(ArgAction::Append)
                        .conflicts_with("sample"),
                )
                .arg(file("from", messages::help_from()).conflicts_with_all(["sample", "prices"])),
        )
        .subcommand(on_folder("pack", messages::help_pack()).arg(output(messages::help_zip(), &["zip"]).required(true)))
        .subcommand(on_folder("run", messages::help_run()))
        .subcommands(Stage::ALL.into_iter().zip(stage_help).map(|(stage, help)| on_folder(stage.command(), help)))
        .subcommand(
            on_folder("select", messages::help_select())
                .args(choice_arguments(language))
                .args([alpha(), money()])
                .group(ArgGroup::new("CHOICE").args(CHOICES).multiple(true).required(true)),
        )
        .subcommand(
            on_folder("report", messages::help_report())
                .args(choice_arguments(language))
                .args([alpha(), money(), flag("backtest", messages::help_with_backtest(), ArgAction::SetTrue)])
                .arg(output(messages::help_document(), &["pdf", "xlsx"]))
                .arg(flag("author", messages::help_author(), ArgAction::Set).value_name("NAME").requires("output")),
        )
        .subcommand(on_folder("calc", messages::help_calc()))
        .subcommand(
            on_folder("plot", messages::help_plot())
                .args(choice_arguments(language))
                .args([alpha(), output(messages::help_output(), PICTURES).required(true)]),
        )
        .subcommand(
            on_folder("backtest", messages::help_backtest())
                .args(choice_arguments(language))
                .arg(output(messages::help_output(), PICTURES)),
        )
        .subcommand(on_folder("surface", messages::help_surface()).arg(output(messages::help_output(), PICTURES)))
        .subcommand(
            named("completions", messages::help_completions())
                .arg(Arg::new("SHELL").value_parser(value_parser!(clap_complete::Shell)).required(true)),
        )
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
        by_number("eta", messages::help_eta(), Choice::Eta),
        by_number("return", messages::help_return(), Choice::Return),
        by_number("variance", messages::help_variance(), Choice::Variance),
        by_number("std", messages::help_std(), Choice::Std),
        by_number("rate", messages::help_rate(), Choice::Rate),
        argument("point", messages::help_point())
            .value_name("K[:L]")
            .value_parser(move |text: &str| point(text).ok_or_else(|| say(messages::bad_point()))),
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
