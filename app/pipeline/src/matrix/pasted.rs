//! A correlation table pasted from a spreadsheet: any separator, either decimal mark,
//! names along the top or the side, and perhaps only one triangle.

use crate::{messages, parse_number};
use cp_core::{Assets, Diagnostic, Place, Source};
use nalgebra::DMatrix;
use std::collections::HashMap;

struct Row {
    line: usize,
    name: Option<String>,
    numbers: Vec<f64>,
}

pub(super) fn read(source: &Source, assets: &Assets) -> Result<DMatrix<f64>, Diagnostic> {
    let is_content = |(_, line): &(usize, &str)| !line.trim().is_empty() && !line.trim_start().starts_with(['%', '#']);
    let mut lines: Vec<(usize, &str)> = (1..).zip(source.text().lines()).filter(is_content).collect();
    if let [(line, text)] = lines[..] {
        lines = text.split(';').map(|row| (line, row)).collect();
    }
    let separator = separator(&lines, assets);
    let (mut header, mut rows) = (None, Vec::<Row>::new());
    for (line, text) in lines {
        let cells = cells(text, separator);
        let names = cells.iter().filter(|cell| assets.position(cell).is_some()).count();
        if names > 1 || !cells.iter().any(|cell| parse_number(cell).is_some()) {
            // A title, the header, or a footer.
            header = if rows.is_empty() && !cells.is_empty() { Some(cells) } else { header };
            continue;
        }
        let has_name = parse_number(&cells[0]).is_none() || assets.position(&cells[0]).is_some();
        let number = |cell: &String| {
            parse_number(cell).ok_or_else(|| {
                Diagnostic::error(messages::not_a_number(cell))
                    .at(Place::line(source.name(), line))
                    .hint(messages::matrix_shape())
            })
        };
        match cells[usize::from(has_name)..].iter().map(number).collect() {
            Ok(numbers) => rows.push(Row { line, name: has_name.then(|| cells[0].clone()), numbers }),
            Err(_)
                if rows.is_empty() && 2 * cells.iter().filter_map(|cell| parse_number(cell)).count() < cells.len() => {}
            Err(error) => return Err(error),
        }
    }
    let matrix = rectangle(source, &rows)?;
    let side: Option<Vec<String>> = rows.into_iter().map(|row| row.name).collect();
    // The corner cell may have a caption. A title has too few cells to be the header, unless it names an asset.
    let is_header = |cells: &Vec<String>| {
        cells.len() >= matrix.ncols()
            && (cells.len() <= matrix.ncols() + 1
                && (separator != ' '
                    || cells.iter().any(|cell| assets.iter().any(|asset| asset.eq_ignore_ascii_case(cell)))))
    };
    let top = header.filter(is_header).map(|cells| cells[cells.len() - matrix.ncols()..].to_vec());
    match (side.as_ref().or(top.as_ref()), top.as_ref().or(side.as_ref())) {
        (Some(side), Some(top)) if matrix.is_square() => {
            Ok(matrix.select_rows(&order(side, assets)?).select_columns(&order(top, assets)?))
        }
        _ => Ok(matrix),
    }
}

/// The separator that finds the most numbers in a line; a space stands for any run of blanks.
fn separator(lines: &[(usize, &str)], assets: &Assets) -> char {
    let numbers_in = |line: &str, separator: char| {
        let cells = cells(line, separator);
        let is_number = |cell: &String| parse_number(cell).is_some();
        // Only a name may come first, and only one that no other separator would have split.
        let is_name = |cell: &String| assets.position(cell).is_some() || !cell.contains(['\t', ';', '|']);
        let fits = cells.iter().skip(1).all(is_number)
            && cells.first().is_some_and(|first| is_number(first) || is_name(first));
        if fits { cells.iter().filter(|cell| is_number(cell)).count() } else { 0 }
    };
    let score =
        |separator: &char| lines.iter().rev().take(5).map(|(_, line)| numbers_in(line, *separator)).sum::<usize>();
    [' ', ',', '|', ';', '\t'].into_iter().max_by_key(score).unwrap_or(' ')
}

/// Without the empty cells at either end, or a final `;`.
fn cells(line: &str, separator: char) -> Vec<String> {
    let (mut cells, mut is_quoted) = (vec![String::new()], false);
    for c in line.trim_end().trim_end_matches(';').chars() {
        if c == '"' {
            is_quoted = !is_quoted;
        } else if !is_quoted && (c == separator || (separator == ' ' && c.is_whitespace())) {
            cells.push(String::new());
        } else if let Some(cell) = cells.last_mut() {
            cell.push(c);
        }
    }
    let mut cells: Vec<String> = cells
        .iter()
        .map(|cell| cell.trim().to_owned())
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .skip_while(String::is_empty)
        .collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn rectangle(source: &Source, rows: &[Row]) -> Result<DMatrix<f64>, Diagnostic> {
    let Some(first) = rows.first() else {
        return Err(Diagnostic::error(messages::no_matrix()).hint(messages::matrix_shape()));
    };
    if rows.iter().enumerate().all(|(i, row)| row.numbers.len() == i + 1) {
        return Ok(DMatrix::from_fn(rows.len(), rows.len(), |i, j| rows[i.max(j)].numbers[i.min(j)]));
    }
    if rows.iter().enumerate().all(|(i, row)| row.numbers.len() == rows.len() - i) {
        return Ok(DMatrix::from_fn(rows.len(), rows.len(), |i, j| rows[i.min(j)].numbers[i.abs_diff(j)]));
    }
    match rows.iter().find(|row| row.numbers.len() != first.numbers.len()) {
        Some(row) => Err(Diagnostic::error(messages::ragged(row.numbers.len(), first.numbers.len()))
            .at(Place::line(source.name(), row.line))
            .hint(messages::matrix_shape())),
        None => Ok(DMatrix::from_fn(rows.len(), first.numbers.len(), |i, j| rows[i].numbers[j])),
    }
}

/// Where each asset is among the table's names.
fn order(names: &[String], assets: &Assets) -> Result<Vec<usize>, Diagnostic> {
    let mut exact = HashMap::new();
    if let Some((_, name)) =
        names.iter().enumerate().find(|(position, name)| exact.insert(name.as_str(), *position).is_some())
    {
        return Err(Diagnostic::error(messages::name_twice(name)).hint(messages::same_names()));
    }
    let unclaimed = names.iter().enumerate().filter(|(_, name)| assets.position(name).is_none());
    let mut in_any_case: HashMap<String, usize> =
        unclaimed.map(|(position, name)| (name.to_lowercase(), position)).collect();
    let position = |asset: &String| {
        let position = exact.get(asset.as_str()).copied().or_else(|| in_any_case.remove(&asset.to_lowercase()));
        position.ok_or_else(|| Diagnostic::error(messages::table_lacks(asset)).hint(messages::same_names()))
    };
    assets.iter().map(position).collect()
}
