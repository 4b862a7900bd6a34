//! Names that the lexer took apart or ran together, found and mended before parsing.
//!
//! Only the scope can tell the asset `BRK-B` from a subtraction. Once mended, a statement runs as it was meant,
//! so that no other error follows from these.

use crate::dead_keys::split_key;
use crate::scope::Scope;
use crate::syntax::lexer::{Spanned, Token};
use crate::syntax::tree::Span;
use crate::{messages, write_name};
use cp_core::Diagnostic;

/// No name is taken to have more tokens than this.
const LONGEST_NAME: usize = 40;

/// Mends the tokens of a statement, and gives an error for each name.
///
/// `declarers` are the names whose assignment brings new assets.
pub(crate) fn mend(
    text: &str,
    tokens: &mut Vec<Spanned>,
    scope: &Scope,
    declarers: &[&str],
) -> Vec<(Span, Diagnostic)> {
    let target = &text[tokens[0].0..tokens[0].2];
    let statement = Statement { text, tokens, scope, declarer: declarers.contains(&target).then_some(target) };
    let (mut mended, mut errors) = (Vec::with_capacity(tokens.len()), Vec::new());
    let (mut open, mut closed, mut at) = (Vec::new(), None, 0);
    while let Some(&(start, token, end)) = tokens.get(at) {
        let slot = open.last().and_then(|bracket| statement.slot(at, *bracket));
        if let Some((after, error)) = slot.and_then(|slot| statement.unquoted_asset(at, slot)) {
            let end = tokens[after - 1].2;
            mended.push((start, Token::Name, end));
            errors.push((start..end, error));
            at = after;
            continue;
        }
        if let Some(after) = statement.asset_after_dollar(at) {
            // The parser's complaint about the brackets gives the quotes too.
            mended.push((start, Token::Name, tokens[after - 1].2));
            at = after;
            continue;
        }
        if let Some(error) = statement.swallowed_power(at, closed) {
            mended.push((start, Token::Caret, start));
            errors.push((start..end, error));
        }
        match token {
            Token::OpenRound | Token::OpenSquare | Token::OpenCurly => open.push(at),
            Token::CloseRound | Token::CloseSquare | Token::CloseCurly => closed = open.pop(),
            _ => {}
        }
        mended.push((start, token, end));
        at += 1;
    }
    *tokens = mended;
    errors
}

/// A place where an asset may be named.
#[derive(Clone, Copy, PartialEq)]
enum Slot {
    /// `$[here]`
    Amount,
    /// Other square brackets, which may also hold an expression.
    Subscript,
    /// `{here}`
    Member,
    /// `{value@here}`
    AfterAt,
}

struct Statement<'a> {
    text: &'a str,
    tokens: &'a [Spanned],
    scope: &'a Scope,
    /// The name assigned, if its list brings new assets.
    declarer: Option<&'a str>,
}

