//! One row of `[selections]`, read and written.

use super::entry::{Entry, entries};
use crate::{Pick, messages};
use cp_core::{Diagnostic, Source};
use cp_solved::{NAMED_CHOICES, NAMED_RULES};
use cp_solver::{Choice, FolioName, Rule};
use toml_edit::{Document, InlineTable, Value};

/// A choice as a row is written: `"best-sharpe"`, or `{ std = 0.2 }`.
#[doc(hidden)]
pub fn parse_pick(text: &str) -> Result<Pick, Diagnostic> {
    let source = Source::new("choice", format!("choice = {text}"));
    let document = Document::parse(source.text()).map_err(|error| super::read::not_toml(&source, &error))?;
    read(&entries(&source, document.as_table())?[0])
}

pub(super) fn read(row: &Entry) -> Result<Pick, Diagnostic> {
    if row.item.is_str() {
        return row.expect(
            NAMED_CHOICES.iter().chain(&NAMED_RULES).find(|(_, word)| row.is(word)).map(|named| named.0.into()),
            messages::a_choice(),
        );
    }
    let mut parts = row.entries()?;
    parts.sort_by(|a, b| a.key.cmp(&b.key));
    let keys: Vec<&str> = parts.iter().map(|part| part.key.as_str()).collect();
    let choice = match keys[..] {
        ["alpha", "eta"] => return Ok(Pick::skewed(parts[1].number()?, parts[0].number()?)),
        ["eta"] => Some(Choice::Eta(parts[0].number()?)),
        ["return"] => Some(Choice::Return(parts[0].number()?)),
        ["variance"] => Some(Choice::Variance(parts[0].number()?)),
        ["std"] => Some(Choice::Std(parts[0].number()?)),
        ["risk"] => Some(Choice::Risk(parts[0].number()?)),
        ["rate"] => Some(Choice::Rate(parts[0].number()?)),
        ["aversion"] => {
            let aversion = parts[0].number().ok().filter(|aversion| *aversion > 0.0);
            Some(Choice::Aversion(parts[0].expect(aversion, messages::a_positive_number())?))
        }
        ["folio"] => parts[0].item.as_str().map(|name| Choice::Rule(Rule::Folio(FolioName::new(name)))),
        ["k"] => Some(Choice::Point { k: parts[0].count()?, l: 0.0 }),
        ["k", "l"] => Some(Choice::Point { k: parts[0].count()?, l: parts[1].number()? }),
        _ => None,
    };
    row.expect(choice.map(Pick::from), messages::a_choice())
}

pub(super) fn written(Pick { choice, alpha, .. }: Pick) -> Option<Value> {
    let parts: Vec<(&str, Value)> = match choice {
        Choice::Eta(eta) => {
            [("eta", eta.into())].into_iter().chain(alpha.map(|alpha| ("alpha", alpha.into()))).collect()
        }
        Choice::Return(e) => vec![("return", e.into())],
        Choice::Variance(v) => vec![("variance", v.into())],
        Choice::Std(s) => vec![("std", s.into())],
        Choice::Risk(risk) => vec![("risk", risk.into())],
        Choice::Rate(rate) => vec![("rate", rate.into())],
        Choice::Aversion(aversion) => vec![("aversion", aversion.into())],
        Choice::Rule(Rule::Folio(name)) => vec![("folio", name.as_str().into())],
        Choice::Point { k, l } => vec![("k", (k as i64).into()), ("l", l.into())],
        _ => {
            return NAMED_CHOICES
                .iter()
                .chain(&NAMED_RULES)
                .find(|named| named.0 == choice)
                .map(|named| named.1.into());
        }
    };
    Some(InlineTable::from_iter(parts).into())
}
