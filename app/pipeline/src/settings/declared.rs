//! The settings that belong to no study.

use super::{Settings, words};
use crate::StudyId;
use cp_filter::{CellRange, Covariance, Drift, Frequency, Layout, Mean, Reading};
use cp_solved::RiskKind;
use cp_solver::Market;
use cp_study::setting;
use cp_study::setting::{Field, Kind, Refusal, Setting, Value};

impl Settings {
    /// Stage F's stamp has them in this order, so another order would make every stored project stale.
    pub(super) fn of_filter() -> Vec<Setting<Self>> {
        let mut settings = vec![
            setting!("final_date", words::final_date, filter.final_date).usually(words::last_date),
            setting!("start_date", words::start_date, filter.start_date).usually(words::as_samples_say),
            interval(),
            setting!("period", words::period, filter.period).usually(words::from_the_dates),
            samples(),
            extrap(),
            setting!("moments", words::moments_setting, filter.moments),
            setting!("hurst", words::hurst, filter.hurst),
            setting!("deflator", words::deflator, filter.deflator).usually(words::usual_deflator),
            extension(),
            setting!("indices", words::indices, filter.indices).of_kind(Kind::ManySeries),
            beta_drift().bearing_when(|all| !all.filter.indices.is_empty() || all.filter.roles.benchmark.is_some()),
            setting!("covariance", words::covariance, filter.covariance),
            setting!("halflife", words::halflife, filter.halflife)
                .bearing_when(|all| all.filter.covariance == Covariance::Ewma),
            setting!("mean", words::mean, filter.mean),
            // Data has a list for this.
            setting!("assets", words::assets, filter.roles.assets).usually(words::without_role).bearing_when(|_| false),
        ];
        for setting in of_reading() {
            // Data has these beside each file.
            let shared = setting.within(|all: &Self| &all.filter.reading, |all| &mut all.filter.reading);
            settings.push(shared.bearing_when(|all| all.filter.reading != Reading::default()));
        }
        settings
    }

    pub(super) fn of_market() -> Vec<Setting<Self>> {
        let lend = |all: &mut Self, value| {
            let rate;
            (rate, all.filter.roles.lend) = rate_or_series(value)?;
            all.market = Market::new(rate, all.market.borrow()).map_err(Refusal::Because)?;
            Ok(())
        };
        let borrow = |all: &mut Self, value| {
            let rate;
            (rate, all.filter.roles.borrow) = rate_or_series(value)?;
            all.market = Market::new(all.market.lend(), rate).map_err(Refusal::Because)?;
            Ok(())
        };
        let benchmark = |all: &mut Self, value: Option<Value>| {
            all.filter.roles.benchmark = value.and_then(String::of_value).filter(|name| !name.is_empty());
            Ok(())
        };
        vec![
            Setting::new(
                "lend",
                words::lend,
                Kind::RateOrSeries,
                |all: &Self| all.filter.roles.lend.value().or(all.market.lend().value()),
                lend,
            ),
            Setting::new(
                "borrow",
                words::borrow,
                Kind::RateOrSeries,
                |all: &Self| all.filter.roles.borrow.value().or(all.market.borrow().value()),
                borrow,
            ),
            Setting::new(
                "benchmark",
                words::benchmark,
                Kind::Series,
                |all: &Self| all.filter.roles.benchmark.value(),
                benchmark,
            ),
        ]
    }

    /// The lending rate, where F needs it.
    pub fn rate_of_filter() -> Setting<Self> {
        Self::of_market().swap_remove(0).bearing_when(|all| all.filter.mean == Mean::Capm)
    }

    pub(super) fn of_risk() -> Vec<Setting<Self>> {
        let is_level = |value: &Value| matches!(value, Value::Number(level) if (1e-6..=1.0 - 1e-6).contains(level));
        let is_return = |value: &Value| matches!(value, Value::Number(-1.0..=1.0));
        vec![
            setting!("measure", words::measure, risk.measure),
            setting!("level", words::level, risk.level)
                .of_kind(Kind::Rate)
                .only(is_level, words::a_level)
                .bearing_when(|all| all.risk.measure == RiskKind::Cvar),
            setting!("threshold", words::threshold, risk.threshold)
                .of_kind(Kind::Rate)
                .only(is_return, words::a_return)
                .usually(words::own_mean)
                .bearing_when(|all| all.risk.measure == RiskKind::Semivariance),
        ]
    }