impl Statement<'_> {
    fn kind_before(&self, index: usize) -> Option<Token> {
        Some(self.tokens[index.checked_sub(1)?].1)
    }

    fn words(&self, tokens: &[Spanned]) -> &str {
        &self.text[tokens[0].0..tokens[tokens.len() - 1].2]
    }

    /// The slot that starts at a token, whose innermost open bracket is token `bracket`.
    fn slot(&self, at: usize, bracket: usize) -> Option<Slot> {
        match (self.tokens[bracket].1, self.kind_before(at)?) {
            (_, Token::OpenSquare) if self.kind_before(bracket) == Some(Token::Dollar) => Some(Slot::Amount),
            (_, Token::OpenSquare) => Some(Slot::Subscript),
            (Token::OpenCurly, Token::OpenCurly | Token::Comma) => Some(Slot::Member),
            (Token::OpenCurly, Token::At) => Some(Slot::AfterAt),
            _ => None,
        }
    }

    /// If a name that lacks its quotes fills the slot: the index of the token after it, and the error.
    fn unquoted_asset(&self, at: usize, slot: Slot) -> Option<(usize, Diagnostic)> {
        let is_end = |token| matches!(token, Token::Comma | Token::At | Token::CloseSquare | Token::CloseCurly);
        let mut ends = (at..self.tokens.len()).take(LONGEST_NAME).filter(|index| is_end(self.tokens[*index].1));
        let end = ends.next().filter(|end| *end > at)?;
        let (parts, closer) = (&self.tokens[at..end], self.tokens[end].1);
        let name = self.words(parts);
        let is_word = matches!(parts, [(_, token, _)] if token.is_word());
        let is_option = slot == Slot::Member && matches!(self.declarer, Some("put" | "call"));
        let is_closed = match slot {
            Slot::Amount | Slot::Subscript => matches!(closer, Token::CloseSquare | Token::Comma),
            Slot::Member | Slot::AfterAt => closer != Token::CloseSquare && (closer != Token::At || is_option),
        };
        if !is_closed || (is_word && (parts[0].1 == Token::Quoted || self.scope.is_asset(name))) {
            return None;
        }
        // A name may hold a comma, as `Apple, Inc.` does.
        let with_comma = ends.next().filter(|_| closer == Token::Comma && !self.scope.is_asset(name));
        if let Some(end) = with_comma.filter(|end| self.scope.is_asset(self.words(&self.tokens[at..*end]))) {
            return Some((end, needs_quotes(self.words(&self.tokens[at..end]))));
        }
        if is_word || (slot == Slot::Subscript && self.is_expression(parts)) {
            return None;
        }
        let error = if self.scope.is_asset(name) {
            needs_quotes(name)
        } else if self.scope.notes.left_out.contains_key(name) {
            self.scope.unknown_asset(name).hint(messages::write_instead(write_name(name).as_ref()))
        } else if let (Some(('"', typed)), true) = (split_key(name), name.ends_with('"')) {
            Diagnostic::error(messages::needs_quotes(typed.trim_end_matches('"')))
                .hint(messages::dead_key(format!("\"{typed}"), "\""))
        } else if !self.looks_like_ticker(parts, slot) {
            return None;
        } else if self.declarer.is_none() && self.scope.has_asset_like(name) {
            self.scope.unknown_asset(name)
        } else if slot != Slot::Subscript {
            needs_quotes(name)
        } else {
            return None;
        };
        Some((end, error))
    }

    /// For `$BRK-B`: the index of the token after the asset's name.
    fn asset_after_dollar(&self, at: usize) -> Option<usize> {
        if self.kind_before(at)? != Token::Dollar || !matches!(self.tokens[at].1, Token::Name | Token::Number) {
            return None;
        }
        let last = self.tokens.len().min(at + LONGEST_NAME);
        (at + 1..=last).rfind(|after| self.scope.is_asset(self.words(&self.tokens[at..*after])))
    }

    /// Whether the tokens have a meaning as they stand, as `a-b` has where both are values.
    fn is_expression(&self, parts: &[Spanned]) -> bool {
        let names: Vec<&[Spanned]> = parts.chunks(1).filter(|part| part[0].1.is_word()).collect();
        !names.is_empty()
            && names.iter().all(|name| self.scope.is_value(&crate::unquoted(self.words(name))))
            && crate::syntax::parses(self.text, parts)
    }

    /// For a name that is no asset's: whether it is likelier a ticker than a slip in a list or an expression.
    fn looks_like_ticker(&self, parts: &[Spanned], slot: Slot) -> bool {
        let (name, is_declared) = (self.words(parts), self.declarer.is_some());
        if let [(_, token, _)] = parts {
            return is_declared && slot == Slot::Member && *token == Token::Number && !name.contains('.');
        }
        let words = || parts.chunks(1).filter(|part| part[0].1 == Token::Name).map(|part| self.words(part));
        let is_known = |word: &str| self.scope.is_asset(word) || self.scope.is_value(word);
        let is_plausible = if name.contains(' ') {
            // In a plain list, a space more likely stands for a comma.
            (slot != Slot::Member || matches!(self.declarer, Some("put" | "call"))) && !words().any(is_known)
        } else {
            (is_declared && slot == Slot::Member) || !words().all(is_known)
        };
        is_plausible && words().next().is_some() && name.chars().all(|c| c.is_alphanumeric() || "-^&=/:._ ".contains(c))
    }

    /// Such as `2âlpha` for `2^alpha`. `closed` is the token that opened the last bracket to close.
    fn swallowed_power(&self, at: usize, closed: Option<usize>) -> Option<Diagnostic> {
        let name = self.words(&self.tokens[at..=at]);
        let ('^', exponent) = split_key(name)? else { return None };
        let follows_value = match self.kind_before(at)? {
            Token::CloseSquare => !matches!(self.kind_before(closed?), Some(Token::Sum | Token::For)),
            token => token.is_word() || matches!(token, Token::Number | Token::CloseRound),
        };
        let is_on_same_line = !self.text[self.tokens[at - 1].2..self.tokens[at].0].contains('\n');
        (follows_value && is_on_same_line && self.scope.is_value(&exponent) && !self.scope.is_value(name))
            .then(|| Diagnostic::error(messages::undefined(name)).hint(messages::dead_key(format!("^{exponent}"), "^")))
    }
}

pub(crate) fn needs_quotes(name: &str) -> Diagnostic {
    Diagnostic::error(messages::needs_quotes(name)).hint(messages::write_instead(write_name(name).as_ref()))
}
