//! Colours from the compiler's own lexer, and underlines from its messages.

use crate::theme::{self, colours};
use cp_core::{Diagnostic, Place, Severity};
use egui::text::LayoutJob;
use egui::{Color32, FontId, Stroke, TextFormat, Ui};
use mdl_compiler::TokenClass;
use std::ops::Range;

pub(in crate::views) fn highlighted(
    ui: &Ui,
    text: &str,
    is_program: bool,
    faults: &[(Range<usize>, &Diagnostic)],
) -> LayoutJob {
    let colours = colours(ui);
    let tokens = if is_program { mdl_compiler::highlight(text) } else { Vec::new() };
    // A message may be about text that has been edited since.
    let edges = tokens
        .iter()
        .map(|token| &token.0)
        .chain(faults.iter().map(|fault| &fault.0))
        .flat_map(|span| [span.start, span.end]);
    let mut cuts: Vec<usize> = edges.map(|byte| text.floor_char_boundary(byte)).chain([0, text.len()]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let plain =
        TextFormat { line_height: Some(18.0), ..TextFormat::simple(FontId::monospace(theme::BODY), colours.text) };
    let mut job = LayoutJob::simple_format(String::new(), plain.clone());
    for &[start, end] in cuts.array_windows() {
        let token =
            tokens.get(tokens.partition_point(|(span, _)| span.end <= start)).filter(|(span, _)| span.contains(&start));
        let color = match token.map(|(_, class)| class) {
            Some(TokenClass::Comment) => colours.weak,
            Some(TokenClass::Keyword | TokenClass::Amounts) => colours.keyword,
            Some(TokenClass::Label) => colours.accent,
            Some(TokenClass::Number) => colours.good,
            Some(TokenClass::Invalid) => colours.error,
            _ => colours.text,
        };
        let mut format = TextFormat { color, ..plain.clone() };
        if let Some((_, fault)) = faults.iter().find(|(span, _)| span.contains(&start)) {
            let colour = underline_colour(ui, fault);
            (format.underline, format.background) = (Stroke::new(1.5, colour), colour.gamma_multiply(0.12));
        }
        job.append(&text[start..end], 0.0, format);
    }
    job
}

/// A note with a place in the model is part of an error.
pub(super) fn underline_colour(ui: &Ui, fault: &Diagnostic) -> Color32 {
    if fault.severity() == Severity::Warning { colours(ui).warning } else { colours(ui).error }
}

/// The bytes to mark: the span, or the character before an empty one, or else the whole line.
pub(super) fn span_of(place: &Place, text: &str) -> Option<Range<usize>> {
    if let Some(span) = &place.span {
        let start = if span.is_empty() { span.start.saturating_sub(1) } else { span.start };
        return Some(text.floor_char_boundary(start)..text.floor_char_boundary(span.end));
    }
    let start: usize = text.split_inclusive('\n').take(place.line?.checked_sub(1)?).map(str::len).sum();
    Some(start..start + text[start..].lines().next()?.len())
}
