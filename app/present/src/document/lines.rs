//! Breaks text into lines.

use super::typeset::Style;
use cp_page::fonts::Font;
use cp_page::prose::{self, Span};

pub(super) fn width(text: &str, style: Style) -> f64 {
    style.font.width(text, style.size)
}

pub(super) fn wrapped(text: &str, style: Style, room: f64) -> Vec<String> {
    let whole = Span { text: text.to_owned(), font: style.font };
    wrapped_spans(&[whole], style.size, room).iter().map(|line| prose::plain(line)).collect()
}

/// Breaks at spaces, or within a word that fills a line by itself.
pub(super) fn wrapped_spans(spans: &[Span], size: f64, room: f64) -> Vec<Vec<Span>> {
    let advance = |(letter, font): &(char, Font)| size * font.advance(*letter);
    let (mut lines, mut line, mut used) = (Vec::new(), Vec::new(), 0.0);
    for span in spans {
        for letter in span.text.chars().map(|letter| (if letter.is_control() { ' ' } else { letter }, span.font)) {
            if used + advance(&letter) > room && letter.0 != ' ' && !line.is_empty() {
                let word_start = line.iter().rposition(|(own, _)| *own == ' ').map_or(line.len(), |space| space + 1);
                let rest = line.split_off(word_start);
                while line.pop_if(|(own, _)| *own == ' ').is_some() {}
                lines.push(std::mem::replace(&mut line, rest));
                used = line.iter().map(advance).sum();
            }
            used += advance(&letter);
            line.push(letter);
        }
    }
    lines.push(line);
    let span = |letters: &[(char, Font)]| Span {
        text: letters.iter().map(|(letter, _)| letter).collect(),
        font: letters[0].1,
    };
    lines.iter().map(|line| line.chunk_by(|a, b| a.1 == b.1).map(span).collect()).collect()
}
