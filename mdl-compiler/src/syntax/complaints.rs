//! A syntax error in a student's words, with the corrected text where it can be guessed.

use super::lexer::{Spanned, Token};
use crate::messages;
use cp_core::{Diagnostic, Message, Source};
use std::ops::Range;

/// The token at index `at` (or the end, if there is none) does not fit; `expected` is the grammar's list.
pub(super) fn unexpected(source: &Source, tokens: &[Spanned], at: usize, expected: &[String]) -> Diagnostic {
    let site = Site { text: source.text(), tokens, at };
    let (span, message, hint) = site
        .decimal_comma()
        .or_else(|| site.stray())
        .or_else(|| site.reserved_word())
        .or_else(|| site.spaced_name())
        .or_else(|| site.common_slip())
        .unwrap_or_else(|| site.general(expected));
    Diagnostic::error(message).at(source.place(span)).hint(hint)
}

type Complaint = (Range<usize>, Message, Option<Message>);

struct Site<'a> {
    text: &'a str,
    tokens: &'a [Spanned],
    at: usize,
}

impl Site<'_> {
    fn kind(&self, index: usize) -> Option<Token> {
        self.tokens.get(index).map(|token| token.1)
    }

    fn span(&self, first: usize, last: usize) -> Range<usize> {
        self.tokens[first].0..self.tokens[last].2
    }

    fn words(&self, index: usize) -> &str {
        &self.text[self.span(index, index)]
    }

    /// The name in a `sum(name)` that has just ended.
    fn set_in_round_brackets(&self) -> Option<&str> {
        let last_four = self.tokens[..self.at].last_chunk::<4>()?;
        let is_it =
            last_four.iter().map(|token| token.1).eq([Token::Sum, Token::OpenRound, Token::Name, Token::CloseRound]);
        is_it.then(|| self.words(self.at - 2))
    }

    fn touches_next(&self, index: usize) -> bool {
        self.tokens.get(index + 1).is_some_and(|next| next.0 == self.tokens[index].2)
    }

    /// The innermost bracket that is still open at the error.
    fn open_bracket(&self) -> Option<usize> {
        let mut open = Vec::new();
        for (index, (_, token, _)) in self.tokens[..self.at].iter().enumerate() {
            match token {
                Token::OpenRound | Token::OpenSquare | Token::OpenCurly => open.push(index),
                Token::CloseRound | Token::CloseSquare | Token::CloseCurly => _ = open.pop(),
                _ => {}
            }
        }
        open.pop()
    }

    fn decimal_comma(&self) -> Option<Complaint> {
        if self.kind(self.at) != Some(Token::Comma) {
            return None;
        }
        let comma = (1..=self.at).rev().take(8).find(|comma| {
            [comma - 1, *comma, comma + 1].map(|index| self.kind(index))
                == [Token::Number, Token::Comma, Token::Number].map(Some)
                && self.touches_next(comma - 1)
                && self.touches_next(*comma)
        })?;
        let corrected = format!("{}.{}", self.words(comma - 1).replace('.', ""), self.words(comma + 1));
        Some((self.span(comma - 1, comma + 1), messages::decimal_comma(), Some(messages::write_instead(corrected))))
    }

    fn stray(&self) -> Option<Complaint> {
        if self.kind(self.at) != Some(Token::Stray) {
            return None;
        }
        let found = self.words(self.at);
        let number_before = self.at.checked_sub(1).and_then(|before| self.words(before).parse::<f64>().ok());
        let instead = |text: &str| Some(messages::write_instead(text));
        let hint = match (found, number_before) {
            ("%", Some(number)) => instead(&format!("{}%", cp_core::text::brief(number))),
            ("%" | "//", _) => Some(messages::comments_start()),
            ("!=" | "<>" | "≠", _) => instead("~="),
            ("=<" | "≤", _) => instead("<="),
            ("=>" | "≥", _) => instead(">="),
            ("&&", _) => instead("&"),
            ("||", _) => instead("|"),
            ("**", _) => instead("^"),
            ("!", _) => instead("~"),
            ("×" | "·", _) => instead("*"),
            ("−" | "–" | "—", _) => instead("-"),
            _ if found.starts_with(['"', '\'', '“', '”', '‘', '’']) => Some(messages::straight_quotes()),
            _ => None,
        };
        Some((self.span(self.at, self.at), messages::stray(found), hint))
    }

    fn reserved_word(&self) -> Option<Complaint> {
        let ends_name = |index| {
            matches!(
                self.kind(index),
                Some(Token::Assign | Token::Colon | Token::Comma | Token::CloseCurly | Token::CloseSquare) | None
            )
        };
        let mut near = [Some(self.at), self.at.checked_sub(1)].into_iter().flatten();
        let index = near.find(|index| self.kind(*index).is_some_and(Token::is_reserved) && ends_name(index + 1))?;
        let word = self.words(index);
        Some((self.span(index, index), messages::reserved(word), Some(messages::rename_or_quote(word))))
    }

    /// Where `all` is listed, nothing tells a name with spaces from names that lack a comma.
    fn spaced_name(&self) -> Option<Complaint> {
        let is_part = |index: &usize| matches!(self.kind(*index), Some(Token::Name | Token::Number));
        if self.words(0) != "all" || !self.is_in_list() {
            return None;
        }
        let first = (0..self.at).rev().take_while(is_part).last()?;
        let last = (self.at..self.tokens.len()).take_while(is_part).last()?;
        let name = &self.text[self.span(first, last)];
        let list = name.split_whitespace().collect::<Vec<_>>().join(", ");
        let hint = messages::comma_or_quotes(list, crate::write_name(name).as_ref());
        (name.contains(' ') && !name.contains('\n'))
            .then(|| (self.span(self.at, self.at), messages::missing_comma(), Some(hint)))
    }

    fn is_in_list(&self) -> bool {
        self.open_bracket().is_some_and(|open| self.kind(open) == Some(Token::OpenCurly))
    }

    /// Habits from other notations, known by the token that does not fit and the one before.
    fn common_slip(&self) -> Option<Complaint> {
        let (before, here) = (self.at.checked_sub(1)?, self.at);
        let (kinds, previous, found) = ((self.kind(before)?, self.kind(here)?), self.words(before), self.words(here));
        let instead = |text: String| messages::write_instead(text);
        let (message, hint) = match kinds {
            (Token::Number | Token::CloseRound, Token::Name) if ["êxp", "âbs"].contains(&found) => (
                messages::no_such_function(found),
                messages::dead_key(format!("^{}", cp_core::text::folded(found)), "^"),
            ),
            (Token::Dollar, Token::Name) => {
                (messages::missing_brackets("$"), instead(format!("$[{}]", crate::write_name(found))))
            }
            (Token::Dollar, Token::OpenRound) if self.kind(here + 1)?.is_word() => {
                (messages::missing_brackets("$"), instead(format!("$[{}]", self.words(here + 1))))
            }
            (_, Token::Name) if ["and", "e"].contains(&found) => (messages::stray(found), instead("&".into())),
            (_, Token::Name) if ["or", "ou"].contains(&found) => (messages::stray(found), instead("|".into())),
            (Token::At, Token::Number) if before > 0 => {
                (messages::missing_asset(), instead(format!("{found}@{}", self.words(before - 1))))
            }
            (Token::Number, Token::Name | Token::Quoted)
                if self.is_in_list() && self.kind(here + 1) != Some(Token::At) =>
            {
                (messages::bad_item(), instead(format!("{previous}@{found}")))
            }
            (Token::Assign, Token::OpenSquare) => (messages::out_of_place(found), messages::lists_in_braces()),
            (Token::CloseSquare, Token::AtMost | Token::AtLeast | Token::Equal) => {
                (messages::missing_value(previous), instead(format!("] $ {found}")))
            }
            (Token::Name, Token::Name) if before == 0 && self.kind(here + 1) == Some(Token::Colon) => {
                (messages::one_word_label(), instead(format!("{previous}_{found}")))
            }
            _ => return None,
        };
        Some((self.span(here, here), message, Some(hint)))
    }

    fn general(&self, expected: &[String]) -> Complaint {
        let expects = |token: &str| expected.iter().any(|name| name.trim_matches('"') == token);
        let end = self.tokens[self.tokens.len() - 1].2;
        let here = self.tokens.get(self.at).map_or(end..end, |token| token.0..token.2);
        let Some(before) = self.at.checked_sub(1) else {
            return (here, messages::cannot_start(self.words(0)), Some(messages::statement_forms()));
        };
        let previous = self.words(before);
        let found = self.kind(self.at);
        let starts_value = found.is_some_and(|token| {
            token.is_word() || token.is_reserved() || matches!(token, Token::Number | Token::Dollar | Token::OpenRound)
        });
        let open = self.open_bracket();
        let stays_on_line = found.is_some() && !self.text[self.tokens[before].2..here.start].contains('\n');
        let in_list = self.is_in_list();
        let next_is_statement = matches!(self.kind(self.at + 1), Some(Token::Colon | Token::Assign));
        if self.tokens[0].1 == Token::Print {
            (here, messages::print_takes_name(), Some(messages::write_instead("x = …; print x;")))
        } else if expects("number") {
            (here, messages::missing_value(previous), None)
        } else if expects("name") {
            (here, messages::missing_asset(), Some(messages::write_instead("{0.5@PET4}")))
        } else if self.tokens[before].1.is_reserved() {
            let form = match self.tokens[before].1 {
                Token::Sum | Token::For => format!("{previous}[all] …"),
                Token::Max | Token::Min => format!("{previous}(a, b)"),
                _ => format!("{previous}(…)"),
            };
            (here, messages::missing_brackets(previous), Some(messages::write_instead(form)))
        } else if starts_value && in_list && !next_is_statement {
            (
                here,
                messages::missing_comma(),
                Some(messages::write_instead(format!("{previous}, {}", self.words(self.at)))),
            )
        } else if found == Some(Token::OpenRound) && self.tokens[before].1 == Token::Name {
            let guess = cp_core::text::closest(previous, crate::RESERVED_WORDS).or((previous == "log").then_some("ln"));
            let hint = guess.map(|guess| match crate::dead_keys::split_key(previous) {
                Some((key @ ('~' | '^'), _)) => messages::dead_key(format!("{key}{guess}"), key.to_string()),
                _ => messages::did_you_mean(guess),
            });
            (self.span(before, before), messages::no_such_function(previous), hint)
        } else if let Some(set) = self.set_in_round_brackets().filter(|_| starts_value && stays_on_line) {
            (
                self.span(self.at - 4, before),
                messages::sum_takes_square_brackets(),
                Some(messages::write_instead(format!("sum[{set}]"))),
            )
        } else if starts_value && stays_on_line {
            let is_miscased = crate::RESERVED_WORDS.iter().find(|word| {
                self.tokens[..self.at]
                    .iter()
                    .any(|t| self.text[t.0..t.2].eq_ignore_ascii_case(word) && t.1 == Token::Name)
            });
            let hint = is_miscased.map_or_else(
                || messages::write_instead(format!("{previous}*{}", self.words(self.at))),
                messages::lower_case,
            );
            (here, messages::missing_operator(previous, self.words(self.at)), Some(hint))
        } else if found == Some(Token::CloseRound) && expects(",") && !in_list {
            (here, messages::takes_two(), Some(messages::over_all_assets()))
        } else if let Some(open) = open.filter(|_| !matches!(found, Some(Token::Comma | Token::At))) {
            let closer = match self.tokens[open].1 {
                Token::OpenRound => ")",
                Token::OpenSquare => "]",
                _ => "}",
            };
            let hint =
                if found.is_none() && in_list { messages::commas_in_lists() } else { messages::close_with(closer) };
            (self.span(open, open), messages::never_closed(self.words(open), closer), Some(hint))
        } else {
            let hint = matches!(found, Some(Token::Comma | Token::At)).then(messages::lists_in_braces);
            (here.clone(), messages::out_of_place(&self.text[here]), hint)
        }
    }
}