    pub(super) fn of_numbers() -> Vec<Setting<Self>> {
        vec![
            setting!("notation", words::notation, numbers.notation),
            setting!("digits", words::digits, numbers.digits).of_kind(Kind::Digits),
            setting!("decimal", words::decimal_mark, numbers.decimal),
        ]
    }

    pub(super) fn of_graph() -> Vec<Setting<Self>> {
        vec![
            setting!("title", words::title, graph.title).usually(words::automatic),
            setting!("x_title", words::x_title, graph.x_title).usually(words::automatic),
            setting!("y_title", words::y_title, graph.y_title).usually(words::automatic),
            setting!("frontier_colour", words::frontier_colour, graph.frontier_colour),
            setting!("selection_colour", words::selection_colour, graph.selection_colour),
            setting!("tangent_colour", words::tangent_colour, graph.tangent_colour),
            setting!("notation", words::notation, graph.notation),
            setting!("digits", words::digits, graph.digits).of_kind(Kind::Digits).usually(words::automatic),
            setting!("tangents", words::show_tangents, graph.shows_tangents),
            setting!("assets", words::show_assets, graph.shows_assets),
            setting!("lower_branch", words::show_lower_branch, graph.shows_lower_branch),
            setting!("cloud", words::show_cloud, graph.shows_cloud),
            setting!("comparisons", words::show_comparisons, graph.shows_comparisons),
            setting!("indifference", words::show_indifference, graph.shows_indifference),
        ]
    }

    pub(super) fn of_report() -> Vec<Setting<Self>> {
        let mut settings = vec![
            setting!("title", words::report_title, report.title).usually(words::automatic),
            setting!("author", words::author, report.author),
            setting!("money", words::money, report.money).of_kind(Kind::Money),
        ];
        settings.extend(super::Part::ALL.map(super::Part::setting));
        for study in StudyId::ALL {
            let usual = if study.about().is_optional { words::if_it_is_set } else { words::if_it_applies };
            settings.push(study.worker().tick_setting().usually(usual));
        }
        settings
    }

    pub(super) fn of_solver() -> Vec<Setting<Self>> {
        let is_time = |value: &Value| matches!(value, Value::Number(0.0..));
        vec![setting!("seconds", words::seconds, solver.seconds).only(is_time, words::a_time_limit)]
    }
}

/// Of all the price files, or of one.
pub(super) fn of_reading() -> Vec<Setting<Reading>> {
    vec![
        setting!(Reading: "date_order", words::date_order, date_order).usually(words::automatic),
        setting!(Reading: "decimal", words::file_decimal, decimal).usually(words::automatic),
        setting!(Reading: "values", words::values, values).usually(words::automatic),
    ]
}

/// Of one price file.
pub(super) fn of_layout() -> Vec<Setting<Layout>> {
    let settings = [
        setting!(Layout: "sheet", words::sheets, sheets),
        setting!(Layout: "header_row", words::header_row, header_row),
        setting!(Layout: "date_column", words::date_column, date_column),
        setting!(Layout: "ticker_column", words::ticker_column, ticker_columns),
        setting!(Layout: "price_columns", words::price_columns, price_columns),
        setting!(Layout: "ignore_columns", words::ignore_columns, ignored_columns),
        setting!(Layout: "ignore_sheets", words::ignore_sheets, ignored_sheets),
        setting!(Layout: "range", words::range, ranges)
            .only(|value| Vec::<CellRange>::of_value(value.clone()).is_some(), words::some_ranges),
        setting!(Layout: "names", words::naming, naming),
        setting!(Layout: "period", words::file_period, period),
    ];
    settings.map(|setting| setting.usually(words::automatic)).into()
}

fn number(value: Option<Value>) -> Result<Option<f64>, Refusal> {
    value.map(|value| f64::of_value(value).ok_or(Refusal::Unfit)).transpose()
}

