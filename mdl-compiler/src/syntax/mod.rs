//! Text to statements, one at a time, going on after each error.

mod complaints;
pub(crate) mod lexer;
pub(crate) mod names;
pub(crate) mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub)]
    grammar,
    "/syntax/grammar.rs"
);

use crate::messages;
use cp_core::{Diagnostic, Source, limits};
use lalrpop_util::ParseError;
use lexer::{Spanned, Token};
use tree::{Assignment, Builder, Expr, Labelled, Op, Outline, Span, Statement};

/// A stretch of the text: a statement, an error, or a statement that only lacks its semicolon.
#[derive(Clone, Debug)]
pub(crate) struct Parsed<'a> {
    pub statement: Option<Statement<'a>>,
    pub error: Option<Diagnostic>,
    /// The names that the stretch may have been meant to assign, if it is no statement.
    pub spoiled: Vec<String>,
    pub start: usize,
}

/// In one statement.
pub(crate) const MOST_TOKENS: usize = 4_000_000;

/// The tokens between one semicolon and the next: never none, and cut off just past [`MOST_TOKENS`].
pub(crate) fn stretches(text: &str) -> impl Iterator<Item = Vec<Spanned>> {
    let mut tokens = lexer::tokens(text).filter(|token| token.1 != Token::Comment).peekable();
    let stretches = std::iter::from_fn(move || {
        tokens.peek()?;
        Some(tokens.by_ref().take_while(|token| token.1 != Token::Semicolon).take(MOST_TOKENS + 1).collect::<Vec<_>>())
    });
    stretches.filter(|tokens| !tokens.is_empty())
}

/// The statements of one stretch: several if semicolons are missing.
pub(crate) fn statements<'a>(source: &'a Source, mut tokens: &[Spanned]) -> impl Iterator<Item = Parsed<'a>> {
    std::iter::from_fn(move || {
        tokens.first()?;
        let (parsed, used) = parse_front(source, tokens);
        tokens = &tokens[used..];
        Some(parsed)
    })
}

/// Whether the tokens are an expression.
pub(crate) fn parses(text: &str, tokens: &[Spanned]) -> bool {
    matches!(outline(text, tokens), Ok(Outline::Clause { label: None, domain: None, assigned: None, .. }))
}

/// Parses the first statement among tokens that hold no semicolon, and says how many it took.
fn parse_front<'a>(source: &'a Source, tokens: &[Spanned]) -> (Parsed<'a>, usize) {
    let text = source.text();
    let (mut used, mut missing_semicolon) = (tokens.len(), None);
    let outline = too_deep(source, tokens).map_or(Ok(()), Err).and_then(|()| {
        outline(text, tokens).or_else(|(at, expected)| match outline(text, &tokens[..at]) {
            Ok(outline) if starts_statement(text, tokens, at) => {
                let (start, _, end) = tokens[at - 1];
                let error = Diagnostic::error(messages::missing_semicolon()).at(source.place(end..end));
                (used, missing_semicolon) =
                    (at, Some(error.hint(messages::write_instead(format!("{};", &text[start..end])))));
                Ok(outline)
            }
            _ => Err(complaints::unexpected(source, tokens, at, &expected)),
        })
    });
    let (start, end) = (tokens[0].0, tokens[used - 1].2);
    let parsed = match outline.and_then(|outline| statement(source, outline, start..end)) {
        Ok(statement) => Parsed { statement: Some(statement), error: missing_semicolon, spoiled: Vec::new(), start },
        Err(error) => Parsed { statement: None, error: Some(error), spoiled: targets(text, &tokens[..used]), start },
    };
    (parsed, used)
}

/// On failure: the index of the first token that does not fit, and the grammar's names of those that would.
fn outline<'a>(text: &'a str, tokens: &[Spanned]) -> Result<Outline<'a>, (usize, Vec<String>)> {
    let index = |start: usize| tokens.partition_point(|token| token.0 < start);
    let parser = grammar::StatementParser::new();
    parser.parse(text, &mut Builder::default(), tokens.iter().copied()).map_err(|error| match error {
        ParseError::UnrecognizedToken { token, expected } => (index(token.0), expected),
        ParseError::UnrecognizedEof { expected, .. } => (tokens.len(), expected),
        ParseError::ExtraToken { token } => (index(token.0), Vec::new()),
        ParseError::InvalidToken { location } => (index(location), Vec::new()),
    })
}

