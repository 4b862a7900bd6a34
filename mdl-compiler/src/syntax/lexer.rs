//! Text to tokens. Every byte belongs to some token or to white space, so broken text still highlights.

use logos::Logos;
use std::ops::Range;

/// Words that cannot be names unless they are quoted. This list never grows.
pub const RESERVED_WORDS: [&str; 11] =
    ["abs", "exp", "for", "ln", "max", "min", "maxe", "mine", "print", "sign", "sum"];

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[\s\u{feff}\u{200b}]+")]
#[rustfmt::skip]
pub(crate) enum Token {
    #[regex(r"#[^\n]*", allow_greedy = true)] Comment,
    #[regex(r"\p{L}[\p{L}\p{M}0-9_.]*")] Name,
    #[regex(r#""([^"\n]|"")+""#)] Quoted,
    #[regex(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?%?")] Number,

    #[token("abs")] Abs,
    #[token("exp")] Exp,
    #[token("for")] For,
    #[token("ln")] Ln,
    #[token("max")] Max,
    #[token("min")] Min,
    #[token("maxe")] Maxe,
    #[token("mine")] Mine,
    #[token("print")] Print,
    #[token("sign")] Sign,
    #[token("sum")] Sum,

    #[token("$")] Dollar,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("^")] Caret,
    #[token("~")] Tilde,
    #[token("&")] Ampersand,
    #[token("|")] Bar,
    #[token("\\")] Backslash,
    #[token("<")] Less,
    #[token("<=")] AtMost,
    #[token(">")] Greater,
    #[token(">=")] AtLeast,
    #[token("==")] Equal,
    #[token("~=")] Unequal,
    #[token("=")] Assign,
    #[token("@")] At,
    #[token(",")] Comma,
    #[token(":")] Colon,
    #[token(";")] Semicolon,
    #[token("(")] OpenRound,
    #[token(")")] CloseRound,
    #[token("[")] OpenSquare,
    #[token("]")] CloseSquare,
    #[token("{")] OpenCurly,
    #[token("}")] CloseCurly,

    /// Spellings from other languages, kept whole so that the hint can replace them.
    #[regex(r"!=|<>|=<|=>|&&|\|\||\*\*|//")]
    Stray,
}

impl Token {
    pub(crate) fn is_reserved(self) -> bool {
        use Token::*;
        matches!(self, Abs | Exp | For | Ln | Max | Min | Maxe | Mine | Print | Sign | Sum)
    }

    pub(crate) fn is_word(self) -> bool {
        matches!(self, Self::Name | Self::Quoted)
    }
}

/// The value of a [`Token::Number`]. `7%` is the very double that `0.07` is, which 7 / 100 need not be.
pub(crate) fn number(text: &str) -> f64 {
    let Some(percent) = text.strip_suffix('%') else { return text.parse().unwrap_or(f64::NAN) };
    let (digits, exponent) = percent.split_once(['e', 'E']).unwrap_or((percent, "0"));
    exponent.parse::<i32>().map_or(f64::NAN, |exponent| number(&format!("{digits}e{}", i64::from(exponent) - 2)))
}

/// A token with its first byte and the byte after its last, as the parser takes it.
pub(crate) type Spanned = (usize, Token, usize);

pub(crate) fn tokens(text: &str) -> impl Iterator<Item = Spanned> {
    let mut lexer = Token::lexer(text);
    std::iter::from_fn(move || {
        let mut token = lexer.next()?.unwrap_or(Token::Stray);
        if token == Token::Name
            && let Some(length) = rest_of_half_quoted(lexer.slice(), lexer.remainder())
        {
            lexer.bump(length);
            token = Token::Stray;
        }
        // Students call their own portfolio `mine`; without a bracket it cannot be the function.
        if token == Token::Mine
            && lexer.clone().flatten().find(|next| *next != Token::Comment) != Some(Token::OpenRound)
        {
            token = Token::Name;
        }
        Some((lexer.span().start, token, lexer.span().end))
    })
}

/// A dead key turns `"EURUSD=X"` into `ËURUSD=X"`. Kept whole, its lone quote cannot pair with the next name's.
fn rest_of_half_quoted(word: &str, rest: &str) -> Option<usize> {
    let ('"', _) = crate::dead_keys::split_key(word)? else { return None };
    let quote = rest.find(['"', '\n', '#', ';', ',', '@', '[', ']', '{', '}'])?;
    let after = rest[quote..].strip_prefix('"')?.trim_start();
    after.starts_with([',', '@', ']', '}']).then_some(quote + 1)
}

/// How an editor should colour a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TokenClass {
    Comment,
    Keyword,
    Name,
    Label,
    Number,
    Amounts,
    Symbol,
    Invalid,
}

/// The bytes and the class of each token, in order.
pub fn highlight(text: &str) -> Vec<(Range<usize>, TokenClass)> {
    let mut classes: Vec<(Range<usize>, TokenClass)> = Vec::new();
    for (start, token, end) in tokens(text) {
        if let (Token::Colon, Some((_, class @ TokenClass::Name))) = (token, classes.last_mut()) {
            *class = TokenClass::Label;
        }
        let class = match token {
            Token::Comment => TokenClass::Comment,
            Token::Number => TokenClass::Number,
            Token::Dollar => TokenClass::Amounts,
            Token::Stray => TokenClass::Invalid,
            _ if token.is_word() => TokenClass::Name,
            _ if token.is_reserved() => TokenClass::Keyword,
            _ => TokenClass::Symbol,
        };
        classes.push((start..end, class));
    }
    classes
}
