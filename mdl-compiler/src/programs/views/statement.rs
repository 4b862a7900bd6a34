//! One labelled statement as views: equations that are linear in the unknown `er`.
//!
//! The evaluator already carries one vector of unknowns, `$`. In a view, `er` takes its place.

use super::messages as said;
use crate::linear::Form;
use crate::machine::{Machine, Outcome};
use crate::messages;
use crate::syntax::tree::{Binary, Comparison, Labelled, Op, Span, Step, Unary, span_of};
use cp_core::{Diagnostic, Expression, Source, View};

/// Weighing views takes time as the cube of their number.
pub(super) const MOST_VIEWS: usize = 1_000;

/// The statement's views: one, or under a `for` one for each asset, beside that asset.
pub(super) fn views_of(machine: &mut Machine, statement: Labelled) -> Outcome<Vec<(Option<usize>, View)>> {
    let Labelled { label, domain, mut body } = statement;
    let span = span_of(&body);
    refuse_amounts(machine, domain.iter().flatten().chain(&body))?;
    match body.last_mut().map(|step| &mut step.op) {
        Some(op @ Op::Binary(Binary::Compare(Comparison::Equal))) => *op = Op::Binary(Binary::Subtract),
        Some(Op::Binary(Binary::Compare(_))) => {
            return Err(machine.fault(said::view_needs_equality(), said::state_the_value(), &span));
        }
        _ => return Err(machine.fault(said::view_needs_equality(), said::view_example(), &span)),
    }
    make_er_unknown(machine, &mut body)?;
    let domain = domain.map(|domain| machine.domain(&domain)).transpose()?;
    let difference = machine.evaluate(&body)?;
    let place = machine.source.place(label.span.start..span.end);
    let view = |machine: &Machine, label: String, form: Form| {
        let mut view = equation(machine, label, form, &span)?;
        view.place = Some(place.clone());
        Ok(view)
    };
    let Some(domain) = domain else {
        let form = difference.into_form();
        let form = form.map_err(|_| machine.fault(messages::bare_vector(), said::view_of_vector(), &span))?;
        return Ok(vec![(None, view(machine, label.text.into_owned(), form)?)]);
    };
    if domain.len() > MOST_VIEWS {
        return Err(machine.fatal(said::too_many_views(MOST_VIEWS), &span));
    }
    let forms = difference.into_forms(machine.scope.assets().len()).ok_or_else(|| machine.not_linear(&span))?;
    let mut views = Vec::new();
    for asset in domain {
        let form = machine.total_of(&forms, &[asset], &span)?;
        views.push((Some(asset), view(machine, format!("{}[{}]", label.text, machine.scope.assets()[asset]), form)?));
    }
    Ok(views)
}

pub(super) fn refuse_amounts<'s>(machine: &Machine, steps: impl IntoIterator<Item = &'s Step<'s>>) -> Outcome<()> {
    match steps.into_iter().find(|step| matches!(step.op, Op::Amounts)) {
        Some(step) => Err(machine.fault(said::amounts_in_views(), said::view_example(), &step.span)),
        None => Ok(()),
    }
}

/// An error of the parser or the evaluator, in the words of views where it speaks of constraints or of `$`.
pub(super) fn reworded(error: Diagnostic, source: &Source) -> Diagnostic {
    let Some(place) = error.place().cloned() else { return error };
    let text = place.span.clone().and_then(|span| source.text().get(span)).unwrap_or_default();
    let own = error.message();
    let is_no_statement = [messages::missing_label(), messages::does_nothing()].contains(own);
    let (message, hint) = if *own == messages::not_linear() {
        (said::view_not_linear(), said::view_linear_uses())
    } else if ["=", "<", ">", "~="].map(messages::bad_relation).contains(own) {
        (said::view_needs_equality(), messages::write_instead("=="))
    } else if is_no_statement && text.contains('$') {
        (said::amounts_in_views(), said::view_example())
    } else if is_no_statement && text.contains("==") {
        (said::view_needs_label(), messages::write_instead(format!("view: {text};")))
    } else if is_no_statement || *own == messages::bad_target() {
        (own.clone(), said::view_example())
    } else {
        return error;
    };
    Diagnostic::error(message).at(place).hint(hint)
}

fn make_er_unknown(machine: &Machine, body: &mut [Step]) -> Outcome<()> {
    let mut last_unknown: Option<usize> = None;
    for step in body {
        match &step.op {
            Op::Subscript(word) if machine.scope.is_asset(&word.text) => {}
            Op::Name(word) | Op::Subscript(word) if word.text == "er" => {
                (step.op, last_unknown) = (Op::Amounts, Some(step.span.start));
            }
            // A model may take these of `$`. A step's span covers its operands, which come before it.
            Op::Unary(Unary::Abs | Unary::Sign) if last_unknown.is_some_and(|start| step.span.contains(&start)) => {
                return Err(machine.not_linear(&step.span));
            }
            _ => {}
        }
    }
    Ok(())
}

/// The view `form == 0`.
fn equation(machine: &Machine, label: String, form: Form, span: &Span) -> Outcome<View> {
    if !form.is_finite() {
        return Err(machine.not_finite(None, span));
    }
    let mut terms = Expression::new(form.terms, Vec::new()).linear().to_vec();
    if terms.is_empty() {
        return Err(machine.fault(said::view_without_er(), said::view_example(), span));
    }
    // `0.05 == er[A]` is to be shown as 0.05 of A, not as -0.05 of minus A.
    if terms.iter().all(|(_, coefficient)| *coefficient < 0.0) {
        terms = terms.into_iter().map(|(asset, coefficient)| (asset, -coefficient)).collect();
        return Ok(View::new(label, terms, form.constant + 0.0));
    }
    Ok(View::new(label, terms, 0.0 - form.constant))
}
