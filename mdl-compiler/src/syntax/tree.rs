//! Parsed statements. Expressions are flat lists in postfix order, so no input can overflow the stack.

use std::borrow::Cow;
use std::ops::Range;

pub(crate) type Span = Range<usize>;

/// A name, without its quotes.
#[derive(Clone, Debug)]
pub(crate) struct Word<'a> {
    pub text: Cow<'a, str>,
    pub span: Span,
}

/// One operation, and the text of the whole subexpression that it completes.
#[derive(Clone, Debug)]
pub(crate) struct Step<'a> {
    pub op: Op<'a>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Op<'a> {
    Number(f64),
    Name(Word<'a>),
    /// A name alone in square brackets, where it may be an asset.
    Subscript(Word<'a>),
    Amounts,
    Unary(Unary),
    Binary(Binary),
    Reduce(Reduce),
    /// Takes a domain and a value.
    SumOver,
    /// Takes a vector and a subscript.
    Index,
    OpenList,
    /// Adds an asset to the open list, with the value on top of the stack or with 1.
    Item {
        asset: Word<'a>,
        has_value: bool,
    },
    /// An item that is neither a name nor `value@name`.
    BadItem,
    CloseList,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unary {
    Plus,
    Minus,
    Not,
    Ln,
    Exp,
    Abs,
    Sign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Compare(Comparison),
    And,
    Or,
    Except,
    Max,
    Min,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reduce {
    Sum,
    Largest,
    Smallest,
}

/// The steps of one expression; never empty.
pub(crate) type Expr<'a> = Vec<Step<'a>>;

pub(crate) fn span_of(expr: &[Step]) -> Span {
    expr.last().map_or(0..0, |step| step.span.clone())
}

#[derive(Clone, Debug)]
pub(crate) enum Statement<'a> {
    Print(Word<'a>),
    Assign(Assignment<'a>),
    Labelled(Labelled<'a>),
}

#[derive(Clone, Debug)]
pub(crate) struct Assignment<'a> {
    pub target: Word<'a>,
    pub domain: Option<Expr<'a>>,
    pub value: Expr<'a>,
}

/// A constraint, or a charge on the return.
#[derive(Clone, Debug)]
pub(crate) struct Labelled<'a> {
    pub label: Word<'a>,
    pub domain: Option<Expr<'a>>,
    pub body: Expr<'a>,
}

/// What the grammar accepts: more than MDL, so that common mistakes get messages of their own.
pub(crate) enum Outline<'a> {
    Print(Word<'a>),
    Clause { label: Option<Word<'a>>, domain: Option<Expr<'a>>, left: Expr<'a>, assigned: Option<(Span, Expr<'a>)> },
}

/// Collects steps as the parser reduces, which is in postfix order.
#[derive(Default)]
pub(crate) struct Builder<'a> {
    steps: Vec<Step<'a>>,
}

impl<'a> Builder<'a> {
    pub(crate) fn push(&mut self, op: Op<'a>, start: usize, end: usize) {
        self.steps.push(Step { op, span: start..end });
    }

    /// Ends a top-level expression.
    pub(crate) fn finish(&mut self) -> Expr<'a> {
        std::mem::take(&mut self.steps)
    }

    /// The expression just parsed stands in square brackets.
    pub(crate) fn mark_subscript(&mut self) {
        if let Some((word, span)) = self.take_lone_name() {
            self.steps.push(Step { op: Op::Subscript(word), span });
        }
    }

    /// The expression just parsed is a list item with no `@`.
    pub(crate) fn mark_member(&mut self, start: usize, end: usize) {
        let op = self.take_lone_name().map_or(Op::BadItem, |(asset, _)| Op::Item { asset, has_value: false });
        self.push(op, start, end);
    }

    fn take_lone_name(&mut self) -> Option<(Word<'a>, Span)> {
        match self.steps.pop_if(|step| matches!(step.op, Op::Name(_)))? {
            Step { op: Op::Name(word), span } => Some((word, span)),
            _ => None,
        }
    }
}
