//! The reader's decision, in a form that a window can show and a click can overrule.

use crate::layout::{one_line, plain};
use crate::{Area, CellRange, ColumnName, Layout, messages};
use cp_core::Message;
use serde::{Deserialize, Serialize};

/// A sheet, or a text file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SheetView {
    /// As the setting `sheet` names it; empty for a lone text file.
    pub name: String,
    /// Whether any of the file's series come from it.
    pub is_used: bool,
    /// Whether the cells had to be turned or unrolled for the dates to run down. Columns then have no roles.
    pub is_reshaped: bool,
    /// The line of the header that is just above the prices.
    pub header_row: Option<usize>,
    /// The first rows, the last, and those where something begins or ends; each with its line.
    pub rows: Vec<(usize, Vec<String>)>,
    pub columns: Vec<ColumnView>,
    /// Whether the settings let it be read.
    #[doc(hidden)]
    pub is_wanted: bool,
    #[doc(hidden)]
    pub is_hidden: bool,
    /// The dates and the prices of each table that counts.
    #[doc(hidden)]
    pub read: Vec<CellRange>,
    /// The cells that an error is about.
    #[doc(hidden)]
    pub trouble: Option<Area>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ColumnView {
    pub header: String,
    pub role: Role,
    /// The evidence for the role.
    pub reason: Message,
    /// The asset that it is about, unless the rows say that.
    pub asset: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    Date,
    Ticker,
    /// The numbers that become a series: prices, or what `values` says.
    Price,
    /// An open, a high, an ask, or a close beside the adjusted one.
    OtherPrice,
    Volume,
    Return,
    Yield,
    /// Anything else that is not used.
    Ignored,
}

impl Role {
    pub fn name(self) -> Message {
        match self {
            Self::Date => messages::role_date(),
            Self::Ticker => messages::role_ticker(),
            Self::Price => messages::role_price(),
            Self::OtherPrice => messages::role_other_price(),
            Self::Volume => messages::role_volume(),
            Self::Return => messages::role_return(),
            Self::Yield => messages::role_yield(),
            Self::Ignored => messages::role_ignored(),
        }
    }
}

impl ColumnView {
    pub(super) fn new(header: &str, role: Role, reason: Message) -> Self {
        Self { header: one_line(header), role, reason, asset: None }
    }
}

impl SheetView {
    /// Changes `layout` so that a column has a role. Any role but the first three means that it is not used.
    pub fn assign(&self, layout: &mut Layout, column: usize, role: Role) {
        let (name, clicked) = (self.name_of(column), &self.columns[column]);
        let having = |wanted: Role, keep: &dyn Fn(&ColumnView) -> bool| {
            let others = self.columns.iter().enumerate().filter(|(index, _)| *index != column);
            let kept = others.filter(|(_, other)| other.role == wanted && keep(other));
            kept.map(|(index, _)| self.name_of(index)).collect::<Vec<_>>()
        };
        let was_ignored = layout.ignored_columns.contains(&name);
        layout.ignored_columns.retain(|ignored| *ignored != name);
        layout.date_column.take_if(|_| clicked.role == Role::Date);
        if clicked.role == Role::Ticker || role == Role::Ticker {
            let own = (role == Role::Ticker).then(|| name.clone());
            layout.ticker_columns = Some(having(Role::Ticker, &|_| true).into_iter().chain(own).collect());
        }
        if clicked.role == Role::Price && !layout.price_columns.is_empty() {
            layout.price_columns = having(Role::Price, &|_| true);
        }
        match role {
            Role::Date => layout.date_column = Some(name),
            Role::Ticker => {}
            // It is enough to let the guess stand again.
            Role::Price if was_ignored && layout.price_columns.is_empty() => {}
            Role::Price => {
                // One asset has one price.
                layout.price_columns = having(Role::Price, &|other| other.asset != clicked.asset);
                layout.price_columns.push(name);
            }
            Role::OtherPrice | Role::Volume | Role::Return | Role::Yield | Role::Ignored => {
                if layout.price_columns.is_empty() {
                    layout.ignored_columns.push(name);
                }
            }
        }
    }

    /// Changes `layout` so that this one of `all` the sheets is read, or is not. The others stay as they are.
    #[doc(hidden)]
    pub fn choose(&self, all: &[Self], layout: &mut Layout, is_wanted: bool) {
        layout.ignored_sheets.retain(|name| plain(name) != plain(&self.name));
        if !is_wanted {
            layout.ignored_sheets.push(self.name.clone());
        } else if !layout.wants_sheet(&self.name) || self.is_hidden && !layout.names_sheet(&self.name) {
            if layout.ranges.iter().all(|range| !range.is_on(&self.name)) && !layout.ranges.is_empty() {
                layout.ranges.push(self.whole());
            }
            if self.is_hidden && layout.sheets.is_empty() && layout.ranges.is_empty() {
                layout.sheets = all.iter().filter(|sheet| sheet.is_wanted).map(|sheet| sheet.name.clone()).collect();
            }
            layout.sheets.extend((!layout.sheets.is_empty() || layout.ranges.is_empty()).then(|| self.name.clone()));
        }
    }

    /// Changes `layout` so that these areas of this one of `all` the sheets are a table. It takes the place of any table
    /// that has the same dates, or that was guessed here; what is read from other sheets stays.
    #[doc(hidden)]
    pub fn mark(&self, all: &[Self], layout: &mut Layout, areas: Vec<Area>) {
        if layout.ranges.is_empty() {
            layout.ranges =
                all.iter().filter(|sheet| sheet.is_used && sheet.name != self.name).map(Self::whole).collect();
        }
        let meets = |own: &Area, new: &Area| {
            own.columns.contains(new.columns.start())
                && own.lines.start() <= new.lines.end()
                && new.lines.start() <= own.lines.end()
        };
        layout.ranges.retain(|range| {
            !(range.is_on(&self.name)
                && range.areas.first().zip(areas.first()).is_some_and(|(own, new)| meets(own, new)))
        });
        layout.ranges.push(CellRange { areas, ..self.whole() });
        self.choose(all, layout, true);
    }

    fn whole(&self) -> CellRange {
        let sheet = Some(self.name.clone()).filter(|name| !name.is_empty());
        CellRange { sheet, areas: vec![Area::between((0, 1), (self.columns.len().max(702) - 1, Area::OPEN_END))] }
    }

    /// By its header if that tells it from the others, as a header outlasts a new download with other columns.
    pub(super) fn name_of(&self, column: usize) -> ColumnName {
        name_among(column, self.columns.iter().map(|column| column.header.as_str()).enumerate())
    }
}

/// See [`SheetView::name_of`].
pub(super) fn name_among<'a>(column: usize, headers: impl Iterator<Item = (usize, &'a str)> + Clone) -> ColumnName {
    let own = headers.clone().find(|(index, _)| *index == column).map_or("", |(_, header)| header);
    let wanted = plain(own);
    let is_same = |header: &str| header.len().abs_diff(own.len()) < 8 && plain(header) == wanted;
    if (1..=60).contains(&own.len()) && headers.filter(|(_, header)| is_same(header)).count() == 1 {
        ColumnName::Header(one_line(own))
    } else {
        ColumnName::Number(column + 1)
    }
}