/// An empty name is neither.
fn rate_or_series(value: Option<Value>) -> Result<(Option<f64>, Option<String>), Refusal> {
    match value {
        Some(Value::Text(name)) => Ok((None, Some(name).filter(|name| !name.is_empty()))),
        rate => Ok((number(rate)?, None)),
    }
}

fn interval() -> Setting<Settings> {
    const PERIODS: [Frequency; 4] = [Frequency::Weekly, Frequency::Monthly, Frequency::Quarterly, Frequency::Yearly];
    let get = |Settings { filter, .. }: &Settings| filter.period_ends.value().or(filter.interval.value());
    let set = |Settings { filter, .. }: &mut Settings, value: Option<Value>| {
        (filter.interval, filter.period_ends) = match value {
            None => (1, None),
            Some(Value::Count(rows)) => (rows, None),
            Some(word) => {
                (1, Some(Frequency::of_value(word).filter(|own| PERIODS.contains(own)).ok_or(Refusal::Unfit)?))
            }
        };
        Ok(())
    };
    let kind = Kind::CountOr(|| {
        vec![
            ("week", words::week_ends()),
            ("month", words::month_ends()),
            ("quarter", words::quarter_ends()),
            ("year", words::year_ends()),
        ]
    });
    Setting::new("interval", words::interval, kind, get, set)
}

fn samples() -> Setting<Settings> {
    let get = |Settings { filter, .. }: &Settings| match (filter.samples_common_span, filter.drops_short_series) {
        (true, true) => Some("auto".into()),
        (true, false) => Some("common".into()),
        (false, _) => filter.samples.value(),
    };
    let set = |Settings { filter, .. }: &mut Settings, value: Option<Value>| {
        (filter.samples, filter.samples_common_span, filter.drops_short_series) = match value {
            None => (None, false, false),
            Some(word) if word.is_word("auto") => (None, true, true),
            Some(word) if word.is_word("common") => (None, true, false),
            Some(count) => (Some(usize::of_value(count).ok_or(Refusal::Unfit)?), false, false),
        };
        Ok(())
    };
    let kind = Kind::CountOr(|| vec![("common", words::common()), ("auto", words::auto_samples())]);
    Setting::new("samples", words::samples, kind, get, set).usually(words::usual_samples)
}

fn extrap() -> Setting<Settings> {
    let get = |Settings { filter, .. }: &Settings| {
        if filter.looks_a_year_ahead { Some("year".into()) } else { filter.extrap.value() }
    };
    let set = |Settings { filter, .. }: &mut Settings, value: Option<Value>| {
        filter.looks_a_year_ahead = value.as_ref().is_some_and(|value| value.is_word("year"));
        let intervals = number(value.filter(|_| !filter.looks_a_year_ahead))?;
        filter.extrap = intervals.unwrap_or(cp_filter::Settings::default().extrap);
        Ok(())
    };
    Setting::new("extrap", words::extrap, Kind::NumberOr(|| vec![("year", words::a_year())]), get, set)
}

fn extension() -> Setting<Settings> {
    let set = |Settings { filter, .. }: &mut Settings, value: Option<Value>| {
        let typed = value.map_or(Some(Vec::new()), Vec::<String>::of_value).ok_or(Refusal::Unfit)?;
        filter.extensions = typed.iter().map(|text| text.trim_start_matches(['*', '.']).to_owned()).collect();
        Ok(())
    };
    Setting::new("extension", words::extensions, Kind::List, |all: &Settings| all.filter.extensions.value(), set)
        .usually(words::all_extensions)
}

fn beta_drift() -> Setting<Settings> {
    let get = |all: &Settings| match all.filter.beta_drift? {
        Drift::Fixed(drift) => drift.value(),
        Drift::Auto => Some("auto".into()),
    };
    let set = |all: &mut Settings, value: Option<Value>| {
        all.filter.beta_drift = match value {
            Some(word) if word.is_word("auto") => Some(Drift::Auto),
            value => number(value)?.map(Drift::Fixed),
        };
        Ok(())
    };
    Setting::new("beta_drift", words::beta_drift, Kind::NumberOr(|| vec![("auto", words::likeliest())]), get, set)
}
