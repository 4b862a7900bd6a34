//! Dates for serde: as text where people may read them, and elsewhere as numbers, which is many times quicker.

use chrono::NaiveDate;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(crate) fn serialize<S: Serializer>(date: &NaiveDate, out: S) -> Result<S::Ok, S::Error> {
    if out.is_human_readable() { date.serialize(out) } else { date.to_epoch_days().serialize(out) }
}

pub(crate) fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<NaiveDate, D::Error> {
    if input.is_human_readable() {
        return NaiveDate::deserialize(input);
    }
    NaiveDate::from_epoch_days(i32::deserialize(input)?).ok_or_else(|| D::Error::custom("no such day"))
}
