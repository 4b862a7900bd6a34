//! Tables in HTML or in Excel's XML of 2003, and what reading any markup needs.

use super::grid::{Grid, Value, add_sheet, unreadable};
use cp_core::Diagnostic;
use quick_xml::events::{BytesStart, Event};

pub(super) fn is_markup(text: &str) -> bool {
    let start = text[..text.floor_char_boundary(2000)].trim_start().to_ascii_lowercase();
    start.starts_with('<') && ["<html", "<table", "<!doctype", "<?xml", "<meta"].iter().any(|tag| start.contains(tag))
}

pub(super) fn sheets(text: &str) -> Result<Vec<(String, Grid)>, Diagnostic> {
    let mut reader = quick_xml::Reader::from_str(text);
    let lenient = reader.config_mut();
    (lenient.check_end_names, lenient.allow_unmatched_ends) = (false, true);
    (lenient.allow_dangling_amp, lenient.expand_empty_elements) = (true, true);
    let (mut sheets, mut name, mut grid) = (Vec::new(), String::new(), Grid::default());
    let (mut line, mut column, mut span, mut is_number, mut cell) = (0, 0, 0, false, None::<String>);
    loop {
        let event = reader.read_event().map_err(unreadable)?;
        let (tag, opening) = match &event {
            Event::Start(start) => (start.local_name().as_ref().to_ascii_lowercase(), Some(start)),
            Event::End(end) => (end.local_name().as_ref().to_ascii_lowercase(), None),
            Event::Eof => ("worksheet".into(), None),
            other => {
                cell.iter_mut().for_each(|cell| push_text(cell, other));
                continue;
            }
        };
        // HTML need not close its cells and rows.
        if ["td", "th", "cell", "tr", "row", "table", "worksheet"].contains(&tag.as_str())
            && let Some(text) = cell.take()
        {
            let number = text.trim().parse().ok().filter(|_| is_number);
            grid.push_value(column, &number.map_or(Value::Text(&text), Value::Number))?;
            column += span;
        }
        let count = |key| opening.and_then(|start| attribute(start, key)?.parse::<u16>().ok()).map(usize::from);
        match (tag.as_str(), opening) {
            ("td" | "th" | "cell", Some(_)) => {
                column = count("index").map_or(column, |index| index.saturating_sub(1));
                span = count("colspan").or(count("mergeacross").map(|more| more + 1)).unwrap_or(1);
                (cell, is_number) = (Some(String::new()), false);
            }
            ("data", Some(start)) => is_number = attribute(start, "type").as_deref() == Some("Number"),
            ("br", _) => cell.iter_mut().for_each(|cell| cell.push('\n')),
            ("tr" | "row", Some(_)) => {
                grid.end_row(line);
                (line, column) = (count("index").unwrap_or(line + 1), 0);
            }
            ("worksheet", _) => {
                grid.end_row(std::mem::take(&mut line));
                let next = opening.and_then(|start| attribute(start, "name")).unwrap_or_default();
                let (name, grid) = (std::mem::replace(&mut name, next), std::mem::take(&mut grid));
                if grid.len() > 0 {
                    add_sheet(&mut sheets, name, grid)?;
                }
            }
            _ => {}
        }
        if event == Event::Eof {
            return Ok(sheets);
        }
    }
}

/// By its name in any case, without its namespace.
pub(super) fn attribute(start: &BytesStart, key: &str) -> Option<String> {
    let mut all = start.html_attributes();
    let found = all.with_checks(false).flatten().find(|it| it.key.local_name().as_ref().eq_ignore_ascii_case(key))?;
    Some(found.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()?.into_owned())
}

/// Appends the text that an event stands for, if any.
pub(super) fn push_text(cell: &mut String, event: &Event) {
    const ACCENTS: [(&str, char); 6] = [
        ("acute", '\u{301}'),
        ("grave", '\u{300}'),
        ("circ", '\u{302}'),
        ("tilde", '\u{303}'),
        ("uml", '\u{308}'),
        ("cedil", '\u{327}'),
    ];
    match event {
        Event::Text(text) => cell.push_str(text),
        Event::CData(text) => cell.push_str(text),
        Event::GeneralRef(entity) => {
            let accented = || {
                let (letter, name) = entity.split_at_checked(1)?;
                ACCENTS.iter().find(|(known, _)| *known == name).map(|(_, accent)| format!("{letter}{accent}"))
            };
            let numbered = entity.resolve_char_ref().ok().flatten().map(String::from);
            let named = || quick_xml::escape::resolve_xml_entity(entity).map(String::from);
            cell.push_str(&numbered.or_else(named).or_else(accented).unwrap_or(" ".into()));
        }
        _ => {}
    }
}
