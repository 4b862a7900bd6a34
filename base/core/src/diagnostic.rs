//! What is wrong, where, and how to mend it.

use crate::{Language, Message, messages};
use serde::{Deserialize, Serialize};
use std::fmt::{self, Write};
use std::ops::Range;

/// A named text that places can point into.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    name: String,
    text: String,
}

impl Source {
    /// `text` has `\n` line ends, as [`decode`](crate::text::decode) gives.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The place of a range of bytes.
    pub fn place(&self, span: Range<usize>) -> Place {
        const CONTEXT: usize = 70;
        let start = self.text.floor_char_boundary(span.start);
        let end = self.text.ceil_char_boundary(span.end).max(start);
        let (before, after) = self.text.split_at(start);
        let lead = before.rsplit('\n').next().unwrap_or_default();
        let rest = after.split('\n').next().unwrap_or_default();
        let column = lead.chars().count();
        let mut excerpt = String::from(if column > CONTEXT { "…" } else { "" });
        excerpt.extend(lead.chars().skip(column.saturating_sub(CONTEXT)));
        let indent = excerpt.chars().count();
        let width = rest[..rest.len().min(end - start)].chars().count().clamp(1, CONTEXT);
        excerpt.push_str(&crate::text::shortened(rest, 2 * CONTEXT));
        Place {
            file: self.name.clone(),
            line: Some(1 + memchr::memchr_iter(b'\n', before.as_bytes()).count()),
            column: Some(column + 1),
            span: Some(start..end),
            excerpt: Some((excerpt.replace(char::is_control, " "), indent..indent + width)),
        }
    }
}

/// A file, and as exact a spot in it as is known. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub file: String,
    pub line: Option<usize>,
    pub column: Option<usize>,
    /// Bytes of the decoded text.
    pub span: Option<Range<usize>>,
    /// Part of the line, and the characters of it to underline.
    excerpt: Option<(String, Range<usize>)>,
}

impl Place {
    pub fn file(file: impl Into<String>) -> Self {
        Self { file: file.into(), line: None, column: None, span: None, excerpt: None }
    }

    pub fn line(file: impl Into<String>, line: usize) -> Self {
        Self { line: Some(line), ..Self::file(file) }
    }

    /// Of a table; `column` counts from 0.
    #[doc(hidden)]
    pub fn cell(file: impl Into<String>, line: usize, column: usize) -> Self {
        Self { column: Some(column + 1), ..Self::line(file, line) }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.file)?;
        [self.line, self.column].iter().flatten().try_for_each(|number| write!(out, ":{number}"))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn name(self) -> Message {
        match self {
            Self::Error => messages::error(),
            Self::Warning => messages::warning(),
            Self::Note => messages::note(),
        }
    }
}

/// A message with its place and its hints. Boxed inside, as it travels in many `Result`s.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Parts {
    severity: Severity,
    message: Message,
    place: Option<Place>,
    hints: Vec<Message>,
    series: Vec<String>,
}

impl Diagnostic {
    fn new(severity: Severity, message: Message) -> Self {
        Self(Box::new(Parts { severity, message, place: None, hints: Vec::new(), series: Vec::new() }))
    }

    pub fn error(message: Message) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn warning(message: Message) -> Self {
        Self::new(Severity::Warning, message)
    }

    pub fn note(message: Message) -> Self {
        Self::new(Severity::Note, message)
    }

    /// Gives it a place, unless it has one already.
    pub fn at(mut self, place: Place) -> Self {
        self.0.place.get_or_insert(place);
        self
    }

    /// Its hints keep their words and lose their buttons, which would act on the old place.
    #[doc(hidden)]
    pub fn moved_to(mut self, place: Place) -> Self {
        self.0.place = Some(place);
        self.0.hints.iter_mut().for_each(Message::drop_remedy);
        self
    }

    /// Names its file, unless it has a place already.
    pub fn in_file(self, file: &str) -> Self {
        self.at(Place::file(file))
    }

    pub fn hint(mut self, hint: impl Into<Option<Message>>) -> Self {
        self.0.hints.extend(hint.into());
        self
    }

    #[doc(hidden)]
    pub fn with_hints(mut self, hints: Vec<Message>) -> Self {
        self.0.hints = hints;
        self
    }

    /// The same place and hints, for an error that others can go on without.
    #[doc(hidden)]
    pub fn softened(mut self, message: Message) -> Self {
        (self.0.severity, self.0.message) = (Severity::Warning, message);
        self
    }

    /// Marks it as of no consequence to a model that has none of these series.
    #[doc(hidden)]
    pub fn about(mut self, series: &[&str]) -> Self {
        self.0.series = series.iter().map(|name| name.to_string()).collect();
        self
    }

    /// Those that it is [about](Self::about).
    #[doc(hidden)]
    pub fn series(&self) -> &[String] {
        &self.0.series
    }

    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    pub fn message(&self) -> &Message {
        &self.0.message
    }

    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    pub fn hints(&self) -> &[Message] {
        &self.0.hints
    }

    /// The text for a terminal, without a final line end.
    pub fn render(&self, language: Language) -> String {
        let mut text = self.place().map(|place| format!("{place}: ")).unwrap_or_default();
        _ = write!(text, "{}: {}", self.severity().name().text(language), self.message().text(language));
        if let Some((excerpt, marked)) = self.place().and_then(|place| place.excerpt.as_ref()) {
            _ = write!(text, "\n  | {excerpt}\n  | {}{}", " ".repeat(marked.start), "^".repeat(marked.len()));
        }
        for hint in self.hints() {
            _ = write!(text, "\n  {}: {}", messages::hint().text(language), hint.text(language));
        }
        text
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.render(Language::English))
    }
}

impl std::error::Error for Diagnostic {}

/// Why a stage has no result.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Failure {
    /// At least one error, and any notes that explain it.
    Invalid(Vec<Diagnostic>),
    Cancelled,
}

impl Failure {
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        match self {
            Self::Invalid(diagnostics) => diagnostics.clone(),
            Self::Cancelled => vec![Diagnostic::note(messages::cancelled())],
        }
    }

    /// Names the file of each diagnostic that has no place yet.
    pub fn in_file(self, file: &str) -> Self {
        match self {
            Self::Invalid(all) => Self::Invalid(all.into_iter().map(|one| one.in_file(file)).collect()),
            Self::Cancelled => self,
        }
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Invalid(vec![diagnostic])
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics().iter().try_for_each(|diagnostic| writeln!(out, "{diagnostic}"))
    }
}

impl std::error::Error for Failure {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters_and_the_span_is_underlined() {
        let source = Source::new("MODEL.CP", "a = 1;\nação = xy;\n");
        let diagnostic = Diagnostic::error(messages::no_assets()).at(source.place(16..18)).hint(messages::make_equal());
        let expected =
            "MODEL.CP:2:8: error: there are no assets\n  | ação = xy;\n  |        ^^\n  hint: make the two equal";
        assert_eq!(diagnostic.to_string(), expected);
    }

    #[test]
    fn a_long_line_is_cut_around_the_span() {
        let source = Source::new("A", "x".repeat(100_000));
        assert!(Diagnostic::error(messages::no_assets()).at(source.place(50_000..90_000)).to_string().len() < 500);
    }
}