fn too_deep(source: &Source, tokens: &[Spanned]) -> Option<Diagnostic> {
    let mut depth = 0_usize;
    let (start, _, end) = tokens.iter().find(|(_, token, _)| {
        match token {
            Token::OpenRound | Token::OpenSquare | Token::OpenCurly => depth += 1,
            Token::CloseRound | Token::CloseSquare | Token::CloseCurly => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > limits::NESTING
    })?;
    Some(
        Diagnostic::error(messages::too_deep(limits::NESTING))
            .at(source.place(*start..*end))
            .hint(messages::use_names()),
    )
}

/// Whether a new statement seems to begin at token `at`, which is not the first.
fn starts_statement(text: &str, tokens: &[Spanned], at: usize) -> bool {
    let Some(&(start, token, _)) = tokens.get(at) else { return false };
    let begins_line = text[tokens[at - 1].2..start].contains('\n');
    let next = tokens.get(at + 1).map(|next| next.1);
    match token {
        Token::Print | Token::For => true,
        Token::Sum | Token::Dollar => begins_line,
        _ if token.is_word() && next == Some(Token::OpenSquare) => {
            begins_line || tokens[at..].iter().any(|t| t.1 == Token::Assign)
        }
        _ => at > 1 && token.is_word() && matches!(next, Some(Token::Colon | Token::Assign)),
    }
}

/// The first name, and each name before an `=`.
fn targets(text: &str, tokens: &[Spanned]) -> Vec<String> {
    let followed_by = |index: usize| tokens.get(index + 1).map(|next| next.1);
    let is_target = |index: usize| {
        followed_by(index) == Some(Token::Assign) || (index == 0 && followed_by(0) != Some(Token::Colon))
    };
    let words = tokens.iter().enumerate().filter(|(index, token)| token.1.is_word() && is_target(*index));
    words.map(|(_, (start, _, end))| crate::unquoted(&text[*start..*end]).into_owned()).collect()
}

fn statement<'a>(source: &Source, outline: Outline<'a>, span: Span) -> Result<Statement<'a>, Diagnostic> {
    let error = |message, span: Span| Diagnostic::error(message).at(source.place(span));
    let has_amounts = |expr: &Expr| expr.iter().any(|step| matches!(step.op, Op::Amounts));
    match outline {
        Outline::Print(word) => Ok(Statement::Print(word)),
        Outline::Clause { label: Some(label), domain, left, assigned: None } => {
            Ok(Statement::Labelled(Labelled { label, domain, body: left }))
        }
        Outline::Clause { label: Some(_), assigned: Some((sign, _)), .. } => {
            Err(error(messages::bad_relation("="), sign).hint(messages::write_instead("==")))
        }
        Outline::Clause { domain, left, .. } if domain.is_some() || has_amounts(&left) => {
            let hint = messages::write_instead(format!(
                "limit: {};",
                cp_core::text::shortened(&source.text()[span.clone()], 80)
            ));
            Err(error(messages::missing_label(), span).hint(hint))
        }
        Outline::Clause { left, assigned: Some((_, value)), .. } => {
            let target_span = tree::span_of(&left);
            assignment(left, value)
                .ok_or_else(|| error(messages::bad_target(), target_span).hint(messages::statement_forms()))
        }
        Outline::Clause { .. } => Err(error(messages::does_nothing(), span).hint(messages::statement_forms())),
    }
}

/// `left` must be `name` or `name[domain]`.
fn assignment<'a>(mut left: Expr<'a>, value: Expr<'a>) -> Option<Statement<'a>> {
    let Op::Name(target) = left.remove(0).op else { return None };
    let domain = match left.pop() {
        None => None,
        Some(last) if matches!(last.op, Op::Index) && is_whole(&left) => Some(left),
        Some(_) => return None,
    };
    Some(Statement::Assign(Assignment { target, domain, value }))
}

/// Whether the steps make one value without taking any from before them.
fn is_whole(steps: &Expr) -> bool {
    let depth = steps.iter().try_fold(0_usize, |depth, step| {
        let taken = match step.op {
            Op::Number(_) | Op::Name(_) | Op::Subscript(_) | Op::Amounts | Op::OpenList => 0,
            Op::Unary(_) | Op::Reduce(_) | Op::CloseList | Op::Item { has_value: false, .. } => 1,
            Op::Binary(_) | Op::SumOver | Op::Index | Op::Item { has_value: true, .. } | Op::BadItem => 2,
        };
        depth.checked_sub(taken).map(|left| left + 1)
    });
    depth == Some(1)
}
