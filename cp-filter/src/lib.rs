//! Stage F: the bytes of price files to series, and series to estimates.
//!
//! ```
//! use cp_core::Unwatched;
//! use cp_filter::{Settings, estimate, read_prices};
//!
//! let mut settings = Settings::default();
//! settings.extrap = 1.0;
//! let csv = "Data;Último\n15/03/2024;12,10\n14/03/2024;11,00\n13/03/2024;10,00\n";
//! let file = read_prices("PETR4.csv", csv.into(), &settings)?;
//! let filtered = estimate(&[file], &settings, None, &Unwatched)?;
//! assert!((filtered.estimates.er()[0] - 0.1).abs() < 1e-12);
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod day_number;
mod estimate;
mod familiar;
mod formats;
mod frequency;
mod layout;
mod messages;
mod parallel;
mod range;
mod read;
mod roles;
mod series;
mod settings;

#[doc(hidden)]
pub use estimate::Bootstrap;
pub use estimate::{BetaPath, Filtered, Loadings, Panel, Track, Yardstick, estimate};
pub use familiar::Familiar;
pub use formats::{EXTENSIONS, extensions, is_readable};
pub use frequency::Frequency;
pub use layout::{ColumnName, Layout};
pub use range::{Area, CellRange};
pub use read::dates::parse_date;
#[doc(hidden)]
pub use read::plain::Cells;
pub use read::{Alternative, ColumnView, Examined, PriceFile, Role, SheetView, examine, read_prices};
pub use roles::{Roles, SeriesRole};
pub use series::{Quote, Series};
pub use settings::{
    Covariance, DateOrder, DecimalMark, Drift, Keyword, Mean, Moments, Naming, Reading, Settings, Values,
};
